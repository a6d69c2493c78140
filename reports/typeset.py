"""Formulas as outlines."""

import threading
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from reference.message import message
from reports.drawing import Letter, Picture, Shape, filled, picture, rectangle
from reports.wording import Language, decimal_mark, say

#: The size at which the formula font's small letters match those of the running text.
FORMULA_POINTS = 10.5
#: A longer formula would be shrunk past reading to fit a line, so it is shown as text.
MAX_LATEX_LENGTH = 3000
#: ziamath lays a row out twice for each row around it; past this many layouts (about a second)
#: a formula is shown as text.
MAX_LAYOUTS = 30_000
#: A minus after one of these is a sign, which stands close to its number.
_BEFORE_A_SIGN = frozenset("=<>≤≥≈(,")
#: A font is read through one shared file position.
_ONE_AT_A_TIME = threading.Lock()


@lru_cache(maxsize=2000)
def formula(latex: str, language: Language = "en", *, inline: bool = False) -> Picture | None:
    """The typeset formula; None if it cannot be typeset."""
    import ziamath
    from ziamath.tex import tex2mml

    if not latex.strip() or len(latex) > MAX_LATEX_LENGTH:
        return None
    for word in ("for", "otherwise"):  # sympy's words in a definition by cases
        worded = say(message(f"report.cases_{word}"), language)
        latex = latex.replace(rf"\text{{{word}}}", rf"\quad\text{{{worded}}}")
    try:
        mathml = _flattened(ElementTree.fromstring(tex2mml(latex, inline=inline)))
        if _layouts(mathml) > MAX_LAYOUTS:
            return None
        for number in mathml.iter("mn"):
            number.text = decimal_mark(number.text or "", language)
        with _ONE_AT_A_TIME:
            svg = ziamath.Math(mathml, size=FORMULA_POINTS).svgxml()
    except Exception:  # the LaTeX parser's errors share no other base
        return None
    left, top, width, height = map(float, svg.attrib["viewBox"].split())
    return picture(_shapes(svg), width, height, left=left, top=top)


def _flattened(node: Element) -> Element:
    """The same MathML without the rows that hold one thing, which only cost time, and with
    signs set close."""
    node.tag = node.tag.rpartition("}")[2]
    node[:] = map(_flattened, node)
    for before, sign in pairwise(node):
        if sign.text == "−" and before.tag == "mo" and before.text in _BEFORE_A_SIGN:
            sign.attrib |= {"lspace": "0em", "rspace": "0em"}
    only = node[0] if len(node) == 1 and node[0].tag not in ("mo", "mspace") else None
    if only is not None and node.tag == "mrow" and not node.attrib:
        return only
    if only is not None and node.tag in ("math", "mtd") and only.tag == "mrow":
        node[:] = only
    return node


def _layouts(node: Element) -> int:
    return 1 + (2 if node.tag in ("math", "mrow", "mtd") else 1) * sum(map(_layouts, node))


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
