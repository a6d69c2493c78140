"""Formulas and labels as outlines."""

import threading
from functools import cache, lru_cache
from typing import Any

from reports.drawing import INK, Picture, filled, picture, rectangle

#: The size at which the formula font's small letters match those of the running text.
FORMULA_POINTS = 10.5
#: A longer formula would be shrunk past reading to fit a line, so it is shown as text.
MAX_LATEX_LENGTH = 3000
#: Letters are outlined at this size, and scaled.
_EM = 100
#: A font is read through one shared file position.
_ONE_AT_A_TIME = threading.Lock()


@lru_cache(maxsize=2000)
def formula(latex: str, *, inline: bool = False) -> Picture | None:
    """The typeset formula; None if it cannot be typeset."""
    import ziamath

    if not latex.strip() or len(latex) > MAX_LATEX_LENGTH:
        return None
    with _ONE_AT_A_TIME:
        ziamath.config.svg2 = False
        ziamath.config.precision = 2
        try:
            svg = ziamath.Latex(latex, size=FORMULA_POINTS, inline=inline).svgxml()
        except Exception:  # the LaTeX parser's errors share no other base
            return None
    shapes = [filled(path.get("d")) for path in svg.iter("path") if path.get("d")]
    for bar in svg.iter("rect"):
        frame = (float(bar.get(name)) for name in ("x", "y", "width", "height"))
        shapes.append(filled(rectangle(*frame)))
    left, top, width, height = map(float, svg.get("viewBox").split())
    return picture(shapes, width, height, left=left, top=top)


@cache
def _font() -> Any:
    import ziafont

    return ziafont.Font()


@lru_cache(maxsize=1000)
def _letter(character: str) -> tuple[str, float]:
    """A letter's outline and advance."""
    with _ONE_AT_A_TIME:
        font = _font()
        glyph = font.glyph(character)
        path = glyph.svgpath(scale_factor=_EM / glyph.DFLT_SIZE_PT)
        advance = glyph.advance() * _EM / font.info.layout.unitsperem
    steps = ("" if path is None else path.get("d")).split()
    return " ".join(step if step.isalpha() else f"{float(step):.1f}" for step in steps), advance


def label_width(text: str, size: float) -> float:
    return sum(_letter(character)[1] for character in text) * size / _EM


def label(
    text: str, x: float, y: float, size: float, *, anchor: float = 0, colour: str = INK
) -> str:
    """A line on the baseline y, with the share `anchor` of its width to the left of x."""
    scale = size / _EM
    x -= anchor * label_width(text, size)
    shapes = []
    for character in text:
        outline, advance = _letter(character)
        if outline:
            shapes.append(filled(outline, colour, f"{scale:g} 0 0 {scale:g} {x:.2f} {y:.2f}"))
        x += advance * scale
    return "".join(shapes)
