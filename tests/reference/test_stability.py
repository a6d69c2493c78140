"""Stability of typed equations, against the textbooks' conditions."""

import math

import numpy as np
import pytest
import sympy as sp

from grader.authoring.analysis.typed_scheme import TypedScheme, read_scheme, unit_data
from reference.problems.symbols import h, tau, x
from reference.theory import fourier
from reference.theory.stability import interior_stability
from reference.theory.step_limits import step_limits
from tests.reference.test_truncation import NEW, OLD, STATIONARY, WEIGHTED

a, b, sigma = sp.symbols("a b sigma")
CHANGE, LEAP = "(u[i,j+1]-u[i,j])/tau", "(u[i,j+1]-u[i,j-1])/(2tau)"
CENTRAL = "b*(u[i+1,j]-u[i-1,j])/(2h)"


def stability(interior, **values):
    (row,) = interior_stability(read_scheme(TypedScheme(interior, values=values)))
    return row


def limits(interior, nx=20, **given):
    scheme = read_scheme(TypedScheme(interior, **given))
    return step_limits(scheme, unit_data(scheme), nx)


def bounds(condition):
    return {(each.lhs, each.rel_op, sp.expand(each.rhs)) for each in condition.relations}


def test_the_weighted_scheme():
    row, r = stability(WEIGHTED), a**2 * tau / h**2
    expected = (1 - 4 * (1 - sigma) * r * fourier.s) / (1 + 4 * sigma * r * fourier.s)
    assert sp.cancel(row.amplification.formula - expected) == 0
    assert bounds(row.fourier) == {(sigma, ">=", sp.S.Half - h**2 / (4 * a**2 * tau))}
    (limit,) = row.fourier.step_limits
    assert sp.cancel(limit.rhs - h**2 / (2 * a**2 * (1 - 2 * sigma))) == 0
    assert (sigma, ">=", 1 - h**2 / (2 * a**2 * tau)) in bounds(row.maximum_principle)


@pytest.mark.parametrize(
    ("interior", "values", "modes", "maximum"),
    [
        (WEIGHTED, {"sigma": "0"}, h**2 / (2 * a**2), h**2 / (2 * a**2)),
        (WEIGHTED, {"sigma": "1/4"}, h**2 / a**2, 2 * h**2 / (3 * a**2)),
        (WEIGHTED, {"sigma": "1/2"}, "always", h**2 / a**2),
        (WEIGHTED, {"sigma": "1"}, "always", "always"),
        (f"{LEAP} = a^2*{OLD}", {}, "never", "never"),
        (f"{LEAP} = (u[i+1,j]-u[i,j+1]-u[i,j-1]+u[i-1,j])/h^2", {}, "always", h**2 / 2),
        (f"(3u[i,j+1]-4u[i,j]+u[i,j-1])/(2tau) = a^2*{NEW}", {}, "always", "never"),
        (f"{CHANGE} = (3*{OLD} - {OLD.replace('j', 'j-1')})/2", {}, h**2 / 4, "never"),
        (f"{CHANGE} + b*(u[i,j]-u[i-1,j])/h = 0", {}, h / b, h / b),
        (f"{CHANGE} + b*(u[i+1,j]-u[i,j])/h = 0", {}, "never", "never"),
        (f"{CHANGE} + {CENTRAL} = 0", {}, "never", "never"),
        (f"{LEAP} + {CENTRAL} = 0", {}, h / b, "never"),
    ],
)
def test_known_conditions(interior, values, modes, maximum):
    row = stability(interior, **values)
    for found, expected in ((row.fourier, modes), (row.maximum_principle, maximum)):
        if isinstance(expected, str):
            assert found.when == expected
        else:
            assert bounds(found) == {(tau, "<=", expected)}


def test_the_fourth_order_weight_is_always_stable():
    assert stability(WEIGHTED, sigma="1/2 - h^2/(12 a^2 tau)").fourier.when == "always"


def test_lower_order_terms_have_a_condition_of_their_own():
    row = stability(f"{CHANGE} + {CENTRAL} = a^2*{OLD}")
    diffusive = (tau, "<=", h**2 / (2 * a**2))
    assert bounds(row.fourier) == {diffusive}
    assert bounds(row.complete.condition) == {diffusive, (tau, "<=", 2 * a**2 / b**2)}


def test_variable_coefficients_are_frozen_at_the_worst_point():
    flux = "(k(x+h/2)*(u[i+1,j]-u[i,j]) - k(x-h/2)*(u[i,j]-u[i-1,j]))/h^2"
    expected = h**2 / (2 * sp.Function("k")(x))
    assert bounds(stability(f"{CHANGE} = {flux}").fourier) == {(tau, "<=", expected)}
    found = limits(f"{CHANGE} = {flux}", left="u[0,j] = 0", values={"k": "1 + 3x"})
    assert found.fourier == pytest.approx(0.05**2 / 8, rel=1e-4)


def test_the_step_matrix_with_fixed_ends_has_the_known_spectrum():
    found = limits(f"{CHANGE} = {OLD}", left="u[0,j] = 0")
    highest = 4 * math.sin(19 * math.pi / 40) ** 2 / 0.05**2
    assert found.spectral_radius(0.002) == pytest.approx(0.002 * highest - 1)
    assert found.matrix == pytest.approx(2 / highest, rel=1e-4)


def test_a_robin_end_tightens_the_explicit_limit():
    found = limits(f"{CHANGE} = {OLD}", right="(u[N+1,j]-u[N-1,j])/(2h) + 20u[N,j] = 0")
    # On a half-line the end's own mode has the eigenvalue 2 + 2 sqrt(1 + (20 h)^2), over h^2.
    assert found.matrix == pytest.approx(0.05**2 / (1 + math.sqrt(2)), rel=1e-4)
    assert found.monotone == pytest.approx(0.05**2 / 4, rel=1e-4)
    assert found.decisive == found.fourier == pytest.approx(0.05**2 / 2, rel=1e-4)


def test_grid_diffusion():
    found, phases = limits(f"{CHANGE} = 3*{OLD}"), np.array([0.01, 1, math.pi])
    squares, rates = found.grid_diffusion(0.001, phases)
    factors = 1 - 4 * 3 * 0.001 / 0.05**2 * np.sin(phases / 2) ** 2
    assert rates == pytest.approx(-np.log(np.abs(factors)) / (3 * 0.001))
    assert rates[0] == pytest.approx(squares[0], rel=1e-3)
    assert rates[-1] < 0


def test_diagonal_dominance():
    ends = {"left": "u[1] = u[0]", "right": "(3u[N]-4u[N-1]+u[N-2])/(2h) + u[N] = 0"}
    margins = limits(STATIONARY, **ends).dominance(0)
    assert margins["interior"] == pytest.approx(0.05**2 / (2 + 0.05**2))
    assert margins["left"] == 0
    assert margins["right"] == pytest.approx(1 - (2 - 0.05**2) / 2.1)
    assert limits(STATIONARY, values={"q": "-1"}).dominance(0)["interior"] < 0
