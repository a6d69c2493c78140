from dataclasses import replace

import pytest
import sympy as sp

from reference.problems.problem import Medium
from reference.problems.symbols import x
from reports.blocks import Formula
from reports.documents.equations import equations
from reports.documents.statement import statement
from reports.render.typeset import formula
from variants.catalogue import Catalogue

#: As the course texts state them.
PRINTED = {
    "robin-3": [
        "(k(x) u')' - q(x) u = -f(x),  0 < x < 1",
        "k(0) u'(0) = delta1 u(0) - eps1,  -k(1) u'(1) = delta2 u(1) - eps2",
        "delta1 = 100",
    ],
    "periodic-1": ["u(0) = u(1),  u'(0) = u'(1)", "k(x) = sin(2*pi*x) + 1.5"],
    "interface-1": ["x0 < x < 1", "k_alpha(x0) u'(x0 - 0) = k_beta(x0) u'(x0 + 0)", "x0 = 0.525"],
    "heat-0": [
        "u_t = a^2 u_xx + f(x, t),  0 < x < l,  0 < t ≤ T",
        "-gamma0 u_x(0, t) + delta0 u(0, t) = g0(t)",
        "u0(x) = sin(3*pi*x/2)",
    ],
    "rod-1": ["c u_t = k u_xx", "-k u_x(l, t) = alpha (u(l, t) - u_env)", "k = 0.04"],
    "pulse-1": ["u_t = u_xx", "T0 = 52/15"],
    "slab-0": ["a < x < b", "u(a, t) = phi(t),  u(b, t) = psi(t)", "T = 1.2"],
}


@pytest.mark.parametrize("variant", PRINTED)
def test_the_problem_reads_as_in_the_course_and_can_be_typeset(variant):
    maths = [b.math for b in statement(Catalogue().variant(variant)) if isinstance(b, Formula)]
    for expected in PRINTED[variant]:
        assert any(expected in math.text for math in maths), expected
    assert all(formula(math.latex, "ru") for math in maths)


def test_geometry_advection_and_signs():
    medium = Medium(k=sp.Integer(2), b=x - 1, q=sp.Integer(-3), f=1 - x)
    ball = replace(Catalogue().variant("pulse-1").problem, media=(medium,), w=sp.Symbol("x") ** 2)
    assert equations(ball)[0].text.startswith(
        "u_t = x^(-2) (2*x^2 u_x)_x + (x - 1) u_x + 3 u + 1 - x,"
    )
