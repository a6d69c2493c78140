"""One part of a graded program, and our own runs of it."""

import inspect
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from benchmarks.corpus.course import Task
from benchmarks.corpus.execution import all_layers, load, run, small_grid
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.other_data import other_data
from benchmarks.corpus.programs import Program

#: Relative to max |u|: the round-off of a sweep on a small grid, and of results cut to 8 digits.
ROUND_OFF, EIGHT_DIGITS = 1e-10, 1e-7


@dataclass(frozen=True)
class Subject:
    """What the statements of one check are about."""

    program: Program
    part: str
    mutant: Mutant | None = None
    #: The part's label, if it is wrong.
    fault: str | None = None

    @property
    def task(self) -> Task:
        return self.program.task

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The names of the function's arguments."""
        return frozenset(inspect.signature(load(self.program)[self.part]).parameters)

    @cached_property
    def all_data(self) -> list[Task]:
        """The variant, and other values of the inputs if the program takes any."""
        other = other_data(self.task, self.inputs)
        return [self.task] if other.formulas == self.task.formulas else [self.task, other]

    @property
    def twins(self) -> list[Program]:
        """The program with one fault undone, in each way that there is."""
        if self.mutant is None:
            return [self.program]
        undone = [self.mutant.parent, *(single.program for single in self.mutant.singles)]
        return [program.choosing(**dict(self.program.chosen)) for program in undone]

    @property
    def round_off(self) -> float:
        return EIGHT_DIGITS if self.program.style.rounded else ROUND_OFF

    def grid(self, task: Task, stated: str = "") -> tuple[int, int]:
        """The grid that a message states, as in "N = 20, M = 400", or else a fresh one."""
        counts = [int(count) for count in re.findall(r"= (\d+)", stated)]
        return (*counts, 0)[:2] if counts else small_grid(task, self.part)

    def result(self, task: Task, grid: tuple[int, int], of: Program | None = None) -> np.ndarray:
        """What the program returns, or another program `of` the same variant."""
        program = of or self.program
        return run(program, load(program)[self.part], task, *grid)

    def layers(self, task: Task, grid: tuple[int, int], of: Program | None = None) -> np.ndarray:
        """As `result`, with every layer that was computed on the way."""
        program = of or self.program
        return all_layers(program, load(program)[self.part], task, *grid)

    def runs(self, stated_grid: str = "") -> Iterator[tuple[Task, np.ndarray]]:
        """The program's layers for each set of data."""
        for task in self.all_data:
            yield task, self.layers(task, self.grid(task, stated_grid))

    def same(self, values: np.ndarray, others: np.ndarray) -> bool:
        """Equal but for round-off."""
        gap = np.abs(values - others).max()
        return bool(gap <= self.round_off * max(np.abs(values).max(), np.abs(others).max()))
