"""A run seen as made with other steps than those asked for, or as ending on another layer."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from reference.problems.numeric import Array
from reference.recovery.observation import Observation
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid


@dataclass(frozen=True)
class Misstep:
    """The steps are h = l/(nx + extra_x) and tau = T/(nt + extra_t)."""

    extra_x: int = 0
    extra_t: int = 0
    #: The nodes are i*h with that h, and so miss the far end.
    nodes_follow: bool = True

    def view(self, seen: Observation) -> Observation:
        """The same values, on the grid that has these steps."""
        return replace(seen, case=_misstepped(seen.case, self))


def after_steps(seen: Observation, taken: int) -> Observation:
    """The last layer returned, seen as the layer number `taken` with the same time step."""
    values = np.full((taken + 1, seen.size.nx + 1), np.nan)
    values[-1] = seen.values[-1]
    units = None if seen.half_units is None else seen.half_units[-1:]
    case = _misstepped(seen.case, Misstep(extra_t=seen.size.nt - taken))
    return Observation(case, Size(seen.size.nx, taken), values, units)


@dataclass(frozen=True, eq=False)
class _MissteppedGrid(Grid):
    misstep: Misstep = Misstep()

    @property
    def h(self) -> float:
        start, stop = self.problem.domain
        return self.number(stop - start) / (self.nx + self.misstep.extra_x)

    @cached_property
    def x(self) -> Array:
        start, stop = (self.number(end) for end in self.problem.domain)
        last = start + self.nx * self.h if self.misstep.nodes_follow else stop
        return np.linspace(start, last, self.nx + 1)

    @cached_property
    def t(self) -> Array:
        end, steps = self.number(self.problem.end_time) if self.nt else 0.0, self.nt
        with np.errstate(all="ignore"):  # T/(nt - 1) has no value on a single step
            tau = np.float64(end) / (steps + self.misstep.extra_t) if steps else 0.0
            return np.asarray(tau * np.arange(steps + 1), dtype=float)


@dataclass(frozen=True, eq=False)
class _MissteppedCase(Case):
    misstep: Misstep = Misstep()

    @lru_cache(maxsize=64)  # noqa: B019 - the cases themselves are cached
    def grid(self, size: Size, node_is_after: bool = False) -> Grid:
        return _MissteppedGrid(self.form, self.data, *size, node_is_after, self.misstep)


@lru_cache(maxsize=64)
def _misstepped(case: Case, misstep: Misstep) -> Case:
    return _MissteppedCase(case.form, case.data, case.norm, case.reported_intervals, misstep)
