"""Truncation errors of typed equations, against the textbooks' expansions."""

import math

import pytest
import sympy as sp

from grader.authoring.analysis.typed_scheme import TypedScheme, read_scheme
from reference.families.heat.weighted import Weighted
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import U, h, t, tau, theta, x
from reference.schemes.scheme import Orders, Row
from reference.theory.powers import essential, orders_of
from reference.theory.truncation import interface_truncation, row_truncation, scheme_truncation

a, x0 = sp.symbols("a x0")
u_x, u_xx, u_xxx, u_xxxx, u_t, u_tt, u_ttt = sp.symbols("u_x u_xx u_xxx u_xxxx u_t u_tt u_ttt")
ZERO, ONE = sp.S.Zero, sp.S.One

NEW, OLD = "(u[i+1,j+1]-2u[i,j+1]+u[i-1,j+1])/h^2", "(u[i+1,j]-2u[i,j]+u[i-1,j])/h^2"
WEIGHTED = f"(u[i,j+1]-u[i,j])/tau = a^2*(sigma*{NEW} + (1-sigma)*{OLD})"
SOURCE = " + sigma*f[i,j+1] + (1-sigma)*f[i,j]"
HALF_CELL = "h/(2a^2)*((u[N,j+1]-u[N,j])/tau - sigma*f[N,j+1] - (1-sigma)*f[N,j])"
CLOSURES = {
    "two-point": "(u[N,j+1]-u[N-1,j+1])/h = g[j+1]",
    "three-point": "(3u[N,j+1]-4u[N-1,j+1]+u[N-2,j+1])/(2h) = g[j+1]",
    "balance": "sigma*((u[N,j+1]-u[N-1,j+1])/h - g[j+1]) + (1-sigma)*((u[N,j]-u[N-1,j])/h - g[j])"
    f" = -{HALF_CELL}",
    "ghost node": "(u[N+1,j]-u[N-1,j])/(2h) = g[j]",
    "balance on the new layer": f"(u[N,j+1]-u[N-1,j+1])/h = g[j+1] - {HALF_CELL}",
}
STATIONARY = "(k(x+h/2)*(u[i+1]-u[i]) - k(x-h/2)*(u[i]-u[i-1]))/h^2 - q(x)*u[i] = -f(x)"


def errors(interior, **given):
    return scheme_truncation(read_scheme(TypedScheme(interior, **given)))


def same(found, expected):
    return sp.expand(found - expected) == 0


def in_h_alone(leading):
    return leading.subs(tau, 0)


@pytest.mark.parametrize(
    ("weight", "time", "in_tau"),
    [("0", 1, tau * u_tt / 2), ("1", 1, -tau * u_tt / 2), ("1/2", 2, -(tau**2) * u_ttt / 12)],
)
@pytest.mark.parametrize(
    ("closure", "space", "in_h"),
    [
        ("two-point", 1, -h * u_xx / 2),
        ("three-point", 2, -(h**2) * u_xxx / 3),
        ("balance", 2, h**2 * u_xxx / 6),
        ("ghost node", 2, h**2 * u_xxx / 6),
        ("balance on the new layer", 2, h**2 * u_xxx / 6),
    ],
)
def test_the_weighted_scheme_with_each_closure(weight, time, in_tau, closure, space, in_h):
    found = errors(WEIGHTED + SOURCE, right=CLOSURES[closure], values={"sigma": weight})
    assert found.orders == Orders(space, time)
    assert same(found.of("interior").leading, in_tau - a**2 * h**2 * u_xxxx / 12)
    assert same(in_h_alone(found.of("right").leading), in_h)
    assert found.of("left").leading == found.of("initial").leading == 0


def test_a_term_in_h_tau_is_second_order():
    half = {"sigma": "1/2"}
    found = errors(WEIGHTED + SOURCE, right=CLOSURES["balance on the new layer"], values=half)
    assert (1, 1) in found.powers
    old_source = CLOSURES["balance"].replace("f[N,j+1]", "f[N,j]")
    assert errors(WEIGHTED + SOURCE, right=old_source, values=half).orders == Orders(2, 2)
    assert orders_of([(4, 0), (1, 1), (0, 2)]) == Orders(2, 2)
    assert essential([(2, 0), (1, 1), (0, 2)]) == [(0, 2), (2, 0)]


def test_the_stationary_schemes():
    k, k1, k2, k3 = (sp.Function("k" + "'" * n) for n in range(4))
    inside = k(x) * u_xxxx / 12 + k1(x) * u_xxx / 6 + k2(x) * u_xx / 8 + k3(x) * u_x / 24
    periodic = errors(STATIONARY)
    assert periodic.orders == Orders(2)
    assert same(periodic.of("interior").leading, -(h**2) * inside)
    robin = errors(
        STATIONARY,
        left="k(0)*(u[1]-u[0])/h = delta1*u[0] - eps1",
        right="-k(l)*(u[N]-u[N-1])/h = delta2*u[N] - eps2",
    )
    assert robin.orders == Orders(1)
    assert same(robin.of("left").leading, -h * k(0) * u_xx / 2)
    assert same(robin.of("right").leading, -h * k(sp.Symbol("l")) * u_xx / 2)


def two_media():
    media = (Medium(*(sp.Function(name + side)(x) for name in "k"), q=ONE, f=x) for side in "ab")
    fixed = End(ZERO, ONE, ZERO)
    return Problem((ZERO, ONE), tuple(media), fixed, fixed, interface=x0)


def test_the_interface_pair():
    problem, (ka, kb) = two_media(), map(sp.Function, ("ka", "kb"))
    tie = Row("before", U(1, 0) - U(0, 0))
    flux = kb(x0 + (1 - theta) * h) * (U(1, 0) - U(0, 0))
    flux -= ka(x0 - theta * h) * (U(-1, 0) - U(-2, 0))
    pair = interface_truncation(problem, tie, Row("after", flux))
    assert pair.orders == Orders(1)
    # u[A+1] - u[A] = h (theta u_x(-) + (1 - theta) u_x(+)), and the flux is continuous.
    left, right = sp.symbols("u_x^- u_x^+")
    jump = pair.jumps[0].leading - h * (theta * left + (1 - theta) * right)
    assert sp.cancel(jump.subs(right, ka(x0) * left / kb(x0))) == 0
    blend = Row("after", (flux + 5 * (U(0, 0) - U(-1, 0))) / h**3)
    assert interface_truncation(problem, tie, blend).orders == Orders(1)
    equal_slopes = Row("after", U(1, 0) - U(0, 0) - U(-1, 0) + U(-2, 0))
    assert not interface_truncation(problem, tie, equal_slopes).consistent
    assert not interface_truncation(problem, tie, Row("after", U(0, 0) - U(-1, 0))).consistent
    assert scheme_truncation(Weighted(problem).scheme()).orders == Orders(2)


def test_fourth_order_at_the_special_weight_without_a_source():
    special = {"sigma": "1/2 - h^2/(12 a^2 tau)"}
    assert errors(WEIGHTED, values=special).orders == Orders(4, 2)
    assert errors(WEIGHTED + SOURCE, values=special).orders == Orders(2, 2)


def test_three_layer_schemes():
    assert errors(f"(u[i,j+1]-u[i,j-1])/(2tau) = a^2*{OLD}").orders == Orders(2, 2)
    bdf2 = errors(f"(3u[i,j+1]-4u[i,j]+u[i,j-1])/(2tau) = a^2*{NEW}")
    assert bdf2.orders == Orders(2, 2)
    assert same(bdf2.of("interior").leading, -(tau**2) * u_ttt / 3 - a**2 * h**2 * u_xxxx / 12)
    dufort = errors("(u[i,j+1]-u[i,j-1])/(2tau) = a^2*(u[i+1,j]-u[i,j+1]-u[i,j-1]+u[i-1,j])/h^2")
    assert (dufort.consistency, dufort.order_along(2), dufort.order_along(1)) == (
        "conditional",
        2,
        0,
    )
    assert same(dufort.of("interior").leading, a**2 * ((tau / h) ** 2 * u_tt - h**2 * u_xxxx / 12))


def test_high_orders_are_found():
    wide = "(2u[i+3]-27u[i+2]+270u[i+1]-490u[i]+270u[i-1]-27u[i-2]+2u[i-3])/(180h^2) = f(x)"
    assert errors(wide).orders == Orders(6)
    numerov = "(u[i+1]-2u[i]+u[i-1])/h^2 = (f[i+1]+10f[i]+f[i-1])/12"
    assert errors(numerov).orders == Orders(4)
    assert errors("u[i+1]-2u[i]+u[i-1] = h^2").orders == Orders(math.inf)


@pytest.mark.parametrize(
    "factor", [-3, h**2, tau / h, 1 + tau / h**2, 1 / (h**2 + 2 * a * tau), 1 + h + a, sp.sqrt(2)]
)
def test_scaling_and_the_point_of_expansion_do_not_matter(factor):
    typed = TypedScheme(WEIGHTED + SOURCE, right=CLOSURES["balance"], values={"sigma": "1/2"})
    scheme = read_scheme(typed)
    for row in scheme.rows:
        earlier = {value: U(value.args[0], value.args[1] - 1) for value in row.expression.atoms(U)}
        moved = row.expression.xreplace({**earlier, t: t - tau})
        plain, changed = (
            row_truncation(scheme.problem, each) for each in (row, Row(row.slot, factor * moved))
        )
        assert changed.orders == plain.orders
        assert same(changed.leading, plain.leading)


@pytest.mark.parametrize(
    "wrong",
    [
        {"interior": f"(u[i,j+1]-u[i,j])/tau = a*{OLD}"},
        {"interior": f"(u[i,j+1]-u[i,j])/tau = -a^2*{OLD}"},
        {"interior": f"(u[i,j+1]-u[i,j])/tau = a^2*h*{OLD}"},
        {"interior": "u[i,j+1] = 0"},
        {"right": "(u[N,j+1]-u[N-1,j+1])/h - b*u[N,j+1] = g[j+1]"},
        {"right": "(u[N,j+1]-u[N-1,j+1])/(2h) + b*u[N,j+1] = g[j+1]"},
        {"right": "u[N,j+1] = u[N,j]"},
        {"right": "u[N,j+1] - 2u[N-1,j+1] + u[N-2,j+1] = 0"},
    ],
)
def test_a_wrong_row_is_inconsistent_and_no_other_is(wrong):
    right = {
        "interior": f"(u[i,j+1]-u[i,j])/tau = a^2*{OLD}",
        "right": "(u[N,j+1]-u[N-1,j+1])/h + b*u[N,j+1] = g[j+1]",
    }
    found = errors(**right | wrong, equation="u_t = a^2 u_xx", right_condition="u_x + b*u = g(t)")
    assert (found.consistency, found.orders) == ("inconsistent", Orders(0, 0))
    assert [row.place for row in found.rows if not row.consistent] == list(wrong)


def test_conductivity_at_the_nodes_loses_its_derivative():
    found = errors("k[i]*(u[i+1]-2u[i]+u[i-1])/h^2 = -f[i]", equation="(k(x)*u')' = -f(x)")
    assert found.of("interior").leading == sp.Function("k'")(x) * u_x


def test_a_dirichlet_end_taken_late_or_at_the_wrong_node():
    explicit, condition = f"(u[i,j+1]-u[i,j])/tau = {OLD}", "u = g(t)"
    late = errors(explicit, left="u[0,j+1] = g[j]", left_condition=condition).of("left")
    assert (late.orders, late.leading) == (Orders(math.inf, 1), tau * u_t)
    inner = errors(explicit, left="u[1,j+1] = g[j+1]", left_condition=condition).of("left")
    assert (inner.orders, inner.leading) == (Orders(1), h * u_x)


@pytest.mark.parametrize("row", [ZERO, ONE, U(0, 0) * sp.sin(1 / h), U(0, 0) * sp.sqrt(h) - 1])
@pytest.mark.parametrize("slot", ["interior", "left", "before"])
def test_no_linear_row_raises(row, slot):
    assert row_truncation(two_media(), Row(slot, row)).orders == Orders(0, 0)
