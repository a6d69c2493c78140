"""A sheet as arrays, and a selection of its cells."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from grader.intake.spreadsheets.cells import EMPTY, Cell, Sheet, address, read_cell
from grader.intake.spreadsheets.workbook import MOST_CELLS
from reference.message import InputError, Message, message
from reference.problems.numeric import Array

#: Cells of a page, by their numbers there. `BLANK` is any empty place, on the page or off it.
Places: TypeAlias = NDArray[np.intp]
BLANK = 0
#: The digits of a table are those that this share of its cells do not exceed: the others have lost
#: trailing zeros, and a few may have been left unrounded.
TYPICAL = 0.75
#: Larger numbers count as this one, so that arithmetic on them cannot overflow.
HUGE = 1e150

_LABELLED = re.compile(r"[=:]\s*([^=:\s]+?)\s*[^\W\d]{0,3}[.:)]?$")


@dataclass(frozen=True, eq=False)
class Page:
    """One sheet of a workbook, one delimited file, or one table of a printout."""

    file: str
    sheet: str
    #: The filled cells, after `EMPTY`, and the row and column of each.
    cells: list[Cell]
    positions: Places
    #: For a printout, whose rows are not its lines: the line on which each cell was printed.
    lines: tuple[int, ...] = ()

    @cached_property
    def numbers(self) -> Array:
        """Each cell's number, NaN if it holds none."""
        return np.array([cell.number for cell in self.cells], dtype=float).clip(-HUGE, HUGE)

    @cached_property
    def last_digits(self) -> Array:
        return np.array([cell.last_digit for cell in self.cells], dtype=float).clip(-300, 100)

    @cached_property
    def texts(self) -> list[int]:
        """The cells that hold something else than a number."""
        return [int(place) for place in np.flatnonzero(np.isnan(self.numbers))[1:]]

    @cached_property
    def marks(self) -> Array:
        """The numbers, and those in headings such as "t = 0.2"."""
        marks = self.numbers.copy()
        for place in self.texts:
            if (number := labelled(self.cells[place]).number) is not None:
                marks[place] = number
        return marks

    @cached_property
    def layout(self) -> Places:
        """The cells as they lie, with a blank border. A gap of any width is one line wide."""
        return self._laid_out(2)

    @cached_property
    def packed(self) -> Places:
        """The same without gaps."""
        return self._laid_out(1)

    def _laid_out(self, widest_step: int) -> Places:
        indices = []
        for coordinates in self.positions[1:].T:
            used, rank = np.unique(coordinates, return_inverse=True)
            indices.append(np.r_[1, 1 + np.minimum(np.diff(used), widest_step).cumsum()][rank])
        shape = [int(index.max(initial=0)) + 2 for index in indices]
        if shape[0] * shape[1] > 4 * MOST_CELLS:
            raise InputError(message("table.too_large", file=self.file, cells=MOST_CELLS))
        layout = np.full(shape, BLANK, dtype=np.intp)
        layout[indices[0], indices[1]] = np.arange(1, len(self.cells))
        return layout

    @property
    def name(self) -> Message | str:
        return message("table.sheet", file=self.file, sheet=self.sheet) if self.sheet else self.file

    def address(self, place: int) -> Message | str:
        """Where a cell is: "B7", or "line 12" in a printout."""
        if self.lines:
            return message("table.line", line=self.lines[place])
        return address(*self.positions[place].tolist())


@dataclass(frozen=True, eq=False)
class Region:
    """Cells taken as values on a grid: `places[layer, node]`."""

    page: Page
    places: Places
    #: The grid is stated by the table's own headings, not guessed from its shape.
    has_axes: bool = False

    @cached_property
    def values(self) -> Array:
        return self.page.numbers[self.places]

    @cached_property
    def rounding(self) -> Array:
        """Half a unit of the last digit that each cell stands for.

        Among numbers like 9.77544, "10" means 10.0000: a table is written to a fixed number of
        decimals or of significant digits, and its trailing zeros may be dropped.
        """
        own, known = self.page.last_digits[self.places], np.abs(self.values) > 0
        if not known.any():
            return np.zeros(self.places.shape)
        with np.errstate(all="ignore"):
            first = np.floor(np.log10(np.abs(self.values)))
        # Initial and end values are given, and often round or unrounded: the rest set the style.
        inner = np.zeros_like(known)
        inner[min(1, len(inner) - 1) :, 1:-1] = True
        style = known & inner if (known & inner).any() else known
        decimals = np.quantile(-own[style], TYPICAL, method="higher")
        digits = np.quantile((first - own)[style], TYPICAL, method="higher")
        return np.asarray(10 ** np.minimum(own, np.fmax(-decimals, first - digits)) / 2)

    @property
    def span(self) -> Message:
        """Where it lies, as a spreadsheet names a range."""
        places = self.places[self.places != BLANK]
        if self.page.lines:
            lines = np.take(self.page.lines, places).tolist()
            if min(lines) == max(lines):
                return message("table.on_line", page=self.page.name, line=lines[0])
            return message("table.lines", page=self.page.name, first=min(lines), last=max(lines))
        positions = self.page.positions[places]
        first, last = (address(*end.tolist()) for end in (positions.min(0), positions.max(0)))
        return message("table.range", page=self.page.name, cells=f"{first}:{last}")


def page_of(sheet: Sheet, file: str) -> Page:
    """The filled cells of a sheet, which is in the file of that name."""
    cells, positions = [EMPTY], [(0, 0)]
    for row, line in enumerate(sheet.rows):
        for column, cell in enumerate(line):
            if cell.text:
                cells.append(cell)
                positions.append((row, column))
    return Page(file, sheet.name, cells, np.array(positions, dtype=np.intp))


def labelled(cell: Cell) -> Cell:
    """The number that ends a text such as "max = 18,99", as a cell of its own."""
    found = _LABELLED.search(cell.text[-60:])
    return read_cell(found[1]) if found else EMPTY


def stretches(filled: NDArray[np.bool_]) -> list[tuple[int, int, int]]:
    """The line, the start and the stop of each unbroken run of True along the lines."""
    changes = np.diff(np.pad(filled, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    lines, starts = np.nonzero(changes > 0)
    return list(
        zip(lines.tolist(), starts.tolist(), np.nonzero(changes < 0)[1].tolist(), strict=True)
    )
