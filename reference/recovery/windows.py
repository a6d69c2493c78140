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

#: A row holds if its residual is this small beside its terms. A backward-stable solve leaves about
#: 1e-15, while two second-order rows differ by more than 1e-8 on the coarse grids.
ROW_TOLERANCE = 2e-12

#: Steps and nodes sampled on each grid. Solving the scheme afterwards covers all the others.
SAMPLED = 5
#: No row looks further than this many nodes from its own.
REACH = 3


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


@lru_cache(maxsize=2048)
def _points(grid: Grid, slot: Slot) -> tuple[NDArray[np.intp], NDArray[np.intp], Array]:
    """The sampled points: their new layers, their windows as flat indices, and their variables."""
    steps, nodes = _spread(core_steps(grid)), _spread(core_nodes(grid, slot))
    step, node = np.repeat(steps, len(nodes)), np.tile(nodes, len(steps))
    layers = np.clip(step + np.arange(-1, 2)[:, np.newaxis], 0, grid.nt)
    across = np.clip(node + np.arange(-REACH, REACH + 1)[:, np.newaxis], 0, grid.nx)
    variables = np.broadcast_arrays(grid.x[node], grid.t[step], grid.h, grid.tau, grid.theta)
    return layers[-1], across[:, np.newaxis] + layers * (grid.nx + 1), np.array(variables)


def _batch(slot: Slot, seen: Sequence[tuple[Observation, Grid]]) -> _Batch:
    parts = []
    for observation, grid in seen:
        layers, indices, variables = _points(grid, slot)
        scale = observation.largest_so_far[layers] + 1e-300
        tolerance = ROW_TOLERANCE + observation.rounding * observation.scale / scale
        parts.append((observation.values.take(indices), variables, scale, tolerance))
    windows, variables, scale, tolerance = (
        np.concatenate(column, axis=-1) for column in zip(*parts, strict=True)
    )
    scope = {
        **seen[0][1].inputs,
        **dict(zip(("x", "t", "h", "tau", "theta"), variables, strict=True)),
        "U": lambda m, n: windows[int(m) + REACH, int(n) + 1],
    }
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
