"""The solver generated from the symbolic rows, on manufactured solutions."""

import numpy as np
import pytest
import sympy as sp

from reference.families.heat.weighted import CLOSURES, HALF, Weighted
from reference.problems.numeric import sample
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import U, t, x
from reference.schemes.scheme import stencil
from reference.schemes.solver import solve

ZERO, ONE = sp.S.Zero, sp.S.One


def medium_for(u, k, geometry=0):
    """Variable coefficients, with the source that makes u a solution."""
    c, b, q = 2 + x, x, 1 + x
    spread = sp.Piecewise((k * u.diff(x) / x, x > 0), (k * u.diff(x, 2), True)) * geometry
    f = c * u.diff(t) - (k * u.diff(x)).diff(x) - spread - b * u.diff(x) + q * u
    return Medium(k, c, b, q, f)


def error(scheme, u, nx, nt):
    nodes = np.linspace(0, 1, nx + 1)
    return np.abs(solve(scheme, {}, nx, nt)[-1] - sample(u, x=nodes, t=1)).max()


@pytest.mark.parametrize("geometry", [0, 1, 2])
@pytest.mark.parametrize("closure", CLOSURES)
def test_each_closure_has_its_order_with_a_robin_end_that_depends_on_time(geometry, closure):
    u = sp.exp(-t) * sp.cos(x) + t
    right = End(2 + t, 1 + t, ((2 + t) * u.diff(x) + (1 + t) * u).subs(x, 1))
    media = (medium_for(u, 1 + x**2, geometry),)
    centre = End(ONE, ZERO, ZERO)
    problem = Problem((ZERO, ONE), media, centre, right, None, ONE, u.subs(t, 0), x**geometry)
    scheme = Weighted(problem, HALF).scheme(closure)
    order = np.log2(error(scheme, u, 40, 40) / error(scheme, u, 80, 80))
    assert order == pytest.approx(1 if closure == "two-point" else 2, abs=0.05)


@pytest.mark.parametrize(("interface", "order"), [("tied", 1), ("balance", 2)])
def test_a_transient_interface_has_its_order(interface, order):
    """u and k u_x are continuous at 1/3, which keeps its place in the cell as nx grows fourfold."""
    point = ONE / 3
    pieces = [sp.exp(-t) * (1 + sp.sin(x - point) / k) for k in (1, 4)]
    u = sp.Piecewise((pieces[0], x <= point), (pieces[1], True))
    media = tuple(medium_for(piece, sp.S(k)) for piece, k in zip(pieces, (1, 4), strict=True))
    ends = [End(ZERO, ONE, u.subs(x, edge)) for edge in (0, 1)]
    problem = Problem((ZERO, ONE), media, *ends, point, ONE, u.subs(t, 0))
    scheme = Weighted(problem, HALF).scheme(interface=interface)
    measured = np.log(error(scheme, u, 40, 40) / error(scheme, u, 160, 160)) / np.log(4)
    assert measured == pytest.approx(order, abs=0.1)


@pytest.mark.parametrize("nx", [7, 8])
@pytest.mark.parametrize("weight", [ZERO, ONE / 3, ONE])
def test_a_periodic_wave_decays_by_its_amplification_factor(nx, weight):
    wave = sp.cos(2 * sp.pi * x + 1)
    problem = Problem((ZERO, ONE), (Medium(),), end_time=ONE / 100, initial=wave)
    decay = 4 * 0.002 * (nx * np.sin(np.pi / nx)) ** 2
    factor = (1 - float(1 - weight) * decay) / (1 + float(weight) * decay)
    expected = np.outer(factor ** np.arange(6), np.cos(2 * np.pi * np.linspace(0, 1, nx + 1) + 1))
    assert solve(Weighted(problem, weight).scheme(), {}, nx, 5) == pytest.approx(expected)


def test_the_balance_on_the_new_layer_is_the_balance_for_the_implicit_scheme():
    u = sp.exp(t) * sp.cos(x)
    end = End(ONE, ONE, t)
    family = Weighted(Problem((ZERO, ONE), (medium_for(u, ONE),), end, end, None, ONE, x), ONE)
    first, second = (solve(family.scheme(c), {}, 8, 4) for c in ("balance", "balance-new-layer"))
    assert first == pytest.approx(second, abs=1e-12)


def test_a_row_must_be_linear():
    with pytest.raises(ValueError, match="not linear"):
        stencil(U(0, 0) * U(1, 0))
