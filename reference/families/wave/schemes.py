"""Three-layer schemes for m u_tt + c u_t = L u + f, with L u = (1/w)(w k u_x)_x + b u_x - q u.

See Samarskii, The Theory of Difference Schemes, chapter 5.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import sympy as sp

from reference.problems.problem import Medium, Problem, Side, outward
from reference.problems.symbols import U, h, tau, x
from reference.schemes.differences import (
    Differences,
    at,
    end_condition,
    on_layer,
    slope,
    three_point_slope,
)
from reference.schemes.scheme import Row

#: The weights of L u + f on the layers j + 1, j and j - 1.
Weights = tuple[sp.Expr, sp.Expr, sp.Expr]

#: The explicit scheme, whose stencil is a cross.
CROSS: Weights = (sp.S.Zero, sp.S.One, sp.S.Zero)
#: The usual implicit scheme: always stable, and first order in tau.
NEW_LAYER: Weights = (sp.S.One, sp.S.Zero, sp.S.Zero)


def symmetric(sigma: sp.Expr) -> Weights:
    """The weighted scheme, O(tau^2 + h^2). With sigma = 0 it is the cross scheme.

    It is always stable from sigma = 1/4 on, and below that if (1 - 4 sigma)(k/m) tau^2 <= h^2.
    """
    return sigma, 1 - 2 * sigma, sigma


@dataclass(frozen=True)
class ThreeLayer(Differences):
    """Builds the rows of the scheme with these weights. Damping takes the central difference."""

    problem: Problem
    weights: Weights = CROSS

    def interior(self) -> sp.Expr:
        """m (u^{j+1} - 2 u^j + u^{j-1})/tau^2 + c (u^{j+1} - u^{j-1})/(2 tau) = L u + f."""
        return _time_terms(self.problem.media[0]) - self.blend(self.right_side)

    def end(self, side: Side, closure: str) -> Row:
        """The given value, or else the row of a key of `CLOSURES`."""
        if self.problem.end(side).kind == "dirichlet":
            return Row(side, end_condition(self.problem, side, sp.S.Zero, 1), "dirichlet")
        return Row(side, CLOSURES[closure](self, side), closure)

    def blend(self, term: Callable[[int], sp.Expr]) -> sp.Expr:
        """A term, given for each layer, with the scheme's weights."""
        return sp.Add(*(w * term(n) for w, n in zip(self.weights, (1, 0, -1), strict=True)))

    def right_side(self, n: int) -> sp.Expr:
        """L u + f on layer n."""
        medium = self.problem.media[0]
        advection = medium.b * (U(1, n) - U(-1, n)) / (2 * h)
        lower = advection - medium.q * U(0, n) + on_layer(medium.f, n)
        return self.conduction(medium, x, n) + lower


def _time_terms(medium: Medium) -> sp.Expr:
    inertia = medium.m * (U(0, 1) - 2 * U(0, 0) + U(0, -1)) / tau**2
    return inertia + medium.c * (U(0, 1) - U(0, -1)) / (2 * tau)


def two_point(rows: ThreeLayer, side: Side) -> sp.Expr:
    """The end's condition on the new layer, with the first-order slope."""
    return end_condition(rows.problem, side, slope(side, 1), 1)


def three_point(rows: ThreeLayer, side: Side) -> sp.Expr:
    """The end's condition on the new layer, with the second-order slope."""
    return end_condition(rows.problem, side, three_point_slope(side, 1), 1)


def balance(rows: ThreeLayer, side: Side, *, given_slope: bool = False) -> sp.Expr:
    """The two-point slope plus (h/2) u_xx from the equation, weighted as the scheme is."""
    problem = rows.problem
    there = problem.medium(side).at(problem.position(side))
    end, (factor, volume) = problem.end(side), rows.half_cell(side)

    def condition(n: int) -> sp.Expr:
        normal = (
            on_layer((end.g - end.delta * U(0, n)) / end.gamma, n)
            if given_slope
            else slope(side, n)
        )
        lower = outward(side) * there.b * normal - there.q * U(0, n) + on_layer(there.f, n)
        gamma = on_layer(end.gamma, n)
        correction = gamma * volume * (_time_terms(there) - lower)
        return end_condition(problem, side, factor * slope(side, n), n) + correction

    return rows.blend(condition)


def ghost_node(rows: ThreeLayer, side: Side) -> sp.Expr:
    """The balance with u_x in b u_x taken from the end's condition, as a ghost node gives it."""
    return balance(rows, side, given_slope=True)


def balance_on_new_layer(rows: ThreeLayer, side: Side) -> sp.Expr:
    """The balance on the new layer whatever the weights. Its error is O(h^2 + h tau)."""
    return balance(replace(rows, weights=NEW_LAYER), side)


CLOSURES: dict[str, Callable[[ThreeLayer, Side], sp.Expr]] = {
    "two-point": two_point,
    "three-point": three_point,
    "balance": balance,
    "ghost-node": ghost_node,
    "balance-new-layer": balance_on_new_layer,
}


def first_order_start(problem: Problem, side: Side | None) -> sp.Expr:
    """(u^1 - u^0)/tau = u_t(x, 0), at an end or (for None) at any interior node."""
    row = (U(0, 1) - U(0, 0)) / tau - problem.initial_rate
    return row if side is None else at(row, problem.position(side))


def second_order_start(problem: Problem, side: Side | None) -> sp.Expr:
    """(u^1 - u^0)/tau = u_t + (tau/2) u_tt at t = 0, with u_tt from the equation.

    That is the cross scheme on layer 0, once u^{-1} = u^1 - 2 tau u_t is put in.
    """
    cross, medium, rate = ThreeLayer(problem), problem.media[0], problem.initial_rate
    if side is not None:
        earlier = U(0, 1) - 2 * tau * at(rate, problem.position(side))
        return balance(cross, side).xreplace({U(0, -1): earlier})
    acceleration = (cross.right_side(0) - medium.c * rate) / medium.m
    return first_order_start(problem, None) - tau / 2 * acceleration


STARTS: dict[str, Callable[[Problem, Side | None], sp.Expr]] = {
    "first-order": first_order_start,
    "second-order": second_order_start,
}
