from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from sympy import cos, exp, pi, sin

from reference.problems.numeric import sample
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import t, x
from reference.truth import true_solution
from reference.truth.analytic.eigenseries import eigenseries
from reference.truth.analytic.model import closed_form
from reference.truth.analytic.substitution import verify_closed_form
from variants.catalogue import Catalogue

ZERO, ONE = sp.S.Zero, sp.S.One
ENDS = End(ONE, 2 * ONE, ONE), End(ZERO, ONE, 3 * ONE)


def stationary(b, q, f):
    return Problem((ONE, 3 * ONE), (Medium(k=2 * ONE, b=sp.S(b), q=sp.S(q), f=sp.S(f)),), *ENDS)


@pytest.mark.parametrize(("b", "q"), [(0, 0), (3, 0), (0, 5), (1, 5), (1, -1), (4, -2)])
def test_closed_forms_agree_with_the_true_solution(b, q):
    problem = stationary(b, q, (1 + x) ** 2 + sin(3 * x + 1) - 2 * cos(x) + exp(x / 3))
    points = np.linspace(1, 3, 21)
    found = sample(closed_form(problem).expression, x=points)
    assert found == pytest.approx(true_solution(problem).at(points), rel=1e-9)


def test_no_closed_form_is_invented():
    insulated = End(ONE, ZERO, ZERO)
    assert closed_form(stationary(0, x, 1)) is None
    assert closed_form(stationary(0, 1, sp.log(x))) is None
    assert closed_form(stationary(0, 2, exp(x))) is None
    assert closed_form(replace(stationary(0, 0, 1), left=insulated, right=insulated)) is None


@pytest.mark.parametrize("id", ["rod-1", "pulse-1", "slab-0", "slab-6", "heat-0", "heat-4"])
def test_the_series_sums_to_the_solution_within_its_bound(id):
    problem = Catalogue().variant(id).problem
    series, truth = eigenseries(problem, 61), true_solution(problem)
    points = np.linspace(truth.edges[0], truth.edges[-1], 101)
    for time in float(problem.end_time) * np.array([0.001, 0.02, 1]):
        for terms in (1, 4, 15, 60):
            rest = np.abs(series.at(points, time, terms) - truth.at(points, time)).max()
            assert rest <= series.remainder(time, terms) + 1e-9
    assert series.remainder(time, 60) < 1e-12


HEAT_4 = 3 - x + exp(-((3 * pi / 4) ** 2) * t) * cos(3 * pi * x / 4)


@pytest.mark.parametrize(
    ("added", "places"),
    [
        (ZERO, ()),
        (t * cos(pi * x / 4) / 10**4, ("interior",)),
        (exp(-((pi / 4) ** 2) * t) * cos(pi * x / 4), ("initial",)),
        (x - 2, ("left", "initial")),
        (ONE, ("right", "initial")),
        (sp.Max(x, 1) - 2, ("interior", "initial")),
    ],
)
def test_substitution_names_what_fails(added, places):
    assert verify_closed_form(Catalogue().variant("heat-4").problem, HEAT_4 + added) == places


def test_substitution_at_an_interface_and_periodic_ends():
    media = (Medium(), Medium(k=2 * ONE))
    wall = Problem((ZERO, 2 * ONE), media, End(ZERO, ONE, ZERO), End(ZERO, ONE, 3 * ONE), ONE)
    assert verify_closed_form(wall, sp.Piecewise((2 * x, x <= 1), (x + 1, True))) == ()
    assert verify_closed_form(wall, 3 * x / 2) == ("interface",)
    ring = Problem((ZERO, ONE), (Medium(q=ONE, f=ONE),))
    assert verify_closed_form(ring, 1 + sp.cosh(x - ONE / 2)) == ("left", "right")
