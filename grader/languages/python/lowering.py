"""Arguments as they cross the channel: numbers, arrays, and functions as generated source."""

import math
import numbers
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np
import sympy as sp

from grader.languages.calls import Argument
from reference.problems.numeric import Array, evaluator

_OPERATORS = {
    "Add": "+", "Mul": "*", "LessThan": "<=", "StrictLessThan": "<", "Equality": "==",
    "GreaterThan": ">=", "StrictGreaterThan": ">", "Unequality": "!=", "And": "&", "Or": "|",
}  # fmt: skip
#: Where numpy's or scipy's name is not sympy's.
_ARRAY_NAMES = {
    "Abs": "fabs", "ceiling": "ceil", "Not": "logical_not", "Heaviside": "heaviside",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "atan2": "arctan2", "asinh": "arcsinh",
    "acosh": "arccosh", "atanh": "arctanh", "besselj": "jv", "besseli": "iv",
}  # fmt: skip
_RECIPROCALS = {"cot": sp.tan, "sec": sp.cos, "csc": sp.sin, "coth": sp.tanh}


def lower(arguments: Mapping[str, Argument], arrays: list[Array]) -> dict[str, Any]:
    """The form that `inside.inputs.rebuild` reads. Arrays are appended to `arrays`."""
    lowered: dict[str, Any] = {}
    for name, value in arguments.items():
        if isinstance(value, sp.Lambda):
            lowered[name] = _function(value)
        elif isinstance(value, np.ndarray):
            lowered[name] = {"array": len(arrays)}
            arrays.append(value)
        else:
            lowered[name] = int(value) if isinstance(value, numbers.Integral) else float(value)
    return lowered


@lru_cache(maxsize=4096)
def _function(function: sp.Lambda) -> tuple[str, str, str]:
    variables = ",".join(variable.name for variable in function.variables)
    return variables, _source(function.expr, floats=True), _source(function.expr, floats=False)


def _source(expression: sp.Basic, floats: bool) -> str:  # noqa: C901
    """sympy's own printers take a millisecond an expression, and every probe has new ones."""
    if expression.is_Symbol:
        return str(expression.name)
    if expression.is_Atom:
        value = evaluator(expression)({})
        return f"({value if isinstance(value, bool) else float(value)!r})"
    if isinstance(expression, sp.Piecewise):
        text = "nan"
        for branch in reversed(expression.args):
            value, test = (_source(part, floats) for part in branch.args)
            text = (
                f"({value} if {test} else {text})"
                if floats
                else f"np.where({test}, {value}, {text})"
            )
        return text
    name, parts = type(expression).__name__, [_source(part, floats) for part in expression.args]
    if name in _OPERATORS:
        return "(" + _OPERATORS[name].join(parts) + ")"
    if name == "Pow":  # on floats, ** makes a complex number of a negative base
        if floats and expression.args[1].is_Integer:
            return f"({parts[0]}**{parts[1]})"
        return f"{'math.pow' if floats else 'np.power'}({', '.join(parts)})"
    if name in _RECIPROCALS:
        return f"(1/{_source(_RECIPROCALS[name](*expression.args, evaluate=False), floats)})"
    if name in ("Max", "Min"):
        if floats:
            return f"{name.lower()}({', '.join(parts)})"
        return f"np.{name.lower()}imum.reduce(np.broadcast_arrays({', '.join(parts)}))"
    return f"{_callee(name, floats)}({', '.join(parts)})"


def _callee(name: str, floats: bool) -> str:
    on_arrays = _ARRAY_NAMES.get(name, name)
    for spelling in (name, on_arrays) if floats else ():
        if hasattr(math, spelling):
            return f"math.{spelling}"
    return f"np.{on_arrays}" if hasattr(np, on_arrays) else f"special.{on_arrays}"
