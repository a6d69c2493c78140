"""True solutions on a rectangle, by spectral elements in space and Radau collocation in time.

Smooth data need one element. Where two degrees on it disagree, the elements are graded towards
the sides and the steps towards t = 0. The error is estimated by that disagreement.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike

from reference.families.plane.elements import Axis, PlaneElements
from reference.message import message
from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem
from reference.problems.symbols import t as time
from reference.schemes.sized_cache import sized_cache
from reference.truth import NoSolution
from reference.truth.mesh import evaluate, gauss, kinks, merged, polynomials, spread
from reference.truth.solution import ROUND_OFF, UNSETTLED

#: Pairs of degrees, and the inner edges of the mesh as shares of each side from either end.
SMOOTH, GRADED = ((13, 18), ()), ((6, 8), (0.004, 0.03, 0.17, 0.5))
#: Two solutions that differ by less than this share of max |u| end the refinement.
AGREEMENT = 1e-8
#: Stages of a step, and steps for each degree: together they follow exp(-10 t/T) to 1e-10.
STAGES, STEPS_PER_DEGREE = 7, 1
#: On a graded mesh the first step is cut this many times, each piece a quarter of the next.
EARLY_CUTS = 4
#: Solutions are compared at this many Gauss points along each axis.
COMPARED = 12
#: A unit source that raises u this many times more than conduction allows marks a singular problem.
SINGULAR = 1e8
#: Unknowns at most: their factors take a few seconds.
MOST_UNKNOWNS = 20_000


@dataclass(frozen=True, eq=False)
class PlaneSolution:
    """A piecewise polynomial in x, y and t."""

    problem: Problem
    x: Axis
    y: Axis
    #: None for a stationary problem.
    times: Array | None
    #: The unknowns of the elements; with time, their Legendre series `[step, degree, unknown]`.
    values: Array
    #: An estimate of the largest error away from the corners, relative to max |u|.
    error: float = np.inf

    def at(self, x: ArrayLike, t: ArrayLike | None = None) -> Array:
        """u at points given as x above y; with time, by time (the end time if none) and point."""
        across, up = np.asarray(x, dtype=float)
        in_x, in_y = self.x.interpolation(across), self.y.interpolation(up)

        def at_points(unknowns: Array) -> Array:
            return np.asarray((in_y @ unknowns.reshape(in_y.shape[1], -1) * in_x).sum(axis=1))

        if self.times is None:
            return at_points(self.values)
        t = np.atleast_1d(np.asarray(self.times[-1] if t is None else t, dtype=float))
        layers = np.array([at_points(layer) for layer in evaluate(self.times, self.values, t)])
        layers[t <= 0] = sample(self.problem.initial, x=across, y=up, t=0)
        return layers


@sized_cache(megabytes=32)
def plane_solution(problem: Problem) -> PlaneSolution:
    """The solution of a concrete problem. Raises NoSolution if it has none, or many."""
    with np.errstate(all="ignore"):
        best = _estimated(problem, *SMOOTH)
        if not best.error < AGREEMENT:
            best = min(_estimated(problem, *GRADED), best, key=lambda each: each.error)
    if not best.error < UNSETTLED:
        raise NoSolution(message("truth.unsettled"))
    return best


def _estimated(
    problem: Problem, degrees: tuple[int, int], shares: tuple[float, ...]
) -> PlaneSolution:
    coarse, fine = (_solve(problem, degree, shares) for degree in degrees)
    lines = [spread(axis.edges[[0, -1]], gauss(COMPARED)[0])[0] for axis in (fine.x, fine.y)]
    points = np.reshape(np.meshgrid(*lines), (2, -1))
    moments = (gauss(COMPARED)[0] + 1) / 2 * float(problem.end_time or 0)
    values = fine.at(points, moments)
    change = np.abs(values - coarse.at(points, moments)).max() / (np.abs(values).max() or 1)
    return replace(fine, error=float(np.nan_to_num(change, nan=np.inf)) + ROUND_OFF)


def _solve(problem: Problem, degree: int, shares: tuple[float, ...]) -> PlaneSolution:
    axes = []
    for variable, extent in problem.extents.items():
        start, stop = map(float, extent)
        offsets = (stop - start) * np.array(shares)
        breaks = kinks(problem.expressions, variable, start, stop)
        edges = merged(np.array([start, stop]), [*breaks, *(start + offsets), *(stop - offsets)])
        axes.append(Axis(edges, degree))
    if np.prod([degree * len(axis.edges) for axis in axes]) > MOST_UNKNOWNS:
        raise NoSolution(message("truth.unsettled"))
    elements = PlaneElements(problem, *axes)
    if not problem.transient:
        return PlaneSolution(problem, elements.x, elements.y, None, _stationary(elements))
    end_time = float(problem.end_time or 0)
    times = np.linspace(0, end_time, STEPS_PER_DEGREE * degree + 1)
    early = times[1] / 4.0 ** np.arange(1, 1 + EARLY_CUTS * bool(shares))
    times = merged(times, [*early, *kinks(problem.expressions, time, 0, end_time)])
    return PlaneSolution(problem, elements.x, elements.y, times, _march(elements, times))


def _factored(matrix: Any) -> Any:
    from scipy.sparse.linalg import splu

    try:
        return splu(matrix.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01)
    except RuntimeError:
        raise NoSolution(message("truth.not_unique")) from None


def _stationary(elements: PlaneElements) -> Array:
    factors = _factored(elements.operator)
    k = np.abs(elements.data("k", elements.problem.media[0].k)).max()
    if not np.abs(factors.solve(elements.mass)).max() * k < SINGULAR * elements.weights.sum():
        raise NoSolution(message("truth.not_unique"))
    return np.asarray(factors.solve(elements.load(0.0)))


@cache
def _radau() -> tuple[Array, Array]:
    """The nodes on [-1, 1], and the derivative at them from the values at -1 and at them."""
    nodes = np.sort(legendre.legroots([0] * (STAGES - 1) + [-1, 1]).real)
    slopes = polynomials(nodes, STAGES - 1) @ legendre.legder(np.eye(STAGES + 1))
    return nodes, slopes @ np.linalg.inv(polynomials(np.r_[-1, nodes], STAGES))


def _march(elements: PlaneElements, times: Array) -> Array:
    """In the eigenvectors of the method's derivative, the stages of a step come apart."""
    from scipy import sparse

    nodes, derivative = _radau()
    rates, vectors = np.linalg.eig(derivative[:, 1:])
    # Of two conjugate stages one is solved, and counted twice.
    kept = rates.imag >= 0
    into, back = np.linalg.inv(vectors)[kept], (vectors * (1 + (rates.imag > 0)))[:, kept]
    to_series = np.linalg.inv(polynomials(np.r_[-1, nodes], STAGES))
    value, series, length, factors = elements.initial, [], 0.0, []
    for moments, step in zip(spread(times, nodes), np.diff(times), strict=True):
        if not np.isclose(step, length, rtol=ROUND_OFF, atol=0):
            inertia = sparse.diags(elements.mass * 2 / step)
            length, factors = (
                step,
                [_factored(r * inertia + elements.operator) for r in rates[kept]],
            )
        loads = np.array([elements.load(moment) for moment in moments])
        # The unknowns are the changes in u, which keeps round-off small.
        turned = into @ (loads - elements.operator @ value)
        solved = [factor.solve(load) for factor, load in zip(factors, turned, strict=True)]
        stages = value + (back @ np.array(solved)).real
        series.append(to_series @ np.vstack([value, stages]))
        value = stages[-1]
    if not np.isfinite(value).all():
        raise NoSolution(message("truth.overflow"))
    return np.array(series)
