"""Record which library functions the student's own lines call, whatever names they go by.

A profiler does not see numpy's ufuncs, so each call in the source is rewritten to show its callee.
"""

import ast
import functools
import pickle
from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from .stand_ins import StandIn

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

    rewritten: ast.stmt = pickle.loads(pickle.dumps(statement))  # far quicker than deepcopy
    pending: list[ast.AST] = [rewritten]
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name | ast.Constant) or _only_shows(node):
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
