"""How a grid is put to a function: as counts, steps or axes, in the course's names."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import sympy as sp

from grader.languages.calls import Argument
from reference.schemes.grid import Grid

#: A step changed by this share makes no difference but to int(l/h) and arange(0, l + h, h).
NUDGE = 4e-15


@dataclass(frozen=True)
class Convention:
    """How a grid is put to the function, and its answer read."""

    #: Added to the counts, for a function that counts nodes or layers instead of intervals.
    extra_x: int = 0
    extra_t: int = 0
    h_factor: float = 1.0
    tau_factor: float = 1.0
    #: It returns some chosen layers, of which only the last is read.
    last_only: bool = False
    #: It returns one more layer, beyond the end time.
    extra_layer: bool = False

    def quantities(self, grid: Grid, *, prescribed: bool) -> dict[str, Argument]:
        """The value of each quantity of a grid that a function may ask for."""
        h, tau = (as_typed(step) if prescribed else step for step in (grid.h, grid.tau))
        return {
            "nx": grid.nx + self.extra_x,
            "nt": grid.nt + self.extra_t,
            "h": h * self.h_factor,
            "tau": tau * self.tau_factor,
            "x": grid.x,
            "t": grid.t,
        }


def arguments(
    asks: Collection[str], grid: Grid, grid_values: Mapping[str, Argument]
) -> dict[str, Argument]:
    """The values for the names that a function asks for: the grid's, and else the problem's."""

    def value(name: str) -> Argument:
        if name in grid_values:
            return grid_values[name]
        given = grid.data[name]
        return given if isinstance(given, sp.Lambda) else float(grid.inputs[name])

    return {name: value(name) for name in sorted(asks)}


def as_typed(step: float) -> float:
    """A prescribed step as a student types it, where that is a short decimal.

    >>> as_typed(1.2 / 6), as_typed(1 / 3) == 1 / 3
    (0.2, True)
    """
    short = float(f"{step:.12g}")
    return short if math.isclose(short, step, rel_tol=NUDGE) else step
