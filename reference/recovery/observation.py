"""What a program returned on one grid."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reference.problems.numeric import Array
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid

#: The error of a three-point solve grows as nx^2 machine epsilons. Sweeps, dense solves and
#: Sherman-Morrison all stay a hundred times below this multiple of it.
CONDITIONING = 200 * float(np.finfo(float).eps)
#: On coarse grids, the round-off that thousands of time steps gather.
ROUND_OFF_FLOOR = 1e-10

#: Results rounded to this many decimals are recognised as rounded. Fewer cannot show an order.
DECIMALS = range(4, 12)


@dataclass(frozen=True, eq=False)
class Observation:
    case: Case
    size: Size
    #: Of shape (nt + 1, nx + 1), with NaN where nothing was returned: all but the last layer, say.
    values: Array

    @cached_property
    def complete(self) -> bool:
        return not np.isnan(self.values).any()

    @cached_property
    def scale(self) -> float:
        """The size of the solution, which errors are measured against."""
        largest = float(np.fmax.reduce(np.abs(self.values), axis=None))
        if self.size.nt:
            largest = max(largest, float(np.abs(self.case.grid(self.size).initial).max()))
        return largest or 1.0

    @cached_property
    def largest_so_far(self) -> Array:
        """By layer: a run that blows up is measured against what it had reached."""
        return np.maximum.accumulate(np.abs(self.values).max(axis=1))

    @cached_property
    def grid(self) -> Grid:
        """The grid. An interface on a node lies on the side where the program ties two values."""
        grid = self.case.grid(self.size)
        if not (grid.interface_on_node and self.complete):
            return grid
        node = grid.cut[0]
        behind, ahead = np.abs(np.diff(self.values[-1, node - 1 : node + 2]))
        return self.case.grid(self.size, node_is_after=bool(behind < 1e-3 * ahead))

    @cached_property
    def rounding(self) -> float:
        """How coarsely the values were rounded, relative to `scale`; 0 if they were not."""
        given = self.values[[min(self.size.nt, 1), -1]]
        if not self.complete:
            given = given[:, ~np.isnan(given[-1])][~np.isnan(given[:, 0])]
        with np.errstate(over="ignore"):
            single = np.array_equal(given, given.astype(np.float32))
        if not (single or _rounded(given, DECIMALS[-1], self.scale)):
            return 0.0
        if np.abs(np.diff(given, 2)).max() < 1e-12 * self.scale:
            return 0.0  # a straight line has round values by nature
        for decimals in DECIMALS:
            if _rounded(given, decimals, self.scale) and self.scale * 10.0**decimals < 1e13:
                return 10.0**-decimals / self.scale
        return float(np.finfo(np.float32).eps) * self.size.nx**2 if single else 0.0

    @cached_property
    def round_off(self) -> float:
        """The relative distance within which two solves of the same equations agree."""
        steps = math.sqrt(max(self.size.nt, 1))  # a program may round every layer as it goes
        return max(CONDITIONING * self.size.nx**2, ROUND_OFF_FLOOR) + self.rounding * steps


def _rounded(values: Array, decimals: int, scale: float) -> bool:
    return bool(np.abs(values - values.round(decimals)).max() <= 1e-15 * scale)
