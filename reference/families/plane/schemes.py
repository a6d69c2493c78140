"""Schemes for c u_t = (Lx + Ly) u + f, where Lx u = (k u_x)_x + b u_x - q u/2 and Ly is its like.

See Samarskii, The Theory of Difference Schemes, chapters 4 and 9.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import sympy as sp

from reference.problems.problem import Problem, Side, normal_axis, outward
from reference.problems.symbols import STEP, U, tau, x, y
from reference.schemes.differences import on_layer
from reference.schemes.scheme import Row, Scheme
from reference.schemes.splitting import without_half_layer

HALF = sp.S.Half
WEIGHTS: dict[str, sp.Expr] = {"explicit": sp.S.Zero, "implicit": sp.S.One, "crank-nicolson": HALF}

#: The outward derivative times the step, as the weights of the values from the side inwards.
CLOSURES: dict[str, tuple[sp.Expr, ...]] = {
    "two-point": (1, -1),
    "three-point": (3 * HALF, -2, HALF),
}


def _value(axis: sp.Symbol, node: int, layer: int) -> sp.Expr:
    return U(node, 0, layer) if axis == x else U(0, node, layer)


@dataclass(frozen=True)
class Plane:
    """Builds the rows of the schemes on a rectangle."""

    problem: Problem
    #: A key of `CLOSURES` for each of the problem's sides.
    closures: tuple[str, ...] = ("three-point",) * 4
    #: Whether k is taken between the nodes, or as the mean of its values at them.
    midpoint: bool = True

    def operator(self, axis: sp.Symbol, layer: int) -> sp.Expr:
        """Lx u or Ly u, by central differences."""
        medium, step = self.problem.media[0], STEP[axis]
        k, b = medium.along(axis)
        behind, here, ahead = (_value(axis, node, layer) for node in (-1, 0, 1))
        if k.has(axis):
            flux_out, flux_in = (self._between(k, axis, sign) for sign in (1, -1))
            conduction = (flux_out * (ahead - here) - flux_in * (here - behind)) / step**2
        else:
            conduction = k / step**2 * (ahead - 2 * here + behind)
        return conduction + b * (ahead - behind) / (2 * step) - medium.q * here / 2

    def _between(self, k: sp.Expr, axis: sp.Symbol, sign: int) -> sp.Expr:
        if self.midpoint:
            return k.xreplace({axis: axis + sign * STEP[axis] / 2})
        return (k + k.xreplace({axis: axis + sign * STEP[axis]})) / 2

    def side(self, side: Side, closure: str, moment: sp.Expr = sp.S.One) -> Row:
        """The side's condition on the new layer, with its data at t + moment * tau."""
        end, axis, new = self.problem.end(side), normal_axis(side), int(self.problem.transient)
        weights = enumerate(CLOSURES[closure])
        slope = sp.Add(*(w * _value(axis, -outward(side) * n, new) for n, w in weights))
        row = end.gamma * slope / STEP[axis] + end.delta * U(0, 0, new) - end.g
        return Row(side, on_layer(row, moment), "dirichlet" if end.kind == "dirichlet" else closure)

    def sides(self, moment: sp.Expr = sp.S.One) -> list[Row]:
        """The rows of all four sides."""
        pairs = zip(self.problem.sides, self.closures, strict=True)
        return [self.side(side, closure, moment) for side, closure in pairs]

    @lru_cache(maxsize=512)  # noqa: B019 - builders are small, and equal ones share their schemes
    def weighted(self, weight: sp.Expr | None, source: sp.Expr | None = None) -> Scheme:
        """The five-point scheme, with `weight` on the new layer if the problem has time.

        c (u^{n+1} - u^n)/tau = (Lx + Ly)(weight u^{n+1} + (1 - weight) u^n) + f. The explicit one
        is stable for 2 tau (k/hx^2 + ky/hy^2) <= c. Unless it is given, f is weighted too.
        """
        medium = self.problem.media[0]
        old, new = (self.operator(x, layer) + self.operator(y, layer) for layer in (0, 1))
        if weight is None:
            return Scheme(
                self.problem, (Row("interior", -old - medium.f, "five-point"), *self.sides())
            )
        if source is None:
            source = weight * on_layer(medium.f, 1) + (1 - weight) * medium.f
        change = medium.c * (U(0, 0, 1) - U(0, 0, 0)) / tau
        row = change - weight * new - (1 - weight) * old - source
        return Scheme(self.problem, (Row("interior", row, "weighted"), *self.sides()))

    @lru_cache(maxsize=512)  # noqa: B019 - builders are small, and equal ones share their schemes
    def split(
        self, name: str, first: sp.Symbol = x, sources: tuple[sp.Expr, sp.Expr] | None = None
    ) -> Scheme:
        """A key of `SPLITTINGS`, implicit along `first` and then along the other axis.

        `sources` stand for f in the two stages. The half layer's sides take the data at t + tau/2.
        """
        stage, moments = SPLITTINGS[name]
        f, second = self.problem.media[0].f, y if first == x else x
        early, late = sources or (on_layer(f, moment) for moment in moments)
        one, two = stage(self, first, second, early), stage(self, second, first, late)
        stages = (
            (Row("interior", one, name), *self.sides(HALF)),
            (Row("interior", two, name), *self.sides()),
        )
        whole = Row("interior", without_half_layer(one, two), name)
        return Scheme(self.problem, (whole, *self.sides()), stages=stages)


def peaceman_rachford(rows: Plane, along: sp.Symbol, across: sp.Symbol, f: sp.Expr) -> sp.Expr:
    """Half a step, implicit along one axis and explicit along the other.

    c (v - u)/(tau/2) = Lx v + Ly u + f. Two such stages are O(tau^2 + h^2) and always stable.
    """
    rate = rows.operator(along, 1) + rows.operator(across, 0) + f
    return (U(0, 0, 1) - U(0, 0, 0)) / (tau / 2) - rate / rows.problem.media[0].c


def fractional_step(rows: Plane, along: sp.Symbol, _: sp.Symbol, f: sp.Expr) -> sp.Expr:
    """A whole implicit step along one axis, with half the source.

    c (v - u)/tau = Lx v + f/2. Two such stages are O(tau + h^2) and always stable.
    """
    rate = rows.operator(along, 1) + f / 2
    return (U(0, 0, 1) - U(0, 0, 0)) / tau - rate / rows.problem.media[0].c


Stage = Callable[[Plane, sp.Symbol, sp.Symbol, sp.Expr], sp.Expr]

#: Each split scheme's stage, and when its two stages take the source, as shares of the step.
SPLITTINGS: dict[str, tuple[Stage, tuple[sp.Expr, sp.Expr]]] = {
    "peaceman-rachford": (peaceman_rachford, (HALF, HALF)),
    "fractional-steps": (fractional_step, (sp.S.Zero, sp.S.One)),
}
