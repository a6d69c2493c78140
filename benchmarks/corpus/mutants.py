"""Mutants of the correct programs: seeded systematic edits, and the faults in `faults.yaml`."""

import difflib
import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeVar

import yaml

from benchmarks.corpus.edits import Edit, edits
from benchmarks.corpus.programs import HERE, Program, correct_programs

T = TypeVar("T")

SEED = 1
#: Each of another kind. This gives some 400 mutants.
EDITS_PER_PROGRAM = 4


@dataclass(frozen=True)
class Mutant:
    program: Program
    parent: Program
    #: The places that a grader may rightly name. Empty where the fault has none.
    places: frozenset[str]

    def diff(self) -> str:
        before, after = self.parent.solver.splitlines(), self.program.solver.splitlines()
        lines = list(difflib.unified_diff(before, after, lineterm="", n=0))[2:]
        return "\n".join(line for line in lines if not line.startswith("@@"))


@cache
def mutants(seed: int = SEED) -> dict[str, Mutant]:
    parents = [program for program in correct_programs().values() if program.style.mutated]
    found = [mutant for parent in parents for mutant in _systematic(parent, seed)]
    return {mutant.program.name: mutant for mutant in (*found, *_known_faults())}


def _systematic(parent: Program, seed: int) -> Iterator[Mutant]:
    def shuffled(items: Iterable[T], *salt: str) -> list[T]:
        """An order that no change to another program, or to Python's generator, disturbs."""
        return sorted(
            set(items),
            key=lambda item: hashlib.sha256(
                repr((seed, parent.name, salt, item)).encode()
            ).digest(),
        )

    def region(edit: Edit) -> str:
        return " ".join(sorted(parent.regions[edit.line]))

    possible = [edit for edit in edits(parent.solver) if region(edit)]
    for kind in shuffled(edit.kind for edit in possible)[:EDITS_PER_PROGRAM]:
        alike = [edit for edit in possible if edit.kind == kind]
        # The region is drawn first, or the long interior and the sweep would take most edits.
        chosen = shuffled(map(region, alike), kind)[0]
        edit = shuffled(edit for edit in alike if region(edit) == chosen)[0]
        places = parent.regions[edit.line] | ({"time"} if kind == "level" else set())
        program = replace(parent, name=f"{parent.name}.{kind}", solver=edit.applied(parent.solver))
        yield Mutant(program, parent, places)


def _known_faults() -> Iterator[Mutant]:
    for name, fault in yaml.safe_load((HERE / "faults.yaml").read_text(encoding="utf-8")).items():
        parent = correct_programs()[name.partition(".")[0]]
        solver = parent.solver
        for old, new in fault.get("change", {}).items():
            if old not in solver:
                raise ValueError(f"{name}: {parent.name} has no {old!r}")
            solver = solver.replace(old, new)
        if "append" in fault:
            solver += "\n\n" + fault["append"]
        places = frozenset(fault.get("places", "").split())
        yield Mutant(replace(parent, name=name, solver=solver), parent, places)
