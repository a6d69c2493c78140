"""Drawings enter a PDF in place of blank images, which hold their room during the layout.

WeasyPrint's SVG renderer would parse each letter of each formula anew, which takes several times as
long as the rest of a report. A PDF paints an image and a form with the same operator, and an image
fills the unit square, so a form of that size can take an image's place in the finished file.
"""

import io
import itertools
from functools import lru_cache
from typing import TypeAlias

import pydyf
from PIL import Image

from reports.render.pdf_drawing import PdfDrawing

#: An image's width and height in pixels. No two placeholders of a page have the same.
Pixels: TypeAlias = tuple[int, int]

#: A placeholder's proportions are this close to its drawing's: half a point in the tallest plot.
_DISTORTION = 0.002
#: No outline strays this far from its origin, a bracket as tall as the page included.
_REACH = 1000


class Placeholders:
    """The drawings of one page."""

    def __init__(self) -> None:
        self._pixels: dict[PdfDrawing, Pixels] = {}
        self._drawings: dict[Pixels, PdfDrawing] = {}
        self._images: dict[str, Pixels] = {}

    def url_for(self, drawing: PdfDrawing) -> str:
        """The address of a blank image with the drawing's proportions."""
        if drawing not in self._pixels:
            self._pixels[drawing] = pixels = self._unused(drawing.proportions)
            self._drawings[pixels] = drawing
        url = "placeholder:{}x{}".format(*self._pixels[drawing])
        self._images[url] = self._pixels[drawing]
        return url

    def image_at(self, url: str) -> bytes | None:
        """The image at an address that `url_for` gave; None at any other."""
        return _blank_image(self._images[url]) if url in self._images else None

    def fill(self, pdf: pydyf.PDF) -> None:
        """Turn each placeholder into its drawing, and add one form for each letter shown."""
        letters: dict[str, bytes] = {}
        for stream in [each for each in pdf.objects if isinstance(each, pydyf.Stream)]:
            drawing = self._drawings.get((stream.extra.get("Width"), stream.extra.get("Height")))
            if drawing is None:
                continue
            for name, outline in drawing.letters:
                if name not in letters:
                    letter = pydyf.Stream([outline], _form(-_REACH, _REACH))
                    pdf.add_object(letter)
                    letters[name] = letter.reference
            shown = pydyf.Dictionary({name: letters[name] for name, _ in drawing.letters})
            stream.stream, stream.compress = [drawing.content], False
            stream.extra = _form(0, 1) | {"Resources": pydyf.Dictionary({"XObject": shown})}

    def _unused(self, proportions: float) -> Pixels:
        sizes = ((max(round(proportions * height), 1), height) for height in itertools.count(1))
        return next(
            (width, height)
            for width, height in sizes
            if abs(width / height / proportions - 1) <= _DISTORTION
            and (width, height) not in self._drawings
        )


def _form(low: int, high: int) -> dict[str, object]:
    """The dictionary of a compressed form that is clipped to a square."""
    box = pydyf.Array([low, low, high, high])
    return {"Type": "/XObject", "Subtype": "/Form", "BBox": box, "Filter": "/FlateDecode"}


@lru_cache(maxsize=1000)
def _blank_image(pixels: Pixels) -> bytes:
    file = io.BytesIO()
    Image.new("L", pixels, "white").save(file, "JPEG")  # the one format that is not encoded again
    return file.getvalue()
