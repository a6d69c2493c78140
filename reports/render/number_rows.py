"""Tables of numbers for the PDF, with each row as one line of text.

Laying out a cell costs more than laying out a line, and such tables hold most of a report's cells.
The font is known, so spaces can put each number where its cell would have had it.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import unescape
from itertools import zip_longest

from reports.render.lettering import label_width

_TABLE = re.compile(
    r'<table (?P<attributes>[^>]*) data-font="(?P<font>[\d.]+)" data-padding="(?P<padding>[\d.]+)"'
    r' data-widths="(?P<widths>[\d. ]+)">(?P<header>.*?)<tbody>(?P<body>.*?)</tbody>',
    re.S,
)
_CELL = re.compile(r"<t[dh] [^>]*>(.*?)</t[dh]>", re.S)
_IMAGE_WIDTH = re.compile(r'<img [^>]* style="width:([\d.]+)pt')
_TAG = re.compile(r"<[^>]*>")
#: The em space, the ordinary one and the hair space, which is a tenth of an em.
_SPACES = "\u2003 \u200a"


def with_rows_as_lines(html: str) -> str:
    """The page, with each table that states its columns' widths set in that way."""
    return _TABLE.sub(_table, html)


def _table(found: re.Match[str]) -> str:
    widths = [float(width) for width in found["widths"].split()]
    columns = _Columns(widths, float(found["font"]), float(found["padding"]))
    header = ""
    if titles := _CELL.findall(found["header"]):
        lines = "\n".join(map(columns.line, columns.wrapped(titles)))
        header = f'<thead><tr><th class="lines">{lines}</th></tr></thead>'
    rows = map(_CELL.findall, found["body"].split("</tr>")[:-1])
    body = "\n".join(map(columns.line, rows))
    return (
        f'<table {found["attributes"]} style="table-layout:fixed;width:{sum(widths):.1f}pt">'
        f'{header}<tbody><tr><td class="lines">{body}</td></tr></tbody>'
    )


@dataclass(frozen=True)
class _Columns:
    """A table's measures, in points. A cell is HTML: escaped text, or one formula."""

    widths: Sequence[float]
    font: float
    padding: float

    def line(self, cells: Sequence[str]) -> str:
        """The cells, each ending at its column's right edge less the padding."""
        line, reached, edge = "", 0.0, -self.padding
        for cell, width in zip(cells, self.widths, strict=True):
            edge += width
            own = self._width(cell)
            gap = self._gap(edge - reached - own)
            line += gap + cell
            reached += label_width(gap, self.font) + own
        return line

    def wrapped(self, titles: Sequence[str]) -> list[tuple[str, ...]]:
        """The header as one or more rows, with each title broken to fit its column."""
        broken = map(self._broken, titles, self.widths)
        return list(zip_longest(*broken, fillvalue=""))

    def _broken(self, title: str, width: float) -> list[str]:
        if _TAG.match(title):
            return [title]
        lines: list[str] = []
        for word in title.split():
            if lines and self._width(f"{lines[-1]} {word}") <= width - 2 * self.padding:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return lines

    def _width(self, cell: str) -> float:
        if image := _IMAGE_WIDTH.match(cell):
            return float(image[1])
        return label_width(unescape(_TAG.sub("", cell)), self.font)

    def _gap(self, points: float) -> str:
        """Spaces as wide as that, to within half a hair space."""
        gap, left = "", max(points + label_width(_SPACES[-1], self.font) / 2, 0)
        for space in _SPACES:
            count, left = divmod(left, label_width(space, self.font))
            gap += space * int(count)
        return gap
