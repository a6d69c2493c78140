"""Submissions that are not in just one language: in several, or in none that is allowed."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure
from grader.languages.discovery.evidence import Outline, Run, Watched
from grader.languages.seam import Program, Solver
from reference.message import Message, message


@dataclass(frozen=True)
class Mixed:
    """A function is sought in each language. Discovery runs the first, which does the most work."""

    programs: Sequence[Program]
    has_code = True

    @property
    def notes(self) -> tuple[Message, ...]:
        """Those of all the languages."""
        return tuple(note for program in self.programs for note in program.notes)

    @property
    def text(self) -> str:
        """The code in all the languages."""
        return "\n".join(program.text for program in self.programs)

    def function(
        self, name: str, known: Collection[str], recipe: Recipe | None = None
    ) -> Solver | Failure:
        """That of the first language to have one, or else the first language's failure."""
        failures = []
        for program in self.programs:
            found = program.function(name, known, recipe)
            if not isinstance(found, Failure):
                return found
            failures.append(found)
        return next((f for f in failures if f.reason.key != "run.recipe_file"), failures[0])

    def place(self, file: str, line: int) -> Message:
        """A line of the first language's code, in words."""
        return self.programs[0].place(file, line)

    def outputs(self) -> Mapping[str, bytes]:
        """Those of the first language."""
        return self.programs[0].outputs()

    def outline(self) -> Outline:
        """That of the first language."""
        return self.programs[0].outline()

    def watch(
        self,
        recipe: Recipe,
        arguments: Mapping[str, Argument],
        budget: int,
        points: Sequence[Sequence[float]] = (),
    ) -> Run:
        """A run in the first language."""
        return self.programs[0].watch(recipe, arguments, budget, points)


@dataclass(frozen=True)
class Refused:
    """Code that is not run at all."""

    failure: Failure
    has_code = False
    notes = ()
    text = ""

    def function(self, name: str, known: Collection[str], recipe: Recipe | None = None) -> Failure:
        """Why there is none."""
        return self.failure

    def place(self, file: str, line: int) -> Message:
        """A line, in words."""
        return message("run.place", file=file, line=line)

    def outputs(self) -> Mapping[str, bytes]:
        """Nothing is printed."""
        return {}

    def outline(self) -> Outline:
        """Nothing can be set, run or called."""
        return Outline()

    def watch(
        self,
        recipe: Recipe,
        arguments: Mapping[str, Argument],
        budget: int,
        points: Sequence[Sequence[float]] = (),
    ) -> Run:
        """A run that shows nothing."""
        return Run(Watched(), (), (self.failure,))
