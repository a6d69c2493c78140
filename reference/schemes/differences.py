"""The differences in x that schemes for second-order equations share.

They come from the balance of a cell (Samarskii, The Theory of Difference Schemes, chapter 3).
"""

from collections.abc import Callable
from typing import TypeAlias

import sympy as sp

from reference.problems.problem import Medium, Problem, Side, outward
from reference.problems.symbols import U, h, t, tau, x

#: k between two neighbouring nodes, from k(x) and their coordinates.
Mean: TypeAlias = Callable[[sp.Expr, sp.Expr, sp.Expr], sp.Expr]


def at(coefficient: sp.Expr, point: sp.Expr) -> sp.Expr:
    """A coefficient's value at a point."""
    return coefficient.xreplace({x: sp.S(point)})


def on_layer(data: sp.Expr, layer: sp.Expr) -> sp.Expr:
    """Data at the time t + layer * tau."""
    return data.xreplace({t: t + layer * tau})


MEANS: dict[str, Mean] = {
    "midpoint": lambda k, a, b: at(k, (a + b) / 2),
    "arithmetic": lambda k, a, b: (at(k, a) + at(k, b)) / 2,
    "harmonic": lambda k, a, b: 2 / (1 / at(k, a) + 1 / at(k, b)),
}


def slope(side: Side, n: int) -> sp.Expr:
    """The two-point outward derivative at an end, on layer n. It is first order.

    >>> slope("right", 1)
    (-U(-1, 1) + U(0, 1))/h
    """
    return (U(0, n) - U(-outward(side), n)) / h


def three_point_slope(side: Side, n: int) -> sp.Expr:
    """The outward derivative (3 u_N - 4 u_{N-1} + u_{N-2})/(2h) on layer n. It is second order."""
    inward = -outward(side)
    return (3 * U(0, n) - 4 * U(inward, n) + U(2 * inward, n)) / (2 * h)


def end_condition(problem: Problem, side: Side, derivative: sp.Expr, n: int) -> sp.Expr:
    """gamma * derivative + delta u - g at an end, on layer n."""
    end = problem.end(side)
    return on_layer(end.gamma * derivative + end.delta * U(0, n) - end.g, n)


class Differences:
    """The conduction term of a problem, inside the domain and in the half cell at an end."""

    problem: Problem
    #: A key of `MEANS`.
    mean: str = "midpoint"

    def conductance(self, medium: Medium, a: sp.Expr, b: sp.Expr) -> sp.Expr:
        """w k between the nodes at a and b."""
        return self.problem.w_at((a + b) / 2) * MEANS[self.mean](medium.k, a, b)

    def mean_weight(self, a: sp.Expr, b: sp.Expr) -> sp.Expr:
        """The mean of w over [a, b], by Simpson's rule, which is exact in a cylinder and a ball.

        The value at the node would lose accuracy near a pole.
        """
        w = self.problem.w_at
        mean = (w(a) + 4 * w((a + b) / 2) + w(b)) / 6
        return sp.expand(mean) if self.problem.w.is_polynomial(x) else mean

    def conduction(self, medium: Medium, node: sp.Expr, n: int) -> sp.Expr:
        """(1/w)(w k u_x)_x on layer n: the flux out less the flux in, over the cell's volume."""
        ahead = self.conductance(medium, node, node + h)
        behind = self.conductance(medium, node - h, node)
        volume = self.mean_weight(node - h / 2, node + h / 2) * h**2
        if ahead == behind:
            return ahead / volume * (U(1, n) - 2 * U(0, n) + U(-1, n))
        return (ahead * (U(1, n) - U(0, n)) - behind * (U(0, n) - U(-1, n))) / volume

    def half_cell(self, side: Side) -> tuple[sp.Expr, sp.Expr]:
        """A and B in the balance at an end: du/dn = A * slope + B * what the half cell absorbs.

        With constant k on a slab they are 1 and h/(2k).
        """
        problem, normal = self.problem, outward(side)
        medium, edge = problem.medium(side), problem.position(side)
        inner = self.conductance(medium, edge - normal * h, edge)
        outer = problem.w_at(edge) * at(medium.k, edge)
        if outer.is_zero:  # a pole: nothing flows through it
            outer = inner
        volume = self.mean_weight(edge - normal * h / 2, edge) * h / 2
        return inner / outer, volume / outer
