"""Tables of numbers for the PDF, with each row as one line of text.

Laying out a cell costs as much as laying out a line, and such tables hold most of a report's cells.
The font is known, so spaces can put each number where its cell would have had it.
"""

import re
from collections.abc import Sequence
from html import escape, unescape

from reports.render.lettering import label_width

_TABLE = re.compile(
    r'<table (?P<attributes>[^>]*) data-font="(?P<font>[\d.]+)" data-padding="(?P<padding>[\d.]+)"'
    r' data-widths="(?P<widths>[\d. ]+)">(?P<header>.*?)<tbody>(?P<body>.*?)</tbody>',
    re.S,
)
_CELL = re.compile(r"<td[^>]*>(.*?)</td>", re.S)
#: The em space, the ordinary one and the hair space, which is a tenth of an em.
_SPACES = "\u2003 \u200a"


def with_rows_as_lines(html: str) -> str:
    """The page, with each table that states its columns' widths set in that way."""
    return _TABLE.sub(_table, html)


def _table(found: re.Match[str]) -> str:
    widths = [float(width) for width in found["widths"].split()]
    font, padding = float(found["font"]), float(found["padding"])
    rows = (map(unescape, _CELL.findall(row)) for row in found["body"].split("</tr>")[:-1])
    lines = "\n".join(_line(list(row), widths, font, padding) for row in rows)
    columns = "".join(f'<col style="width:{width}pt">' for width in widths)
    return (
        f'<table {found["attributes"]} style="table-layout:fixed;width:{sum(widths):.1f}pt">'
        f"{columns}{found['header']}"
        f'<tbody><tr><td class="lines" colspan="{len(widths)}">{escape(lines)}</td></tr></tbody>'
    )


def _line(cells: Sequence[str], widths: Sequence[float], font: float, padding: float) -> str:
    """The cells, each ending at its column's right edge less the padding."""
    line, reached, edge = "", 0.0, -padding
    for cell, width in zip(cells, widths, strict=True):
        edge += width
        text = _gap(edge - reached - label_width(cell, font), font) + cell
        line += text
        reached += label_width(text, font)
    return line


def _gap(points: float, font: float) -> str:
    """Spaces as wide as that, to within half a hair space."""
    gap, left = "", max(points + label_width(_SPACES[-1], font) / 2, 0)
    for space in _SPACES:
        count, left = divmod(left, label_width(space, font))
        gap += space * int(count)
    return gap
