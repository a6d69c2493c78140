"""The weighted scheme for c u_t = L u + f, with its closures and interface rows.

    c (u^{j+1} - u^j)/tau = sigma L u^{j+1} + (1 - sigma) L u^j + f

It is O(tau + h^2), and O(tau^2 + h^2) for sigma = 1/2. From that weight on it is always stable;
below it, for tau <= c h^2/(2 k (1 - 2 sigma)). A stationary problem drops the time terms. See
Samarskii, The Theory of Difference Schemes, chapter 5.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

import sympy as sp

from reference.problems.problem import SIDES, Medium, Problem, Side, outward
from reference.problems.symbols import U, h, t, tau, theta, x
from reference.schemes.differences import (
    Differences,
    at,
    end_condition,
    on_layer,
    slope,
    three_point_slope,
)
from reference.schemes.scheme import Row, Scheme

HALF = sp.S.Half
WEIGHTS: dict[str, sp.Expr] = {"explicit": sp.S.Zero, "implicit": sp.S.One, "crank-nicolson": HALF}

#: When data are taken during a step: weighted between the layers as the scheme is, or at one time.
Moment: TypeAlias = Literal["weighted", "middle", "new", "old"]
MOMENTS: tuple[Moment, ...] = ("weighted", "middle", "new", "old")


@dataclass(frozen=True)
class Weighted(Differences):
    """Builds the rows of the scheme whose space operator has `weight` on the new layer."""

    problem: Problem
    weight: sp.Expr = sp.S.One
    source: Moment = "weighted"
    end_data: Moment = "weighted"
    mean: str = "midpoint"

    @lru_cache(maxsize=1024)  # noqa: B019 - builders are small, and equal ones share their schemes
    def scheme(
        self, left: str = "balance", right: str | None = None, interface: str = "balance"
    ) -> Scheme:
        """The whole scheme. Closures are keys of `CLOSURES`; `right` defaults to `left`."""
        rows = [self.interior("left")]
        if self.problem.interface is not None:
            rows += [self.interior("right"), *INTERFACES[interface](self)]
        if not self.problem.periodic:
            closures = zip(SIDES, (left, right or left), strict=True)
            rows += [self.end(side, closure) for side, closure in closures]
        return Scheme(self.problem, tuple(rows))

    def interior(self, side: Side = "left") -> Row:
        """c u_t = (flux out - flux in)/volume + b u_x - q u + f, in the medium on that side."""
        medium = self.problem.medium(side)
        conduction = self.blend(lambda n: self.conduction(medium, x, n))
        advection = self.blend(lambda n: medium.b * (U(1, n) - U(-1, n)) / (2 * h))
        row = self.storage(medium) - conduction - advection
        return Row("interior" if side == "left" else "beyond", row, "weighted")

    def end(self, side: Side, closure: str) -> Row:
        """The given value, or else the row of a key of `CLOSURES`."""
        end = self.problem.end(side)
        if end.kind == "dirichlet":
            row = self.on_layer(end.delta * U(0, self.new) - end.g, self.new)
            return Row(side, row, "dirichlet")
        return Row(side, CLOSURES[closure](self, side), closure)

    @property
    def new(self) -> int:
        """The layer being solved for."""
        return 1 if self.problem.transient else 0

    def blend(self, term: Callable[[int], sp.Expr]) -> sp.Expr:
        """A term, given for each layer, with the scheme's weights."""
        if not self.problem.transient:
            return term(0)
        return self.weight * term(1) + (1 - self.weight) * term(0)

    on_layer = staticmethod(on_layer)

    def during(self, data: sp.Expr, moment: Moment) -> sp.Expr:
        """Data as they are taken for one step."""
        if not data.has(t):
            return data
        if moment == "weighted":
            return self.blend(lambda n: self.on_layer(data, n))
        return self.on_layer(data, {"middle": HALF, "new": 1, "old": 0}[moment])

    def storage(self, medium: Medium) -> sp.Expr:
        """c u_t + q u - f at the row's node: what the fluxes must balance."""
        change = medium.c * (U(0, 1) - U(0, 0)) / tau if self.problem.transient else 0
        return (
            change + medium.q * self.blend(lambda n: U(0, n)) - self.during(medium.f, self.source)
        )


def two_point(rows: Weighted, side: Side) -> sp.Expr:
    """The end's condition on the new layer, with the first-order slope."""
    return end_condition(rows.problem, side, slope(side, rows.new), rows.new)


def three_point(rows: Weighted, side: Side) -> sp.Expr:
    """The end's condition on the new layer, with the second-order slope."""
    return end_condition(rows.problem, side, three_point_slope(side, rows.new), rows.new)


def half_cell(rows: Weighted, side: Side) -> tuple[sp.Expr, sp.Expr]:
    """The balance of the half cell at an end, as du/dn = factor * slope + correction."""
    there = rows.problem.medium(side).at(rows.problem.position(side))
    factor, volume = rows.half_cell(side)
    advection = outward(side) * there.b * rows.blend(lambda n: slope(side, n))
    return factor, sp.Mul(volume, rows.storage(there) - advection)


def _weighted_condition(
    rows: Weighted, side: Side, derivative: Callable[[int], sp.Expr], correction: sp.Expr
) -> sp.Expr:
    end = rows.problem.end(side)
    unknown = rows.blend(
        lambda n: rows.on_layer(end.gamma * derivative(n) + end.delta * U(0, n), n)
    )
    gamma = rows.during(end.gamma, "weighted")
    return unknown + gamma * correction - rows.during(end.g, rows.end_data)


def balance(rows: Weighted, side: Side) -> sp.Expr:
    """The half cell's balance, weighted as the scheme is: with constant k, the ghost-node row."""
    factor, correction = half_cell(rows, side)
    return _weighted_condition(rows, side, lambda n: factor * slope(side, n), correction)


def balance_on_new_layer(rows: Weighted, side: Side) -> sp.Expr:
    """The balance with its slope and data on the new layer. Its error is O(h^2 + h tau)."""
    factor, correction = half_cell(rows, side)
    gamma = rows.on_layer(rows.problem.end(side).gamma, rows.new)
    derivative = factor * slope(side, rows.new)
    return end_condition(rows.problem, side, derivative, rows.new) + gamma * correction


def ghost_node(rows: Weighted, side: Side) -> sp.Expr:
    """The interior row at the end, its outer node eliminated by the central difference."""
    problem, normal = rows.problem, outward(side)
    medium, edge = problem.medium(side), problem.position(side)
    if problem.has_pole(side):
        return balance(rows, side)
    volume = rows.mean_weight(edge - h / 2, edge + h / 2)
    drift = normal * at(medium.b, edge) * h / 2
    inner = rows.conductance(medium, edge - normal * h, edge) / volume - drift
    outer = rows.conductance(medium, edge, edge + normal * h) / volume + drift
    factor, correction = (inner + outer) / (2 * outer), h / (2 * outer)
    storage = rows.storage(medium.at(edge))
    return _weighted_condition(rows, side, lambda n: factor * slope(side, n), correction * storage)


CLOSURES: dict[str, Callable[[Weighted, Side], sp.Expr]] = {
    "two-point": two_point,
    "three-point": three_point,
    "balance": balance,
    "ghost-node": ghost_node,
    "balance-new-layer": balance_on_new_layer,
}


def tied_nodes(rows: Weighted) -> tuple[Row, Row]:
    """The first-order interface: equal values at A and A + 1, and equal one-sided fluxes."""
    first, second = rows.problem.media
    node, n = rows.problem.interface - theta * h, rows.new
    flux_in = at(first.k, node) * (U(-1, n) - U(-2, n)) / h
    flux_out = at(second.k, node + h) * (U(1, n) - U(0, n)) / h
    return Row("before", U(1, n) - U(0, n), "tied"), Row("after", flux_out - flux_in, "tied")


def interface_balance(rows: Weighted) -> tuple[Row, Row]:
    """The second-order interface: the cut cell conducts as two resistances in series.

    Each node's balance is weighted by its hat function, bent at the interface so that it carries
    a constant flux.
    """
    problem = rows.problem
    point, media = sp.S(problem.interface), problem.media
    shares = (theta, 1 - theta)
    nodes = (point - theta * h, point + (1 - theta) * h)
    resistances = [
        share / rows.conductance(medium, node, point)
        for share, medium, node in zip(shares, media, nodes, strict=True)
    ]
    total = resistances[0] + resistances[1]

    def row(own: int, across: int) -> sp.Expr:
        other = 1 - own
        hat = resistances[other] / total
        plain = rows.conductance(media[own], nodes[own] - across * h, nodes[own])
        cut_flux = rows.blend(lambda n: (U(across, n) - U(0, n)) / (h * total))
        plain_flux = rows.blend(lambda n: plain * (U(0, n) - U(-across, n)) / h)

        def absorbed(index: int) -> sp.Expr:
            there = media[index].at(point)
            gradient = across * cut_flux / (problem.w_at(point) * there.k)
            return rows.storage(there) - there.b * gradient

        weighed = (1 + shares[own] * (1 + hat)) * absorbed(own)
        weighed += shares[other] * hat * absorbed(other)
        return problem.w_at(point) * h / 2 * weighed - cut_flux + plain_flux

    return Row("before", row(0, 1), "balance"), Row("after", row(1, -1), "balance")


INTERFACES: dict[str, Callable[[Weighted], tuple[Row, Row]]] = {
    "tied": tied_nodes,
    "balance": interface_balance,
}
