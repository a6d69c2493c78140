"""Radau IIA collocation of the Galerkin equations, in a basis that makes them triangular.

With S = A + shift M, they read B z' + (1 - shift B) z = S^-1 (F + E^T flux), where B = S^-1 M.
B is bounded, so its slow modes, which carry the solution, are found to full precision.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray
from scipy import linalg

from reference.message import message
from reference.problems.numeric import Array
from reference.truth.elements import Elements
from reference.truth.mesh import polynomials, spread
from reference.truth.posed import NoSolution

#: Enough stages to follow exp(-lambda t) to 1e-11, for every lambda, over a step that doubles t.
STAGES = 15

#: Real without advection, complex with it.
Matrix: TypeAlias = NDArray[Any]


@dataclass(frozen=True, eq=False)
class Radau:
    """The method on [-1, 1]. Its derivative is `turn @ triangle @ turn^H`, plus `start` * z(-1)."""

    nodes: Array
    start: Array
    triangle: Matrix
    turn: Matrix
    to_series: Array


@cache
def radau() -> Radau:
    """The collocation method of `STAGES` stages."""
    nodes = np.sort(legendre.legroots([0] * (STAGES - 1) + [-1, 1]).real)
    every = np.r_[-1, nodes]
    slopes = polynomials(nodes, STAGES - 1) @ legendre.legder(np.eye(STAGES + 1))
    derivative = slopes @ np.linalg.inv(polynomials(every, STAGES))
    triangle, turn = linalg.schur(derivative[:, 1:], output="complex")
    to_series = linalg.inv(polynomials(nodes, STAGES - 1))
    return Radau(nodes, derivative[:, 0], triangle, turn, to_series)


@dataclass(frozen=True, eq=False)
class _Modes:
    """y = `right` z, and `left` takes a load to z. `inertia` is B: a diagonal, or a triangle."""

    inertia: Matrix
    left: Matrix
    right: Matrix
    shift: float

    def inert(self, z: Matrix) -> Matrix:
        """B z, for z along the last axis."""
        return z * self.inertia if self.inertia.ndim == 1 else z @ self.inertia.T

    def stages(self, loads: Matrix, step: float) -> Matrix:
        """Solve a step for `loads[stage, case, mode]`; both are in the method's turned basis."""
        triangle = radau().triangle * 2 / step
        found = np.empty_like(loads)
        for stage in reversed(range(STAGES)):
            later = np.tensordot(triangle[stage, stage + 1 :], found[stage + 1 :], 1)
            known = loads[stage] - self.inert(later)
            matrix = (triangle[stage, stage] - self.shift) * self.inertia
            if matrix.ndim == 1:
                found[stage] = known * (1 / (1 + matrix))
            else:
                matrix[np.diag_indices_from(matrix)] += 1
                found[stage] = linalg.solve_triangular(matrix, known.T, check_finite=False).T
        return found


def _modes(elements: Elements) -> _Modes:
    posed, points = elements.posed, elements.points
    c, q = posed.positive("c", points), posed.coefficient("q", points)
    shift = 1 / posed.end_time + max(0.0, float((-q[c > 0] / c[c > 0]).max()))
    mass = elements.mass(c)
    shifted = elements.operator + shift * mass
    if not posed.coefficient("b", points).any():
        inertia, vectors = linalg.eigh(mass, shifted, check_finite=False)
        return _Modes(np.maximum(inertia, 0), vectors.T, vectors, shift)
    inverse = np.linalg.inv(shifted)
    triangle, vectors = linalg.rsf2csf(*linalg.schur(inverse @ mass))
    return _Modes(triangle, vectors.conj().T @ inverse, vectors, shift)


def transient(elements: Elements, times: Array) -> Array:
    """The solution's series, `[step, degree in t, element, degree in x]`."""
    try:
        with np.errstate(all="ignore"):
            series = _march(elements, times)
    except np.linalg.LinAlgError:
        raise NoSolution(message("truth.not_unique")) from None
    if not np.isfinite(series).all():
        raise NoSolution(message("truth.overflow"))
    return series


def _march(elements: Elements, times: Array) -> Array:
    posed, points, method, modes = elements.posed, elements.points, radau(), _modes(elements)
    moments = spread(times, method.nodes)
    source = posed.coefficient("f", points, moments.reshape(-1, 1))
    sources = (elements.load(source) @ modes.left.T).reshape(*moments.shape, -1)
    conditions = posed.end_conditions(moments.ravel()).reshape(3, len(moments), -1)
    held = modes.left @ elements.load(posed.positive("c", points) * posed.initial(points))

    # Case 0 is the step without fluxes; each other case is a unit flux at one stage and end.
    back, ends = method.turn.conj().T, elements.ends @ modes.right
    loads = np.empty((STAGES, 1 + STAGES * len(ends), len(held)), dtype=complex)
    loads[:, 1:] = np.kron(back[:, :, np.newaxis], (elements.ends @ modes.left.T)[np.newaxis])
    steps = []
    for index, step in enumerate(np.diff(times)):
        loads[:, 0] = back @ (sources[index] - np.outer(method.start * 2 / step, held))
        cases = modes.stages(loads, step)
        at_ends = np.tensordot(method.turn, cases @ ends.T, 1).real
        at_ends = at_ends.transpose(0, 2, 1).reshape(STAGES * len(ends), -1)
        on_flux, on_value, given = conditions[:, index]
        matrix = np.diag(on_flux) + on_value[:, np.newaxis] * at_ends[:, 1:]
        fluxes = np.linalg.solve(matrix, given - on_value * at_ends[:, 0])
        stages = method.turn @ (np.r_[1, fluxes] @ cases)
        held = modes.inert(stages[-1])
        steps.append(method.to_series @ stages)
    found = np.concatenate(steps)
    unknowns = ((found if np.iscomplexobj(modes.right) else found.real) @ modes.right.T).real
    series: Array = np.tensordot(unknowns, elements.series, (1, 2))
    return series.reshape(*moments.shape, *series.shape[1:])
