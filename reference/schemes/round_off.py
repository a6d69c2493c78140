"""The common ways to count a grid's intervals from its step, which round-off can put out by one."""

import math
from collections.abc import Callable
from functools import lru_cache


def _by_division(length: float, step: float) -> int:
    """int(l/h)."""
    return int(length / step)


def _by_arange(length: float, step: float) -> int:
    """len(arange(0, l + h, h)) - 1."""
    return math.ceil((length + step) / step) - 1


def _by_open_arange(length: float, step: float) -> int:
    """len(arange(0, l, h))."""
    return math.ceil(length / step)


def _while_less(length: float, step: float) -> int:
    """The passes of `while t < T: t += tau`."""
    position, passes = 0.0, 0
    while position < length:
        position, passes = position + step, passes + 1
    return passes


def _while_at_most(length: float, step: float) -> int:
    """The passes of `while t <= T: t += tau`, from t = tau."""
    return _while_less(math.nextafter(length, math.inf), step) - 1


Counting = Callable[[float, float], int]

#: These go wrong on about one grid in five, so grids can be chosen to avoid them.
BY_FORMULA: tuple[Counting, ...] = (_by_division, _by_arange, _by_open_arange)
#: A loop that adds up its steps goes wrong on about every other grid.
COUNTINGS: tuple[Counting, ...] = (*BY_FORMULA, _while_less, _while_at_most)


@lru_cache(maxsize=4096)
def miscounting(length: float, count: int) -> frozenset[Counting]:
    """The ways of counting that do not get `count` back from the step length/count.

    >>> _by_division in miscounting(1.0, 93), miscounting(1.0, 64)
    (True, frozenset())
    """
    return frozenset(way for way in COUNTINGS if count and way(length, length / count) != count)
