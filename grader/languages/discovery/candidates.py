"""Of all the arrays that a program made, keep those that may be a numerical solution."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from grader.languages.discovery.evidence import Sighting
from grader.languages.discovery.experiments import Experiments, Start
from grader.languages.discovery.grid_binding import GridBinding, bind_grid
from grader.languages.discovery.responses import MISCOUNT
from grader.languages.discovery.survey import Survey
from grader.languages.discovery.task import NEAR, Task
from grader.languages.discovery.vocabulary import scheme_named
from reference.problems.numeric import Array

#: Arrays that agree to this share of their size are one result, in whatever order it was summed.
_SAME = 1e-10
#: Each set of settings costs two runs. A lab has one for each scheme, and one or two for plots.
_MOST_BINDINGS = 8
#: A run on the program's own grid may take a second or two.
_MOST_OWN_GRIDS = 3
#: A loop of more passes than this, in a problem with time, steps through the layers.
_FEW_PASSES = 8


@dataclass(eq=False)
class Candidate:
    """An array, with the settings under which it follows our grid."""

    task: Task
    start: Start
    binding: GridBinding
    #: The binding's settings, and those that keep the rest of the program small.
    settings: dict[str, str]
    #: Where it was seen, in order. The same array goes by several names.
    sightings: list[Sighting]
    #: Its values by layer and node, on the task's two grids. They are one if nothing is bound.
    coarse: Array
    fine: Array
    #: The sightings of the arrays that it was computed from.
    sources: set[tuple[str, str]] = field(default_factory=set)
    #: The passes of the loop that made it, on the fine grid; 0 if no loop did.
    steps: int = 0
    #: The scheme that it is taken for, once that has been asked.
    kind: str = ""

    @property
    def result(self) -> Sighting:
        """Where a recipe takes it: at its outermost return, or else where it is first seen."""
        whole = [s for s in self.sightings if s.shape == self.sightings[0].shape]
        returned = [s for s in whole if ".return" in s.take]
        return min(returned, key=lambda s: s.at.count(","), default=whole[0])

    @cached_property
    def is_near(self) -> bool:
        """Whether it ends near the solution."""
        return self.task.distance(self.fine[-1]) < NEAR

    @property
    def is_solved(self) -> bool:
        """Whether it was seen to come of solving equations or of a recurrence."""
        return any(sighting.solved for sighting in self.sightings)

    @cached_property
    def complete(self) -> bool:
        """Whether it has every layer."""
        if "t" in self.binding.axes:
            return abs(len(self.fine) - self.task.fine.nt - 1) <= MISCOUNT
        return len(self.fine) > _FEW_PASSES

    @cached_property
    def names(self) -> list[str]:
        """The schemes that the student's own words call it, in the order met."""
        kinds = list(self.task.schemes) if self.task.time else []
        named = (scheme_named(sighting.words, kinds) for sighting in self.sightings)
        own = [name for name in dict.fromkeys((self.start.scheme, *named)) if name in kinds]
        caller = scheme_named(reversed(self.sightings[0].callers), kinds)
        return own or [kind for kind in kinds if kind == caller]

    def holds(self, other: "Candidate") -> bool:
        """Whether the other is this array, or some of its layers."""
        if other.fine.shape[1] != self.fine.shape[1] or len(other.fine) > len(self.fine):
            return False
        if self.fine.shape == other.fine.shape or not self.complete:
            return same(self.fine[-len(other.fine) :], other.fine)
        off = np.abs(self.fine - other.fine[-1]).max(axis=1)
        return bool((off <= _SAME * np.abs(other.fine[-1]).max()).any())


def same(one: Array, other: Array) -> bool:
    """Whether two arrays are equal but for round-off."""
    if one.shape != other.shape:
        return False
    middle = one.size // 2 + 1
    if abs(one.flat[-middle] - other.flat[-middle]) > _SAME * np.abs(one).max():  # the usual case
        return False
    size = np.nanmax(np.abs(np.nan_to_num(one, posinf=0, neginf=0)))
    return np.allclose(one, other, 0, _SAME * size, equal_nan=True)


def layers_of(values: Array, binding: GridBinding) -> Array:
    """An array by layer and node."""
    layers = np.atleast_2d(values.T if values.ndim > 1 and binding.along_x == 0 else values)
    return layers[::-1] if binding.newest_first else layers


def candidates_in(experiments: Experiments, survey: Survey, *, own_grid: bool) -> list[Candidate]:
    """The arrays that follow our nodes or, with `own_grid`, all on the program's own grid."""
    groups: dict[frozenset[tuple[str, str]], list[tuple[Sighting, GridBinding]]] = {}
    for sighting, binding in _whole_arrays(experiments, survey):
        if own_grid:
            binding = replace(binding, settings=binding.ending, axes=set())
        if own_grid or "x" in binding.axes:
            rest = {k: v for k, v in survey.resting.items() if k not in binding.influences}
            key = frozenset((rest | binding.settings).items())
            groups.setdefault(key, []).append((sighting, binding))
    fullest_first = sorted(groups.items(), key=lambda group: -len(group[1][0][1].axes))
    found: list[Candidate] = []
    for settings, members in fullest_first[: _MOST_OWN_GRIDS if own_grid else _MOST_BINDINGS]:
        found += _on_our_grids(experiments, survey.start, dict(sorted(settings)), members)
    order = {key: index for index, key in enumerate(survey.base.sightings)}
    return _merged(sorted(found, key=lambda candidate: order[candidate.sightings[0].key]))


def _whole_arrays(
    experiments: Experiments, survey: Survey
) -> Iterator[tuple[Sighting, GridBinding]]:
    """Not those seen within a step in time, which are one layer on the way."""
    task, trips = experiments.task, survey.base.seen.trips
    governed = {
        loop
        for effect in survey.effects
        for loop, passes in effect.run.seen.trips.items()
        if trips.get(loop, passes) != passes
    }

    def steps_in_time(loop: str, array: Sighting) -> bool:
        """A long loop does, unless it is a study: a longer one than any over nodes is inside it."""
        inner = [
            passes for at, passes in trips.items() if at in governed and at.startswith(f"{loop},")
        ]
        is_study = max(inner, default=0) > max(min(array.shape), 2 * task.coarse.nx) + MISCOUNT
        counts_layers = any(abs(n - trips.get(loop, 0)) <= MISCOUNT for n in array.shape)
        if len(array.shape) > 1 and loop in governed and counts_layers:
            return True
        return (loop in governed or trips.get(loop, 0) > _FEW_PASSES) and not is_study

    for key, sighting in survey.base.sightings.items():
        fits = len(sighting.shape) <= len(task.axes) and survey.base.values(key) is not None
        if fits and not (task.time and any(steps_in_time(at, sighting) for at in sighting.loops)):
            yield sighting, bind_grid(experiments, survey, sighting)


def _on_our_grids(
    experiments: Experiments,
    start: Start,
    settings: dict[str, str],
    members: list[tuple[Sighting, GridBinding]],
) -> Iterator[Candidate]:
    task, recipe = experiments.task, start.recipe(settings)
    is_bound = bool(members[0][1].axes)
    coarse = experiments.run(recipe, task.coarse, patient=not is_bound)
    fine = experiments.run(recipe, task.fine) if is_bound else coarse
    for first, binding in members:
        small, large = coarse.values(first.key), fine.values(first.key)
        if small is None or large is None or max(small.ndim, large.ndim) > len(task.axes):
            continue
        layers = layers_of(small, binding), layers_of(large, binding)
        if "x" in binding.axes and abs(layers[1].shape[1] - task.fine.nx - 1) > MISCOUNT:
            continue
        sighting, everything = fine.sightings[first.key], fine.seen.sightings
        sources = {everything[index].key for index in sighting.sources if index < len(everything)}
        steps = fine.seen.trips.get(sighting.at, 0)
        if not any(_is_sample_of(large, other) for other in fine.arrays):
            yield Candidate(task, start, binding, settings, [sighting], *layers, sources, steps)


def _is_sample_of(array: Array, source: Array) -> bool:
    """Every second value of a finer solution is no solution on the coarser grid."""
    if source.ndim != array.ndim or source.size < 2 * (array.size - MISCOUNT):
        return False
    if array.ndim == 1:
        stride = round((len(source) - 1) / (len(array) - 1))
        return np.array_equal(source[::stride][: len(array) - 1], array[:-1])
    return bool((source == array.flat[array.size // 2]).any() and np.isin(array, source).all())


def _merged(found: list[Candidate]) -> list[Candidate]:
    """Join the sightings of one array. An equal array that was computed anew is kept apart."""
    merged: list[Candidate] = []
    for candidate in found:
        sighting = candidate.sightings[0]
        equal = [earlier for earlier in merged if same(earlier.fine, candidate.fine)]
        inside = [e for e in equal if any(s.at.startswith(sighting.at) for s in e.sightings)]
        read = [e for e in equal if any(s.key in candidate.sources for s in e.sightings)]
        if homes := inside or read or (equal if not sighting.made else []):
            homes[-1].sightings.append(sighting)
            homes[-1].sources |= candidate.sources
        else:
            merged.append(replace(candidate, sightings=[sighting]))
    return merged
