"""Make a program's statements observable, and its loops countable.

A *stage* is a statement that the watcher sees begin and end, and that a recipe can leave out. The
statements of innermost loops and of formulas are no stages, so they run at full speed.
"""

import ast
from dataclasses import dataclass
from typing import Literal

from ..names import usage_of
from .definitions import Definitions
from .recurrence import recurs
from .sites import SITE
from .syntax import called_within, has_loop, hook, last_name, names_within

STAGE, CALL, RETURN = "__stage__", "__function__", "__return__"
OVER, PASSES, PASS, MADE = "__over__", "__passes__", "__pass__", "__made__"
_RUNS = "__runs__"
#: Calls that show or save values, and change none.
_SHOWING = frozenset("""
    print display pprint write savetxt to_csv plot scatter show figure subplot title xlabel ylabel
    legend grid savefig imshow contour contourf pcolormesh plot_surface plot_wireframe semilogy
    loglog add_row set_title set_xlabel set_ylabel xlim ylim set_ylim set_xlim pause text annotate
""".split())  # fmt: skip  # noqa: SIM905
#: Library functions that make or invert a matrix: much work, and no loop to count.
_MAKING = frozenset({
    "zeros", "ones", "empty", "full", "eye", "identity", "diag", "toarray", "todense", "toeplitz",
    "solve", "inv",
})  # fmt: skip
_LEAVING = frozenset({"exit", "quit"})
_DECLARATIONS = ast.Global | ast.Nonlocal | ast.Pass | ast.Break | ast.Continue


@dataclass(frozen=True)
class Stage:
    """A statement, as the watcher knows it."""

    file: str
    line: int
    #: Counts the stages that begin on the same line, from 1.
    ordinal: int
    #: A `guard` only tests a condition and may stop the program. A `name` only gives names values.
    kind: Literal["show", "guard", "name", "work"]
    mentions: frozenset[str]
    #: The variables that it gives a new value or changes.
    writes: frozenset[str]
    #: Those that it gives a new value without reading the old one.
    replaces: frozenset[str]
    #: It solves equations, or makes values of an array from others of it.
    recurs: bool


@dataclass(frozen=True)
class Routine:
    """A function whose statements are stages."""

    name: str
    #: The class that it belongs to.
    owner: str
    #: It runs other functions or returns nothing, so the rest of it may outlive an error.
    drives: bool


class StageMarker:
    """Rewrites the statements of one file in place, and appends to `stages` and `routines`."""

    def __init__(
        self, file: str, definitions: Definitions, stages: list[Stage], routines: list[Routine]
    ) -> None:
        self._file, self._definitions = file, definitions
        self._stages, self._routines = stages, routines
        self._on_line: dict[int, int] = {}

    def staged(self, node: ast.stmt) -> ast.stmt:
        """The statement as `with stage(index) as runs: if runs: statement`."""
        if isinstance(node, _DECLARATIONS) or _only_renews(node):
            return node
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            return self._definition(node)
        self._stages.append(stage := self._described(node))
        index = len(self._stages) - 1
        if stage.kind == "work" and self._has_stages_inside(node):
            self._stage_inside(node, index)
        else:
            self._count_loops(node, index)
        if isinstance(node, ast.Return) and node.value:
            node.value = hook(RETURN, node, node.value)
        runs, sets_runs = (
            ast.copy_location(ast.Name(_RUNS, context), node)
            for context in (ast.Load(), ast.Store())
        )
        body = ast.copy_location(ast.If(runs, [node], []), node)
        entered = ast.withitem(hook(STAGE, node, index), sets_runs)
        return ast.copy_location(ast.With([entered], [body]), node)

    def _definition(self, node: ast.FunctionDef | ast.ClassDef, owner: str = "") -> ast.stmt:
        if isinstance(node, ast.ClassDef):
            for method in node.body:
                if isinstance(method, ast.FunctionDef):
                    self._definition(method, node.name)
            return node
        inner = list(ast.walk(node))
        yields = any(isinstance(part, ast.Yield | ast.YieldFrom) for part in inner)
        if yields or node.name not in self._definitions.working:
            self._count_loops(node, -1)
            return node
        returns = any(isinstance(part, ast.Return) and part.value for part in inner)
        runs_others = len(called_within(node) & self._definitions.working) > 1
        self._routines.append(Routine(node.name, owner, runs_others or not returns))
        entered = ast.withitem(hook(CALL, node, len(self._routines) - 1), None)
        node.body = [ast.copy_location(ast.With([entered], [*map(self.staged, node.body)]), node)]
        return node

    def _described(self, node: ast.stmt) -> Stage:
        usage = usage_of(node)
        ordinal = self._on_line[node.lineno] = self._on_line.get(node.lineno, 0) + 1
        return Stage(
            self._file,
            node.lineno,
            ordinal,
            self._kind(node),
            frozenset(names_within(node)),
            frozenset(usage.binds | usage.changes),
            frozenset(usage.binds - usage.reads),
            recurs(node),
        )

    def _kind(self, node: ast.stmt) -> Literal["show", "guard", "name", "work"]:
        called = called_within(node)
        if called & self._definitions.working or has_loop(node):
            return "work"
        match node:
            case ast.Expr(value=ast.Call(func=function)) if last_name(function) in _SHOWING:
                return "show"
            case ast.Import() | ast.ImportFrom() | ast.Assign(targets=[ast.Name() | ast.Tuple()]):
                return "name"
            case ast.Assert():
                return "guard"
            case ast.If(body=[*_, last], orelse=[]):
                bare_return = isinstance(last, ast.Return) and not last_name(last.value or node)
                if isinstance(last, ast.Raise) or bare_return or called_within(last) & _LEAVING:
                    return "guard"
        return "work"

    def _has_stages_inside(self, node: ast.stmt) -> bool:
        if isinstance(node, ast.For | ast.While):
            calls = set[str]().union(*map(called_within, node.body)) & self._definitions.working
            listed = isinstance(node, ast.For) and "range" not in called_within(node.iter)
            return bool(calls) or listed or has_loop(*node.body)
        return isinstance(node, ast.If | ast.With | ast.Try | ast.Match)

    def _stage_inside(self, node: ast.stmt, index: int) -> None:
        if isinstance(node, ast.For):
            node.iter = hook(PASSES, node, index, node.iter)
        elif isinstance(node, ast.While):
            node.test = _counted(node.test, index)
        for holder in (node, *getattr(node, "handlers", ()), *getattr(node, "cases", ())):
            for field in ("body", "orelse", "finalbody"):
                if block := getattr(holder, field, None):
                    setattr(holder, field, [*map(self.staged, block)])

    def _count_loops(self, node: ast.stmt, index: int) -> None:
        for inner in list(ast.walk(node)):
            if isinstance(inner, ast.Call) and last_name(inner.func) in _MAKING:
                inner.func = hook(MADE, inner, inner.func)
            elif isinstance(inner, ast.While):
                inner.test = _counted(inner.test, index if inner is node else -1)
            elif isinstance(inner, ast.For | ast.comprehension):
                may_leave = any(isinstance(n, ast.Break | ast.Return) for n in ast.walk(inner))
                own = index if inner is node else -1
                inner.iter = hook(PASSES if may_leave else OVER, inner.iter, own, inner.iter)


def _counted(test: ast.expr, index: int) -> ast.expr:
    return ast.copy_location(ast.BoolOp(ast.And(), [test, hook(PASS, test, index)]), test)


def _only_renews(node: ast.stmt) -> bool:
    """`name = site(name)`, which the marking of sites has added."""
    match node:
        case ast.Assign(
            targets=[ast.Name(id=name)],
            value=ast.Call(func=ast.Name(id=function), args=[_, ast.Name(id=given)]),
        ):
            return function == SITE and name == given
    return False
