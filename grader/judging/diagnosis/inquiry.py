"""What the runs of one function say about its scheme, worked out when first asked."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from grader.judging.trials.miscounts import due_to_round_off
from grader.judging.trials.plan import Evidence, unseen_runs
from grader.judging.trials.trial import Trial
from reference.recovery import replay
from reference.recovery.deviation import Deviation, amplification, largest
from reference.recovery.nearest import nearest_scheme
from reference.recovery.observation import Observation
from reference.recovery.reading import Reading
from reference.recovery.task import Task
from reference.recovery.tolerances import CLEARLY
from reference.recovery.windows import Windows
from reference.schemes.case import Case, Size, solution
from reference.schemes.scheme import Scheme


@dataclass(frozen=True, eq=False)
class Inquiry:
    """The questions that the checks ask of a function's runs."""

    evidence: Evidence
    #: The variant, with or without its probes.
    cases: Sequence[Case]
    _deviations: dict[tuple[Observation, Scheme], Deviation] = field(default_factory=dict)

    @property
    def trial(self) -> Trial:
        """The function, ready for further runs."""
        return self.evidence.trial

    @cached_property
    def task(self) -> Task:
        """What the part assigns, with the program's own choice of any open parameter."""
        task = self.trial.task
        if not self.evidence.complete:
            return task
        return replace(task, usual=task.usual.adapted(Windows("interior", self.observations)))

    @cached_property
    def observations(self) -> list[Observation]:
        """The runs that gave a grid, those on the variant first."""
        return [seen for case in self.cases for seen in self.evidence.observations[case]]

    @cached_property
    def reading(self) -> Reading:
        """The rows that samples of the values satisfy. None is stated until `confirms` agrees."""
        whole = self.observations if self.evidence.complete else self.evidence.seeds
        return Reading(self.task, [seen for seen in whole if seen.case in self.cases])

    @cached_property
    def unseen(self) -> list[Observation]:
        """Runs on grids that the reading did not see.

        A program that fixes its grid has no other, so all its values stand in, of which the
        reading saw a sample.
        """
        runs = [seen for case in self.cases for seen in unseen_runs(self.evidence, case)]
        return runs or self.observations

    def confirms(self, hypothesis: replay.Hypothesis) -> bool:
        """Whether a statement about the program may be printed: see `reference.recovery.replay`."""
        return replay.confirms(self.unseen, hypothesis, self.baseline)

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
    def baseline(self) -> Scheme:
        """The accepted scheme nearest to the program's."""
        if own := self.trial.own_steps:
            return own.scheme if own.task == self.task else self.task.best
        # Rows cannot be read from part of a grid, nor from a fine one with few digits.
        unread = [o for o in self.observations if not o.complete or o.half_units is not None]
        read = self._with_nearest_start(self.reading.baseline)
        if self.reproduces(read):
            return read
        if not unread:
            return self._unless_unstable(read)
        if self.reproduces(self.course):
            return self.course
        return self._unless_unstable(nearest_scheme(self.task, read, unread))

    def _unless_unstable(self, scheme: Scheme) -> Scheme:
        """Rows that are each accepted may together blow up. Such a scheme is no yardstick."""
        best = self.task.best
        for seen in self.evidence.observations[self.trial.own] if scheme != best else ():
            sizes = [largest(solution(each, seen.grid)) for each in (scheme, best)]
            if sizes[0] > CLEARLY * sizes[1]:
                return best.with_rows(scheme.row("interior"))
        return scheme

    def _with_nearest_start(self, scheme: Scheme) -> Scheme:
        """Of starts that the data cannot tell apart, the first and most accurate is taken."""
        started = self.task.with_accepted_starts(scheme)
        deviations = [self.deviation(self.observations[0], each) for each in started]
        nearest = min(deviations, key=lambda each: 0 if each.exact else each.size, default=None)
        return nearest.scheme if nearest else scheme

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
        huge = (seen.size for seen in self.observations if self.blew_up(seen))
        return next(huge, self.evidence.overflow)

    def blew_up(self, seen: Observation) -> bool:
        """Whether a run's deviation is huge, and more than the course's scheme makes of an error.

        A problem may have a growing mode, which long implicit steps amplify further.
        """
        deviation = self.deviation(seen)
        return deviation.huge and deviation.size > amplification(self.course, seen.grid)

    @cached_property
    def on_variant(self) -> "Inquiry":
        """The same inquiry, without the probes."""
        if len(self.cases) == 1:
            return self
        return Inquiry(self.evidence, self.cases[:1], self._deviations)


def open_inquiry(evidence: Evidence) -> Inquiry:
    """The inquiry into all runs, less any that only a miscount by round-off made wrong."""
    trial, inquiry = evidence.trial, Inquiry(evidence, list(evidence.observations))
    exact = {(seen.case, seen.size): inquiry.deviation(seen).exact for seen in inquiry.observations}
    good, bad = ([run for run in exact if exact[run] == wanted] for wanted in (True, False))
    prescribed = any(case is trial.own and trial.is_prescribed(size) for case, size in bad)
    if not bad or prescribed or trial.fixed_grid or len(due_to_round_off(bad, good)) < len(bad):
        return inquiry
    kept = {
        case: [seen for seen in runs if exact[case, seen.size]]
        for case, runs in evidence.observations.items()
    }
    if len({seen.size.nx for seen in kept[trial.own]}) < 2:
        return inquiry
    trial.disregarded.update(bad)
    miscounted = (*evidence.miscounted, *(size for _, size in bad))
    evidence = replace(evidence, observations=kept, miscounted=miscounted)
    return Inquiry(evidence, inquiry.cases, inquiry._deviations)
