"""Arguments as they cross the channel: numbers, arrays, and functions as generated source."""

import numbers
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np
import sympy as sp

from grader.languages.calls import Argument
from reference.problems.code import Dialect, source
from reference.problems.numeric import NUMPY, Array

_INFIX = {
    "LessThan": "<=", "StrictLessThan": "<", "GreaterThan": ">=", "StrictGreaterThan": ">",
    "Equality": "==", "Unequality": "!=", "And": "and", "Or": "or",
}  # fmt: skip
#: Code for plain floats: students call a function node by node, and numpy is slow at that.
_FLOATS = Dialect(
    {name: f"({{0}} {sign} {{1}})" for name, sign in _INFIX.items()}
    | {name: NUMPY.operations[name] for name in ("Heaviside", "besselj", "besseli")}
    | {
        "Pow": "math.pow({0}, {1})",  # ** would make a complex number of a negative base
        "Piecewise": "({1} if {0} else {2})",
        "Not": "(not {0})",
        "Max": "max({0}, {1})",
        "Min": "min({0}, {1})",
        "Abs": "math.fabs({0})",
        "ceiling": "math.ceil({0})",
        "sign": "np.sign({0})",
    },
    function="math.{0}({1})",
)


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
    return variables, source(function.expr, _FLOATS), source(function.expr, NUMPY)
