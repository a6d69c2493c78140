"""A table's cells beside the scheme's values, and the first of them that are wrong."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from grader.languages.tables.candidate import ROUND_OFF, Candidate
from grader.languages.tables.page import BLANK
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.schemes.scheme import Place
from reports.blocks import Cell, Table

#: The evidence lists this many wrong cells.
CELLS_SHOWN = 8
#: A text in place of a number is quoted up to this length.
QUOTED = 30


@dataclass(frozen=True, eq=False)
class Cells:
    """What the judge found in a table, cell by cell."""

    table: Candidate
    #: The solution of the accepted scheme that is nearest to the table.
    expected: Array
    #: Which values the judge does not take for the scheme's.
    refused: NDArray[np.bool_]

    @cached_property
    def wrong(self) -> NDArray[np.bool_]:
        """Which cells differ from the scheme's beyond their digits, or hold no number."""
        return np.asarray(
            self.refused & (self.errors > self.tolerance) | np.isnan(self.table.values)
        )

    @cached_property
    def errors(self) -> Array:
        """Infinite where a cell holds no number."""
        errors = np.abs(self.table.values - self.expected)
        return np.nan_to_num(errors, nan=np.inf, posinf=np.inf)

    @cached_property
    def tolerance(self) -> Array:
        """What rounding alone may leave of an error."""
        return self.table.rounding + ROUND_OFF * self.table.scale

    @property
    def unfinished(self) -> bool:
        """All that is wrong is that the last layers are not there."""
        absent = np.isnan(self.table.values) & (self.table.region.places == BLANK)
        computed = np.flatnonzero(~absent[:, 1:-1].all(axis=1))
        absent[: computed.max(initial=0) + 1] = False
        return bool(absent.any() and (self.wrong == absent).all())

    @property
    def has_other_data(self) -> bool:
        """Most of the initial layer is wrong, and most of each end, all of which are given."""
        given, wrong = ~np.isnan(self.table.given), self.wrong
        lines = (np.s_[0, 1:-1], np.s_[1:, 0], np.s_[1:, -1])
        return len(wrong) > 1 and all((given & wrong)[line].mean() > 1 / 2 for line in lines)

    @property
    def first_place(self) -> Place:
        """The part of the grid that holds the first wrong cell."""
        (layer, node), size = self._in_order()[0], self.table.size
        if size.nt and layer == 0:
            return "initial"
        ends: dict[int, Place] = {0: "left", size.nx: "right"}
        return ends.get(node, "interior")

    def first_wrong(self) -> Message:
        """The address of the first wrong cell, and both values."""
        (layer, node), region = self._in_order()[0], self.table.region
        place, page = int(region.places[layer, node]), region.page
        point, cell = self._point(layer, node), page.cells[place]
        if place == BLANK:
            return message("table.missing_cell", page=page.name, point=point)
        expected = self._shown(float(self.expected[layer, node]), layer, node)
        where = {"page": page.name, "cell": page.address(place), "point": point}
        if cell.number is None:
            key = "table.printed_not_a_number" if page.lines else "table.not_a_number"
            return message(key, **where, seen=cell.text[:QUOTED], expected=expected)
        return message(
            "table.wrong_printed_value" if page.lines else "table.wrong_cell",
            **where,
            seen=self._shown(cell.number, layer, node),
            expected=expected,
            count=int(self.wrong.sum()),
            total=self.wrong.size,
        )

    def evidence(self) -> Table:
        """The first few wrong cells."""
        region, grid = self.table.region, self.table.grid
        rows: list[list[Cell]] = []
        for layer, node in self._in_order():
            place, expected = int(region.places[layer, node]), float(self.expected[layer, node])
            cell = region.page.cells[place]
            address = None if place == BLANK else region.page.address(place)
            point = (
                [float(grid.x[node]), float(grid.t[layer])] if grid.nt else [float(grid.x[node])]
            )
            seen = cell.number if cell.number is not None else cell.text[:QUOTED] or None
            rows.append([address, *point, seen, expected if np.isfinite(expected) else None])
        axes = ["x", "t"] if grid.nt else ["x"]
        header: list[Cell] = [message("table.cell"), *axes]
        header += [message("table.yours"), message("table.expected")]
        return Table(title=message("table.wrong_cells"), header=header, rows=rows, digits=8)

    def _in_order(self) -> list[tuple[int, int]]:
        """Layer by layer. Given values come first: they spoil the rest of their layer."""
        layers, nodes = np.nonzero(self.wrong)
        computed = np.isnan(self.table.given[layers, nodes])
        order = np.lexsort((nodes, computed, layers))[:CELLS_SHOWN]
        return list(zip(layers[order].tolist(), nodes[order].tolist(), strict=True))

    def _point(self, layer: int, node: int) -> Message:
        grid = self.table.grid
        if not grid.nt:
            return message("table.node", x=float(grid.x[node]))
        return message("table.point", x=float(grid.x[node]), t=float(grid.t[layer]))

    def _shown(self, value: float, layer: int, node: int) -> float:
        """The value, to enough digits for the seen and the expected one to differ."""
        expected, error = abs(self.expected[layer, node]), self.errors[layer, node]
        common_digits = np.log10(expected / error) if 0 < error < expected < np.inf else 0
        return float(f"{value:.{max(6, int(common_digits) + 3)}g}")
