"""Old behaviour of arrays that no patch can restore, because their type is built in.

The program is rewritten where it could meet such a refusal. Line numbers stay as they are.
"""

import ast
import builtins
import functools
import pickle
from typing import Any, TypeVar

import numpy as np

from .old_numpy import HIDDEN_BUILT_INS, OLD_METHODS, with_scalars
from .patching import as_scalar

_Node = TypeVar("_Node", bound=ast.AST)
#: No student's name can be these.
_SCALARS, _ITEMS, _METHOD, _HIDDEN, _VALUE = ".scalars", ".items", ".method", ".hidden", ".value"
_CONVERSIONS = ("float", "int", "complex")


def install_hooks() -> None:
    """Make the names that rewritten code uses visible everywhere."""
    vars(builtins).update(
        {_SCALARS: _scalars, _ITEMS: _Items, _METHOD: _method, _HIDDEN: HIDDEN_BUILT_INS}
    )


def tolerant(tree: ast.Module) -> ast.Module:
    """A copy to compile, in which a one-element array serves as a number, as before numpy 2.4."""
    try:
        rewritten = _copy(tree)
    except RecursionError:  # a formula of a thousand terms, which Python itself still compiles
        return tree
    for node in list(ast.walk(rewritten)):
        _unwrap_operands(node)
        for field in ("body", "orelse", "finalbody"):
            if isinstance(block := getattr(node, field, None), list):
                block[:] = [new for statement in block for new in _statements_for(statement)]
    return rewritten


def _copy(node: _Node) -> _Node:
    copy: _Node = pickle.loads(pickle.dumps(node))  # far quicker than deepcopy
    return copy


def _name(name: str, context: ast.expr_context, place: ast.AST) -> ast.Name:
    return ast.copy_location(ast.Name(name, context), place)


def _through(hook: str, node: ast.expr) -> ast.Call:
    return ast.copy_location(ast.Call(_name(hook, ast.Load(), node), [node], []), node)


def _unwrap_operands(node: ast.AST) -> None:
    """`float(a)`, `"%f" % a` and `a.ptp`. A tracer may have put its hook around `float`."""
    match node:
        case ast.Call(
            func=ast.Name(id=name) | ast.Call(args=[ast.Name(id=name), *_]), args=[argument]
        ) if name in _CONVERSIONS and not isinstance(argument, ast.Starred):
            node.args = [_through(_SCALARS, argument)]
        case ast.BinOp(left=ast.Constant(value=str()), op=ast.Mod()):
            node.right = _through(_SCALARS, node.right)
        case ast.Attribute(ctx=ast.Load()) if node.attr in OLD_METHODS:
            node.value = _through(_METHOD, node.value)


def _statements_for(statement: ast.stmt) -> list[ast.stmt]:
    match statement:
        case ast.Assign() | ast.AugAssign() if _stored_items(statement):
            return _guarded(statement)
        case ast.ImportFrom(module="numpy" | "scipy", names=[ast.alias(name="*")]):
            names = [_name(f.__name__, ast.Store(), statement) for f in HIDDEN_BUILT_INS]
            target = ast.copy_location(ast.Tuple(list(names), ast.Store()), statement)
            restoring = ast.Assign([target], _name(_HIDDEN, ast.Load(), statement))
            return [statement, ast.copy_location(restoring, statement)]
    return [statement]


def _stored_items(statement: ast.Assign | ast.AugAssign) -> list[ast.Subscript]:
    targets = statement.targets if isinstance(statement, ast.Assign) else [statement.target]
    nodes = (node for target in targets for node in ast.walk(target))
    return [n for n in nodes if isinstance(n, ast.Subscript) and isinstance(n.ctx, ast.Store)]


def _guarded(statement: ast.Assign | ast.AugAssign) -> list[ast.stmt]:
    """`u[i] = f(x)` as follows, which costs next to nothing unless the value is refused.

    value = f(x)
    try: u[i] = value
    except ValueError: _Items(u)[i] = value
    del value
    """
    keep = ast.Assign([_name(_VALUE, ast.Store(), statement)], statement.value)
    statement.value = _name(_VALUE, ast.Load(), statement)
    again = _copy(statement)
    for item in _stored_items(again):
        item.value = _through(_ITEMS, item.value)
    handler = ast.ExceptHandler(_name("ValueError", ast.Load(), statement), None, [again])
    attempt = ast.Try([statement], [ast.copy_location(handler, statement)], [], [])
    forget = ast.Delete([_name(_VALUE, ast.Del(), statement)])
    return [ast.copy_location(new, statement) for new in (keep, attempt, forget)]


def _scalars(value: Any) -> Any:
    return tuple(map(as_scalar, value)) if type(value) is tuple else as_scalar(value)


class _Items:
    """A container whose elements may be set from arrays of one element."""

    def __init__(self, container: Any) -> None:
        self._container = container

    def __getitem__(self, index: Any) -> Any:
        return self._container[index]

    def __setitem__(self, index: Any, value: Any) -> None:
        numeric = isinstance(self._container, np.ndarray) and self._container.dtype != object
        self._container[index] = with_scalars(value) if numeric else value


class _OldArray:
    """An array, for one look at a method that it has lost."""

    def __init__(self, array: Any) -> None:
        self._array = array

    def __getattr__(self, name: str) -> Any:
        return functools.partial(OLD_METHODS[name], self._array)


def _method(owner: Any) -> Any:
    return _OldArray(owner) if isinstance(owner, np.ndarray | np.generic) else owner
