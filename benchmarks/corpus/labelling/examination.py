"""What is wrong with each part of a program."""

import inspect
from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from benchmarks.corpus.course import EXPLICIT, Task
from benchmarks.corpus.execution import load, run, run_with, small_grid, stable_steps
from benchmarks.corpus.labelling import closed_form
from benchmarks.corpus.labelling.convergence import converges
from benchmarks.corpus.labelling.indexing import miscounts, misses_end_value, takes_wrong_steps
from benchmarks.corpus.labelling.short_waves import is_assigned_scheme
from benchmarks.corpus.labelling.truth import true_layers
from benchmarks.corpus.labelling.weight import has_assigned_weight
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.other_data import other_data
from benchmarks.corpus.plane import faults as plane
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
            find = plane.fault if program.task.on_rectangle else _fault
            fault = find(program, part, mutant.parent if mutant else None)
        if fault:
            faults[part] = fault
    return faults


def _fault(program: Program, part: str, parent: Program | None) -> str | None:
    task, function = program.task, load(program)[part]
    other = other_data(task, frozenset(inspect.signature(function).parameters))
    all_data = [task] if other.formulas == task.formulas else [task, other]
    choices = _choices(program, every=parent is None)
    try:
        own = [_everyday_results(program.choosing(**each), part, all_data) for each in choices]
    except Exception:
        return "crash"
    for options, results in zip(choices, own, strict=True):
        chosen, before = program.choosing(**options), parent and parent.choosing(**options)
        if before and all(map(_same, results, _everyday_results(before, part, all_data))):
            continue
        if fault := next(_faults(chosen, part, all_data, before), None):
            return fault
    return "options" if parent and _ignores_an_option(program, part, parent) else None


def _faults(
    program: Program, part: str, all_data: list[Task], parent: Program | None
) -> Iterator[str]:
    """The faults of a part that runs, the plainest first."""
    task, *others = all_data
    if not _converges(program, part, task, parent):
        yield "convergence"
    has_scheme = is_assigned_scheme if task.course.closed_form else has_assigned_weight
    if task.transient and not has_scheme(program, part):
        yield "scheme"
    if not all(_converges(program, part, other, parent) for other in others):
        yield "other-data"
    if any(takes_wrong_steps(program, part, data) for data in all_data):
        yield "steps"
    if any(misses_end_value(program, part, data) for data in all_data):
        yield "end-value"
    if program.style.fixed and not task.transient and _is_inaccurate(program, part):
        yield "accuracy"


def _converges(program: Program, part: str, task: Task, parent: Program | None) -> bool:
    if task.course.closed_form:
        return closed_form.converges(program, part, task, parent)
    return converges(partial(run, program, load(program)[part], task), task, part)


def _choices(program: Program, *, every: bool) -> list[dict[str, int]]:
    """Every combination of the options, or just enough of them to run each line at its best."""
    values = {"approx": (1, 2, 3) if program.options and program.task.has_flux_end else (1,)}
    values = {name: values.get(name, (1, 2)) for name in program.options}
    found = [dict(zip(values, each, strict=True)) for each in product(*values.values())]
    if every:
        return found
    return [each for each in found if each.get("start") != 1 or each["approx"] == 1]


def _ignores_an_option(program: Program, part: str, parent: Program) -> bool:
    """Two choices of the options give one result, where the parent's give two."""

    def distinct(of: Program) -> int:
        grid = small_grid(of.task, part)
        chosen = (of.choosing(**options) for options in _choices(of, every=True))
        return len({run_with(each, part, of.task, *grid).tobytes() for each in chosen})

    return bool(program.options) and distinct(program) < distinct(parent)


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
    if part in EXPLICIT:
        return [(nx, stable_steps(task, nx)) for nx in (8, 13)]
    return [(8, 3), (13, 7), (100, 3), (8, 100)]


def _same(values: np.ndarray, others: np.ndarray) -> bool:
    return np.abs(values - others).max() <= ROUND_OFF * np.abs(others).max()
