"""Find the arrays of numbers that a variable holds, however deep in tuples, tables and objects."""

import contextlib
import numbers
from collections.abc import Iterator, Mapping
from types import SimpleNamespace
from typing import Any

import numpy as np

from .....sandbox.inside.frames import Array
from ..results import arrays_of
from ..trouble import Trouble

#: A shorter array is no grid: a sweep needs two ends and some nodes between them.
_FEWEST_VALUES = 5
#: `results["implicit"][1].u` is as deep as students go.
_DEEPEST = 3
#: A longer tuple or list is a series of layers or numbers, and not a set of results.
_MOST_MEMBERS = 8
_MOST_ATTRIBUTES = 60


def arrays_in(path: str, value: Any, depth: int = 0) -> Iterator[tuple[str, Array]]:
    """Each array in the value, with the way to it: `u`, `return[1]`, `self.u`. None is a copy."""
    if value is None or isinstance(value, numbers.Number | str) or callable(value):
        return
    whole = _as_array(value)
    if whole is not None and whole.size >= _FEWEST_VALUES:
        yield path, whole
    few_rows = whole is not None and whole.ndim > 1 and len(whole) < _FEWEST_VALUES
    if depth < _DEEPEST and (whole is None or few_rows or whole.ndim > 2):
        for step, member in _members(value):
            yield from arrays_in(path + step, member, depth + 1)


def _as_array(value: Any) -> Array | None:
    if isinstance(value, np.ndarray) and value.dtype.kind in "fi":
        return np.asarray(value, dtype=float).squeeze()
    if type(value) is list and value and type(value[-1]) in (float, np.float64):
        with contextlib.suppress(TypeError, ValueError):
            return np.array(value, dtype=float)
    is_table = type(value).__name__ in ("Series", "DataFrame", "deque")
    by_node = isinstance(value, dict) and len(value) > _MOST_MEMBERS
    if not (is_table or by_node or isinstance(value, list | np.ndarray)):
        return None
    with contextlib.suppress(Exception, Trouble):
        found = arrays_of(value)
        if len(found) == 1 and (found[0].size >= len(value) or is_table):
            return found[0].squeeze()
    return None


def _members(value: Any) -> list[tuple[str, Any]]:
    if isinstance(value, tuple | list | np.ndarray) and getattr(value, "shape", None) != ():
        if len(value) > _MOST_MEMBERS:
            return [("[-1]", value[-1])]
        return [(f"[{index}]", member) for index, member in enumerate(value)]
    if isinstance(value, Mapping) or type(value).__name__ == "DataFrame":
        keyed = [(key, member) for key, member in value.items() if isinstance(key, str | int)]
        return [(f"[{key!r}]", member) for key, member in keyed[:_MOST_ATTRIBUTES]]
    own_class = type(value).__module__.startswith(("submission:", "__main__"))
    if own_class or isinstance(value, SimpleNamespace):
        attributes = list(getattr(value, "__dict__", {}).items())[:_MOST_ATTRIBUTES]
        return [(f".{name}", member) for name, member in attributes]
    return []
