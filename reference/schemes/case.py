"""A form with one set of data: a variant or a probe. It remembers its grids and their solutions."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES, Data, Problem
from reference.schemes.corners import corner_conventions
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System

#: Explicit runs stay this far inside the stability limit, clear of a program's own test of it.
STABILITY_MARGIN = 0.9


class Size(NamedTuple):
    """Numbers of intervals; `nt` is 0 for a stationary problem."""

    nx: int
    nt: int = 0

    @property
    def cost(self) -> int:
        """In node-steps."""
        return (self.nx + 1) * max(self.nt, 1)


@dataclass(frozen=True, eq=False)
class Case:
    form: Problem
    data: Data

    def grid(self, size: Size, node_is_after: bool = False) -> Grid:
        return _grid(self, size, node_is_after)

    def coefficient(self, name: str, nx: int) -> Array:
        """A coefficient at the nodes, each in its own medium."""
        grid = self.grid(Size(nx))
        values = [sample(getattr(m, name), grid.inputs, x=grid.x, t=0) for m in self.form.media]
        if self.form.interface is None:
            return values[0]
        return np.where(np.arange(nx + 1) <= grid.cut[0], *values)

    def stable_steps(self, nx: int) -> int:
        """Enough steps for the explicit scheme to obey the maximum principle, ends included."""
        grid = self.grid(Size(nx, 16))
        k, c, b, q = (self.coefficient(name, nx) for name in "kcbq")
        rate = 2 * (1 + self.form.geometry) * k / grid.h**2 + np.abs(q) + b**2 / (2 * k + 1e-300)
        for side, node in zip(SIDES, (0, -1), strict=True):
            if not self.form.periodic and (end := self.form.end(side)).kind == "robin":
                transfer = np.abs(sample(end.delta / end.gamma, grid.inputs, t=grid.t)).max()
                rate[node] += 2 * k[node] * transfer / grid.h
        return math.ceil(float(grid.t[-1] * np.max(rate / c)) / STABILITY_MARGIN)


@lru_cache(maxsize=512)
def _grid(case: Case, size: Size, node_is_after: bool) -> Grid:
    return Grid(case.form, case.data, size.nx, size.nt, node_is_after)


@lru_cache(maxsize=768)
def solution(scheme: Scheme, grid: Grid, convention: int = 0) -> Array:
    """The scheme's solution on a case's grid, infinite if it has none.

    `convention` counts through the `corner_conventions`. All students share the array.
    """
    values = System(scheme, grid).solve(corner_conventions(grid)[convention] if grid.nt else None)
    values[np.isnan(values)] = np.inf  # NaN is kept for values that a program did not return
    values.flags.writeable = False
    return values
