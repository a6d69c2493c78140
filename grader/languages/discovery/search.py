"""From a program and its variant to a recipe for each part, or the reason why there is none."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from grader.intake.manifest import Recipe
from grader.languages.calls import Failure
from grader.languages.discovery import starts
from grader.languages.discovery.blanks import with_best_data
from grader.languages.discovery.candidates import Candidate, candidates_in
from grader.languages.discovery.data_binding import Difference, differences, with_data
from grader.languages.discovery.evidence import Sighting, Subject
from grader.languages.discovery.experiments import Experiments, Start
from grader.languages.discovery.knobs import survey
from grader.languages.discovery.likeness import NEAR, solves_model
from grader.languages.discovery.parts import assign
from grader.languages.discovery.task import Task
from grader.languages.discovery.trimming import trimmed
from variants.variant import Variant

#: No more candidates for one part are worked out and listed.
_MOST_LISTED = 4


@dataclass(frozen=True)
class Found:
    """One way to run a part."""

    recipe: Recipe
    result: Sighting
    #: The axes along which the recipe sets the grid.
    axes: frozenset[str]
    #: Those settings, under the student's own names.
    grid: tuple[tuple[str, str], ...]
    #: The end time that the program has written in, where the recipe replaces it.
    end_time: float | None
    differences: tuple[Difference, ...]
    #: We had to guess which data it takes, and no guess brings it near the solution.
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
        self._reached: dict[Start, set[str]] = {}
        self._cut: set[Start] = set()
        self._assigned: dict[str, list[Candidate]] = {}
        self._errors: list[Failure] = []

    @property
    def candidates(self) -> list[Candidate]:
        """The arrays of all the starts tried so far."""
        return [candidate for found in self._found.values() for candidate in found]

    @property
    def _missing(self) -> list[str]:
        """The kinds of the parts that have no candidate yet."""
        parts = [self._task.variant.parts[name] for name in self._parts]
        return [self._task.kind_of(part) for part in parts if not self._assigned.get(part.name)]

    def seek(self, parts: Collection[str]) -> Discovery:
        """Look for the solvers of some of the variant's parts."""
        self._parts = parts
        if self._missing:
            self._explore()
        outline = self.experiments.outline
        return Discovery(
            found={part: list(self._finished(part)) for part in parts},
            error=self.experiments.exhausted or next(iter(self._errors), None),
            has_model=any(map(solves_model, self.candidates)),
            has_work=bool(outline.scripts) or any(routine.works for routine in outline.routines),
        )

    def _explore(self) -> None:
        scripts = starts.scripts(self.experiments)
        for start in scripts:
            self._try(start)
        for start in scripts:
            self._try_choices(start)
        for start in scripts:
            if self._missing:
                self._try(start, own_grid=True)
        for start in starts.uncalled(self.experiments, self._missing):
            assert start.routine
            if self._missing and start.routine.calls[-1].name not in self.experiments.entered:
                self._try(start, own_grid=not start.blanks)
                self._try_choices(start)
        for start in [start for start in self._found if start in self._cut]:
            if self._missing:
                self.experiments.patient = True
                self._try(start, own_grid=True)

    def _try_choices(self, start: Start) -> None:
        reached = self._reached.get(start, set())
        for other in starts.other_choices(self.experiments, start, reached, self._missing):
            if self._missing and other.scheme in ("", *self._missing):
                before = self._missing
                self._try(other)
                if self._missing == before:  # it only adds rivals that the student never ran
                    self._keep(other, [])

    def _try(self, start: Start, *, own_grid: bool = False) -> None:
        """Survey a start, and again more deeply if that leaves an axis or every part unbound."""
        for deep in (False, True):
            surveyed = survey(self.experiments, start, deep=deep)
            found = candidates_in(self.experiments, surveyed, own_grid=False)
            if found and start.guessed and (better := with_best_data(self.experiments, found)):
                surveyed = survey(self.experiments, better, deep=deep)
                found = candidates_in(self.experiments, surveyed, own_grid=False)
            self._keep(start, found)
            chosen = [c for part in self._parts for c in self._assigned[part] if c in found]
            bound = all(len(c.binding.axes) == len(self._task.axes) for c in chosen)
            if (chosen and bound) or self.experiments.patient:
                break
        if own_grid and self._missing:
            self._keep(start, found + candidates_in(self.experiments, surveyed, own_grid=True))
        self._reached[start] = {reading.site for reading in surveyed.base.seen.readings}
        if surveyed.base.seen.cut or (own_grid and self.experiments.run(start.recipe({})).seen.cut):
            self._cut.add(start)
        if start.routine is None:
            self._errors += surveyed.base.errors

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
                candidate.result,
                frozenset(candidate.binding.axes),
                tuple(dict.fromkeys(self._named(candidate))),
                candidate.binding.end_time,
                differing,
                unsure=bool(guessed) and task.distance(candidate.fine[-1]) > NEAR,
            )
