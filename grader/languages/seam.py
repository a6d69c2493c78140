"""What judging knows of a submission, whatever language it is in."""

from collections.abc import Collection, Mapping
from typing import Protocol

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure, Returned
from grader.languages.discovery.evidence import Subject
from reference.message import Message
from reference.problems.numeric import Array


class Solver(Protocol):
    """Arguments in, arrays or a failure out. No call is affected by an earlier one."""

    @property
    def asks(self) -> frozenset[str]:
        """The inputs and grid names that it takes."""

    @property
    def place(self) -> Message:
        """Where it is in the student's files, in words."""

    @property
    def code(self) -> list[str]:
        """The lines of the program that it depends on."""

    def call(self, arguments: Mapping[str, Argument], *, trace: bool = False) -> Returned | Failure:
        """Run it once. With `trace`, the result lists the library functions that it called."""

    def tabulate(
        self, arguments: Mapping[str, Argument], points: Mapping[str, Array]
    ) -> Returned | Failure:
        """The values of a formula, such as the analytic solution, at each of the points."""


class Program(Subject, Protocol):
    """One submission's files, opened by a language."""

    @property
    def has_code(self) -> bool: ...

    @property
    def notes(self) -> tuple[Message, ...]:
        """Remarks on the files as a whole, for the record."""

    def outputs(self) -> Mapping[str, bytes]:
        """What its scripts print and write when each is run once as it is, by file name."""

    def function(
        self, name: str, known: Collection[str], recipe: Recipe | None = None
    ) -> Solver | Failure:
        """The solver of that name, or the one that the recipe gives. It may ask for `known`."""
