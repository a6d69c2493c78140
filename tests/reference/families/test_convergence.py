"""Every family's schemes and true solutions, on problems whose solution is known."""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

from reference.families import family_of
from reference.problems.numeric import sample
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import U, h, t, tau, x
from reference.schemes.grid import Grid
from reference.schemes.scheme import Row, Scheme
from reference.schemes.solver import System, solve
from reference.theory.safe_steps import conditionally_stable, safe_steps
from reference.theory.truncation import attained_orders

ZERO, ONE = sp.S.Zero, sp.S.One
SMOOTH = sp.sin(2 * x + t) + x * sp.exp(-t)


def manufactured(medium, u=SMOOTH, w=ONE, length=ONE, upstream="left"):
    """A given value on the left and a Robin end on the right; for transport, the inflow alone."""
    space = (w * medium.k * u.diff(x)).diff(x) / w + medium.b * u.diff(x) - medium.q * u
    f = medium.m * u.diff(t, 2) + medium.c * u.diff(t) - space
    left = End(ZERO, ONE, u.subs(x, 0))
    right = End(ONE, 1 + t, (u.diff(x) + (1 + t) * u).subs(x, length))
    if medium.k == 0:
        inflow = End(ZERO, ONE, u.subs(x, length))
        left, right = (left, None) if upstream == "left" else (None, inflow)
    rate = u.diff(t).subs(t, 0) if medium.m else None
    media = (replace(medium, f=sp.simplify(f) if w != 1 else f),)
    return Problem((ZERO, length), media, left, right, None, ONE, u.subs(t, 0), w, rate, upstream)


HEAT = manufactured(Medium(k=1 + x, b=ONE, q=x))
WAVE = manufactured(Medium(k=1 + x**2, c=x, b=ONE, q=ONE, m=2 - x))
RIGHTWARD = manufactured(Medium(k=ZERO, b=-1 - x * t, q=x + t))
LEFTWARD = manufactured(Medium(k=ZERO, c=1 + x, b=2 + sp.sin(t), q=ONE), upstream="right")
PROBLEMS = {"heat": HEAT, "wave": WAVE, "rightward": RIGHTWARD, "leftward": LEFTWARD}


def measured_order(scheme, u=SMOOTH, coarse=20):
    """With tau ~ h^pace, inside the explicit scheme's limit."""
    problem, errors = scheme.problem, []
    family = family_of(problem)
    steps = safe_steps(family.scheme(problem, family.explicit), {}, coarse)
    for factor in (1, 2):
        grid = Grid(problem, {}, coarse * factor, steps * factor**problem.pace)
        true = sample(u, x=grid.x, t=grid.t[:, np.newaxis])
        errors.append(np.abs(System(scheme, grid).solve() - true).max())
    return np.log2(errors[0] / errors[1])


def scheme_of(problem, name, **changes):
    family = family_of(problem)
    return family.scheme(problem, replace(family.methods[name], **changes))


FIRST_ORDER = ("upwind", "implicit-upwind", "lax-friedrichs")
SECOND_ORDER = ("lax-wendroff", "beam-warming", "leapfrog", "box")


@pytest.mark.parametrize(
    ("problem", "name", "changes", "order"),
    [
        *((way, name, {}, 1) for way in ("rightward", "leftward") for name in FIRST_ORDER),
        *((way, name, {}, 2) for way in ("rightward", "leftward") for name in SECOND_ORDER),
        ("rightward", "lax-wendroff", {"closure": "extrapolation"}, 2),
        ("leftward", "lax-wendroff", {"closure": "box"}, 2),
        ("wave", "cross", {}, 2),
        ("wave", "cross", {"closure": "three-point"}, 2),
        ("wave", "cross", {"closure": "balance-new-layer"}, 2),
        ("wave", "cross", {"closure": "two-point"}, 1),
        ("wave", "cross", {"start": "first-order"}, 1),
        ("wave", "three-layer", {}, 2),
        ("wave", "implicit", {}, 1),
        ("heat", "dufort-frankel", {}, 2),
        ("heat", "bdf2", {}, 2),
    ],
)
def test_a_scheme_converges_at_the_order_that_its_rows_give(problem, name, changes, order):
    scheme = scheme_of(PROBLEMS[problem], name, **changes)
    pace, derived = scheme.problem.pace, attained_orders(scheme)
    assert min(derived.space, pace * derived.time) == order
    coarse = 10 if pace == 2 else 80
    assert measured_order(scheme, coarse=coarse) == pytest.approx(order, abs=0.25)


def test_a_shell_with_both_poles():
    u, no_flux = sp.exp(-t) * sp.cos(x) ** 2, End(ONE, ZERO, ZERO)
    shell = manufactured(Medium(), u, w=sp.sin(x), length=sp.pi)
    shell = replace(shell, left=no_flux, right=no_flux)
    scheme = scheme_of(shell, "explicit")
    assert attained_orders(scheme).space == 2
    assert measured_order(scheme, u) == pytest.approx(2, abs=0.1)
    points = np.linspace(0, np.pi, 9)
    found = family_of(shell).true_solution(shell).at(points)
    assert found[0] == pytest.approx(sample(u, x=points, t=1), abs=1e-9)


@pytest.mark.parametrize("name", ["wave", "rightward", "leftward"])
def test_true_solutions_with_every_coefficient_varying(name):
    problem, points, times = PROBLEMS[name], np.linspace(0, 1, 14), np.linspace(0, 1, 6)
    family = family_of(problem)
    truth = family.true_solution(problem)
    error = np.abs(truth.at(points, times) - sample(SMOOTH, x=points, t=times[:, None])).max()
    assert error <= 2 * truth.error < 1e-8
    assert family.norm(problem) == "maximum"


def test_a_plucked_string_against_dalembert():
    fixed, shape = End(ZERO, ONE, ZERO), sp.Min(x / 0.3, (1 - x) / 0.7)
    medium = Medium(c=ZERO, m=ONE)
    string = Problem((ZERO, ONE), (medium,), fixed, fixed, None, ONE, shape, initial_rate=ZERO)
    family, points = family_of(string), np.linspace(0, 1, 201)

    def extended(s):
        s = (s + 1) % 2 - 1
        return np.sign(s) * sample(shape, x=np.abs(s))

    truth = family.true_solution(string)
    error = np.abs(truth.at(points, 0.85) - (extended(points - 0.85) + extended(points + 0.85)) / 2)
    assert family.norm(string) == "mean"
    assert error.mean() <= truth.error < 2e-4


def test_a_periodic_jump_comes_round():
    step = sp.Piecewise((1, x < 0.5), (0, True))
    ring = Problem((ZERO, ONE), (Medium(k=ZERO, b=-2 * t),), end_time=2 * ONE, initial=step)
    found = family_of(ring).true_solution(ring).at([0.1, 0.4, 0.7, 0.9], 1.5)  # moved by 2.25
    assert found.tolist() == [[0, 1, 1, 0]]


def test_step_limits_come_from_the_rows():
    wave = manufactured(Medium(k=4 * ONE, c=ZERO, m=ONE))
    cross = scheme_of(wave, "cross", closure="three-point")
    assert conditionally_stable(cross)
    assert safe_steps(cross, {}, 45) == 100  # tau = 0.9 h/2
    assert not conditionally_stable(scheme_of(wave, "three-layer"))
    assert conditionally_stable(scheme_of(wave, "three-layer", weight=sp.Rational(1, 5)))
    assert not conditionally_stable(scheme_of(HEAT, "dufort-frankel"))
    speeding_up = manufactured(Medium(k=ZERO, b=-1 - 2 * t))
    assert safe_steps(scheme_of(speeding_up, "upwind"), {}, 30) == 100  # the speed reaches 3
    advected = manufactured(Medium(k=ONE / 100, b=3 * ONE))
    explicit = scheme_of(advected, "explicit", closure="two-point")
    assert safe_steps(explicit, {}, 10) == pytest.approx(450 / 0.9, rel=0.05)  # tau <= 2k/b^2


def test_a_three_layer_scheme_satisfies_its_own_equations():
    scheme, grid = scheme_of(WAVE, "cross"), Grid(WAVE, {}, 8, 20)
    values = System(scheme, grid).solve()
    assert np.abs(System(scheme, grid).residual(values)).max() < 1e-11
    unstarted = System(replace(scheme, start=()), grid)
    assert unstarted.solve(second=values[1]) == pytest.approx(values)
    with pytest.raises(ValueError, match="start rows"):
        unstarted.solve()


def test_a_third_index_is_never_dropped():
    row = Row("interior", (U(0, 0, 1) - U(0, 0, 0)) / tau - U(0, 1, 0) / h)
    assert sorted(row.offsets) == [(0, 0, 0), (0, 0, 1), (0, 1, 0)]
    with pytest.raises(ValueError, match="only rows on the grid"):
        solve(Scheme(replace(HEAT, left=None, right=None), (row,)), {}, 5, 5)
