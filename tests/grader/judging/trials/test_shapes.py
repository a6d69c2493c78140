"""However a right result is packed, it passes; a wrong shape gets a message that names both."""

import pytest

from tests.grader.students import ROBIN, WEIGHTED, judged, statuses

TRANSIENT = {
    "lists": "def implicit(I, K): return rod(I, K, 1)",
    "x by t": "def implicit(I, K): return np.array(rod(I, K, 1)).T",
    "newest first": "def implicit(I, K): return rod(I, K, 1)[::-1]",
    "newest first, x by t": "def implicit(): return np.array(rod(30, 30, 1)[::-1]).T",
    "last layer": "def implicit(I, K): return rod(I, K, 1)[-1]",
    "a column": "def implicit(I, K): return np.array(rod(I, K, 1)[-1])[:, None]",
    "without the initial layer": "def implicit(I, K): return rod(I, K, 1)[1:]",
    "three chosen layers": "def implicit(I, K): return np.array(rod(I, K, 1))[[0, K // 2, K]]",
    "layers by time": "def implicit(I, K): return dict(list(enumerate(rod(I, K, 1)))[K::-K][::-1])",
    "a tuple of layers": "def implicit(I, K): return tuple(rod(I, K, 1))",
    "axes first": "def implicit(x, t): return x, t, rod(len(x) - 1, len(t) - 1, 1)",
    "meshes": "def implicit(I, K, x, t): return (*np.meshgrid(x, t), rod(I, K, 1))",
    "a list of x and u": "def implicit(I, K, x): return [x, rod(I, K, 1)[-1]]",
    "with the steps": "def implicit(I, K, h, tau): return rod(I, K, 1), h, tau",
    "steps": "def implicit(h_x, h_t): return rod(round(2 / h_x), round(20 / h_t), 1)",
    "its own steps": "def implicit(I): return rod(I, I * I // 2, 1)",
    "its own nodes": "def implicit(K): return rod(25, K, 1)",
    "its own grid": "def implicit(): return rod(20, 50, 1)",
    "a square of its own": "def implicit(): return np.array(rod(30, 30, 1)).T",
    "six decimals": "def implicit(I, K): return np.round(rod(I, K, 1), 6)",
    "single precision": "def implicit(I, K): return np.array(rod(I, K, 1), dtype=np.float32)",
}

STATIONARY = {
    "rows of x and u": "def solve(L, x): return list(zip(x, robin_2(L)))",
    "the 11 points": "def solve(L): return robin_2(L)[:: L // 10]",
    "its own doubling": "def solve(): return robin_2(10240)[::1024]",
}


@pytest.mark.parametrize("source", TRANSIENT.values(), ids=TRANSIENT)
def test_a_transient_result(source):
    assert statuses(judged("rod-1", "implicit", WEIGHTED, source)) == ["pass"] * 3


@pytest.mark.parametrize("name", STATIONARY)
def test_a_stationary_result(name):
    found = judged("robin-2", "solve", ROBIN, STATIONARY[name])
    assert statuses(found, ("runs", "accuracy")) == ["pass"] * 2
    expected = "review" if name == "its own doubling" else "pass"  # 11 values show no scheme
    assert statuses(found, ("grid", "convergence")) == [expected] * 2


@pytest.mark.parametrize(
    ("result", "words", "where"),
    [
        ("robin_2(L)[:-1]", "Expected: 21 values", ["right"]),
        ("robin_2(L)[0]", "a single number", []),
        ("[robin_2(L)] * 3", "3 × 21", []),
        ("robin_2(L)[:-1] + [nan]", "NaN at x = 1", []),
    ],
)
def test_a_wrong_result_fails_once_with_its_file_and_line(result, words, where):
    found = judged("robin-2", "solve", f"def solve(L): return {result}", ROBIN)
    assert (found["runs"].status, found["runs"].where) == ("fail", where)
    assert words in found["runs"].message
    assert "solver.py, line 1" in found["runs"].message
    assert [found[kind].caused_by for kind in ("grid", "convergence", "accuracy")] == ["runs"] * 3


def test_nodes_taken_for_intervals_cost_only_part_of_runs():
    found = judged("robin-2", "solve", ROBIN, "def solve(L): return robin_2(L - 1)")
    assert statuses(found) == ["fail", "pass", "pass"]
    assert found["runs"].points == pytest.approx(found["runs"].max_points / 2, abs=0.01)
    assert "add 1" in found["runs"].message


def test_two_possible_solutions_are_not_chosen_between_silently():
    source = "def solve(L): return robin_2(L), np.sin(robin_2(L))"
    found = judged("robin-2", "solve", ROBIN, source)
    assert statuses(found) == ["pass"] * 3
    assert "the first was taken" in found["runs"].message


def test_a_right_scheme_on_a_fixed_coarse_grid_is_told_to_take_the_size():
    found = judged("robin-2", "solve", ROBIN, "def solve(size=100): return robin_2(size)")
    assert statuses(found, ("runs", "grid", "accuracy")) == ["pass", "pass", "review"]
    assert "Name that argument L" in found["accuracy"].message
