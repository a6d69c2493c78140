"""A form with one set of data: a variant or a probe. It remembers its grids and their solutions."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from reference.problems.numeric import Array, sample
from reference.problems.problem import Data, Problem
from reference.schemes.corners import corner_conventions
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme
from reference.schemes.sized_cache import sized_cache
from reference.schemes.solver import System

#: How the values of one layer are measured: by the largest, or by their mean (the L1 norm).
Norm: TypeAlias = Literal["maximum", "mean"]

#: What a grid comes to hold for each node: its coordinate, number and initial value.
NODE_BYTES = 24


class Size(NamedTuple):
    """Numbers of intervals; `nt` is 0 for a stationary problem."""

    nx: int
    nt: int = 0

    @property
    def cost(self) -> int:
        """The work of a run, in node-steps."""
        return (self.nx + 1) * max(self.nt, 1)


@dataclass(frozen=True, eq=False)
class Case:
    """A problem to run programs and schemes on, and how results on it are measured."""

    form: Problem
    data: Data
    norm: Norm = "maximum"
    #: Students report u at the ends of this many equal intervals.
    reported_intervals: int = 10

    def grid(self, size: Size, node_is_after: bool = False) -> Grid:
        """The grid of that size. Equal requests share one object, and so its cached values."""
        return _grid(self, size, node_is_after)

    def coefficient(self, name: str, nx: int) -> Array:
        """A coefficient of the equation at the nodes, each in its own medium."""
        grid = self.grid(Size(nx))
        points = grid.coordinates
        values = [sample(getattr(m, name), grid.inputs, **points, t=0) for m in self.form.media]
        if self.form.interface is None:
            return values[0]
        return np.where(np.arange(nx + 1) <= grid.cut[0], *values)


@sized_cache(megabytes=32, size=lambda grid: NODE_BYTES * (grid.nx * (grid.ny + 1) + grid.nt))
def _grid(case: Case, size: Size, node_is_after: bool) -> Grid:
    return Grid(case.form, case.data, size.nx, size.nt, node_is_after)


@sized_cache(megabytes=48)
def solution(scheme: Scheme, grid: Grid, convention: int = 0) -> Array:
    """The scheme's solution on a case's grid, infinite if it has none.

    `convention` counts through the `corner_conventions`. All students share the array.
    """
    values = System(scheme, grid).solve(corner_conventions(grid)[convention] if grid.nt else None)
    values[np.isnan(values)] = np.inf  # NaN is kept for values that a program did not return
    values.flags.writeable = False
    return values
