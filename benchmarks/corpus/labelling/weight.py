"""The weight of the new layer in a program's scheme for the heat equation."""

import math
from collections.abc import Callable

import numpy as np

from benchmarks.corpus.course import WEIGHTS, Task
from benchmarks.corpus.execution import load, nodes, run, stable_steps
from benchmarks.corpus.programs import Program

#: The weight is read where D tau/h^2 is this large, so that a mass matrix shifts it by 1/300.
MESH_RATIO = 50
#: Well above that shift, and well below the 0.05 of the subtlest false Crank-Nicolson.
WEIGHT_TOLERANCE = 0.02


def bump(task: Task) -> str:
    """One period of a sine over the segment, as a formula in x."""
    return f"sin(2 * pi * (x - {task.evaluate(task.transient.start)}) / {task.length})"


def response_to_bump(
    program: Program, part: str, nx: int, nt: int, runner: Callable = run
) -> np.ndarray:
    """What a bump in the initial data adds to the result. No source or end value is left in it."""
    task, profile = program.task, program.task.transient.profile
    plain, bumped, added = load(program), load(program), compile(bump(task), "bump", "eval")
    bumped[profile] = lambda x, *rest: plain[profile](x, *rest) + task.evaluate(added, x=x)
    changed = task.changed({profile: f"{task.formulas[profile]} + {bump(task)}"})
    with_bump = runner(program, bumped[part], changed, nx, nt)
    return with_bump - runner(program, plain[part], task, nx, nt)


def has_assigned_weight(program: Program, part: str) -> bool:
    """Fits the weight of the new layer to what one step does to a bump in the initial data."""
    task, problem = program.task, program.task.transient
    only_last = "last" in program.style.result
    rate = task.evaluate(f"{problem.diffusivity} * T / {problem.length}**2")
    if WEIGHTS[part] == 0:
        nx, nt, step = 16, 1 if only_last else stable_steps(task, 16), 0
    else:
        nt = 1 if only_last or WEIGHTS[part] == 1 else 4  # past a Rannacher start
        nx, step = max(16, math.ceil(math.sqrt(MESH_RATIO * nt / rate))), nt - 1
    wave = response_to_bump(program, part, nx, nt)
    old, new = (
        (task.evaluate(bump(task), x=nodes(task, nx)), wave[0]) if only_last else wave[step:][:2]
    )
    r = rate * nx**2 / nt
    implied = r * np.diff(new - old, 2)[1:-1]
    unexplained = (new - old)[2:-2] - r * np.diff(old, 2)[1:-1]
    with np.errstate(all="ignore"):
        weight = unexplained @ implied / (implied @ implied)
    # A step too many shifts the fit by only 1/decay, where one step already damps the bump away.
    decay = (2 * math.pi) ** 2 * rate / nt
    return abs(weight - WEIGHTS[part]) < min(WEIGHT_TOLERANCE, 0.5 / decay)
