"""True solutions of wave equations, by spectral elements in x and Radau collocation in t.

The Galerkin equations are M y'' + C y' + A y = F + E^T flux. Waves carry a kink or a jump across
the whole domain, so the meshes are refined evenly, until two solutions in a row agree.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy import linalg

from reference.message import message
from reference.problems.numeric import Array
from reference.problems.problem import Problem
from reference.schemes.sized_cache import sized_cache
from reference.truth import NoSolution, TrueSolution
from reference.truth.elements import Elements
from reference.truth.marching import STAGES, Matrix, radau
from reference.truth.mesh import gauss, halved, merged, resolving, spread
from reference.truth.posed import Posed
from reference.truth.smoothness import is_smooth
from reference.truth.solution import DEGREE, ROUND_OFF

#: Two solutions that differ by less than this share of max |u| end the refinement.
AGREEMENT = 1e-9
#: A polynomial in t has 2/3 of the degree of one in x, so an element is crossed in 1.5 steps.
STEPS_PER_CROSSING = 1.5
#: Limits on the work, which end the refinement after a few seconds.
MOST_ELEMENTS, MOST_STEPS = 16, 1200
#: Within those limits a travelling jump leaves a mean error of up to 1%. More is no convergence.
UNSETTLED = 3e-2
#: Solutions are compared at this many Gauss points in x, and as many in t.
COMPARED = 61


@sized_cache(megabytes=96)
def wave_solution(problem: Problem) -> TrueSolution:
    """The solution of a concrete problem. Its error is the mean one where it is not smooth."""
    posed = Posed(problem)
    size = np.max if is_smooth(problem) else np.mean
    x = spread(posed.span, gauss(COMPARED)[0])[0]
    t = spread(np.array([0, posed.end_time]), gauss(COMPARED)[0])[0]
    edges = _first_edges(posed)
    solution = _solve(posed, edges, 1)
    for cuts in (2**level for level in range(1, MOST_ELEMENTS.bit_length())):
        edges = halved(edges, np.ones(len(edges) - 1, dtype=bool))
        coarse, solution = solution, _solve(posed, edges, cuts)
        values = solution.at(x, t)
        change = float(size(np.abs(values - coarse.at(x, t))) / (np.abs(values).max() or 1))
        spent = 2 * (len(edges) - 1) > MOST_ELEMENTS or 2 * len(solution.series) > MOST_STEPS
        if change < AGREEMENT or spent:
            break
    if not change < UNSETTLED:
        raise NoSolution(message("truth.unsettled"))
    return replace(solution, error=change + ROUND_OFF)


def _first_edges(posed: Posed) -> Array:
    """Elements that end at the data's kinks, and follow the data."""

    def data(x: Array) -> list[Array]:
        coefficients = [posed.coefficient(name, x) for name in "mckbqf"]
        return [*coefficients, posed.initial(x), posed.initial_rate(x)]

    edges = merged(posed.span, posed.kinks_in_x())
    if len(edges) > MOST_ELEMENTS:
        raise NoSolution(message("truth.unsettled"))
    return resolving(edges, data, DEGREE, MOST_ELEMENTS // 2)


def _times(elements: Elements, fewest: int) -> Array:
    """Equal steps between the data's kinks in t, short enough for the widest element."""
    posed, points = elements.posed, elements.points
    speed = np.sqrt(posed.positive("k", points) / posed.positive("m", points)).max()
    step = np.diff(elements.edges).max() / speed / STEPS_PER_CROSSING
    if not posed.end_time < MOST_STEPS * step:
        raise NoSolution(message("truth.unsettled"))
    times = [np.zeros(1)]
    for start, stop in pairwise(merged(np.array([0, posed.end_time]), posed.kinks_in_t())):
        count = max(math.ceil((stop - start) / step), 2 * fewest)
        times.append(np.linspace(start, stop, count + 1)[1:])
    return np.concatenate(times)


def _solve(posed: Posed, edges: Array, fewest_steps: int) -> TrueSolution:
    elements = Elements(posed, edges, DEGREE)
    with np.errstate(all="ignore"):
        times = _times(elements, fewest_steps)
        try:
            series = _march(elements, times)
        except np.linalg.LinAlgError:
            raise NoSolution(message("truth.not_unique")) from None
    if not np.isfinite(series).all():
        raise NoSolution(message("truth.overflow"))
    return TrueSolution(posed.problem, edges, times, series, math.inf)


def _march(elements: Elements, times: Array) -> Array:
    """The solution's series, `[step, degree in t, element, degree in x]`."""
    posed, points = elements.posed, elements.points
    inertia, damping = (elements.mass(posed.coefficient(name, points)) for name in "mc")
    value, rate = map(elements.projection, (posed.initial(points), posed.initial_rate(points)))
    step, found = None, []
    for moments, length in zip(spread(times, radau().nodes), np.diff(times), strict=True):
        if step is None or not math.isclose(step.length, length):
            step = _Step(elements, inertia, damping, length)
        stages, rate = step.take(moments, value, rate)
        value = stages[-1]
        found.append(radau().to_series @ stages)
    return np.asarray(np.tensordot(np.array(found), elements.series, (2, 2)))


@dataclass(frozen=True, eq=False)
class _Step:
    """One step of a given length. With the method's derivative D, the stage values Y satisfy

    D^2 Y M + D Y C + Y A^T = the loads, which the Schur form of D solves one stage at a time.
    """

    elements: Elements
    inertia: Array
    damping: Array
    length: float

    def take(self, moments: Array, value: Array, rate: Array) -> tuple[Array, Array]:
        """y at the stages and y' at the step's end, from y and y' at its start."""
        elements, posed = self.elements, self.elements.posed
        start = radau().start * 2 / self.length
        rates = np.outer(start, value)
        accelerations = self._derivative @ rates + np.outer(start, rate)
        source = elements.load(posed.coefficient("f", elements.points, moments[:, np.newaxis]))
        loads = source - accelerations @ self.inertia - rates @ self.damping
        free = self._stages(loads[:, np.newaxis])[:, 0]
        on_flux, on_value, given = posed.end_conditions(moments).reshape(3, -1)
        responses = (self._per_flux @ elements.ends.T).transpose(0, 2, 1).reshape(len(given), -1)
        matrix = np.diag(on_flux) + on_value[:, np.newaxis] * responses
        fluxes = np.linalg.solve(matrix, given - on_value * (free @ elements.ends.T).ravel())
        stages = free + fluxes @ self._per_flux
        return stages, self._derivative[-1] @ stages + rates[-1]

    @cached_property
    def _triangle(self) -> Matrix:
        return np.asarray(radau().triangle * 2 / self.length)

    @cached_property
    def _derivative(self) -> Array:
        return np.asarray((radau().turn @ self._triangle @ radau().turn.conj().T).real)

    @cached_property
    def _factors(self) -> list[tuple[Matrix, Matrix]]:
        operator = self.elements.operator
        matrices = (
            s**2 * self.inertia + s * self.damping + operator for s in self._triangle.diagonal()
        )
        return [linalg.lu_factor(matrix, check_finite=False) for matrix in matrices]

    @cached_property
    def _per_flux(self) -> Array:
        """The stage values for a unit flux at one stage and end: `[stage, flux, unknown]`."""
        loads = np.kron(np.eye(STAGES)[:, :, np.newaxis], self.elements.ends[np.newaxis])
        return self._stages(np.asarray(loads, dtype=float))

    def _stages(self, loads: Array) -> Array:
        """Y for `loads[stage, case, unknown]`."""
        turn, first, second = radau().turn, self._triangle, self._triangle @ self._triangle
        found = np.tensordot(turn.conj().T, loads, 1)
        for stage in reversed(range(STAGES)):
            later = found[stage + 1 :]
            known = found[stage] - np.tensordot(second[stage, stage + 1 :], later, 1) @ self.inertia
            known -= np.tensordot(first[stage, stage + 1 :], later, 1) @ self.damping
            found[stage] = linalg.lu_solve(self._factors[stage], known.T, check_finite=False).T
        return np.asarray(np.tensordot(turn, found, 1).real)
