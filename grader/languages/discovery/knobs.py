"""Find which of a program's numbers govern its arrays: make its grid small, then turn each one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from grader.languages.discovery.evidence import Run, Site, Subject
from grader.languages.discovery.experiments import Experiments, Settings, Start
from grader.languages.discovery.task import Axis, Task
from grader.languages.discovery.vocabulary import Role, grid_role
from variants.variant import Variant

#: A smaller whole number counts no grid.
_FEWEST_INTERVALS = 4
#: A lab has about ten numbers that could be its grid's; the likeliest this many are turned.
_MOST_KNOBS = 30
#: Of two counts that are equal and tell no axis, the one earlier here is taken for space.
_SPACE_FIRST = "inljmk"


@dataclass(frozen=True, eq=False)
class Knob:
    """A number that may set the grid: the sites that give one variable one value."""

    sites: tuple[Site, ...]
    #: Its value in the program as that is started, and whether it is an integer there.
    value: float
    whole: bool

    @property
    def role(self) -> Role | None:
        """What its name suggests that it is. A whole `k` is a count, and no conductivity."""
        role = grid_role(self.sites[0].name)[0]
        return None if role == "count" and not self.whole else role

    @property
    def axis(self) -> str:
        """The axis that its name tells, or nothing."""
        return grid_role(self.sites[0].name)[1]

    @property
    def derived(self) -> bool:
        """Whether the program computes it or passes it on, so that another site is its origin."""
        return self.sites[0].kind in ("computed", "parameter")

    @property
    def written(self) -> float | None:
        """The value that the student wrote, if it is theirs."""
        return self.sites[0].value

    def set_to(self, value: float | str) -> dict[str, str]:
        """The settings that give it a number or an expression."""
        return {site.key: str(value) for site in self.sites}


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
        return old is None or new is None or not np.array_equal(old, new, equal_nan=True)

    def extents(self) -> Iterator[tuple[int, int]]:
        """The length of each array and loop, before and after."""
        for key, old in self.base.sightings.items():
            if new := self.run.sightings.get(key):
                yield from zip(old.shape, new.shape, strict=False)
        for loop, trips in self.base.seen.trips.items():
            yield trips, self.run.seen.trips.get(loop, trips)


@dataclass(frozen=True, eq=False)
class Survey:
    """A start, run with its knobs at rest, and the effect of each."""

    start: Start
    resting: Settings
    base: Run
    effects: tuple[Effect, ...]


def survey(experiments: Experiments, start: Start, *, deep: bool) -> Survey:
    """With `deep`, values that the program computes or passes on are turned too."""
    task = experiments.task
    written = _written_knobs(experiments, start)
    resting, base = _at_rest(experiments, start, written)
    reached = {reading.site for reading in base.seen.readings} | {b.key for b in start.blanks}
    knobs = [
        knob
        for knob in written
        if _may_set_grid(knob, task, deep=deep)
        if knob.sites[0].kind == "literal" or any(site.key in reached for site in knob.sites)
    ]
    knobs += _derived_knobs(experiments, base) if deep else []
    knobs.sort(key=lambda knob: knob.role is None)
    effects = []
    for knob in knobs[:_MOST_KNOBS] if base.sightings else ():
        before = float(resting.get(knob.sites[0].key, knob.value))
        tried: list[Effect] = []
        for after in _other_values(knob, before, task):
            run = experiments.run(start.recipe({**resting, **knob.set_to(after)}))
            tried.append(Effect(knob, before, after, base, run))
            if len(run.errors) <= len(base.errors) and _finished(run) >= _finished(base):
                break
        effects.append(max(tried, key=lambda effect: _finished(effect.run)))
    return Survey(start, resting, base, tuple(effects))


def has_other_end_time(subject: Subject, variant: Variant) -> bool:
    """Whether a program that runs itself has a constant named as an end time, and not ours."""
    time = Task(variant).time
    if time is None or not subject.outline().scripts:
        return False
    ends = [site.value for site in subject.outline().sites if grid_role(site.name)[0] == "end"]
    return any(end and not math.isclose(end, time.length) for end in ends)


def _finished(run: Run) -> int:
    return len({take for take, _ in run.sightings})


def _written_knobs(experiments: Experiments, start: Start) -> list[Knob]:
    grouped: dict[tuple[object, ...], list[Site]] = {}
    for site in (*start.blanks, *experiments.outline.sites):
        text = start.settings.get(site.key, "")
        value, whole = (_number(text), text.isdigit()) if text else (site.value, site.whole)
        if value and value > 0 and not (text and site.choices):
            variable = (site.file, site.scope, site.name) if site.name else site.key
            grouped.setdefault((value, whole, variable), []).append(site)
    return [Knob(tuple(sites), *key[:2]) for key, sites in grouped.items()]  # type: ignore[arg-type]


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def _derived_knobs(experiments: Experiments, base: Run) -> list[Knob]:
    knobs: dict[str, Knob] = {}
    for reading in base.seen.readings:
        site = experiments.sites.get(reading.site)
        if site and site.kind in ("computed", "parameter") and (reading.value or 0) > 0:
            knob = Knob((site,), reading.value or 0, reading.whole)
            counts = knob.role == "count" and knob.value >= _FEWEST_INTERVALS
            if counts or knob.role in ("step", "end"):
                knobs.setdefault(site.key, knob)
    return sorted(knobs.values(), key=lambda knob: knob.sites[0].kind != "parameter")


def _may_set_grid(knob: Knob, task: Task, *, deep: bool) -> bool:
    if knob.role == "other" or (knob.axis == "t" and not task.time and not knob.whole):
        return False
    if knob.role in ("step", "end", "ratio") or (knob.whole and knob.value >= _FEWEST_INTERVALS):
        return True
    if knob.sites[0].kind == "literal":
        return bool(task.time) or not knob.whole
    counts = [axis.length / knob.value for axis in task.axes]
    divides = any(n >= _FEWEST_INTERVALS and math.isclose(n, round(n)) for n in counts)
    return not knob.whole and (deep or divides)


def _at_rest(experiments: Experiments, start: Start, knobs: list[Knob]) -> tuple[Settings, Run]:
    """The smallest grid that the names suggest and the program survives, and its run."""
    task, tried = experiments.task, []
    for settings in (*(_small(knobs, task, axes) for axes in _readings_of_names(task)), {}):
        run = experiments.run(start.recipe(settings))
        tried.append((settings, run))
        if not run.errors:
            break
    return max(tried, key=lambda attempt: _finished(attempt[1]))


def _readings_of_names(task: Task) -> list[Sequence[Axis]]:
    """The orders in which counts that tell no axis may be dealt to the axes."""
    return [task.axes, task.axes[::-1]] if task.time else [task.axes]


def _small(knobs: list[Knob], task: Task, order: Sequence[Axis]) -> dict[str, str]:
    named = [knob for knob in knobs if knob.role in ("count", "step")]
    counts = [k for k in named if k.role == "count" and not k.axis and k.value > _FEWEST_INTERVALS]
    counts.sort(key=lambda knob: (knob.value, _SPACE_FIRST.find(knob.sites[0].name[0].lower())))
    has_own = any(knob.axis == order[0].name and knob.role == "count" for knob in named)
    first = "" if has_own or not counts else counts[0].sites[0].name
    settings: dict[str, str] = {}
    for knob in named:
        guess = order[0] if knob.sites[0].name == first or knob.role == "step" else order[-1]
        axis = next((axis for axis in task.axes if axis.name == knob.axis), guess)
        if knob.role == "step":
            settings |= knob.set_to(axis.length / axis.resting)
        elif knob.value > axis.resting or (axis is task.time and knob.value > _FEWEST_INTERVALS):
            settings |= knob.set_to(axis.resting)
    for knob in (knob for knob in knobs if knob.role == "end"):
        if task.time and knob.value != task.time.length:
            settings |= knob.set_to(task.time.length)
    return settings


def _other_values(knob: Knob, value: float, task: Task) -> list[float]:
    """What to turn a knob to, the value least likely to make a scheme unstable first."""
    space = task.axes[0]
    if knob.role == "step" and knob.axis != "t":
        intervals = round(space.length / value)
        counts = [intervals + space.change, max(intervals - space.change, _FEWEST_INTERVALS)]
        return [space.length / count for count in counts]
    counts_something = knob.whole and value >= _FEWEST_INTERVALS and value == round(value)
    if not counts_something or knob.role in ("step", "ratio"):
        return [value / 2]
    count = round(value)
    if knob.role == "end":
        return [count // 2]
    fewer = [count - space.change] if count - space.change >= _FEWEST_INTERVALS else []
    return [count + space.change, *fewer]
