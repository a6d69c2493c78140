"""The weighted scheme and its closures, stated once. A stationary problem drops the time terms."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

import sympy as sp

from reference.problems.problem import SIDES, Medium, Problem, Side, outward
from reference.problems.symbols import U, h, t, tau, theta, x
from reference.schemes.scheme import Row, Scheme

HALF = sp.S.Half
WEIGHTS: dict[str, sp.Expr] = {"explicit": sp.S.Zero, "implicit": sp.S.One, "crank-nicolson": HALF}

#: When data are taken during a step: weighted between the layers as the scheme is, or at one time.
Moment: TypeAlias = Literal["weighted", "middle", "new", "old"]
MOMENTS: tuple[Moment, ...] = ("weighted", "middle", "new", "old")

#: k between two neighbouring nodes, from k(x) and their coordinates.
Mean: TypeAlias = Callable[[sp.Expr, sp.Expr, sp.Expr], sp.Expr]


def at(coefficient: sp.Expr, point: sp.Expr) -> sp.Expr:
    return coefficient.xreplace({x: sp.S(point)})


MEANS: dict[str, Mean] = {
    "midpoint": lambda k, a, b: at(k, (a + b) / 2),
    "arithmetic": lambda k, a, b: (at(k, a) + at(k, b)) / 2,
    "harmonic": lambda k, a, b: 2 / (1 / at(k, a) + 1 / at(k, b)),
}


@dataclass(frozen=True)
class Weighted:
    """Builds the rows of the scheme whose space operator has `weight` on the new layer."""

    problem: Problem
    weight: sp.Expr = sp.S.One
    source: Moment = "weighted"
    end_data: Moment = "weighted"
    mean: str = "midpoint"

    @lru_cache(maxsize=1024)  # noqa: B019 - families are small, and equal ones share their schemes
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
        end = self.problem.end(side)
        if end.kind == "dirichlet":
            row = self.on_layer(end.delta * U(0, self.new) - end.g, self.new)
            return Row(side, row, "dirichlet")
        return Row(side, CLOSURES[closure](self, side), closure)

    @property
    def new(self) -> int:
        """The layer being solved for."""
        return 1 if self.problem.transient else 0

    def blend(self, on_layer: Callable[[int], sp.Expr]) -> sp.Expr:
        if not self.problem.transient:
            return on_layer(0)
        return self.weight * on_layer(1) + (1 - self.weight) * on_layer(0)

    @staticmethod
    def on_layer(data: sp.Expr, layer: sp.Expr) -> sp.Expr:
        return data.xreplace({t: t + layer * tau})

    def during(self, data: sp.Expr, moment: Moment) -> sp.Expr:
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
        """(1/w)(w k u_x)_x on layer n."""
        ahead = self.conductance(medium, node, node + h)
        behind = self.conductance(medium, node - h, node)
        volume = self.mean_weight(node - h / 2, node + h / 2) * h**2
        if ahead == behind:
            return ahead / volume * (U(1, n) - 2 * U(0, n) + U(-1, n))
        return (ahead * (U(1, n) - U(0, n)) - behind * (U(0, n) - U(-1, n))) / volume


def slope(side: Side, n: int) -> sp.Expr:
    """The two-point outward derivative at an end, on layer n."""
    return (U(0, n) - U(-outward(side), n)) / h


def three_point_slope(side: Side, n: int) -> sp.Expr:
    inward = -outward(side)
    return (3 * U(0, n) - 4 * U(inward, n) + U(2 * inward, n)) / (2 * h)


def _on_new_layer(family: Weighted, side: Side, derivative: sp.Expr) -> sp.Expr:
    end, n = family.problem.end(side), family.new
    return family.on_layer(end.gamma * derivative + end.delta * U(0, n) - end.g, n)


def two_point(family: Weighted, side: Side) -> sp.Expr:
    return _on_new_layer(family, side, slope(side, family.new))


def three_point(family: Weighted, side: Side) -> sp.Expr:
    return _on_new_layer(family, side, three_point_slope(side, family.new))


def half_cell(family: Weighted, side: Side) -> tuple[sp.Expr, sp.Expr]:
    """The balance of the half cell at an end, as du/dn = factor * slope + correction."""
    problem, normal = family.problem, outward(side)
    medium, edge = problem.medium(side), problem.position(side)
    inner = family.conductance(medium, edge - normal * h, edge)
    outer = problem.w_at(edge) * at(medium.k, edge)
    if outer.is_zero:  # a centre of symmetry: nothing flows through it
        outer = inner
    there = medium.at(edge)
    absorbed = family.storage(there) - normal * there.b * family.blend(lambda n: slope(side, n))
    volume = family.mean_weight(edge - normal * h / 2, edge) * h / 2
    return inner / outer, sp.Mul(volume / outer, absorbed)


def _weighted_condition(
    family: Weighted, side: Side, derivative: Callable[[int], sp.Expr], correction: sp.Expr
) -> sp.Expr:
    end = family.problem.end(side)
    unknown = family.blend(
        lambda n: family.on_layer(end.gamma * derivative(n) + end.delta * U(0, n), n)
    )
    gamma = family.during(end.gamma, "weighted")
    return unknown + gamma * correction - family.during(end.g, family.end_data)


def balance(family: Weighted, side: Side) -> sp.Expr:
    """The half cell's balance, weighted as the scheme is: with constant k, the ghost-node row."""
    factor, correction = half_cell(family, side)
    return _weighted_condition(family, side, lambda n: factor * slope(side, n), correction)


def balance_on_new_layer(family: Weighted, side: Side) -> sp.Expr:
    factor, correction = half_cell(family, side)
    gamma = family.on_layer(family.problem.end(side).gamma, family.new)
    return _on_new_layer(family, side, factor * slope(side, family.new)) + gamma * correction


def ghost_node(family: Weighted, side: Side) -> sp.Expr:
    """The interior row at the end, its outer node eliminated by the central difference."""
    problem, normal = family.problem, outward(side)
    medium, edge = problem.medium(side), problem.position(side)
    if problem.has_pole(side):
        return balance(family, side)
    volume = family.mean_weight(edge - h / 2, edge + h / 2)
    drift = normal * at(medium.b, edge) * h / 2
    inner = family.conductance(medium, edge - normal * h, edge) / volume - drift
    outer = family.conductance(medium, edge, edge + normal * h) / volume + drift
    factor, correction = (inner + outer) / (2 * outer), h / (2 * outer)
    storage = family.storage(medium.at(edge))
    return _weighted_condition(
        family, side, lambda n: factor * slope(side, n), correction * storage
    )


CLOSURES: dict[str, Callable[[Weighted, Side], sp.Expr]] = {
    "two-point": two_point,
    "three-point": three_point,
    "balance": balance,
    "ghost-node": ghost_node,
    "balance-new-layer": balance_on_new_layer,
}


def tied_nodes(family: Weighted) -> tuple[Row, Row]:
    """The first-order interface: equal values at A and A + 1, and equal one-sided fluxes."""
    first, second = family.problem.media
    node, n = family.problem.interface - theta * h, family.new
    flux_in = at(first.k, node) * (U(-1, n) - U(-2, n)) / h
    flux_out = at(second.k, node + h) * (U(1, n) - U(0, n)) / h
    return Row("before", U(1, n) - U(0, n), "tied"), Row("after", flux_out - flux_in, "tied")


def interface_balance(family: Weighted) -> tuple[Row, Row]:
    """The second-order interface: the cut cell conducts as two resistances in series.

    Each node's balance is weighted by its hat function, bent at the interface so that it carries
    a constant flux.
    """
    problem = family.problem
    point, media = sp.S(problem.interface), problem.media
    shares = (theta, 1 - theta)
    nodes = (point - theta * h, point + (1 - theta) * h)
    resistances = [
        share / family.conductance(medium, node, point)
        for share, medium, node in zip(shares, media, nodes, strict=True)
    ]
    total = resistances[0] + resistances[1]

    def row(own: int, across: int) -> sp.Expr:
        other = 1 - own
        hat = resistances[other] / total
        plain = family.conductance(media[own], nodes[own] - across * h, nodes[own])
        cut_flux = family.blend(lambda n: (U(across, n) - U(0, n)) / (h * total))
        plain_flux = family.blend(lambda n: plain * (U(0, n) - U(-across, n)) / h)

        def absorbed(index: int) -> sp.Expr:
            there = media[index].at(point)
            gradient = across * cut_flux / (problem.w_at(point) * there.k)
            return family.storage(there) - there.b * gradient

        weighed = (1 + shares[own] * (1 + hat)) * absorbed(own)
        weighed += shares[other] * hat * absorbed(other)
        return problem.w_at(point) * h / 2 * weighed - cut_flux + plain_flux

    return Row("before", row(0, 1), "balance"), Row("after", row(1, -1), "balance")


INTERFACES: dict[str, Callable[[Weighted], tuple[Row, Row]]] = {
    "tied": tied_nodes,
    "balance": interface_balance,
}
