"""Questions about a piece of a program's text, and the calls of hooks that are written into it."""

import ast
import math
from typing import Any

LOOPS = ast.For | ast.While | ast.ListComp | ast.GeneratorExp | ast.DictComp | ast.SetComp
#: What a constant may be typed with, as in `x0 = 1 / np.sqrt(2)`.
_ELEMENTARY: dict[str, Any] = {"int": int, "float": float, "pow": pow, "round": round} | {
    name: getattr(math, name) for name in ("pi", "e", "sqrt", "exp", "log", "sin", "cos")
}


def hook(name: str, place: ast.AST, *arguments: Any) -> ast.Call:
    """A call of one of the watcher's hooks. Arguments that are no syntax become constants."""
    nodes = [
        given if isinstance(given, ast.expr) else ast.copy_location(ast.Constant(given), place)
        for given in arguments
    ]
    function = ast.copy_location(ast.Name(name, ast.Load()), place)
    return ast.copy_location(ast.Call(function, nodes, []), place)


def last_name(node: ast.AST) -> str:
    """`h` for `h`, `self.h` and `grid["h"]`; empty for anything else."""
    match node:
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return name
        case ast.Subscript(slice=ast.Constant(value=str(name))):
            return name
    return ""


def names_within(node: ast.AST) -> set[str]:
    """Every name, attribute and string key that the code mentions."""
    return set(map(last_name, ast.walk(node))) - {""}


def called_within(node: ast.AST) -> set[str]:
    """The last names of all that the code calls."""
    return {last_name(inner.func) for inner in ast.walk(node) if isinstance(inner, ast.Call)}


def has_loop(*nodes: ast.AST) -> bool:
    """Whether any of the code holds a loop or a comprehension."""
    return any(isinstance(inner, LOOPS) for node in nodes for inner in ast.walk(node))


def constant_value(node: ast.expr) -> float | None:
    """The value of a formula of numbers alone, such as `np.pi / 2`; None for any other code."""
    try:
        value = _evaluate(node)
        return value if type(value) in (int, float) and math.isfinite(value) else None
    except (ArithmeticError, LookupError, TypeError, ValueError, RecursionError):
        return None


def _evaluate(node: ast.expr) -> Any:
    match node:
        case ast.Constant(value=int() | float() as value):
            return value
        case ast.Name(id="pi") | ast.Attribute(attr="pi" | "e"):
            return _ELEMENTARY[last_name(node)]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_evaluate(operand)
        case ast.Call(func=function, args=arguments, keywords=[]):
            return _ELEMENTARY[last_name(function)](*map(_evaluate, arguments))
        case ast.BinOp(left=left, op=operator, right=right):
            return _operate(operator, _evaluate(left), _evaluate(right))
    raise TypeError("not a constant")


def _operate(operator: ast.operator, left: float, right: float) -> float:
    match operator:
        case ast.Add():
            return left + right
        case ast.Sub():
            return left - right
        case ast.Mult():
            return left * right
        case ast.Div():
            return left / right
        case ast.Pow() if math.isfinite(math.pow(left, right)):
            return left**right  # type: ignore[no-any-return]
    raise TypeError("not a constant")
