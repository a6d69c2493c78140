"""LaTeX to MathML by latex2mathml, and MathML to SVG by ziamath."""

from itertools import pairwise
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert
from ziamath import Math

from reports.wording import Language, decimal_mark

#: A minus after one of these is a sign, which stands close to its number.
_BEFORE_A_SIGN = frozenset("=<>≤≥≈(,")
#: The elements that ziamath lays out as a row.
_ROWS = frozenset({"math", "mrow", "mtd", "msqrt", "mstyle"})
#: About two seconds of ziamath. The longest formula of the bundled assignments takes a tenth of it.
MOST_LAYOUTS = 20_000


def laid_out(latex: str, language: Language, size: float, inline: bool) -> Element:
    """The formula as SVG. Raises ValueError if it is nested too deeply to be laid out."""
    mathml = _tidied(
        ElementTree.fromstring(convert(latex, display="inline" if inline else "block"))
    )
    if _layouts(mathml) > MOST_LAYOUTS:
        _flatten(mathml)
    if _layouts(mathml) > MOST_LAYOUTS:
        raise ValueError("the formula is nested too deeply")
    for number in mathml.iter("mn"):
        number.text = decimal_mark(number.text or "", language)
    svg: Element = Math(mathml, size=size).svgxml()
    return svg


def _layouts(node: Element) -> int:
    """How many elements ziamath lays out for this one.

    It lays a row's content out twice, first to learn how tall its brackets must be, so each level
    of rows doubles the work.
    """
    return 1 + (2 if node.tag in _ROWS else 1) * sum(map(_layouts, node))


def _tidied(node: Element) -> Element:
    """The same MathML with signs set close, and without the rows that hold one thing."""
    node.tag = node.tag.rpartition("}")[2]
    node[:] = [_tidied(child) for child in node]
    for before, sign in pairwise(node):
        if sign.text == "−" and before.tag == "mo" and before.text in _BEFORE_A_SIGN:
            sign.attrib |= {"lspace": "0em", "rspace": "0em"}
    only = node[0] if len(node) == 1 and node[0].tag not in ("mo", "mspace") else None
    if only is not None and node.tag == "mrow" and not node.attrib:
        return only
    if only is not None and node.tag in _ROWS and only.tag == "mrow" and not only.attrib:
        node[:] = list(only)
    return node


def _flatten(node: Element) -> None:
    """Merge the rows within rows. Their brackets can then no longer grow with their content."""
    for child in node:
        _flatten(child)
    if node.tag == "mo":
        node.set("stretchy", "false")
    if node.tag in _ROWS:
        node[:] = [each for child in node for each in (child if child.tag == "mrow" else [child])]
