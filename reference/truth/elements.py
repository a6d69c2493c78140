"""The Galerkin equations M y' + A y = F + E^T flux on spectral elements.

The unknowns y are u at one inner edge and the Legendre coefficients of u_x in each element. In
this basis constants are exact and the stiffness is nearly the identity on any mesh.
E takes y to the values at the ends, whose conditions are met through the fluxes there.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import block_diag, lapack

from reference.message import message
from reference.problems.numeric import Array
from reference.truth.mesh import gauss, polynomials, spread
from reference.truth.posed import NoSolution, Posed

#: Gauss points beyond the degree, so that variable coefficients are integrated well.
EXTRA_POINTS = 10
#: Below this reciprocal condition number the scaled equations are singular to round-off.
SINGULAR = 1e-13


@dataclass(frozen=True, eq=False)
class Elements:
    """Polynomials of one degree between the edges, continuous across them."""

    posed: Posed
    edges: Array
    degree: int

    @cached_property
    def _rule(self) -> tuple[Array, Array]:
        return gauss(self.degree + EXTRA_POINTS)

    @cached_property
    def points(self) -> Array:
        """The Gauss points of all elements."""
        return spread(self.edges, self._rule[0]).ravel()

    @cached_property
    def weights(self) -> Array:
        """Of the integral of w times a function."""
        plain = np.outer(np.diff(self.edges) / 2, self._rule[1]).ravel()
        return plain * self.posed.w(self.points)

    @cached_property
    def _conductances(self) -> Array:
        return (self.weights * self.posed.positive("k", self.points)).reshape(self._count, -1)

    @property
    def _count(self) -> int:
        return len(self.edges) - 1

    @cached_property
    def _slopes(self) -> Array:
        """Each element's own basis functions' derivatives, `[element, point, function]`."""
        local = polynomials(self._rule[0], self.degree - 1)
        energy = self._conductances @ local**2
        if not energy.all():
            where = float(self.edges[energy[:, 0].argmin()])
            raise NoSolution(message("truth.not_positive", name="k", x=where))
        return np.asarray(local / np.sqrt(energy)[:, np.newaxis, :])

    @cached_property
    def series(self) -> Array:
        """The basis as Legendre series, `[element, degree, unknown]`."""
        integral = legendre.legint(np.eye(self.degree), lbnd=-1)
        series = np.zeros((self._count, self.degree + 1, 1 + self._count * self.degree))
        sizes = (self._conductances @ polynomials(self._rule[0], self.degree - 1) ** 2) ** -0.5
        sizes *= np.diff(self.edges)[:, np.newaxis] / 2
        # That edge halves the volume, so that no element's ramp is nearly the constant function.
        volumes = self.weights.reshape(self._count, -1).sum(axis=1).cumsum()
        for element, size in enumerate(sizes):
            first = 1 + element * self.degree
            series[element, :, first : first + self.degree] = integral * size
            series[element + 1 :, 0, first] = 2 * size[0]
            if volumes[element] <= volumes[-1] / 2:
                series[:, 0, first] -= 2 * size[0]
        series[:, 0, 0] = np.linalg.norm(2 * sizes[:, 0])
        return series

    @cached_property
    def values(self) -> Array:
        """The basis at the Gauss points, `[point, unknown]`."""
        values = polynomials(self._rule[0], self.degree) @ self.series
        return values.reshape(len(self.points), -1)

    @cached_property
    def ends(self) -> Array:
        """E."""
        left = (-1.0) ** np.arange(self.degree + 1) @ self.series[0]
        right = self.series[-1].sum(axis=0)
        return np.array([right - left] if self.posed.problem.periodic else [left, right])

    def load(self, density: Array) -> Array:
        """The integrals of w * density * each basis function; points run along the last axis."""
        return (density * self.weights) @ self.values

    def projection(self, values: Array) -> Array:
        """The unknowns whose function is nearest to these values at the Gauss points."""
        roots = np.sqrt(self.weights)
        return np.asarray(
            np.linalg.lstsq(self.values * roots[:, np.newaxis], values * roots, rcond=None)[0],
            dtype=float,
        )

    def mass(self, density: Array) -> Array:
        """The integrals of w * density * each product of two basis functions."""
        return self.values.T @ (self.values * (density * self.weights)[:, np.newaxis])

    @cached_property
    def operator(self) -> Array:
        """A."""
        weighted = self._slopes * self._conductances[:, :, np.newaxis]
        operator: Array = block_diag(0.0, *(weighted.transpose(0, 2, 1) @ self._slopes))
        q, b = (self.posed.coefficient(name, self.points) for name in "qb")
        if q.any():
            operator += self.mass(q)
        if b.any():
            operator[:, 1:] -= self.load(block_diag(*self._slopes).T * b).T
        return operator


def stationary(elements: Elements) -> Array:
    """The solution's series, `[element, degree]`."""
    ends, size = elements.ends, len(elements.operator)
    unit = np.abs(ends).max()
    on_flux, on_value, given = elements.posed.end_conditions(np.zeros(1))[:, 0]
    matrix = np.block(
        [
            [elements.operator, -ends.T / unit],
            [on_value[:, np.newaxis] * ends, np.diag(on_flux / unit)],
        ]
    )
    source = elements.load(elements.posed.coefficient("f", elements.points))
    # A row that is all round-off must stay so: only the large ones are scaled down.
    floor = np.r_[np.ones(size), np.full(len(ends), np.finfo(float).tiny)]
    rows = np.maximum(np.abs(matrix).max(axis=1), floor)
    matrix /= rows[:, np.newaxis]
    factors, pivots, _ = lapack.dgetrf(matrix)
    if not lapack.dgecon(factors, np.abs(matrix).sum(axis=0).max())[0] > SINGULAR:
        raise NoSolution(message("truth.not_unique"))
    unknowns: Array = lapack.dgetrs(factors, pivots, np.r_[source, given] / rows)[0]
    return elements.series @ unknowns[:size]
