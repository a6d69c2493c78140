"""How far returned values lie from a scheme's solution, and which rows put them there."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from reference.problems.numeric import Array
from reference.recovery.observation import EPSILON, Observation
from reference.recovery.tolerances import CLEARLY
from reference.recovery.windows import core_nodes, core_steps
from reference.schemes.case import Norm, solution
from reference.schemes.corners import corner_conventions
from reference.schemes.grid import Grid
from reference.schemes.scheme import PLACE_OF, Place, Scheme
from reference.schemes.solver import System

#: Layers count in full after this share of the time. The coarsest ladder has at least four steps,
#: so this is no earlier than the first layer that all its levels share.
SETTLED = 0.25

#: A deviation this many times larger than the solution is no error of discretisation or of data,
#: even with a factor 1/h or 1/tau missing on the coarse grids.
EXPLOSION = CLEARLY**3


def by_layer(field: Array, kind: Norm) -> Array:
    """The size of each layer, over the values that were returned: NaN stands for the others.

    >>> field = np.array([[1.0, -3.0, np.nan]])
    >>> by_layer(field, "maximum").tolist(), by_layer(field, "mean").tolist()
    ([3.0], [2.0])
    """
    sizes = np.abs(field)
    if kind == "maximum":
        return np.asarray(np.fmax.reduce(sizes, axis=1))
    return np.asarray(np.nansum(sizes, axis=1) / np.maximum((~np.isnan(sizes)).sum(axis=1), 1))


def norm(field: Array, kind: Norm) -> float:
    """The size of the largest layer, with early layers weighted as t^2.

    Data that disagree at a corner leave errors up to tau^2/t^2, which this weight bounds. The last
    layer alone would not do: a decaying solution forgets its mistakes.
    """
    return largest(by_layer(field, kind) * _weights(len(field)))


@lru_cache(maxsize=256)
def _weights(layers: int) -> Array:
    times = np.linspace(0, 1, layers) if layers > 1 else np.ones(1)
    return np.clip(times / SETTLED, EPSILON, 1) ** 2


def largest(field: Array) -> float:
    """The largest of the values that were returned."""
    return float(np.fmax.reduce(np.abs(field), axis=None, initial=0))


def extent(field: Array, kind: Norm) -> float:
    """The norm, with the initial layer counted in full: it is given, not computed."""
    return max(norm(field, kind), largest(by_layer(field[:1], kind)))


@dataclass(frozen=True, eq=False)
class Deviation:
    """An observation less a scheme's solution, under the corner convention that suits it best."""

    observation: Observation
    scheme: Scheme

    @cached_property
    def _nearest(self) -> tuple[Array, Array, bool]:
        """The expected values, the field, and whether that is mere round-off."""
        seen, grid = self.observation, self.observation.grid
        options = [(grid, n) for n in range(len(corner_conventions(grid)) if grid.nt else 1)]
        if grid.interface_on_node and not seen.complete:
            options.append((seen.case.grid(seen.size, node_is_after=True), 0))
        tried = []
        for option in options:
            expected = solution(self.scheme, *option)
            field = (seen.values - expected) / _scale(seen, expected)
            if grid.nt:
                field[0, 0] = field[0, -1] = 0
            if not (np.abs(field) > seen.allowance).any():
                return expected, field, True
            tried.append((expected, field, False))
        return min(tried, key=lambda each: norm(each[1], seen.case.norm))

    @property
    def expected(self) -> Array:
        """The scheme's solution."""
        return self._nearest[0]

    @property
    def field(self) -> Array:
        """Relative to the solution's size. The corners count only by what follows from them."""
        return self._nearest[1]

    @cached_property
    def size(self) -> float:
        """The field in one number: its `extent`."""
        return extent(self.field, self.observation.case.norm)

    @property
    def huge(self) -> bool:
        """Whether the values have blown up."""
        return self.size > EXPLOSION

    @property
    def exact(self) -> bool:
        """Whether the scheme gives every returned value, to round-off."""
        return self._nearest[2]

    @property
    def wrong_values(self) -> NDArray[np.bool_]:
        """Which values are further from the scheme's than round-off and their digits allow."""
        seen = self.observation
        off = np.abs(self.field) * _scale(seen, self.expected)
        return np.asarray(off > seen.allowance * seen.scale)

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
        shares = {place: owners == place for place in get_args(Place)}
        places = [p for p, share in shares.items() if share.any() or (p == "initial" and grid.nt)]
        forcings = np.stack([np.where(shares[place], self.residual, 0) for place in places], -1)
        initials = np.zeros((grid.nx + 1, len(places)))
        if grid.nt:
            start = self.observation.values[0] - self.expected[0]
            initials[1:-1, places.index("initial")] = start[1:-1]
        responses = system.respond(forcings, initials) / scale
        return {place: responses[..., index] for index, place in enumerate(places)}


def amplification(scheme: Scheme, grid: Grid) -> float:
    """How many times a scheme enlarges a constant error in its initial layer, at most."""
    if not grid.nt:
        return 1.0
    system = System(scheme, grid)
    return largest(system.respond(np.zeros((1, system.size, 1)), np.ones((grid.nx + 1, 1))))


def _scale(seen: Observation, expected: Array) -> float:
    """The size of the solution; the expected one's, if the program's has run far beyond it."""
    return min(seen.scale, CLEARLY * largest(expected) or np.inf)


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
