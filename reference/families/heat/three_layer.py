"""Three-layer schemes for c u_t = L u + f. Each is a weighted row with another difference in t."""

from collections.abc import Callable

import sympy as sp

from reference.families.heat.weighted import Weighted
from reference.problems.problem import Side
from reference.problems.symbols import U, tau


def _curvature(rows: Weighted, side: Side) -> sp.Expr:
    """c times the forward difference in t less the central one."""
    return rows.problem.medium(side).c * (U(0, 1) - 2 * U(0, 0) + U(0, -1)) / (2 * tau)


def bdf2(implicit: Weighted, side: Side) -> sp.Expr:
    """c (3 u^{j+1} - 4 u^j + u^{j-1})/(2 tau) = L u^{j+1} + f: O(tau^2 + h^2), always stable."""
    return implicit.interior(side).expression + _curvature(implicit, side)


def richardson(explicit: Weighted, side: Side) -> sp.Expr:
    """c (u^{j+1} - u^{j-1})/(2 tau) = L u^j + f: O(tau^2 + h^2), and never stable."""
    return explicit.interior(side).expression - _curvature(explicit, side)


def dufort_frankel(explicit: Weighted, side: Side) -> sp.Expr:
    """Richardson's scheme with (u_i^{j+1} + u_i^{j-1})/2 in place of u_i^j.

    It is explicit and always stable, but its error O(tau^2 + h^2 + tau^2/h^2) needs tau << h.
    """
    return richardson(explicit, side).xreplace({U(0, 0): (U(0, 1) + U(0, -1)) / 2})


#: Each scheme's row, with the weight of the two-layer rows that it is made from.
THREE_LAYER: dict[str, tuple[sp.Expr, Callable[[Weighted, Side], sp.Expr]]] = {
    "bdf2": (sp.S.One, bdf2),
    "richardson": (sp.S.Zero, richardson),
    "dufort-frankel": (sp.S.Zero, dufort_frankel),
}
