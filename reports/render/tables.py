"""A table in words, with its numbers aligned, made to fit the page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reports.blocks import Cell, Math, Table
from reports.phrasing import cell_text, is_numeric, words
from reports.render.lettering import label_width
from reports.render.typeset import formula
from reports.wording import Language, decimal_mark

#: The width of an A4 page's text, in points.
PAGE = 486


class Setting(NamedTuple):
    """The size of a table's font and the padding on each side of a cell, in points."""

    font: float
    padding: float


#: As the stylesheet has them for `.data` and for `.dense`.
USUAL, DENSE = Setting(7.5, 6), Setting(7, 3.5)
#: Points added to each column, for what kerning and rounding do to a text's width.
SLACK = 1
#: A column whose texts are all this short, in characters, is not wrapped.
SHORT_TEXT = 27
#: A table with more rows may run on to the next page.
UNBROKEN_ROWS = 14

_DIGIT_SPACE, _POINT_SPACE = "\u2007", "\u2008"


@dataclass(frozen=True)
class Column:
    """A column in words. Numbers stand on the right, and only prose is wrapped."""

    title: Math | str
    cells: tuple[Math | str, ...]
    style: Literal["number", "short", "prose"]

    def width(self, setting: Setting, *, wrapped: bool = True) -> float:
        """How many points it needs, with its title wrapped or on one line."""
        title = self.title.split() if wrapped and isinstance(self.title, str) else [self.title]
        widest = max((_width(each, setting.font) for each in (*title, *self.cells)), default=0)
        return widest + 2 * setting.padding + SLACK


def _width(cell: Math | str, font: float) -> float:
    if isinstance(cell, str):
        return label_width(cell, font)
    picture = formula(cell.latex, "en", inline=True)
    return picture.width if picture else label_width(cell.text, font)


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
        """The cells under the header."""
        return list(zip(*(column.cells for column in self.columns), strict=True))

    @property
    def has_prose(self) -> bool:
        """Whether some column is wrapped."""
        return any(column.style == "prose" for column in self.columns)

    @property
    def only_numbers(self) -> bool:
        """Whether each cell is one line in a column of numbers."""
        return all(
            column.style == "number" and isinstance(cell, str) and "\n" not in cell
            for column in self.columns
            for cell in column.cells
        )

    @property
    def breaks(self) -> bool:
        """Whether it may run on to the next page."""
        return len(self.rows) > UNBROKEN_ROWS

    @property
    def setting(self) -> Setting:
        """Its font and padding."""
        return DENSE if self.dense else USUAL

    @property
    def width(self) -> float:
        """The fewest points that it needs."""
        return sum(column.width(self.setting) for column in self.columns)

    @property
    def widths(self) -> list[float]:
        """The columns' widths. Titles get a line each, as far as the page has room."""
        least = [column.width(self.setting) for column in self.columns]
        most = [column.width(self.setting, wrapped=False) for column in self.columns]
        wanted = sum(most) - sum(least)
        granted = min(max(PAGE - sum(least), 0) / wanted, 1) if wanted else 0
        return [round(a + granted * (b - a), 1) for a, b in zip(least, most, strict=True)]


def set_tables(table: Table, language: Language) -> Iterator[SetTable]:
    """The table in words. Too wide, it is set densely and cut, with its first column repeated."""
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
