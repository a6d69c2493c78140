"""The common ways to count a grid's intervals from its step, which round-off can put out by one."""

import math
from collections.abc import Callable
from functools import lru_cache


def _by_division(start: float, stop: float, step: float) -> int:
    """int(l/h)."""
    return int((stop - start) / step)


def _by_arange(start: float, stop: float, step: float) -> int:
    """len(arange(a, b + h, h)) - 1."""
    return math.ceil((stop + step - start) / step) - 1


def _by_open_arange(start: float, stop: float, step: float) -> int:
    """len(arange(a, b, h))."""
    return math.ceil((stop - start) / step)


def _while_less(start: float, stop: float, step: float) -> int:
    """The passes of `while t < T: t += tau`."""
    position, passes = start, 0
    while position < stop:
        position, passes = position + step, passes + 1
    return passes


def _while_at_most(start: float, stop: float, step: float) -> int:
    """The passes of `while t <= T: t += tau`, from t = tau."""
    return _while_less(start, math.nextafter(stop, math.inf), step) - 1


Counting = Callable[[float, float, float], int]

#: These go wrong on about one grid in five, so grids can be chosen to avoid them.
BY_FORMULA: tuple[Counting, ...] = (_by_division, _by_arange, _by_open_arange)
#: A loop that adds up its steps goes wrong on about every other grid.
COUNTINGS: tuple[Counting, ...] = (*BY_FORMULA, _while_less, _while_at_most)


@lru_cache(maxsize=4096)
def miscounting(
    stop: float, count: int, start: float = 0.0, step: float | None = None
) -> frozenset[Counting]:
    """The ways of counting that do not get `count` back from the step, by default length/count.

    >>> _by_division in miscounting(1.0, 93), miscounting(1.0, 64)
    (True, frozenset())
    """
    if not count:
        return frozenset()
    step = step or (stop - start) / count
    return frozenset(way for way in COUNTINGS if way(start, stop, step) != count)
