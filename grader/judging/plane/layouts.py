"""Read a returned value as a grid over a rectangle, in whatever order its axes come."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

import numpy as np

from reference.problems.numeric import Array, sample
from reference.problems.problem import ALL_SIDES
from reference.recovery.plane.run import Run
from reference.schemes.grid import Grid

#: An axis has at least this many nodes, or the three-point rows would reach across it.
FEWEST_NODES = 4
#: A result whose values all end within this many decimals was rounded there.
DECIMALS = range(3, 8)
#: Rounding each value by half a unit leaves a row unmet by at most this many units.
ROUNDED_ROW = 2


def read_result(arrays: Sequence[Array], asked: Grid, free: frozenset[str]) -> Run | None:
    """The solution among the arrays. Along the `free` axes the program chooses its own grid."""
    for members in (arrays, _stacked(arrays)):
        runs = [run for array in members for run in _readings(array, asked, free)]
        runs = [run for run in runs if not _is_coordinate(run)] or runs
        if runs:
            run = runs[0] if len(runs) == 1 else min(runs, key=_distance_from_data)
            return replace(run, slack=_rounding(run), count=_count(arrays))
    return None


def _stacked(arrays: Sequence[Array]) -> list[Array]:
    """A tuple of rows or of layers arrives as its members."""
    alike = len(arrays) > 1 and len({array.shape for array in arrays}) == 1
    return [np.array(arrays)] if alike else []


def _readings(array: Array, asked: Grid, free: frozenset[str]) -> Iterator[Run]:
    """Each order of the axes that fits the counts. A stationary problem may list its iterates."""
    if array.ndim not in (2, 3):
        return
    for order in permutations(range(array.ndim)):
        layers = np.array(array.transpose(order), ndmin=3)
        counts = dict(zip("tyx", np.array(layers.shape) - 1, strict=True))
        if array.ndim == 2 or not asked.nt:
            counts["t"], layers = asked.nt, layers[-1:]
        fits = all(axis in free or n == getattr(asked, f"n{axis}") for axis, n in counts.items())
        if fits and min(layers.shape[1:]) >= FEWEST_NODES and (counts["t"] or not asked.nt):
            grid = replace(asked, nx=int(counts["x"]), ny=int(counts["y"]), nt=int(counts["t"]))
            values = np.full((grid.nt + 1, layers[0].size), np.nan)
            values[-len(layers) :] = _without_corners(layers).reshape(len(layers), -1)
            yield Run(grid, values)


def _without_corners(layers: Array) -> Array:
    """NaN marks a layer that is missing, so one that the program returned becomes infinite."""
    kept = np.where(np.isnan(layers), np.inf, layers)
    corners = (slice(None), [0, 0, -1, -1], [0, -1, 0, -1])
    kept[corners] = 0
    return kept


def _is_coordinate(run: Run) -> bool:
    """Whether it is one of the arrays that `meshgrid` makes."""
    last = run.values[-1, run.judged]
    return any(np.allclose(last, nodes[run.judged]) for nodes in run.grid.coordinates.values())


def _distance_from_data(run: Run) -> tuple[bool, float, float]:
    """Of several readings, the true one has all its layers and meets the given values.

    Those are the same for right and wrong schemes, so the choice favours no mark. Where they
    cannot decide, as on a square grid with symmetric data, the smoother reading is taken.
    """
    grid, gaps = run.grid, [np.zeros(1)]
    for side in ALL_SIDES:
        end, nodes = grid.problem.end(side), grid.line(side)
        if end.kind == "dirichlet":
            given = sample(end.g / end.delta, grid.inputs, **grid.coordinates, t=grid.t[-1])
            gaps.append(np.abs(run.values[-1] - given)[nodes])
    if grid.nt and not run.last_only:
        gaps.append(np.abs(run.values[0] - grid.initial)[run.judged])
    rough = np.abs(np.diff(grid.unfolded(run.values[-1])[1:-1, 1:-1], 2)).sum()
    missed = np.nan_to_num(np.concatenate(gaps).mean(), nan=np.inf)
    return run.last_only, round(float(missed), DECIMALS.stop), float(rough)


def _rounding(run: Run) -> float:
    last = run.values[-1, run.grid.nodes["interior"]]
    decimals = next((n for n in DECIMALS if np.array_equal(last, last.round(n))), None)
    return 0.0 if decimals is None else ROUNDED_ROW * 10.0**-decimals


def _count(arrays: Sequence[Array]) -> int | None:
    numbers = [float(array) for array in arrays if array.ndim == 0]
    return next((int(n) for n in numbers if n >= 1 and n.is_integer()), None)
