"""A solved variant on a rectangle, as tables over x and y and as a map."""

import numpy as np

from grader.authoring.solving.solved import ReferenceGrid, Solved, Values
from reference.message import message
from reference.schemes.grid import Grid
from reference.truth.solution import ROUND_OFF, cleared
from reports.blocks import Cell, HeatMap, Table, Text
from variants.variant import Variant

#: A map has this many intervals along each axis, and this many digits.
MAP_INTERVALS, MAP_DIGITS = 40, 4


def plane_table(title: Text, solved: Solved, values: Values, digits: int) -> Table:
    """Values at the reported points, with x down and y across."""
    x, y = (list(dict.fromkeys(nodes or ())) for nodes in (solved.x, solved.y))
    shown = cleared(np.array(values, dtype=float), ROUND_OFF).tolist()
    values = [
        None if value is None else number for value, number in zip(values, shown, strict=True)
    ]
    rows: list[list[Cell]] = [[_short(at), *values[i :: len(x)]] for i, at in enumerate(x)]
    return Table(title=title, header=["x \\ y", *map(_short, y)], rows=rows, digits=digits)


def nodes_table(title: Text, solved: Solved, grid: ReferenceGrid) -> Table:
    """A whole grid, with a line for each node and a column for each layer."""
    assert solved.y and grid.ny
    x = np.tile(np.linspace(solved.x[0], solved.x[-1], grid.nx + 1), grid.ny + 1)
    y = np.repeat(np.linspace(solved.y[0], solved.y[-1], grid.ny + 1), grid.nx + 1)
    times = ["u"] if solved.t is None else np.linspace(0, solved.t, grid.nt + 1).tolist()
    rows = [list(row) for row in zip(x.tolist(), y.tolist(), *grid.layers or (), strict=True)]
    return Table(title=title, header=["x", "y", *times], rows=rows)


def solution_map(variant: Variant, solved: Solved, t: float | None = None) -> HeatMap:
    """The true solution at the time t or at the end; where there is none, the first grid's."""
    grid = Grid(variant.form, variant.data, MAP_INTERVALS, ny=MAP_INTERVALS)
    if solved.true:
        values = cleared(
            variant.family.true_solution(variant.problem).at(grid.points, t), ROUND_OFF
        )
    else:
        values = np.array(solved.grids[0].values, dtype=float)
    moment = solved.t if t is None else t
    return HeatMap(
        title=variant.id if moment is None else message("solve.at_time", t=moment),
        x_range=(grid.x[0], grid.x[-1]),
        t_range=(grid.y[0], grid.y[-1]),
        values=[
            [_short(value) if np.isfinite(value) else None for value in line]
            for line in values.reshape(round(values.size**0.5), -1)
        ],
        y_label="y",
        signed=False,
    )


def _short(value: float) -> float:
    return float(f"{value:.{MAP_DIGITS}g}")
