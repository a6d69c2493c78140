"""The drawings of `reports.drawing` as PDF operators, which mirror SVG's one for one."""

import base64
import io
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from PIL import Image

_ELEMENT = re.compile(r"<(path|image) ([^>]*)>")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_STEP = re.compile(r"([MLQCZ])([^MLQCZ]*)", re.I)
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


@dataclass(frozen=True)
class PdfDrawing:
    """What WeasyPrint asks of an image in its cache: a size, and to draw itself."""

    left: float
    top: float
    width: float
    height: float
    operators: bytes

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, *_: object) -> None:
        across, down = width / self.width, height / self.height
        matrix = f"{across:f} 0 0 {down:f} {-self.left * across:f} {-self.top * down:f}"
        stream.stream.append(f"q {matrix} cm 1 j\n".encode() + self.operators + b"\nQ")


@lru_cache(maxsize=300)
def pdf_drawing(encoded: str) -> PdfDrawing:
    """The drawing whose SVG is given in base64."""
    svg = base64.b64decode(encoded).decode()
    left, top, width, height = map(float, svg.split('viewBox="')[1].split('"')[0].split())
    shapes = (
        (_path if tag == "path" else _image)(dict(_ATTRIBUTE.findall(attributes)))
        for tag, attributes in _ELEMENT.findall(svg)
    )
    return PdfDrawing(left, top, width, height, "\n".join(shapes).encode())


def _path(shape: dict[str, str]) -> str:
    outline = _outline(shape["d"])
    if "stroke" in shape:
        pen = f"{shape['stroke-width']} w [{shape.get('stroke-dasharray', '')}] 0 d"
        return f"{_colour(shape['stroke'])} RG {pen} {outline} S" if outline else ""
    painted = f"{_colour(shape['fill'])} rg {outline} f"
    if "transform" in shape:
        return f"q {shape['transform'].removeprefix('matrix(').rstrip(')')} cm {painted} Q"
    return painted


def _image(shape: dict[str, str]) -> str:
    image = Image.open(io.BytesIO(base64.b64decode(shape["href"].partition(",")[2])))
    bottom = float(shape["y"]) + float(shape["height"])
    return (
        f"q {shape['width']} 0 0 -{shape['height']} {shape['x']} {bottom:.2f} cm\n"
        f"BI /W {image.width} /H {image.height} /BPC 8 /CS /RGB /F /AHx ID\n"
        f"{image.tobytes().hex()}>\nEI Q"
    )


@lru_cache(maxsize=100)
def _colour(code: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(code[1:]))


@lru_cache(maxsize=1000)
def _outline(path: str) -> str:
    """PDF has no quadratic arc, so each becomes the cubic that equals it."""
    steps, previous = [], ""
    for letter, numbers in _STEP.findall(path):
        if letter == "Q":
            x0, y0 = map(float, previous.split()[-2:])
            cx, cy, x, y = map(float, numbers.split())
            cubic = (x0 + 2 * cx, y0 + 2 * cy, x + 2 * cx, y + 2 * cy)
            steps.append(" ".join(f"{thrice / 3:.2f}" for thrice in cubic) + f" {x} {y} c")
        else:
            steps.append(f"{numbers.strip()} {_OPERATORS[letter.upper()]}")
        previous = numbers
    return " ".join(steps)
