"""LaTeX through ziamath, without the repeated work that makes it slow."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ziamath.nodes.mrow import Mrow
from ziamath.tex import tex2mml
from ziamath.zmath import Math

from reports.wording import Language, decimal_mark

#: A minus after one of these is a sign, which stands close to its number.
_BEFORE_A_SIGN = frozenset("=<>≤≥≈(,")
_NEVER_STRETCHED = frozenset("+−=<>≤≥≈,.·′∂")


class _Row(Mrow, tag="mrow"):
    """Takes the place of ziamath's row, which lays out its content once more to learn how tall
    its brackets must be, and so doubles the work at each level of nesting."""

    def _get_height_nostretch(self, line: list[Element], **options: Any) -> Any:
        if options.get("nostretch") or not _stretches(line):
            return 0, 0
        return super()._get_height_nostretch(line, **options)


def _stretches(nodes: Iterable[Element]) -> bool:
    return any(
        node.get("stretchy") != "false" and node.text not in _NEVER_STRETCHED
        if node.tag == "mo"
        else node.tag != "mrow" and _stretches(node)
        for node in nodes
    )


def laid_out(latex: str, language: Language, size: float, inline: bool) -> Element:
    """The formula as SVG."""
    mathml = _tidied(ElementTree.fromstring(tex2mml(latex, inline=inline)))
    for number in mathml.iter("mn"):
        number.text = decimal_mark(number.text or "", language)
    svg: Element = Math(mathml, size=size).svgxml()
    return svg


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
    if only is not None and node.tag in ("math", "mtd") and only.tag == "mrow":
        node[:] = list(only)
    return node
