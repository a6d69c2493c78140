"""The whole corpus by name, and ways to pick from it."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

from benchmarks.corpus.mutants import SEED, Mutant, mutants
from benchmarks.corpus.programs import Program, correct_programs

#: The short form takes every so many mutants, in the corpus's order.
SHORT_STRIDE = 33


def cases(patterns: Sequence[str] = (), seed: int = SEED) -> list[Program]:
    """The correct programs and the mutants whose names match a pattern such as `heat-3*`."""
    spoilt = (mutant.program for mutant in mutants(seed).values())
    return [
        program
        for program in (*correct_programs().values(), *spoilt)
        if not patterns or any(fnmatchcase(program.name, pattern) for pattern in patterns)
    ]


def with_mutants(programs: Sequence[Program], seed: int = SEED) -> list[Program | Mutant]:
    """The programs, with its `Mutant` in place of each that is one."""
    known = mutants(seed)
    return [known.get(program.name, program) for program in programs]


def labelled_cases() -> list[Program]:
    """All that `labels.tsv` holds: the mutants of every assignment, and what they are made from."""
    return [program for program in cases() if program.style.mutated]


def short_cases() -> list[Program]:
    """Some mutants of every kind and assignment, and a correct program for each assignment."""
    correct = {program.task.assignment: program for program in correct_programs().values()}
    spoilt = [mutant.program for mutant in mutants(SEED).values()]
    return [*correct.values(), *spoilt[::SHORT_STRIDE]]
