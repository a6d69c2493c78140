"""Let a stand-in be unpacked and looped over, as in `fig, (left, right) = plt.subplots(1, 2)`.

An object cannot know how many items are expected of it, so the program is rewritten to say.
"""

import ast
import pickle
from typing import Any, TypeVar

from .stand_ins import StandIn

_UNPACKED = "__unpacked__"
#: Values that are never a stand-in, and so need no rewriting.
_PLAIN = ast.Tuple | ast.List | ast.ListComp | ast.GeneratorExp | ast.Constant

Node = TypeVar("Node", bound=ast.AST)


def copied(node: Node) -> Node:
    """A copy of a syntax tree. Pickling is far quicker than `copy.deepcopy`."""
    copy: Node = pickle.loads(pickle.dumps(node))
    return copy


def with_unpacking(statement: ast.stmt) -> ast.stmt:
    """A copy in which each unpacked or looped-over value passes through the hook of `HOOKS`."""
    if not any(map(_needs_hook, ast.walk(statement))):
        return statement
    statement = copied(statement)
    for node in list(filter(_needs_hook, ast.walk(statement))):
        if isinstance(node, ast.Assign):
            node.value = _through_hook(node.value, _pattern(node.targets[0]))
        elif isinstance(node, ast.For | ast.comprehension):
            node.iter = _through_hook(node.iter, ())
    return statement


def _needs_hook(node: ast.AST) -> bool:
    match node:
        case ast.For(iter=source) | ast.comprehension(iter=source):
            counts = isinstance(source, ast.Call) and getattr(source.func, "id", "") == "range"
            return not counts and not isinstance(source, _PLAIN)
        case ast.Assign(targets=[ast.Tuple() | ast.List()], value=source):
            return not isinstance(source, _PLAIN)
    return False


def _pattern(target: ast.expr) -> Any:
    """Nested tuples in the shape of the target, with None for each name."""
    if isinstance(target, ast.Tuple | ast.List):
        return tuple(map(_pattern, target.elts))
    return None


def _through_hook(value: ast.expr, pattern: Any) -> ast.expr:
    hook = ast.copy_location(ast.Name(_UNPACKED, ast.Load()), value)
    shape = ast.copy_location(ast.Constant(pattern), value)
    return ast.copy_location(ast.Call(hook, [value, shape], []), value)


def _unpacked(value: Any, pattern: Any) -> Any:
    """As many stand-ins as the pattern expects, and none for a loop. Other values are kept."""
    if pattern is None:
        return value
    if isinstance(value, StandIn) and type(value).__iter__ is StandIn.__iter__:
        return [_unpacked(value, inner) for inner in pattern]
    if type(value) is tuple and len(value) == len(pattern):
        return tuple(map(_unpacked, value, pattern))
    return value


#: What a program's builtins must hold for the rewritten code.
HOOKS = {_UNPACKED: _unpacked}
