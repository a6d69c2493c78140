"""Convergence on a rectangle: of a program to the exact solution, of a mutant to its parent.

No grid has nx = ny, so that steps which are swapped show.
"""

import math
from functools import cache, lru_cache

import numpy as np

from benchmarks.corpus.course import Task
from benchmarks.corpus.labelling.convergence import ORDER_SLACK
from benchmarks.corpus.plane.execution import Size, exact_layers, run, without_corners
from benchmarks.corpus.programs import Program

#: Relative errors that the stopped iteration leaves, and that round-off does.
ITERATION_FLOOR, ROUND_OFF_FLOOR = 1e-5, 1e-9
#: A grid, and one with both its steps in space halved.
STATIONARY = (Size(7, 5), Size(14, 10))
#: With tau ~ h fractional steps show orders down to 0.15, so the error is only asked to fall.
JOINT, STALLED = (Size(10, 7, 20), Size(30, 21, 60)), 0.9
#: The orders are measured one at a time, over this share of T, where tau is small beside h^2.
SHORTENED = 0.125
IN_TIME = [Size(6, 5, nt) for nt in (16, 32, 64, 128)]
IN_SPACE = (Size(6, 5, 16), Size(12, 10, 64))


def converges(program: Program, part: str, task: Task, parent: Program | None) -> bool:
    """Whether the error falls at the part's orders. A derivative side needs first order in h."""
    in_h, in_tau = task.course.parts[part]
    in_h = 1 if task.has_flux_end else in_h

    @cache
    def gap(data: Task, size: Size) -> np.ndarray:
        layers, exact = run(program, part, data, size), exact_layers(data, size)
        right = _parents_result(parent, part, data, size) if parent else exact[-len(layers) :]
        return without_corners(layers - right) / np.abs(exact).max()

    if not in_tau:
        return _falls([gap(task, size) for size in STATIONARY], 2, in_h, ITERATION_FLOOR)
    before, after = (np.abs(gap(task, size)).max() for size in JOINT)
    if not after < max(STALLED * before, ROUND_OFF_FLOOR):
        return False
    short = _shortened(task)
    changes = np.diff([gap(short, size)[-1] for size in IN_TIME], axis=0)
    if not _falls([changes[0], changes[-1]], 4, in_tau, ROUND_OFF_FLOOR):
        return False
    # Richardson's extrapolation takes the first-order error in tau out of the error in h.
    limits = [
        2 * gap(short, size._replace(nt=2 * size.nt))[-1] - gap(short, size)[-1]
        for size in IN_SPACE
    ]
    return _falls(limits, 2, in_h, ROUND_OFF_FLOOR)


@lru_cache(maxsize=8)
def _shortened(task: Task) -> Task:
    return task.changed({"T": repr(SHORTENED * task.values["T"])})


def _falls(errors: list[np.ndarray], refinement: int, order: int, floor: float) -> bool:
    before, after = (np.abs(error).max() for error in errors)
    shrunk = math.isfinite(before) and after < before / refinement ** (order - ORDER_SLACK)
    return after < floor or shrunk


@lru_cache(maxsize=64)
def _parents_result(parent: Program, part: str, task: Task, size: Size) -> np.ndarray:
    return run(parent, part, task, size)
