"""Other values for the inputs that a program takes, with the variant's structure.

The ends keep their kinds, zero stays zero, a function keeps its variables, and corners at which
the initial and boundary data agree still do.
"""

from collections.abc import Collection
from functools import lru_cache

from benchmarks.corpus.course import Task, names_in
from benchmarks.corpus.rescaling import rescaled

#: A corner agrees if its two values differ by less: above the error of `_mismatches`' slope.
AGREEMENT = 1e-6
#: Cubics in s = 0...1 with a unit value, or outward slope, at one end, and neither at the other.
HERMITE = {
    (0, False): "(1 - s)**2 * (1 + 2*s)",
    (0, True): "-s * (1 - s)**2",
    (1, False): "s**2 * (3 - 2*s)",
    (1, True): "s**2 * (s - 1)",
}


@lru_cache(maxsize=16)
def other_data(task: Task, asked: Collection[str]) -> Task:
    """The task with other values of those inputs that are among the names `asked`."""
    if task.course.closed_form:
        return _in_other_units(task, asked)
    changes = {}
    for number, (name, formula) in enumerate(task.formulas.items()):
        piecewise = task.assignment == "interface" and name in "kqf"
        kind_of_end = task.assignment == "heat" and name.startswith(("gamma", "delta"))
        reaches = name in asked or (name[1:] in ("_alpha", "_beta") and name[0] in asked)
        if reaches and not (piecewise or kind_of_end or formula == "0"):
            changes[name] = _varied(formula, 1.1 + 0.02 * number)
    problem = task.transient
    if problem is None:
        return task.changed(changes)
    sound = [side for side, gap in enumerate(_mismatches(task)) if abs(gap) < AGREEMENT]
    if problem.profile in changes:
        return _mended(task.changed(changes), sound)
    for name, formula in changes.items():
        trial = task.changed({name: formula})
        if all(abs(_mismatches(trial)[side]) < AGREEMENT for side in sound):
            task = trial
    return task


def _in_other_units(task: Task, asked: Collection[str]) -> Task:
    """Only a program that takes its coefficients takes all the inputs that change with them."""
    return rescaled(task) if {"a", "v"} & set(asked) else task


def _varied(formula: str, factor: float) -> str:
    variables = names_in(formula) & {"x", "t"}
    if variables == {"t"}:
        return f"{formula} + 0.3 * sin(3*t)"
    wave = f" + 0.3 * (1 + sin(2*pi*x + {factor}))" if "x" in variables else ""
    return f"{factor} * ({formula}){wave}"


def _mismatches(task: Task) -> list[float]:
    problem, step, gaps = task.transient, 1e-5, []
    for side, end in enumerate((problem.left, problem.right)):
        x = task.evaluate(problem.start) + side * task.evaluate(problem.length)
        before, value, after = (task.evaluate(problem.initial, x=x + n * step) for n in (-1, 0, 1))
        if end.flux:
            value = (2 * side - 1) * (after - before) / (2 * step) + task.evaluate(end.leak) * value
        gaps.append(task.evaluate(end.data, t=0) - value)
    return gaps


def _mended(task: Task, sides: list[int]) -> Task:
    problem, gaps = task.transient, _mismatches(task)
    start, length = task.evaluate(problem.start), task.evaluate(problem.length)
    formula = task.formulas[problem.profile]
    for side in sides:
        flux = (problem.left, problem.right)[side].flux
        shape = HERMITE[side, flux].replace("s", f"((x - {start}) / {length})")
        formula += f" + {gaps[side] * (length if flux else 1)} * ({shape})"
    return task.changed({problem.profile: formula})
