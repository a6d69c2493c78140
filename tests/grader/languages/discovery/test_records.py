"""What a record says of work that was found by running it."""

import yaml

from grader.languages.python.program import Program
from tests.grader.languages.discovery.labs import BAR, PULSE, record, runs

SCRIPT = "steps = 200\nprint(bar(exp, exp, cos, steps))"


def test_a_script_earns_full_marks_and_its_binding_gives_the_same_checks():
    found = record("robin-2", BAR, SCRIPT)
    assert found.score == 100
    assert "(steps = nx), ran it and took the result of bar (lab.py" in found.message
    manifest = {"submission.yaml": yaml.safe_dump({"parts": found.bindings})}
    assert record("robin-2", BAR, SCRIPT, manifest).checks == found.checks


def test_data_are_bound_by_value_whatever_their_names():
    settings = record("robin-2", BAR, SCRIPT).bindings["solve"]["set"]
    assert {"bar.cond": "k", "bar.loss": "q", "bar.heat": "f"}.items() <= settings.items()


def test_a_datum_that_is_also_written_in_elsewhere_fails_no_right_work():
    found = record("robin-2", BAR.replace("cond((i + 0.5) * h)", "exp((i + 0.5) * h)"), SCRIPT)
    assert found.score == 100
    assert "bar.cond" not in found.bindings["solve"]["set"]


def test_a_differing_datum_is_reported_and_not_replaced():
    found = record("robin-2", "eps2 = 3", BAR.replace("right + [h]", "right + [eps2 * h]"), SCRIPT)
    assert found.score < 50
    assert "line 1: your program has eps2 = 3, but your variant has eps2 = 1." in found.message


def test_a_result_that_is_only_plotted_is_found_and_the_end_time_is_set():
    code = """
        t_max = 2
        def explicit(N, M):
            y = [0.0, *bump(np.linspace(0, 10, N + 1))[1:-1], 0.0]
            for _ in range(M):
                y = advance(y, t_max / M * (N / 10) ** 2, 0)
            plt.plot(y)
        explicit(50, 400)
    """
    found = record("pulse-1", PULSE, code)
    passed = {c.kind for c in found.checks if c.part == "explicit" and c.status == "pass"}
    assert passed >= {"runs", "grid", "convergence"}
    assert "stops at t = 2. It was run to the assignment's end time, 1," in found.message


def test_code_in_which_nothing_is_found_goes_to_review_with_its_first_error():
    found = record("robin-2", "import torch_of_mine\nfor i in range(9): torch_of_mine.step(i)")
    assert runs(found).status == "review"
    assert "torch_of_mine" in runs(found).message


def test_python_2_is_named():
    found = record("robin-2", "for i in range(9):\n    print i")
    assert runs(found).status == "review"
    assert "line 2: this is Python 2" in runs(found).message


def test_an_analytic_solution_is_found_by_its_name_even_if_it_is_wrong():
    found = record("robin-2", BAR, "def u_tochnoe(x): return 7 * x", SCRIPT)
    assert found.bindings["exact"]["call"] == "u_tochnoe(x)"
    assert "were not run" not in found.message
    assert [check.status for check in found.checks if check.kind == "exact"] == ["fail"]


def test_a_recipe_may_name_the_analytic_solution():
    manifest = {"submission.yaml": "parts: {exact: {call: line(x)}}"}
    found = record("robin-2", BAR, "def line(x): return 7 * x", SCRIPT, manifest)
    assert [check.status for check in found.checks if check.kind == "exact"] == ["fail"]


def test_work_that_follows_the_starter_kit_is_never_watched(monkeypatch):
    monkeypatch.delattr(Program, "watch")
    monkeypatch.delattr(Program, "outline")
    found = record("robin-2", BAR, "def solve(L): return bar(exp, exp, cos, L)")
    assert (found.score, found.bindings) == (100, {})


def test_calls_of_one_function_that_earn_the_same_need_no_choice():
    closures = BAR.replace("heat, n)", "heat, n, w)").replace(
        "[cond(0) + h]", "[cond(0) + h + w * h * h * loss(0)]"
    )
    found = record("robin-2", closures, "for w in (0, 0.5):\n    print(bar(exp, exp, cos, 50, w))")
    assert runs(found).status == "pass"


def test_a_miscount_on_the_programs_own_grid_costs_points():
    driver = "dx = {}\nprint(bar(exp, exp, cos, int(1 / dx)))"
    by_step = BAR.replace("h = 1 / n", "h = dx")
    assert record("robin-2", by_step, driver.format(0.01)).score == 100
    assert record("robin-2", by_step, driver.format(0.00001)).score < 100


def test_a_program_that_is_right_on_its_own_grid_is_not_failed_for_ours():
    stale = BAR.replace("cond((i + 0.5) * h)", "cond(i * h + 0.02)").replace(
        "cond((i - 0.5) * h)", "cond(i * h - 0.02)"
    )
    found = record("robin-2", stale, "print(bar(exp, exp, cos, 25))")
    assert {check.status for check in found.checks} <= {"pass", "review", "skipped"}
    assert any("On its own grid your program is right" in c.message for c in found.checks)


def test_a_solver_of_some_other_lab_is_not_failed_as_this_one():
    files = {
        name: f"from lab import *\nprint(bar(exp, exp, lambda x: {load}, 50))"
        for name, load in (("beam.py", -40), ("string.py", -40))
    }
    assert runs(record("robin-2", BAR, files)).status == "review"


def test_an_analytic_solution_that_is_only_an_array_is_found():
    code = """
        n = 100
        x = np.linspace(0, 1, n + 1)
        K, F = exp(0.5), cos(0.5)
        ends = [[K - 1, -K - 1], [(K + 1) * exp(1), (1 - K) * exp(-1)]]
        A, B = np.linalg.solve(ends, [F / K, 1 - F / K])
        by_hand = A * np.exp(x) + B * np.exp(-x) + F / K
        plt.plot(x, by_hand)
        plt.plot(x, bar(exp, exp, cos, n))
    """
    found = record("robin-2", BAR, code)
    assert found.bindings["exact"]["take"] == "by_hand"
    assert [check.status for check in found.checks if check.kind == "exact"] == ["pass"]
