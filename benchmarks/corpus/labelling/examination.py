"""What is wrong with each part of a program."""

import inspect
from functools import partial

import numpy as np

from benchmarks.corpus.course import WEIGHTS, Task
from benchmarks.corpus.execution import load, run, stable_steps
from benchmarks.corpus.labelling.convergence import converges
from benchmarks.corpus.labelling.indexing import miscounts, misses_end_value, takes_wrong_steps
from benchmarks.corpus.labelling.truth import true_layers
from benchmarks.corpus.labelling.weight import has_assigned_weight
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.other_data import other_data
from benchmarks.corpus.programs import Program

#: What is wrong with each faulty part. Empty for a harmless mutant.
Label = dict[str, str]
#: Two programs that differ by less, relative to max |u|, differ only in the order of operations.
ROUND_OFF = 1e-11
#: What the stationary assignments ask for, relative to max |u|.
ACCURACY = 1e-4


def examine(case: Program | Mutant) -> Label:
    """The fault of each wrong part. A mutant's part that computes as its parent's has none."""
    mutant = case if isinstance(case, Mutant) else None
    program = mutant.program if mutant else case
    faults = {}
    for part in program.task.course.parts:
        if mutant and mutant.miscounts:
            fault = "miscount" if miscounts(mutant, part) else None
        else:
            fault = _fault(program, part, mutant.parent if mutant else None)
        if fault:
            faults[part] = fault
    return faults


def _fault(program: Program, part: str, parent: Program | None) -> str | None:
    task, function = program.task, load(program)[part]
    other = other_data(task, frozenset(inspect.signature(function).parameters))
    all_data = [task] if other.formulas == task.formulas else [task, other]
    try:
        own = _everyday_results(program, part, all_data)
    except Exception:
        return "crash"
    if parent and all(map(_same, own, _everyday_results(parent, part, all_data))):
        return None
    if not converges(partial(run, program, function, task), task, part):
        return "convergence"
    if task.transient and not has_assigned_weight(program, part):
        return "scheme"
    if other in all_data and not converges(partial(run, program, function, other), other, part):
        return "other-data"
    if any(takes_wrong_steps(program, part, data) for data in all_data):
        return "steps"
    if any(misses_end_value(program, part, data) for data in all_data):
        return "end-value"
    if program.style.fixed and not task.transient and _is_inaccurate(program, part):
        return "accuracy"
    return None


def _is_inaccurate(program: Program, part: str) -> bool:
    """On the grid that the program fixes, at the course's eleven points."""
    nx, task = program.style.own_grid[0], program.task
    values, true = (
        run(program, load(program)[part], task, nx)[:, :: nx // 10],
        true_layers(task, 10),
    )
    return np.abs(values - true).max() > ACCURACY * np.abs(true).max()


def _everyday_results(program: Program, part: str, all_data: list[Task]) -> list[np.ndarray]:
    """Raises if a small grid gives an error, another shape, or on the variant's data no number."""
    function, results = load(program)[part], []
    for task in all_data:
        for nx, nt in _everyday_grids(task, part):
            results.append(run(program, function, task, nx, nt))
            if task is program.task and not np.isfinite(results[-1]).all():
                raise ArithmeticError(nx, nt)
    return results


def _everyday_grids(task: Task, part: str) -> list[tuple[int, int]]:
    if task.transient is None:
        return [(nx, 0) for nx in range(40, 101, 4)]
    if WEIGHTS[part] == 0:
        return [(nx, stable_steps(task, nx)) for nx in (8, 13)]
    return [(8, 3), (13, 7), (100, 3), (8, 100)]


def _same(values: np.ndarray, others: np.ndarray) -> bool:
    return np.abs(values - others).max() <= ROUND_OFF * np.abs(others).max()
