"""How blocks are arranged on a page: what stands side by side, and how a table is made to fit."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Literal, TypeAlias

from reports.blocks import Block, Cell, HeatMap, Math, Plot, Table
from reports.phrasing import cell_text, is_numeric, words
from reports.wording import Language, decimal_mark

#: The width of an A4 page's text, and the gap between neighbours on it, in points.
PAGE, GAP = 486, 6
HALF = (PAGE - GAP) // 2
#: The width of a digit and of a cell's padding, in points, in a usual table and in a dense one.
USUAL, DENSE = (5.1, 12), (4.5, 7)
#: A column whose texts are all this short, in characters, is not wrapped.
SHORT_TEXT = 27
#: A table with more rows may run on to the next page.
UNBROKEN_ROWS = 14

_DIGIT_SPACE, _POINT_SPACE = "\u2007", "\u2008"
#: Characters about half as wide as a digit.
_NARROW = ".,-fijlt" + _POINT_SPACE


@dataclass(frozen=True)
class Column:
    title: Math | str
    cells: tuple[Math | str, ...]
    style: Literal["number", "short", "prose"]

    def width(self, scale: tuple[float, int]) -> float:
        """With the title wrapped."""
        title = self.title.split() if isinstance(self.title, str) else [self.title]
        texts = (cell if isinstance(cell, str) else cell.text for cell in (*title, *self.cells))
        digits = (len(text) - sum(map(text.count, _NARROW)) / 2 for text in texts)
        return max(digits, default=0) * scale[0] + scale[1]


@dataclass(frozen=True)
class SetTable:
    """A table, or as many of its columns as fit the page, in words."""

    title: str
    headed: bool
    columns: tuple[Column, ...]
    dense: bool = False
    block = "table"

    @property
    def rows(self) -> list[tuple[Math | str, ...]]:
        return list(zip(*(column.cells for column in self.columns), strict=True))

    @property
    def has_prose(self) -> bool:
        return any(column.style == "prose" for column in self.columns)

    @property
    def only_numbers(self) -> bool:
        return all(
            column.style == "number" and isinstance(cell, str) and "\n" not in cell
            for column in self.columns
            for cell in column.cells
        )

    @property
    def breaks(self) -> bool:
        return len(self.rows) > UNBROKEN_ROWS

    @property
    def width(self) -> float:
        return sum(column.width(DENSE if self.dense else USUAL) for column in self.columns)


Piece: TypeAlias = Block | SetTable


def arranged(blocks: Iterable[Block], language: Language) -> list[tuple[str, list[Piece]]]:
    """Runs of neighbours of one kind. A `row` holds plots, and a narrow table before one."""
    pieces: list[Piece] = []
    for block in blocks:
        pieces += _set(block, language) if isinstance(block, Table) else [block]

    abreast = [isinstance(piece, Plot | HeatMap) for piece in pieces]
    for place, (piece, following) in enumerate(pairwise(pieces)):
        if isinstance(piece, SetTable) and isinstance(following, Plot | HeatMap):
            narrow = replace(piece, dense=piece.width > HALF)
            if narrow.width <= HALF and not narrow.breaks:
                pieces[place], abreast[place] = narrow, True
    runs = groupby(zip(abreast, pieces, strict=True), lambda p: "row" if p[0] else p[1].block)
    groups = ((kind, [piece for _, piece in run]) for kind, run in runs)
    return [(kind, row) for kind, run in groups for row in (_rows(run) if kind == "row" else [run])]


def share(row: Sequence[Piece]) -> int:
    """The width of each piece in a row."""
    across = max(len(row), 2)
    return (PAGE - GAP * (across - 1)) // across


def _rows(run: list[Piece]) -> Iterator[list[Piece]]:
    """In twos; the last three plots together, where one would be left over."""
    while run:
        three = len(run) == 3 and not any(isinstance(piece, SetTable) for piece in run)
        yield run[: 2 + three]
        run = run[2 + three :]


def _set(table: Table, language: Language) -> Iterator[SetTable]:
    """Too wide a table is set densely, then cut into pieces that each repeat its first column."""
    cells = table.columns()
    titles = [*table.header, *[""] * (len(cells) - len(table.header))]
    columns = [_column(*each, table.digits, language) for each in zip(titles, cells, strict=True)]
    title, headed = words(table.title, language), bool(table.header)
    whole = SetTable(title, headed, tuple(columns))
    if whole.has_prose or whole.width <= PAGE:
        yield whole
        return
    kept = columns[:2]
    for column in columns[2:]:
        if sum(each.width(DENSE) for each in (*kept, column)) > PAGE:
            yield SetTable(title, headed, tuple(kept), dense=True)
            title, kept = "", columns[:1]
        kept.append(column)
    yield SetTable(title, headed, tuple(kept), dense=True)


def _column(title: Cell, cells: Sequence[Cell], digits: int, language: Language) -> Column:
    def shown(cell: Cell) -> Math | str:
        return cell if isinstance(cell, Math) else cell_text(cell, language, digits)

    texts = list(map(shown, cells))
    if is_numeric(cells):
        numbers = {
            i: c for i, c in enumerate(cells) if isinstance(c, int | float) and texts[i] != "—"
        }
        for place, text in zip(numbers, _aligned([*numbers.values()], digits), strict=True):
            texts[place] = decimal_mark(text, language)
        return Column(shown(title), tuple(texts), "number")
    short = all(isinstance(text, Math) or len(text) <= SHORT_TEXT for text in texts)
    return Column(shown(title), tuple(texts), "short" if short else "prose")


def _aligned(numbers: Sequence[float], digits: int) -> list[str]:
    """Point under point, or all with an exponent if a third of them need one.

    >>> _aligned([0.25, 0.00001234], 3)
    ['2.50e-01', '1.23e-05']
    >>> _aligned([4.553, 4.1, 3.9999], 3)
    ['4.55', '4.10', '4.00']
    """
    texts = [str(n) if isinstance(n, int) else f"{n + 0.0:.{digits}g}" for n in numbers]
    mantissas = (text.partition("e")[0].replace(".", "").strip("-0") for text in texts)
    figures = max(map(len, mantissas), default=0)
    if 3 * sum("e" in text for text in texts) > len(texts):
        return [f"{number:.{figures - 1}e}" if number else "0" for number in numbers]
    most = max((len(text.partition(".")[2]) for text in texts), default=0)
    if figures == digits and most:  # computed values, whose last zeros are digits like the others
        texts = [_with_zeros(text, digits, most) for text in texts]
    places = [len(text.partition(".")[2]) for text in texts]
    return [
        text + _POINT_SPACE * (most > own == 0) + _DIGIT_SPACE * (most - own)
        for text, own in zip(texts, places, strict=True)
    ]


def _with_zeros(text: str, digits: int, most_places: int) -> str:
    if "e" in text or text == "0":
        return text
    whole, _, fraction = f"{float(text):#.{digits}g}".partition(".")
    return text if "e" in fraction else f"{whole}.{fraction[:most_places]}".rstrip(".")
