"""Run a program in one way with one setting after another, within a counted allowance."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from grader.intake.manifest import Recipe
from grader.languages.calls import Failure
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
#: All the runs of one submission together: about ten seconds of work at worst.
_MOST_RUNS, _MOST_PASSES = 600, 16_000_000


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
    #: The scheme that those choices select, if they tell.
    scheme: str = ""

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
            at=result and own_file.sub("", result.at),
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
        #: The limit on time or memory that a run has met. None is started after that.
        self.exhausted: Failure | None = None

    def run(
        self,
        recipe: Recipe,
        size: Size | None = None,
        case: Case | None = None,
        points: Sequence[Sequence[float]] = (),
    ) -> Run:
        """The recipe's run on a grid, by default the coarse one, and on the variant's data."""
        size = size or self.task.coarse
        key = (recipe.model_dump_json(), size, case, bool(points), self.patient)
        if key in self._runs:
            return self._runs[key]
        if self.exhausted or len(self._runs) >= _MOST_RUNS or self._passes > _MOST_PASSES:
            return Run(Watched(), (), ())
        budget = _SPARE_PASSES + _PASSES_PER_NODE * size.cost
        budget *= 2 if size == self.task.fine else 1
        arguments = self.task.arguments(size, case)
        run = self.subject.watch(
            recipe, arguments, max(budget, self.patient * _PATIENT_PASSES), points
        )
        self._runs[key] = run
        self._passes += run.seen.steps
        self.entered.update(run.seen.entered)
        if not run.seen.steps:
            self.exhausted = next((error for error in run.errors if error.exhausted), None)
        return run
