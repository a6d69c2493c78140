"""The scheme that a part assigns, and which rows count as a discretisation of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from reference.problems.problem import Problem
from reference.recovery.usual import Candidate, UsualRows
from reference.schemes.scheme import PLACE_OF, Orders, Place, Row, Scheme, Slot
from reference.theory.truncation import RowTruncation, interface_truncation, row_truncation


@dataclass(frozen=True)
class Task:
    """A method, and the orders that any discretisation of it must reach."""

    usual: UsualRows
    required: Orders

    @property
    def problem(self) -> Problem:
        """The form that the rows are written on."""
        return self.usual.problem

    @cached_property
    def best(self) -> Scheme:
        """The method with the rows of the highest usual order."""
        return self.usual.best

    @property
    def slots(self) -> list[Slot]:
        """Those that the scheme has, the interior first."""
        return [row.slot for row in self.best.rows]

    def slots_at(self, place: Place) -> list[Slot]:
        """The slots whose rows serve a place."""
        return [slot for slot in self.slots if PLACE_OF[slot] == place]

    def truncation(self, rows: Sequence[Row]) -> RowTruncation:
        """The truncation error of one row, or of an interface's pair."""
        if len(rows) == 2:
            return interface_truncation(self.problem, *rows)
        return row_truncation(self.problem, rows[0])

    def gives_value(self, slot: Slot) -> bool:
        """Whether the slot is an end at which the problem gives u itself."""
        ends = (side for side in self.problem.sides if side == slot)
        return any(self.problem.end(side).kind == "dirichlet" for side in ends)

    def accepts(self, candidate: Candidate) -> bool:
        """Whether a row belongs to the method and reaches the orders. Its name has no say."""
        row = candidate.row
        if candidate.other_method is not None:
            return False
        if self.gives_value(row.slot):  # a given value leaves nothing to approximate
            return row == self.best.row(row.slot)
        error = self.truncation(candidate.together)
        return error.orders.reach(self.required) or not error.derived
