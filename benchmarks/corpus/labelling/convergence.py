"""Long runs that show whether the error of a program falls at the required orders."""

import math
from collections.abc import Callable
from functools import cache, partial

import numpy as np

from benchmarks.corpus.course import WEIGHTS, Task
from benchmarks.corpus.execution import stable_steps
from benchmarks.corpus.labelling.truth import MOMENTS, true_layers

Solver = Callable[[int, int], np.ndarray]

#: An observed order may fall this far short. Faults lose a whole order, or all of it.
ORDER_SLACK = 0.35
#: Relative errors that round-off alone can reach on the finest grids, or rounding to 8 digits.
STATIONARY_FLOOR, TRANSIENT_FLOOR = 1e-6, 1e-7
#: Several grids on each level, since an interface's error depends on where x0 cuts its cell.
SPREAD = (1, 1.009, 1.051, 1.103, 1.171, 1.229, 1.297, 1.373)
#: The coarser stationary level, by required order. The finer is eight times as fine.
STATIONARY_INTERVALS = {1: 1000, 2: 160}
#: Node-steps of the longest explicit run.
EXPLICIT_BUDGET = 600_000
#: A moderate step is this many stable explicit ones: D tau/h^2 is up to 2.
MODERATE_STEP = 5
#: An error above this share of max |u| that two refinements leave at `STALLED` of itself is no
#: discretisation error. Most faults are that plain, and need no long runs.
GROSS, STALLED = 0.02, 0.9


def converges(solver: Solver, task: Task, part: str) -> bool:
    """Whether `solver(nx, nt)` nears the true solution at the orders that the part requires."""
    try:
        with np.errstate(all="ignore"):
            if task.transient is None:
                return _stationary_converges(solver, task, task.course.parts[part][0])
            return _transient_converges(solver, task, part)
    except ArithmeticError:
        return False


def _falls(coarse: float, fine: float, refinement: int, order: int, floor: float) -> bool:
    return fine < floor or (
        math.isfinite(coarse) and fine < coarse / refinement ** (order - ORDER_SLACK)
    )


def _stalls(coarse: float, fine: float) -> bool:
    return not fine < max(GROSS, STALLED * coarse)


def _stationary_converges(solver: Solver, task: Task, order: int) -> bool:
    def error(intervals: int) -> float:
        sizes = [round(intervals * spread) for spread in SPREAD]
        return np.max([_distance(solver(nx, 0), true_layers(task, nx)) for nx in sizes])

    if _stalls(error(40), error(160)):
        return False
    coarse = STATIONARY_INTERVALS[order]
    return _falls(error(coarse), error(8 * coarse), 8, order, STATIONARY_FLOOR)


def _transient_converges(solver: Solver, task: Task, part: str) -> bool:
    in_h, in_tau = task.course.parts[part]
    falls = partial(_falls, refinement=4, floor=TRANSIENT_FLOOR)

    @cache
    def moments(nx: int, nt: int) -> np.ndarray:
        return solver(nx, nt)[:: nt // MOMENTS].copy()

    def error(nx: int, nt: int) -> float:
        layers, true = moments(nx, nt), true_layers(task, nx)
        if len(layers) > 1:  # a corner may take the initial value or the boundary's
            for node, end in ((0, task.transient.left), (-1, task.transient.right)):
                if not end.flux and np.isclose(layers[0, node], task.evaluate(end.data, t=0)):
                    true[0, node] = layers[0, node]
        return _distance(layers, true[-len(layers) :])

    if WEIGHTS[part] == 0:
        nt = MOMENTS * math.ceil(stable_steps(task, 6) / MOMENTS)
        if _stalls(error(6, nt), error(24, 16 * nt)):
            return False
        nx = max(n for n in range(8, 81, 2) if 4 * n * stable_steps(task, 4 * n) < EXPLICIT_BUDGET)
        nt = MOMENTS * math.ceil(stable_steps(task, nx) / MOMENTS)
        return falls(error(nx, nt), error(4 * nx, 16 * nt), order=in_h)

    # Some faults blow up only at moderate steps, which the path tau ~ h soon leaves behind.
    steps = MOMENTS * math.ceil(stable_steps(task, 12) / MODERATE_STEP / MOMENTS)
    if not falls(error(12, steps), error(48, 16 * steps), order=1):
        return False

    # Along tau ~ h, so that a term in h*tau counts as second order. Halving one step alone shows
    # its order even where the other's error is the larger.
    def change(nx: int, finer_x: int, finer_t: int) -> float:
        finer = moments(finer_x * nx, finer_t * 4 * nx)[:, ::finer_x]
        return _distance(moments(nx, 4 * nx), finer)

    return (
        falls(error(20, 80), error(80, 320), order=0.5)
        and falls(error(80, 320), error(320, 1280), order=1)
        and (in_h < 2 or falls(change(40, 2, 1), change(160, 2, 1), order=in_h))
        and (in_tau < 2 or falls(change(40, 1, 2), change(160, 1, 2), order=in_tau))
    )


def _distance(layers: np.ndarray, true: np.ndarray) -> float:
    return np.abs(layers - true).max() / np.abs(true).max()
