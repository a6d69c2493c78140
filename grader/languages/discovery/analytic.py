"""Find the analytic solution among a program's functions and arrays, by name or by value."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from grader.intake.manifest import Recipe
from grader.languages.discovery.blanks import first_value
from grader.languages.discovery.candidates import Candidate
from grader.languages.discovery.evidence import Outline, Parameter
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.task import Task, distance
from grader.languages.discovery.trimming import trimmed
from grader.languages.discovery.vocabulary import axis_named, grid_role, says_analytic, scheme_named
from reference.problems.numeric import Array
from variants.variant import Variant

#: A function that is not named as analytic is taken for it only this near to the true solution.
_NEAR = 0.02
#: Two formulas that differ by less than this share are one, typed with other constants or terms.
_AGREEMENT = 1e-3
#: A number of terms that we must supply: more than any course asks for.
_TERMS = 100
#: Each function that is tried costs a run.
_MOST_TRIED = 12


@dataclass(frozen=True)
class Analytic:
    """A function or an array of the program that gives the analytic solution."""

    recipe: Recipe
    #: The call or the variable, and where it stands.
    text: str
    file: str
    line: int
    #: It is called analytic, and we guessed none of its arguments.
    is_named: bool


def find_analytic(
    candidates: Iterable[Analytic], true: Array, values_of: Callable[[Recipe], Array | None]
) -> Analytic | None:
    """The one candidate that is the analytic solution, right or wrong. None if there is doubt.

    `values_of` runs a recipe at the points where the solution is `true`.
    """
    tried = [(found, values_of(found.recipe)) for found in islice(candidates, _MOST_TRIED)]
    values = {found.text: seen for found, seen in tried if seen is not None}
    usable = [found for found, seen in tried if seen is not None]
    limit = _NEAR * np.abs(true).max()
    near = [found for found in usable if np.abs(values[found.text] - true).mean() <= limit]
    # Among several that are named, one that is far off is a term, a half or another problem's.
    pool = [f for f in near if f.is_named] or near or [f for f in usable if f.is_named]
    seen = [values[found.text] for found in pool]
    agree = all(np.allclose(other, seen[0], _AGREEMENT, equal_nan=True) for other in seen)
    return pool[0] if pool and agree else None


def arrays(experiments: Experiments, candidates: Sequence[Candidate]) -> Iterator[Analytic]:
    """The arrays of a stationary problem that follow the grid and are the same on any."""
    for candidate in candidates if experiments.task.time is None else ():
        result, last = candidate.result, candidate.fine[-1]
        is_formula = "x" in candidate.binding.axes and not candidate.is_solved
        is_named = any(says_analytic(sighting.take) for sighting in candidate.sightings)
        if is_formula and (is_named or distance(last, _true_values(experiments.task)) < _NEAR):
            recipe = trimmed(experiments, candidate).recipe
            yield Analytic(recipe, result.take, result.file, result.line, is_named)


def _true_values(task: Task) -> Array:
    """The solution that is asked for in closed form: the model problem's, if there is one."""
    problem = task.variant.model or task.variant.problem
    return task.variant.family.true_solution(problem).at(task.case.grid(task.fine).x).ravel()


def functions(outline: Outline, variant: Variant, *, named_only: bool) -> Iterator[Analytic]:
    """The routines that take each variable once, those named as analytic first."""
    task = Task(variant)
    variables = sorted(axis.name for axis in task.axes)
    for routine in sorted(outline.routines, key=lambda routine: not says_analytic(routine.name)):
        is_named = says_analytic(routine.name)
        if not is_named and (named_only or scheme_named([routine.name])):
            continue
        given = [[_argument(task, p) for p in call.parameters] for call in routine.calls]
        every = [argument for arguments in given for argument in arguments]
        if sorted(text for text, _ in every if text in variables) == variables:
            texts = (", ".join(text for text, _ in arguments) for arguments in given)
            call = ".".join(f"{c.name}({t})" for c, t in zip(routine.calls, texts, strict=True))
            is_sure = is_named and not any(is_guess for _, is_guess in every)
            recipe = Recipe(file=routine.file, call=call)
            yield Analytic(recipe, call, routine.file, routine.line, is_sure)


def _argument(task: Task, parameter: Parameter) -> tuple[str, bool]:
    """The expression for a parameter, and whether it is a guess."""
    name = parameter.name
    if name in task.variant.data:
        return name, False
    if axis_named(name) in (axis.name for axis in task.axes):
        return axis_named(name), False
    role = grid_role(name)[0]
    if parameter.use == "count" or role == "count" or "term" in name:
        return str(_TERMS), False
    value, is_guess = first_value(task, name, parameter.use, ())
    return value, is_guess or role == "step"
