"""The labels of plots, as outlines of the pages' own font."""

import io
import threading
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from reports.render.drawing import INK, Letter, Shape

#: The em of the outlines.
_EM = 100
#: The font is unpacked in place, a letter at a time.
_ONE_AT_A_TIME = threading.Lock()


def font_file(name: str) -> Path:
    """One of matplotlib's DejaVu fonts, which cover Cyrillic and Greek.

    matplotlib is slow to import, so it is asked only if its data are not inside the package, as on
    Debian.
    """
    package = find_spec("matplotlib")
    if package and package.origin:
        usual = Path(package.origin).with_name("mpl-data") / "fonts" / "ttf" / name
        if usual.is_file():
            return usual
    import matplotlib

    return Path(matplotlib.get_data_path(), "fonts", "ttf", name)


@cache
def _font() -> tuple[Any, dict[int, str], float]:
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(font_file("DejaVuSans.ttf").read_bytes()), lazy=True)
    return font.getGlyphSet(), font.getBestCmap(), _EM / font["head"].unitsPerEm


@lru_cache(maxsize=1000)
def _letter(character: str) -> tuple[str, float]:
    """A letter's outline and advance."""
    from fontTools.pens.basePen import decomposeQuadraticSegment
    from fontTools.pens.recordingPen import DecomposingRecordingPen

    with _ONE_AT_A_TIME:
        glyphs, names, scale = _font()
        glyph, pen = glyphs[names.get(ord(character), ".notdef")], DecomposingRecordingPen(glyphs)
        glyph.draw(pen)
    steps = []
    for move, points in pen.value:
        if move != "qCurveTo":
            steps.append(({"moveTo": "M", "lineTo": "L"}.get(move, "Z"), points))
            continue
        if points[-1] is None:  # a loop of control points starts midway between two of them
            start = tuple((a + b) / 2 for a, b in zip(points[0], points[-2], strict=True))
            steps.append(("M", (start,)))
            points = (*points[:-1], start)
        steps += [("Q", arc) for arc in decomposeQuadraticSegment(points)]
    outline = "".join(
        step + " ".join(f"{x * scale:.1f} {-y * scale:.1f}" for x, y in at) for step, at in steps
    )
    return outline, glyph.width * scale


def label_width(text: str, size: float) -> float:
    """The width of a line at this size, in points, without kerning."""
    return sum(_letter(character)[1] for character in text) * size / _EM


def label(
    text: str, x: float, y: float, size: float, *, anchor: float = 0, colour: str = INK
) -> list[Shape]:
    """A line on the baseline y, with the share `anchor` of its width to the left of x."""
    x -= anchor * label_width(text, size)
    letters: list[Shape] = []
    for outline, advance in map(_letter, text):
        if outline:
            letters.append(Letter(outline, x, y, size / _EM, colour))
        x += advance * size / _EM
    return letters
