"""The plain test that Gridmark is compared with: is the result close to the expected grid?"""

from functools import cache

import numpy as np

from benchmarks.corpus.course import EXPLICIT, Task
from benchmarks.corpus.execution import load, run, stable_steps
from benchmarks.corpus.plane import execution as plane
from benchmarks.corpus.programs import Program, compose
from benchmarks.corpus.style import Style

#: Relative to max |u|: one that allows round-off alone, and one that allows other closures.
TOLERANCES = (1e-6, 1e-2)
STATIONARY_INTERVALS, TRANSIENT_INTERVALS, STEPS = 100, 40, 80
RECTANGLE = plane.Size(10, 8, 20)
#: The course's own scheme, where it is not the weighted one with the balance closure.
TEXTBOOK = {
    "robin": "running",
    "periodic": "assembled",
    "interface": "counter_sweep",
    "parabolic": "options_weighted",
    "wave": "options_weighted",
    "transport": "transport",
    "elliptic": "iterations",
    "plate": "splitting",
}


def distances(program: Program) -> dict[str, float]:
    """How far each part's result lies from the expected grid. Infinite if it gives none."""
    task, found = program.task, {}
    for part in task.course.parts:
        expected = _expected(task, part)
        try:
            layers = _result(program, part)
        except Exception:
            found[part] = np.inf
            continue
        compared = max(len(layers) - 1, 1)  # the first layer's corners are a convention
        gap = np.abs(layers[-compared:] - expected[-compared:]).max() / np.abs(expected).max()
        found[part] = float(np.nan_to_num(gap, nan=np.inf))
    return found


def _result(program: Program, part: str) -> np.ndarray:
    task = program.task
    if not task.on_rectangle:
        return run(program, load(program)[part], task, *_grid(task, part))
    size = RECTANGLE if "T" in task.formulas else RECTANGLE._replace(nt=0)
    return plane.without_corners(plane.run(program, part, task, size))


def _grid(task: Task, part: str) -> tuple[int, int]:
    if task.transient is None:
        return STATIONARY_INTERVALS, 0
    least = stable_steps(task, TRANSIENT_INTERVALS) if part in EXPLICIT else 0
    return TRANSIENT_INTERVALS, max(STEPS, least)


@cache
def _expected(task: Task, part: str) -> np.ndarray:
    template = TEXTBOOK.get(task.assignment, "weighted")
    closure = "two-point" if task.on_rectangle else "balance"
    textbook = compose(task.id, Style(task.id, template, closure=closure))
    return _result(textbook, part)
