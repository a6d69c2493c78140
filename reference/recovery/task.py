"""The scheme that a part assigns, and which rows count as a discretisation of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from reference.problems.problem import Problem
from reference.recovery.usual import Candidate, UsualRows
from reference.schemes.scheme import PLACE_OF, Orders, Place, Row, Scheme, Slot
from reference.theory.truncation import (
    RowTruncation,
    interface_truncation,
    row_truncation,
    start_truncation,
)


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
        return self.reached_by(error) or not error.derived

    def reached_by(self, error: RowTruncation) -> bool:
        """Whether a truncation error is within the orders.

        If the method's own has a term such as h^2/tau, it is taken along tau ~ h^pace.
        """
        if error.orders.reach(self.required):
            return True
        if error.consistency != "conditional":
            return False
        own = self.truncation([self.best.row("interior")])
        return not own.consistent and error.order_along(self.problem.pace) >= self.required.space

    def with_accepted_starts(self, scheme: Scheme) -> list[Scheme]:
        """A three-layer scheme with each usual start that keeps the orders."""
        started = (replace(scheme, start=start) for start in self.usual.starts(scheme))
        return [
            each
            for each in started
            if self.reached_by(start_truncation(self.problem, each.first_step.row("interior")))
        ]
