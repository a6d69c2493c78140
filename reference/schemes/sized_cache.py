"""A cache for results that hold arrays, bounded by their bytes so that a batch's memory is flat."""

from collections.abc import Callable
from threading import Lock
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np
from cachetools import LRUCache, cached

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

#: What an entry is taken to cost beside its arrays: its key keeps a grid and a scheme alive.
ENTRY_BYTES = 16_000


def array_bytes(value: object) -> int:
    """The bytes of an array, of a tuple of arrays, or of those that an object holds.

    >>> array_bytes((np.zeros(2), np.zeros(3))), array_bytes(None)
    (40, 0)
    """
    if isinstance(value, np.ndarray):
        return value.nbytes
    held = value if isinstance(value, tuple) else getattr(value, "__dict__", {}).values()
    return sum(each.nbytes for each in held if isinstance(each, np.ndarray))


def sized_cache(
    megabytes: int, size: Callable[[Any], int] = array_bytes
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Keep the most recently used results up to that size. A larger result is not kept.

    >>> zeros = sized_cache(1)(np.zeros)
    >>> zeros(10) is zeros(10), zeros(200_000) is zeros(200_000)
    (True, False)
    """

    def decorated(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        store: LRUCache[Any, Any] = LRUCache(megabytes << 20, lambda v: ENTRY_BYTES + size(v))
        return cast(Callable[Arguments, Result], cached(store, lock=Lock())(function))

    return decorated
