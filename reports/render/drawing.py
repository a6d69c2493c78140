"""Formulas and plots as flat SVG: a list of outlines, with letters among them.

They look the same in every browser with no font installed, and `pdf_drawing` can copy them
into a PDF nearly as they are, where a general SVG renderer parses every step in turn.
"""

import base64
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

#: Marks an image as one of these drawings.
URL_PREFIX = "data:image/svg+xml;kind=drawing;base64,"
INK = "#1f2933"


@dataclass(frozen=True)
class Picture:
    """An image for a page. Sizes are in points; `depth` is the part below the baseline."""

    url: str
    width: float
    height: float
    depth: float = 0


class Letter(NamedTuple):
    """An outline that a drawing holds once, however often it shows it."""

    outline: str
    x: float
    y: float
    scale: float
    colour: str = INK


#: A letter, or an SVG element.
Shape: TypeAlias = Letter | str


def filled(path: str, colour: str = INK) -> str:
    """An outline of absolute M, L, Q, C and Z steps."""
    return f'<path d="{path}" fill="{colour}"/>'


def stroked(path: str, colour: str, width: float, dashes: str = "") -> str:
    """A line along a path, `width` points wide. `dashes` gives the lengths of dash and gap."""
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashed}/>'


def pixels(png: bytes, left: float, top: float, width: float, height: float) -> str:
    """A PNG stretched over a rectangle, without smoothing."""
    return (
        f'<image x="{left:.2f}" y="{top:.2f}" width="{width:.2f}" height="{height:.2f}"'
        ' preserveAspectRatio="none" style="image-rendering:pixelated"'
        f' href="data:image/png;base64,{base64.b64encode(png).decode()}"/>'
    )


def polyline(points: Iterable[tuple[float, float]]) -> str:
    """The path through these points."""
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def rectangle(left: float, top: float, width: float, height: float) -> str:
    """The closed path around a rectangle."""
    right, bottom = left + width, top + height
    return polyline([(left, top), (right, top), (right, bottom), (left, bottom)]) + "Z"


def picture(
    shapes: Iterable[Shape], width: float, height: float, *, left: float = 0, top: float = 0
) -> Picture:
    """The shapes within a frame, later ones over earlier. The baseline is at y = 0."""
    letters: dict[str, int] = {}

    def element(shape: Shape) -> str:
        if isinstance(shape, str):
            return shape
        number = letters.setdefault(shape.outline, len(letters))
        matrix = f"{shape.scale:.5f} 0 0 {shape.scale:.5f} {shape.x:.2f} {shape.y:.2f}"
        return f'<use href="#g{number}" fill="{shape.colour}" transform="matrix({matrix})"/>'

    body = "".join(map(element, shapes))
    outlines = "".join(f'<path id="g{n}" d="{outline}"/>' for outline, n in letters.items())
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" stroke-linejoin="round"'
        f' viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}">'
        f"<defs>{outlines}</defs>{body}</svg>"
    )
    url = URL_PREFIX + base64.b64encode(svg.encode()).decode()
    return Picture(url, width, height, top + height)
