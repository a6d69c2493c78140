"""Find which of a program's numbers govern which of its arrays, by turning each in turn."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.languages.discovery.evidence import Run
from grader.languages.discovery.experiments import Experiments, Settings, Start
from grader.languages.discovery.knobs import (
    FEWEST_INTERVALS,
    Knob,
    derived_knobs,
    may_set_grid,
    written_knobs,
)
from grader.languages.discovery.resting import Resting, finished
from grader.languages.discovery.task import Task

#: A lab has about ten numbers that could be its grid's; the likeliest this many are turned.
_MOST_KNOBS = 24
_LIKELIEST_FIRST = ("count", "step", "end", "ratio", None)
#: Of a costly program, only as many are turned as fit in these passes of loops, but at least a few.
_SURVEY_PASSES, _FEWEST_KNOBS = 3_000_000, 6
#: Steps that differ by less than this share are equal but for round-off.
_EVEN = 1e-8


@dataclass(frozen=True, eq=False)
class Effect:
    """A knob turned from its resting value, and the run that came of it."""

    knob: Knob
    before: float
    after: float
    base: Run
    run: Run

    def changes(self, key: tuple[str, str]) -> bool:
        """Whether an array came out otherwise, or not at all."""
        old, new = self.base.values(key), self.run.values(key)
        return old is None or new is None or old.tobytes() != new.tobytes()

    @cached_property
    def extents(self) -> set[tuple[int, int]]:
        """The lengths of the arrays and loops, before and after."""
        trips = self.run.seen.trips
        pairs = {(old, trips.get(loop, old)) for loop, old in self.base.seen.trips.items()}
        for key, old in self.base.sightings.items():
            if new := self.run.sightings.get(key):
                pairs.update(zip(old.shape, new.shape, strict=False))
        return pairs

    @cached_property
    def responses(self) -> list[tuple[int, str, float]]:
        """For each other site that it changed: the reading's number, the site and the factor."""
        turned = {site.key for site in self.knob.sites}
        after = {(r.site, r.at): r.value for r in reversed(self.run.seen.readings)}
        found = []
        for number, reading in enumerate(self.base.seen.readings):
            new = after.get((reading.site, reading.at))
            is_knob = reading.site in turned or new == self.after
            if reading.value and new and new != reading.value and not is_knob:
                found.append((number, reading.site, new / reading.value))
        return found

    @cached_property
    def spacings(self) -> list[tuple[int, float]]:
        """For each array of equally spaced numbers: its moment, and the factor of its spacing."""
        found = []
        for key, sighting in self.base.sightings.items():
            old, new = self.base.values(key), self.run.values(key)
            if old is None or new is None or not old.ndim == new.ndim == 1 or not old[1] > old[0]:
                continue
            if np.ptp(np.diff(old)) <= _EVEN * (old[1] - old[0]):
                found.append((sighting.moment, float((new[1] - new[0]) / (old[1] - old[0]))))
        return found


@dataclass(frozen=True, eq=False)
class Survey:
    """A start, run with its knobs at rest, and the effect of each."""

    start: Start
    resting: Settings
    base: Run
    effects: tuple[Effect, ...]


def survey(experiments: Experiments, resting: Resting, *, deep: bool, whole: bool) -> Survey:
    """With `deep`, values that the program computes or passes on are turned too.

    Unless `whole`, each run ends after the statement that makes the last promising array.
    """
    task, start = experiments.task, resting.start
    if not whole:
        start = start.ending_after(resting.last_new)
    base = experiments.run(start.recipe(resting.settings))
    reached = {reading.site for reading in base.seen.readings} | {b.key for b in start.blanks}
    knobs = [
        knob
        for knob in written_knobs(experiments, start)
        if may_set_grid(knob, task, deep=deep) and any(site.key in reached for site in knob.sites)
    ]
    knobs += derived_knobs(experiments, base) if deep else []
    knobs.sort(key=lambda knob: _LIKELIEST_FIRST.index(knob.role))
    affordable = max(_SURVEY_PASSES // (base.seen.steps or 1), _FEWEST_KNOBS)
    effects = []
    for knob in knobs[: min(affordable, _MOST_KNOBS)] if base.sightings else ():
        before = float(resting.settings.get(knob.sites[0].key, knob.value))
        tried: list[Effect] = []
        for after in _other_values(knob, before, task):
            run = experiments.run(start.recipe({**resting.settings, **knob.set_to(after)}))
            tried.append(Effect(knob, before, after, base, run))
            if len(run.errors) <= len(base.errors) and finished(run) >= finished(base):
                break
        effects.append(max(tried, key=lambda effect: finished(effect.run)))
    return Survey(start, resting.settings, base, tuple(effects))


def _other_values(knob: Knob, value: float, task: Task) -> list[float]:
    """What to turn a knob to, the value least likely to make a scheme unstable first."""
    space = task.axes[0]
    if knob.role == "step" and knob.axis != "t":
        intervals = round(space.length / value)
        counts = [intervals + space.change, max(intervals - space.change, FEWEST_INTERVALS)]
        return [space.length / count for count in counts]
    counts_something = knob.whole and value >= FEWEST_INTERVALS and value == round(value)
    if not counts_something or knob.role in ("step", "ratio"):
        return [value / 2]
    count = round(value)
    if knob.role == "end":
        return [count // 2]
    fewer = [count - space.change] if count - space.change >= FEWEST_INTERVALS else []
    return [count + space.change, *fewer]
