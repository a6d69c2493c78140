"""`equation` as on paper, a variant's own problem, typed schemes and options."""

import numpy as np
import pytest
import sympy as sp

from reference.problems.numeric import sample
from reference.problems.problem import Medium
from reference.schemes.scheme import Orders
from reference.schemes.solver import solve
from reference.theory.stability import interior_stability
from reference.theory.truncation import attained_orders
from tests.variants.files import changed, first_variant, refusal
from variants.catalogue import Catalogue
from variants.options import arising, settings

x, t, a, tau, h = sp.symbols("x t a tau h")
g = sp.Function("g")(x)
EQUATION, SCHEME = "u_t = a*u_xx", "scheme: explicit"
ENDS = "  left: u_x = 0\n  right: u_x = 0\n"
FILE = f"""\
id: own
inputs: {{a: number, g: function of x}}
problem:
  equation: {EQUATION}
  domain: [0, 1]
  end_time: 0.1
  initial: cos(pi*x)
{ENDS}parts:
  run: {{{SCHEME}, order: 2}}
variants:
  1: {{a: 2, g: 1 + x}}
"""
RATE = {"  initial:": "  initial_rate: 0\n  initial:"}
INFLOW = {ENDS: "  left: u = 1\n"}
STEADY = {"  end_time: 0.1\n  initial: cos(pi*x)\n": ""}
SECOND = "(u[i+1,j]-2u[i,j]+u[i-1,j])/h^2"


def variant(folder, equation=EQUATION, changes=None):
    return first_variant(folder, changed(FILE, {EQUATION: equation, **(changes or {})}))


@pytest.mark.parametrize(
    ("equation", "changes", "medium", "w"),
    [
        ("a*u_xx - u_t = u - g", {}, Medium(k=a, q=1, f=g), 1),
        ("∂u/∂t = a ∂²u/∂x² + 2 ∂u/∂x", {}, Medium(k=a, b=2), 1),
        (r"\frac{\partial u}{\partial t} = a\frac{\partial^2 u}{\partial x^2}", {}, Medium(a), 1),
        ("u_t(x,t) = a*u_{xx}(x,t)", {}, Medium(a), 1),
        ("ut = a*uxx + 2ux", {}, Medium(k=a, b=2), 1),
        ("2u_t = (g*u_x)_x + x*t", {}, Medium(k=g, c=2, f=x * t), 1),
        ("u_t = d/dx(g*(1 + x)*du/dx)", {}, Medium(k=g * (1 + x)), 1),
        ("u_t = g*u_xx", {}, Medium(c=1 / g), 1),
        ("u_t = a/x^2*(x^2*g*u_x)_x", {}, Medium(k=a * g), x**2),
        ("u_t = a*(u_xx + u_x/x)", {}, Medium(a), x),
        ("u_t = (sin(x)*u_x)_x/sin(x)", {}, Medium(), sp.sin(x)),
        ("sin(x)*u_t = a*(sin(x)*u_x)_x - sin(x)*u", {}, Medium(k=a, q=1), sp.sin(x)),
        ("-(g*u')' + a*u = 1", STEADY, Medium(k=g, q=a, f=1), 1),
        ("u_tt + 2*u_t = a^2*u_xx - u", RATE, Medium(k=a**2, c=2, q=1, m=1), 1),
        ("u_t + (a + t)*u_x = g", INFLOW, Medium(k=0, b=-a - t, f=g), 1),
        ("u_t + ((1 + x)*u)_x = 0", INFLOW, Medium(k=0, b=-1 - x, q=1), 1),
    ],
)
def test_an_equation_is_recognised(tmp_path, equation, changes, medium, w):
    form = variant(tmp_path, equation, changes).form
    assert (form.media, form.w) == ((medium,), w)


@pytest.mark.parametrize(
    ("equation", "changes", "words"),
    [
        ("u_t + u*u_x = 0", INFLOW, "not linear"),
        ("u_t = u_xxx", {}, "another derivative"),
        ("u_t = u_xx + u_xt", {}, "another derivative"),
        (EQUATION, {"right: u_x": "right: u_xx"}, "must hold u or u_x"),
        ("u_t = -u", {}, "needs u_xx"),
        ("u_t = t*u_xx", {}, "depends on t"),
        ("u_t + (g*u)_x = 0", INFLOW, "derivative of an input"),
        ("u_t < u_xx", {}, "one equation"),
        ("u_xx = u", {}, "no derivative in t"),
        (EQUATION, STEADY, "Add “end_time”"),
        ("u_tt = u_xx", {}, "Add “initial_rate”"),
        (EQUATION, RATE, "Only an equation with u_tt"),
        (EQUATION, {"  domain": "  k: a\n  domain"}, "Remove “k”"),
        ("u_t + u_x = 0", {}, "inflow end"),
        ("u_t + u_x = 0", {ENDS: "  left: u_x = 0\n"}, "inflow end"),
        ("u_t = (x*u_x)_x/x", {"left: u_x": "left: u"}, "vanishes at x = 0"),
        (EQUATION, {SCHEME: "scheme: upwind"}, "crank-nicolson, bdf2"),
        ("u_t + u_x = 0", INFLOW | {SCHEME: "scheme: 0.5"}, "lax-wendroff"),
        (EQUATION, {SCHEME: f"{SCHEME}, start: first-order"}, "no such choice"),
        (EQUATION, {SCHEME: f"{SCHEME}, closure: best"}, "two-point"),
        (EQUATION, {SCHEME: f"{SCHEME}, closure_required: true"}, "needs a “closure”"),
        (EQUATION, {SCHEME: f"{SCHEME}, options: {{a: {{1: {{}}, 2: {{}}}}}}"}, "already means"),
        (EQUATION, {SCHEME: f"{SCHEME}, options: {{b: {{1: {{}}, 2: {{}}}}}}"}, "the same"),
        (EQUATION, {SCHEME: 'scheme: "u[i+1] = u[i]"'}, "Write u[i,j]"),
        (EQUATION, {SCHEME: 'scheme: "u[i,j+1] = u[i+3,j]"'}, "too large"),
        (EQUATION, {SCHEME: 'scheme: "u[i,j+1] = u[i,j] + f[i,j]"'}, "“f” is used as a function"),
    ],
)
def test_what_is_outside_the_class_is_refused_in_words(tmp_path, equation, changes, words):
    assert words in refusal(variant, tmp_path, equation, changes)


def test_a_pole_at_an_end_that_is_an_input(tmp_path):
    ends = {"[0, 1]": "[0, a]", "a: 2": "a: pi"}
    assert variant(tmp_path, "u_t = (sin(x)*u_x)_x/sin(x)", ends).form.has_pole("right")


def test_two_equations_meet_at_an_interface(tmp_path):
    found = variant(tmp_path, "[u_t = u_xx, u_t = a*u_xx]\n  interface: 0.5")
    assert found.form.media == (Medium(), Medium(a))


def test_a_variant_states_its_own_problem_and_gives_only_what_it_uses(tmp_path):
    own = "{problem: {equation: u_tt = u_xx, initial_rate: 1, left: u = sin(2t)}}"
    found = variant(tmp_path, changes={"{a: 2, g: 1 + x}": own})
    assert (found.form.order_in_t, found.form.left.g) == (2, sp.sin(2 * t))
    assert (found.data, found.shown, found.assignment.inputs) == ({}, (), {})
    assert "no value for: a" in refusal(variant, tmp_path, changes={"a: 2, ": ""})
    wrong = refusal(variant, tmp_path, changes={"a: 2,": "a: 2, problem: {left: u = y},"})
    assert "line 13" in wrong


@pytest.mark.parametrize(("speed", "size"), [("a", sp.Abs(a)), ("a*g", sp.Abs(a) * sp.Abs(g))])
def test_a_periodic_flow_takes_its_direction_from_the_data(tmp_path, speed, size):
    changes = {ENDS: "  periodic: true\n", "a: 2": "a: -2"}
    found = variant(tmp_path, f"u_t + {speed}*u_x = 0", changes)
    assert found.form.upstream == "right"
    (limit,) = interior_stability(found.scheme("run"))[0].fourier.relations
    assert limit.rhs == h / size


def test_a_typed_scheme_is_run_as_the_named_one_is(tmp_path):
    text = f'scheme: "(u[i,j+1]-u[i,j])/tau = a*{SECOND} + g[i]"'
    named, typed = (variant(tmp_path, f"{EQUATION} + g", {SCHEME: each}) for each in (SCHEME, text))
    values = [solve(each.scheme("run"), each.data, 8, 40) for each in (named, typed)]
    assert values[1] == pytest.approx(values[0])
    assert typed.parts["run"].order == Orders(2, 1)


def test_a_typed_scheme_with_a_wide_stencil_and_a_ghost_node(tmp_path):
    wide = "(-u[i+2,j]+16u[i+1,j]-30u[i,j]+16u[i-1,j]-u[i-2,j])/(12h^2)"
    mirror = 'left: "u[-1,j] = u[1,j]", right: "u[N+1,j] = u[N-1,j]"'
    for scheme in (
        f'"(u[i,j+1]-u[i,j])/tau = a*{wide}"',
        f'{{interior: "(u[i,j+1]-u[i,j])/tau = a*{SECOND}", {mirror}}}',
    ):
        found = variant(tmp_path, changes={SCHEME: f"scheme: {scheme}"})
        true = np.exp(-0.2 * np.pi**2) * np.cos(np.pi * np.linspace(0, 1, 21))
        assert solve(found.scheme("run"), found.data, 20, 400)[-1] == pytest.approx(true, abs=1e-3)
        assert attained_orders(found.scheme("run")).reach(Orders(2, 1))


def test_options_arise_where_they_make_a_difference_and_lower_the_order():
    given_ends, flux_ends = map(Catalogue().variant, ("wave-1", "wave-10"))
    assert [option.name for option in arising(given_ends, given_ends.parts["explicit"])] == [
        "start"
    ]
    orders = {
        tuple(value for _, value in each.arguments): (each.order.space, each.order.time)
        for each in settings(flux_ends, flux_ends.parts["explicit"])
    }
    assert orders == {
        (approx, start): (min(approx, 2), start) for approx in (1, 2, 3) for start in (1, 2)
    }


@pytest.mark.parametrize("name", ["parabolic", "wave", "transport"])
def test_the_labs_true_solutions_are_the_courses_closed_forms(name):
    catalogue = Catalogue()
    for each in map(catalogue.variant, catalogue.variant_ids(name)):
        points = np.linspace(0, float(each.problem.domain[1]), 24)
        times = np.linspace(0, float(each.problem.end_time), 8)
        true = each.family.true_solution(each.problem).at(points, times)
        assert true == pytest.approx(sample(each.exact, x=points, t=times[:, None]), abs=1e-9)
        rough = each.id in ("transport-7", "transport-8")
        assert each.family.norm(each.problem) == ("mean" if rough else "maximum")
