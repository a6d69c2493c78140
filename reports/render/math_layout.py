"""LaTeX to MathML by latex2mathml, and MathML to SVG by ziamath."""

from itertools import pairwise
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert
from ziamath import Math

from reports.wording import Language, decimal_mark

#: A minus after one of these is a sign, which stands close to its number.
_BEFORE_A_SIGN = frozenset("=<>≤≥≈(,")


def laid_out(latex: str, language: Language, size: float, inline: bool) -> Element:
    """The formula as SVG."""
    mathml = _tidied(
        ElementTree.fromstring(convert(latex, display="inline" if inline else "block"))
    )
    for number in mathml.iter("mn"):
        number.text = decimal_mark(number.text or "", language)
    svg: Element = Math(mathml, size=size).svgxml()
    return svg


def _tidied(node: Element) -> Element:
    """The same MathML with signs set close, and without the rows that hold one thing.

    ziamath lays a row out twice, first to learn how tall its brackets must be, so each level of
    rows doubles the work.
    """
    node.tag = node.tag.rpartition("}")[2]
    node[:] = [_tidied(child) for child in node]
    for before, sign in pairwise(node):
        if sign.text == "−" and before.tag == "mo" and before.text in _BEFORE_A_SIGN:
            sign.attrib |= {"lspace": "0em", "rspace": "0em"}
    only = node[0] if len(node) == 1 and node[0].tag not in ("mo", "mspace") else None
    if only is not None and node.tag == "mrow" and not node.attrib:
        return only
    if only is not None and node.tag in ("math", "mtd") and only.tag == "mrow":
        node[:] = list(only)
    return node
