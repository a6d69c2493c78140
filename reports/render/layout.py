"""How blocks are arranged on a page: what stands side by side, and how wide."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import TypeAlias

from reports.blocks import Block, Formula, HeatMap, Plot, Table
from reports.phrasing import words
from reports.render.tables import PAGE, SetTable, set_tables
from reports.render.typeset import formula
from reports.wording import Language

#: The gap between neighbours on the page, in points.
GAP = 6
#: The widest formula, in points, that stands beside its label; the page shrinks it by up to 7%.
BESIDE_LABEL = 400
#: A label of more characters takes over two lines of its column.
LONGEST_LABEL = 44
#: The room for an equation in each half of a comparison, in points.
HALF_BOX = 218

Piece: TypeAlias = Block | SetTable


def arranged(blocks: Iterable[Block], language: Language) -> list[tuple[str, list[Piece]]]:
    """Runs of neighbours of one kind. A `row` holds plots, and nothing else stands beside them."""
    pieces: list[Piece] = []
    for block in blocks:
        pieces += set_tables(block, language) if isinstance(block, Table) else [block]
    runs: list[tuple[str, list[Piece]]] = []
    for kind, run in groupby(pieces, _kind):
        neighbours = list(run)
        groups = _rows(neighbours) if kind == "row" else [neighbours]
        runs += [(kind, group) for group in groups]
    return runs


def _kind(piece: Piece) -> str:
    return "row" if isinstance(piece, Plot | HeatMap) else piece.block


def share(row: Sequence[Piece]) -> int:
    """The width of each piece in a row."""
    across = max(len(row), 2)
    return (PAGE - GAP * (across - 1)) // across


def _rows(run: list[Piece]) -> Iterator[list[Piece]]:
    """In twos; the last three plots together, where one would be left over."""
    while run:
        count = 3 if len(run) == 3 else 2
        yield run[:count]
        run = run[count:]


def fit_beside_labels(formulas: Sequence[Formula], language: Language) -> bool:
    """Whether these formulas have labels, and each has room beside its own."""
    longest = max(len(words(each.label, language)) for each in formulas)
    return 0 < longest <= LONGEST_LABEL and _fit(formulas, BESIDE_LABEL, language)


def fit_in_half(formulas: Sequence[Formula], language: Language) -> bool:
    """Whether each of these formulas has room in half of a comparison."""
    return _fit(formulas, HALF_BOX, language)


def _fit(formulas: Sequence[Formula], room: float, language: Language) -> bool:
    pictures = (formula(each.math.latex, language, inline=False) for each in formulas)
    return all(picture is not None and picture.width <= room for picture in pictures)
