"""Mutants of the correct programs: seeded systematic edits, and the faults in `faults.yaml`."""

import difflib
import hashlib
import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeVar

import yaml

from benchmarks.corpus.edits import Edit, edits
from benchmarks.corpus.programs import HERE, Program, correct_programs

T = TypeVar("T")

SEED = 1
#: Each of another kind.
EDITS_PER_PROGRAM = 4
#: Edits of these kinds seldom crash a program, so they can stand beside another fault.
RUNNING_KINDS = ("sign", "factor", "level")


@dataclass(frozen=True)
class Mutant:
    """A program with one fault or two."""

    program: Program
    #: What was edited: a correct program, or one with a harmless slip.
    parent: Program
    #: The places that a grader may rightly name. Empty where the fault has none.
    places: frozenset[str]
    #: For a mutant with two faults, the mutants that have one of them each.
    singles: tuple["Mutant", ...] = ()
    #: Round-off miscounts the nodes or steps of some grids, and nothing else is changed.
    miscounts: bool = False

    def diff(self) -> str:
        """The lines that were changed."""
        before, after = self.parent.solver.splitlines(), self.program.solver.splitlines()
        lines = list(difflib.unified_diff(before, after, lineterm="", n=0))[2:]
        return "\n".join(line for line in lines if not line.startswith("@@"))


@cache
def mutants(seed: int = SEED) -> dict[str, Mutant]:
    """The mutants, by name. The seed picks the systematic edits."""
    correct = correct_programs()
    parents = [program for program in correct.values() if program.style.mutated]
    drawn = {parent: _drawn_edits(parent, seed) for parent in parents}
    found = [_edited(parent, edit) for parent in parents for edit in drawn[parent]]
    faults = yaml.safe_load((HERE / "faults.yaml").read_text(encoding="utf-8"))
    known = {
        name: _known_fault(name, fault, correct[name.partition(".")[0]])
        for name, fault in faults.items()
    }
    found += known.values()
    for parent in parents:
        found += itertools.islice(_pairs(parent, drawn[parent]), 1)
    for name in (name for name, fault in faults.items() if fault.get("harmless")):
        slipped = known[name].program
        beside = (edit for edit in _drawn_edits(slipped, seed) if edit.kind in RUNNING_KINDS)
        found += (_edited(slipped, edit) for edit in beside)
    return {mutant.program.name: mutant for mutant in found}


@cache
def _drawn_edits(parent: Program, seed: int) -> list[Edit]:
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
    drawn = []
    for kind in shuffled(edit.kind for edit in possible)[:EDITS_PER_PROGRAM]:
        alike = [edit for edit in possible if edit.kind == kind]
        # The region is drawn first, or the long interior and the sweep would take most edits.
        chosen = shuffled(map(region, alike), kind)[0]
        drawn.append(shuffled(edit for edit in alike if region(edit) == chosen)[0])
    return drawn


def _edited(parent: Program, edit: Edit) -> Mutant:
    places = parent.regions[edit.line] | ({"time"} if edit.kind == "level" else set())
    name = f"{parent.name}.{edit.kind}"
    return Mutant(replace(parent, name=name, solver=edit.applied(parent.solver)), parent, places)


def _pairs(parent: Program, drawn: list[Edit]) -> Iterator[Mutant]:
    """Mutants with two of the drawn edits at once, at places that have nothing in common."""
    running = [edit for edit in drawn if edit.kind in RUNNING_KINDS]
    for first, second in itertools.combinations(running, 2):
        if parent.regions[first.line] & parent.regions[second.line]:
            continue
        one, other = _edited(parent, first), _edited(parent, second)
        name = f"{one.program.name}+{second.kind}"
        both = replace(parent, name=name, solver=second.applied(one.program.solver))
        yield Mutant(both, parent, one.places | other.places, (one, other))


def _known_fault(name: str, fault: dict, parent: Program) -> Mutant:
    solver = parent.solver
    for old, new in fault.get("change", {}).items():
        if old not in solver:
            raise ValueError(f"{name}: {parent.name} has no {old!r}")
        solver = solver.replace(old, new)
    if "append" in fault:
        solver += "\n\n" + fault["append"]
    places = frozenset(fault.get("places", "").split())
    program = replace(parent, name=name, solver=solver)
    return Mutant(program, parent, places, miscounts=fault.get("miscount", False))
