"""The keys of a recipe."""

import pytest

from grader.intake.manifest import Recipe
from tests.grader.languages.python.calling import KNOWN, outcome, program, values, words


def test_a_missing_part_lists_what_is_there():
    failure = outcome("def explicit(N):\n    for i in range(N): pass", name="crank_nicolson")
    assert failure.absent
    assert [block.text for block in failure.evidence] == ["solver.py: explicit(N)"]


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


INSIDE = """
    import matplotlib.pyplot as plt
    def work(scale):
        n = 50
        u = [scale * i for i in range(n + 4)]
        plt.plot(u)
    raise SystemExit("only when asked")
    for scale in (1, 2, 3):
        work(scale)
"""


@pytest.mark.parametrize(
    ("recipe", "last"),
    [
        ({"set": {"work.n": "nx"}, "call": "work(10)", "take": "work.u"}, 50),
        ({"set": {"work.n": "nx"}, "take": "work.u", "skip": [6]}, 5),
        ({"set": {"work.n": "nx"}, "take": "work.u", "at": "7 pass 3, 8, 4", "skip": "6"}, 15),
        ({"set": {"work.n": "nx"}, "take": "work.plot[0]", "at": "7, 8, 5", "skip": "6"}, 5),
    ],
)
def test_a_recipe_reaches_inside_a_function(recipe, last):
    result = values(outcome(INSIDE, recipe=recipe))
    assert (len(result), result[-1]) == (6, last)


def test_a_local_of_the_parts_own_function_needs_only_take():
    code = "def solve(N):\n    u = [1.5] * (N + 3)\n    for i in range(N): u[i] = 0"
    assert values(outcome(code, recipe={"take": "solve.u"})) == [0, 0, 1.5, 1.5, 1.5]


def test_a_result_that_is_never_reached_is_explained():
    failure = outcome(INSIDE, recipe={"take": "work.v", "skip": "6"})
    assert "without finding an array of numbers in `work.v`" in words(failure)
