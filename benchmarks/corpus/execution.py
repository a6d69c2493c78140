"""Run one of the corpus's own programs in this process, with no help from the grader."""

import inspect
import math
from collections.abc import Callable

import numpy as np

from benchmarks.corpus.course import Task
from benchmarks.corpus.programs import Program


class WrongShape(Exception):
    """The result has too few or too many nodes or layers."""


def load(program: Program) -> dict:
    scope: dict = {}
    exec(compile(program.solver, program.name, "exec"), scope)
    return scope


def nodes(task: Task, nx: int) -> np.ndarray:
    problem = task.conduction
    if problem is None:
        return np.linspace(0, 1, nx + 1)
    start = task.evaluate(problem.start)
    return np.linspace(start, start + task.evaluate(problem.length), nx + 1)


def grid_arguments(task: Task, nx: int, nt: int) -> dict:
    x = nodes(task, nx)
    grid = {"nx": nx, "nt": nt, "x": x} | dict(zip(task.course.counts, (nx, nt), strict=False))
    grid |= dict.fromkeys(("h", "dx", "h_x"), float(x[-1] - x[0]) / nx)
    if task.conduction:
        end = task.values["T"]
        grid |= dict.fromkeys(("tau", "dt", "h_t"), end / nt) | {"t": np.linspace(0, end, nt + 1)}
    return grid


def run(program: Program, function: Callable, task: Task, nx: int, nt: int = 0) -> np.ndarray:
    """The layers that `function` returns: one row if it is stationary or keeps only the last."""
    known = task.values | grid_arguments(task, nx, nt)
    with np.errstate(all="ignore"):
        result = function(**{name: known[name] for name in inspect.signature(function).parameters})
    members = program.style.result.split(", ")
    kind = next(member for member in members if member not in ("x", "t"))
    values = np.array(result[members.index(kind)] if len(members) > 1 else result, dtype=float)
    layers = np.atleast_2d(values.T if kind == "columns" else values)
    if layers.shape != (1 if kind == "last" else nt + 1, nx + 1):
        raise WrongShape(layers.shape)
    return layers


def stable_steps(task: Task, nx: int) -> int:
    """The steps that keep an explicit run at four fifths of its limit."""
    problem = task.conduction
    return math.ceil(
        task.evaluate(f"{problem.diffusivity} * T / {problem.length}**2") * nx**2 / 0.4
    )
