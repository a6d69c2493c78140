"""Recipes for C and Octave: their expressions, and what is said of those that cannot be used."""

import numpy as np
import pytest
import sympy as sp

from grader.languages.external.expressions import Unreadable, evaluate, parse
from reference.problems.symbols import t, x
from tests.grader.languages.external.running import call, needs, outcome, program
from tests.grader.languages.python.calling import values, words

GIVEN = {"nx": 4, "approx": 2, "x": np.array([0.0, 2]), "f": sp.Lambda((x, t), x - t)}
SCRIPT = {
    "lab.m": "n = 3;\nu = ones(1, n);\nfor i = 2:n, u(i) = 2 * u(i - 1); end\nu = -u;\n",
    "ramp.m": "function u = ramp(count, step)\nu = (1:count) * step;\n",
}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("nx + 1", 5),
        ("2^-1 * round(pi)", 1.5),
        ("{1: 10, 2: 20}[approx]", 20),
        ("f(3, np.sqrt(nx))", 1),
        ("(lambda x: x**2 + 1)(x)", [1, 5]),
    ],
)
def test_expressions(text, expected):
    assert np.asarray(evaluate(parse(text), GIVEN)).tolist() == pytest.approx(expected)


def test_a_function_may_have_its_variables_swapped():
    assert evaluate(parse("lambda t, x: f(x, t)"), GIVEN)(1, 5) == 4


@pytest.mark.parametrize(
    "text", ["__import__('os')", "nx.real", "[1, 2]", "f(1)", "nx = 1", "1+" * 999 + "1"]
)
def test_nothing_but_arithmetic_is_evaluated(text):
    with pytest.raises(Unreadable):
        evaluate(parse(text), GIVEN)


@needs("octave")
def test_recipes_on_a_script():
    with program(SCRIPT) as loaded:
        assert values(call(loaded, recipe={"set": {"n": "nx + 2"}, "take": "u"})) == [
            -1,
            -2,
            -4,
            -8,
        ]
        assert values(call(loaded, recipe={"set": {"n": "2"}, "take": "u", "at": "3"})) == [1, 2]
        assert values(call(loaded, recipe={"take": "u", "skip": "3"})) == [-1, -1, -1]
        assert values(call(loaded, recipe={"call": "ramp(nx + 1, a)"})) == [0.5, 1, 1.5]


@pytest.mark.parametrize(
    ("recipe", "expected"),
    [
        ({"set": {"n": "nx"}}, "say under `take`"),
        ({"set": {"N": "nx"}, "take": "u"}, "no variable of that name"),
        ({"set": {"n": "nodes"}, "take": "u"}, "uses nodes"),
        ({"take": "v"}, "no array v"),
        ({"call": "ramp(1)[0]"}, "must be one call"),
        ({"file": "other.m", "take": "u"}, "there is no file other.m"),
    ],
)
@needs("octave")
def test_a_recipe_that_cannot_be_used_is_explained(recipe, expected):
    assert expected in words(outcome(SCRIPT, recipe=recipe))


@pytest.mark.parametrize(
    "files",
    [{"a.c": "int n = " + "(" * 5000 + "1" + ")" * 5000 + ";"}, {"a.m": "u = 1;\n" * 99_000}],
    ids=["deep", "long"],
)
def test_a_text_that_would_take_long_to_mark_goes_to_a_person(files):
    failure = outcome(files)
    assert failure.doubtful and "too large" in words(failure)
