"""Turn whatever a function returns into plain arrays of floats."""

import contextlib
import dataclasses
import numbers
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ....sandbox.inside.frames import MOST_ARRAYS, MOST_DIMENSIONS, MOST_VALUES, Array
from .names import likeliest_result
from .stand_ins import StandIn
from .trouble import Trouble

#: An imaginary part this small beside the real one is the round-off of an FFT or of cmath.
_NEGLIGIBLE_IMAGINARY = 1e-9
#: An array of more values than this is a grid, and no grid of a solution holds only integers.
_FEWEST_NODES = 4


def arrays_of(result: Any) -> list[Array]:
    """The result as one array, or its numeric members. Raises Trouble if it holds no numbers."""
    if result is None:
        raise Trouble("none")
    if isinstance(result, Iterator):  # a generator of layers, which may reuse one array
        result = [item.copy() if isinstance(item, np.ndarray | list) else item for item in result]
    if isinstance(result, np.ndarray) and result.dtype.kind == "i" and result.size > _FEWEST_NODES:
        raise Trouble("integers")
    result = _unwrapped(result)
    whole = None if _is_record(result) else _numeric(result)
    if whole is not None:
        arrays = [whole]
    else:
        members = result.values() if isinstance(result, Mapping) else result
        listed = isinstance(result, Mapping | tuple | list) or _holds_objects(result)
        arrays = [a for a in map(_numeric, members if listed else ()) if a is not None]
        if not isinstance(result, Mapping | tuple) and _has_gaps(result):
            raise Trouble("gaps")
    if not any(array.size for array in arrays):
        raise Trouble("empty" if arrays else "not_numbers", name=type(result).__name__)
    if len(arrays) > MOST_ARRAYS or sum(array.size for array in arrays) > MOST_VALUES:
        raise Trouble("too_large")
    return arrays


def _unwrapped(result: Any) -> Any:
    """The values, out of an object, a mapping from the nodes, or pairs of a time and a layer."""
    if isinstance(result, Mapping):
        return _by_node(result)
    if type(result).__name__ == "DataFrame":
        return _without_axes(result)
    if isinstance(result, list) and result and all(map(_is_dated_layer, result)):
        return [layer for _, layer in result]
    if isinstance(result, StandIn) or hasattr(result, "__len__") or callable(result):
        return result
    attributes = getattr(result, "__dict__", {})
    named = _numeric(attributes.get(likeliest_result(attributes)))
    if named is not None and named.size > 1:
        return named
    if dataclasses.is_dataclass(result):
        return {field.name: getattr(result, field.name) for field in dataclasses.fields(result)}
    return result


def _without_axes(frame: Any) -> Any:
    """A DataFrame's column of the solution, or all its columns but those of x and t."""
    frame = frame.drop(columns=["x", "t"], errors="ignore")
    name = likeliest_result([column for column in frame.columns if isinstance(column, str)])
    return frame[name] if name else frame


def _is_dated_layer(item: Any) -> bool:
    match item:
        case (numbers.Real(), list() | np.ndarray()):
            return True
    return False


def _by_node(result: Mapping[Any, Any]) -> Any:
    """`{x: u}` and `{(i, j): u}` as arrays. Any other mapping is a set of results."""
    if not result or not all(isinstance(value, numbers.Real) for value in result.values()):
        return result
    keys = _numeric(list(result))
    if keys is None or keys.ndim > 2 or any(isinstance(key, str) for key in result):
        return result
    shape = [len(np.unique(axis)) for axis in keys.reshape(len(keys), -1).T]
    if np.prod(shape) != len(result):
        return result
    return np.reshape([float(result[key]) for key in sorted(result)], shape)


def _is_record(result: Any) -> bool:
    """A tuple is a set of results, unless it is `tuple(u)`: a run of plain numbers."""
    if isinstance(result, tuple):
        return not all(isinstance(member, numbers.Real) for member in result)
    return isinstance(result, Mapping)


def _holds_objects(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.dtype == object and value.ndim > 0


def _has_gaps(value: Any) -> bool:
    """A list of numbers, or of layers, in which some were left as None."""
    if not isinstance(value, list) and not _holds_objects(value):
        return False
    return any(item is None or (isinstance(item, list) and _has_gaps(item)) for item in value)


def _numeric(value: Any) -> Array | None:
    if value is None or isinstance(value, str | bytes | bool | Mapping | StandIn):
        return None
    if hasattr(value, "toarray"):
        value = value.toarray()
    try:
        array = np.asarray(value)
        if array.dtype == object:  # Fraction, Decimal, sympy and mpmath numbers
            array = np.array([float(item) for item in array.flat]).reshape(array.shape)
        elif array.dtype.kind == "U":  # numbers formatted for a table
            array = array.astype(np.float64)
    except (TypeError, ValueError):
        return None
    if array.dtype.kind == "c":
        if np.any(abs(array.imag) > _NEGLIGIBLE_IMAGINARY * np.max(abs(array.real), initial=0)):
            raise Trouble("complex")
        array = array.real
    if array.dtype.kind not in "fiu" or array.ndim > MOST_DIMENSIONS:
        return None
    if array.size > MOST_VALUES:
        raise Trouble("too_large")
    return array.astype(np.float64, copy=False)


def tabulate(function: Callable[[Mapping[str, Any]], Any], points: Mapping[str, Array]) -> Array:
    """One value for each point. Floats go first: on arrays, a sum may silently run over them."""
    try:
        return _point_by_point(function, points)
    except (Exception, Trouble):
        for attempt in (_layer_by_layer, _all_at_once):
            with contextlib.suppress(Exception, Trouble):
                return attempt(function, points)
        raise


def _values(result: Any, *shapes: tuple[int, ...]) -> Array:
    values = arrays_of(result)[-1].squeeze()
    if values.shape not in shapes:
        raise Trouble("not_one_value", detail=str(values.size))
    return values


def _point_by_point(function: Callable[..., Any], points: Mapping[str, Array]) -> Array:
    rows = zip(*(axis.tolist() for axis in points.values()), strict=True)
    results = (function(dict(zip(points, row, strict=True))) for row in rows)
    return np.array([item if isinstance(item, float) else _values(item, ()) for item in results])


def _layer_by_layer(function: Callable[..., Any], points: Mapping[str, Array]) -> Array:
    times = points["t"]
    values = np.zeros(len(times))
    for time in set(times.tolist()):
        chosen = times == time
        layer = {name: axis[chosen] for name, axis in points.items()} | {"t": time}
        values[chosen] = _values(function(layer), (int(chosen.sum()),), ())
    return values


def _all_at_once(function: Callable[..., Any], points: Mapping[str, Array]) -> Array:
    count = len(next(iter(points.values())))
    copies = {name: axis.copy() for name, axis in points.items()}
    values = _values(function(copies), (count,), (count, count))
    return values.diagonal() if values.ndim == 2 else values  # it made a grid of the two axes
