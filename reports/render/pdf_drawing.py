"""The drawings of `drawing` as PDF operators, which mirror SVG's one for one."""

import base64
import hashlib
import io
import re
import zlib
from dataclasses import dataclass
from functools import lru_cache
from xml.etree import ElementTree

from PIL import Image

_STEP = re.compile(r"([MLQCZ])([^MLQCZ]*)", re.I)
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


@dataclass(frozen=True)
class PdfDrawing:
    """A drawing as the content of a PDF form that fills the unit square, as an image does."""

    #: Its width over its height.
    proportions: float
    #: Compressed.
    content: bytes
    #: The compressed content of each form that `content` names.
    letters: tuple[tuple[str, bytes], ...]


@lru_cache(maxsize=300)
def pdf_drawing(encoded: str) -> PdfDrawing:
    """The drawing whose SVG is given in base64."""
    svg = ElementTree.fromstring(base64.b64decode(encoded))
    left, top, width, height = map(float, svg.attrib["viewBox"].split())
    definitions, *shapes = svg
    letters = {f"#{path.attrib['id']}": _letter(path.attrib["d"]) for path in definitions}
    # SVG's y runs down from the top of the frame, and PDF's up from its bottom.
    to_unit_square = (1 / width, 0, 0, -1 / height, -left / width, 1 + top / height)
    operators = [" ".join(f"{number:.8f}" for number in to_unit_square) + " cm 1 j"]
    for shape in (element.attrib for element in shapes):
        if "d" in shape:
            operators.append(_path(shape))
        elif shape["href"] in letters:
            matrix = shape["transform"].removeprefix("matrix(").removesuffix(")")
            name = letters[shape["href"]][0]
            operators.append(f"q {_colour(shape['fill'])} rg {matrix} cm /{name} Do Q")
        else:
            operators.append(_image(shape))
    content = zlib.compress("\n".join(operators).encode())
    return PdfDrawing(width / height, content, tuple(letters.values()))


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
