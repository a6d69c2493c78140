"""The arguments of a call. A function arrives as two formulas: for floats and for arrays."""

import functools
import importlib
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ....sandbox.inside.frames import Array

_TEMPLATE = """
def {name}({variables}):
    if {all_plain}:
        {to_float}
        try:
            return {on_floats}
        except (ArithmeticError, ValueError):
            pass
    return broadcast(lambda {variables}: {on_arrays}, {variables})
"""


class _Special:
    def __getattr__(self, name: str) -> Any:
        return getattr(importlib.import_module("scipy.special"), name)


def _broadcast(formula: Callable[..., Any], *arguments: Any) -> Any:
    arrays = [np.asarray(argument, dtype=float) for argument in arguments]
    with np.errstate(all="ignore"):
        return np.zeros(np.broadcast(*arrays).shape) + formula(*arrays)


_SCOPE = {
    "__name__": __name__, "np": np, "math": math, "special": _Special(), "broadcast": _broadcast,
    "inf": math.inf, "nan": math.nan, "PLAIN": frozenset({float, int, np.float64, np.int64}),
}  # fmt: skip


@functools.lru_cache(maxsize=256)
def _function(name: str, variables: str, on_floats: str, on_arrays: str) -> Any:
    each = variables.split(",")
    source = _TEMPLATE.format(
        name=name,
        variables=variables,
        all_plain=" and ".join(f"type({variable}) in PLAIN" for variable in each),
        to_float="; ".join(f"{variable} = float({variable})" for variable in each),
        on_floats=on_floats,
        on_arrays=on_arrays,
    )
    defined: dict[str, Any] = {}
    exec(source, _SCOPE, defined)
    return defined[name]


def rebuild(sent: Mapping[str, Any], arrays: Sequence[Array]) -> dict[str, Any]:
    """A number stands for itself, {"array": i} for an array, and a list for a function."""

    def value(item: Any) -> Any:
        if isinstance(item, dict):
            return arrays[item["array"]].copy()
        return _function("given", *item) if isinstance(item, list) else item

    return {name: value(item) for name, item in sent.items()}
