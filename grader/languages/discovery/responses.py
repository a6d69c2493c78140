"""What a survey shows of one array: how its shape, and the steps behind it, follow each knob."""

import math
from collections.abc import Iterator

import numpy as np

from grader.languages.discovery.evidence import Sighting
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.survey import Effect, Survey
from grader.languages.discovery.task import Axis, distance
from grader.languages.discovery.vocabulary import grid_role
from reference.problems.numeric import sample

#: A count may be that of the intervals, the nodes, the inner nodes or the nodes with one spare.
OFFSETS = (0, 1, -1, 2)
#: Round-off and slips make a program's count of nodes or layers differ from the true one by this.
MISCOUNT = 2


class Responses:
    """The effects of a survey, as they bear on one array."""

    def __init__(self, experiments: Experiments, survey: Survey, sighting: Sighting) -> None:
        self._task, self._sites = experiments.task, experiments.sites
        self._base, self._sighting = survey.base, sighting
        #: The effects that change the array.
        self.effects = [effect for effect in survey.effects if effect.changes(sighting.key)]
        #: The axes whose nodes the start itself passes in.
        self.given_axes = {axis.name for axis in self._task.axes} & {
            *survey.start.settings.values()
        }
        #: The array's dimension that runs along x.
        self.along_x = self._dimension_of_x()

    def sizes(self, effect: Effect, axis: Axis) -> list[tuple[int, int]]:
        """What should follow a knob of the axis, before and after it was turned."""
        old, new = self._sighting, effect.run.sightings.get(self._sighting.key)
        if new is None or len(new.shape) != len(old.shape):
            return []
        width = (old.shape[self.along_x], new.shape[self.along_x])
        if axis.name == "x":
            return [width]
        extents = list(effect.extents) if width[0] == width[1] else []
        if effect.knob.sites[0].kind == "literal":  # it may bound a loop over the nodes
            return [(was, now) for was, now in extents if abs(was - width[0]) > MISCOUNT]
        return extents

    def scales(self, effect: Effect, axis: Axis) -> bool:
        """Whether the number of nodes or layers varies inversely with a knob."""
        factor = effect.before / effect.after
        return any(scaled(old, new, factor) for old, new in self.sizes(effect, axis))

    def _role_of(self, site: str) -> tuple[str | None, str]:
        return grid_role(self._sites[site].name if site in self._sites else "")

    def factors(self, effect: Effect) -> Iterator[tuple[str, float]]:
        """The sites that a knob changed on the way to the array, latest first, and the factors."""
        for number, site, factor in reversed(effect.responses):
            if number < self._sighting.moment:
                yield site, factor

    def proportional_steps(self, effect: Effect, axis: Axis) -> list[float]:
        """The values at rest of the sites that are named as the axis's step and follow the knob."""
        factor, readings = effect.after / effect.before, self._base.seen.readings
        return [
            readings[number].value or 0.0
            for number, site, ratio in effect.responses
            if number < self._sighting.moment and math.isclose(ratio, factor)
            if self._role_of(site) == ("step", axis.name)
        ]

    def offsets_by_step(self, effect: Effect, axis: Axis) -> Iterator[int]:
        """Each d for which something that the program computes varies as 1/(count - d)."""
        responses = sorted(
            self.factors(effect), key=lambda item: self._role_of(item[0]) != ("step", axis.name)
        )
        for ratio in (*(ratio for _, ratio in responses), *self.spacing_ratios(effect)):
            yield from _offsets_for(effect, ratio)

    def spacing_ratios(self, effect: Effect) -> Iterator[float]:
        """How the spacing of each array of equally spaced numbers changed."""
        return (ratio for moment, ratio in effect.spacings if moment <= self._sighting.moment)

    def axis_told(self, effect: Effect) -> str:
        """The axis whose step the program computes from a count, or else that of its name."""
        told = {
            axis
            for site, ratio in self.factors(effect)
            for role, axis in [self._role_of(site)]
            if role == "step" and _offsets_for(effect, ratio)
        }
        told = (told - {""}) or {effect.knob.axis}
        return min(told, key="xt".find) if self._task.time else ""

    def has_unit_step(self, axis: Axis) -> bool:
        """With tau = 1, the end time counts the steps as well."""
        readings = self._base.seen.readings
        return any(r.value == 1 and self._role_of(r.site) == ("step", axis.name) for r in readings)

    def lengths(self, axis: Axis) -> list[float]:
        """The axis's length as the student may have meant it."""
        readings = self._base.seen.readings[: self._sighting.moment]
        sites = [self._sites[reading.site] for reading in readings if reading.site in self._sites]
        ends = [site.value for site in sites if site.value and grid_role(site.name)[0] == "end"]
        return [*ends, axis.length] if axis is self._task.time else [axis.length]

    def intervals_by_shape(self, count: Effect, axis: Axis) -> int:
        """The intervals along an axis at rest, from the array's shape or the loop that makes it."""
        values = self._base.values(self._sighting.key)
        assert values is not None
        layers = np.atleast_2d(np.moveaxis(values, self.along_x, -1))
        if axis.name == "x":
            open_ring = self._task.variant.form.periodic and layers[-1, 0] != layers[-1, -1]
            return int(layers.shape[1]) - (not open_ring)
        if abs(len(layers) - count.before) <= MISCOUNT:
            return len(layers) - 1
        change, trips = count.after - count.before, count.run.seen.trips
        following = [
            n for loop, n in self._base.seen.trips.items() if trips.get(loop) == n + change
        ]
        own = self._base.seen.trips.get(self._sighting.at)
        return own if own and own in following else next(iter(following), round(count.before))

    def is_newest_first(self) -> bool:
        """Whether it is a table that ends with the initial profile, and does not begin with it."""
        values = self._base.values(self._sighting.key)
        if values is None or values.ndim != 2 or not self._task.time:
            return False
        layers = np.moveaxis(values, self.along_x, -1)
        ends = self._task.axes[0].start, self._task.axes[0].start + self._task.axes[0].length
        initial = sample(self._task.variant.problem.initial, x=np.linspace(*ends, layers.shape[1]))
        first, last = (np.allclose(layers[n, 1:-1], initial[1:-1], atol=0) for n in (0, -1))
        return last and not first and bool(initial.any())

    def _dimension_of_x(self) -> int:
        """Of a table's two dimensions, the one that a knob of x moves, or that starts as u does."""
        values = self._base.values(self._sighting.key)
        if values is None or values.ndim == 1 or not self._task.time:
            return -1
        for effect in self.effects:
            new = effect.run.sightings.get(self._sighting.key)
            told = effect.knob.axis if effect.knob.role == "step" else self.axis_told(effect)
            if new and len(new.shape) == values.ndim and told:
                moved = [index for index in (0, 1) if new.shape[index] != values.shape[index]]
                if len(moved) == 1:
                    return moved[0] if told == "x" else 1 - moved[0]
        if self._task.coarse.nx + 1 in values.shape and "x" in self.given_axes:
            return values.shape.index(self._task.coarse.nx + 1)
        initial = self._task.case.grid(self._task.fine).initial
        return int(distance(values[0], initial) <= distance(values[:, 0], initial))


def _offsets_for(effect: Effect, ratio: float) -> list[int]:
    """Each d for which the ratio is that of 1/(count - d), after the knob was turned to before."""
    return [d for d in OFFSETS if math.isclose(ratio * (effect.after - d), effect.before - d)]


def scaled(old: int, new: int, factor: float) -> bool:
    """Whether a length changed, and by that factor to within a miscount."""
    return new != old and abs(new - old * factor) <= MISCOUNT * max(factor, 1)
