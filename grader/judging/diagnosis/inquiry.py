"""What the runs of one function say about its scheme, worked out when first asked."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grader.judging.trials.plan import Evidence
from grader.judging.trials.trial import Trial
from reference.recovery.deviation import Deviation
from reference.recovery.forward import nearest_scheme
from reference.recovery.observation import Observation
from reference.recovery.reading import Reading, Task
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Scheme


@dataclass(frozen=True, eq=False)
class Inquiry:
    evidence: Evidence
    #: The variant, with or without its probes.
    cases: Sequence[Case]
    _deviations: dict[tuple[Observation, Scheme], Deviation] = field(default_factory=dict)

    @property
    def trial(self) -> Trial:
        return self.evidence.trial

    @cached_property
    def task(self) -> Task:
        part, form = self.trial.part, self.trial.own.form
        return Task(form, part.family(form).weight, part.order)

    @cached_property
    def observations(self) -> list[Observation]:
        return [seen for case in self.cases for seen in self.evidence.observations[case]]

    @cached_property
    def reading(self) -> Reading:
        whole = self.observations if self.evidence.complete else self.evidence.seeds
        return Reading(self.task, [seen for seen in whole if seen.case in self.cases])

    def deviation(self, observation: Observation, scheme: Scheme | None = None) -> Deviation:
        """From the scheme given, or else from the baseline."""
        key = (observation, scheme or self.baseline)
        if key not in self._deviations:
            self._deviations[key] = Deviation(*key)
        return self._deviations[key]

    @cached_property
    def worst(self) -> Deviation:
        """The largest deviation from the baseline."""
        return max(map(self.deviation, self.observations), key=lambda deviation: deviation.size)

    def reproduces(self, scheme: Scheme) -> bool:
        """The scheme gives every value that was returned, to round-off."""
        return all(self.deviation(seen, scheme).exact for seen in self.observations)

    @cached_property
    def rows_trusted(self) -> bool:
        """The rows that were read hold beyond the grids they were read from.

        One step may not speak for many: Crank-Nicolson is often started with implicit steps.
        """
        if self.evidence.complete:
            return True
        known = self.reading.known
        read = self.task.best.with_rows(*(candidate.row for candidate in known.values()))
        two_layer = not any(row.three_layer for row in read.rows)
        return len(known) == len(self.task.slots) and two_layer and self.reproduces(read)

    @cached_property
    def baseline(self) -> Scheme:
        """The accepted scheme nearest to the program's."""
        if self.rows_trusted:
            return self.reading.baseline
        partial = [seen for seen in self.observations if not seen.complete]
        return nearest_scheme(self.task, self.reading.baseline, partial)

    @cached_property
    def course(self) -> Scheme:
        """The scheme as the course states it."""
        return self.trial.part.scheme(self.task.problem)

    @cached_property
    def reference(self) -> Scheme:
        """What the report sets the program beside: the course's scheme, with the program's ends."""
        if self.exact:
            return self.baseline
        known = self.reading.known if self.reading.accepted("interior") else {}
        return self.course.with_rows(*(c.row for c in known.values() if self.task.accepts(c)))

    @cached_property
    def exact(self) -> bool:
        """The program is an accepted scheme, to round-off."""
        return self.reproduces(self.baseline) and not self.evidence.overflow

    @cached_property
    def blow_up(self) -> Size | None:
        """A grid on which the values blew up, though the assigned scheme is stable there."""
        huge = (seen.size for seen in self.observations if self.deviation(seen).huge)
        return self.evidence.overflow or next(huge, None)

    @cached_property
    def on_variant(self) -> "Inquiry":
        """The same inquiry, without the probes."""
        if len(self.cases) == 1:
            return self
        return Inquiry(self.evidence, self.cases[:1], self._deviations)
