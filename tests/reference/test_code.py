"""Formulas as code."""

import math

import pytest
import sympy as sp

from reference.problems.code import Dialect, source
from reference.problems.numeric import sample
from variants.formulas.vocabulary import FUNCTIONS, arity

x = sp.Symbol("x")


@pytest.mark.parametrize("name", [name for name, each in FUNCTIONS.items() if arity(each) == 1])
def test_every_function_of_a_formula_has_sympys_value(name):
    formula, point = FUNCTIONS[name](x), 1.5 if name in ("acosh", "arch") else 0.5
    assert sample(formula, x=point) == pytest.approx(float(formula.subs(x, point)))


def test_outside_its_domain_a_formula_is_not_finite():
    assert sample(1 / x, x=0) == math.inf
    assert math.isnan(sample(sp.sqrt(x), x=-1))


def test_another_language_is_a_table_of_templates():
    c = Dialect(
        {"Piecewise": "({0} ? {1} : {2})", "StrictLessThan": "{0} < {1}", "Max": "fmax({0}, {1})"},
        number="{0!r}",
        true="1",
        nan="NAN",
    )
    formula = sp.Piecewise((sp.cot(x), x < 1), (sp.Max(x, 2), True))
    assert source(formula, c) == "(x < 1.0 ? (1.0 / tan(x)) : (1 ? fmax(2.0, x) : NAN))"
