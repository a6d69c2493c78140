"""What is wrong with one part of a program on a rectangle."""

import math
from collections.abc import Iterator

import numpy as np

from benchmarks.corpus.course import SIDES_OF_RECTANGLE, Task
from benchmarks.corpus.execution import local_variables
from benchmarks.corpus.plane.convergence import converges
from benchmarks.corpus.plane.execution import (
    Size,
    exact_layers,
    grid_arguments,
    run,
    without_corners,
)
from benchmarks.corpus.plane.methods import (
    ITERATION_GRID,
    is_assigned_iteration,
    is_assigned_splitting,
    rate,
    sweeps_made,
)
from benchmarks.corpus.programs import Program
from benchmarks.corpus.rescaling import rescaled

#: Relative to max |u|.
ROUND_OFF = 1e-11
#: Enough sweeps to show any change to a row, and an `eps` that stops the iteration soon after.
FEW_SWEEPS, LOOSE_EPS = 60, 1e-3


def fault(program: Program, part: str, parent: Program | None) -> str | None:
    """The plainest fault. A mutant's part that computes as its parent's has none."""
    task = program.task
    all_data = [task, rescaled(task)] if program.style.passed == "all" else [task]
    try:
        own = _samples(program, part, all_data)
    except Exception:
        return "crash"
    if parent and all(map(_same, own, _samples(parent, part, all_data))):
        return None
    try:
        with np.errstate(all="ignore"):
            return next(_faults(program, part, all_data, parent), None)
    except ArithmeticError:
        return "convergence"


def _small_size(task: Task) -> Size:
    return Size(7, 5, 3 if "T" in task.formulas else 0)


def _samples(program: Program, part: str, all_data: list[Task]) -> list[np.ndarray]:
    nx, ny, nt = _small_size(program.task)
    return [
        without_corners(run(program, part, task, size, eps=LOOSE_EPS, sweeps=FEW_SWEEPS))
        for task in all_data
        for size in (Size(nx, ny, nt), Size(ny, nx, nt))
    ]


def _same(values: np.ndarray, others: np.ndarray) -> bool:
    return np.abs(values - others).max() <= ROUND_OFF * np.abs(others).max()


def _faults(
    program: Program, part: str, all_data: list[Task], parent: Program | None
) -> Iterator[str]:
    task, *others = all_data
    iterative = task.assignment == "elliptic"
    if (iterative and rate(program, part) <= 0) or not converges(program, part, task, parent):
        yield "convergence"
    if not (is_assigned_iteration if iterative else is_assigned_splitting)(program, part, parent):
        yield "scheme"
    if iterative and parent and stops_too_soon(program, part):
        yield "stopping"
    if not all(converges(program, part, other, parent) for other in others):
        yield "other-data"
    if _takes_wrong_steps(program, part):
        yield "steps"
    if any(_misses_side_value(program, part, data) for data in all_data):
        yield "end-value"


def stops_too_soon(program: Program, part: str) -> bool:
    """The sweep on which it stops still changes a value by more than `eps`."""
    task, size, count = program.task, ITERATION_GRID, sweeps_made(program, part, LOOSE_EPS)
    before = run(program, part, task, size, eps=-1, sweeps=max(count - 1, 1))[0]
    after = run(program, part, task, size, eps=LOOSE_EPS)[0]
    return np.abs(after - before)[1:-1, 1:-1].max() > LOOSE_EPS


def _takes_wrong_steps(program: Program, part: str) -> bool:
    task, size = program.task, _small_size(program.task)
    inside = local_variables(program, lambda: run(program, part, task, size, sweeps=1))
    grid = grid_arguments(task, size)
    steps = inside.keys() & {"hx", "hy", "tau"}
    wrong_count = size.nt and len(inside["u"]) != size.nt + 1
    return wrong_count or not all(math.isclose(inside[step], grid[step]) for step in steps)


def _misses_side_value(program: Program, part: str, task: Task) -> bool:
    size = _small_size(task)
    layer, exact = run(program, part, task, size)[-1], exact_layers(task, size)[-1]
    gap = np.abs(layer - exact)
    edges = (gap[0, 1:-1], gap[-1, 1:-1], gap[1:-1, 0], gap[1:-1, -1])
    return any(
        edge.max() > ROUND_OFF * np.abs(exact).max()
        for side, edge in zip(SIDES_OF_RECTANGLE, edges, strict=True)
        if side not in task.flux_sides
    )
