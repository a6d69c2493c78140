"""Refine the meshes until the solution's Legendre series have died away."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from reference.message import message
from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem
from reference.schemes.sized_cache import sized_cache
from reference.truth.elements import Elements, stationary
from reference.truth.marching import STAGES, transient
from reference.truth.mesh import evaluate, gauss, halved, merged, resolving, spread
from reference.truth.posed import NoSolution, Posed

#: The degree of the polynomials in x, and how fast elements may widen away from a boundary layer:
#: together they follow erfc(x/width) to 1e-11 for every width.
DEGREE = 22
GRADING = 2.8
#: The first element spans this many diffusion lengths sqrt(k t / c) of the earliest time.
LAYER_WIDTH = 6.0
#: An element or step is halved while its last two coefficients exceed this share of max |u|.
TAIL = 1e-10
#: The error is taken as this many tails: near a singularity a series falls off only as a power.
SAFETY = 4.0
#: What round-off leaves in problems whose solution is known, with a margin.
ROUND_OFF = 2e-11
#: The error bound holds from this share of the end time after t = 0, or after a jump in the data.
#: Before that, data that disagree at a corner make a layer thinner than any grid in use.
EARLIEST = 1e-4
#: Steps before that time. Each leaves at most 1/80 of a mode that ought to have died.
DAMPING_STEPS = 6
#: Limits on the work, which end the refinement after a few seconds.
MOST_ELEMENTS, MOST_TRANSIENT_ELEMENTS, MOST_STEPS = 80, 40, 600
MOST_PASSES, MOST_TRANSIENT_PASSES = 45, 7
#: An estimate above this says that refinement does not converge at all.
UNSETTLED = 1e-3
#: A value below this share of the largest is far inside the error.
ZERO = 1e-13
#: Only elements whose tail is at least this share of the worst are halved: a singularity pollutes
#: the others.
WORTH_HALVING = 1e-3


class Solution(Protocol):
    """The true solution of a concrete problem, however it was found."""

    @property
    def problem(self) -> Problem:
        """The problem that it solves."""

    @property
    def error(self) -> float:
        """An estimate of the largest error, relative to max |u|."""

    def at(self, x: ArrayLike, t: ArrayLike | None = None) -> Array:
        """u at the points x; for a transient problem, by time (the end time if none) and point.

        On a rectangle `x` has two lines, the points' x and their y, as `Grid.points` does.
        """


@dataclass(frozen=True, eq=False)
class TrueSolution:
    """A piecewise polynomial in x and t."""

    problem: Problem
    edges: Array
    #: None for a stationary problem.
    times: Array | None
    #: Legendre coefficients: `[element, degree]`, or `[step, degree in t, element, degree in x]`.
    series: Array
    #: An estimate of the largest error, relative to max |u|.
    error: float

    def at(self, x: ArrayLike, t: ArrayLike | None = None) -> Array:
        """u at the points x; for a transient problem, by time (the end time if none) and point."""
        x = np.atleast_1d(np.asarray(x, dtype=float))
        if self.times is None:
            return evaluate(self.edges, self.series, x)
        t = np.atleast_1d(np.asarray(self.times[-1] if t is None else t, dtype=float))
        if len(t) < len(x):
            layers = evaluate(self.times, self.series, t)
            values = evaluate(self.edges, layers.transpose(1, 2, 0), x).T
        else:
            histories = evaluate(self.edges, self.series.transpose(2, 3, 0, 1), x)
            values = evaluate(self.times, histories.transpose(1, 2, 0), t)
        values[t <= 0] = sample(self.problem.initial, x=x, t=0)
        return values


@sized_cache(megabytes=96)
def true_solution(problem: Problem) -> TrueSolution:
    """The solution of a concrete problem. Raises NoSolution if it has none, or many."""
    with np.errstate(all="ignore"):  # an overflow shows in the error estimate
        posed = Posed(problem)
        solution = _transient(posed) if problem.transient else _stationary(posed)
    if not solution.error < UNSETTLED:
        raise NoSolution(message("truth.unsettled"))
    return solution


def cleared(values: Array, zero: float = ZERO) -> Array:
    """The values to show: with their zeros restored, which round-off turns into 1e-17."""
    return np.where(np.abs(values) <= zero * np.abs(values).max(), 0.0, values)


def _stationary(posed: Posed) -> TrueSolution:
    edges = _following_data(posed, _breaks(posed), np.zeros(1), MOST_ELEMENTS)
    for passes in range(1, MOST_PASSES + 1):
        series = stationary(Elements(posed, edges, DEGREE))
        size = _size(series)
        tails = np.abs(series[:, -2:]).max(axis=1) / size
        finer = halved(edges, tails > max(TAIL, tails.max() * WORTH_HALVING))
        if not len(edges) < len(finer) <= MOST_ELEMENTS + 1 or passes == MOST_PASSES:
            break
        edges = finer
    # Another degree has other Gauss points and other round-off, which the tails do not show.
    second = stationary(Elements(posed, edges, DEGREE + 5))
    second[:, : DEGREE + 1] -= series
    error = SAFETY * max(tails.max(), np.abs(second).sum(axis=1).max() / size) + ROUND_OFF
    return TrueSolution(posed.problem, edges, None, series, float(error))


def _transient(posed: Posed) -> TrueSolution:
    starts = merged(np.array([0, posed.end_time]), posed.kinks_in_t())
    earliest = EARLIEST * posed.end_time
    times = _first_times(posed, starts)
    edges = _graded(posed, _breaks(posed), earliest)
    edges = _following_data(posed, edges, times[1:], MOST_TRANSIENT_ELEMENTS)
    for passes in range(1, MOST_TRANSIENT_PASSES + 1):
        series = transient(Elements(posed, edges, DEGREE), times)
        judged = times[1:] - starts[np.searchsorted(starts, times[1:]) - 1] > 1.01 * earliest
        sizes = np.abs(series) * judged.reshape(-1, 1, 1, 1) / _size(series)
        in_x, in_t = sizes[..., -2:].max(axis=(0, 1, 3)), sizes[:, -2:].max(axis=(1, 2, 3))
        finer, shorter = halved(edges, in_x > TAIL), halved(times, in_t > TAIL)
        if (
            len(finer) + len(shorter) == len(edges) + len(times)
            or len(finer) > MOST_TRANSIENT_ELEMENTS + 1
            or len(shorter) > MOST_STEPS + 1
            or passes == MOST_TRANSIENT_PASSES
        ):
            break
        edges, times = finer, shorter
    error = SAFETY * (in_x.max() + in_t.max()) + ROUND_OFF
    return TrueSolution(posed.problem, edges, times, series, float(error))


def _size(series: Array) -> float:
    """The largest coefficient, which is close to max |u|; 1 for the zero solution."""
    return float(np.abs(series).max()) or 1.0


def _breaks(posed: Posed) -> Array:
    """The ends, the interface and the kinks of the data."""
    edges = merged(posed.span, [posed.interface, *posed.kinks_in_x()])
    if len(edges) > MOST_ELEMENTS:
        raise NoSolution(message("truth.unsettled"))
    return edges


def _graded(posed: Posed, breaks: Array, earliest: float) -> Array:
    """Elements that widen away from each break, where a layer may start at t = 0."""
    points = spread(breaks, gauss(DEGREE)[0]).ravel()
    k, c = (posed.positive(name, points).reshape(-1, DEGREE).mean(axis=1) for name in "kc")
    widths = LAYER_WIDTH * np.sqrt(earliest * k / c)
    edges = breaks
    for start, stop, width in zip(breaks[:-1], breaks[1:], widths, strict=True):
        half = (stop - start) / 2
        if 0 < width < half:
            count = np.ceil(np.log(half / width) / np.log(GRADING))
            count = min(count, MOST_TRANSIENT_ELEMENTS // (2 * len(widths)) - 1)
            offsets = half / GRADING ** np.arange(count + 1)
            edges = merged(edges, np.r_[start + offsets, stop - offsets])
    return edges


def _following_data(posed: Posed, edges: Array, times: Array, most: int) -> Array:
    def data(x: Array) -> list[Array]:
        found = [posed.coefficient(name, x) for name in "kcbq"]
        found.append(posed.coefficient("f", x, times[:, np.newaxis]))
        return [*found, posed.initial(x)] if posed.problem.transient else found

    return resolving(edges, data, DEGREE, most)


def _first_times(posed: Posed, starts: Array) -> Array:
    """Steps that double from each start, and follow the data."""
    offsets = EARLIEST * posed.end_time * 2.0 ** np.arange(1 - DAMPING_STEPS, -np.log2(EARLIEST))
    times = starts
    for start, stop in pairwise(starts):
        times = merged(times, start + offsets[offsets < stop - start])
    if len(times) > MOST_STEPS:
        raise NoSolution(message("truth.unsettled"))
    x = spread(posed.span, gauss(DEGREE)[0]).reshape(-1, 1)

    def data(t: Array) -> list[Array]:
        ends = posed.end_conditions(t).transpose(0, 2, 1)
        return [posed.coefficient("f", x, t), *ends.reshape(-1, len(t))]

    return resolving(times, data, STAGES - 1, MOST_STEPS)
