"""What numpy has dropped or tightened from 1.15 to 2.5, as its release notes list it."""

import builtins
import contextlib
import functools
import sys
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from .patching import add_names, as_scalar, export_names, fall_back, renamed

#: Old names, with today's.
_RENAMED = {
    "float_": "float64", "complex_": "complex128", "cfloat": "complex128",
    "longfloat": "longdouble", "singlecomplex": "complex64", "longcomplex": "clongdouble",
    "clongfloat": "clongdouble", "string_": "bytes_", "unicode_": "str_", "bool8": "bool_",
    "int0": "intp", "uint0": "uintp", "object0": "object_", "str0": "str_",
    "Inf": "inf", "Infinity": "inf", "infty": "inf", "PINF": "inf", "NaN": "nan", "NAN": "nan",
    "trapz": "trapezoid", "mat": "asmatrix", "row_stack": "vstack", "product": "prod",
    "cumproduct": "cumprod", "alltrue": "all", "sometrue": "any", "round_": "round",
    "rank": "ndim", "issubsctype": "issubdtype", "ndfromtxt": "genfromtxt",
    "typeDict": "sctypeDict",
}  # fmt: skip
#: Python's own types, which numpy offered under its name too.
_BUILT_IN = {
    "float": float, "int": int, "complex": complex, "bool": bool, "object": object, "str": str,
    "long": int, "unicode": str,
}  # fmt: skip
#: Methods that arrays have lost. A built-in type cannot be given them back, so see `rewriting`.
OLD_METHODS: dict[str, Callable[..., Any]] = {
    "ptp": np.ptp,
    "tostring": lambda array, order="C": array.tobytes(order),
    "itemset": lambda array, *given: _itemset(array, given[:-1], given[-1]),
    "newbyteorder": lambda array, order="S": array.view(array.dtype.newbyteorder(order)),
}


def restore() -> None:
    """Put back names, modules and the old meanings of arguments."""
    _restore_names()
    _restore_modules()
    fall_back(np, "array asarray asanyarray", _ragged_or_copied)
    fall_back(np, "linspace logspace geomspace", _with_float_count)
    fall_back(np, "sum", _sum_of_generator)
    fall_back(np, "stack vstack hstack dstack column_stack", _stack_of_iterable)
    fall_back(np, "insert delete", _with_float_indices)
    fall_back(np, "cross", _cross_in_plane)
    fall_back(np, "reshape", renamed(newshape="shape"))
    fall_back(np, "unravel_index", renamed(dims="shape"))
    fall_back(np, "percentile quantile nanpercentile nanquantile", renamed(interpolation="method"))
    fall_back(np, "histogram histogram2d histogramdd", renamed(normed="density"))
    fall_back(np, "corrcoef", renamed(bias=None, ddof=None))
    fall_back(np, "array2string", renamed(style=None))
    fall_back(np, "save", renamed(fix_imports=None))


def _restore_names() -> None:
    add_names(np, **_BUILT_IN)
    export_names(np, **{old: vars(np)[new] for old, new in _RENAMED.items() if new in vars(np)})
    export_names(
        np,
        math=sys.modules["math"],
        NINF=-np.inf,
        PZERO=0.0,
        NZERO=-0.0,
        asfarray=_asfarray,
        asscalar=lambda array: array.item(),
        alen=lambda array: len(np.atleast_1d(array)),
        msort=lambda array: np.sort(array, axis=0),
        in1d=lambda first, *rest, **keywords: np.isin(first, *rest, **keywords).ravel(),
        find_common_type=lambda arrays, scalars: np.result_type(*arrays, *scalars),
        fastCopyAndTranspose=lambda array: np.transpose(array).copy(),
        disp=lambda text, *_, **__: print(text),
    )
    add_names(np, warnings=sys.modules["warnings"])
    add_names(np.lib, math=sys.modules["math"], pad=np.pad)
    for name in ("VisibleDeprecationWarning", "ComplexWarning", "RankWarning", "AxisError"):
        if hasattr(np.exceptions, name):
            add_names(np, **{name: getattr(np.exceptions, name)})


def _restore_modules() -> None:
    """Editors used to complete imports with these inner modules. All of numpy stands for each."""
    inner = "function_base shape_base twodim_base type_check index_tricks polynomial arraysetops"
    modules = {f"numpy.lib.{name}": np for name in inner.split()}
    modules |= {"numpy.dual": np.linalg, "numpy.linalg.linalg": np.linalg}
    for name, module in modules.items():
        parent, _, child = name.rpartition(".")
        if child not in vars(sys.modules[parent]):
            sys.modules[name] = vars(sys.modules[parent])[child] = module


def _asfarray(values: Any, dtype: Any = float) -> Any:
    return np.asarray(values, dtype if np.issubdtype(dtype, np.inexact) else float)


def _itemset(array: Any, index: tuple[Any, ...], value: Any) -> None:
    where = index[0] if len(index) == 1 else index or 0
    (array if isinstance(where, tuple) else array.flat)[where] = value


def with_scalars(values: Any) -> Any:
    """Nested lists with their one-element arrays replaced by the elements."""
    if isinstance(values, list | tuple):
        return [with_scalars(item) for item in values]
    return as_scalar(values)


def _ragged_or_copied(make: Callable[..., Any], values: Any, dtype: Any = None, **rest: Any) -> Any:
    """Rows of unequal lengths made an array of objects; `copy=False` meant "unless it must"."""
    if rest.get("copy") is False:
        return make(values, dtype, **rest | {"copy": None})
    with contextlib.suppress(ValueError):
        return make(with_scalars(values), dtype, **rest)
    return make(values, object if dtype is None else dtype, **rest)


def _with_float_count(
    space: Callable[..., Any], start: Any, stop: Any, num: Any, *rest: Any, **keywords: Any
) -> Any:
    return space(start, stop, int(as_scalar(num)), *rest, **keywords)


def _sum_of_generator(_: Callable[..., Any], terms: Any) -> Any:
    if not isinstance(terms, Iterator):
        raise TypeError("not a generator")
    return sum(terms)


def _stack_of_iterable(stack: Callable[..., Any], arrays: Any, *rest: Any, **keywords: Any) -> Any:
    return stack(list(arrays), *rest, **keywords)


def _with_float_indices(
    edit: Callable[..., Any], array: Any, indices: Any, *rest: Any, **keywords: Any
) -> Any:
    return edit(array, np.asarray(indices).astype(int), *rest, **keywords)


def _cross_in_plane(_: Callable[..., Any], first: Any, second: Any) -> Any:
    (a, b), (c, d) = np.transpose(first), np.transpose(second)
    return a * d - b * c


def _either(name: str) -> Callable[..., Any]:
    @functools.wraps(getattr(builtins, name))
    def function(first: Any, *rest: Any, **keywords: Any) -> Any:
        sequence = isinstance(first, np.ndarray | list | tuple) and "key" not in keywords
        owner = np if sequence or keywords.keys() & {"axis", "decimals"} else builtins
        return getattr(owner, name)(first, *rest, **keywords)

    return function


#: Since numpy 2, `from numpy import *` hides these three of Python's. Here each is numpy's for an
#: array and Python's otherwise, so that `max(a, b)` and `max(matrix)` both work.
HIDDEN_BUILT_INS = tuple(map(_either, ("max", "min", "round")))
