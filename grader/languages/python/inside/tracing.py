"""Record which library functions the student's own lines call, whatever names they go by.

A profiler does not see numpy's ufuncs, so each call in the source is rewritten to show its callee.
"""

import ast
import functools
from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from .stand_ins import StandIn
from .unpacking import copied

_CALLED, _INVERTED = "__called__", "__inverted__"
#: What is computed only to be shown is no part of the solution.
_SHOWING = frozenset({
    "print", "display", "plot", "semilogx", "semilogy", "loglog", "scatter", "imshow", "title",
    "set_title", "contour", "contourf", "pcolormesh", "plot_surface", "xlim", "ylim", "set_ylim",
})  # fmt: skip
#: These call the function that they are given.
_APPLYING = frozenset({
    "builtins.map", "functools.reduce", "itertools.starmap", "itertools.accumulate",
    "numpy.apply_along_axis", "numpy.fromfunction", "numpy.frompyfunc",
})  # fmt: skip
_DENSE_SOLVERS = frozenset(
    f"{package}.linalg.{name}" for package in ("numpy", "scipy") for name in ("solve", "inv")
)
#: Joining two sweeps, or fitting the constants of a formula, takes a system no larger than this.
_FEW_UNKNOWNS = 4
#: More distinct calls than any solver makes; it keeps the reply small.
MOST_CALLS = 1000
_LONGEST_NAME = 200


def instrumented(statement: ast.stmt, file: str) -> ast.stmt:
    def through(hook: str, node: ast.expr) -> ast.expr:
        name, *place = (
            ast.copy_location(part, node)
            for part in (ast.Name(hook, ast.Load()), ast.Constant(file), ast.Constant(node.lineno))
        )
        return ast.copy_location(ast.Call(name, [node, *place], []), node)

    rewritten = copied(statement)
    pending: list[ast.AST] = [rewritten]
    asides = {
        aside
        for node in ast.walk(rewritten)
        if isinstance(node, ast.FunctionDef)
        for aside in _made_to_be_shown(node)
    }
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name | ast.Constant) or _only_shows(node) or node in asides:
            continue
        pending += ast.iter_child_nodes(node)
        match node:
            case ast.BinOp(op=ast.Pow(), right=ast.UnaryOp(op=ast.USub())):
                node.left = through(_INVERTED, node.left)
            case ast.Call():
                node.func = through(_CALLED, node.func)
            case ast.Attribute(attr="I", ctx=ast.Load()):
                node.value = through(_INVERTED, node.value)
    return rewritten


def _only_shows(node: ast.AST) -> bool:
    match node:
        case ast.Expr(value=ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name))):
            return name in _SHOWING
    return isinstance(node, ast.Assert)


def _made_to_be_shown(function: ast.FunctionDef) -> set[ast.AST]:
    """The assignments to local names that only plots, prints and asserts depend on."""
    made: dict[ast.AST, str] = {}
    shown, needed = set[str](), set[str]()
    pending: list[ast.AST] = list(function.body)
    while pending:
        match node := pending.pop():
            case ast.Assign(targets=[ast.Name(id=name)]):
                made[node] = name
            case ast.Name(id=name):
                needed.add(name)
            case ast.Global(names=names) | ast.Nonlocal(names=names):
                needed.update(names)
            case _ if _only_shows(node):
                shown |= _names_in(node)
            case _:
                pending += ast.iter_child_nodes(node)

    def with_sources(names: set[str]) -> set[str]:
        more = names.union(*(_names_in(node) for node, name in made.items() if name in names))
        return names if more == names else with_sources(more)

    # An assignment that nothing reads is made for its effect.
    shown = with_sources(shown)
    needed = with_sources(needed | set(made.values()) - shown)
    return {node for node, name in made.items() if name not in needed}


def _names_in(node: ast.AST) -> set[str]:
    return {inner.id for inner in ast.walk(node) if isinstance(inner, ast.Name)}


class Tracer:
    def __init__(self) -> None:
        self._seen: dict[tuple[str, str, int], None] = {}

    def hooks(self) -> dict[str, Callable[..., Any]]:
        return {_CALLED: self._called, _INVERTED: self._inverted}

    def calls(self) -> list[tuple[str, str, int]]:
        return list(self._seen)[:MOST_CALLS]

    def _called(self, function: Any, file: str, line: int) -> Any:
        name = real_name(function)
        if name in _DENSE_SOLVERS:
            return functools.partial(self._solve, function, (name, file, line))
        if name and not name.startswith("builtins."):
            self._seen[name, file, line] = None
        if name not in _APPLYING:
            return function

        def applying(applied: Any, *arguments: Any, **keywords: Any) -> Any:
            for candidate in filter(callable, (applied, *arguments)):
                self._called(candidate, file, line)
            return function(applied, *arguments, **keywords)

        return applying

    def _solve(
        self, solver: Any, call: tuple[str, str, int], /, *arguments: Any, **keywords: Any
    ) -> Any:
        result = solver(*arguments, **keywords)
        if len(result) > _FEW_UNKNOWNS:
            self._seen[call] = None
        return result

    def _inverted(self, value: Any, file: str, line: int) -> Any:
        """`A.I` and `A**-1` invert a matrix without a call."""
        kind = real_name(type(value))
        if kind.startswith(("numpy.", "sympy.", "mpmath.")) and kind.lower().endswith("matrix"):
            self._seen[f"{kind}.inv", file, line] = None
        return value


def real_name(function: Any) -> str:
    """Such as `scipy.linalg.solve`. Empty for the student's own functions and for ours."""
    while isinstance(function, functools.partial | np.vectorize):
        function = function.pyfunc if isinstance(function, np.vectorize) else function.func
    if isinstance(function, StandIn):
        return ""
    name = getattr(function, "__name__", None)
    owner = getattr(function, "__self__", None)
    if isinstance(function, np.ufunc):
        module = "numpy" if hasattr(np, function.__name__) else "scipy.special"
    elif type(function).__name__ == "fortran":  # its name is "function dgtsv"
        module, name = "scipy.linalg.lapack", str(name).split()[-1]
    elif owner is not None and not isinstance(owner, ModuleType):
        module = real_name(owner if isinstance(owner, type | np.ufunc) else type(owner))
    elif hasattr(function, "__objclass__"):
        module = real_name(function.__objclass__)
    elif isinstance(name, str):
        module = getattr(function, "__module__", None) or ""
    else:  # an object that is called, such as an interpolant
        return real_name(type(function))
    if not module or module.startswith(("submission:", f"{__package__}.")):
        return ""
    package, *inner = module.split(".")
    public = [part for part in inner if not part.startswith("_")]
    return ".".join([package.lstrip("_"), *public, str(name)])[:_LONGEST_NAME]
