"""Faults that are wrong at any order: in the steps, in a given end value, in a prescribed count."""

import math

import numpy as np

from benchmarks.corpus.course import Task
from benchmarks.corpus.execution import load, run, small_grid, variables
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.programs import Program

#: Above the rounding of results to 8 digits.
END_TOLERANCE = 1e-7
#: The grid of the experiments that a program makes at its top level.
SCRIPT_GRID = 50


def takes_wrong_steps(program: Program, part: str, task: Task) -> bool:
    """Its h is not length/nx, its tau is not T/nt, or it makes another number of steps than nt."""
    nx, nt = small_grid(task, part)
    inside = variables(program, load(program)[part], task, nx, nt)
    if not inside:
        return False
    if not math.isclose(inside["h"] * nx, task.length):
        return True
    if not task.transient:
        return False
    return not math.isclose(inside["tau"] * nt, task.values["T"]) or len(inside["u"]) != nt + 1


def misses_end_value(program: Program, part: str, task: Task) -> bool:
    """After the initial layer, a Dirichlet end lacks its given value, or periodic ends differ."""
    nx, nt = small_grid(task, part)
    layers = run(program, load(program)[part], task, nx, nt)[-max(nt, 1) :]
    if task.transient and not (task.transient.left or task.transient.right):
        return not np.allclose(layers[:, 0], layers[:, -1], rtol=0, atol=END_TOLERANCE)
    times = np.linspace(0, task.values.get("T", 0), nt + 1)[-len(layers) :]
    return any(
        np.abs(layers[:, node] - task.evaluate(value, t=times)).max()
        > END_TOLERANCE * np.abs(layers).max()
        for node, value in task.end_values.items()
    )


def miscounts(mutant: Mutant, part: str) -> bool:
    """Round-off spoils a grid that the assignment prescribes, or that the program itself uses."""
    program, task = mutant.program, mutant.program.task
    grids = list(task.course.grids)
    if task.steps:
        end = task.values["T"]
        grids.append((round(task.length / task.steps["h"]), round(end / task.steps["tau"])))
    if program.style.script:
        grids.append((SCRIPT_GRID, SCRIPT_GRID if task.transient else 0))
    for nx, nt in grids:
        right = run(mutant.parent, load(mutant.parent)[part], task, nx, nt, **task.steps)
        try:
            found = run(program, load(program)[part], task, nx, nt, **task.steps)
        except Exception:
            return True
        if not np.allclose(found, right):
            return True
    return False
