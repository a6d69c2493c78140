"""From a program and its variant to a recipe for each part, or the reason why there is none."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from grader.intake.manifest import Recipe
from grader.languages.calls import Failure
from grader.languages.discovery import starts
from grader.languages.discovery.blanks import with_best_data
from grader.languages.discovery.candidates import Candidate, candidates_in
from grader.languages.discovery.data_binding import Difference, differences, with_data
from grader.languages.discovery.evidence import Sighting, Subject
from grader.languages.discovery.experiments import Experiments, Start
from grader.languages.discovery.knobs import FEWEST_INTERVALS
from grader.languages.discovery.likeness import solves_model, standing
from grader.languages.discovery.parts import assign
from grader.languages.discovery.resting import Resting, at_rest
from grader.languages.discovery.survey import survey
from grader.languages.discovery.task import Task
from grader.languages.discovery.trimming import trimmed
from reference.schemes.case import Size
from variants.variant import Variant

#: No more candidates for one part are worked out and listed.
_MOST_LISTED = 4
#: A program's own grid is judged too if it has fewer nodes, and no more node-steps, than these.
_MOST_OWN_NODES, _MOST_OWN_COST = 1001, 100_000


@dataclass(frozen=True)
class Found:
    """One way to run a part."""

    recipe: Recipe
    #: The same on the grid that the program has written in.
    on_own_grid: Recipe
    result: Sighting
    #: That grid, if the program counts its nodes from a step, as `int(l / h)` does.
    own_size: Size | None
    #: The axes along which the recipe sets the grid.
    axes: frozenset[str]
    #: Those settings, under the student's own names.
    grid: tuple[tuple[str, str], ...]
    #: The end time that the program has written in, where the recipe replaces it.
    end_time: float | None
    differences: tuple[Difference, ...]
    #: It is far from the solution, and that may be our own doing.
    unsure: bool


@dataclass(frozen=True)
class Discovery:
    """What was found in one submission."""

    #: For each part that was sought, its distinct candidates.
    found: dict[str, list[Found]]
    #: The first error that the program met when it was run, if any.
    error: Failure | None
    #: It solves the model problem.
    has_model: bool
    #: It has loops or functions that might solve something.
    has_work: bool


class Search:
    """Tries the cheap and likely ways first, and goes on only for the parts that are missing."""

    def __init__(self, subject: Subject, variant: Variant) -> None:
        self._task = Task(variant)
        self.experiments = Experiments(subject, self._task)
        self._parts: Collection[str] = ()
        self._found: dict[Start, list[Candidate]] = {}
        self._assigned: dict[str, list[Candidate]] = {}
        self._errors: list[Failure] = []

    @property
    def candidates(self) -> list[Candidate]:
        """The arrays of all the starts tried so far."""
        return [candidate for found in self._found.values() for candidate in found]

    @property
    def _missing(self) -> list[str]:
        """The kinds of the parts that have no candidate yet that is plainly a solution."""
        variant = self._task.variant
        found = {
            part for part, pool in self._assigned.items() if any(standing(c) > 1 for c in pool)
        }
        return [
            self._task.kind_of(variant.parts[part]) for part in self._parts if part not in found
        ]

    def seek(self, parts: Collection[str]) -> Discovery:
        """Look for the solvers of some of the variant's parts."""
        self._parts = parts
        form = self._task.variant.form
        on_a_line = len(form.axes) - form.transient == 1
        if on_a_line and self._missing:
            self._explore()
        self.experiments.renew()
        outline = self.experiments.outline
        return Discovery(
            found={part: list(self._finished(part)) for part in parts},
            error=next(iter(self._errors), None),
            has_model=any(map(solves_model, self.candidates)),
            has_work=bool(outline.scripts) or any(routine.works for routine in outline.routines),
        )

    def _explore(self) -> None:
        experiments = self.experiments
        scripts = [r for start in starts.scripts(experiments) for r in self._at_rest(start)]
        scripts.sort(key=lambda resting: (not resting.near, not resting.promising))
        for resting in scripts:
            if self._missing or self._has_rival(resting):
                self._try(resting)
        for resting in [r for r in scripts if r.promising][:_MOST_LISTED] or scripts[:1]:
            self._try_choices(resting)
            if self._missing:
                self._try(resting, whole=True)
        for start in starts.uncalled(experiments, self._missing):
            assert start.routine
            if self._missing and start.routine.calls[-1].name not in experiments.entered:
                for resting in self._at_rest(start):
                    self._try(resting, whole=not start.blanks)
                    self._try_choices(resting)
        for resting in [resting for resting in scripts if resting.run.seen.cut][:1]:
            if self._missing:
                experiments.patient = True
                self._try(at_rest(experiments, resting.start), whole=True)

    def _at_rest(self, start: Start) -> list[Resting]:
        """The start or, if it has menus, the answers that lead to different solutions."""
        first = at_rest(self.experiments, start)
        every = [
            first,
            *(at_rest(self.experiments, s) for s in starts.menus(self.experiments, start)),
        ]
        distinct: dict[frozenset[bytes], Resting] = {}
        for resting in [resting for resting in every if resting.near] or every:
            distinct.setdefault(resting.results, resting)
        if start.routine is None:
            self._errors += first.run.errors
        return list(distinct.values())[:_MOST_LISTED]

    def _has_rival(self, resting: Resting) -> bool:
        """Whether a further start computes something like the solution by code of its own."""
        known = {(s.file, s.line) for candidate in self.candidates for s in candidate.sightings}
        made = [s for s in resting.near if s.made]
        return bool(made) and (made[0].file, made[0].line) not in known

    def _try_choices(self, resting: Resting) -> None:
        reached = {reading.site for reading in resting.run.seen.readings}
        for other in starts.other_choices(self.experiments, resting.start, reached, self._missing):
            if self._missing and other.scheme in ("", *self._missing):
                before = self._missing
                chosen = at_rest(self.experiments, other)
                if not chosen.results <= resting.results:
                    self._try(chosen)
                if self._missing == before:  # it only adds rivals that the student never ran
                    self._keep(other, [])

    def _try(self, resting: Resting, *, whole: bool = False) -> None:
        """Survey a start. If that leaves doubt, look deeper, and then at its own grid.

        With `whole`, all its arrays are examined, and not only those up to the last promising one.
        """
        experiments, start = self.experiments, resting.start
        surveyed = survey(experiments, resting, deep=False, whole=whole)
        found = candidates_in(experiments, surveyed, own_grid=False)
        if found and start.guessed and (better := with_best_data(experiments, found)):
            resting = at_rest(experiments, better)
            surveyed = survey(experiments, resting, deep=False, whole=whole)
            found = candidates_in(experiments, surveyed, own_grid=False)
        self._keep(start, found)
        axes = len(self._task.axes)
        chosen = self._chosen(start)
        settled = chosen and all(c.is_near and len(c.binding.axes) == axes for c in chosen)
        if (not settled or (whole and self._missing)) and not experiments.patient:
            surveyed = survey(experiments, resting, deep=True, whole=whole)
            deeper = candidates_in(experiments, surveyed, own_grid=False)
            self._keep(start, found := _combined(deeper, found))
        chosen = self._chosen(start)
        spoilt = any(not c.is_near for c in chosen) or (not chosen and (whole or resting.near))
        if spoilt and not start.blanks:
            self._keep(start, _combined(found, candidates_in(experiments, surveyed, own_grid=True)))

    def _chosen(self, start: Start) -> list[Candidate]:
        return [c for part in self._parts for c in self._assigned[part] if c in self._found[start]]

    def _keep(self, start: Start, found: list[Candidate]) -> None:
        self._found[start] = found
        self._assigned = assign(self.experiments, self.candidates)

    def _named(self, candidate: Candidate) -> Iterator[tuple[str, str]]:
        sites = self.experiments.sites | {blank.key: blank for blank in candidate.start.blanks}
        for key, expression in candidate.binding.settings.items():
            yield sites[key].name or key.partition("@")[0], expression

    def _finished(self, part: str) -> Iterator[Found]:
        """The recipes of a part's candidates."""
        task, candidates = self._task, self._assigned.get(part, [])
        for candidate in candidates[:_MOST_LISTED]:
            binding = trimmed(self.experiments, candidate)
            differing = tuple(differences(self.experiments, binding))
            if len(candidates) == 1:
                binding = with_data(
                    self.experiments, binding, task.kind_of(task.variant.parts[part])
                )
            start = binding.candidate.start
            guessed = set(start.guessed) & start.settings.keys() - binding.settings.keys()
            yield Found(
                binding.recipe,
                replace(binding, settings=candidate.binding.ending).recipe,
                candidate.result,
                _own_size(candidate),
                frozenset(candidate.binding.axes),
                tuple(dict.fromkeys(self._named(candidate))),
                candidate.binding.end_time,
                differing,
                unsure=_is_doubtful(candidate, guessed=bool(guessed)),
            )


def _combined(bound: list[Candidate], plainer: list[Candidate]) -> list[Candidate]:
    """Each array as the first list binds it, unless that has spoilt it.

    A program may have its grid written in a second time where no experiment finds it. Our
    settings, and not the student, are then the cause of a result far from the solution.
    """

    def twins(one: Candidate, others: list[Candidate]) -> list[Candidate]:
        keys = {sighting.key for sighting in one.sightings}
        return [other for other in others if any(s.key in keys for s in other.sightings)]

    def is_sound(candidate: Candidate) -> bool:
        return candidate.is_near and standing(candidate) > 1

    kept = [c for c in bound if is_sound(c) or not any(map(is_sound, twins(c, plainer)))]
    return kept + [candidate for candidate in plainer if not twins(candidate, kept)]


def _is_doubtful(candidate: Candidate, *, guessed: bool) -> bool:
    """Whether it may be far from the solution through our own guesses, or be no solution at all."""
    if candidate.is_near:
        return False
    plain = standing(candidate) > 1 or (candidate.is_solved and not candidate.start.has_choices)
    return guessed or not plain


def _own_size(candidate: Candidate) -> Size | None:
    """The program's own nodes, with enough steps to be stable, unless that is a costly run."""
    task, step = candidate.task, candidate.binding.own_steps.get("x")
    intervals = task.axes[0].length / step if step else 0
    nx = round(intervals)
    if not math.isclose(intervals, nx) or not FEWEST_INTERVALS < nx < _MOST_OWN_NODES:
        return None
    size = Size(nx, task.steps_for(nx) if task.time else 0)
    return size if size.cost <= _MOST_OWN_COST else None
