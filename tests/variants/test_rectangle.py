"""Assignments on a rectangle: reading them, and their audit."""

import pytest
import sympy as sp

from reference.problems.symbols import x, y
from tests.variants.files import changed, first_variant, refusal
from tests.variants.test_audit import kinds
from variants.catalogue import Catalogue

EQUATION = "u_t = (k*u_x)_x + (k*u_y)_y"
FILE = f"""\
id: slate
inputs: {{k: "function of x, y", g: "function of x, t"}}
problem:
  equation: {EQUATION}
  domain: {{x: [0, 1], y: [0, 2]}}
  end_time: 1
  initial: sin(pi*x)
  left: u = 0
  right: u(1, y, t) = 0
  bottom: u_y = 0
  top: u = g
parts:
  adi: {{order: {{space: 2, derivative_end: 1}}}}
variants:
  1: {{k: 1 + x*y, g: sin(pi*x)*cos(t)}}
"""


def test_a_part_is_named_after_its_scheme_and_a_derivative_side_lowers_its_order(tmp_path):
    part = first_variant(tmp_path, FILE).parts["adi"]
    assert (part.method.name, part.order.space, part.order.time) == ("peaceman-rachford", 1, 2)
    assert Catalogue().variant("plate-1").parts["adi"].order.space == 2


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("∂u/∂t = ∂/∂x(k*∂u/∂x) + ∂/∂y(k*∂u/∂y)", (1 + x * y, 1 + x * y, 1, 0, 0)),
        ("u_t = 2*Δu - 3*u_y", (2, 2, 1, 0, -3)),
        ("u_t = k*(u_xx + u_yy)", (1, 1, 1 / (1 + x * y), 0, 0)),
        ("u_xx + (1 + y)*u_yy - u_t = 0", (1, 1 + y, 1, 0, -1)),
    ],
)
def test_equations_as_on_paper(tmp_path, typed, expected):
    medium = first_variant(tmp_path, changed(FILE, {EQUATION: typed})).problem.media[0]
    found = (medium.k, medium.ky, medium.c, medium.b, medium.by)
    assert [sp.simplify(a - b) for a, b in zip(found, expected, strict=True)] == [0] * 5


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("  top: u = g\n", "", "no “top” side"),
        ("bottom: u_y", "bottom: u_x", "must hold u or u_y"),
        ("u(1, y, t)", "u(2, y, t)", "this side is at x = 1"),
        ("bottom: u_y", "bottom: u_y + t*u", "only the source and the sides' data"),
        (EQUATION, "u_t = u_xx", "both u_xx and u_yy"),
        (EQUATION, "u_t = u_xx + u_xy + u_yy", "Mixed derivatives"),
        (EQUATION, "u_t = u_xx + k*u_yy", "inside its bracket"),
        ("y: [0, 2]", "y: [2, 0]", "extent in y"),
        ("{x: [0, 1], y: [0, 2]}", "[0, 1]", "needs a rectangle"),
        ("parts:", "accuracy: 0.01\nparts:", "segment only"),
        ("adi: {", "adi: {scheme: upwind, ", "peaceman-rachford"),
        ("g: sin", "problem: {domain: [0, 1]}, g: sin", "cannot turn"),
    ],
)
def test_refusals(tmp_path, old, new, words):
    assert words in refusal(first_variant, tmp_path, changed(FILE, {old: new}))


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        ({"k: 1 + x*y": "k: 1 - x*y"}, "coefficient"),
        ({"*cos(t)}": "*cos(t), exact: sin(pi*x)}"}, "closed-form"),
        ({"g: sin(pi*x)*cos(t)": "g: sin(pi*x) + t"}, "corner"),
    ],
)
def test_the_audit(changes, kind):
    assert kind in {found for _, found in kinds(changed(FILE, {"k: 1 + x*y": "k: 1"} | changes))}
