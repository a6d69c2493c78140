"""Run a program in one way with one setting after another, within a counted allowance."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.intake.manifest import Recipe
from grader.languages.discovery.evidence import Routine, Run, Sighting, Site, Subject, Watched
from grader.languages.discovery.task import Task
from reference.schemes.case import Case, Size

#: Expressions by the keys of the sites that they replace.
Settings = Mapping[str, str]

#: The passes of loops that one task of a program may make for each node-step of our grid: a
#: scheme passes each node three or four times, or once for each other node if its matrix is dense.
_PASSES_PER_NODE = 32
#: And beyond those, for loops that the grid does not govern.
_SPARE_PASSES = 30_000
#: A program whose grid cannot be made small is allowed this many, a second or two of work.
_PATIENT_PASSES = 2_000_000
#: All the runs of one submission together: about twenty seconds of work at worst.
_MOST_RUNS, _MOST_PASSES = 600, 24_000_000
#: A file whose runs have met the limit on time or memory this often is run no more.
_MOST_EXHAUSTED = 2


@dataclass(frozen=True, eq=False)
class Start:
    """One way to set a program going: run a file, or call a function of it."""

    file: str
    routine: Routine | None = None
    #: The routine's parameters, which count as sites.
    blanks: tuple[Site, ...] = ()
    #: The answers to its prompts, the values of its blanks and the choices made for it.
    settings: Settings = field(default_factory=dict)
    #: The keys among those whose values are guesses at the problem's data.
    guessed: tuple[str, ...] = ()
    #: Whether we chose among its menus' answers, which may select another problem.
    has_choices: bool = False
    #: The scheme that those choices select, if they tell.
    scheme: str = ""
    #: The top-level statement after which a run that takes no result may end.
    until: str = ""

    def ending_after(self, last: Sighting | None) -> "Start":
        """The start, cut short after the top-level statement in which an array was seen."""
        if self.routine or last is None:
            return self
        return replace(self, until=last.at.split(", ")[0].partition(" pass ")[0])

    def recipe(
        self, settings: Settings, result: Sighting | None = None, skip: Sequence[str] = ()
    ) -> Recipe:
        """The recipe that runs it with further settings, as far as `result` if that is given."""
        values = {**self.settings, **settings}
        calls = []
        for call in self.routine.calls if self.routine else ():
            given = (values.pop(blank_key(call.name, p.name)) for p in call.parameters)
            calls.append(f"{call.name}({', '.join(given)})")
        own_file = re.compile(rf"(?:^|(?<=[ @])){re.escape(self.file)}:")
        return Recipe(
            file=self.file,
            set={own_file.sub("", key): value for key, value in values.items()},
            call=".".join(calls) or None,
            take=result and result.take,
            at=own_file.sub("", result.at if result else self.until) or None,
            skip=own_file.sub("", ", ".join(skip)) or None,
        )


def blank_key(function: str, parameter: str) -> str:
    """The key of a parameter that discovery fills in."""
    return f"{function}({parameter})"


class Experiments:
    """Remembers each run. Once the allowance is spent, a run shows nothing."""

    def __init__(self, subject: Subject, task: Task) -> None:
        self.subject, self.task = subject, task
        self.outline = subject.outline()
        self.sites = {site.key: site for site in self.outline.sites}
        #: Whether runs may take as long as a program on its own grid does.
        self.patient = False
        #: The functions that any run has called.
        self.entered: set[str] = set()
        self._runs: dict[tuple[object, ...], Run] = {}
        self._passes = 0
        self._count = 0
        #: How often the runs of each file have met a limit on time or memory.
        self._exhausted: dict[str | None, int] = {}

    def renew(self) -> None:
        """Give the whole allowance again, for finishing what has been found."""
        self._count = self._passes = 0

    def run(
        self,
        recipe: Recipe,
        size: Size | None = None,
        case: Case | None = None,
        points: Sequence[Sequence[float]] = (),
        *,
        patient: bool = False,
    ) -> Run:
        """The recipe's run on a grid, by default the coarse one, and on the variant's data."""
        size = size or self.task.coarse
        patient = patient or self.patient
        key = (recipe.model_dump_json(), size, case, bool(points), patient)
        if key in self._runs:
            return self._runs[key]
        spent = self._count >= _MOST_RUNS or self._passes > _MOST_PASSES
        if spent or self._exhausted.get(recipe.file, 0) >= _MOST_EXHAUSTED:
            return Run(Watched(), (), ())
        budget = _SPARE_PASSES + _PASSES_PER_NODE * size.cost
        budget *= 2 if size == self.task.fine else 1
        arguments = self.task.arguments(size, case)
        run = self.subject.watch(recipe, arguments, max(budget, patient * _PATIENT_PASSES), points)
        self._runs[key] = run
        self._passes += run.seen.steps
        self.entered.update(run.seen.entered)
        self._count += 1
        if not run.seen.steps and any(error.exhausted for error in run.errors):
            self._exhausted[recipe.file] = self._exhausted.get(recipe.file, 0) + 1
        return run
