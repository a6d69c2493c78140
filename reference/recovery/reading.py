"""Which rows a program's grids satisfy, and the nearest scheme that the task accepts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from reference.recovery.fit import Fit, fit
from reference.recovery.observation import Observation
from reference.recovery.task import Task
from reference.recovery.usual import Candidate
from reference.recovery.windows import SAMPLED, Windows
from reference.schemes.scheme import Row, Scheme, Slot

#: Usual rows that a fit starts from: this many of the likeliest, and as many of the nearest: the
#: three closures that courses teach. It bounds the search only: a row that is missed goes unsaid.
BASES = 3


@dataclass(frozen=True, eq=False)
class Reading:
    """The rows behind some complete observations. Each question is answered when first asked.

    Rows are read from a sample of the values. Before a report states one, `replay` confirms it.
    """

    task: Task
    observations: Sequence[Observation]
    _fits: dict[Slot, Fit | None] = field(default_factory=dict)

    @cached_property
    def windows(self) -> dict[Slot, Windows]:
        """The sampled values, by slot. A single grid is sampled more densely."""
        count = SAMPLED if len(self.observations) > 1 else 3 * SAMPLED
        return {slot: Windows(slot, self.observations, count) for slot in self.task.slots}

    @cached_property
    def known(self) -> dict[Slot, Candidate]:
        """The usual rows that hold. One of a set, such as an interface's pair, needs the others."""
        if not self.observations:
            return {}
        found = {slot: each for slot in self.task.slots if (each := self._holding(slot))}
        rows = {candidate.row for candidate in found.values()}
        return {slot: each for slot, each in found.items() if rows.issuperset(each.together)}

    def accepted(self, slot: Slot) -> bool:
        """Whether a usual row that the task accepts holds at a slot."""
        return slot in self.known and self.task.accepts(self.known[slot])

    def nearest(self, slot: Slot) -> list[Candidate]:
        """The usual rows of a slot, from the one with the smallest residual."""
        if not self.observations:
            return list(self.task.usual.candidates(slot))
        return [candidate for _, candidate in sorted(self._misfits(slot), key=lambda p: p[0])]

    @cached_property
    def baseline(self) -> Scheme:
        """The program's own rows where they are accepted, and elsewhere the nearest that are."""
        chosen: dict[Slot, Row] = {}
        for slot in self.task.slots:
            if slot in chosen:
                continue
            options = [self.known[slot]] if self.accepted(slot) else self.nearest(slot)
            if accepted := next(filter(self.task.accepts, options), None):
                chosen |= {row.slot: row for row in accepted.together}
        return self.task.best.with_rows(*chosen.values())

    def fitted(self, slot: Slot) -> Fit | None:
        """The formula of a row that is not listed, if one can be found."""
        if slot not in self._fits and slot not in self.known and self.observations:
            depth = self.task.best.row(slot).three_layer
            likely = [c for c in self.task.usual.candidates(slot) if c.other_method is None]
            nearest = [c for c in self.nearest(slot) if c.row.three_layer <= depth]
            bases = {c.row: c for c in (*likely[:BASES], *nearest[:BASES])}
            self._fits[slot] = fit(self.windows[slot], list(bases.values()))
        return self._fits.get(slot)

    def row(self, slot: Slot) -> Row | None:
        """The row that the sampled values satisfy, where it could be found."""
        if slot in self.known:
            return self.known[slot].row
        found = self.fitted(slot)
        return found.row if found else None

    def _holding(self, slot: Slot) -> Candidate | None:
        """The first usual row that holds, and an accepted one if any does."""
        first = None
        for misfit, candidate in self._misfits(slot):
            if misfit <= 1 and self.task.accepts(candidate):
                return candidate
            if misfit <= 1 and first is None:
                first = candidate
        return first

    def _misfits(self, slot: Slot) -> Iterator[tuple[float, Candidate]]:
        rows: set[Row] = set()
        for candidate in self.task.usual.candidates(slot):
            if candidate.row not in rows:
                rows.add(candidate.row)
                yield self.windows[slot].misfit(candidate.row.expression), candidate
