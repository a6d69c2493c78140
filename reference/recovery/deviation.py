"""How far returned values lie from a scheme's solution, and which rows put them there."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from reference.case import solution
from reference.corners import corner_conventions
from reference.grid import Grid
from reference.numeric import Array
from reference.recovery.observation import Observation
from reference.recovery.windows import core_nodes, core_steps
from reference.scheme import PLACE_OF, Place, Scheme
from reference.solver import System

#: Layers count in full after this share of the time.
SETTLED = 0.25

#: Values this many times larger than the solution have blown up.
EXPLOSION = 1e3


def norm(field: Array) -> float:
    """The largest value, with early layers weighted as t^2. NaN stands for what was not returned.

    Data that disagree at a corner leave errors up to tau^2/t^2, which this weight bounds. The last
    layer alone would not do: a decaying solution forgets its mistakes.
    """
    by_layer = np.fmax.reduce(np.abs(field), axis=1)
    return largest(by_layer * _weights(len(field)))


@lru_cache(maxsize=256)
def _weights(layers: int) -> Array:
    times = np.linspace(0, 1, layers) if layers > 1 else np.ones(1)
    return np.clip(times / SETTLED, 1e-100, 1) ** 2


def largest(field: Array) -> float:
    """The largest of the values that were returned."""
    return float(np.fmax.reduce(np.abs(field), axis=None, initial=0))


def extent(field: Array) -> float:
    """The norm, with the initial layer counted in full: it is given, not computed."""
    return max(norm(field), largest(field[0]))


@dataclass(frozen=True, eq=False)
class Deviation:
    """An observation less a scheme's solution, under the corner convention that suits it best."""

    observation: Observation
    scheme: Scheme

    @cached_property
    def expected(self) -> Array:
        seen, grid = self.observation, self.observation.grid
        options = [
            (grid, start) for start in range(len(corner_conventions(grid)) if grid.nt else 1)
        ]
        if grid.interface_on_node and not seen.complete:
            options.append((seen.case.grid(seen.size, node_is_after=True), 0))
        first = solution(self.scheme, *options[0])
        computed = slice(min(grid.nt, 1), None)
        if (
            len(options) == 1
            or largest(seen.values[computed] - first[computed]) <= seen.round_off * seen.scale
        ):
            return first
        solutions = (solution(self.scheme, *option) for option in options)
        return min(solutions, key=lambda values: norm(seen.values - values))

    @cached_property
    def field(self) -> Array:
        """Relative to the solution's size. The corners count only by what follows from them."""
        scale = min(self.observation.scale, 10 * largest(self.expected) or np.inf)
        field = (self.observation.values - self.expected) / scale
        if len(field) > 1:
            field[0, [0, -1]] = 0
        return field

    @cached_property
    def size(self) -> float:
        return extent(self.field)

    @property
    def huge(self) -> bool:
        return self.size > EXPLOSION

    @cached_property
    def exact(self) -> bool:
        return largest(self.field) <= self.observation.round_off

    @cached_property
    def residual(self) -> Array:
        """The scheme's rows on a complete observation, by step and node."""
        values = self.observation.values.copy()
        if len(values) > 1:
            values[0, [0, -1]] = self.expected[0, [0, -1]]
        return System(self.scheme, self.observation.grid).residual(values)

    def responses(self, *, rim_apart: bool) -> dict[Place, Array]:
        """The deviation of a complete observation, split by the place of the rows that cause it.

        The scheme is linear, so the responses to the residual of each place add up to the whole.
        With `rim_apart`, interior nodes next to an end or the interface count with those, and the
        first and last steps count as `initial` and `time`.
        """
        grid, scale = self.observation.grid, self.observation.scale
        system = System(self.scheme, grid)
        owners = _owners(grid, system.size, rim_apart)
        responses: dict[Place, Array] = {}
        for place in get_args(Place):
            if not ((owners == place).any() or (place == "initial" and grid.nt)):
                continue
            start = None
            if place == "initial":
                start = self.observation.values[0] - self.expected[0]
                start[[0, -1]] = 0
            forcing = np.where(owners == place, self.residual, 0)
            responses[place] = system.respond(forcing, start) / scale
        return responses


def _owners(grid: Grid, size: int, rim_apart: bool) -> NDArray[np.str_]:
    """The place that each equation, by step and node, counts with."""
    owners = np.empty((max(grid.nt, 1), size), dtype="U9")
    for slot, nodes in grid.nodes.items():
        owners[:, nodes] = PLACE_OF[slot]
    if not rim_apart:
        return owners
    core = np.concatenate([core_nodes(grid, s) for s in grid.nodes if PLACE_OF[s] == "interior"])
    steps = core_steps(grid)
    owners[: steps[0], core], owners[steps[-1] + 1 :, core] = "initial", "time"
    landmarks: dict[Place, float] = {"left": 0, "right": grid.nx}
    if grid.problem.interface is not None:
        landmarks["interface"] = grid.cut[0] + 0.5
    for node in np.setdiff1d(np.flatnonzero(owners[steps[0]] == "interior"), core):
        owners[:, node] = min(landmarks, key=lambda place: abs(landmarks[place] - node))
    return owners
