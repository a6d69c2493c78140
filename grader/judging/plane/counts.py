"""The numbers of intervals that a function is asked for, and those that round-off cannot spoil.

`int(l/h)`, `arange(0, l + h, h)` and `while t < T` miscount some grids. On a grid that only
Gridmark chose, that must cost nothing.
"""

from collections.abc import Collection
from typing import NamedTuple

from reference.schemes.grid import Grid
from reference.schemes.round_off import BY_FORMULA, miscounting


class Counts(NamedTuple):
    """The numbers of intervals along each axis; `nt` is 0 for a stationary problem."""

    nx: int
    ny: int
    nt: int = 0


def safe_step_count(end_time: float, least: int, multiples: Collection[int] = (1,)) -> int:
    """The first count from `least` on whose multiples no way of counting gets wrong.

    >>> safe_step_count(1.0, 8), safe_step_count(1.0, 10) > 10
    (8, True)
    """
    counts = range(least, 2 * least)
    safe = (n for n in counts if not any(miscounting(end_time, n * each) for each in multiples))
    return next(safe, least)


def safe_in_space(grid: Grid) -> Counts:
    """The grid's counts, each raised as little as need be so that no formula miscounts it."""

    def safe(length: float, least: int, taken: int) -> int:
        counts = (n for n in range(least, 3 * least) if n != taken)
        return next((n for n in counts if miscounting(length, n).isdisjoint(BY_FORMULA)), least)

    nx = safe(float(grid.x[-1] - grid.x[0]), grid.nx, taken=0)
    return Counts(nx, safe(float(grid.y[-1] - grid.y[0]), grid.ny, taken=nx), grid.nt)
