"""The expressions of a recipe. They are written as in Python, and are read here, never run."""

import ast
import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import sympy as sp

from grader.languages.calls import Argument
from reference.problems.numeric import sample
from variants.formulas.vocabulary import CONSTANTS, FUNCTIONS

#: Far longer than any setting. It bounds the depth of the recursion below.
_LONGEST = 400
_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul,
    ast.Div: operator.truediv, ast.FloorDiv: operator.floordiv, ast.Pow: operator.pow,
    ast.USub: operator.neg, ast.UAdd: operator.pos,
}  # fmt: skip
_ROUNDINGS: dict[str, Callable[..., Any]] = {
    "int": np.trunc,
    "round": np.round,
    "float": np.float64,
}
_LIBRARIES = ("np", "numpy", "math")


class Unreadable(ValueError):
    """The text is not arithmetic on numbers and functions, or has no value."""


def parse(text: str) -> ast.expr:
    """The tree of one expression, in which ^ is a power too. Raises Unreadable."""
    try:
        if len(text) <= _LONGEST:
            return ast.parse(text.strip().replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, MemoryError):
        pass
    raise Unreadable(text[:_LONGEST])


def names_in(tree: ast.AST) -> set[str]:
    """The names that it needs from outside, mathematical ones included.

    >>> sorted(names_in(parse("lambda x: a * np.sin(x)")))
    ['a']
    """
    own = {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
    used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    return used - own - set(_LIBRARIES)


def is_mathematical(name: str) -> bool:
    """Whether the name means something in any expression: `pi`, `sin`, `round`."""
    return name in FUNCTIONS or name in CONSTANTS or name in _ROUNDINGS


def evaluate(tree: ast.expr, values: Mapping[str, Argument]) -> Argument:
    """A number, an array or a function. Raises Unreadable.

    >>> evaluate(parse("2 * nx + 1"), {"nx": 4})
    9.0
    """
    try:
        with np.errstate(all="ignore"):
            value = _value(tree, values)
            return value if isinstance(value, np.ndarray | sp.Lambda) else float(value)
    except (ArithmeticError, LookupError, RecursionError, TypeError, ValueError) as error:
        raise Unreadable(ast.unparse(tree)) from error


def _value(node: ast.expr, values: Mapping[str, Any]) -> Any:
    """Numbers are numpy's floats, so that no power can take long."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return np.float64(number)
        case ast.Name(id=name) if name in values:
            value = values[name]
            return np.float64(value) if isinstance(value, int | float) else value
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return np.float64(CONSTANTS[name])
        case ast.UnaryOp(op=sign, operand=operand):
            return _OPERATORS[type(sign)](_value(operand, values))
        case ast.BinOp(left=left, op=sign, right=right):
            return _OPERATORS[type(sign)](_value(left, values), _value(right, values))
        case ast.Lambda(args=ast.arguments(args=names), body=body):
            variables = {name.arg: sp.Symbol(name.arg) for name in names}
            return sp.Lambda(tuple(variables.values()), _value(body, {**values, **variables}))
        case ast.Subscript(value=ast.Dict(keys=keys, values=choices), slice=key):
            table = {
                _value(k, values): choice for k, choice in zip(keys, choices, strict=True) if k
            }
            return _value(table[_value(key, values)], values)
        case ast.Call(func=callee, args=arguments, keywords=[]):
            return _called(callee, [_value(argument, values) for argument in arguments], values)
    raise TypeError(type(node).__name__)


def _called(callee: ast.expr, arguments: list[Any], values: Mapping[str, Any]) -> Any:
    name = getattr(callee, "id", None) or getattr(callee, "attr", "")
    if name in _ROUNDINGS and name not in values:
        return _ROUNDINGS[name](*arguments)
    own = not name or name in values
    function = _value(callee, values) if own else FUNCTIONS[name]
    if any(isinstance(argument, sp.Basic) for argument in arguments):
        return function(*map(sp.sympify, arguments))
    points = {f"z{index}": argument for index, argument in enumerate(arguments)}
    return sample(function(*map(sp.Symbol, points)), None, **points)[()]
