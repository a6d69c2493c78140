"""The drawings of `drawing` as PDF operators, which mirror SVG's one for one."""

import base64
import hashlib
import io
import re
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from xml.etree import ElementTree

import pydyf
from PIL import Image

#: No outline strays this far from its origin, a bracket as tall as the page included.
REACH = 1000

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
    #: The compressed content of each form that the operators name.
    letters: Mapping[str, bytes]

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, *_: object) -> None:
        across, down = width / self.width, height / self.height
        matrix = f"{across:f} 0 0 {down:f} {-self.left * across:f} {-self.top * down:f}"
        stream.stream.append(f"q {matrix} cm 1 j\n".encode() + self.operators + b"\nQ")


@lru_cache(maxsize=300)
def pdf_drawing(encoded: str) -> PdfDrawing:
    """The drawing whose SVG is given in base64."""
    svg = ElementTree.fromstring(base64.b64decode(encoded))
    left, top, width, height = map(float, svg.attrib["viewBox"].split())
    definitions, *shapes = svg
    letters = {f"#{path.attrib['id']}": _letter(path.attrib["d"]) for path in definitions}
    operators = []
    for shape in (element.attrib for element in shapes):
        if "d" in shape:
            operators.append(_path(shape))
        elif shape["href"] in letters:
            matrix = shape["transform"].removeprefix("matrix(").removesuffix(")")
            name = letters[shape["href"]][0]
            operators.append(f"q {_colour(shape['fill'])} rg {matrix} cm /{name} Do Q")
        else:
            operators.append(_image(shape))
    return PdfDrawing(
        left, top, width, height, "\n".join(operators).encode(), dict(letters.values())
    )


def add_letters(drawings: Iterable[PdfDrawing], pdf: pydyf.PDF) -> None:
    """Give the file one form for each letter that the drawings show."""
    letters = {name: form for drawing in drawings for name, form in drawing.letters.items()}
    resources = [each for each in pdf.objects if isinstance(each, dict) and "XObject" in each]
    box = pydyf.Array([-REACH, -REACH, REACH, REACH])
    for name, content in letters.items():
        form = pydyf.Stream([content], {"Subtype": "/Form", "BBox": box, "Filter": "/FlateDecode"})
        pdf.add_object(form)
        for each in resources:
            each["XObject"][name] = form.reference


@lru_cache(maxsize=1000)
def _letter(path: str) -> tuple[str, bytes]:
    """The name and the content of a letter's form."""
    content = f"{_outline(path)} f".encode()
    return f"g{hashlib.sha256(content).hexdigest()[:12]}", zlib.compress(content)


def _path(shape: dict[str, str]) -> str:
    outline = _outline(shape["d"])
    if "stroke" not in shape:
        return f"{_colour(shape['fill'])} rg {outline} f"
    pen = f"{shape['stroke-width']} w [{shape.get('stroke-dasharray', '')}] 0 d"
    return f"{_colour(shape['stroke'])} RG {pen} {outline} S" if outline else ""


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
