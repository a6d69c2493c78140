"""Evaluate sympy expressions on numpy arrays.

`lambdify` costs milliseconds an expression and must be redone for each set of data. Here an
expression is printed as numpy code once, and looks its inputs up when it is called.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from importlib import import_module
from typing import Any, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike, NDArray

from reference.problems.code import Dialect, source
from reference.problems.problem import Data

Array: TypeAlias = NDArray[np.float64]

#: Names bound to floats, arrays or numpy functions.
Scope: TypeAlias = Mapping[str, Any]
Evaluator: TypeAlias = Callable[[Scope], Any]

_UNARY = {
    "Abs": "abs", "ceiling": "ceil", "Not": "logical_not",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan",
    "asinh": "arcsinh", "acosh": "arccosh", "atanh": "arctanh",
}  # fmt: skip
_BINARY = {
    "LessThan": "less_equal", "StrictLessThan": "less", "Equality": "equal",
    "GreaterThan": "greater_equal", "StrictGreaterThan": "greater", "Unequality": "not_equal",
    "Max": "maximum", "Min": "minimum", "And": "logical_and", "Or": "logical_or",
    "Heaviside": "heaviside", "atan2": "arctan2",
}  # fmt: skip

#: Code for arrays. It needs numpy as `np`, and scipy.special as `special` if it names that.
#: Numbers are numpy's, so that 1/0 and (-1)^(1/2) give infinity and NaN, as they do in an array.
NUMPY = Dialect(
    {name: f"np.{spelt}({{0}})" for name, spelt in _UNARY.items()}
    | {name: f"np.{spelt}({{0}}, {{1}})" for name, spelt in _BINARY.items()}
    | {
        "Pow": "({0} ** {1})",
        "Piecewise": "np.where({0}, {1}, {2})",
        "erf": "special.erf({0})",
        "erfc": "special.erfc({0})",
        "besselj": "special.jv({0}, {1})",
        "besseli": "special.iv({0}, {1})",
    },
    function="np.{0}({1})",
    number="np.float64({0!r})",
    nan="np.float64('nan')",
    infinity="np.float64('inf')",
)
_IN_SCOPE = replace(NUMPY, name="scope[{0!r}]")


@lru_cache(maxsize=20_000)
def evaluator(expression: sp.Basic) -> Evaluator:
    """A function from a scope to the expression's value in it.

    >>> float(evaluator(sp.Symbol("a") / 2)({"a": 3}))
    1.5
    """
    code = source(expression, _IN_SCOPE)
    modules = {"np": np} | (
        {"special": import_module("scipy.special")} if "special." in code else {}
    )
    # No text of a user's runs here: names appear only as quoted keys of the scope.
    function: Evaluator = eval(f"lambda scope: {code}", modules)
    return function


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
