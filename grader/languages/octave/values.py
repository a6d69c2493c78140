"""Numbers, arrays and functions as Octave's code."""

import json
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
import sympy as sp

from grader.languages.calls import Argument
from reference.problems.code import Dialect, source

_INFIX = {
    "LessThan": "<=", "StrictLessThan": "<", "GreaterThan": ">=", "StrictGreaterThan": ">",
    "Equality": "==", "Unequality": "!=", "And": "&", "Or": "|", "Pow": ".^",
}  # fmt: skip
_OCTAVE = Dialect(
    {name: f"({{0}} {sign} {{1}})" for name, sign in _INFIX.items()}
    | {
        "Piecewise": "gridmark_choose({0}, {1}, {2})",
        "Heaviside": "(({0} > 0) + {1} * ({0} == 0))",
        "Not": "(!{0})",
        "Max": "max({0}, {1})",
        "Min": "min({0}, {1})",
        "Abs": "abs({0})",
        "ceiling": "ceil({0})",
    },
    false="false",
    true="true",
)


def code_of(value: Argument | str) -> str:
    """An array is a row, and a function takes numbers and arrays alike.

    >>> x, t = sp.symbols("x t")
    >>> code_of(sp.Lambda((x, t), 2 * x))
    '@(x, t) ((2.0) .* x) + 0 .* t'
    """
    if isinstance(value, str):
        return json.dumps(value)
    if isinstance(value, sp.Lambda):
        return _handle(value)
    if isinstance(value, np.ndarray):
        return f"[{','.join(map(repr, value.ravel().tolist()))}]"
    return repr(float(value))


def cell_of(codes: Iterable[str]) -> str:
    """A row of cells."""
    return f"{{{', '.join(f'({code})' for code in codes)}}}"


@lru_cache(maxsize=4096)
def _handle(function: sp.Lambda) -> str:
    body = source(function.expr, _OCTAVE).replace(" * ", " .* ").replace(" / ", " ./ ")
    unused = "".join(f" + 0 .* {v.name}" for v in function.variables if not function.expr.has(v))
    return f"@({', '.join(variable.name for variable in function.variables)}) {body}{unused}"
