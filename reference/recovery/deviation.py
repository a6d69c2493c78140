"""How far returned values lie from a scheme's solution, and which rows put them there."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from reference.case import solution
from reference.grid import Grid
from reference.numeric import Array, sample
from reference.problem import SIDES, outward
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
    times = np.linspace(0, 1, len(field))[:, np.newaxis] if len(field) > 1 else 1.0
    return float(np.nanmax(np.abs(field) * np.clip(times / SETTLED, 1e-100, 1) ** 2))


def extent(field: Array) -> float:
    """The norm, with the initial layer counted in full: it is given, not computed."""
    return max(norm(field), float(np.nanmax(np.abs(field[0]), initial=0)))


def corner_conventions(grid: Grid) -> Iterator[Array]:
    """The initial layer, with each value that programs rightly give to its ends.

    A corner may take the initial value, the one that the end's condition asks for, or their mean.
    """
    yield grid.initial
    if grid.problem.periodic:
        return
    for weights in ((1.0, -1.0, 0.0), (1.5, -2.0, 0.5)):
        given, derived = grid.initial.copy(), grid.initial.copy()
        for side, node in zip(SIDES, (0, grid.nx), strict=True):
            end = grid.problem.end(side)
            gamma, delta, g = (sample(e, grid.inputs, t=0) for e in (end.gamma, end.delta, end.g))
            inner = grid.initial[[node - outward(side), node - 2 * outward(side)]] @ weights[1:]
            derived[node] = (g - gamma * inner / grid.h) / (delta + gamma * weights[0] / grid.h)
            if end.kind == "dirichlet":
                given[node] = derived[node]
        yield from (given, derived, (given + grid.initial) / 2)


@dataclass(frozen=True, eq=False)
class Deviation:
    """An observation less a scheme's solution, under the corner convention that suits it best."""

    observation: Observation
    scheme: Scheme

    @cached_property
    def expected(self) -> Array:
        seen, grid = self.observation, self.observation.grid
        options = [solution(self.scheme, grid)]
        if (
            np.nanmax(np.abs(seen.values - options[0])[-max(grid.nt, 1) :])
            <= seen.round_off * seen.scale
        ):
            return options[0]
        if grid.interface_on_node and not seen.complete:
            options.append(solution(self.scheme, seen.case.grid(seen.size, node_is_after=True)))
        if grid.nt and np.isfinite(options[0]).all():
            system = System(self.scheme, grid)
            for start in corner_conventions(grid):
                if not any(np.allclose(start, tried[0], rtol=0, atol=1e-13) for tried in options):
                    options.append(system.solve(start))
        return min(options, key=lambda option: norm(seen.values - option))

    @cached_property
    def field(self) -> Array:
        """Relative to the solution's size. The corners count only by what follows from them."""
        scale = min(self.observation.scale, 10 * float(np.abs(self.expected).max()) or np.inf)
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

    @property
    def exact(self) -> bool:
        return bool(np.nanmax(np.abs(self.field)) <= self.observation.round_off)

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
