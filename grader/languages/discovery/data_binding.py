"""Tie a program's own constants and functions to the variant's inputs, so that probes can run.

A site is an input if it has that input's value, and if changing both together moves the program's
result as it moves the solution. The second test keeps a chance `1`, or a datum that the program
has also written in elsewhere, from failing right work. A differing value is never replaced.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import sympy as sp

from grader.languages.discovery.evidence import Reading, Site
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.task import Task, distance, resampled
from grader.languages.discovery.trimming import Binding
from reference.problems.numeric import Array, sample
from reference.schemes.case import Case
from variants.probes import cases, with_one_change

#: The program's response to a change may miss the solution's by this share of it: what a closure
#: of first order does on the coarse grid.
_RESPONSE = 0.25
#: Where functions are compared, as shares of each axis: on no node, and in every medium.
_SHARES = (0.023, 0.462, 0.981)
#: Each trial is one run. A value such as 1 stands at many sites, and the likeliest few will do.
_MOST_TRIALS = 3
#: A differing value is the cause of a wrong result if the variant's own divides the error by this.
_MENDS = 4


@dataclass(frozen=True)
class Difference:
    """A constant of the program that stands for an input, and has another value."""

    site: Site
    name: str
    seen: float
    given: float


def with_data(experiments: Experiments, binding: Binding, kind: str) -> Binding:
    """The binding with each input set that the program is shown to take from one place."""
    task, variant = experiments.task, experiments.task.variant
    fixed = frozenset(a.name for a in task.axes if a.name not in binding.candidate.binding.axes)
    if "x" in fixed:
        return binding
    matches = _matches(experiments, binding)
    tried = cases(variant, frozenset(matches), fixed)
    bound: dict[str, dict[str, str]] = {}
    for name in tried.varied if tried.probes else ():
        changed = with_one_change(variant, tried.own, tried.probes[0], name)
        used = {key for settings in bound.values() for key in settings}
        for settings in [m for m in matches.get(name, ()) if used.isdisjoint(m)][:_MOST_TRIALS]:
            if _responds(experiments, _with(binding, settings), kind, changed):
                bound[name] = settings
                break
    together = _with(binding, {k: v for settings in bound.values() for k, v in settings.items()})
    probes = cases(variant, frozenset(bound), fixed).probes
    holds = all(_responds(experiments, together, kind, probe) for probe in probes)
    return together if holds else binding


def takes_as_arguments(experiments: Experiments, plain: Binding, bound: Binding) -> bool:
    """Whether each setting that `bound` adds to `plain` is that of a parameter."""
    added = bound.settings.keys() - plain.settings.keys()
    return all(experiments.sites[key].kind == "parameter" for key in added)


def _with(binding: Binding, settings: dict[str, str]) -> Binding:
    return replace(binding, settings={**binding.settings, **settings})


def _responds(experiments: Experiments, binding: Binding, kind: str, changed: Case) -> bool:
    task, size = experiments.task, experiments.task.coarse
    own, seen = binding.candidate.coarse, binding.layers(experiments, size, changed)
    if seen is None or seen.shape != own.shape:
        return False
    expected = task.reference(kind, size, changed) - task.reference(kind, size)
    rows = np.linspace(0, 1, 5) if binding.candidate.complete else np.ones(1)

    def spread(layers: Array) -> Array:
        chosen = layers[np.round(rows * (len(layers) - 1)).astype(int)]
        return np.array([resampled(layer, size.nx + 1) for layer in chosen])

    miss = np.abs(spread(seen - own) - spread(expected)).mean()
    return bool(miss < _RESPONSE * np.abs(spread(expected)).mean())


def _points(task: Task, variables: tuple[str, ...]) -> list[tuple[float, ...]]:
    axes = {axis.name: axis for axis in task.axes}
    shares = [_SHARES[index:] + _SHARES[:index] for index in range(len(_SHARES))]
    return [
        tuple(axes[v].start + axes[v].length * share["xt".index(v)] for v in variables)
        for share in shares
    ]


def _orders(task: Task) -> list[tuple[str, ...]]:
    """The lists of variables that a student's function may take."""
    names = [axis.name for axis in task.axes]
    return [o for count in range(len(names)) for o in itertools.permutations(names, count + 1)]


def _readings(experiments: Experiments, binding: Binding) -> list[tuple[Site, Reading]]:
    """What each open site last gave on the way to the result."""
    task, start = experiments.task, binding.candidate.start
    points = [point for order in _orders(task) for point in _points(task, order)]
    run = binding.run(experiments, points=points)
    latest = {reading.site: reading for reading in run.seen.readings}
    sites = experiments.sites
    found = [(sites[key], r) for key, r in latest.items() if key in sites]
    # A function that has the name of a piecewise input is that, and not one of its pieces.
    found = [(site, r) for site, r in found if site.name not in task.variant.assignment.derived]
    # What we gave for a parameter is found again as that parameter.
    called = {start.routine.name} if start.routine else set()
    return [
        (site, reading)
        for site, reading in found
        if site.key not in binding.candidate.binding.settings
        if reading.samples or site.kind != "computed" or site.scope in called
    ]


def _matches(experiments: Experiments, binding: Binding) -> dict[str, list[dict[str, str]]]:
    """For each input, the settings that would pass it to sites of its value, likeliest first."""
    task, readings = experiments.task, _readings(experiments, binding)
    found: dict[str, list[dict[str, str]]] = {}
    for name, value in task.variant.data.items():
        equal = [(s, text) for s, r in readings for text in _spellings(task, name, value, r)]
        equal.sort(
            key=lambda m: (
                m[0].name.casefold() != name.casefold(),
                m[0].kind == "parameter",
                not m[0].name,
            )
        )
        if equal:
            found[name] = [{site.key: text} for site, text in equal]
    return found


def _spellings(task: Task, name: str, value: sp.Expr, reading: Reading) -> Iterator[str]:
    """The expressions in an input that equal what a site gave."""
    if not isinstance(value, sp.Lambda):
        if reading.value and math.isclose(reading.value, float(value), rel_tol=1e-12):
            yield name
        return
    own = tuple(variable.name for variable in value.variables)
    samples = iter(reading.samples)
    for order in _orders(task):
        seen = list(itertools.islice(samples, len(_SHARES)))
        if sorted(order) != sorted(own) or len(seen) < len(_SHARES) or None in seen:
            continue
        places = dict(zip(order, np.transpose(_points(task, order)), strict=True))
        if np.allclose(np.array(seen, dtype=float), sample(value.expr, **places), 1e-12, 0):
            yield name if order == own else f"lambda {', '.join(order)}: {name}({', '.join(own)})"


def differences(experiments: Experiments, binding: Binding) -> Iterator[Difference]:
    """The constants named as inputs whose other values are shown to spoil the result."""
    task = experiments.task
    truths = [task.reference(kind, task.coarse)[-1] for kind in task.schemes]

    def error(layers: Array | None) -> float:
        return math.inf if layers is None else min(distance(layers[-1], true) for true in truths)

    numbers = {n: float(v) for n, v in task.variant.data.items() if not isinstance(v, sp.Lambda)}
    for site, reading in _readings(experiments, binding):
        for name, given in numbers.items():
            named = site.kind == "constant" and _plain(site.name) == _plain(name)
            if not named or reading.value is None or math.isclose(reading.value, given):
                continue
            mended = _with(binding, {site.key: name}).layers(experiments, task.coarse)
            if _MENDS * error(mended) < error(binding.candidate.coarse):
                yield Difference(site, name, reading.value, given)


def solves_other_problem(experiments: Experiments, binding: Binding) -> bool:
    """Whether several values that are named as inputs differ from them: too many for a slip."""
    data = experiments.task.arguments(experiments.task.coarse)
    latest = {site.name: reading.value for site, reading in _readings(experiments, binding)}
    differing = [
        name
        for name, seen in latest.items()
        if name in experiments.task.variant.data and isinstance(given := data[name], float)
        if seen is not None and not math.isclose(seen, given)
    ]
    return len(differing) > 1


def _plain(name: str) -> str:
    """One letter's case counts, as in `t` and `T`."""
    return name if len(name) == 1 else name.casefold().replace("_", "")
