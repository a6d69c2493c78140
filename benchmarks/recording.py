"""Grade a program of the corpus, and note every call that the grader makes of its functions."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from unittest.mock import patch

from benchmarks.corpus.course import Task
from benchmarks.corpus.programs import Program
from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from grader.languages.calls import Argument
from grader.languages.python.program import Function
from reports.record import Record


@dataclass(frozen=True)
class Call:
    function: str
    arguments: Mapping[str, Argument]
    #: Where `exact` was asked for its values.
    points: Mapping[str, Sequence[float]] | None = None

    def grid(self, task: Task) -> tuple[int, int]:
        """The numbers of intervals and of steps, from whichever arguments gave them."""
        numbers = {name: n for name, n in self.arguments.items() if isinstance(n, int | float)}

        def count(counts: tuple[str, ...], steps: tuple[str, ...], axis: str, span: str) -> int:
            for name, value in self.arguments.items():
                if name in counts:
                    return value
                if name in steps:
                    return round(task.evaluate(span, **numbers) / value)
            return len(self.arguments[axis]) - 1

        problem, names = task.conduction, task.course.counts
        nx = count(("nx", names[0]), ("h", "dx", "h_x"), "x", problem.length if problem else "1")
        return nx, count(("nt", names[1]), ("tau", "dt", "h_t"), "t", "T") if problem else 0


@cache
def settings() -> Settings:
    return Settings()


def grade_recording(program: Program) -> tuple[Record, list[Call]]:
    lines = (program.solver + program.rest).splitlines()
    calls: list[Call] = []

    def noting(method: Callable) -> Callable:
        def noted(function: Function, arguments: Mapping[str, Argument], *rest, **options):
            name = re.match(r"def (\w+)", lines[function.line - 1])[1]
            calls.append(Call(name, dict(arguments), *rest))
            return method(function, arguments, *rest, **options)

        return noted

    with patch.multiple(Function, call=noting(Function.call), tabulate=noting(Function.tabulate)):
        return grade_submission(Submission(program.name, program.files()), settings()), calls
