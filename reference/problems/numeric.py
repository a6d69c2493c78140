"""Evaluate sympy expressions on numpy arrays.

`lambdify` costs milliseconds an expression and must be redone for each set of data. Here an
expression becomes a tree of closures in microseconds, and looks its inputs up when it is called.
"""

import operator
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce
from typing import Any, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike, NDArray
from sympy.core.function import AppliedUndef

from reference.problems.problem import Data

Array: TypeAlias = NDArray[np.float64]

#: Names bound to floats, arrays or numpy functions.
Scope: TypeAlias = Mapping[str, Any]
Evaluator: TypeAlias = Callable[[Scope], Any]

_RENAMED = {
    "Abs": "abs", "ceiling": "ceil", "Not": "logical_not",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan",
    "asinh": "arcsinh", "acosh": "arccosh", "atanh": "arctanh",
    "LessThan": "less_equal", "StrictLessThan": "less", "Equality": "equal",
    "GreaterThan": "greater_equal", "StrictGreaterThan": "greater", "Unequality": "not_equal",
}  # fmt: skip
_RECIPROCAL = {"cot": np.tan, "sec": np.cos, "csc": np.sin, "coth": np.tanh}
_FOLDED: dict[str, Callable[[Any, Any], Any]] = {
    "Add": operator.add, "Mul": operator.mul, "Pow": operator.pow,
    "Max": np.maximum, "Min": np.minimum, "And": np.logical_and, "Or": np.logical_or,
}  # fmt: skip


@lru_cache(maxsize=20_000)
def evaluator(expression: sp.Basic) -> Evaluator:
    """A function from a scope to the expression's value in it."""
    if expression.is_Symbol:
        return operator.itemgetter(expression.name)
    if expression.is_Atom:
        constant = _constant(expression)
        return lambda _: constant
    if isinstance(expression, sp.Piecewise):
        branches = [(evaluator(value), evaluator(test)) for value, test in expression.args]
        return lambda scope: reduce(
            lambda rest, branch: np.where(branch[1](scope), branch[0](scope), rest),
            reversed(branches),
            np.array(np.nan),
        )
    parts = [evaluator(argument) for argument in expression.args]
    name = type(expression).__name__
    if isinstance(expression, AppliedUndef):
        return lambda scope: scope[name](*[part(scope) for part in parts])
    if name in _FOLDED:
        fold = _FOLDED[name]
        return lambda scope: reduce(fold, [part(scope) for part in parts])
    function = _function(name)
    return lambda scope: function(*[part(scope) for part in parts])


def _constant(atom: sp.Basic) -> Any:
    if atom in (sp.true, sp.false):
        return bool(atom)
    return np.float64(atom if atom.is_extended_real else np.nan)


def _function(name: str) -> Any:
    if name in _RECIPROCAL:
        return lambda value: 1 / _RECIPROCAL[name](value)
    if name == "Heaviside":
        return np.heaviside
    if hasattr(np, _RENAMED.get(name, name)):
        return getattr(np, _RENAMED.get(name, name))
    import scipy.special

    return getattr(scipy.special, {"besselj": "jv", "besseli": "iv"}.get(name, name))


def scope_of(data: Data) -> dict[str, Any]:
    """Data as floats and numpy functions."""
    return {name: _numeric(value) for name, value in data.items()}


@lru_cache(maxsize=4096)
def _numeric(value: sp.Expr) -> Any:
    if not isinstance(value, sp.Lambda):
        return evaluator(value)({})
    names, body = [variable.name for variable in value.variables], evaluator(value.expr)
    return lambda *arguments: body(dict(zip(names, arguments, strict=True)))


def sample(expression: sp.Expr, scope: Scope | None = None, **variables: ArrayLike) -> Array:
    """The expression's values, in the shape that the variables broadcast to.

    Outside its domain a function gives NaN or infinity, without a warning.

    >>> sample(sp.Symbol("x") ** 2, x=[1, 2]).tolist()
    [1.0, 4.0]
    """
    arrays = {name: np.asarray(value, dtype=float) for name, value in variables.items()}
    shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    with np.errstate(all="ignore"):
        return np.zeros(shape) + evaluator(expression)({**(scope or {}), **arrays})  # type: ignore[no-any-return]
