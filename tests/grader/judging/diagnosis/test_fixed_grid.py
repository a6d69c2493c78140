"""A program that chooses its own grid is judged on that grid."""

import pytest

from tests.grader.students import ROBIN, WEIGHTED, judged, keys, spoilt, statuses


@pytest.mark.parametrize("layers", ["", "[-1]"])
@pytest.mark.parametrize(
    ("part", "call"),
    [("explicit", "12, 57, 0"), ("implicit", "16, 9, 1"), ("crank_nicolson", "20, 31, 0.5")],
)
def test_a_right_scheme_passes_whichever_layers_it_returns(part, call, layers):
    found = judged("heat-3", part, WEIGHTED, f"def {part}(): return heat_3({call}){layers}")
    assert statuses(found) == ["pass"] * 3


def test_a_program_may_work_out_its_own_steps():
    source = "def explicit(N): return heat_3(N, N * N // 4 + 1, 0)[-1]"
    assert statuses(judged("heat-3", "explicit", WEIGHTED, source)) == ["pass"] * 3


@pytest.mark.parametrize("layers", ["", "[-1]"])
def test_another_method_is_named(layers):
    source = f"def crank_nicolson(): return heat_3(20, 31, 1){layers}"
    grid = judged("heat-3", "crank_nicolson", WEIGHTED, source)["grid"]
    assert grid.status == "fail"
    assert "backward Euler" in grid.message


@pytest.mark.parametrize(("source", "status"), [("1.02 * exp(t)", "review"), ("-exp(t)", "fail")])
def test_a_last_layer_that_no_scheme_gives_fails_only_if_plainly_wrong(source, status):
    program = spoilt(WEIGHTED, ("lambda x, t: exp(t)", f"lambda x, t: {source}"))
    found = judged("heat-3", "implicit", program, "def implicit(): return heat_3(20, 31, 1)[-1]")
    assert statuses(found) == ["pass", status, status]
    assert "M =" not in found["grid"].message  # the number of steps is not known


def test_steps_beyond_the_limit_are_not_called_stable():
    found = judged("heat-3", "explicit", WEIGHTED, "def explicit(): return heat_3(20, 30, 0)")
    assert statuses(found) == ["pass", "pass", "review"]
    assert keys(found["convergence"]) == ["grid.own_unstable"]


def test_a_fine_grid_is_interpolated_to_the_reported_points():
    found = judged("robin-2", "solve", ROBIN, "def solve(): return robin_2(12_347)")
    assert statuses(found, ("grid", "convergence", "accuracy")) == ["pass"] * 3


def test_a_wrong_sign_at_an_end_shows_in_one_equation():
    program = spoilt(ROBIN, ("[eps2 * h]", "[-eps2 * h]"))
    grid = judged("robin-2", "solve", program, "def solve(): return robin_2(100)")["grid"]
    assert (grid.status, grid.where) == ("fail", ["right"])
    assert "wrong sign" in grid.message


@pytest.mark.parametrize(
    ("change", "status"),
    [
        (("f(x) * h * h", "f(x + h) * h * h"), "pass"),
        (("k(x - h / 2), k(x + h / 2)", "k(x), k(x + h)"), "review"),  # k = exp: a factor e^(h/2)
    ],
)
def test_an_unlisted_first_order_row_never_fails(change, status):
    found = judged("robin-2", "solve", spoilt(ROBIN, change), "def solve(): return robin_2(100)")
    assert statuses(found) == ["pass", status, status]
