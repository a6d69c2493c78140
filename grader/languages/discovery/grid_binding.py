"""Say what each knob is to one array: a count or a step of an axis, the end time, or nothing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from grader.languages.discovery.evidence import Sighting
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.survey import Effect, Survey
from grader.languages.discovery.task import Axis, distance
from grader.languages.discovery.vocabulary import grid_role

#: A count may be that of the intervals, the nodes, the inner nodes or the nodes with one spare.
_OFFSETS = (0, 1, -1, 2)
#: Round-off and slips make a program's count of nodes or layers differ from the true one by this.
MISCOUNT = 2
#: A step typed to three digits, such as 0.314, is right to this share.
_TYPED_STEP = 2e-3


@dataclass
class GridBinding:
    """How a recipe puts our grid to the program, for one array."""

    settings: dict[str, str] = field(default_factory=dict)
    #: The names of the axes that the settings govern.
    axes: set[str] = field(default_factory=set)
    #: The array's dimension that runs along x.
    along_x: int = -1
    #: The end time that the program has written in, where ours replaces it.
    end_time: float | None = None
    #: The keys of all the sites whose values change the array.
    influences: set[str] = field(default_factory=set)
    #: The steps that the program has written in, where it counts its nodes from them, by axis.
    own_steps: dict[str, float] = field(default_factory=dict)
    #: Those of the settings that give the end time.
    ending: dict[str, str] = field(default_factory=dict)


def bind_grid(experiments: Experiments, survey: Survey, sighting: Sighting) -> GridBinding:
    """Nothing is bound along an axis that the array does not follow."""
    return _Binder(experiments, survey, sighting).bind()


class _Binder:
    def __init__(self, experiments: Experiments, survey: Survey, sighting: Sighting) -> None:
        self._task, self._sites = experiments.task, experiments.sites
        self._given = set(survey.start.settings.values())
        self._base, self._sighting = survey.base, sighting
        self._open = [effect for effect in survey.effects if effect.changes(sighting.key)]
        #: The bound of a loop may change nothing when it moves by two, where the array is flat.
        self._idle_literals = [
            effect
            for effect in survey.effects
            if effect not in self._open and effect.knob.sites[0].kind == "literal"
        ]
        self._resting_steps: dict[str, float] = {}
        keys = {site.key for effect in self._open for site in effect.knob.sites}
        self._binding = GridBinding(influences=keys, along_x=self._dimension_of_x())
        self._binding.axes = {axis.name for axis in self._task.axes} & self._given

    def bind(self) -> GridBinding:
        for axis in self._task.axes:
            for derived in (False, True):
                effects = [effect for effect in self._open if effect.knob.derived == derived]
                if axis.name not in self._binding.axes:
                    self._bind_axis(axis, effects)
        if self._task.time:
            self._bind_end_time(self._task.time)
        return self._binding

    def _set(self, effect: Effect, expression: str) -> None:
        self._binding.settings |= effect.knob.set_to(expression)
        self._open = [other for other in self._open if other is not effect]
        self._idle_literals = [other for other in self._idle_literals if other is not effect]

    def _bind_axis(self, axis: Axis, effects: list[Effect]) -> None:
        counts = [effect for effect in effects if self._counts(effect, axis)]
        counts.sort(key=lambda effect: self._axis_told(effect) != axis.name)
        steps = [effect for effect in effects if self._steps(effect, axis)]
        if effects and effects[0].knob.derived:
            counts, steps = self._origins(counts, steps)
        if not counts and not any(self._scales(effect, axis) for effect in steps):
            steps = []  # the step changes, and the number of nodes or layers does not
        if counts:
            others = [*effects, *self._idle_literals]
            tied = [e for e in others if e is counts[0] or self._repeats(e, counts[0], axis)]
            offset = self._offset(axis, tied, counts[0], steps)
            if offset is None:
                return
            self._resting_steps[axis.name] = axis.length / (counts[0].before - offset)
            for effect in tied:
                shift = offset + round(effect.knob.value - counts[0].knob.value)
                self._set(
                    effect, f"{axis.count} {'+-'[shift < 0]} {abs(shift)}".removesuffix(" + 0")
                )
        for effect in steps:
            self._resting_steps[axis.name] = effect.before
            if effect.knob.written and not counts:
                self._binding.own_steps[axis.name] = effect.knob.written
            self._set(effect, axis.step)
        ratio = not steps and axis is self._task.time and self._bind_ratio(axis, effects)
        if counts or steps or ratio:
            self._binding.axes.add(axis.name)

    def _sizes(self, effect: Effect, axis: Axis) -> list[tuple[int, int]]:
        """What should follow a knob of the axis, before and after it was turned."""
        old, new = self._sighting, effect.run.sightings.get(self._sighting.key)
        if new is None or len(new.shape) != len(old.shape):
            return []
        width = (old.shape[self._binding.along_x], new.shape[self._binding.along_x])
        if axis.name == "x":
            return [width]
        extents = list(effect.extents) if width[0] == width[1] else []
        if effect.knob.sites[0].kind == "literal":  # it may bound a loop over the nodes
            return [(was, now) for was, now in extents if abs(was - width[0]) > MISCOUNT]
        return extents

    def _counts(self, effect: Effect, axis: Axis) -> bool:
        knob, change = effect.knob, effect.after - effect.before
        if not knob.whole or knob.role == "step" or self._axis_told(effect) not in ("", axis.name):
            return False
        if knob.role == "end" and self._step_readings(effect, axis, power=1):
            return False
        follows = any(new - old == change for old, new in self._sizes(effect, axis))
        return follows and not (knob.role == "end" and self._has_unit_step(axis))

    def _has_unit_step(self, axis: Axis) -> bool:
        """With tau = 1, the end time counts the steps as well."""
        readings = self._base.seen.readings
        return any(r.value == 1 and self._role_of(r.site) == ("step", axis.name) for r in readings)

    def _origins(
        self, counts: list[Effect], steps: list[Effect]
    ) -> tuple[list[Effect], list[Effect]]:
        """Of computed values, the first count and the steps, less those that follow another."""
        chosen = [*counts[:1], *steps]

        def follows(effect: Effect, other: Effect) -> bool:
            key = effect.knob.sites[0].key
            moved = {(r.at, r.value) for r in other.run.seen.readings if r.site == key}
            return any(
                r.site == key and (r.at, r.value) not in moved for r in self._base.seen.readings
            )

        free = [e for e in chosen if not any(follows(e, o) for o in chosen if o is not e)]
        return [e for e in counts if e in free], [e for e in steps if e in free]

    def _scales(self, effect: Effect, axis: Axis) -> bool:
        """Whether the number of nodes or layers varies inversely with a knob."""
        factor = effect.before / effect.after
        return any(_scaled(old, new, factor) for old, new in self._sizes(effect, axis))

    def _steps(self, effect: Effect, axis: Axis) -> bool:
        knob = effect.knob
        if knob.role == "step" and knob.axis:
            return knob.axis == axis.name
        if knob.whole or knob.role in ("end", "ratio") or not self._scales(effect, axis):
            return False
        intervals = axis.length / effect.before
        moved = [old for old, new in self._sizes(effect, axis) if old != new]
        return any(abs(count - intervals) <= MISCOUNT for count in moved)

    def _repeats(self, effect: Effect, count: Effect, axis: Axis) -> bool:
        """The same count written a second time, as in `zeros(101)` beside `range(100)`."""
        knob = effect.knob
        if not knob.whole or abs(knob.value - count.knob.value) > MISCOUNT or knob.derived:
            return False
        if (knob.written is None) != (count.knob.written is None):
            return False
        if knob.role != "count" and knob.sites[0].kind != "literal":
            return False
        others = [other for other in self._task.axes if other is not axis]
        told = self._axis_told(effect)
        return told == axis.name or not (told or any(self._counts(effect, o) for o in others))

    def _offset(
        self, axis: Axis, tied: list[Effect], count: Effect, steps: list[Effect]
    ) -> int | None:
        """The count less the number of intervals, by the program's own step where it has one.

        None if the count and the step that it has written contradict the length of the domain.
        """
        step, written = next((e.knob.written for e in steps), None), count.knob.written
        if step and written:
            miss, offset = min(
                (abs((written - offset) * step / length - 1), offset)
                for length in self._lengths(axis)
                for offset in _OFFSETS
            )
            if miss < _TYPED_STEP:
                return offset
            if axis is not self._task.time:
                return None
        for effect in () if steps else tied:
            for offset in self._offsets_by_step(effect, axis):
                return offset + round(count.knob.value - effect.knob.value)
        return round(count.before) - self._intervals_by_shape(count, axis)

    def _lengths(self, axis: Axis) -> list[float]:
        """The axis's length as the student may have meant it."""
        readings = self._base.seen.readings[: self._sighting.moment]
        sites = [self._sites[reading.site] for reading in readings if reading.site in self._sites]
        ends = [site.value for site in sites if site.value and grid_role(site.name)[0] == "end"]
        return [*ends, axis.length] if axis is self._task.time else [axis.length]

    def _intervals_by_shape(self, count: Effect, axis: Axis) -> int:
        values = self._base.values(self._sighting.key)
        assert values is not None
        layers = np.atleast_2d(np.moveaxis(values, self._binding.along_x, -1))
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

    def _role_of(self, site: str) -> tuple[str | None, str]:
        return grid_role(self._sites[site].name if site in self._sites else "")

    def _responses(self, effect: Effect) -> Iterator[tuple[str, float]]:
        """The sites that a knob changed on the way to the array, latest first, and the factors."""
        for number, site, factor in reversed(effect.responses):
            if number < self._sighting.moment:
                yield site, factor

    def _step_readings(self, effect: Effect, axis: Axis, power: int) -> list[str]:
        """The sites named as the axis's step that varied as this power of the knob."""
        factor = (effect.after / effect.before) ** power
        return [
            site
            for site, ratio in self._responses(effect)
            if self._role_of(site) == ("step", axis.name) and math.isclose(ratio, factor)
        ]

    def _offsets_by_step(self, effect: Effect, axis: Axis) -> Iterator[int]:
        """Each d for which something that the program computes varies as 1/(count - d)."""
        responses = sorted(
            self._responses(effect), key=lambda item: self._role_of(item[0]) != ("step", axis.name)
        )
        for ratio in (*(ratio for _, ratio in responses), *self._spacing_ratios(effect)):
            yield from _offsets_for(effect, ratio)

    def _spacing_ratios(self, effect: Effect) -> Iterator[float]:
        """How the spacing of each array of equally spaced numbers changed."""
        return (ratio for moment, ratio in effect.spacings if moment <= self._sighting.moment)

    def _axis_told(self, effect: Effect) -> str:
        """The axis whose step the program computes from a count, or else that of its name."""
        told = {
            axis
            for site, ratio in self._responses(effect)
            for role, axis in [self._role_of(site)]
            if role == "step" and _offsets_for(effect, ratio)
        }
        told = (told - {""}) or {effect.knob.axis}
        return min(told, key="xt".find) if self._task.time else ""

    def _dimension_of_x(self) -> int:
        """Of a table's two dimensions, the one that a knob of x moves, or that starts as u does."""
        values = self._base.values(self._sighting.key)
        if values is None or values.ndim == 1 or not self._task.time:
            return -1
        for effect in self._open:
            new = effect.run.sightings.get(self._sighting.key)
            told = effect.knob.axis if effect.knob.role == "step" else self._axis_told(effect)
            if new and len(new.shape) == values.ndim and told:
                moved = [index for index in (0, 1) if new.shape[index] != values.shape[index]]
                if len(moved) == 1:
                    return moved[0] if told == "x" else 1 - moved[0]
        if self._task.coarse.nx + 1 in values.shape and "x" in self._given:
            return values.shape.index(self._task.coarse.nx + 1)
        initial = self._task.case.grid(self._task.fine).initial
        return int(distance(values[0], initial) <= distance(values[:, 0], initial))

    def _bind_ratio(self, time: Axis, effects: list[Effect]) -> bool:
        """A mesh ratio from which the program computes its step: tau = sigma * h**2 / a."""
        space, pace = self._task.axes[0], self._task.variant.form.pace
        for effect in (e for e in effects if e in self._open and self._may_be_ratio(e)):
            tau = self._step_set_by(effect, time)
            if tau and space.name in self._resting_steps:
                factor = effect.before * self._resting_steps[space.name] ** pace / tau
                self._set(effect, f"{factor:.15g} * {time.step} / {space.step}**{pace}")
                return True
        return False

    def _may_be_ratio(self, effect: Effect) -> bool:
        """It is named as one, or is a fraction that is none of the variant's data."""
        knob, data = effect.knob, self._task.arguments(self._task.coarse).values()
        is_datum = any(isinstance(d, float) and math.isclose(d, knob.value) for d in data)
        return knob.role == "ratio" or (knob.role is None and knob.value < 1 and not is_datum)

    def _step_set_by(self, effect: Effect, time: Axis) -> float | None:
        """The step in time at rest, if it is proportional to the knob."""
        readings = {r.site: r.value for r in self._base.seen.readings[: self._sighting.moment]}
        for site in self._step_readings(effect, time, power=1):
            return readings[site]
        step = effect.before * self._resting_steps.get("x", 0) ** self._task.variant.form.pace
        counts = [old for old, _ in self._sizes(effect, time)]
        plain = step and any(abs(count - time.length / step) <= MISCOUNT for count in counts)
        return step if plain and self._scales(effect, time) else None

    def _bind_end_time(self, time: Axis) -> None:
        ends = [effect for effect in self._open if self._ends(effect, time)]
        written = [effect for effect in ends if not effect.knob.derived]
        for effect in written or ends[:1]:
            if not math.isclose(effect.knob.value, time.length) or effect.knob.written is None:
                self._binding.end_time = effect.knob.written
                self._binding.ending |= effect.knob.set_to(time.length)
                self._set(effect, repr(time.length))

    def _ends(self, effect: Effect, time: Axis) -> bool:
        """Halving it halves the number of steps or the step, and leaves the nodes alone."""
        knob, factor = effect.knob, effect.after / effect.before
        if knob.role != "end" and knob.sites[0].kind != "literal":
            return False
        sizes = self._sizes(effect, time)
        if any(_scaled(old, new, factor) for old, new in sizes):
            return True
        stretched = [*self._spacing_ratios(effect), *(r for _, r in self._responses(effect))]
        by_name = knob.role == "end" and any(math.isclose(r, factor) for r in stretched)
        return bool(sizes) and (by_name or bool(self._step_readings(effect, time, power=1)))


def _offsets_for(effect: Effect, ratio: float) -> list[int]:
    """Each d for which the ratio is that of 1/(count - d), after the knob was turned to before."""
    return [d for d in _OFFSETS if math.isclose(ratio * (effect.after - d), effect.before - d)]


def _scaled(old: int, new: int, factor: float) -> bool:
    """Whether a length changed, and by that factor to within a miscount."""
    return new != old and abs(new - old * factor) <= MISCOUNT * max(factor, 1)
