"""Find whether a program is wrong by long convergence runs, with no help from the grader."""

import inspect
import math
from collections.abc import Callable
from functools import partial

import numpy as np

from benchmarks.corpus.course import WEIGHTS, Task
from benchmarks.corpus.execution import load, nodes, run, stable_steps
from benchmarks.corpus.other_data import other_data
from benchmarks.corpus.programs import Program
from benchmarks.corpus.truth import MOMENTS, true_layers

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
#: The weight is read where D tau/h^2 is this large, so that a mass matrix shifts it by 1/300.
MESH_RATIO = 50
#: Well above that shift, and well below the 0.05 of the subtlest false Crank-Nicolson.
WEIGHT_TOLERANCE = 0.02


def examine(program: Program) -> dict[str, str]:
    """What is wrong with each faulty part: `crash`, `convergence`, `scheme` or `other-data`."""
    scope, task, faults = load(program), program.task, {}
    for part in task.course.parts:
        other = other_data(task, frozenset(inspect.signature(scope[part]).parameters))
        solver, other_solver = (partial(run, program, scope[part], data) for data in (task, other))
        try:
            _try_many_grids(solver, task, part)
        except Exception:
            faults[part] = "crash"
            continue
        if not _converges(solver, task, part):
            faults[part] = "convergence"
        elif task.conduction and not _has_assigned_weight(program, part):
            faults[part] = "scheme"
        elif other.formulas != task.formulas and not _converges(other_solver, other, part):
            faults[part] = "other-data"
    return faults


def _try_many_grids(solver: Solver, task: Task, part: str) -> None:
    """Raises if a grid of an everyday size gives an error, or a result of another shape."""
    if task.conduction is None:
        grids = [(nx, 0) for nx in range(40, 101)]
    elif WEIGHTS[part] == 0:
        grids = [(nx, stable_steps(task, nx)) for nx in range(8, 14)]
    else:
        grids = [(nx, 3) for nx in range(8, 101)] + [(8, nt) for nt in range(3, 101)]
    for nx, nt in grids:
        if not np.isfinite(solver(nx, nt)).all():
            raise ArithmeticError(nx, nt)


def _converges(solver: Solver, task: Task, part: str) -> bool:
    try:
        with np.errstate(all="ignore"):
            if task.conduction is None:
                return _stationary_converges(solver, task, task.course.parts[part][0])
            return _transient_converges(solver, task, part)
    except ArithmeticError:
        return False


def _falls(coarse: float, fine: float, refinement: int, order: int, floor: float) -> bool:
    return fine < floor or (
        math.isfinite(coarse) and fine < coarse / refinement ** (order - ORDER_SLACK)
    )


def _stationary_converges(solver: Solver, task: Task, order: int) -> bool:
    def error(intervals: int) -> float:
        sizes = [round(intervals * spread) for spread in SPREAD]
        return np.max([_distance(solver(nx, 0), true_layers(task, nx)) for nx in sizes])

    coarse = STATIONARY_INTERVALS[order]
    return _falls(error(coarse), error(8 * coarse), 8, order, STATIONARY_FLOOR)


def _transient_converges(solver: Solver, task: Task, part: str) -> bool:
    in_h, in_tau = task.course.parts[part]
    falls = partial(_falls, refinement=4, floor=TRANSIENT_FLOOR)

    def moments(nx: int, nt: int) -> np.ndarray:
        return solver(nx, nt)[:: nt // MOMENTS]

    def error(nx: int, nt: int) -> float:
        layers, true = moments(nx, nt), true_layers(task, nx)
        if len(layers) > 1:  # a corner may take the initial value or the boundary's
            for node, end in ((0, task.conduction.left), (-1, task.conduction.right)):
                if not end.flux and np.isclose(layers[0, node], task.evaluate(end.data, t=0)):
                    true[0, node] = layers[0, node]
        return _distance(layers, true[-len(layers) :])

    if WEIGHTS[part] == 0:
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


def _has_assigned_weight(program: Program, part: str) -> bool:
    """Fits the weight of the new layer to what one step does to a bump in the initial data."""
    task, problem = program.task, program.task.conduction
    only_last = "last" in program.style.result
    rate = task.evaluate(f"{problem.diffusivity} * T / {problem.length}**2")
    if WEIGHTS[part] == 0:
        nx, nt, step = 16, 1 if only_last else stable_steps(task, 16), 0
    else:
        nt = 1 if only_last or WEIGHTS[part] == 1 else 4  # past a Rannacher start
        nx, step = max(16, math.ceil(math.sqrt(MESH_RATIO * nt / rate))), nt - 1
    bump = f"sin(2 * pi * (x - {task.evaluate(problem.start)}) / {task.evaluate(problem.length)})"
    plain, bumped = load(program), load(program)
    bumped[problem.profile] = lambda x, *rest: (
        plain[problem.profile](x, *rest) + task.evaluate(bump, x=x)
    )
    changed = task.changed({problem.profile: f"{task.formulas[problem.profile]} + {bump}"})
    wave = run(program, bumped[part], changed, nx, nt) - run(program, plain[part], task, nx, nt)
    old, new = (task.evaluate(bump, x=nodes(task, nx)), wave[0]) if only_last else wave[step:][:2]
    r = rate * nx**2 / nt
    implied = r * np.diff(new - old, 2)[1:-1]
    unexplained = (new - old)[2:-2] - r * np.diff(old, 2)[1:-1]
    with np.errstate(all="ignore"):
        weight = unexplained @ implied / (implied @ implied)
    # A step too many shifts the fit by only 1/decay, where one step already damps the bump away.
    decay = (2 * math.pi) ** 2 * rate / nt
    return abs(weight - WEIGHTS[part]) < min(WEIGHT_TOLERANCE, 0.5 / decay)
