"""An array is chosen by what it is, and never by what it would earn."""

import pytest

from tests.grader.languages.discovery.labs import BAR, PULSE, recipe, searched

WEIGHTED = """
    def march(N, M, theta):
        h, tau = 10 / N, 1 / M
        layers = [[0.0, *bump(np.linspace(0, 10, N + 1))[1:-1], 0.0]]
        for _ in range(M):
            layers.append(advance(layers[-1], tau / h**2, theta))
        return layers
"""


def takes(*code):
    found = searched("pulse-1", PULSE, WEIGHTED, *code)
    return {part: [one.recipe for one in listed] for part, listed in found.items()}


def test_the_model_problem_and_the_error_are_no_solution():
    driver = """
        frozen = lambda f: lambda x: f(0.5)
        first = bar(frozen(exp), frozen(exp), frozen(cos), 100)
        second = bar(exp, exp, cos, 100)
        gap = [abs(a - b) for a, b in zip(first, second)]
        plt.plot(gap)
    """
    line = (BAR + "\n").count("\n") + 4
    assert recipe("robin-2", BAR, driver).at.startswith(f"{line},")


def test_a_wrong_solver_beside_a_right_formula_is_still_the_solver():
    code = """
        N, M = 50, 200
        x = np.linspace(0, 10, N + 1)
        s = np.linspace(0, 10, 2001)
        kernel = np.exp(-((x[:, None] - s) ** 2) / 4) / np.sqrt(4 * np.pi)
        good = kernel @ bump(s) * (s[1] - s[0])
        y = list(bump(x))
        for _ in range(M):
            y = advance(y, 3 / M / (10 / N) ** 2 / 9, 0)
        plt.plot(x, good); plt.plot(x, y)
    """
    found = searched("pulse-1", PULSE, code)
    assert [one.recipe.take for listed in found.values() for one in listed] == ["y"]


def test_shooting_is_no_rival():
    code = """
        def shooting(n):
            fine = bar(exp, exp, cos, 3 * n)
            y = []
            for i in range(n + 1):
                y.append(fine[3 * i] * (1 + 1e-9))
            return y
        N = 50
        plt.plot(shooting(N)); plt.plot(bar(exp, exp, cos, N))
    """
    assert recipe("robin-2", BAR, code).take == "bar.return"


@pytest.mark.parametrize(
    "driver",
    [
        "a = march(50, 200, 0)\nb = march(50, 200, 0.5)",
        "for w in (0, 1, 0.5):\n    plt.plot(march(50, 200, w)[-1])",
        "theta = 0.5\nu = march(50, 200, theta)",
        "",
    ],
    ids=["two calls", "a loop", "a constant set by hand", "never called"],
)
def test_one_function_serves_each_part_with_its_own_weight(driver):
    found = takes(driver)
    (explicit,), (crank_nicolson,) = found["explicit"], found["crank_nicolson"]
    assert explicit != crank_nicolson


def test_a_menu_is_answered_for_each_part():
    found = takes("""
        method = input("1 - explicit, 2 - Crank-Nicolson: ")
        u = march(50, 200, 0 if method == "1" else 0.5)
    """)
    answers = {part: one.set["method"] for part, (one,) in found.items()}
    assert answers == {"explicit": "'1'", "crank_nicolson": "'2'"}


def test_a_far_result_may_come_of_the_answer_that_we_gave_a_menu():
    driver = """
        material = input("1 - copper, 2 - steel: ")
        u_explicit = march(50, 200, 0)
    """
    solver = WEIGHTED.replace("tau / h**2", "tau / h**2 * (0.01 if material == '1' else 0.02)")
    listed = searched("pulse-1", PULSE, solver, driver)["explicit"]
    assert {found.unsure for found in listed} == {True}


def test_the_students_name_outranks_the_weight():
    found = takes("u_yavn = march(50, 200, 0.5)\nu_krank = march(50, 200, 0)")
    assert found["explicit"][0].at < found["crank_nicolson"][0].at


def test_two_parts_never_share_a_result():
    found = takes("def main():\n    print(march(50, 200, 1 / 2 + 0 * len('')))\nmain()")
    assert (len(found["explicit"]), len(found["crank_nicolson"])) == (0, 1)


def test_two_solvers_of_one_part_are_both_listed():
    other = BAR[BAR.index("def bar") :].replace("bar", "rod").replace("(i + 0.5)", "(i + 0.4)")
    driver = "print(bar(exp, exp, cos, 50))\nprint(rod(exp, exp, cos, 50))"
    found = searched("robin-2", BAR, other, driver)["solve"]
    assert sorted(one.recipe.take for one in found) == ["bar.return", "rod.return"]


def test_an_uncalled_function_is_given_the_programs_own_record_of_the_problem():
    code = """
        task = {"start": bump, "length": 10}
        def explicit_layers(task, N, M):
            layers = [[0.0, *task["start"](np.linspace(0, task["length"], N + 1))[1:-1], 0.0]]
            for _ in range(M):
                layers.append(advance(layers[-1], (N / task["length"]) ** 2 / M, 0))
            return layers
    """
    assert recipe("pulse-1", PULSE, code, part="explicit").call == "explicit_layers(task, nx, nt)"


def test_the_default_weight_of_an_uncalled_function_does_not_make_it_the_wrong_scheme():
    code = WEIGHTED.replace("march(N, M, theta)", "explicit_layers(N, M, theta=0.5)")
    found = searched("pulse-1", PULSE, code)
    weightless = {part: "0.0" in one.recipe.set.values() for part, (one,) in found.items()}
    assert weightless == {"explicit": True, "crank_nicolson": False}


def test_a_span_and_a_step_whose_quotient_is_counted_are_no_counts():
    code = """
        def explicit_layers(T, h, tau):
            layers = [[0.0, *bump(np.linspace(0, 10, round(10 / h) + 1))[1:-1], 0.0]]
            for _ in range(round(T / tau)):
                layers.append(advance(layers[-1], tau / h**2, 0))
            return layers
    """
    assert recipe("pulse-1", PULSE, code, part="explicit").call.endswith(", h, tau)")


def test_an_own_grid_too_fine_to_judge_is_not_worked_out():
    driver = "h = 0.0003\nu_explicit = march(int(10 / h), 200, 0)"
    (found,) = searched("pulse-1", PULSE, WEIGHTED, driver)["explicit"]
    assert found.own_size is None


def test_a_method_of_a_class_is_called():
    code = """
        class Bar:
            def __init__(self, intervals):
                self.n = intervals
            def run(self):
                self.values = bar(exp, exp, cos, self.n)
    """
    found = searched("robin-2", BAR, code)["solve"]
    assert [one.recipe.call for one in found] == ["Bar(nx).run()"]


def test_a_function_named_for_one_scheme_may_be_called_for_another():
    code = WEIGHTED.replace("march", "crank"), "a = crank(50, 200, 0)\nb = crank(50, 200, 0.5)"
    found = searched("pulse-1", PULSE, *code)
    assert found["explicit"][0].recipe.at < found["crank_nicolson"][0].recipe.at


def test_another_scheme_beside_the_solver_is_left_alone():
    found = takes("a = march(50, 200, 1)\nb = march(50, 200, 0.5)\nc = march(50, 200, 0)")
    lines = [int(one.at.partition(",")[0]) for (one,) in found.values()]
    assert lines[0] == lines[1] + 1


def test_the_file_that_solves_the_variant_is_preferred_to_one_that_tests_the_solver():
    files = {
        "a_test.py": "from lab import *\nprint(bar(lambda x: 1, lambda x: 9, lambda x: -5, 10))",
        "work.py": "from lab import *\nprint(bar(exp, exp, cos, 10))",
    }
    assert recipe("robin-2", BAR, files).file == "work.py"


def test_a_method_of_an_object_that_the_program_makes_is_called():
    code = """
        class Rod:
            def __init__(self, table):
                self.table = table
            def temperatures(self, n):
                return bar(self.table[0], self.table[0], self.table[1], n)
        rod = Rod([exp, cos])
    """
    assert recipe("robin-2", BAR, code).call == "rod.temperatures(nx)"


def test_layers_that_are_stored_newest_first_are_the_solution():
    code = """
        N, M = 50, 200
        U = np.zeros((M + 1, N + 1))
        U[M] = bump(np.linspace(0, 10, N + 1))
        for j in range(M, 0, -1):
            U[j - 1] = advance(U[j], (N / 10) ** 2 / M, 0.5)
        plt.plot(U[M])
    """
    assert recipe("pulse-1", PULSE, code, part="crank_nicolson").take == "U"
