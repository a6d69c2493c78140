"""Which top-level statements a solver depends on: the file is read backwards from what it needs."""

import ast
import builtins
import re
from collections.abc import Iterable
from dataclasses import dataclass

from .effects import Effects
from .preparation import Goal, Preparation
from .statements import Statement, imported_package

#: `from these import *` costs nothing, and may replace `sum`, `abs` or `pow`.
_CHEAP = frozenset({"math", "cmath", "numpy", "pylab"})
_BUILTINS = frozenset(vars(builtins))
_DYNAMIC = frozenset({"eval", "exec", "globals"})


@dataclass(frozen=True)
class Slice:
    goal: Goal
    #: The statements to run, each with the names that cannot be trusted if it fails.
    kept: dict[Statement, set[str]]
    #: Every global name that the kept code may look up.
    names: set[str]
    #: Names that only a run of a solver would have given a value.
    withheld: set[str]
    #: Runs of a solver that are kept all the same, for a name that was missed.
    runs: set[Statement]
    #: The line from which the file uses a solver.
    first_run: float
    effects: Effects

    def is_prepared_by(self, function: str) -> bool:
        """It gives a value to a global that the kept code reads, and solves nothing."""
        reached = {function} | self.effects.reach({function})
        solving = reached & (self.goal.called | self.goal.solvers)
        return not solving and bool(self.effects.writes(reached) & self.names)


def slice_for(statements: list[Statement], goal: Goal) -> Slice:
    effects = Effects(statements)
    preparation = Preparation(statements, effects, goal)
    writes = [(statement, preparation.writes(statement)) for statement in statements]

    def needs(names: Iterable[str]) -> set[str]:
        found = {*names, *effects.reach(names, carried=True)}
        if found.isdisjoint(_DYNAMIC):
            return found
        found |= _named_in_strings(statements)
        return found | effects.reach(found, carried=True)

    live = needs(goal.wanted)
    # A list that the solver only appends to must exist, but what it held before is no matter.
    existing = effects.writes(live) - live
    names, kept = live | existing, []
    for statement, written in reversed(writes):
        usage = statement.usage
        if statement.starred:
            needed = imported_package(statement.node) in _CHEAP or bool(live - _BUILTINS)
        else:
            needed = bool(written & live or written & usage.binds & existing)
        if not (needed or statement.sets_library or statement.node.lineno in goal.pinned):
            continue
        kept.append((statement, set() if statement.sets_library else written))
        if statement.overwrites:
            live -= written & usage.binds
            existing -= usage.binds
        reads = (usage.reads | usage.changes) - statement.loop_variables - {""}
        live |= needs(reads) if usage.calls else reads
        existing |= effects.writes(live) - live - names
        names |= live | existing
    withheld, runs, first_run = preparation.withheld, preparation.runs, preparation.first_run
    return Slice(goal, dict(reversed(kept)), names, withheld, runs, first_run, effects)


def _named_in_strings(statements: list[Statement]) -> set[str]:
    """What `eval("sin(x)")` or `globals()["k"]` may look up."""
    nodes = (node for statement in statements for node in ast.walk(statement.node))
    strings = [n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)]
    return set(re.findall(r"[^\W\d]\w*", " ".join(strings)))
