"""The returned values around a sample of nodes, into which a row can be put."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from reference.problems.numeric import Array, evaluator
from reference.recovery.observation import Observation
from reference.schemes.grid import Grid
from reference.schemes.scheme import PLACE_OF, Slot, stencil

#: A listed row holds if its residual is this small beside its terms. A backward-stable solve leaves
#: about 1e-15, while two second-order rows differ by more than 1e-8 on the coarse grids.
ROW_TOLERANCE = 2e-12
#: A fitted row has factors of nine digits, and may be written on another scale than the program's.
FITTED_TOLERANCE = 2e-9

#: Steps and nodes sampled on each grid. Five find a row, being one more than the terms of a fit.
#: Replay takes all of a grid as large as the finest that courses print.
SAMPLED = 5
REPLAYED = 64
#: No row looks further than this many nodes from its own: a quadratic extrapolation takes three.
REACH = 3


def core_steps(grid: Grid) -> NDArray[np.intp]:
    """All steps but the first two and the last, where programs start up and stop."""
    steps = np.arange(max(grid.nt, 1))
    return steps[2:-1] if len(steps) > 3 else steps


def core_nodes(grid: Grid, slot: Slot) -> NDArray[np.intp]:
    """A row's nodes, less those beside an end or the interface, where sweeps start and stop."""
    nodes = grid.nodes_of(slot)
    if PLACE_OF[slot] != "interior":
        return nodes
    rim = 2 if len(nodes) > 10 else 1
    return nodes[rim + grid.problem.periodic : -rim]


def _spread(indices: NDArray[np.intp], count: int) -> NDArray[np.intp]:
    """Some of the indices, crowded towards the start, where a decaying solution shows most."""
    if len(indices) <= count:
        return indices
    last = len(indices) - 1
    return indices[sorted({last * i**2 // (count - 1) ** 2 for i in range(count)})]


@dataclass(frozen=True, eq=False)
class _Batch:
    """The sampled points of all grids that share one set of data."""

    scope: dict[str, Any]
    #: At each point, the size of the solution, and the unit to which it was rounded.
    scale: Array
    rounding: Array


@lru_cache(maxsize=1024)
def _points(
    grid: Grid, slot: Slot, count: int, first_step: int | None, complete: bool
) -> tuple[NDArray[np.intp], NDArray[np.intp], Array]:
    """The sampled points: their new layers, their windows as flat indices, and their variables."""
    steps = _spread(core_steps(grid), count) if complete else np.array([max(grid.nt - 1, 0)])
    if complete and first_step is not None:
        steps = np.union1d(np.arange(first_step, steps[0]), steps)
    nodes = _spread(core_nodes(grid, slot), count)
    step, node = np.repeat(steps, len(nodes)), np.tile(nodes, len(steps))
    layers = np.clip(step + np.arange(-1, 2)[:, np.newaxis], 0, grid.nt)
    across = np.clip(node + np.arange(-REACH, REACH + 1)[:, np.newaxis], 0, grid.nx)
    variables = np.broadcast_arrays(grid.x[node], grid.t[step], grid.h, grid.tau, grid.theta)
    return layers[-1], across[:, np.newaxis] + layers * (grid.nx + 1), np.array(variables)


def _batch(
    slot: Slot, observations: Sequence[Observation], count: int, first_step: int | None
) -> _Batch:
    parts = []
    for seen in observations:
        layers, indices, variables = _points(seen.grid, slot, count, first_step, seen.complete)
        scale = seen.largest_so_far[layers] + np.finfo(float).tiny
        rounding = seen.rounding * seen.scale / scale
        parts.append((seen.values.take(indices), variables, scale, rounding))
    windows, variables, scale, rounding = (
        np.concatenate(column, axis=-1) for column in zip(*parts, strict=True)
    )
    scope = {
        **observations[0].grid.inputs,
        **dict(zip(("x", "t", "h", "tau", "theta"), variables, strict=True)),
        "U": lambda m, n: windows[int(m) + REACH, int(n) + 1],
    }
    return _Batch(scope, scale, rounding)


@dataclass(frozen=True, eq=False)
class Windows:
    """Sample points of one slot over some observations.

    Of an observation that holds only its last layer, the last step is sampled.
    """

    slot: Slot
    observations: Sequence[Observation]
    #: At most this many steps and nodes of each grid.
    count: int = SAMPLED
    #: The steps from this one on are sampled too, up to the `core_steps`.
    first_step: int | None = None

    @cached_property
    def _batches(self) -> list[_Batch]:
        cases = dict.fromkeys(seen.case for seen in self.observations)
        groups = ([seen for seen in self.observations if seen.case is case] for case in cases)
        return [_batch(self.slot, group, self.count, self.first_step) for group in groups]

    @cached_property
    def _scale(self) -> Array:
        return np.concatenate([batch.scale for batch in self._batches])

    @cached_property
    def rounding(self) -> Array:
        """At each point, the unit to which the values were rounded, relative to their size."""
        return np.concatenate([batch.rounding for batch in self._batches])

    def __len__(self) -> int:
        return len(self._scale)

    def values(self, expression: sp.Expr) -> Array:
        """The expression at every point."""
        evaluate = evaluator(expression)
        with np.errstate(all="ignore"):
            return np.concatenate(
                [evaluate(batch.scope) + np.zeros_like(batch.scale) for batch in self._batches]
            )

    def size(self, row: sp.Expr) -> Array:
        """How large the row's terms are at every point, before they cancel."""
        terms = (
            np.abs(self.values(coefficient)) * (1 if offset is None else self._scale)
            for offset, coefficient in stencil(row).items()
        )
        return sum(terms, np.full_like(self._scale, np.finfo(float).tiny))

    def misfit(self, row: sp.Expr, tolerance: float = ROW_TOLERANCE) -> float:
        """The row's largest residual, in tolerances: it holds if that is at most 1."""
        with np.errstate(all="ignore"):
            ratios = np.abs(self.values(row)) / self.size(row) / (tolerance + self.rounding)
        return float(np.nan_to_num(ratios, nan=np.inf, posinf=np.inf).max(initial=0))
