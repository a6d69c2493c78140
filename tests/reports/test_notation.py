"""Rows read as the courses write them, mean what they meant, and fit the page."""

import pytest
import sympy as sp

from grader.authoring.analysis.typed_scheme import TypedScheme, read_scheme
from reference.families.heat.weighted import CLOSURES, Weighted
from reference.problems.symbols import U, h, t, tau, x
from reference.schemes.scheme import Row
from reports.documents.notation import math, row_math
from reports.render.typeset import formula
from tests.reference.test_truncation import SOURCE, STATIONARY, WEIGHTED
from variants.catalogue import Catalogue

#: Points between the margins of an A4 page.
LINE = 480


def test_a_multiplied_out_row_is_gathered_into_differences():
    problem = Catalogue().variant("pulse-1").form
    expression = sp.expand((U(1, 0) - 2 * U(0, 0) + U(-1, 0)) / h**2 - (U(0, 1) - U(0, 0)) / tau)
    shown = row_math(Row("interior", expression), problem)
    assert shown.text == "(y[i,j+1] - y[i,j])/tau = (y[i+1,j] - 2*y[i,j] + y[i-1,j])/h^2"
    assert shown.latex.startswith(r"\frac{y_{i}^{j+1} - y_{i}^{j}}{\tau} =")


@pytest.mark.parametrize("interior", [WEIGHTED + SOURCE, STATIONARY])
@pytest.mark.parametrize("closure", CLOSURES)
def test_the_text_reads_back_as_the_same_equation(interior, closure):
    robin = "(u[N{0}] - u[N-1{0}])/h + b*u[N{0}] = g".format("" if "q(x)" in interior else ",j")
    problem = read_scheme(TypedScheme(interior, right=robin)).problem
    scheme = Weighted(problem, sp.Symbol("sigma")).scheme(closure)
    texts = (row_math(scheme.row(slot), problem).text for slot in ("interior", "left", "right"))
    for row in read_scheme(TypedScheme(*texts)).rows:
        assert sp.cancel(row.expression / scheme.row(row.slot).expression) in (1, -1)


def test_names_and_derivatives():
    eps, f = sp.Symbol("eps1"), sp.Function("f'xt")
    assert math(eps * sp.Function("k''")(x)).latex == r"\varepsilon_{1} k^{\prime\prime}(x)"
    assert math(f(x - h / 2, t)).text == "f_xt(x - h/2, t)"


def test_an_input_loses_the_argument_that_it_does_not_depend_on():
    problem = Catalogue().variant("heat-3").form
    assert math(problem.media[0].f, problem).text == "f(t)"


@pytest.mark.parametrize(("id", "closure"), [("heat-0", "balance"), ("interface-1", "ghost-node")])
def test_long_rows_fit_the_page(id, closure):
    problem = Catalogue().variant(id).form
    for row in Weighted(problem, sp.S.Half).scheme(closure).rows:
        assert formula(row_math(row, problem).latex).width < LINE


def test_a_fractional_weight_after_coprime_ones_is_kept():
    row = Row("right", (3 * U(0, 1) - 2 * U(-1, 1) + U(-2, 1) / 2) / h)
    shown = row_math(row, Catalogue().variant("heat-0").form).text
    assert shown == "(6*y[N,j+1] - 4*y[N-1,j+1] + y[N-2,j+1])/(2*h) = 0"
