"""Which row a program solves in the interior and on each side, or how fast it approaches one."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from grader.judging.plane import plan
from grader.judging.plane.evidence import Evidence
from reference.families import Method
from reference.problems.problem import ALL_SIDES, Side
from reference.recovery.plane.run import Residual, Run, residual
from reference.schemes.case import Case
from reference.schemes.grid import Grid
from reference.schemes.scheme import Row, Scheme, Slot
from reference.theory.truncation import row_truncation

#: Orders are whole numbers, so a measured one counts as the nearest.
HALFWAY = 0.5
#: A measured order this near to halfway is measured again, on a finer grid.
DOUBTFUL = 0.3


@dataclass(frozen=True)
class Form:
    """A usual way to write a scheme, and the method that it is a form of."""

    method: Method
    scheme: Scheme


@dataclass(frozen=True)
class Reading:
    """What was found of the row at one slot."""

    slot: Slot
    #: The usual forms whose row holds on every run. For the interior, the first alone.
    forms: tuple[Form, ...] = ()
    #: Where there is none: the case that showed it, and the largest miss of the assigned row.
    case: Case | None = None
    miss: Residual | None = None
    #: The order in h at which that miss falls; None if the runs cannot show it.
    order: float | None = None


class Reader:
    """Reads the rows back from the evidence."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence, self.trial = evidence, evidence.trial

    @cached_property
    def interior(self) -> Reading:
        """The interior row. The assigned method's forms that reach its orders are tried first."""
        trial = self.trial
        forms = trial.variant.family.usual_schemes(trial.own.form, trial.part.method)
        return self._read("interior", (Form(*each) for each in forms), enough=1)

    @cached_property
    def sides(self) -> dict[Side, Reading]:
        """The row of each side: every closure that holds, the most accurate first."""
        return {side: self._read(side, self.closures, len(self.closures)) for side in ALL_SIDES}

    @cached_property
    def closures(self) -> list[Form]:
        """The assigned scheme with each closure, the most accurate first."""
        return [Form(self.trial.part.method, scheme) for scheme in self.trial.closures]

    @property
    def readings(self) -> list[Reading]:
        """The interior's, then each side's."""
        return [self.interior, *self.sides.values()]

    def schemes(self, inside: Scheme | None = None) -> Iterator[Scheme]:
        """Each scheme that the readings allow. The assigned row stands in for an unknown one.

        With `inside`, the interior is taken from that scheme instead.
        """
        inside = inside or (self.interior.forms or self.closures)[0].scheme
        choices = [
            {form.scheme.row(side): form.scheme for form in reading.forms or self.closures[:1]}
            for side, reading in self.sides.items()
        ]
        for chosen in product(*(choice.values() for choice in choices)):
            yield _with_sides(inside, dict(zip(ALL_SIDES, chosen, strict=True)))

    def left_of(self, run: Run, row: Row, grid: Grid | None = None) -> Residual:
        """What a run leaves of a row.

        Beside a side a split scheme's row depends on the half layer's values there, and a first
        step on those of the initial layer. Programs choose both freely, so those nodes are left.
        """
        for side in ALL_SIDES:
            if row.slot == side:
                return residual(run, row, run.grid.line(side), grid)
        depth = 2 if self.trial.assigned.stages or run.last_only else 1
        known = run.with_initial() if "t" not in self.trial.free else run
        return residual(known, row, run.inner(depth), grid)

    def holds(self, row: Row, case: Case) -> bool:
        """Whether every run on the case meets the row."""
        return all(self.left_of(run, row).holds for run in self.evidence.runs[case])

    def required_order(self, slot: Slot) -> float:
        """The order at which an unknown row must approach the assigned one."""
        if slot != "interior":
            return self.trial.part.order.space
        return row_truncation(self.trial.own.form, self.trial.assigned.row(slot)).orders.space

    def _read(self, slot: Slot, forms: Iterable[Form], enough: int) -> Reading:
        """Forms that hold on the variant alone are kept, to name the probe on which they fail."""
        cases, found, partial = list(self.evidence.runs), [], []
        for form in forms:
            if self.holds(form.scheme.row(slot), cases[0]):
                partial.append(form)
                found += [form] * all(self.holds(form.scheme.row(slot), c) for c in cases[1:])
            if len(found) == enough:
                break
        if found or (partial and not self.is_assigned(partial[0])):
            return Reading(slot, tuple(found or partial[:1]))
        row = (partial or self.closures)[0].scheme.row(slot)
        readings = [self._measured(row, case) for case in cases if not self.holds(row, case)]
        low = (
            r for r in readings if r.order is None or r.order < self.required_order(slot) - HALFWAY
        )
        return next(low, readings[0])

    def is_assigned(self, form: Form) -> bool:
        """Whether it is a form of the part's own method."""
        return replace(form.method, closure=self.trial.part.closure) == self.trial.part.method

    def _measured(self, row: Row, case: Case) -> Reading:
        misses = (self.left_of(run, row) for run in self.evidence.runs[case])
        miss = next(each for each in misses if not each.holds)
        if row.name == "dirichlet":  # a given value leaves no choice
            return Reading(row.slot, case=case, miss=miss, order=0)
        first, *_, last = plan.levels(self.trial)
        order = self._order(row, case, first, last)
        if order is not None and abs(order - self.required_order(row.slot) + HALFWAY) < DOUBTFUL:
            order = self._order(row, case, last / plan.FINER, last * plan.FINER) or order
        return Reading(row.slot, case=case, miss=miss, order=order)

    def _order(self, row: Row, case: Case, *multiples: float) -> float | None:
        """How fast the residual falls from one level to another."""
        coarse, fine = (self.evidence.at_level(case, multiple) for multiple in multiples)
        if not coarse or not fine or self.trial.free:
            return None
        before, after = (self.left_of(run, row) for run in (coarse, fine))
        if not after.known:
            return None
        if before.holds:  # so it misses on other grids alone, which no other scheme would
            return 0.0
        ratio = self._size(before, case) / max(self._size(after, case), np.finfo(float).tiny)
        return math.log(ratio or np.finfo(float).tiny) / math.log(fine.grid.nx / coarse.grid.nx)

    def _size(self, left: Residual, case: Case) -> float:
        """The largest residual; on a probe, whose data disagree at corners, late and midway."""
        sizes = np.nan_to_num(np.abs(left.values))
        if case is not self.trial.own:
            grid = left.run.grid
            rows, columns = np.divmod(left.nodes, grid.nx + 1)
            offsets = np.abs([columns / grid.nx - 0.5, rows / grid.ny - 0.5])
            offsets = np.where(offsets == offsets.min(axis=1, keepdims=True), 0, offsets)
            sizes = sizes[len(sizes) // 2 :, offsets.max(axis=0) == 0]
        return float(sizes.max())


def _with_sides(scheme: Scheme, sources: dict[Side, Scheme]) -> Scheme:
    """The scheme with the rows of each side, in its stages too, taken from another."""

    def rows(own: tuple[Row, ...], of_each: Iterable[tuple[Row, ...]]) -> tuple[Row, ...]:
        taken = zip(sources, of_each, strict=True)
        return (own[0], *(row for side, each in taken for row in each if row.slot == side))

    others = list(sources.values())
    stages = (
        rows(stage, (each.stages[number] if each.stages else each.rows for each in others))
        for number, stage in enumerate(scheme.stages)
    )
    return Scheme(scheme.problem, rows(scheme.rows, (e.rows for e in others)), stages=tuple(stages))
