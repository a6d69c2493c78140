"""Tell the top-level statements that prepare a solver from those that use it.

A study, a plot or a menu often reuses the names of the problem's data. It must neither run nor
overwrite them, so it loses its right to the names that the file has already given a value.
"""

import ast
import math
from dataclasses import dataclass

from .effects import Effects
from .names import bound_by, viewed
from .stand_ins import DISPLAY
from .statements import Statement, imported_package


@dataclass(frozen=True)
class Goal:
    #: The names that are needed once the file is loaded.
    wanted: frozenset[str]
    #: Those that will be called. With none, the file is a script and all its work counts.
    called: frozenset[str]
    #: The solvers of all parts.
    solvers: frozenset[str] = frozenset()
    #: Names that turned out to be missing, and that even a study may therefore supply.
    missed: frozenset[str] = frozenset()
    #: The first lines of statements that set up another of the student's files.
    pinned: frozenset[int] = frozenset()


class Preparation:
    """Reads a file from the top, and says which names each statement may give the solver."""

    def __init__(self, statements: list[Statement], effects: Effects, goal: Goal) -> None:
        self._effects, self._goal = effects, goal
        self._own = goal.called | effects.reach(goal.called)
        self._solvers = goal.called | (goal.solvers - self._own) if goal.called else frozenset()
        self._renewed = effects.renews(self._own)
        imports = [node for statement in statements for node in statement.usage.imports]
        self._modules = {bound_by(alias) for node in imports for alias in node.names}
        self._classes = {s.node.name for s in statements if isinstance(s.node, ast.ClassDef)}
        self._objects, self._views = set[str](), set[tuple[str, str]]()
        #: Names that come from the keyboard, a plot or a run of a solver.
        self._tainted = {"input"} | {
            bound_by(alias)
            for node in imports
            if imported_package(node) in DISPLAY
            for alias in node.names
        }
        #: Names with a value; those with one outside the main guard; those that a run has seen.
        self._settled, self._imported, self._used = set[str](), set[str](), set[str]()
        self._given_by: dict[str, Statement] = {}
        #: What the runs of a solver would have written; those let through; the first one's line.
        self.withheld: set[str] = set()
        self.runs: set[Statement] = set()
        self.first_run = math.inf
        #: Below the last line that defines or runs a solver, a file only shows its results.
        self._last_use = max(
            (s.node.lineno for s in statements if (self._uses(s) | s.usage.binds) & self._solvers),
            default=math.inf,
        )

    def _uses(self, statement: Statement) -> set[str]:
        used = statement.usage.calls | {name for _, name in statement.usage.passes}
        return used | self._effects.reach(used)

    def writes(self, statement: Statement) -> set[str]:
        usage, effects, used = statement.usage, self._effects, self._uses(statement)
        changed = effects.changed_by(usage) | effects.writes(used - self._own)
        changed |= {name for name, _ in usage.methods} & self._objects
        self._views |= usage.views
        changed |= viewed(changed - usage.counters, self._views)
        if isinstance(statement.node, ast.Expr):  # `np.savetxt(...)` changes nothing in np
            changed -= self._modules
        written = (usage.binds | changed) - {""}
        if statement.is_definition or usage.imports or self._makes_solver(statement):
            if statement.guarded and self._goal.called:
                written -= self._imported
        elif used & self._solvers:
            written = self._of_run(statement, written)
        else:
            written -= self._doubtful(statement, used)
        self._settle(statement, written & usage.binds)
        return written

    def _makes_solver(self, statement: Statement) -> bool:
        """`solve = cache(solve)` is the solver still; `exact = exact(x)` below its `def` is not."""
        names, node = statement.usage.binds & self._goal.called, statement.node
        if not names & self._settled or not isinstance(node, ast.Assign):
            return bool(names)
        if isinstance(node.value, ast.Call):
            return any(isinstance(a, ast.Name) and a.id in names for a in node.value.args)
        return isinstance(node.value, ast.Name)

    def _of_run(self, statement: Statement, written: set[str]) -> set[str]:
        new = written - self._settled - self._goal.called
        self._used |= self._settled
        self.first_run = min(self.first_run, statement.node.lineno)
        self._tainted |= new & statement.usage.binds
        self.withheld |= new
        if granted := new & (self._goal.missed | self._goal.wanted):
            self.runs.add(statement)
        return granted

    def _doubtful(self, statement: Statement, used: set[str]) -> set[str]:
        usage = statement.usage
        tainted = bool((usage.reads | used) & self._tainted)
        doubtful = statement.loop_variables | (usage.binds & self._goal.called)
        if not self._goal.called:
            return doubtful & self._settled
        if not statement.overwrites:
            doubtful |= self._used | self._renewed
            rebound = usage.binds - usage.changes
            if tainted:
                doubtful |= rebound
            elif isinstance(statement.node, ast.For):  # it runs a function on each value in turn
                doubtful |= rebound & self._effects.reach(usage.calls)
        elif tainted:
            doubtful |= usage.binds
            self._tainted |= usage.binds - self._settled
        else:
            self._tainted -= usage.binds
            if statement.node.lineno > self._last_use:
                doubtful |= {n for n in usage.binds & self._used if self._reuses(statement, n)}
        if statement.guarded:
            doubtful |= (usage.binds - usage.changes) & (self._imported | self._used)
        return doubtful & self._settled

    def _reuses(self, statement: Statement, name: str) -> bool:
        """`T = linspace(0, T)` puts a datum's name to another use, while `T = 5` is new data."""
        before = self._given_by[name].gives
        return before in ("function", "number") and statement.gives not in (before, "alias")

    def _settle(self, statement: Statement, names: set[str]) -> None:
        if statement.usage.calls & self._classes:
            self._objects |= names
        if statement.overwrites:
            self._used -= names
            self._views = {view for view in self._views if view[0] not in names}
            self._views |= statement.usage.views
        if not statement.is_placeholder and not isinstance(statement.node, ast.For):
            self._settled |= names
            self._given_by |= dict.fromkeys(names, statement)
            if not statement.guarded:
                self._imported |= names
