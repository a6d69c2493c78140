"""Each named scheme, typed as a textbook prints it: its order, its limit and its solution."""

import numpy as np
import pytest
import sympy as sp

from grader.authoring.analysis.typed_scheme import TypedScheme, read_scheme
from reference.families import family_of
from reference.problems.problem import Medium, Problem
from reference.problems.symbols import h, tau
from reference.schemes.scheme import Orders, stencil
from reference.theory.jets import Jet
from reference.theory.stability import interior_stability
from reference.theory.step_limits import step_limits
from reference.theory.truncation import attained_orders, scheme_truncation
from reference.theory.waves import modified_equation

a, l, T = sp.symbols("a l T")
FORWARD, LEAP = "(u[i,j+1]-u[i,j])/tau", "(u[i,j+1]-u[i,j-1])/(2tau)"
CENTRAL, BEND = "a*(u[i+1,j]-u[i-1,j])/(2h)", "(u[i,j+1]-2u[i,j]+u[i,j-1])/tau^2"
OLDER, OLD, NEW = (f"a^2*(u[i+1,{j}]-2u[i,{j}]+u[i-1,{j}])/h^2" for j in ("j-1", "j", "j+1"))
TRANSPORT, WAVE, HEAT = Medium(k=sp.S.Zero, b=-a), Medium(a**2, sp.S.Zero, m=sp.S.One), Medium(a**2)

#: The equation, the scheme, its orders (with tau ~ h, or h^2 for heat) and its largest step.
TEXTBOOK = {
    "upwind": (TRANSPORT, f"{FORWARD} + a*(u[i,j]-u[i-1,j])/h = 0", (1, 1), h / a),
    "implicit-upwind": (TRANSPORT, f"{FORWARD} + a*(u[i,j+1]-u[i-1,j+1])/h = 0", (1, 1), None),
    "lax-friedrichs": (
        TRANSPORT, f"(u[i,j+1]-(u[i+1,j]+u[i-1,j])/2)/tau + {CENTRAL} = 0", (1, 1), h / a,
    ),
    "lax-wendroff": (TRANSPORT, f"{FORWARD} + {CENTRAL} = tau/2*{OLD}", (2, 2), h / a),
    "beam-warming": (
        TRANSPORT,
        f"{FORWARD} + a*(3u[i,j]-4u[i-1,j]+u[i-2,j])/(2h)"
        " = a^2*tau*(u[i,j]-2u[i-1,j]+u[i-2,j])/(2h^2)",
        (2, 2),
        2 * h / a,
    ),
    "leapfrog": (TRANSPORT, f"{LEAP} + {CENTRAL} = 0", (2, 2), h / a),
    "box": (
        TRANSPORT,
        "(u[i,j+1]-u[i,j]+u[i-1,j+1]-u[i-1,j])/(2tau)"
        " + a*(u[i,j+1]-u[i-1,j+1]+u[i,j]-u[i-1,j])/(2h) = 0",
        (2, 2),
        None,
    ),
    "cross": (WAVE, f"{BEND} = {OLD}", (2, 2), h / a),
    "implicit": (WAVE, f"{BEND} = {NEW}", (2, 1), None),
    "three-layer": (WAVE, f"{BEND} = {NEW}/4 + {OLD}/2 + {OLDER}/4", (2, 2), None),
    "dufort-frankel": (
        HEAT, f"{LEAP} = a^2*(u[i+1,j]-u[i,j+1]-u[i,j-1]+u[i-1,j])/h^2", (2, 1), None,
    ),
    "bdf2": (HEAT, f"(3u[i,j+1]-4u[i,j]+u[i,j-1])/(2tau) = {NEW}", (2, 2), None),
}  # fmt: skip


def typed(text):
    return read_scheme(TypedScheme(text))


def modified(name):
    scheme = typed(TEXTBOOK[name][1])
    row = interior_stability(scheme)[0].amplification.row
    return modified_equation(row, scheme.problem.order_in_t)


@pytest.mark.parametrize("name", TEXTBOOK)
def test_the_equation_order_and_limit_follow_from_the_typed_scheme_alone(name):
    medium, text, orders, limit = TEXTBOOK[name]
    scheme = typed(text)
    assert scheme.problem.media == (medium,)
    assert attained_orders(scheme) == Orders(*orders)
    condition = interior_stability(scheme)[0].fourier
    if limit is None:
        assert condition.when == "always"
    else:
        assert [(each.lhs, each.rel_op, each.rhs) for each in condition.relations] == [
            (tau, "<=", limit)
        ]


@pytest.mark.parametrize("name", TEXTBOOK)
def test_a_named_scheme_is_the_typed_one(name):
    medium, text, *_ = TEXTBOOK[name]
    problem = Problem((sp.S.Zero, l), (medium,), end_time=T, initial_rate=sp.S.Zero)
    family = family_of(problem)
    named = family.scheme(problem, family.methods[name]).row("interior").expression
    assert all(
        sp.expand(term) == 0 for term in stencil(named - typed(text).rows[0].expression).values()
    )


def test_forward_time_central_space_is_consistent_and_never_stable():
    scheme = typed(f"{FORWARD} + {CENTRAL} = 0")
    assert scheme_truncation(scheme).orders == Orders(2, 1)
    assert interior_stability(scheme)[0].fourier.when == "never"


def test_the_weighted_wave_scheme_below_a_quarter():
    scheme = typed(f"{BEND} = {NEW}/8 + 3/4*{OLD} + {OLDER}/8")
    (limit,) = interior_stability(scheme)[0].fourier.relations
    assert sp.simplify(limit.rhs - sp.sqrt(2) * h / a) == 0


def test_modified_equations():
    courant = a * tau / h
    expected = {
        ("upwind", Jet(2)): a * h * (1 - courant) / 2,
        ("lax-friedrichs", Jet(2)): h**2 * (1 - courant**2) / (2 * tau),
        ("lax-wendroff", Jet(3)): -a * h**2 * (1 - courant**2) / 6,
        ("beam-warming", Jet(3)): a * h**2 * (1 - courant) * (2 - courant) / 6,
        ("leapfrog", Jet(3)): -a * h**2 * (1 - courant**2) / 6,
        ("cross", Jet(4)): a**2 * h**2 * (1 - courant**2) / 12,
        ("implicit", Jet(2, 1)): a**2 * tau,
    }
    for (name, jet), coefficient in expected.items():
        assert sp.cancel(modified(name)[jet] - coefficient) == 0, name
    assert Jet(2) not in modified("lax-wendroff")


def test_dissipation_and_dispersion():
    phases, courant = np.linspace(0.05, 3, 60), 0.6

    def waves(name):
        data = {"a": sp.S.One, "l": sp.S.One, "T": sp.S.One}
        return step_limits(typed(TEXTBOOK[name][1]), data, 10).waves(courant / 10, phases)

    squares = np.sin(phases / 2) ** 2
    assert waves("upwind")[0] == pytest.approx(np.sqrt(1 - 4 * courant * (1 - courant) * squares))
    modulus, speed = waves("leapfrog")
    assert modulus == pytest.approx(1)
    assert speed == pytest.approx(np.arcsin(courant * np.sin(phases)) / (courant * phases))
    expected = 2 * np.arcsin(courant * np.sin(phases / 2)) / (courant * phases)
    assert waves("cross")[1] == pytest.approx(expected)
