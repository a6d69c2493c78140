"""Parts with options, and parts that name their closure."""

import pytest

from tests.grader.students import checks, graded_on, keys

#: The solution exp(-t) cos x has u_xx = 0 at the right end, so every closure shows order 2.
ASSIGNMENT = """
    inputs: {T: number}
    problem:
      {domain: [0, pi/2], end_time: T, initial: cos(x), left: u = exp(-t), right: u_x = -exp(-t)}
    parts: {solve: {scheme: explicit, order: {space: 2, time: 1}, PART}}
    variants: {1: {T: 0.1}}
"""
THREE = """options: {approx: {
        1: {closure: two-point}, 2: {closure: three-point}, 3: {closure: balance-new-layer}}}"""
MARCH = """
    import numpy as np

    def march(nx, nt, closure):
        h, tau = np.pi / 2 / nx, 0.1 / nt
        r, u = tau / h**2, [np.cos(h * np.arange(nx + 1))]
        for j in range(1, nt + 1):
            old, g = u[-1], -np.exp(-j * tau)
            y = old + np.pad(r * np.diff(old, 2), 1)
            y[0], y[-1] = -g, {
                "two": y[-2] + h * g,
                "three": (4 * y[-2] - y[-3] + 2 * h * g) / 3,
                "ghost": old[-1] + 2 * r * (old[-2] - old[-1] + h * g * np.exp(tau)),
                "sign": (4 * y[-2] - y[-3] - 2 * h * g) / 3,
            }[closure]
            u.append(y)
        return u
"""


def judged(folder, part, source):
    return checks(graded_on(folder, ASSIGNMENT.replace("PART", part), MARCH, source), "solve")


def choosing(closures):
    return f"def solve(nx, nt, approx): return march(nx, nt, {closures.split()}[approx - 1])"


@pytest.mark.parametrize("closures", ["two three ghost", "ghost two three"])
def test_closures_may_be_numbered_in_any_order(tmp_path, closures):
    found = judged(tmp_path, THREE, choosing(closures))
    assert {check.status for check in found.values()} == {"pass"}


def test_one_closure_for_two_values_is_noticed_by_its_rows(tmp_path):
    found = judged(tmp_path, THREE, choosing("two three three"))
    grid = found["grid"]
    assert (grid.status, grid.where, grid.options) == ("fail", ["right"], {"approx": 3})
    assert "3-point formula of second order, but" in grid.message
    assert grid.points == pytest.approx(grid.max_points * 2 / 3, abs=1e-3)
    assert found["convergence"].status == "pass"


def test_a_fault_is_told_under_the_students_own_number(tmp_path):
    grid = judged(tmp_path, THREE, choosing("sign ghost two"))["grid"]
    assert (grid.status, grid.options) == ("fail", {"approx": 1})
    assert grid.message.startswith("For approx = 1: At the right end")


def test_a_function_without_the_argument_leaves_the_other_values_to_a_person(tmp_path):
    grid = judged(tmp_path, THREE, "def solve(nx, nt): return march(nx, nt, 'three')")["grid"]
    assert grid.status == "review"
    assert grid.points == pytest.approx(grid.max_points * 2 / 3, abs=1e-3)


@pytest.mark.parametrize(
    ("used", "required", "status", "said"),
    [
        ("ghost", "true", "pass", False),
        ("three", "true", "fail", True),
        ("three", "false", "pass", True),
    ],
)
def test_another_closure_fails_only_where_one_is_required(tmp_path, used, required, status, said):
    part = f"closure: balance-new-layer, closure_required: {required}"
    grid = judged(tmp_path, part, f"def solve(nx, nt): return march(nx, nt, '{used}')")["grid"]
    assert (grid.status, "grid.other_closure" in keys(grid)) == (status, said)
