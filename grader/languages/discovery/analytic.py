"""Find the analytic solution among a program's functions, by its name or by its values."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from grader.intake.manifest import Recipe
from grader.languages.discovery.blanks import first_value
from grader.languages.discovery.evidence import Outline, Parameter, Routine
from grader.languages.discovery.task import Task
from grader.languages.discovery.vocabulary import axis_named, grid_role, says_analytic, scheme_named
from reference.problems.numeric import Array
from variants.variant import Variant

#: A function that is not named as analytic is taken for it only this near to the true solution.
_NEAR = 0.02
#: A number of terms that we must supply: more than any course asks for.
_TERMS = 100
#: Each function that is tried costs a run.
_MOST_TRIED = 12


@dataclass(frozen=True)
class Analytic:
    """A function of the program that gives the solution at a point."""

    recipe: Recipe
    routine: Routine


def find_analytic(
    outline: Outline,
    variant: Variant,
    true: Array,
    values_of: Callable[[Recipe], Array | None],
    *,
    named_only: bool,
) -> Analytic | None:
    """The one function that is the analytic solution, right or wrong. None if there is doubt.

    `values_of` runs a recipe at the points where the solution is `true`.
    """
    named, near = [], []
    for found in list(_callable_at_points(outline, Task(variant), named_only))[:_MOST_TRIED]:
        values = values_of(found.recipe)
        if values is None:
            continue
        if np.abs(values - true).mean() <= _NEAR * np.abs(true).max():
            near.append((found, values))
        if _is_named(found.routine):
            named.append((found, values))
    # Among several that are named, one that is far off is a term, a half or another problem's.
    both = [pair for pair in named if any(pair[0] is other for other, _ in near)]
    pool = both or near or named
    agree = all(np.allclose(values, pool[0][1], 1e-3, equal_nan=True) for _, values in pool)
    return pool[0][0] if pool and agree else None


def _is_named(routine: Routine) -> bool:
    return says_analytic(routine.name)


def _callable_at_points(outline: Outline, task: Task, named_only: bool) -> Iterator[Analytic]:
    """The routines that take each variable once, and nothing that we would have to guess."""
    variables = sorted(axis.name for axis in task.axes)
    for routine in sorted(outline.routines, key=lambda routine: not _is_named(routine)):
        name = routine.name
        if not _is_named(routine) and (named_only or scheme_named([name])):
            continue
        given = [[_argument(task, p) for p in call.parameters] for call in routine.calls]
        every = [argument for arguments in given for argument in arguments]
        if all(every) and sorted(a for a in every if a in variables) == variables:
            calls = zip(routine.calls, given, strict=True)
            text = ".".join(f"{call.name}({', '.join(arguments)})" for call, arguments in calls)
            yield Analytic(Recipe(file=routine.file, call=text), routine)


def _argument(task: Task, parameter: Parameter) -> str:
    """The expression for a parameter; empty if it is not known."""
    name = parameter.name
    if name in task.variant.data:
        return name
    if axis_named(name) in (axis.name for axis in task.axes):
        return axis_named(name)
    role = grid_role(name)[0]
    if parameter.use == "count" or role == "count" or "term" in name:
        return str(_TERMS)
    value, is_guess = first_value(task, name, parameter.use, ())
    return "" if is_guess or role == "step" else value
