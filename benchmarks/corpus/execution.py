"""Run one of the corpus's own programs in this process, with no help from the grader."""

import inspect
import math
import sys
from collections.abc import Callable
from functools import lru_cache
from types import CodeType, FrameType

import numpy as np

from benchmarks.corpus.course import EXPLICIT, Task
from benchmarks.corpus.programs import Program


class WrongShape(Exception):
    """The result has too few or too many nodes or layers."""


def load(program: Program) -> dict:
    """The program's data and functions, by name."""
    scope: dict = {}
    exec(_compiled(program.solver, program.name), scope)
    return scope


@lru_cache(maxsize=16)
def _compiled(source: str, name: str) -> CodeType:
    return compile(source, name, "exec")


def nodes(task: Task, nx: int) -> np.ndarray:
    """The nodes of the variant's segment, cut into nx intervals."""
    problem = task.transient
    if problem is None:
        return np.linspace(0, 1, nx + 1)
    start = task.evaluate(problem.start)
    return np.linspace(start, start + task.evaluate(problem.length), nx + 1)


def grid_arguments(task: Task, nx: int, nt: int) -> dict:
    """A grid under every name by which a program may ask for it."""
    x = nodes(task, nx)
    grid = {"nx": nx, "nt": nt, "x": x} | dict(zip(task.course.counts, (nx, nt), strict=False))
    grid |= dict.fromkeys(("h", "dx", "h_x"), float(x[-1] - x[0]) / nx)
    if task.transient:
        end = task.values["T"]
        grid |= dict.fromkeys(("tau", "dt", "h_t"), end / nt) | {"t": np.linspace(0, end, nt + 1)}
    return grid


def run(
    program: Program, function: Callable, task: Task, nx: int, nt: int = 0, **given: float
) -> np.ndarray:
    """The layers that `function` returns: one row if it is stationary or keeps only the last.

    A program that fixes its grid has its counts overwritten. `given` replaces arguments.
    """
    known = task.values | grid_arguments(task, nx, nt) | program.options | given
    if program.style.fixed:
        function.__globals__.update(zip(task.course.counts, (nx, nt), strict=False))
    with np.errstate(all="ignore"):
        result = function(**{name: known[name] for name in inspect.signature(function).parameters})
    members = program.style.result.split(", ")
    kind = next(member for member in members if member not in ("x", "t"))
    values = np.array(result[members.index(kind)] if len(members) > 1 else result, dtype=float)
    layers = np.atleast_2d(values.T if kind == "columns" else values)
    if layers.shape != (1 if kind == "last" else nt + 1, nx + 1):
        raise WrongShape(layers.shape)
    return layers


def run_with(
    program: Program, part: str, task: Task, nx: int, nt: int, runner: Callable = run
) -> np.ndarray:
    """Run a part on the data of `task`, which replace those written into the program too."""
    scope, own = load(program), program.task.formulas
    scope |= {name: task.values[name] for name in own if task.formulas[name] != own[name]}
    return runner(program, scope[part], task, nx, nt)


def variables(program: Program, function: Callable, task: Task, nx: int, nt: int = 0) -> dict:
    """The solver's local variables as it returns: its steps `h` and `tau`, and all its layers `u`.

    They are empty for a result that is passed off without a solver.
    """
    return local_variables(program, lambda: run(program, function, task, nx, nt))


def local_variables(program: Program, action: Callable[[], object]) -> dict:
    """Those of the last function of the program that has a grid and a solution, during `action`."""
    found: dict = {}

    def note(frame: FrameType, event: str, _: object) -> None:
        ours = event == "return" and frame.f_code.co_filename == program.name
        if ours and {"u", "x", "nx"} <= frame.f_locals.keys():
            found.update(frame.f_locals)

    sys.setprofile(note)
    try:
        action()
    finally:
        sys.setprofile(None)
    return found


def all_layers(
    program: Program, function: Callable, task: Task, nx: int, nt: int = 0
) -> np.ndarray:
    """As `run`, with the layers that a program computes before the only one that it returns."""
    returned = run(program, function, task, nx, nt)
    if "last" not in program.style.result:
        return returned
    layers = np.array(variables(program, function, task, nx, nt).get("u", returned), dtype=float)
    alike = [j for j, layer in enumerate(layers) if np.array_equal(layer, returned[0], True)]
    return layers[: alike[-1] + 1] if alike else returned


def small_grid(task: Task, part: str) -> tuple[int, int]:
    """A cheap grid on which the part is stable. Its sizes are none that a grader would favour."""
    if task.transient is None:
        return 37, 0
    return 17, max(stable_steps(task, 17), 11) if part in EXPLICIT else 11


def stable_steps(task: Task, nx: int) -> int:
    """The steps that keep an explicit run at four fifths of its limit."""
    problem = task.transient
    if problem.speed:
        return math.ceil(task.top_speed * task.values["T"] / task.length * nx / 0.8)
    return math.ceil(
        task.evaluate(f"{problem.diffusivity} * T / {problem.length}**2") * nx**2 / 0.4
    )
