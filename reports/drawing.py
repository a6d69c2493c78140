"""Formulas and plots as flat SVG: a list of outlines, with letters among them.

They look the same in every browser with no font installed, and `reports.press` can copy them
into a PDF nearly as they are, where a general SVG renderer would take ten times as long.
"""

import base64
from collections.abc import Iterable
from dataclasses import dataclass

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


def filled(path: str, colour: str = INK, matrix: str = "") -> str:
    """An outline of absolute M, L, Q, C and Z steps, moved by the six numbers of `matrix`."""
    moved = f' transform="matrix({matrix})"' if matrix else ""
    return f'<path d="{path}" fill="{colour}"{moved}/>'


def stroked(path: str, colour: str, width: float, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashed}/>'


def pixels(png: bytes, left: float, top: float, width: float, height: float) -> str:
    return (
        f'<image x="{left:.2f}" y="{top:.2f}" width="{width:.2f}" height="{height:.2f}"'
        ' preserveAspectRatio="none" style="image-rendering:pixelated"'
        f' href="data:image/png;base64,{base64.b64encode(png).decode()}"/>'
    )


def polyline(points: Iterable[tuple[float, float]]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def rectangle(left: float, top: float, width: float, height: float) -> str:
    right, bottom = left + width, top + height
    return polyline([(left, top), (right, top), (right, bottom), (left, bottom)]) + "Z"


def picture(
    shapes: Iterable[str], width: float, height: float, *, left: float = 0, top: float = 0
) -> Picture:
    """The shapes within a frame, later ones over earlier. The baseline is at y = 0."""
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" stroke-linejoin="round"'
        f' viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}">{"".join(shapes)}</svg>'
    )
    return Picture(
        URL_PREFIX + base64.b64encode(svg.encode()).decode(), width, height, top + height
    )
