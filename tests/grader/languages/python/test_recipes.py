"""`set` and `call`, and the recipe that is proposed when no function fits."""

import pytest
import yaml

from grader.intake.manifest import Recipe
from tests.grader.languages.python.calling import KNOWN, outcome, program, values, words

#: Each returns ones at the 3 nodes of nx = 2, given the right recipe.
SHAPES = {
    "a bare script": """
        import matplotlib.pyplot as plt
        n = int(input("n: "))
        h = 1 / (n - 1)
        u = [0] * n
        for i in range(n):
            u[i] = 2 * h
        plt.plot(u); input()
    """,
    "a script under the guard": """
        if __name__ == "__main__":
            N, M = 10, 20
            y = [0] * (N + 1)
            for i in range(N + 1): y[i] = M - 2
    """,
    "a function on globals": """
        N = 100
        u = []
        def compute():
            for i in range(N + 1): u.append(1)
        compute()
    """,
    "a class that solves when made": """
        class Solver:
            def __init__(self, nodes):
                self.h, self.u = 1 / (nodes - 1), []
                for i in range(nodes): self.u.append(2 * self.h)
    """,
    "a class with a method": """
        class Rod:
            def __init__(self, n): self.n = n
            def run(self):
                self.u = []
                for i in range(self.n + 1): self.u.append(1)
    """,
    "another name": """
        def sweep(a, b, c, d):
            for i in range(len(a)): d[i] -= a[i] * b[i] * c[i]
        def reshenie(n):
            u = []
            for i in range(n + 1): u.append(1)
            return u
    """,
    "other argument names": "def solve(n_x, A): return [2 * A] * (n_x + 1)",
}


@pytest.mark.parametrize("name", SHAPES)
def test_the_proposed_recipe_runs_the_program(name):
    failure = outcome(SHAPES[name])
    assert "submission.yaml" in words(failure)
    recipe = yaml.safe_load(failure.evidence[-1].text)["parts"]["solve"]
    assert values(outcome(SHAPES[name], recipe=recipe)) == [1, 1, 1], recipe


def test_a_missing_part_lists_what_is_there_and_is_not_guessed_from_another():
    failure = outcome("def explicit(N):\n    for i in range(N): pass", name="crank_nicolson")
    assert failure.absent
    assert [block.text for block in failure.evidence] == ["solver.py: explicit(N)"]


def test_each_part_of_a_script_is_matched_with_its_own_array():
    code = "u_yavn, u_cn = [0], [0]\nfor i in [0]: u_yavn[i] = 1\nfor i in [0]: u_cn[i] = 2"
    assert "call: u_yavn" in outcome(code, name="explicit").evidence[-1].text
    assert "call: u_cn" in outcome(code, name="crank_nicolson").evidence[-1].text


def test_one_guess_covers_every_part_that_needs_it():
    code = """
        def solve(N): return [0]
        def scheme(n, s):
            for _ in range(n): pass
            return [s]
    """
    recipes = yaml.safe_load(outcome(code, name="explicit").evidence[-1].text)["parts"]
    found = {part: values(outcome(code, part, recipe)) for part, recipe in recipes.items()}
    assert found == {"explicit": [0], "crank_nicolson": [0.5]}
    with program(code) as loaded:
        _, second = (loaded.function(part, KNOWN) for part in recipes)
    assert not second.evidence
    assert "shown under explicit" in words(second)


def test_a_file_named_for_a_part_holds_its_solver():
    files = {f"{name}.py": "def run(N): return [1]" for name in ("crank_nicolson", "explicit")}
    recipes = yaml.safe_load(outcome(files, name="explicit").evidence[-1].text)["parts"]
    assert all(recipes[file.removesuffix(".py")]["file"] == file for file in files)


def test_a_script_that_appends_its_layers_is_guessed():
    code = "u = [0]\nfor j in range(3): u.append(j)"
    assert "call: u" in outcome(code).evidence[-1].text


def test_a_misspelt_part_is_proposed_but_not_run():
    failure = outcome("def crank_nicholson(N): return [1]", name="crank_nicolson")
    assert "call: crank_nicholson(nx)" in failure.evidence[-1].text


@pytest.mark.parametrize(
    ("code", "recipe", "asks"),
    [
        ("M = 9\nh = 1 / M\ndef solve(a): return [a / h * 7]", {"set": {"M": "nx"}}, "a nx"),
        ("def solve(): return [M + 5]", {"set": {"M": "nx"}}, "nx"),
        ("def mine(N): return [N + 5]", {"call": "mine"}, "N"),
        (
            "N = 1\ndef go(n, a): return [n + 8 * a]",
            {"set": {"N": "N + 1"}, "call": "go(N, a)"},
            "N a",
        ),
        ("n = 1\nT = [n + 5]", {"set": {"n": "nx"}, "call": "T"}, "nx"),
        ("l = 10\ndx = 1\nu = [dx + 2]", {"set": {"dx": "l / nx"}, "call": "np.array(u)"}, "nx"),
        ("for n in (10, 20):\n    u = [n + 5]", {"set": {"n": "nx"}, "call": "u"}, "nx"),
        ("def go():\n    global u\n    u = [7]", {"call": "go() or u"}, ""),
        (
            {"a.py": "from b import *\nu = [half + 6]", "b.py": "n = 50\nhalf = n / 2"},
            {"set": {"n": "nx"}, "call": "u"},
            "nx",
        ),
    ],
)
def test_recipes(code, recipe, asks):
    with program(code) as loaded:
        function = loaded.function("solve", KNOWN, Recipe(**recipe))
        assert values(function.call({"N": 2, "nx": 2, "a": 0.5, "T": 1.0})) == [7]
        assert function.asks == set(asks.split())


@pytest.mark.parametrize(
    ("recipe", "expected"),
    [
        ({"call": "go(nx"}, "`call` must be one Python expression"),
        ({"call": "og(nx)"}, "uses og, which your program does not define"),
        ({"set": {"Size": "nx"}, "call": "go(1)"}, "no variable of that name"),
        ({"set": {"size": "Nx"}, "call": "go(1)"}, "`set: size` uses Nx"),
        ({"set": {"size": "nx / 0"}, "call": "go(1)"}, "`set: size` cannot be evaluated"),
        ({"file": "main.py"}, "there is no file main.py. Name one of these: solver.py"),
        (
            {"call": "go(1, 2)"},
            "submission.yaml, part solve: `call` cannot be evaluated (TypeError",
        ),
    ],
)
def test_a_faulty_recipe_is_explained(recipe, expected):
    assert expected in words(outcome("size = 1\ndef go(n): return [size]", recipe=recipe))
