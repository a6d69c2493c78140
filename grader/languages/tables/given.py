"""The values that a problem gives outright, and that a result may therefore leave out."""

import numpy as np

from reference.problems.numeric import Array, sample
from reference.schemes.grid import Grid

_END_NODES = {"left": 0, "right": -1}


def dirichlet_values(grid: Grid) -> Array:
    """As [layer, node]: the values at the ends where u is prescribed, and NaN elsewhere."""
    values = np.full((grid.nt + 1, grid.nx + 1), np.nan)
    for side in grid.problem.sides:
        if (end := grid.problem.end(side)).kind == "dirichlet":
            values[:, _END_NODES[side]] = sample(end.g / end.delta, grid.inputs, t=grid.t)
    return values


def given_values(grid: Grid) -> Array:
    """The same with the initial layer. A corner holds the end's value."""
    values = dirichlet_values(grid)
    if grid.nt:
        values[0] = np.where(np.isnan(values[0]), grid.initial, values[0])
    return values
