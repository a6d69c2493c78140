"""Tell code that solves difference equations from code that fills an array by a formula."""

import ast
import collections
import re

from .sites import SITE
from .syntax import has_loop, last_name

#: Library functions that solve linear equations.
_SOLVING = re.compile(
    r"(?:\w+\.)*(?:(?:linalg|la|lu)\.solve|spsolve|solveh?_banded|lu_solve|inv|lstsq)"
)
#: An array that is read at this many places in one loop is read by a stencil.
_STENCIL_POINTS = 3


def recurs(statement: ast.stmt) -> bool:
    """Whether it solves a linear system, or its loop makes values of an array from others of it.

    >>> recurs(ast.parse("for i in n: y[i] = a[i] * y[i + 1] + b[i]").body[0])
    True
    >>> recurs(ast.parse("for i in n: y[i] += sin(x[i - 1])").body[0])
    False
    """
    nodes = list(ast.walk(statement))
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    paths = (call.func for call in calls if isinstance(call.func, ast.Name | ast.Attribute))
    if any(_SOLVING.fullmatch(ast.unparse(path)) for path in paths):
        return True
    if not has_loop(statement):
        return False
    read: dict[str, set[str]] = collections.defaultdict(set)
    stored: dict[str, set[str]] = collections.defaultdict(set)
    for node in (node for node in nodes if isinstance(node, ast.Subscript)):
        places = read if isinstance(node.ctx, ast.Load) else stored
        places[_array_of(node)].add(ast.unparse(node))
    for call in (call for call in calls if last_name(call.func) in ("append", "insert")):
        stored[_array_of(getattr(call.func, "value", call))].add("a new last place")
    for name, places_read in read.items():
        elsewhere = [p for p in places_read if not any(s.startswith(p) for s in stored[name])]
        is_stencil = len(elsewhere) >= _STENCIL_POINTS and re.search(
            r"[+-] 1|1:", "".join(elsewhere)
        )
        if is_stencil or (elsewhere and stored[name]):
            return True
    return any(map(_renews, nodes))


def _renews(node: ast.AST) -> bool:
    """`u = step(u)`, `u = matrix @ u` or `u[1:-1] += diff(u, 2)`."""
    match node:
        case ast.Assign(targets=[target], value=value) | ast.AugAssign(target=target, value=value):
            operands = [part for inner in ast.walk(value) for part in _operands(inner)]
            return _array_of(target) in set(map(last_name, operands)) - {""}
    return False


def _operands(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.Call(args=arguments) if last_name(node.func) != SITE:
            return arguments
        case ast.BinOp(op=ast.MatMult(), right=vector):
            return [vector]
    return []


def _array_of(node: ast.AST) -> str:
    while isinstance(node, ast.Subscript):
        node = node.value
    return last_name(node)
