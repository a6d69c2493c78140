"""Three-layer schemes for c u_t = L u + f. Each is a weighted row with another difference in t."""

from collections.abc import Callable

import sympy as sp

from reference.problems.problem import Problem, Side
from reference.problems.symbols import U, tau
from reference.schemes.weighted import Weighted


def _curvature(problem: Problem, side: Side) -> sp.Expr:
    """c times the forward difference in t less the central one."""
    return problem.medium(side).c * (U(0, 1) - 2 * U(0, 0) + U(0, -1)) / (2 * tau)


def bdf2(problem: Problem, side: Side) -> sp.Expr:
    """c (3 u^{j+1} - 4 u^j + u^{j-1})/(2 tau) = L u^{j+1} + f: O(tau^2 + h^2), always stable."""
    return Weighted(problem, sp.S.One).interior(side).expression + _curvature(problem, side)


def dufort_frankel(problem: Problem, side: Side) -> sp.Expr:
    """c (u^{j+1} - u^{j-1})/(2 tau) = L u^j + f, with (u_i^{j+1} + u_i^{j-1})/2 for u_i^j.

    It is explicit and always stable, but its error O(tau^2 + h^2 + tau^2/h^2) needs tau << h.
    """
    old = Weighted(problem, sp.S.Zero).interior(side).expression
    return (old - _curvature(problem, side)).xreplace({U(0, 0): (U(0, 1) + U(0, -1)) / 2})


THREE_LAYER: dict[str, Callable[[Problem, Side], sp.Expr]] = {
    "dufort-frankel": dufort_frankel,
    "bdf2": bdf2,
}
