"""A concrete problem as numbers, and the reasons why it may have no solution."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike

from reference.message import InputError, Message, message
from reference.problems import symbols
from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES, End, Problem, Side, outward
from reference.truth.mesh import kinks

#: A coefficient at an end is its limit from inside, taken this share of the domain away.
INSIDE = 1e-13
#: w k is compared at this share of the domain from an end and at twice that: how does it vanish?
NEAR_END = 1e-6
#: If w k vanishes as this power of the distance or faster, the end's resistance is infinite.
#: The exact bound is 1; the rest allows for measuring the power at a finite distance.
INSULATING_POWER = 0.99
#: The weight must be positive at this many points across the domain.
WEIGHT_POINTS = 257

_NO_FLUX = End(sp.S.One, sp.S.Zero, sp.S.Zero)


class NoSolution(InputError):
    """The problem has no solution, or more than one."""


@dataclass(frozen=True, eq=False)
class Posed:
    """A problem's data as arrays. Each raises NoSolution where it makes the problem ill-posed."""

    problem: Problem

    @cached_property
    def span(self) -> Array:
        """The two ends."""
        start, stop = (float(sample(end)) for end in self.problem.domain)
        if not -np.inf < start < stop < np.inf or self._negative_weight(start, stop):
            raise NoSolution(message("truth.domain", start=start, stop=stop))
        return np.array([start, stop])

    def _negative_weight(self, start: float, stop: float) -> bool:
        radius = self.problem.w in (symbols.x, symbols.x**2)
        inside = np.linspace(start, stop, WEIGHT_POINTS)[1:-1]
        return (radius and start < 0) or not (self.w(inside) > 0).all()

    def w(self, x: Array) -> Array:
        """The weight at the points."""
        return sample(self.problem.w, x=x)

    @cached_property
    def end_time(self) -> float:
        """T."""
        end_time = float(sample(self.problem.end_time))
        if not 0 < end_time < np.inf:
            raise NoSolution(message("truth.end_time", end_time=end_time))
        return end_time

    @cached_property
    def interface(self) -> float:
        """Where the media meet; infinite if there is only one."""
        return np.inf if self.problem.interface is None else float(sample(self.problem.interface))

    def coefficient(self, name: str, x: Array, t: ArrayLike = 0.0) -> Array:
        """m, c, k, b, q or f, from the medium that each point lies in."""
        first, last = (sample(getattr(self.problem.medium(s), name), x=x, t=t) for s in SIDES)
        return _finite(name, np.where(x <= self.interface, first, last), "x", x)

    def positive(self, name: str, x: Array) -> Array:
        """k, c or m, which may touch zero but no more."""
        values = self.coefficient(name, x)
        if values.min() < -INSIDE * values.max() or np.median(values) <= 0:
            raise NoSolution(message("truth.not_positive", name=name, x=float(x[values.argmin()])))
        return np.maximum(values, 0)

    def initial(self, x: Array) -> Array:
        """u at t = 0."""
        return _finite("u(x, 0)", sample(self.problem.initial, x=x, t=0), "x", x)

    def initial_rate(self, x: Array) -> Array:
        """u_t at t = 0."""
        return _finite("u_t(x, 0)", sample(self.problem.initial_rate, x=x, t=0), "x", x)

    def inflow(self, t: Array) -> Array:
        """u at the upstream end."""
        side = self.problem.upstream
        end = self.problem.end(side)
        return _finite(message(f"truth.{side}_data"), sample(end.g / end.delta, t=t), "t", t)

    def kinks_in_x(self) -> list[float]:
        """Where some datum changes its branch."""
        return kinks(self.problem.expressions, symbols.x, *self.span)

    def kinks_in_t(self) -> list[float]:
        """When some datum changes its branch."""
        return kinks(self.problem.expressions, symbols.t, 0, self.end_time)

    def end_conditions(self, t: Array) -> Array:
        """`[time, end]` of A, B and C in A flux + B u = C, with flux = w k du/dn.

        Periodic ends are the one condition that u(b) - u(a) is zero.
        """
        if self.problem.periodic:
            return np.tile(np.reshape([0.0, 1.0, 0.0], (3, 1, 1)), (1, len(t), 1))
        rows = []
        for side, (end, conductance) in zip(SIDES, self._ends, strict=True):
            gamma, delta, g = (sample(part, t=t) for part in (end.gamma, end.delta, end.g))
            row = np.array([gamma / conductance, delta, g])
            rows.append(_finite(message(f"truth.{side}_data"), row, "t", t))
        return np.stack(rows, axis=-1)

    @cached_property
    def _ends(self) -> list[tuple[End, float]]:
        return [self._end(side) for side in SIDES]

    def _end(self, side: Side) -> tuple[End, float]:
        """An end's condition, and w k there. Where nothing can flow, u is merely bounded."""
        end, edge = self.problem.end(side), self.span[SIDES.index(side)]
        length = self.span[1] - self.span[0]
        points = edge - outward(side) * length * np.array([INSIDE, NEAR_END, 2 * NEAR_END])
        there, near, further = self.w(points) * self.coefficient("k", points)
        if further < near * 2**INSULATING_POWER:
            return end, max(float(there), np.finfo(float).tiny)
        if not (end.delta.is_zero and end.g.is_zero):
            raise NoSolution(message("truth.degenerate_end", x=float(edge)))
        return _NO_FLUX, 1.0


def _finite(name: str | Message, values: Array, variable: str, points: Array) -> Array:
    if not np.isfinite(values).all():
        point = float(np.broadcast_to(points, values.shape)[~np.isfinite(values)][0])
        raise NoSolution(message("truth.undefined", name=name, variable=variable, point=point))
    return values
