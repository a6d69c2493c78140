"""Grade a program of the corpus, and note every call that the grader makes of its functions.

The calls are seen at the language seam, so nothing here depends on how a language runs them.
"""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

from benchmarks.corpus.programs import Program
from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from grader.languages import seam
from grader.languages.registry import open_program
from reports.record import Record


@dataclass(frozen=True)
class Call:
    """One call of a student's function."""

    function: str
    arguments: Mapping[str, seam.Argument]
    #: Where `exact` was asked for its values.
    points: Mapping[str, Sequence[float]] | None = None

    def grid(self, program: Program) -> tuple[int, int]:
        """The numbers of intervals and of steps, from whichever arguments gave them.

        A rectangle counts as the segment with as many nodes.
        """
        if program.style.own_grid:
            return program.style.own_grid
        task = program.task
        numbers = {name: n for name, n in self.arguments.items() if isinstance(n, int | float)}

        def count(counts: tuple[str, ...], steps: tuple[str, ...], axis: str, span: str) -> int:
            for name, value in self.arguments.items():
                if name in counts:
                    return value
                if name in steps:
                    return round(task.evaluate(span, **numbers) / value)
            return len(self.arguments[axis]) - 1

        if task.on_rectangle:
            nx, ny = (count((f"n{axis}",), (f"h{axis}",), axis, f"l{axis}") for axis in "xy")
            nt = count(("nt",), ("tau",), "t", "T") if "T" in task.formulas else 0
            return (nx + 1) * (ny + 1) - 1, nt
        problem, names = task.transient, task.course.counts
        nx = count(("nx", names[0]), ("h", "dx", "h_x"), "x", problem.length if problem else "1")
        return nx, count(("nt", names[1]), ("tau", "dt", "h_t"), "t", "T") if problem else 0


@dataclass(frozen=True, eq=False)
class _RecordedSolver:
    solver: seam.Solver
    function: str
    calls: list[Call]

    def __getattr__(self, name: str) -> object:
        return getattr(self.solver, name)

    def call(self, arguments: Mapping[str, seam.Argument], **options: object) -> object:
        self.calls.append(Call(self.function, dict(arguments)))
        return self.solver.call(arguments, **options)

    def tabulate(self, arguments: Mapping[str, seam.Argument], points: Mapping) -> object:
        self.calls.append(Call(self.function, dict(arguments), points))
        return self.solver.tabulate(arguments, points)


@dataclass(frozen=True, eq=False)
class _RecordedProgram:
    program: seam.Program
    calls: list[Call]

    def __getattr__(self, name: str) -> object:
        return getattr(self.program, name)

    def function(self, name: str, *arguments: object, **options: object) -> object:
        found = self.program.function(name, *arguments, **options)
        if isinstance(found, seam.Failure):
            return found
        return _RecordedSolver(found, name, self.calls)


@cache
def settings() -> Settings:
    """The grader's default settings, whose catalogue is read once."""
    return Settings()


def grade_recording(program: Program) -> tuple[Record, list[Call]]:
    """The program's record, and the calls that led to it."""
    calls: list[Call] = []

    @contextmanager
    def open_recorded(*arguments: object, **options: object) -> Iterator[_RecordedProgram]:
        with open_program(*arguments, **options) as opened:
            yield _RecordedProgram(opened, calls)

    _rebind(open_program, open_recorded)
    try:
        return grade_submission(Submission(program.name, program.files()), settings()), calls
    finally:
        _rebind(open_recorded, open_program)


def _rebind(old: Callable, new: Callable) -> None:
    """In every module of the grader, since some import `open_program` only once grading starts."""
    for name, module in list(sys.modules.items()):
        if name.startswith("grader.") and vars(module).get("open_program") is old:
            module.open_program = new
