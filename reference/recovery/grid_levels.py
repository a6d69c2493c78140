"""One step of a ladder of grids: the size of a deviation there, whole and by place."""

from dataclasses import dataclass
from functools import cached_property

from reference.problems.numeric import Array
from reference.recovery.deviation import Deviation, extent, norm
from reference.recovery.observation import Observation
from reference.schemes.scheme import Place


def nested(coarse: Observation, fine: Observation) -> bool:
    pairs = zip(coarse.size, fine.size, strict=True)
    return all(c == f or (0 < c < f and f % c == 0) for c, f in pairs)


def change(coarse: Array, fine: Array) -> float:
    """How much values change from a grid to a nested one. Errors that they share cancel."""
    counts = zip(fine.shape, coarse.shape, strict=True)
    layers, nodes = (max((f - 1) // max(c - 1, 1), 1) for f, c in counts)
    return norm(coarse - fine[::layers, ::nodes])


@dataclass(frozen=True, eq=False)
class Rung:
    deviation: Deviation
    #: The deviation with tau halved. If given, only the part that depends on tau is measured.
    halved: Deviation | None = None

    @property
    def step(self) -> float:
        grid = self.deviation.observation.grid
        return grid.tau if self.halved else grid.h

    @cached_property
    def size(self) -> float:
        if self.halved is None:
            return self.deviation.size
        return change(self.deviation.field, self.halved.field)

    def effects(self, *, rim_apart: bool) -> dict[Place, float]:
        own = self.deviation.responses(rim_apart=rim_apart)
        if self.halved is None:
            return {place: extent(field) for place, field in own.items()}
        other = self.halved.responses(rim_apart=rim_apart)
        return {
            place: change(field, other[place]) for place, field in own.items() if place in other
        }
