"""From a program and its variant to a recipe for each part, or the reason why there is none."""

from collections.abc import Collection
from dataclasses import dataclass

from grader.languages.calls import Failure
from grader.languages.discovery import starts
from grader.languages.discovery.blanks import with_best_data
from grader.languages.discovery.candidates import Candidate, candidates_in
from grader.languages.discovery.evidence import Subject
from grader.languages.discovery.experiments import Experiments, Start
from grader.languages.discovery.found import Found, finished
from grader.languages.discovery.likeness import is_plain, solves_model
from grader.languages.discovery.parts import assign
from grader.languages.discovery.resting import Resting, at_rest
from grader.languages.discovery.survey import survey
from grader.languages.discovery.task import Task
from variants.variant import Variant

#: No more files, or answers to one menu, are surveyed in full.
_MOST_SURVEYED = 4


@dataclass(frozen=True)
class Discovery:
    """What was found in one submission."""

    #: For each part that was sought, its distinct candidates.
    found: dict[str, list[Found]]
    #: The first error that the program met when it was run, if any.
    error: Failure | None
    #: It solves the model problem.
    has_model: bool
    #: Some file holds a plain solution that no part has been given.
    has_spare: bool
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
        kinds = {part: self._task.kind_of(self._task.variant.parts[part]) for part in self._parts}
        return [
            kind
            for part, kind in kinds.items()
            if not any(c.kind == kind and is_plain(c) for c in self._assigned.get(part, ()))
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
        used = {c.start.file for pool in self._assigned.values() for c in pool}
        return Discovery(
            found={
                part: finished(self.experiments, part, self._assigned.get(part, []))
                for part in parts
            },
            error=next((error for error in self._errors if not error.exhausted), None),
            has_model=any(map(solves_model, self.candidates)),
            has_spare=any(is_plain(c) and c.start.file not in used for c in self.candidates),
            has_work=bool(outline.scripts) or any(routine.works for routine in outline.routines),
        )

    def _explore(self) -> None:
        experiments = self.experiments
        scripts = [r for start in starts.scripts(experiments) for r in self._at_rest(start)]
        scripts.sort(key=lambda resting: (not resting.near, not resting.promising, resting.miss))
        for resting in scripts:
            if self._missing or self._has_rival(resting):
                self._try(resting)
        for resting in [r for r in scripts if r.promising][:_MOST_SURVEYED] or scripts[:1]:
            self._try_choices(resting)
            if self._missing:
                self._try(resting, whole=True)
        for start in starts.uncalled(experiments, self._missing):
            assert start.routine
            if self._missing and start.routine.name not in experiments.entered:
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
        every.sort(key=lambda resting: resting.miss)
        for resting in [resting for resting in every if resting.near] or every:
            distinct.setdefault(resting.results, resting)
        if start.routine is None:
            self._errors += first.run.errors
        return list(distinct.values())[:_MOST_SURVEYED]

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


def _combined(bound: list[Candidate], plainer: list[Candidate]) -> list[Candidate]:
    """Each array as the first list binds it, unless that has spoilt it.

    A program may have its grid written in a second time where no experiment finds it. Our
    settings, and not the student, are then the cause of a result far from the solution.
    """

    def twins(one: Candidate, others: list[Candidate]) -> list[Candidate]:
        keys = {sighting.key for sighting in one.sightings}
        return [other for other in others if any(s.key in keys for s in other.sightings)]

    def is_sound(candidate: Candidate) -> bool:
        return candidate.is_near and is_plain(candidate)

    kept = [c for c in bound if is_sound(c) or not any(map(is_sound, twins(c, plainer)))]
    return kept + [candidate for candidate in plainer if not twins(candidate, kept)]
