"""The numbers of a program that may set its grid."""

import math
from dataclasses import dataclass

from grader.languages.discovery.evidence import Run, Site, Subject
from grader.languages.discovery.experiments import Experiments, Start
from grader.languages.discovery.task import Task
from grader.languages.discovery.vocabulary import Role, grid_role
from variants.variant import Variant

#: A smaller whole number counts no grid.
FEWEST_INTERVALS = 4
#: More intervals than any grid of ours has.
_MANY = 10_000


@dataclass(frozen=True, eq=False)
class Knob:
    """A number that may set the grid: the sites that give one variable one value."""

    sites: tuple[Site, ...]
    #: Its value in the program as that is started, and whether it is an integer there.
    value: float
    whole: bool
    #: What its name suggests that it is, as far as its value allows.
    role: Role | None

    @property
    def axis(self) -> str:
        """The axis that its name tells, or nothing."""
        return grid_role(self.sites[0].name)[1] if self.role else ""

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


def _knob(sites: tuple[Site, ...], value: float, whole: bool, task: Task) -> Knob:
    """A datum is no knob, a fraction counts nothing, and a step is shorter than its axis."""
    role, axis = grid_role(sites[0].name)
    lengths = [a.length for a in task.axes if axis in ("", a.name)]
    name, space = sites[0].name, task.axes[0]
    datum = task.arguments(task.coarse).get(name) if name in task.variant.data else None
    is_length = name.casefold() == "l" and value == space.length
    if role != "end" and (is_length or datum == value):
        role = None
    if role == "step" and value > max(lengths, default=value) / 2:
        role = None
    return Knob(sites, value, whole, None if role == "count" and not whole else role)


def has_other_end_time(subject: Subject, variant: Variant) -> bool:
    """Whether a program that runs itself has a constant named as an end time, and not ours."""
    time = Task(variant).time if len(variant.form.axes) == 2 else None
    if time is None or not subject.outline().scripts:
        return False
    ends = [site.value for site in subject.outline().sites if grid_role(site.name)[0] == "end"]
    return any(end and not math.isclose(end, time.length) for end in ends)


def written_knobs(experiments: Experiments, start: Start) -> list[Knob]:
    """The positive numbers that the student wrote, or that a start gives."""
    grouped: dict[tuple[float, bool, object], list[Site]] = {}
    for site in (*start.blanks, *experiments.outline.sites):
        text = start.settings.get(site.key, "")
        value, whole = (_number(text), text.isdigit()) if text else (site.value, site.whole)
        if site.kind == "item" and not text:
            value, whole = _as_item(site, experiments.task)
        if value and value > 0 and not (text and site.choices):
            variable = (site.file, site.scope, site.name) if site.name else site.key
            grouped.setdefault((value, whole, variable), []).append(site)
    return [_knob(tuple(sites), *key[:2], experiments.task) for key, sites in grouped.items()]


def _as_item(site: Site, task: Task) -> tuple[float | None, bool]:
    """A study's loop variable has no written value, and is taken to be far finer than our grid."""
    role = grid_role(site.name)[0]
    if role == "count" and site.name not in ("i", "j", "k", "l"):
        return _MANY, True
    return task.axes[0].length / _MANY if role == "step" else None, False


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def derived_knobs(experiments: Experiments, base: Run) -> list[Knob]:
    """The values that a run computed or passed on under the names of a grid's quantities."""
    knobs: dict[str, Knob] = {}
    for reading in base.seen.readings:
        site = experiments.sites.get(reading.site)
        if site and site.kind in ("computed", "parameter") and (reading.value or 0) > 0:
            knob = _knob((site,), reading.value or 0, reading.whole, experiments.task)
            counts = knob.role == "count" and knob.value >= FEWEST_INTERVALS
            if counts or knob.role in ("step", "end", "ratio"):
                knobs.setdefault(site.key, knob)
    return sorted(knobs.values(), key=lambda knob: knob.sites[0].kind != "parameter")


def may_set_grid(knob: Knob, task: Task, *, deep: bool) -> bool:
    """Whether a knob is worth a run. With `deep`, any fraction is."""
    if knob.role == "other" or (knob.axis == "t" and not task.time and not knob.whole):
        return False
    if knob.role in ("step", "end", "ratio") or (knob.whole and knob.value >= FEWEST_INTERVALS):
        return True
    if knob.sites[0].kind == "literal":
        return bool(task.time) or not knob.whole
    counts = [axis.length / knob.value for axis in task.axes]
    divides = any(n >= FEWEST_INTERVALS and math.isclose(n, round(n)) for n in counts)
    return not knob.whole and (deep or divides)
