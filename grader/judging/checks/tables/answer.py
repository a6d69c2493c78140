"""A stationary table as the answer: its values at the report's points, beside the true ones."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from grader.judging.checks.accuracy import at_points
from grader.judging.diagnosis.observed import true_values
from grader.judging.verdict import Verdict
from grader.languages.tables.candidate import ROUND_OFF
from grader.languages.tables.solver import Table
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY
from reference.schemes.case import Size, solution
from reports.blocks import Cell
from reports.blocks import Table as Evidence

#: A run that was stopped too early is compared with the scheme on grids this many times finer than
#: the report's, and is like one if this share of its error is left over.
REFINEMENTS, LEFT_OVER = (2, 4, 5, 8, 10, 16), 0.25


@dataclass(frozen=True, eq=False)
class Answer:
    """What a table gives at the report's points."""

    table: Table
    seen: Observation
    #: The accuracy asked, relative to max |u|.
    accuracy: float

    @cached_property
    def _true(self) -> Array:
        true = true_values(self.seen.case, Size(self.seen.case.reported_intervals))
        assert true is not None, "accuracy is skipped where there is no true solution"
        return np.asarray(true[0])

    @cached_property
    def _errors(self) -> Array:
        return at_points(self.seen) - self._true

    def with_points(self, judged: Verdict, *, scheme_is_right: bool) -> Verdict:
        """The judge's verdict on `accuracy`, with the values and the cell that is furthest off."""
        candidate, span = self.table.candidate, self.table.place
        gaps = candidate.grid.x[np.isnan(candidate.values[0])]
        if len(gaps):
            reason = message("table.no_value", span=span, x=float(gaps[0]))
            return Verdict("fail", (reason,), fault=message("table.fault_values"))
        judged = replace(judged, evidence=(self._evidence(),))
        # Values that are all round and all right, such as u = 1, have lost only their zeros.
        if judged.status == "pass" or self._error <= ROUND_OFF:
            said = message("table.within", span=span, accuracy=self.accuracy)
            return Verdict("pass", (said,), evidence=judged.evidence)
        if judged.status == "review" and self._error <= self.accuracy + self.seen.rounding / 2:
            return judged
        if scheme_is_right:  # a table, unlike a program, cannot be run on a finer grid
            said = message(
                "table.too_coarse", span=span, nx=candidate.size.nx, accuracy=self.accuracy
            )
        else:
            said = message("table.beyond", span=span, error=self._error, accuracy=self.accuracy)
        fault = message("table.fault_accuracy")
        return replace(judged, status="fail", reasons=(said, self._worst_point()), fault=fault)

    def plainly_wrong(self) -> Verdict | None:
        """It is far from the accuracy asked, and no run of the scheme that was stopped early."""
        if self._error <= CLEARLY * (self.accuracy + self.seen.rounding) or self._is_early_run():
            return None
        span, fault = self.table.place, message("table.fault_values")
        reason = message("table.answer_wrong", span=span, error=self._error, accuracy=self.accuracy)
        return Verdict("fail", (reason,), fault=fault)

    @property
    def _error(self) -> float:
        return float(np.abs(self._errors).max() / (np.abs(self._true).max() or 1))

    def _is_early_run(self) -> bool:
        """Its error is a multiple, below 2, of the scheme's own on some coarse grid."""
        case = self.seen.case
        for times in REFINEMENTS:
            grid = case.grid(Size(times * case.reported_intervals))
            own = solution(self.table.scheme, grid)[0, ::times] - self._true
            factor = np.clip(own @ self._errors / (own @ own or 1), 0, 2)
            if np.abs(self._errors - factor * own).max() <= LEFT_OVER * np.abs(self._errors).max():
                return True
        return False

    @property
    def _x(self) -> Array:
        return self.seen.case.grid(Size(len(self._true) - 1)).x

    def _worst_point(self) -> Message:
        point, region = int(np.abs(self._errors).argmax()), self.table.candidate.region
        node = round(point * self.seen.size.nx / (len(self._true) - 1))
        return message(
            "table.worst_point",
            x=float(self._x[point]),
            cell=region.page.address(int(region.places[0, node])),
            seen=float(self._true[point] + self._errors[point]),
            true=float(self._true[point]),
        )

    def _evidence(self) -> Evidence:
        columns = (self._x, self._true + self._errors, self._true, self._errors)
        rows: list[list[Cell]] = [list(map(float, row)) for row in zip(*columns, strict=True)]
        header: list[Cell] = ["x"]
        header += [message(f"table.{key}") for key in ("yours", "true", "difference")]
        return Evidence(title=self.table.place, header=header, rows=rows, digits=7)
