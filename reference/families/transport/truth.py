"""True solutions of transport equations, by the method of characteristics.

Along the curve X' = -b/c the equation reads u' = (f - q u)/c. Each point's curve is followed back
to t = 0 or to the inflow end, by Gauss collocation. Jumps and kinks of the data stay exact.
"""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from reference.message import message
from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem, outward
from reference.truth import NoSolution
from reference.truth.mesh import gauss, polynomials, spread
from reference.truth.posed import Posed
from reference.truth.solution import ROUND_OFF, UNSETTLED

#: Gauss points on each panel of a curve, and the most panels.
NODES, MOST_PANELS = 10, 64
#: Doubling the panels ends when it changes u by less than this share of max |u|.
AGREEMENT = 1e-11
#: That is tried at this many Gauss points in x, and as many in t.
COMPARED = 12
#: Iterations end at this share of the domain's length, a few units of round-off, or at this many.
CONVERGED, MOST_ITERATIONS = 1e-14, 60
#: Curves are followed this many at a time, which bounds the memory on a large grid.
BATCH = 20_000


@lru_cache(maxsize=128)
def transport_solution(problem: Problem) -> "Characteristics":
    """The solution of a concrete problem."""
    solution = Characteristics(Posed(problem), panels=1)
    x = spread(solution.posed.span, gauss(COMPARED)[0])[0]
    t = spread(np.array([0, solution.posed.end_time]), gauss(COMPARED)[0])[0]
    values = solution.at(x, t)
    while solution.error > AGREEMENT + ROUND_OFF and solution.panels < MOST_PANELS:
        finer = replace(solution, panels=2 * solution.panels)
        coarse, values = values, finer.at(x, t)
        change = np.nan_to_num(np.abs(values - coarse).max() / (np.abs(values).max() or 1), nan=1)
        solution = replace(finer, error=float(change) + ROUND_OFF)
    if not solution.error < UNSETTLED:
        raise NoSolution(message("truth.unsettled"))
    return solution


@cache
def _integrals() -> Array:
    """The matrix from values at the Gauss points to the integrals from -1 to each of them."""
    points = gauss(NODES)[0]
    antiderivatives = polynomials(points, NODES) @ legendre.legint(np.eye(NODES), lbnd=-1)
    return np.asarray(antiderivatives @ np.linalg.inv(polynomials(points, NODES - 1)))


@dataclass(frozen=True, eq=False)
class Characteristics:
    """A solution that is worked out at whatever points are asked for."""

    posed: Posed
    panels: int
    #: An estimate of the largest error, relative to max |u|.
    error: float = np.inf

    @property
    def problem(self) -> Problem:
        """The problem that it solves."""
        return self.posed.problem

    def at(self, x: ArrayLike, t: ArrayLike | None = None) -> Array:
        """u by time (the end time if none) and point."""
        points, times = np.meshgrid(x, self.posed.end_time if t is None else t)
        pairs = np.array([points.ravel(), times.ravel()], dtype=float)
        batches = np.array_split(pairs, points.size // BATCH + 1, axis=1)
        with np.errstate(all="ignore"):
            return np.concatenate([self._values(*batch) for batch in batches]).reshape(points.shape)

    def _values(self, x: Array, t: Array) -> Array:
        foot, decay, gain = self._follow(x, t, np.zeros_like(t))
        values = decay * self.posed.initial(self._inside(foot)) + gain
        if self.problem.periodic:
            return values
        side = self.problem.upstream
        entered = outward(side) * (foot - float(self.problem.position(side))) > 0
        if entered.any():
            x, t = x[entered], t[entered]
            entry = self._entry_times(x, t)
            _, decay, gain = self._follow(x, t, entry)
            values[entered] = decay * self.posed.inflow(entry) + gain
        return values

    def _entry_times(self, x: Array, t: Array) -> Array:
        """When each curve left the inflow end: Newton's method, kept inside a bracket."""
        side = self.problem.upstream
        edge = float(self.problem.position(side))
        early, late, entry = np.zeros_like(t), t, t
        miss = x - edge
        for _ in range(MOST_ITERATIONS):
            found = np.abs(miss) <= CONVERGED * np.ptp(self.posed.span)
            if found.all():
                break
            outside = outward(side) * miss > 0
            early, late = np.where(outside, entry, early), np.where(outside, late, entry)
            guess = entry - miss / self._speed(edge + miss, entry)
            guess = np.where((early <= guess) & (guess <= late), guess, (early + late) / 2)
            entry = np.where(found, entry, guess)
            miss = self._follow(x, t, entry)[0] - edge
        return entry

    def _follow(self, x: Array, t: Array, start: Array) -> tuple[Array, Array, Array]:
        """X(start), A and B, where u(x, t) = A u(X(start), start) + B."""
        points, weights = gauss(NODES)
        half = (t - start) / (2 * self.panels)
        decay, gain = np.ones_like(x), np.zeros_like(x)
        for panel in range(self.panels):
            times = t - half * (2 * panel + 1 + points[:, np.newaxis])
            path = self._path(x, times, half)
            loss, source = (self._per_capacity(name, path, times) for name in "qf")
            gain += decay * half * (weights @ (source * np.exp(-half * (_integrals() @ loss))))
            decay *= np.exp(-half * (weights @ loss))
            x = x - half * (weights @ self._speed(path, times))
        return x, decay, gain

    def _path(self, x: Array, times: Array, half: Array) -> Array:
        """X at a panel's Gauss points, by Picard's iteration."""
        path = np.broadcast_to(x, times.shape)
        for _ in range(MOST_ITERATIONS):
            last, path = path, x - half * (_integrals() @ self._speed(path, times))
            if np.abs(path - last).max(initial=0) <= CONVERGED * np.ptp(self.posed.span):
                break
        return path

    def _speed(self, x: Array, t: Array) -> Array:
        return -self._per_capacity("b", x, t)

    def _per_capacity(self, name: str, x: Array, t: Array) -> Array:
        medium = self.problem.media[0]
        return sample(getattr(medium, name) / medium.c, x=self._inside(x), t=t)

    def _inside(self, x: Array) -> Array:
        """Data are taken inside the domain only: a period away, or at the nearest end."""
        start, stop = self.posed.span
        if self.problem.periodic:
            return np.asarray(start + (x - start) % (stop - start))
        return np.asarray(np.clip(x, start, stop))
