"""Galerkin's equations M u' + A u = F on a rectangle, by spectral elements.

The unknowns are the values at Gauss-Lobatto points, which are also the quadrature's, so M is
diagonal and A is sparse. A point where u is given has the row u = g, and no mass.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp
from numpy.polynomial import legendre
from numpy.typing import NDArray

from reference.message import message
from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES, Problem, Side, normal_axis, outward
from reference.truth import NoSolution
from reference.truth.mesh import evaluate, polynomials, spread

#: Data are taken this share of an element inside it, on the right side of a jump at its edge.
INSIDE = 1e-13


@dataclass(frozen=True, eq=False)
class Axis:
    """The elements along one axis. Neighbours share an unknown, and each has its own points."""

    edges: Array
    degree: int

    @cached_property
    def _nodes(self) -> Array:
        inner = legendre.legroots(legendre.legder([0] * self.degree + [1])).real
        return np.asarray(np.r_[-1, inner, 1])

    @cached_property
    def _to_series(self) -> Array:
        return np.asarray(np.linalg.inv(polynomials(self._nodes, self.degree)))

    @cached_property
    def points(self) -> Array:
        """The quadrature points, element after element."""
        return spread(self.edges, self._nodes * (1 - INSIDE)).ravel()

    @cached_property
    def weights(self) -> Array:
        """The weight of each point."""
        return np.outer(np.diff(self.edges), self._to_series[0]).ravel()

    @cached_property
    def values(self) -> Array:
        """The matrix from the unknowns to u at the points."""
        elements = np.arange(len(self.edges) - 1)[:, np.newaxis]
        unknowns = (self.degree * elements + np.arange(self.degree + 1)).ravel()
        return np.asarray(np.eye(unknowns[-1] + 1)[unknowns])

    @cached_property
    def slopes(self) -> Array:
        """The matrix from the unknowns to the derivative at the points."""
        of_series = legendre.legder(np.eye(self.degree + 1))
        local = polynomials(self._nodes, self.degree - 1) @ of_series @ self._to_series
        return np.asarray(np.kron(np.diag(2 / np.diff(self.edges)), local) @ self.values)

    def interpolation(self, points: Array) -> Array:
        """The matrix from the unknowns to u at any points."""
        by_element = self.values.reshape(len(self.edges) - 1, self.degree + 1, -1)
        return evaluate(self.edges, self._to_series @ by_element, points)


@dataclass(frozen=True, eq=False)
class PlaneElements:
    """A concrete problem on the product of two axes. Arrays over both are `[y, x]`."""

    problem: Problem
    x: Axis
    y: Axis

    def data(self, name: str, formula: sp.Expr, t: float = 0.0) -> Array:
        """A formula at the quadrature points. Raises NoSolution where it is not finite."""
        values = sample(formula, x=self.x.points, y=self.y.points[:, np.newaxis], t=t)
        if not np.isfinite(values).all():
            point = float(self.x.points[np.argwhere(~np.isfinite(values))[0, 1]])
            raise NoSolution(message("truth.undefined", name=name, variable="x", point=point))
        return values

    def gathered(self, values: Array) -> Array:
        """For each unknown, the sum of the values at its points."""
        return np.asarray(self.y.values.T @ values @ self.x.values).ravel()

    @cached_property
    def weights(self) -> Array:
        """The weight of each quadrature point."""
        return np.outer(self.y.weights, self.x.weights)

    @cached_property
    def given(self) -> NDArray[np.bool_]:
        """Which unknowns lie on a side where u is given."""
        return self._given_count > 0

    @cached_property
    def mass(self) -> Array:
        """The diagonal of M."""
        return self.gathered(self.weights * self.data("c", self.problem.media[0].c)) * ~self.given

    @cached_property
    def initial(self) -> Array:
        """The initial values of the unknowns."""
        profile = self.data("u(x, y, 0)", self.problem.initial)
        return self.gathered(self.weights * profile) / self.gathered(self.weights)

    @cached_property
    def operator(self) -> Any:
        """A, as a sparse matrix."""
        from scipy import sparse

        def product(in_y: Array, in_x: Array) -> Any:
            return sparse.kron(sparse.csr_matrix(in_y), sparse.csr_matrix(in_x), format="csr")

        def weighed(name: str) -> Any:
            coefficient = self.data(name, getattr(self.problem.media[0], name))
            return sparse.diags((self.weights * coefficient).ravel())

        u = product(self.y.values, self.x.values)
        u_x, u_y = product(self.y.values, self.x.slopes), product(self.y.slopes, self.x.values)
        conduction = u_x.T @ weighed("k") @ u_x + u_y.T @ weighed("ky") @ u_y
        lower = u.T @ (weighed("q") @ u - weighed("b") @ u_x - weighed("by") @ u_y)
        exchange = sparse.diags(self._through_sides("delta", 0.0))
        free, given = (sparse.diags(rows.astype(float)) for rows in (~self.given, self.given))
        return (free @ (conduction + lower + exchange) + given).tocsc()

    def load(self, t: float) -> Array:
        """F at that time. A corner between two given values takes their mean."""
        source = self.gathered(self.weights * self.data("f", self.problem.media[0].f, t))
        values = np.zeros_like(source)
        for side in self._sides(given=True):
            end = self.problem.end(side)
            values += self.gathered(self._on(side) * self.data("g", end.g / end.delta, t))
        given = values / np.maximum(self._given_count, 1)
        return np.where(self.given, given, source + self._through_sides("g", t))

    @cached_property
    def _given_count(self) -> Array:
        on_sides = (self._on(side) for side in self._sides(given=True))
        return self.gathered(sum(on_sides, np.zeros_like(self.weights)))

    def _sides(self, *, given: bool) -> list[Side]:
        problem = self.problem
        return [side for side in problem.sides if (problem.end(side).kind == "dirichlet") == given]

    def _on(self, side: Side) -> Array:
        """1 at the points of a side, and 0 elsewhere."""
        marks, index = np.zeros_like(self.weights), 0 if outward(side) < 0 else -1
        (marks.T if side in SIDES else marks)[index] = 1
        return marks

    def _through_sides(self, part: str, t: float) -> Array:
        """The integral of k * (delta or g)/gamma times each test function, along the sides."""
        total = np.zeros_like(self.weights)
        for side in self._sides(given=False):
            end, k = self.problem.end(side), self.problem.media[0].along(normal_axis(side))[0]
            lengths = self.y.weights[:, np.newaxis] if side in SIDES else self.x.weights
            total += (
                self._on(side) * lengths * self.data(part, k * getattr(end, part) / end.gamma, t)
            )
        return self.gathered(total)
