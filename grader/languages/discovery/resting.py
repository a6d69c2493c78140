"""Make a program's grid small by what its names suggest, and take a first look at its arrays."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.languages.discovery.evidence import Run, Sighting
from grader.languages.discovery.experiments import Experiments, Settings, Start
from grader.languages.discovery.knobs import FEWEST_INTERVALS, Knob, written_knobs
from grader.languages.discovery.task import NEAR, Axis, Task, distance
from grader.languages.discovery.vocabulary import says_analytic, scheme_named

#: Of two counts that are equal and tell no axis, the one earlier here is taken for space.
_SPACE_FIRST = "inljmk"
#: On the coarse grid, with its count perhaps read wrongly, a solution is within this of ours.
_ROUGHLY = 1.5 * NEAR


@dataclass(frozen=True, eq=False)
class Resting:
    """A start, run with its knobs at small values."""

    start: Start
    settings: Settings
    run: Run
    #: The arrays that end or begin like the solution, or are named for a scheme.
    promising: tuple[Sighting, ...]
    #: Those of them that end like it.
    near: tuple[Sighting, ...]
    #: How far from it the nearest array ends that came of solving equations.
    miss: float

    @property
    def last_new(self) -> Sighting | None:
        """The last promising array that is not merely an earlier one again, or on another grid."""
        made = [s for s in self.promising if s.made or ".return" in s.take] or self.promising
        shapes: dict[tuple[str, int], tuple[int, ...]] = {}
        new: dict[int | None, Sighting] = {}
        for sighting in made:
            if shapes.setdefault((sighting.file, sighting.line), sighting.shape) == sighting.shape:
                new.setdefault(sighting.array, sighting)
        return next(reversed(new.values()), None)

    @property
    def results(self) -> frozenset[bytes]:
        """The values of its likeliest arrays, by which two starts are seen to do the same."""
        arrays = (self.run.values(sighting.key) for sighting in self.near or self.promising)
        return frozenset(array.tobytes() for array in arrays if array is not None)


def at_rest(experiments: Experiments, start: Start) -> Resting:
    """The smallest grid that the program survives. As a last resort, its own."""
    task, knobs = experiments.task, written_knobs(experiments, start)
    tried: list[Resting] = []
    for settings in (*(_small(knobs, task, axes) for axes in _readings_of_names(task)), {}):
        run = experiments.run(start.recipe(settings))
        tried.append(_looked_at(task, start, settings, run))
        if tried[-1].near or not (run.errors or run.seen.cut):
            break
    return max(tried, key=lambda resting: (bool(resting.near), finished(resting.run)))


def finished(run: Run) -> int:
    """How many variables came to hold an array."""
    return len({take for take, _ in run.sightings})


def _looked_at(task: Task, start: Start, settings: Settings, run: Run) -> Resting:
    initial = task.case.grid(task.fine).initial if task.time else np.zeros(1)
    promising, near, least = [], [], np.inf
    for key, sighting in run.sightings.items():
        values = run.values(key)
        if values is None or values.ndim > len(task.axes) or says_analytic(sighting.take):
            continue
        layouts = [values, values.T] if values.ndim > 1 else [values[np.newaxis]]
        miss = min(task.distance(layers[-1]) for layers in layouts)
        least, ends = min(least, miss if sighting.solved else np.inf), miss < _ROUGHLY
        begins = values.ndim > 1 and any(distance(v[0], initial) < NEAR for v in layouts)
        if ends:
            near.append(sighting)
        if ends or (begins and initial.any()) or (sighting.made and scheme_named(sighting.words)):
            promising.append(sighting)
    return Resting(start, settings, run, tuple(promising), tuple(near), least)


def _readings_of_names(task: Task) -> list[Sequence[Axis]]:
    """The orders in which counts that tell no axis may be dealt to the axes."""
    return [task.axes, task.axes[::-1]] if task.time else [task.axes]


def _small(knobs: list[Knob], task: Task, order: Sequence[Axis]) -> dict[str, str]:
    named = [knob for knob in knobs if knob.role in ("count", "step")]
    counts = [k for k in named if k.role == "count" and not k.axis and k.value > FEWEST_INTERVALS]
    counts.sort(key=lambda knob: (knob.value, _SPACE_FIRST.find(knob.sites[0].name[0].lower())))
    has_own = any(knob.axis == order[0].name and knob.role == "count" for knob in named)
    first = "" if has_own or not counts else counts[0].sites[0].name
    settings: dict[str, str] = {}
    for knob in named:
        guess = order[0] if knob.sites[0].name == first or knob.role == "step" else order[-1]
        axis = next((axis for axis in task.axes if axis.name == knob.axis), guess)
        if knob.role == "step":
            settings |= knob.set_to(axis.length / axis.resting)
        elif knob.value > axis.resting or (axis is task.time and knob.value > FEWEST_INTERVALS):
            settings |= knob.set_to(axis.resting)
    for knob in (knob for knob in knobs if knob.role == "end"):
        may_be_step = knob.sites[0].name == "t" and task.time and knob.value < task.time.length
        if task.time and knob.value != task.time.length and not may_be_step:
            settings |= knob.set_to(task.time.length)
    return settings
