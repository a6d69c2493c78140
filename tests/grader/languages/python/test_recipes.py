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
