"""Slips in counting: steps that do not fit the grid, and layers that belong to another time."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product

import numpy as np

from reference.problems.numeric import Array
from reference.recovery.deviation import norm
from reference.recovery.observation import Observation
from reference.recovery.reading import Reading
from reference.recovery.windows import Windows
from reference.schemes.case import Size, solution
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme


@dataclass(frozen=True)
class Misstep:
    """The steps are h = l/(nx + extra_x) and tau = T/(nt + extra_t)."""

    extra_x: int = 0
    extra_t: int = 0
    #: The nodes are i*h with that h, and so miss the far end.
    nodes_follow: bool = True


@dataclass(frozen=True, eq=False)
class _Misstepped(Grid):
    misstep: Misstep = Misstep()

    @property
    def h(self) -> float:
        start, stop = self.problem.domain
        return self.number(stop - start) / (self.nx + self.misstep.extra_x)

    @cached_property
    def x(self) -> Array:
        start, stop = (self.number(end) for end in self.problem.domain)
        return np.linspace(
            start, start + self.nx * self.h if self.misstep.nodes_follow else stop, self.nx + 1
        )

    @cached_property
    def t(self) -> Array:
        steps = max(self.nt + self.misstep.extra_t, 1)
        end = self.number(self.problem.end_time) if self.nt else 0.0
        return np.linspace(0, end * self.nt / steps, self.nt + 1)


def find_misstep(reading: Reading) -> Misstep | None:
    """The wrong steps with which the interior would satisfy an assigned row."""
    task = reading.task
    if "interior" in reading.known or not reading.observations:
        return None
    rows = {c.row.expression for c in task.candidates("interior") if task.is_assigned(c)}
    in_time = (0, 1, -1) if task.problem.transient else (0,)
    for extra_x, extra_t, follow in product((0, 1, -1), in_time, (True, False)):
        if extra_x or (extra_t and follow):
            slip = Misstep(extra_x, extra_t, follow)
            seen = [
                (o, _Misstepped(o.case.form, o.case.data, *o.size, misstep=slip))
                for o in reading.observations[:6]
            ]
            if any(Windows("interior", seen).misfit(row) <= 1 for row in rows):
                return slip
    return None


@lru_cache(maxsize=64)
def _one_step_longer(grid: Grid) -> Grid:
    return _Misstepped(grid.problem, grid.data, grid.nx, grid.nt + 1, misstep=Misstep(extra_t=-1))


def distances_by_layer(observation: Observation, scheme: Scheme) -> dict[int, float]:
    """How far the last layer returned is from each layer that a miscounted loop would end on."""
    nt = observation.size.nt
    layers = solution(scheme, _one_step_longer(observation.grid) if nt else observation.grid, 0)
    ends = dict.fromkeys((nt, nt - 1, nt + 1, 1, 0) if nt else (0,))
    inner = slice(1, -1)
    return {
        j: norm(observation.values[-1:, inner] - layers[j, inner]) / observation.scale for j in ends
    }


def steps_taken(observation: Observation, scheme: Scheme) -> int | None:
    """The number of steps behind the last layer, if it is clearly not the number asked for."""
    distances = distances_by_layer(observation, scheme)
    taken = min(distances, key=distances.__getitem__)
    clear = distances[taken] <= observation.round_off < 1e-3 * distances[observation.size.nt]
    if clear and observation.complete and (shift := taken - observation.size.nt) in (-1, 1):
        # Flux data from the old layer can delay a late layer too, but not the first.
        layers = solution(scheme, _one_step_longer(observation.grid), 0)
        first = norm(observation.values[1:2, 1:-1] - layers[1 + shift, 1:-1])
        clear = first <= observation.round_off * observation.scale
    return taken if clear else None


def first_dead_layer(observation: Observation, expected: Array) -> int | None:
    """From which layer on the interior stays zero or stands still, while the solution moves."""
    values, moving = observation.values[:, 1:-1], expected[:, 1:-1]
    dead = ~values[1:].any(axis=1) | (values[1:] == values[:-1]).all(axis=1)
    if not dead[-1]:
        return None
    first = int(np.flatnonzero(~dead).max(initial=-1)) + 2
    movement = np.abs(moving[first:] - moving[first - 1]).max()
    return first if movement > 1e3 * observation.round_off * observation.scale else None


def seed_sizes(coarsest: Size) -> list[Size]:
    """Runs of one step, on which a program that returns its last layer shows a whole grid."""
    return [Size(coarsest.nx + more, 1) for more in (0, 1, 2, 4, 7, 11)]
