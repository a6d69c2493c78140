"""Run a program on a rectangle in this process, with no help from the grader."""

import inspect
from typing import NamedTuple

import numpy as np

from benchmarks.corpus.course import Task
from benchmarks.corpus.execution import WrongShape, load
from benchmarks.corpus.programs import Program

#: Far below the errors of the grids used here, even where a thousand sweeps remain to add up.
EPS = 1e-9
#: A correct Jacobi needs fewer sweeps than this on those grids.
SWEEPS = 4000
#: For a program that takes it: near the best on those grids.
OMEGA = 1.5


class Size(NamedTuple):
    """The numbers of intervals. A stationary problem has no steps."""

    nx: int
    ny: int
    nt: int = 0


def grid_arguments(task: Task, size: Size) -> dict:
    """A grid under every name by which a program may ask for it."""
    found = size._asdict()
    for axis, step, length in (("x", "hx", "lx"), ("y", "hy", "ly"), ("t", "tau", "T")):
        span, count = task.values.get(length, 0), found[f"n{axis}"]
        found |= {axis: np.linspace(0, span, count + 1), step: span / max(count, 1)}
    return found


def run(
    program: Program, part: str, task: Task, size: Size, *, eps: float = EPS, sweeps: int = SWEEPS
) -> np.ndarray:
    """The result as [t][x][y], with one layer if it is stationary or keeps only the last.

    The data of `task`, `eps` and the limit on sweeps replace those written into the program.
    """
    scope, own, style = load(program), program.task.formulas, program.style
    scope |= {name: task.values[name] for name in own if task.formulas[name] != own[name]}
    scope |= {"eps": eps, "LIMIT": sweeps}
    known = task.values | grid_arguments(task, size) | {"eps": eps, "omega": OMEGA}
    with np.errstate(all="ignore"):
        result = scope[part](**{n: known[n] for n in inspect.signature(scope[part]).parameters})
    values = np.array(result[0] if "," in style.result else result, dtype=float)
    axes = style.axes or "txy"[-values.ndim :]
    layers = np.array(values.transpose([axes.index(axis) for axis in sorted(axes)]), ndmin=3)
    if layers.shape != (1 if style.result == "last" else size.nt + 1, size.nx + 1, size.ny + 1):
        raise WrongShape(layers.shape)
    return layers


def exact_layers(task: Task, size: Size) -> np.ndarray:
    """The exact solution as [t][x][y]."""
    grid = grid_arguments(task, size)
    t, x, y = np.meshgrid(grid["t"], grid["x"], grid["y"], indexing="ij")
    return task.evaluate(task.answers["exact"], x=x, y=y, t=t)


def without_corners(layers: np.ndarray) -> np.ndarray:
    """Zero at the corners, which are in no five-point row and may be filled in any way."""
    kept = layers.copy()
    kept[:, [0, 0, -1, -1], [0, -1, 0, -1]] = 0
    return kept
