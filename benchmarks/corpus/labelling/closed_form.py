"""Convergence on the variants that have a closed form.

A correct program is measured against the exact solution. A mutant is measured against its parent,
which converges: the difference is the effect of the edit alone, so a small one is not hidden by the
scheme's own error.
"""

import math
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from benchmarks.corpus.course import EXPLICIT, Task
from benchmarks.corpus.execution import nodes, run_with, stable_steps
from benchmarks.corpus.labelling.convergence import ORDER_SLACK, TRANSIENT_FLOOR
from benchmarks.corpus.programs import Program

Grid = tuple[int, int]

#: Intervals of the coarser grid. The finer has four times as many.
INTERVALS = 24
#: Node-steps of the longest run.
BUDGET = 100_000
#: On a kink or a jump, the orders in the mean: those of a first-order scheme, and of Lax-Wendroff.
ROUGH_ORDERS = {"transport-7": (1, 1.5), "transport-8": (0.65, 0.65)}
#: The share of T that is run. Over all of it, coarse first-order schemes damp this wave away.
SHORTENED = {"transport-6": 0.125}


def converges(program: Program, part: str, task: Task, parent: Program | None) -> bool:
    """Whether the error falls at the orders of this part, with the program's chosen options."""
    task = _shortened(task)

    def observed_order(*grids: Grid) -> float:
        try:
            before, after = (_error(program, part, task, grid, parent) for grid in grids)
        except ArithmeticError:
            return -math.inf
        if after < TRANSIENT_FLOOR:
            return math.inf
        return math.log(before / after, 4) if 0 < before / after < math.inf else -math.inf

    for coarse, fine, order in _refinements(program, part, task):
        shortfall = order - observed_order(coarse, fine)
        if ORDER_SLACK < shortfall < 2 * ORDER_SLACK:
            # The errors in h and in tau may cancel on the coarser grid, so both are refined again.
            factors = np.sqrt(np.divide(fine, coarse)).astype(int)
            grids = (tuple((factors * grid).tolist()) for grid in (coarse, fine))
            shortfall = order - observed_order(*grids)
        if shortfall > ORDER_SLACK:
            return False
    return True


def required_orders(program: Program, part: str) -> tuple[int, int]:
    """In h and in tau: the part's own, less what a first-order option takes away."""
    in_h, in_tau = program.task.course.parts[part]
    if program.task.has_flux_end and program.closure == "two-point":
        in_h = 1
    return in_h, min(in_tau, program.options.get("start", in_tau))


@lru_cache(maxsize=8)
def _shortened(task: Task) -> Task:
    share = SHORTENED.get(task.id)
    return task.changed({"T": repr(share * task.values["T"])}) if share else task


def _refinements(program: Program, part: str, task: Task) -> Iterator[tuple[Grid, Grid, float]]:
    """Pairs of grids, and the power of 4 by which the error must fall between them."""
    in_h, in_tau = required_orders(program, part)
    joint, hyperbolic = min(in_h, in_tau), task.transient.speed is not None
    if task.id in ROUGH_ORDERS:
        nt = stable_steps(task, 2 * INTERVALS)
        yield (2 * INTERVALS, nt), (8 * INTERVALS, 4 * nt), ROUGH_ORDERS[task.id][joint - 1]
        return
    if hyperbolic or part not in EXPLICIT:
        nt = stable_steps(task, INTERVALS) if part in EXPLICIT else INTERVALS
        yield (INTERVALS, nt), (4 * INTERVALS, 4 * nt), joint
    if in_tau == 1 and (in_h == 2 or not hyperbolic):
        # With tau ~ h^2 the order in h shows, and so does a term in h^2/tau.
        sizes = [nx for nx in range(4, INTERVALS) if 64 * nx * _steps(task, part, nx) <= BUDGET]
        nx = max(sizes, default=4)
        yield (nx, _steps(task, part, nx)), (4 * nx, 16 * _steps(task, part, nx)), in_h
    if (in_h, in_tau) == (1, 2) and part not in EXPLICIT:
        yield (INTERVALS, 8), (16 * INTERVALS, 32), in_tau


def _steps(task: Task, part: str, nx: int) -> int:
    return stable_steps(task, nx) if part in EXPLICIT else nx


def _error(program: Program, part: str, task: Task, grid: Grid, parent: Program | None) -> float:
    """Over all the layers that are returned, relative to max |u|."""
    layers, (nx, nt) = run_with(program, part, task, *grid), grid
    times = np.linspace(0, task.values["T"], nt + 1)[-len(layers) :, None]
    exact = task.evaluate(task.answers["exact"], x=nodes(task, nx), t=times)
    with np.errstate(all="ignore"):
        gap = np.abs(layers - (_parents_result(parent, part, task, grid) if parent else exact))
        # The mean would hide a wrong row at the outflow end, which no front reaches.
        size = max(gap.mean(), gap[:, -1].max()) if task.id in ROUGH_ORDERS else gap.max()
    return size / np.abs(exact).max()


@lru_cache(maxsize=256)
def _parents_result(parent: Program, part: str, task: Task, grid: Grid) -> np.ndarray:
    return run_with(parent, part, task, *grid)
