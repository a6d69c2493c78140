"""The returned values around a sample of nodes, into which a row can be put."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from reference.grid import Grid
from reference.numeric import Array, evaluator
from reference.recovery.observation import Observation
from reference.scheme import PLACE_OF, Slot, stencil

#: A row holds if its residual is this small beside its terms. A backward-stable solve leaves about
#: 1e-15, while two second-order rows differ by more than 1e-8 on the coarse grids.
ROW_TOLERANCE = 2e-12

#: Steps and nodes sampled on each grid. Solving the scheme afterwards covers all the others.
SAMPLED = 5


def core_steps(grid: Grid) -> NDArray[np.intp]:
    """All steps but the first two and the last, where programs start up and stop."""
    steps = np.arange(max(grid.nt, 1))
    return steps[2:-1] if len(steps) > 3 else steps


def core_nodes(grid: Grid, slot: Slot) -> NDArray[np.intp]:
    """A row's nodes, less those beside an end or the interface, where sweeps start and stop."""
    nodes = grid.nodes[slot]
    if PLACE_OF[slot] != "interior":
        return nodes
    rim = 2 if len(nodes) > 10 else 1
    return nodes[rim + grid.problem.periodic : -rim]


def _spread(indices: NDArray[np.intp]) -> NDArray[np.intp]:
    """A few of the indices, crowded towards the start, where a decaying solution shows most."""
    if len(indices) <= SAMPLED:
        return indices
    last = len(indices) - 1
    return indices[sorted({last * i**2 // (SAMPLED - 1) ** 2 for i in range(SAMPLED)})]


@dataclass(frozen=True, eq=False)
class _Batch:
    """The sampled points of all grids that share one set of data."""

    scope: dict[str, Any]
    scale: Array
    tolerance: Array


def _batch(slot: Slot, seen: Sequence[tuple[Observation, Grid]]) -> _Batch:
    points, columns = [], []
    for observation, grid in seen:
        steps, nodes = _spread(core_steps(grid)), _spread(core_nodes(grid, slot))
        step, node = np.repeat(steps, len(nodes)), np.tile(nodes, len(steps))
        points.append((observation.values, grid, step, node))
        so_far = np.maximum.accumulate(np.abs(observation.values).max(axis=1))
        scale = so_far[np.minimum(step + 1, grid.nt)] + 1e-300
        tolerance = ROW_TOLERANCE + observation.rounding * observation.scale / scale
        named = (grid.x[node], grid.t[step], grid.h, grid.tau, grid.theta, scale, tolerance)
        columns.append(np.broadcast_arrays(*named))
    x, t, h, tau, theta, scale, tolerance = (np.concatenate(c) for c in zip(*columns, strict=True))
    windows: dict[tuple[float, float], Array] = {}

    def window(m: float, n: float) -> Array:
        if (m, n) not in windows:
            windows[m, n] = np.concatenate(
                [
                    values[np.clip(step + int(n), 0, grid.nt), np.clip(node + int(m), 0, grid.nx)]
                    for values, grid, step, node in points
                ]
            )
        return windows[m, n]

    scope = {**seen[0][1].inputs, "x": x, "t": t, "h": h, "tau": tau, "theta": theta, "U": window}
    return _Batch(scope, scale, tolerance)


@dataclass(frozen=True, eq=False)
class Windows:
    """Sample points of one row over many complete observations, each on the grid beside it."""

    slot: Slot
    seen: Sequence[tuple[Observation, Grid]]

    @cached_property
    def _batches(self) -> list[_Batch]:
        cases = dict.fromkeys(observation.case for observation, _ in self.seen)
        return [_batch(self.slot, [s for s in self.seen if s[0].case is case]) for case in cases]

    @cached_property
    def _scale(self) -> Array:
        return np.concatenate([batch.scale for batch in self._batches])

    @cached_property
    def tolerance(self) -> Array:
        return np.concatenate([batch.tolerance for batch in self._batches])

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
        return sum(terms, np.full_like(self._scale, 1e-300))

    def misfit(self, row: sp.Expr) -> float:
        """The row's largest residual, in tolerances: it holds if that is at most 1."""
        with np.errstate(all="ignore"):
            ratios = np.abs(self.values(row)) / self.size(row) / self.tolerance
        return float(np.nan_to_num(ratios, nan=np.inf, posinf=np.inf).max(initial=0))
