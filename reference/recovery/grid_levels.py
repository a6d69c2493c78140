"""One step of a ladder of grids: the size of a deviation there, whole and by place."""

from dataclasses import dataclass
from functools import cached_property

from reference.problems.numeric import Array
from reference.recovery.deviation import Deviation, extent, norm
from reference.recovery.observation import Observation
from reference.schemes.case import Norm
from reference.schemes.scheme import Place


def nested(coarse: Observation, fine: Observation) -> bool:
    """Whether every node and layer of the coarse grid is one of the fine grid."""
    pairs = zip(coarse.size, fine.size, strict=True)
    return all(c == f or (0 < c < f and f % c == 0) for c, f in pairs)


def change(coarse: Array, fine: Array, kind: Norm) -> float:
    """How much values change from a grid to a nested one. Errors that they share cancel."""
    counts = zip(fine.shape, coarse.shape, strict=True)
    layers, nodes = (max((f - 1) // max(c - 1, 1), 1) for f, c in counts)
    return norm(coarse - fine[::layers, ::nodes], kind)


@dataclass(frozen=True, eq=False)
class Level:
    """A deviation on one grid of a ladder."""

    deviation: Deviation
    #: The deviation with tau halved. If given, only the part that depends on tau is measured.
    halved: Deviation | None = None

    @property
    def step(self) -> float:
        """The step that the ladder refines."""
        grid = self.deviation.observation.grid
        return grid.tau if self.halved else grid.h

    @property
    def _norm(self) -> Norm:
        return self.deviation.observation.case.norm

    @cached_property
    def size(self) -> float:
        """The size that must fall with the step."""
        if self.halved is None:
            return self.deviation.size
        return change(self.deviation.field, self.halved.field, self._norm)

    def effects(self, *, rim_apart: bool) -> dict[Place, float]:
        """How much of `size` each place causes. See `Deviation.responses`."""
        own = self.deviation.responses(rim_apart=rim_apart)
        if self.halved is None:
            return {place: extent(field, self._norm) for place, field in own.items()}
        other = self.halved.responses(rim_apart=rim_apart)
        return {
            place: change(field, other[place], self._norm)
            for place, field in own.items()
            if place in other
        }
