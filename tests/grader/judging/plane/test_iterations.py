"""Iterations on a rectangle: what passes, and what is named."""

import pytest

from tests.grader.judging.plane.programs import SEIDEL, checks, statuses

OWN_EPS = {"ny, eps)": "ny)", "<= eps": "<= 1e-6"}
JACOBI = {"(u[j, i - 1] + u[j, i + 1])": "(old[j, i - 1] + old[j, i + 1])",
          "(u[j - 1, i] + u[j + 1, i])": "(old[j - 1, i] + old[j + 1, i])"}  # fmt: skip
BOTTOM = "u[0, 1:-1] = u[1, 1:-1]"
GHOST = "((u[0, :-2] + u[0, 2:]) / hx**2 + 2 * u[1, 1:-1] / hy**2) / (2 / hx**2 + 2 / hy**2)"


def relaxed(omega):
    update = "(along + across) / (2 / hx**2 + 2 / hy**2)"
    return {f"u[j, i] = {update}": f"u[j, i] += {omega} * ({update} - u[j, i])"}


def graded(part, changes, claims=""):
    return checks("elliptic-3", part, SEIDEL, {"def seidel": f"def {part}"} | changes, claims)


@pytest.mark.parametrize(
    ("part", "changes", "words"),
    [
        ("seidel", {}, "iterates show Seidel's method"),
        ("seidel", {"100000": "300"}, "Seidel's method"),
        ("seidel", {"    return u": "    u[0, 0] = np.nan\n    return u.T.tolist()"}, "Seidel's"),
        ("seidel", {BOTTOM: f"u[0, 1:-1] = {GHOST}"}, "side y = 0 you use an equation of your own"),
        ("seidel", {"np.linspace(0, 1, nx + 1)": "np.arange(0, 1 + 1 / nx, 1 / nx)"}, "Seidel's"),
        ("seidel", OWN_EPS, "the shape that Seidel's method leaves"),
        ("jacobi", JACOBI | OWN_EPS, "the shape that Jacobi's method leaves"),
        ("sor", relaxed(1.7), "over-relaxation (ω = 1.7)"),
        ("sor", relaxed(1.2) | OWN_EPS, "over-relaxation (ω = 1.2)"),
    ],
)
def test_right_programs_pass(part, changes, words):
    found = graded(part, changes)
    assert statuses(found) == ["pass"] * 3, found["grid"].message
    assert words in found["grid"].message


@pytest.mark.parametrize(
    ("part", "changes", "words"),
    [
        ("jacobi", {}, "those of Seidel's method"),
        ("jacobi", OWN_EPS, "those of Seidel's method"),
        ("seidel", JACOBI, "those of Jacobi's method"),
        ("sor", relaxed(0.5), "under-relaxation (ω = 0.5)"),
        ("sor", relaxed(0.5) | OWN_EPS, "under-relaxation"),
        ("seidel", {"<= eps": "<= 1e-15"}, "direct solver"),
        ("seidel", {"<= eps": "<= 100 * eps"}, "stops too soon"),
    ],
)
def test_another_method_is_named_and_the_scheme_keeps_its_convergence(part, changes, words):
    found = graded(part, changes)
    assert statuses(found) == ["pass", "fail", "pass"]
    assert words in found["grid"].message


@pytest.mark.parametrize(
    ("changes", "where", "words"),
    [
        ({"- hy * np.exp": "- hx * np.exp"}, ["top"], "hx stands in place of hy"),
        ({"- hy * np.exp": "+ hy * np.exp"}, ["top"], "does not vanish"),
        ({"np.e * np.cos(y)": "3 * np.cos(y)"}, ["right"], "u is given"),
        ({"range(1, nx)": "range(2, nx)"}, ["interior"], "do not satisfy the scheme"),
        ({"    return u": "    return np.outer(np.cos(y), np.exp(x))"}, [], "analytic solution"),
    ],
)
def test_faults_are_located(changes, where, words):
    found = graded("seidel", changes)
    assert (statuses(found), found["grid"].where) == (["pass", "fail", "fail"], where)
    assert words in found["grid"].message


def test_an_eps_that_would_hide_a_wrong_row_goes_to_a_person():
    assert statuses(graded("seidel", OWN_EPS | {"<= eps": "<= 0.015"}))[1] == "review"


def test_a_start_that_is_the_solution_passes_and_is_said_to_hide_the_method():
    changes = {
        "np.pi / 2": "1",
        "np.ones((ny + 1, nx + 1))": "np.add.outer(y, x)",
        "np.cos(y), np.e * np.cos(y)": "y, 1 + y",
        BOTTOM: "pass",
        "u[-2, 1:-1] - hy * np.exp(x[1:-1])": "1 + x[1:-1]",
    }
    found = checks("elliptic-1", "seidel", SEIDEL, changes)["grid"]
    assert found.status == "pass"
    assert "cannot be told" in found.message


def test_a_factor_applied_after_the_whole_sweep_goes_to_a_person():
    grid = graded("sor", {BOTTOM: f"u = old + 1.2 * (u - old)\n        {BOTTOM}"})["grid"]
    assert (grid.status, grid.reasons[0].key) == ("review", "plane.afterwards")


def test_a_function_is_found_by_the_name_of_its_method():
    found = checks("elliptic-3", "seidel", SEIDEL, {"def seidel": "def Zeidel_Method"})
    assert statuses(found) == ["pass"] * 3
