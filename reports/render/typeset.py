"""Formulas as outlines."""

import threading
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from reference.message import message
from reports.render.drawing import Letter, Picture, Shape, filled, picture, rectangle
from reports.wording import Language, say

#: The size at which the formula font's small letters nearly match those of the running text.
FORMULA_POINTS = 10
#: A longer formula would be shrunk past reading to fit a line, so it is shown as text.
MAX_LATEX_LENGTH = 3000
#: A font is read through one shared file position.
_ONE_AT_A_TIME = threading.Lock()


@lru_cache(maxsize=2000)
def formula(latex: str, language: Language = "en", *, inline: bool = False) -> Picture | None:
    """The typeset formula; None if it cannot be typeset."""
    from reports.render.math_layout import laid_out

    if not latex.strip() or len(latex) > MAX_LATEX_LENGTH:
        return None
    for word in ("for", "otherwise"):  # sympy's words in a definition by cases
        worded = say(message(f"report.cases_{word}"), language)
        latex = latex.replace(rf"\text{{{word}}}", rf"\quad\text{{{worded}}}")
    try:
        with _ONE_AT_A_TIME:
            svg = laid_out(latex, language, FORMULA_POINTS, inline)
    except Exception:  # the LaTeX parser's errors share no other base
        return None
    left, top, width, height = map(float, svg.attrib["viewBox"].split())
    return picture(_shapes(svg), width, height, left=left, top=top)


def _shapes(svg: Element) -> Iterator[Shape]:
    symbols = {f"#{symbol.attrib['id']}": symbol for symbol in svg.iter("symbol")}
    for element in svg:
        if element.tag not in ("rect", "use"):
            continue
        x, y, width, height = (float(element.attrib[n]) for n in ("x", "y", "width", "height"))
        if element.tag == "rect":
            yield filled(rectangle(x, y, width, height))
            continue
        symbol = symbols[element.attrib["href"]]
        left, top, _, full_height = map(float, symbol.attrib["viewBox"].split())
        scale = height / full_height
        for outline in filter(None, (path.get("d") for path in symbol)):
            yield Letter(outline, x - scale * left, y - scale * top, scale)
