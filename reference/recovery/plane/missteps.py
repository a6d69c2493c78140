"""Steps that programs put into their rows in place of the grid's own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from reference.schemes.grid import Grid
from reference.schemes.scheme import Slot

#: By the name of each slip, the steps that it makes. "h" is the step in x. A slip of one step
#: comes before those of both, which a row with only that step would fit too.
MISSTEPS: dict[str, Callable[[Grid], dict[str, float]]] = {
    "hx_for_hy": lambda grid: {"h_y": grid.h},
    "hy_for_hx": lambda grid: {"h": grid.hy},
    "swapped": lambda grid: {"h": grid.hy, "h_y": grid.h},
    "hx_by_nodes": lambda grid: {"h": grid.h * grid.nx / (grid.nx + 1)},
    "hy_by_nodes": lambda grid: {"h_y": grid.hy * grid.ny / (grid.ny + 1)},
    "by_nodes": lambda grid: MISSTEPS["hx_by_nodes"](grid) | MISSTEPS["hy_by_nodes"](grid),
    "tau_by_layers": lambda grid: {"tau": grid.tau * grid.nt / (grid.nt + 1)},
    "tau_doubled": lambda grid: {"tau": 2 * grid.tau},
    "tau_halved": lambda grid: {"tau": grid.tau / 2},
}


@dataclass(frozen=True, eq=False)
class _Misstepped(Grid):
    steps: Mapping[str, float] = field(default_factory=dict)

    def scope(self, slot: Slot) -> dict[str, Any]:
        return super().scope(slot) | {name: np.float64(step) for name, step in self.steps.items()}


def misstepped(grid: Grid, name: str) -> Grid:
    """The grid with its nodes where they are, whose rows take the steps of one of `MISSTEPS`."""
    steps = MISSTEPS[name](grid)
    return _Misstepped(grid.problem, grid.data, grid.nx, grid.nt, ny=grid.ny, steps=steps)
