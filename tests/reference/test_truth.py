"""True solutions beyond the bundled variants, against solutions known in closed form."""

import numpy as np
import pytest
import sympy as sp
from sympy import Piecewise, Rational, cos, erfc, exp, pi, sin, sqrt

from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import t, x
from reference.truth import NoSolution, true_solution
from reports.wording import say

ZERO, ONE, THIRD = sp.S.Zero, sp.S.One, Rational(1, 3)
INSULATED = End(ONE, ZERO, ZERO)


def fixed(value):
    return End(ZERO, ONE, sp.S(value))


def problem(left=None, right=None, *, initial=None, geometry=0, **coefficients):
    medium = Medium(**{name: sp.S(value) for name, value in coefficients.items()})
    time = {} if initial is None else {"end_time": ONE, "initial": sp.S(initial)}
    return Problem((ZERO, ONE), (medium,), left, right, w=x**geometry, **time)


def source(u, k=ONE, c=ONE, b=ZERO, q=ZERO, geometry=0):
    conduction = (k * u.diff(x)).diff(x) + geometry * k * u.diff(x) / x
    return c * u.diff(t) - conduction - b * u.diff(x) + q * u


def manufactured(u, geometry, transient, **coefficients):
    f, transfer = source(u, geometry=geometry, **coefficients), 1 + t * int(transient)
    right = End(ONE, transfer, (u.diff(x) + transfer * u).subs(x, 1))
    initial = u.subs(t, 0) if transient else None
    return problem(INSULATED, right, initial=initial, geometry=geometry, f=f, **coefficients), u


def two_media():
    """u and k u_x are continuous at 1/3, where k jumps from 1 to 50."""
    before, after = (sin(2 * (x - THIRD)) * exp(-t) / k + cos(3 * t) for k in (1, 50))
    media = (Medium(f=source(before)), Medium(50 * ONE, 2 + x, f=source(after, 50, 2 + x)))
    u = Piecewise((before, x <= THIRD), (after, True))
    ends = fixed(before.subs(x, 0)), fixed(after.subs(x, 1))
    return Problem((ZERO, ONE), media, *ends, THIRD, ONE, u.subs(t, 0)), u


def switched_on():
    u = Piecewise((0, t <= THIRD), (erfc(x / (2 * sqrt(abs(t - THIRD)))), True))
    return problem(fixed(sp.Heaviside(t - THIRD)), fixed(u.subs(x, 1)), initial=0), u


def kinked():
    """|x - 1/3| spreading on the whole line."""
    z = (x - THIRD) / (2 * sqrt(t))
    u = (x - THIRD) * sp.erf(z) + 2 * sqrt(t / pi) * exp(-(z**2))
    return problem(fixed(u.subs(x, 0)), fixed(u.subs(x, 1)), initial=abs(x - THIRD)), u


WAVE, PULSE = cos(3 * x) * exp(sin(5 * t)), exp(-((300 * (x - THIRD)) ** 2))
KNOWN = {
    "sphere": manufactured(WAVE, 2, True, k=1 + x**2, c=2 + x, q=-ONE),
    "cylinder with advection": manufactured(WAVE, 1, True, k=2 + sin(x), b=30 * x),
    "stationary sphere": manufactured(cos(9 * x), 2, False, k=exp(x), b=x, q=x),
    "two media": two_media(),
    "corner": (problem(fixed(1), fixed(erfc(1 / (2 * sqrt(t)))), initial=0), erfc(x / 2 / sqrt(t))),
    "switched on": switched_on(),
    "kink": kinked(),
    "travelling wave": (
        problem(k=ONE / 100, b=1, initial=sin(2 * pi * x)),
        exp(-4 * pi**2 * t / 100) * sin(2 * pi * (x + t)),
    ),
    "insulated": (problem(INSULATED, INSULATED, f=2 * t, initial=5), 5 + t**2 + 0 * x),
    "reaction layer": (problem(fixed(1), fixed(0), q=10**8), exp(-(10**4) * x)),
    "advection layer": (problem(fixed(1), fixed(0), b=1000), exp(-1000 * x)),
    "narrow source": (problem(fixed(0), fixed(0), f=source(PULSE)), PULSE),
    "oscillating": (problem(fixed(0), fixed(sin(60)), q=-3600), sin(60 * x)),
    "tiny k": (problem(INSULATED, fixed(0), k=ONE / 10**15, f=2), 10**15 * (1 - x**2)),
    "tiny k, Robin": (
        problem(End(ONE / 10**9, ZERO, -ONE / 10**9), End(ONE, ONE, 2 * ONE), k=ONE / 10**9),
        x,
    ),
}


def error_and_estimate(posed, u):
    solution = true_solution(posed)
    points, times = np.linspace(0, 1, 301), np.geomspace(1.1e-4, 1, 40)
    expected = sp.lambdify((x, t), u, ["scipy", "numpy"])(points, times[:, np.newaxis])
    return np.abs(solution.at(points, times) - expected).max() / np.abs(
        expected
    ).max(), solution.error


@pytest.mark.parametrize("name", KNOWN)
def test_to_nine_digits_within_the_estimate(name):
    error, estimate = error_and_estimate(*KNOWN[name])
    assert error <= estimate <= 1e-9


def test_the_estimate_admits_a_singularity():
    error, estimate = error_and_estimate(problem(fixed(0), fixed(1), k=sqrt(x)), sqrt(x))
    assert error <= estimate <= 1e-6


def test_shapes_and_the_initial_layer():
    solution, points = true_solution(KNOWN["corner"][0]), np.linspace(0, 1, 5)
    assert solution.at(points, [0, 0.5]).shape == (2, 5)
    assert solution.at(points, np.linspace(0, 1, 9))[0].tolist() == [0] * 5
    assert solution.at(points)[0, 0] == pytest.approx(1)


@pytest.mark.parametrize(
    ("posed", "key"),
    [
        (problem(INSULATED, INSULATED, f=1), "not_unique"),
        (problem(INSULATED, INSULATED, f=cos(pi * x), b=x), "not_unique"),
        (problem(k=2 + sin(2 * pi * x)), "not_unique"),
        (problem(fixed(0), fixed(0), q=-(pi**2), f=1), "not_unique"),
        (problem(End(ONE, -2 * ONE, ONE), End(ONE, -2 * ONE, ONE)), "not_unique"),
        (problem(fixed(0), fixed(1), k=x), "degenerate_end"),
        (problem(fixed(0), fixed(1), geometry=2), "degenerate_end"),
        (problem(fixed(0), fixed(1), k=x - THIRD), "not_positive"),
        (problem(fixed(0), fixed(1), k=0), "not_positive"),
        (problem(fixed(0), fixed(1), c=-1, initial=x), "not_positive"),
        (problem(fixed(0), fixed(1), f=sqrt(x - THIRD)), "undefined"),
        (problem(fixed(0), fixed(1), f=1 / x**2), "unsettled"),
    ],
)
def test_no_solution(posed, key):
    with pytest.raises(NoSolution) as raised:
        true_solution(posed)
    assert raised.value.reason.key == f"truth.{key}"
    assert say(raised.value.reason, "ru")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("data", [{"k": 1e-300, "f": 1e300}, {"q": 1e308, "f": 1e308}])
def test_data_that_overflow_are_refused_without_a_warning(data):
    with pytest.raises(NoSolution):
        true_solution(problem(fixed(0), fixed(0), **data))
