"""A program's values on one grid over a rectangle, and what they leave of a row."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from reference.problems.numeric import Array
from reference.problems.problem import ALL_SIDES
from reference.schemes.grid import Grid
from reference.schemes.scheme import Row, Scheme
from reference.schemes.solver import System

#: A row holds if it is met to this share of max |u|. That allows for single precision and for pi
#: typed to six digits; on the grids in use, two different rows are a hundred times further apart.
HOLDS = 2e-6


@dataclass(frozen=True, eq=False)
class Run:
    """One result of a program."""

    grid: Grid
    #: By layer and node. Layers that were not returned are NaN, and the corners mean nothing.
    values: Array
    #: By how much a stopped iteration, or the rounding of the result, may leave a row unmet.
    slack: float = 0.0
    #: The number of iterations, if the program returned it.
    count: int | None = None

    @cached_property
    def judged(self) -> NDArray[np.intp]:
        """All nodes but the corners, which are in no five-point row."""
        return np.concatenate([self.grid.nodes["interior"], *map(self.grid.line, ALL_SIDES)])

    @cached_property
    def scale(self) -> float:
        """max |u|, over the initial layer too."""
        start = self.grid.initial if self.grid.nt else 0
        return float(max(np.nanmax(np.abs(self.values[:, self.judged])), np.max(np.abs(start))))

    @property
    def tolerance(self) -> float:
        """By how much a value may miss what its row asks for."""
        return HOLDS * self.scale + self.slack

    @property
    def last_only(self) -> bool:
        """Whether the last of several layers is all that the program returned."""
        return bool(np.isnan(self.values[0, self.judged[0]]))

    def inner(self, depth: int) -> NDArray[np.intp]:
        """The nodes that lie at least that many steps from every side."""
        numbers = self.grid.unfolded(np.arange(self.values.shape[1]))
        return numbers[depth:-depth, depth:-depth].ravel()

    def same_as(self, other: "Run") -> bool:
        """Whether the two results are equal to the last digit."""
        return np.array_equal(self.values[-1, self.judged], other.values[-1, other.judged])

    def with_initial(self) -> "Run":
        """The run with the problem's initial values for a first layer that was not returned."""
        if not self.last_only:
            return self
        return replace(self, values=np.vstack([self.grid.initial, self.values[1:]]))


@dataclass(frozen=True, eq=False)
class Residual:
    """What a run leaves of a row, at some of its nodes."""

    run: Run
    nodes: NDArray[np.intp]
    #: By step and node, in the row's own units; NaN where a layer is missing.
    values: Array
    #: The row's coefficient of the newest value at its own node.
    own: Array

    @cached_property
    def misses(self) -> Array:
        """By how much each value would have to change to meet its row; 0 where that is unknown."""
        return np.asarray(np.nan_to_num(np.abs(self.values / self.own)))

    @property
    def known(self) -> bool:
        """Whether the run has the layers that the row ties together."""
        return not np.isnan(self.values).all()

    @property
    def holds(self) -> bool:
        """Whether the row is met wherever it can be tried."""
        return bool(self.misses.max(initial=0) <= self.run.tolerance)

    @property
    def worst(self) -> tuple[int, int]:
        """The layer and the node of the largest miss."""
        step, place = np.unravel_index(self.misses.argmax(), self.misses.shape)
        return int(step) + bool(self.run.grid.nt), int(self.nodes[place])


def residual(run: Run, row: Row, nodes: NDArray[np.intp], grid: Grid | None = None) -> Residual:
    """What the run leaves of the row at those nodes. Another `grid` supplies other steps."""
    system = System(Scheme(run.grid.problem, (row,)), grid or run.grid)
    with np.errstate(all="ignore"):
        values = system.residual(run.values)[:, nodes]
    return Residual(run, nodes, values, system.coefficients[0, 0, int(run.grid.nt > 0)][:, nodes])
