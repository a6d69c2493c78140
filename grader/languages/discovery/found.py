"""From a part's candidates to their recipes, and what a report should say of each."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from grader.intake.manifest import Recipe
from grader.languages.discovery.candidates import Candidate
from grader.languages.discovery.data_binding import (
    Difference,
    differences,
    solves_other_problem,
    takes_as_arguments,
    with_data,
)
from grader.languages.discovery.evidence import Sighting
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.knobs import FEWEST_INTERVALS
from grader.languages.discovery.likeness import is_plain
from grader.languages.discovery.options import with_options
from grader.languages.discovery.trimming import Binding, trimmed
from reference.schemes.case import Size
from reference.schemes.round_off import miscounting

#: No more candidates for one part are worked out and listed.
_MOST_LISTED = 4
#: A program's own grid is judged too, up to this many node-steps.
_MOST_OWN_COST = 120_000
#: So many numbers of steps are tried for one that no usual formula miscounts.
_MOST_STEP_COUNTS = 50


@dataclass(frozen=True)
class Found:
    """One way to run a part."""

    recipe: Recipe
    #: The same on the grid that the program has written in.
    on_own_grid: Recipe
    result: Sighting
    #: That grid, if the program counts its nodes from a step, as `int(l / h)` does.
    own_size: Size | None
    #: That step, if it does not divide the segment.
    uneven_step: float | None
    #: The axes along which the recipe sets the grid.
    axes: frozenset[str]
    #: Those settings, under the student's own names.
    grid: tuple[tuple[str, str], ...]
    #: The end time that the program has written in, where the recipe replaces it.
    end_time: float | None
    differences: tuple[Difference, ...]
    #: Some input replaces a constant or a function that is no argument of the solver.
    replaces_constants: bool
    #: It is far from the solution, and that may be our own doing.
    unsure: bool


def finished(experiments: Experiments, name: str, candidates: Sequence[Candidate]) -> list[Found]:
    """One for each candidate of a part. Calls that differ in the part's options count as one."""
    if not candidates:
        return []
    task = experiments.task
    part, first = task.variant.parts[name], trimmed(experiments, candidates[0])
    one_function = len({(c.result.file, c.result.line) for c in candidates}) == 1
    if len(candidates) == 1 or (one_function and with_options(experiments, first, part)):
        bound = with_data(experiments, first, task.kind_of(part))
        return [_found(experiments, first, with_options(experiments, bound, part) or bound)]
    bindings = [first, *(trimmed(experiments, other) for other in candidates[1:_MOST_LISTED])]
    return [_found(experiments, binding, binding) for binding in bindings]


def _found(experiments: Experiments, plain: Binding, bound: Binding) -> Found:
    """`plain` sets only the grid, and `bound` the data and options too."""
    candidate, start = plain.candidate, plain.candidate.start
    guessed = set(start.guessed) & start.settings.keys() - bound.settings.keys()
    return Found(
        recipe=bound.recipe,
        on_own_grid=replace(plain, settings=candidate.binding.ending).recipe,
        result=candidate.result,
        own_size=_own_size(candidate),
        uneven_step=_uneven_step(candidate),
        axes=frozenset(candidate.binding.axes),
        grid=tuple(dict.fromkeys(_under_own_names(experiments, candidate))),
        end_time=candidate.binding.end_time,
        differences=tuple(differences(experiments, plain)),
        replaces_constants=not takes_as_arguments(experiments, plain, bound),
        unsure=_is_doubtful(experiments, plain, guessed=bool(guessed)),
    )


def _under_own_names(experiments: Experiments, candidate: Candidate) -> Iterator[tuple[str, str]]:
    sites = experiments.sites | {blank.key: blank for blank in candidate.start.blanks}
    for key, expression in candidate.binding.settings.items():
        if key not in candidate.binding.ending:
            yield sites[key].name or key.partition("@")[0], expression
    for blank in candidate.start.blanks:
        if (nodes := candidate.start.settings[blank.key]) in candidate.binding.axes:
            yield blank.name, nodes


def _is_doubtful(experiments: Experiments, binding: Binding, *, guessed: bool) -> bool:
    """Whether it may belong to no part or to another problem, or be spoilt by our own guesses."""
    task, candidate = experiments.task, binding.candidate
    kinds = [task.kind_of(part) for part in task.variant.parts.values()]
    if candidate.kind not in kinds and len(kinds) > 1:
        return True
    if candidate.is_near and is_plain(candidate):
        return False
    if guessed or candidate.start.has_choices or solves_other_problem(experiments, binding):
        return True
    if is_plain(candidate):
        return False
    # Nothing in its values shows that it is about this problem, so the rest of the work must.
    is_solver = candidate.is_solved and "x" in candidate.binding.axes
    is_meant = bool(candidate.names) or len(experiments.outline.scripts) <= 1
    return not (is_solver and is_meant)


def _own_size(candidate: Candidate) -> Size | None:
    """The program's own nodes if it may miscount them, with a number of steps that it cannot."""
    task, step = candidate.task, candidate.binding.own_steps.get("x")
    space = task.axes[0]
    nx = round(space.length / step) if step else 0
    if step is None or nx <= FEWEST_INTERVALS:
        return None
    least = task.steps_for(nx) if task.time else 0
    if Size(nx, least).cost > _MOST_OWN_COST:
        return None
    stop = space.start + space.length
    if not _uneven_step(candidate) and not miscounting(stop, nx, space.start, step):
        return None
    if task.time is None:
        return Size(nx, 0)
    counts = range(least, least + _MOST_STEP_COUNTS)
    return Size(nx, next((n for n in counts if not miscounting(task.time.length, n)), least))


def _uneven_step(candidate: Candidate) -> float | None:
    step = candidate.binding.own_steps.get("x")
    intervals = candidate.task.axes[0].length / step if step else 0
    return None if math.isclose(intervals, round(intervals)) else step
