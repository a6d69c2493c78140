"""Waves, transport and an instructor's own scheme go through the same judge."""

import pytest

from tests.grader.students import checks, graded_on, keys, spoilt, statuses

CLAIMED = "rubric: {runs: 1, grid: 1, convergence: 1, order-claim: 1, stability-claim: 1}"
FLOW = """
    inputs: {a: number}
    problem:
      {equation: u_t + a*u_x = 0, domain: [0, 2], end_time: 0.5, initial: PROFILE,
       left: u = INFLOW}
    parts: {solve: {scheme: SCHEME}}
    variants: {1: {a: 1.5}}
"""
#: One explicit step with a viscosity: C for the upwind scheme, C^2 for Lax-Wendroff.
STEP = """
    import numpy as np

    def solve(x, t, h, tau):
        C, u = 1.5 * tau / h, [profile(x)]
        for time in t[1:]:
            y = u[-1].copy()
            y[1:-1] += VISCOSITY * np.diff(u[-1], 2) / 2 - C * (u[-1][2:] - u[-1][:-2]) / 2
            y[0], y[-1] = profile(-1.5 * time), y[-1] - C * (u[-1][-1] - u[-1][-2])
            u.append(y)
        return u
"""
SMOOTH = ("cos(x)", "cos(a*t)", "from numpy import cos as profile")
JUMP = ('"Piecewise((1, x < 0.41), (0, True))"', "1", "profile = lambda x: 1.0 * (x < 0.41)")


def on_flow(folder, scheme, viscosity, data=SMOOTH, claims="", changes=()):
    assignment = spoilt(FLOW, ("SCHEME", scheme), ("PROFILE", data[0]), ("INFLOW", data[1]))
    source = spoilt(STEP, ("VISCOSITY", viscosity), *changes)
    rubric = f"    {CLAIMED}\n" if claims else ""
    return checks(graded_on(folder, assignment + rubric, source, data[2], claims=claims), "solve")


@pytest.mark.parametrize("data", [SMOOTH, JUMP], ids=["smooth", "jump"])
def test_a_named_scheme_passes_and_another_under_its_name_is_named(tmp_path, data):
    assert statuses(on_flow(tmp_path, "lax-wendroff, order: 2", "C**2", data)) == ["pass"] * 3
    grid = on_flow(tmp_path, "upwind, order: 1", "C**2", data)["grid"]
    assert grid.status == "fail"
    assert "Lax–Wendroff" in grid.message


def test_an_outflow_node_that_is_never_set(tmp_path):
    unset = [("y[-1] - C * (u[-1][-1] - u[-1][-2])", "y[-1]")]
    grid = on_flow(tmp_path, "upwind, order: 1", "C", changes=unset)["grid"]
    assert (grid.status, grid.where, keys(grid)[0]) == ("fail", ["right"], "grid.node_frozen")


@pytest.mark.parametrize(
    ("claim", "status"),
    [
        ("Courant number <= 1", "pass"),
        ("CFL <= 1", "pass"),
        ("tau <= h/a", "pass"),
        ("tau <= h", "fail"),
        ("tau <= h^2/(2*a)", "fail"),
    ],
)
def test_the_courant_number_is_speed_times_tau_over_h(tmp_path, claim, status):
    claims = f'{{solve: {{order: O(tau + h), stability: "{claim}"}}}}'
    found = on_flow(tmp_path, "upwind, order: 1", "C", claims=claims)
    assert statuses(found, ("order-claim", "stability-claim")) == ["pass", status]


TYPED = '"(u[i,j+1] - (u[i+1,j] + u[i-1,j])/2)/tau + a*(u[i+1,j] - u[i-1,j])/(2*h) = 0", order: 1'


def test_a_typed_scheme_is_graded_with_no_code_for_it(tmp_path):
    """It is the Lax-Friedrichs scheme, whose viscosity is 1."""
    assert statuses(on_flow(tmp_path, TYPED, "1")) == ["pass"] * 3
    assert "explicit upwind" in on_flow(tmp_path, TYPED, "C")["grid"].message
    assert (
        on_flow(tmp_path, TYPED, "1", changes=[("- C * (u[-1][2:]", "+ C * (u[-1][2:]")])[
            "grid"
        ].status
        == "fail"
    )


STRING = """
    inputs: {T: number}
    problem:
      {equation: u_tt = u_xx, domain: [0, pi], end_time: T, initial: sin(x), initial_rate: sin(2*x),
       left: u = 0, right: u = 0}
    parts:
      solve:
        scheme: implicit
        order: {space: 2, time: 1}
        options: {start: {1: {start: first-order}, 2: {start: second-order}}}
    variants: {1: {T: 1}}
"""
#: The second-order start takes the exact u_xx of the profile, as most students do.
THREE_LAYERS = """
    import numpy as np
    from scipy.linalg import solve_banded

    def solve(x, h, tau, nt, start):
        r, s = (tau / h) ** 2, SIGMA
        u = [np.sin(x), np.sin(x) * (1 - (start == 2) * tau**2 / 2) + tau * np.sin(2 * x)]
        band = np.outer([-s * r, 1 + 2 * s * r, -s * r], np.ones(len(x) - 2))
        for _ in range(nt - 1):
            known = (2 * u[-1] - u[-2])[1:-1] + r * np.diff((1 - 2 * s) * u[-1] + s * u[-2], 2)
            u.append(np.pad(solve_banded((1, 1), band, known), 1))
        return u
"""


def on_string(folder, sigma, *changes):
    source = spoilt(THREE_LAYERS, ("SIGMA", sigma), *changes)
    return checks(graded_on(folder, STRING, source), "solve")


@pytest.mark.parametrize(("sigma", "status"), [("0.37", "pass"), ("0.15", "fail")])
def test_any_weight_that_is_stable_for_all_steps_is_implicit(tmp_path, sigma, status):
    grid = on_string(tmp_path, sigma)["grid"]
    assert grid.status == status
    assert (f"σ = {sigma}" in grid.message) == (status == "fail")


def test_one_start_for_both_values(tmp_path):
    grid = on_string(tmp_path, "0.5", ("(start == 2)", "1"))["grid"]
    assert (grid.status, grid.where, grid.options) == ("fail", ["initial"], {"start": 1})


ROD = """
    inputs: {T: number}
    problem: {domain: [0, pi], end_time: T, initial: sin(x) + sin(2*x), left: u = 0, right: u = 0}
    parts: {solve: {scheme: SCHEME, order: {space: 2, time: ORDER}}}
    variants: {1: {T: 0.5}}
"""
#: BDF2 after a step of backward Euler, or else Crank-Nicolson over two steps.
TWO_STEPS = """
    import numpy as np
    from scipy.linalg import solve_banded

    def solve(x, h, tau, nt):
        def step(own, r, known):
            band = np.outer([-r, own + 2 * r, -r], np.ones(len(x) - 2))
            return np.pad(solve_banded((1, 1), band, known), 1)

        r, u = tau / h**2, [np.sin(x) + np.sin(2 * x)]
        u.append(step(1, r, u[0][1:-1]))
        for _ in range(nt - 1):
            u.append(NEXT)
        return u
"""
BDF2 = "step(1.5, r, (2 * u[-1] - u[-2] / 2)[1:-1])"
DOUBLE_STEP = "step(1, r, u[-2][1:-1] + r * np.diff(u[-2], 2))"


@pytest.mark.parametrize(
    ("scheme", "order", "step", "status"),
    [("bdf2", "2", BDF2, "pass"), ("implicit", "1", DOUBLE_STEP, "fail")],
    ids=["bdf2", "an unlisted scheme of higher order"],
)
def test_three_layers_for_the_heat_equation(tmp_path, scheme, order, step, status):
    assignment = spoilt(ROD, ("SCHEME", scheme), ("ORDER", order))
    record = graded_on(tmp_path, assignment, spoilt(TWO_STEPS, ("NEXT", step)))
    assert checks(record, "solve")["grid"].status == status
