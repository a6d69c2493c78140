"""Schemes and true solutions on a rectangle, against solutions known in closed form."""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

from reference.families import family_of
from reference.problems.numeric import sample
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import h, hy, t, tau, x, y
from reference.schemes.grid import Grid
from reference.schemes.scheme import Orders
from reference.schemes.solver import System
from reference.theory.axis_orders import axis_powers
from reference.theory.iteration import rates_of
from reference.theory.safe_steps import safe_steps
from reference.theory.stability import interior_stability
from reference.theory.truncation import scheme_truncation
from reference.truth import NoSolution

ZERO, ONE, TWO = sp.S.Zero, sp.S.One, sp.S(2)
COLD = End(ZERO, ONE, ZERO)
PLAIN = Medium(ky=ONE)
VARYING = Medium(k=1 + x * y, ky=2 + x, b=y, by=ONE, q=x)
STEADY = sp.sin(x + 2 * y)
COOLING = STEADY * sp.exp(-3 * t)


def solved_by(u, medium):
    """The problem on [0, 1] by [0, 2] with that solution, and every kind of side."""
    fluxes = (medium.k * u.diff(x)).diff(x) + (medium.ky * u.diff(y)).diff(y)
    lower = medium.b * u.diff(x) + medium.by * u.diff(y) - medium.q * u
    return Problem(
        (ZERO, ONE),
        (replace(medium, f=medium.c * u.diff(t) - fluxes - lower),),
        left=End(ZERO, ONE, u.subs(x, 0)),
        right=End(ONE, TWO, (u.diff(x) + 2 * u).subs(x, 1)),
        bottom=End(ONE, ZERO, -u.diff(y).subs(y, 0)),
        top=End(ZERO, ONE, u.subs(y, 2)),
        y_domain=(ZERO, TWO),
        end_time=ONE if u.has(t) else None,
        initial=u.subs(t, 0) if u.has(t) else None,
    )


def square(medium=PLAIN, **changes):
    sides = dict.fromkeys(("left", "right", "bottom", "top"), COLD)
    return Problem((ZERO, ONE), (medium,), y_domain=(ZERO, ONE), **(sides | changes))


def scheme_of(problem, name, closure="three-point"):
    family = family_of(problem)
    return family.scheme(problem, replace(family.methods[name], closure=closure))


@pytest.mark.parametrize("u", [STEADY, COOLING])
def test_the_true_solution_is_within_its_estimate(u):
    problem = solved_by(u, replace(VARYING, c=1 + y) if u.has(t) else VARYING)
    truth, grid = family_of(problem).true_solution(problem), Grid(problem, {}, 9, 3 * u.has(t))
    exact = sample(u, None, **grid.coordinates, t=grid.t[:, np.newaxis])
    assert np.abs(truth.at(grid.points, grid.t) - exact).max() < truth.error < 1e-9


def test_a_square_with_one_hot_side_has_a_quarter_in_its_middle():
    problem = square(top=End(ZERO, ONE, ONE))
    truth = family_of(problem).true_solution(problem)
    assert abs(truth.at([[0.5], [0.5]])[0] - 0.25) < truth.error < 1e-3


def test_insulated_sides_leave_the_solution_open():
    problem = square(**dict.fromkeys(("left", "right", "bottom", "top"), End(ONE, ZERO, ZERO)))
    with pytest.raises(NoSolution) as refusal:
        family_of(problem).true_solution(problem)
    assert refusal.value.reason.key == "truth.not_unique"


@pytest.mark.parametrize(
    ("name", "closure", "orders"),
    [
        ("five-point", "three-point", Orders(2)),
        ("five-point", "two-point", Orders(1)),
        ("implicit", "three-point", Orders(2, 1)),
        ("crank-nicolson", "three-point", Orders(2, 2)),
        ("peaceman-rachford", "three-point", Orders(2, 2)),
        ("fractional-steps", "three-point", Orders(2, 1)),
    ],
)
def test_the_derived_orders_are_those_of_the_runs(name, closure, orders):
    u = STEADY if name == "five-point" else COOLING
    problem = solved_by(u, VARYING)
    scheme, errors = scheme_of(problem, name, closure), []
    for nx in (16, 32):
        grid = Grid(problem, {}, nx, (nx if orders.time == 2 else nx**2 // 4) * u.has(t))
        exact = sample(u, None, **grid.coordinates, t=1)
        errors.append(np.abs(System(scheme, grid).solve()[-1] - exact).max())
    assert np.log2(errors[0] / errors[1]) == pytest.approx(orders.space, abs=0.3)
    general = Medium(*(sp.Function(c)(x, y) for c in "kc"), ky=sp.Function("m")(x, y))
    form = replace(problem, media=(replace(general, f=sp.Function("f")(*problem.axes)),))
    assert scheme_truncation(scheme_of(form, name, closure)).orders == orders


def test_a_first_order_side_lowers_the_order_in_its_own_step_alone():
    problem = square(top=End(ONE, ZERO, ZERO), end_time=ONE, initial=ZERO)
    errors = scheme_truncation(scheme_of(problem, "peaceman-rachford", "two-point"))
    assert axis_powers(errors.terms) == [(0, 0, 2), (0, 1, 0), (2, 0, 0)]
    assert errors.of("top").leading == -hy * sp.Symbol("u_yy") / 2


@pytest.mark.parametrize("name", ["peaceman-rachford", "fractional-steps"])
def test_the_stages_solve_the_row_that_they_amount_to(name):
    problem = solved_by(COOLING, VARYING)
    system = System(scheme_of(problem, name), Grid(problem, {}, 8, 3, ny=7))
    left = system.grid.unfolded(system.residual(system.solve()))
    assert np.abs(left[:, 2:-2, 2:-2]).max() < 1e-9
    assert interior_stability(system.scheme)[0].fourier.when == "always"


def test_the_explicit_limit():
    a, b = sp.symbols("a b")
    scheme = scheme_of(square(Medium(k=a, ky=b), end_time=ONE, initial=ZERO), "explicit")
    (limit,) = interior_stability(scheme)[0].fourier.relations
    assert limit.lhs == tau
    assert sp.simplify(limit.rhs * 2 * (a / h**2 + b / hy**2)) == 1
    assert safe_steps(scheme, {"a": ONE, "b": TWO}, 10, 5) == np.ceil(2 * (100 + 50) / 0.9)


def test_jacobis_rate_on_a_square():
    system = System(scheme_of(square(), "jacobi"), Grid(square(), {}, 10, ny=10))
    assert rates_of(system).jacobi == pytest.approx(np.cos(np.pi / 10))
