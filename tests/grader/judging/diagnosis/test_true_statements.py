"""A report states what was observed or replayed, and no more."""

import re

import pytest

from tests.grader.students import SWEEP, checks, graded_on, judged, keys, spoilt, statuses

#: The true solution, exp(-t) cos x, is zero at the right end, where an unset node is too.
FLUX = """
    inputs: {T: number}
    problem: {domain: [0, pi/2], end_time: T, initial: cos(x), left: u_x = 0, right: u_x = -exp(-t)}
    parts: {solve: {scheme: WEIGHT, order: {space: 1, time: 1}}}
    variants: {1: {T: 0.8}}
"""
STEPPER = """
    def solve(nx, nt, T):
        h, tau, s = pi / 2 / nx, T / nt, WEIGHT
        r = tau / h**2
        u = np.zeros((nt + 1, nx + 1))
        u[0] = np.cos(h * np.arange(nx + 1))
        for j in range(nt):
            F = [0, *(u[j, 1:-1] + (1 - s) * r * np.diff(u[j], 2)), -h * exp(-(j + 1) * tau)]
            A, C = [0] + [s * r] * (nx - 1) + [1], [1] + [1 + 2 * s * r] * (nx - 1) + [1]
            u[j + 1] = sweep(A, C, A[::-1], F)
        return u
"""


def on_flux(folder, *changes, assigned="1", used=None):
    source = spoilt(STEPPER, *changes).replace("WEIGHT", used or assigned)
    return checks(graded_on(folder, FLUX.replace("WEIGHT", assigned), SWEEP, source), "solve")


def stated_rows(check):
    return [b.math.text for b in check.evidence if b.label.key == "grid.yours"]


@pytest.mark.parametrize("weight", ["1", "0.5"])
def test_the_unspoilt_program_passes(tmp_path, weight):
    assert statuses(on_flux(tmp_path, assigned=weight)) == ["pass"] * 3


@pytest.mark.parametrize("weight", ["1", "0.5"])
def test_an_end_that_is_never_stored_is_seen_on_the_variant_itself(tmp_path, weight):
    unstored = (
        "u[j + 1] = sweep(A, C, A[::-1], F)",
        "u[j + 1, :-1] = sweep(A, C, A[::-1], F)[:-1]",
    )
    grid = on_flux(tmp_path, unstored, assigned=weight)["grid"]
    assert (grid.status, grid.where) == ("fail", ["right"])
    assert "exactly zero on every computed layer" in grid.message
    assert not {"grid.hidden", "grid.solves"} & set(keys(grid))
    assert not grid.evidence


def test_a_scheme_that_is_unstable_only_for_long_steps_fails(tmp_path):
    """The weight drops to 0.4 only on mesh ratios that no ladder reaches."""
    drifting = ("r = tau / h**2", "r = tau / h**2; s -= 0.1 * (r > 100)")
    found = on_flux(tmp_path, drifting, assigned="0.5")
    assert statuses(found) == ["pass", "fail", "fail"]
    assert keys(found["grid"])[:2] == ["grid.grows", "grid.long_steps"]


def test_no_order_is_read_from_runs_that_blow_up(tmp_path):
    found = on_flux(tmp_path, used="0")
    assert keys(found["grid"])[:2] == ["grid.grows", "grid.other_scheme"]
    assert keys(found["convergence"]) == ["convergence.blows_up"]


@pytest.mark.parametrize("result", ["u", "u[-1]"])
def test_a_wrong_step_is_named_whichever_layers_are_returned(tmp_path, result):
    grid = on_flux(tmp_path, ("T / nt", "T / (nt + 1)"), ("return u", f"return {result}"))["grid"]
    assert (grid.status, keys(grid)) == ("fail", ["grid.step_tau"])
    assert "T/(nt + 1)" in grid.message


def test_a_slip_that_fits_a_single_step_is_not_stated(tmp_path):
    """The flux is taken at tau on every step, which is right on the first."""
    changes = ("exp(-(j + 1) * tau)", "exp(-tau)"), ("return u", "return u[-1]")
    grid = on_flux(tmp_path, *changes)["grid"]
    assert grid.status == "fail"
    assert not {"grid.step_tau", "grid.steps", "grid.solves"} & set(keys(grid))


def test_a_source_added_before_the_step_is_not_taken_for_a_wrong_step(tmp_path):
    assignment = """
        inputs: {f: "function of x, t"}
        problem: {domain: [0, 2], end_time: 1, f: f, initial: x*(2 - x), left: u = 0, right: u = 0}
        parts: {solve: {scheme: crank-nicolson, order: 2}}
        variants: {1: {f: cos(t)*sin(pi*x/2)}}
    """
    source = """
        def solve(f, x, h, tau, nt):
            r, n, u = tau / h**2 / 2, len(x) - 2, x * (2 - x)
            for j in range(nt):
                u[1:-1] += tau * f(x[1:-1], (j + 1) * tau)
                u[1:-1] = sweep([r] * n, [1 + 2 * r] * n, [r] * n, u[1:-1] + r * np.diff(u, 2))
            return u
    """
    grid = checks(graded_on(tmp_path, assignment, SWEEP, source), "solve")["grid"]
    assert (grid.status, grid.where[0]) == ("fail", "interior")
    assert "grid.step_tau" not in keys(grid)
    assert "order 1.0" in grid.message or "order 0.9" in grid.message


def test_a_given_value_that_is_only_approached_fails():
    source = """
        def solve(k, q, f, u0, u1, x0, L):
            h = 1 / L
            A = [k((i - 0.5) * h) for i in range(1, L + 1)]
            C = [a + b + q(i * h) * h * h for i, (a, b) in enumerate(zip(A, A[1:]), 1)]
            F = [u0 + END, *(f(i * h) * h * h for i in range(1, L)), u1]
            return sweep([0, *A[:-1], 0], [1, *C, 1], [0, *A[1:], 0], F)
    """
    right, wrong = (judged("interface-2", "solve", SWEEP, source.replace("END", e)) for e in "0h")
    assert right["grid"].status == "pass"
    assert (wrong["grid"].status, wrong["grid"].where) == ("fail", ["left"])


WALL = """
    inputs: {x0: number}
    problem: {domain: [0, 1], interface: x0, k: [2, 1], f: 1, left: u = 0, right: u = 1}
    parts: {solve: {order: 1}}
    variants: {1: {x0: 0.375}}
"""
TIED = """
    def solve(nx):
        h, k = 1 / nx, lambda x: 2 if x < 0.375 else 1
        a = 3 * nx // 8
        rows = [(0, 1, 0, 0)] + [(2, 4, 2, h * h)] * (a - 1) + [(2, 3, 1, 0)]
        rows += [(1, 2, 1, h * h)] * (nx - a - 2) + [(0, 1, 0, 1)]
        y = sweep(*zip(*rows))
        return y[: a + 1] + y[a:]
"""


def on_wall(folder, *changes):
    return checks(graded_on(folder, WALL, SWEEP, spoilt(TIED, *changes)), "solve")["grid"]


def test_a_row_that_only_repeats_the_tie_is_not_stated(tmp_path):
    assert on_wall(tmp_path).status == "pass"
    grid = on_wall(tmp_path, ("(2, 3, 1, 0)", "(0, 1, 0, 0.77)"))
    assert (grid.status, grid.where, stated_rows(grid)) == ("fail", ["interface"], [])


def test_a_fault_only_where_the_interface_is_a_node(tmp_path):
    grid = on_wall(tmp_path, ("(2, 3, 1, 0)", "(k(a / nx), k(a / nx) + 1, 1, 0)"))
    assert (grid.status, grid.where, stated_rows(grid)) == ("fail", ["interface"], [])
    assert "falls on a node" in grid.message


def test_two_values_that_look_equal_are_given_by_their_difference(tmp_path):
    assignment = """
        inputs: {hot: number}
        problem: {domain: [0, 1], f: 2, left: u = hot, right: u_x = 0}
        parts: {solve: {order: 2}}
        variants: {1: {hot: 100}}
    """
    source = """
        def solve(nx):
            A, F = [0] + [1] * nx, [100] + [2 / nx**2] * (nx - 1) + [nx**-2.1 / 7]
            return sweep(A, [1] + [2] * (nx - 1) + [1], [0] + A[2:] + [0], F)
    """
    grid = checks(graded_on(tmp_path, assignment, SWEEP, source), "solve")["grid"]
    assert (grid.status, grid.where) == ("fail", ["right"])
    assert re.search(r"differs by -\S+ from the scheme's, 101", grid.message)


def test_an_end_that_moves_is_not_called_frozen_beside_values_that_blew_up(tmp_path):
    blown_up = "u[1:, :-1] *= 1e40; u[1:, -1] += 1; return u"
    grid = on_flux(tmp_path, ("return u", blown_up))["grid"]
    assert grid.status == "fail"
    assert "grid.node_frozen" not in keys(grid)
