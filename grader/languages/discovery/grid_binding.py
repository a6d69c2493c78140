"""Say what each knob is to one array: a count or a step of an axis, the end time, or nothing."""

import math
from dataclasses import dataclass, field

from grader.languages.discovery.evidence import Sighting
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.knobs import FEWEST_INTERVALS
from grader.languages.discovery.responses import MISCOUNT, OFFSETS, Responses, scaled
from grader.languages.discovery.survey import Effect, Survey
from grader.languages.discovery.task import Axis

#: A step typed to three digits, such as 0.314, is right to this share.
_TYPED_STEP = 2e-3
#: A program may shorten its step so that whole steps reach the end: by this share on our grid.
_LAYER = 0.05


@dataclass
class GridBinding:
    """How a recipe puts our grid to the program, for one array."""

    settings: dict[str, str] = field(default_factory=dict)
    #: The names of the axes that the settings govern.
    axes: set[str] = field(default_factory=set)
    #: The array's dimension that runs along x.
    along_x: int = -1
    #: Its layers run from the last to the first.
    newest_first: bool = False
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
    """Binds one axis after another, and then the end time."""

    def __init__(self, experiments: Experiments, survey: Survey, sighting: Sighting) -> None:
        self._task, self._seen = experiments.task, Responses(experiments, survey, sighting)
        self._base, self._sighting = survey.base, sighting
        #: The effects that have not yet been given a meaning.
        self._open = self._seen.effects
        #: The bound of a loop may change nothing when it moves by two, where the array is flat.
        self._idle_literals = [
            effect
            for effect in survey.effects
            if effect not in self._open and effect.knob.sites[0].kind == "literal"
        ]
        self._resting_steps: dict[str, float] = {}
        keys = {site.key for effect in self._open for site in effect.knob.sites}
        self._binding = GridBinding(influences=keys, along_x=self._seen.along_x)
        self._binding.newest_first = self._seen.is_newest_first()
        self._binding.axes = set(self._seen.given_axes)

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
        counts.sort(key=lambda effect: self._seen.axis_told(effect) != axis.name)
        steps = [effect for effect in effects if self._steps(effect, axis)]
        if effects and effects[0].knob.derived:
            counts, steps = self._origins(counts, steps)
        if any(self._seen.scales(effect, axis) for effect in steps):
            # The nodes are counted from the step, so a whole number that adds some is the length.
            counts = [effect for effect in counts if effect.knob.role == "count"]
        elif not counts:
            steps = []  # the step changes, and the number of nodes or layers does not
        if counts and not self._bind_count(axis, counts[0], effects, steps):
            return
        for effect in steps:
            self._resting_steps[axis.name] = effect.before
            if effect.knob.written and not counts:
                self._binding.own_steps[axis.name] = effect.knob.written
            self._set(effect, axis.step)
        ratio = not steps and axis is self._task.time and self._bind_ratio(axis, effects)
        if counts or steps or ratio:
            self._binding.axes.add(axis.name)

    def _bind_count(
        self, axis: Axis, count: Effect, effects: list[Effect], steps: list[Effect]
    ) -> bool:
        """Set a count wherever it is written. False if it cannot be set."""
        others = [*effects, *self._idle_literals]
        tied = [other for other in others if other is count or self._repeats(other, count, axis)]
        offset = self._offset(axis, tied, count, steps)
        if offset is None:
            return False
        self._resting_steps[axis.name] = axis.length / (count.before - offset)
        for effect in tied:
            shift = offset + round(effect.knob.value - count.knob.value)
            sign = "-" if shift < 0 else "+"
            self._set(effect, f"{axis.count} {sign} {abs(shift)}" if shift else axis.count)
        return True

    def _counts(self, effect: Effect, axis: Axis) -> bool:
        knob, change = effect.knob, effect.after - effect.before
        if (
            not knob.whole
            or knob.role == "step"
            or self._seen.axis_told(effect) not in ("", axis.name)
        ):
            return False
        if knob.role == "end" and self._seen.proportional_steps(effect, axis):
            return False
        follows = any(new - old == change for old, new in self._seen.sizes(effect, axis))
        return follows and not (knob.role == "end" and self._seen.has_unit_step(axis))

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

    def _steps(self, effect: Effect, axis: Axis) -> bool:
        knob = effect.knob
        if knob.role == "step" and knob.axis:
            return knob.axis == axis.name
        if knob.whole or knob.role == "ratio" or not self._seen.scales(effect, axis):
            return False
        intervals = axis.length / effect.before
        moved = [
            old for old, new in self._seen.sizes(effect, axis) if new != old > FEWEST_INTERVALS
        ]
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
        told = self._seen.axis_told(effect)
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
                for length in self._seen.lengths(axis)
                for offset in OFFSETS
            )
            if miss < _TYPED_STEP:
                return offset
            if axis is not self._task.time:
                return None
        for effect in () if steps else tied:
            for offset in self._seen.offsets_by_step(effect, axis):
                return offset + round(count.knob.value - effect.knob.value)
        return round(count.before) - self._seen.intervals_by_shape(count, axis)

    def _bind_ratio(self, time: Axis, effects: list[Effect]) -> bool:
        """A mesh ratio from which the program computes its step: tau = sigma * h**2 / a."""
        space, pace = self._task.axes[0], self._task.variant.form.pace
        for effect in (e for e in effects if e in self._open and self._may_be_ratio(e)):
            tau = self._step_set_by(effect, time)
            if tau and space.name in self._resting_steps:
                factor = effect.before * self._resting_steps[space.name] ** pace / tau
                natural = (s for s in self._task.speeds if math.isclose(s, factor, rel_tol=_LAYER))
                factor = next(natural, factor)
                ratio = f"{time.step} / {space.step}" + (f"**{pace}" if pace > 1 else "")
                self._set(effect, f"{factor:.15g} * {ratio}".removeprefix("1 * "))
                return True
        return False

    def _may_be_ratio(self, effect: Effect) -> bool:
        """It is named as one, or is a fraction that is none of the variant's data."""
        knob, data = effect.knob, self._task.arguments(self._task.coarse).values()
        is_datum = any(isinstance(d, float) and math.isclose(d, knob.value) for d in data)
        return knob.role == "ratio" or (knob.role is None and knob.value < 1 and not is_datum)

    def _step_set_by(self, effect: Effect, time: Axis) -> float | None:
        """The step in time at rest, if it is proportional to the knob."""
        if steps := self._seen.proportional_steps(effect, time):
            return steps[0]
        step = effect.before * self._resting_steps.get("x", 0) ** self._task.variant.form.pace
        counts = [old for old, _ in self._seen.sizes(effect, time)]
        plain = step and any(abs(count - time.length / step) <= MISCOUNT for count in counts)
        return step if plain and self._seen.scales(effect, time) else None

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
        if self._seen.scales(effect, time):  # `t` may be the step
            return False
        sizes = self._seen.sizes(effect, time)
        if any(scaled(old, new, factor) for old, new in sizes):
            return True
        stretched = [
            *self._seen.spacing_ratios(effect),
            *(r for _, r in self._seen.factors(effect)),
        ]
        by_name = knob.role == "end" and any(math.isclose(r, factor) for r in stretched)
        return bool(sizes) and (by_name or bool(self._seen.proportional_steps(effect, time)))
