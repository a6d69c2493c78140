"""Schemes for u_t + a u_x = f - q u, where the speed a keeps its sign and may vary in x and t.

The formulas in the docstrings are for a constant a > 0 with f = q = 0, and C = a tau/h is the
Courant number. See LeVeque, Finite Difference Methods for Ordinary and Partial Differential
Equations, chapter 10.
"""

from collections.abc import Callable

import sympy as sp

from reference.problems.problem import Problem, outward
from reference.problems.symbols import U, h, t, tau, x

HALF = sp.S.Half


def _rate(
    problem: Problem, slope: sp.Expr, value: sp.Expr, node: sp.Expr = 0, layer: sp.Expr = 0
) -> sp.Expr:
    """u_t by the equation, from u_x and u, with the coefficients at that node and layer."""
    medium = problem.media[0].map(lambda each: each.xreplace({x: x + node * h, t: t + layer * tau}))
    return (medium.b * slope - medium.q * value + medium.f) / medium.c


def _upwind_slope(problem: Problem, value: Callable[[int], sp.Expr], node: int = 0) -> sp.Expr:
    """The difference between a node and its upstream neighbour."""
    back = outward(problem.upstream)
    return back * (value(node + back) - value(node)) / h


def _old(node: int) -> sp.Expr:
    return U(node, 0)


def _new(node: int) -> sp.Expr:
    return U(node, 1)


_FORWARD = (U(0, 1) - U(0, 0)) / tau
_CENTRAL = (U(1, 0) - U(-1, 0)) / (2 * h)


def upwind(problem: Problem) -> sp.Expr:
    """(u_i^{j+1} - u_i^j)/tau + a (u_i^j - u_{i-1}^j)/h = 0: first order, stable for C <= 1."""
    return _FORWARD - _rate(problem, _upwind_slope(problem, _old), U(0, 0))


def implicit_upwind(problem: Problem) -> sp.Expr:
    """The upwind scheme with its difference in x on the new layer: first order, always stable."""
    return _FORWARD - _rate(problem, _upwind_slope(problem, _new), U(0, 1), layer=1)


def lax_friedrichs(problem: Problem) -> sp.Expr:
    """Central in x, from the mean of the two neighbours: O(tau + h^2/tau), stable for C <= 1."""
    mean = (U(1, 0) + U(-1, 0)) / 2
    return (U(0, 1) - mean) / tau - _rate(problem, _CENTRAL, mean)


def lax_wendroff(problem: Problem) -> sp.Expr:
    """Central in x, plus (a^2 tau/2) u_xx: second order, stable for C <= 1.

    It is written in two steps, through the values half a node and half a layer away. That keeps
    the second order with a source and a varying speed.
    """

    def halfway(side: int) -> sp.Expr:
        mean, slope = (U(side, 0) + U(0, 0)) / 2, side * (U(side, 0) - U(0, 0)) / h
        return mean + tau / 2 * _rate(problem, slope, mean, side * HALF)

    ahead, behind = halfway(1), halfway(-1)
    return _FORWARD - _rate(problem, (ahead - behind) / h, (ahead + behind) / 2, layer=HALF)


def lax_wendroff_on_characteristic(problem: Problem) -> sp.Expr:
    """Lax-Wendroff in one step, with f taken half a step back along the characteristic.

    It is second order for a constant speed and q = 0.
    """
    medium = problem.media[0]
    speed, bend = -medium.b / medium.c, (U(1, 0) - 2 * U(0, 0) + U(-1, 0)) / h**2
    rate = _rate(problem, _CENTRAL, U(0, 0), -speed * tau / (2 * h), HALF)
    return _FORWARD - rate - speed**2 * tau / 2 * bend


def beam_warming(problem: Problem) -> sp.Expr:
    """Lax-Wendroff with one-sided differences on i, i - 1, i - 2: stable for C <= 2."""
    back = outward(problem.upstream)

    def change(node: int) -> sp.Expr:
        return tau / 2 * _rate(problem, _upwind_slope(problem, _old, node), U(node, 0), node)

    slope = -back * (3 * U(0, 0) - 4 * U(back, 0) + U(2 * back, 0)) / (2 * h)
    slope += _upwind_slope(problem, change)
    return _FORWARD - _rate(problem, slope, U(0, 0) + change(0), layer=HALF)


def leapfrog(problem: Problem) -> sp.Expr:
    """Central in x and in t: second order, stable for C < 1, and it damps no mode."""
    return (U(0, 1) - U(0, -1)) / (2 * tau) - _rate(problem, _CENTRAL, U(0, 0))


def box(problem: Problem) -> sp.Expr:
    """The equation at the centre of the cell upstream of the node: second order, always stable."""
    back = outward(problem.upstream)
    old, new = ((U(0, n) + U(back, n)) / 2 for n in (0, 1))
    slope = (_upwind_slope(problem, _old) + _upwind_slope(problem, _new)) / 2
    return (new - old) / tau - _rate(problem, slope, (old + new) / 2, back * HALF, HALF)


def extrapolation(problem: Problem) -> sp.Expr:
    """u_N = 2 u_{N-1} - u_{N-2} on the new layer."""
    back = outward(problem.upstream)
    return U(0, 1) - 2 * U(back, 1) + U(2 * back, 1)


SCHEMES: dict[str, Callable[[Problem], sp.Expr]] = {
    "upwind": upwind,
    "implicit-upwind": implicit_upwind,
    "lax-friedrichs": lax_friedrichs,
    "lax-wendroff": lax_wendroff,
    "beam-warming": beam_warming,
    "leapfrog": leapfrog,
    "box": box,
}

#: For a scheme's name: another form in which programs write it, which no assignment names.
OTHER_FORMS = {"lax-wendroff": lax_wendroff_on_characteristic}

#: Rows for the outflow end, where the problem has no condition. One of first order keeps a scheme
#: second order, since its error is made at one node only.
CLOSURES: dict[str, Callable[[Problem], sp.Expr]] = {
    "upwind": upwind,
    "implicit-upwind": implicit_upwind,
    "extrapolation": extrapolation,
    "box": box,
}
