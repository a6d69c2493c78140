"""Which rows a program's grids satisfy, and the nearest scheme that the task accepts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from reference.problems.problem import Problem
from reference.recovery.catalogue import Candidate, candidates
from reference.recovery.fit import SLACK, Fit, fit
from reference.recovery.observation import Observation
from reference.recovery.windows import Windows
from reference.schemes.scheme import PLACE_OF, Orders, Row, Scheme, Slot
from reference.schemes.weighted import Weighted
from reference.theory.truncation import row_truncation, scheme_truncation

#: Known rows that a fit starts from: this many of the likeliest, and as many of the nearest.
BASES = 3


@dataclass(frozen=True)
class Task:
    """The assigned scheme: a weight, and the orders that any discretisation of it must reach."""

    problem: Problem
    weight: sp.Expr
    required: Orders

    @cached_property
    def best(self) -> Scheme:
        """A scheme of this weight that is second order in h."""
        return Weighted(self.problem, self.weight).scheme()

    @property
    def slots(self) -> list[Slot]:
        return [row.slot for row in self.best.rows]

    def candidates(self, slot: Slot) -> tuple[Candidate, ...]:
        return candidates(self.problem, self.weight, slot)

    def is_assigned(self, candidate: Candidate) -> bool:
        """The row is of the assigned scheme. An end may be weighted as it likes."""
        if PLACE_OF[candidate.row.slot] != "interior":
            return True
        return candidate.family.weight == self.weight and not candidate.row.three_layer

    def accepts(self, candidate: Candidate) -> bool:
        row = candidate.row
        if not self.is_assigned(candidate):
            return False
        if PLACE_OF[row.slot] == "interface":
            whole = candidate.family.scheme(interface=row.name)
            return scheme_truncation(whole).of("interface").orders.reach(self.required)
        if row.name == "dirichlet":  # a given value leaves nothing to approximate
            return row == self.best.row(row.slot)
        error = row_truncation(self.problem, row)
        return error.orders.reach(self.required) or not error.derived


@dataclass(frozen=True, eq=False)
class Reading:
    """The rows behind some complete observations. Each question is answered when first asked."""

    task: Task
    observations: Sequence[Observation]
    _fits: dict[Slot, Fit | None] = field(default_factory=dict)

    @cached_property
    def windows(self) -> dict[Slot, Windows]:
        seen = [(observation, observation.grid) for observation in self.observations]
        return {slot: Windows(slot, seen) for slot in self.task.slots}

    def _misfits(self, slot: Slot) -> Iterator[tuple[float, Candidate]]:
        rows: set[Row] = set()
        for candidate in self.task.candidates(slot):
            if candidate.row not in rows:
                rows.add(candidate.row)
                yield self.windows[slot].misfit(candidate.row.expression), candidate

    @cached_property
    def known(self) -> dict[Slot, Candidate]:
        """The catalogue's rows that hold. Where several do, an accepted one is preferred."""
        known: dict[Slot, Candidate] = {}
        for slot in self.task.slots if self.observations else ():
            for misfit, candidate in self._misfits(slot):
                if misfit <= 1 and (slot not in known or self.task.accepts(candidate)):
                    known[slot] = candidate
                    if self.task.accepts(candidate):
                        break
        pair = {known[slot].row.name if slot in known else None for slot in ("before", "after")}
        if len(pair) > 1:
            return {slot: row for slot, row in known.items() if PLACE_OF[slot] != "interface"}
        return known

    def nearest(self, slot: Slot) -> list[Candidate]:
        if not self.observations:
            return list(self.task.candidates(slot))
        return [candidate for _, candidate in sorted(self._misfits(slot), key=lambda p: p[0])]

    def accepted(self, slot: Slot) -> bool:
        return slot in self.known and self.task.accepts(self.known[slot])

    @cached_property
    def baseline(self) -> Scheme:
        """The program's own rows where they are accepted, and elsewhere the nearest that are."""
        chosen: dict[Slot, Row] = {}
        for slot in self.task.slots:
            if self.accepted(slot):
                chosen[slot] = self.known[slot].row
                continue
            rows = (c.row for c in self.nearest(slot) if self.task.accepts(c))
            if slot == "after":
                rows = (row for row in rows if row.name == chosen["before"].name)
            chosen[slot] = next(rows, self.task.best.row(slot))
        return self.task.best.with_rows(*chosen.values())

    def fitted(self, slot: Slot) -> Fit | None:
        """The formula of a row that the catalogue lacks, if one can be found."""
        if slot not in self._fits and slot not in self.known and self.observations:
            likely = [c for c in self.task.candidates(slot) if self.task.is_assigned(c)][:BASES]
            nearest = [c for c in self.nearest(slot) if not c.row.three_layer][:BASES]
            bases = {c.row: c for c in (*likely, *nearest)}.values()
            misfit = self.windows[slot].misfit
            holding = [c.row for c in bases if misfit(c.row.expression) <= SLACK]
            found = Fit(holding[0], holding[0], ()) if holding else None
            self._fits[slot] = found or fit(self.windows[slot], list(bases))
        return self._fits.get(slot)

    def row(self, slot: Slot) -> Row | None:
        """The row that the program satisfies, where it could be found."""
        if slot in self.known:
            return self.known[slot].row
        found = self.fitted(slot)
        return found.row if found else None
