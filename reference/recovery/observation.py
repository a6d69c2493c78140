"""What a program returned on one grid."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reference.problems.numeric import Array
from reference.recovery.tolerances import ROUNDED
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid

EPSILON = float(np.finfo(float).eps)
#: The error of a three-point solve grows as nx^2 machine epsilons. Sweeps, dense solves and
#: Sherman-Morrison all stay a hundred times below this multiple of it.
CONDITIONING = 200 * EPSILON
#: On coarse grids, the round-off that thousands of time steps gather.
ROUND_OFF_FLOOR = 1e-10

#: Results rounded to this many decimals are recognised as rounded. Fewer cannot show an order.
DECIMALS = range(4, 12)


def solver_round_off(size: Size) -> float:
    """The relative distance within which two solves of the same equations agree.

    >>> solver_round_off(Size(10)), round(solver_round_off(Size(100_000)), 5)
    (1e-10, 0.00044)
    """
    return max(CONDITIONING * size.nx**2, ROUND_OFF_FLOOR)


@dataclass(frozen=True, eq=False)
class Observation:
    """The values of one run, laid on their grid."""

    case: Case
    size: Size
    #: Of shape (nt + 1, nx + 1), with NaN where nothing was returned: all but the last layer, say.
    values: Array
    #: Half a unit of each value's last digit, where the values were read from text.
    half_units: Array | None = None

    @cached_property
    def complete(self) -> bool:
        """Whether every node of every layer was returned."""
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
        return np.fmax.accumulate(np.fmax.reduce(np.abs(self.values), axis=1))

    @cached_property
    def grid(self) -> Grid:
        """The grid. An interface on a node lies on the side where the program ties two values."""
        grid = self.case.grid(self.size)
        if not (grid.interface_on_node and self.complete):
            return grid
        node = grid.cut[0]
        behind, ahead = np.abs(np.diff(self.values[-1, node - 1 : node + 2]))
        return self.case.grid(self.size, node_is_after=bool(behind < ROUNDED * ahead))

    @cached_property
    def rounding(self) -> float:
        """The unit to which the values were rounded, relative to `scale`; 0 if they were not."""
        if self.half_units is not None:
            return 2 * float(np.nanmax(self.half_units)) / self.scale
        given = self.values[[min(self.size.nt, 1), -1]]
        if not self.complete:
            given = given[:, ~np.isnan(given[-1])][~np.isnan(given[:, 0])]
        if np.abs(np.diff(given, 2)).max(initial=0) < CONDITIONING * self.scale:
            return 0.0  # a straight line has round values by nature
        for decimals in DECIMALS:
            unit = 10.0**-decimals / self.scale
            whole = np.abs(given - given.round(decimals)).max() <= np.spacing(4 * self.scale)
            if whole and unit > CONDITIONING:
                return unit
        with np.errstate(over="ignore"):
            single = np.array_equal(given, given.astype(np.float32))
        return float(np.finfo(np.float32).eps) * self.size.nx**2 if single else 0.0

    @cached_property
    def round_off(self) -> float:
        """The relative distance within which the values agree with their own scheme's."""
        if self.half_units is not None:
            return solver_round_off(self.size) + self.rounding / 2
        steps = math.sqrt(max(self.size.nt, 1))  # a program may round every layer as it goes
        return solver_round_off(self.size) + self.rounding * steps

    @property
    def allowance(self) -> Array | float:
        """`round_off` for each value: less for those that were written with more digits."""
        if self.half_units is None:
            return self.round_off
        return solver_round_off(self.size) + self.half_units / self.scale
