"""What an array is like: a solution of the problem, of the model problem, a formula, or scratch.

Nearness to the solution is never required, since wrong solvers must be found too.
"""

from enum import IntEnum

import numpy as np

from grader.languages.discovery.candidates import Candidate, same
from grader.languages.discovery.task import NEAR, Task, distance, resampled
from grader.languages.discovery.vocabulary import (
    says_analytic,
    says_initial_value_method,
    says_other_method,
    says_scratch,
    scheme_named,
)
from reference.problems.numeric import Array, sample
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System

#: A first layer this near to the initial profile is that profile, on slightly other nodes at worst.
_STARTS = 0.05
#: Between the two grids, a solution's range changes by less than this factor. That of an error, a
#: right-hand side or a sweep's coefficient changes by 2 or more.
_STEADY_RANGE = 1.6
#: An equation whose residual is this many times smaller than another's is the one that is solved.
_CLEARLY = 8
#: Values that differ by less than this share are one formula's, up to round-off.
_FORMULA_ERROR = 1e-9
#: The true solution is known to this share. No scheme comes so near on the fine grid.
_TRUTH_ERROR = 1e-7
#: Values this many times the solution have blown up: no matrix entry on our grids is so large.
_BLOWN_UP = 1e6


class Standing(IntEnum):
    """How much an array is like a numerical solution of the variant."""

    NONE = 0
    #: It may be a wrong one.
    POSSIBLE = 1
    #: It starts or ends as the solution does.
    PLAIN = 2


def standing(candidate: Candidate) -> Standing:
    """What the array's values, and the way that it was made, show it to be."""
    if _is_other_method(candidate):
        return Standing.NONE
    if candidate.names and candidate.is_solved and starts_as_given(candidate):
        return Standing.PLAIN
    if _is_formula(candidate) or solves_model(candidate) or _is_unfilled(candidate):
        return Standing.NONE
    if starts_as_given(candidate):
        return Standing.PLAIN
    if candidate.is_near and _keeps_its_range(candidate):
        # On the program's own grid, only the way that it was made shows that it is no formula.
        is_scheme = "x" in candidate.binding.axes or candidate.is_solved
        return Standing.PLAIN if is_scheme else Standing.POSSIBLE
    return Standing.POSSIBLE if _may_be_wrong_solution(candidate) else Standing.NONE


def is_plain(candidate: Candidate) -> bool:
    """Whether the array is plainly a solution, right or wrong."""
    return standing(candidate) is Standing.PLAIN


def _is_other_method(candidate: Candidate) -> bool:
    first = candidate.sightings[0]
    marches = not candidate.task.time and any(map(says_initial_value_method, first.words))
    return marches or any(map(says_other_method, (*first.words, *first.callers)))


def _is_unfilled(candidate: Candidate) -> bool:
    """Only its initial and end values have been put in so far."""
    layers = candidate.fine
    return len(layers) > 2 and not layers[1:, 1:-1].any() and not candidate.is_solved


def _may_be_wrong_solution(candidate: Candidate) -> bool:
    """The program treats it as a result, and it blows up or tends to some function."""
    task, last, first = candidate.task, candidate.fine[-1], candidate.sightings[0]
    handed_on = any(s.shown or ".return" in s.take for s in candidate.sightings)
    if handed_on and candidate.is_solved and _meets_ends(task, last):
        return True
    named = bool(candidate.names) and first.made and first.used and not says_scratch(first.take)
    if not (named or handed_on or candidate.complete or _meets_ends(task, last)):
        return False
    if not np.isfinite(last).all() or np.abs(last).max() > _BLOWN_UP * _size(task):
        return True
    settles = named or distance(candidate.coarse[-1], last) < NEAR
    return settles and _keeps_its_range(candidate) and bool(np.ptp(last) > 0)


def _size(task: Task) -> float:
    return float(np.abs(task.reference(list(task.schemes)[-1], task.fine)).max()) or 1.0


def starts_as_given(candidate: Candidate) -> bool:
    """Whether its first layer is the initial profile, and it does not merely repeat that."""
    if candidate.task.time is None or len(candidate.fine) == 1:
        return False
    initial = candidate.task.case.grid(candidate.task.fine).initial
    first, nodes = candidate.fine[0], min(candidate.fine.shape[1], len(initial))
    # A node too few or too many may stretch the grid, or only cut it short.
    readings = (
        (resampled(first, len(initial))[1:-1], initial[1:-1]),
        (first[1:nodes], initial[1:nodes]),
    )
    moves = (candidate.is_solved or not same(first, candidate.fine[1])) and bool(
        initial[1:-1].any()
    )
    return moves and any(distance(seen, given) < _STARTS for seen, given in readings)


def _keeps_its_range(candidate: Candidate) -> bool:
    coarse, fine = (
        float(np.ptp(v if len(v) > 2 else v[-1])) for v in (candidate.coarse, candidate.fine)
    )
    flat = max(coarse, fine) <= _FORMULA_ERROR * _size(candidate.task)
    return flat or coarse / _STEADY_RANGE < fine < coarse * _STEADY_RANGE


def _meets_ends(task: Task, layer: Array) -> bool:
    form = task.variant.form
    fixed = [side for side in form.sides if form.end(side).kind == "dirichlet"]
    true = task.reference(next(iter(task.schemes)), task.fine)[-1]
    nodes = [0 if side == "left" else -1 for side in fixed]
    return bool(true[nodes].any()) and np.allclose(layer[nodes], true[nodes])


def _is_formula(candidate: Candidate) -> bool:
    """A grid, a coefficient or an analytic solution: refining leaves it as it is at each node."""
    task, first = candidate.task, candidate.sightings[0]
    variable = first.take.rpartition(".")[2] if ".return" not in first.take else first.take
    if says_analytic(variable) and not scheme_named([variable]):
        return task.time is not None or "x" not in candidate.binding.axes or _is_exact(candidate)
    if "x" not in candidate.binding.axes and not np.diff(candidate.fine, 2).round(12).any():
        return True
    # A scheme has no error either, if the solution is a polynomial of low degree.
    is_exact_scheme = candidate.is_solved and task.distance(candidate.fine[-1]) < _TRUTH_ERROR
    return _is_exact(candidate) and not is_exact_scheme


def _is_exact(candidate: Candidate) -> bool:
    """It has no error of discretisation: it is the same on both grids, or is the true solution."""
    task, last = candidate.task, candidate.fine[-1]
    # The nodes of the two grids line up from the last one, if the first has been left out.
    readings = ((candidate.coarse[:, ::way], candidate.fine[:, ::way]) for way in (1, -1))
    if "x" in candidate.binding.axes and any(_unchanged(task, *pair) for pair in readings):
        return True
    truth = task.truth
    if truth is None or not candidate.is_near:
        return False
    grid = task.case.grid(task.fine)
    nodes = np.linspace(grid.x[0], grid.x[-1], len(last))
    errors = (distance(last, truth.at(nodes, time).ravel()) for time in grid.t[-2:])
    return min(errors) < _TRUTH_ERROR


def _unchanged(task: Task, coarse: Array, fine: Array) -> bool:
    if len(fine) > len(coarse):
        fine = fine[:: round((len(fine) - 1) / max(len(coarse) - 1, 1))]
    layers, nodes = min(len(coarse), len(fine)), min(coarse.shape[1], (fine.shape[1] + 1) // 2)
    # An interface moves within its cell, so a few nodes may change sides.
    off = np.abs(coarse[:layers, :nodes] - fine[:layers, ::2][:, :nodes]).max(axis=0)
    spared = 2 * (task.variant.form.interface is not None)
    return bool(np.sort(off)[-1 - spared] <= _FORMULA_ERROR * np.abs(fine).max())


def solves_model(candidate: Candidate) -> bool:
    """Whether it obeys the model problem's equation, and clearly not the real one's."""
    task = candidate.task
    if task.variant.model is None or task.time:
        return False
    part, model = next(iter(task.variant.parts.values())), _model_case(task)
    real = _typical(_residual(part.scheme(task.case.form), task.case, candidate.fine))
    frozen = _typical(_residual(part.scheme(model.form), model, candidate.fine))
    return _CLEARLY * frozen < real


def _model_case(task: Task) -> Case:
    assert task.variant.model
    return Case(task.variant.model, {})


def _residual(scheme: Scheme, case: Case, layers: Array) -> Array:
    """What is left of a scheme's interior equations when the values are put in."""
    grid = case.grid(Size(layers.shape[1] - 1, len(layers) - 1))
    return System(scheme, grid).residual(layers)[:, 2:-2]


def _typical(residual: Array) -> float:
    return float(np.median(np.abs(residual)))


def nearest_scheme(candidate: Candidate, kinds: list[str], longer: Array | None) -> str:
    """Which of some schemes an array is most like.

    A whole grid is put into each scheme's equations. Of a last layer, the change when the number
    of steps is doubled (`longer`) is compared with each scheme's own.
    """
    task = candidate.task
    if candidate.complete:
        return min(kinds, key=lambda kind: _misfit(task, kind, candidate.fine))
    if longer is None:
        own = Size(candidate.fine.shape[1] - 1, candidate.steps or task.fine.nt)
        return min(kinds, key=lambda k: distance(candidate.fine[-1], task.reference(k, own)[-1]))
    doubled = Size(task.coarse.nx, 2 * task.coarse.nt)
    nodes = task.coarse.nx + 1
    seen = resampled(longer[-1], nodes) - resampled(candidate.coarse[-1], nodes)

    def miss(kind: str) -> float:
        """A program may also stop a step short, which is believed only if it fits far better."""
        many, few = task.reference(kind, doubled), task.reference(kind, task.coarse)
        off = [np.abs(seen - (many[layer] - few[layer])).mean() for layer in (-1, -2)]
        return float(np.nan_to_num(min(off[0], _CLEARLY * off[1]), nan=np.inf))

    return min(kinds, key=miss)


def _misfit(task: Task, kind: str, layers: Array) -> float:
    """The residual of a scheme, less what taking the source on another layer would explain."""
    residual = _residual(task.schemes[kind], task.case, layers)
    grid = task.case.grid(Size(layers.shape[1] - 1, len(layers) - 1))
    source = sample(task.case.form.media[0].f, grid.inputs, x=grid.x, t=grid.t[:, np.newaxis])
    change = np.diff(source, axis=0)[:, 2 : 2 + residual.shape[1]]
    usable = np.isfinite(residual) & np.isfinite(change)
    residual, change = residual[usable], change[usable]
    if change.any():
        residual = residual - change * np.clip(change @ residual / (change @ change), -1, 1)
    # The mean, since a solution that soon settles satisfies every scheme on most layers.
    return float(np.abs(residual).mean()) if residual.size else np.inf
