"""What a function asks for, what it is given, and what comes back."""

import numpy as np
import pytest
import sympy as sp

from tests.grader.languages.python.calling import KNOWN, outcome, program, values, words

x, t = sp.symbols("x t")

SIGNATURES = {
    "def solve(a, /, N, *, T, sigma=1): return [a + N + T + sigma]": "a N T",
    "def solve(N=99, *rest, **unused): return [N + 4.5]": "N",
    "def solve(**given): return [given['a'] + given.get('T') + 3]": "a T",
    "def weighted(s, N, a, T=0): return [s + N + a + T]\n"
    "def solve(**given): return weighted(1, T=3, **given)": "N a",
    "def timed(f):\n    def wrapper(*p, **k): return f(*p, **k)\n    return wrapper\n"
    "@timed\ndef solve(N, a): return [N + a + 4]": "N a",
    "def timed(f): return lambda *p: f(*p)\n@timed\ndef solve(N, a): return [N + a + 4]": "N a",
    "import functools\ndef half(f):\n    @functools.wraps(f)\n"
    "    def wrapper(N): return f(N, 4.5)\n    return wrapper\n"
    "@half\ndef solve(N, s): return [N + s]": "N",
    "def solve(**k):\n    globals().update(k)\n    return [T + 3.5]": "T",
    "from types import SimpleNamespace as S\ndef solve(**k): return [S(**k).T + 3.5]": "T",
    "class S:\n    def __init__(self, N, T): self.u = [N + T + 1.5]\n"
    "def solve(**k): return S(**k).u": "N T",
}


@pytest.mark.parametrize("code", SIGNATURES)
def test_a_function_gets_what_it_asks_for(code):
    with program(code) as loaded:
        function = loaded.function("solve", KNOWN)
        assert function.asks == set(SIGNATURES[code].split())
        assert values(function.call({"a": 0.5, "N": 2, "T": 3, "nt": 9})) == [6.5]


def test_a_name_may_be_spelt_another_way():
    code = "def solve(Nx, n_t, τ, t=9.0): return [Nx, n_t, τ, t]"
    assert values(outcome(code, tau=0.1, t=np.zeros(4))) == [2, 3, 0.1, 9]
    assert "asks for A" in words(outcome("def solve(A): pass"))


def test_a_data_frame_loses_its_axes():
    code = "import pandas as pd\ndef solve(): return pd.DataFrame({{'x': [0, 1], {}}})"
    assert values(outcome(code.format("'exact': [1, 1], 'u': [2, 3]"))) == [2, 3]
    assert values(outcome(code.format("0.0: [1, 2], 0.1: [3, 4]"))) == [[1, 3], [2, 4]]


def test_counts_are_integers_and_nodes_are_arrays():
    code = (
        "def solve(N, a, x): return [int(v) for v in (type(N) is int, type(a) is float, x.sum())]"
    )
    assert values(outcome(code, N=np.int64(2), a=np.float64(1), x=np.arange(3.0))) == [1, 1, 3]


@pytest.mark.parametrize(
    "formula",
    [
        sp.Integer(3),
        sp.sin(sp.pi * x) * sp.exp(-t) / 3 - x**2 + sp.E,
        sp.sqrt(x + 1) + (x + 1) ** sp.Rational(1, 3) + 2**x + (x + 2) ** -2,
        sp.Piecewise((x, x < sp.Rational(1, 3)), (t, (x > 0.4) & (x <= 0.7)), (sp.log(x), True)),
        sp.Abs(x - 1) + sp.Max(x, t, 0.4) + sp.Min(x, t) + sp.sign(x - t) + sp.floor(3 * x),
        sp.cot(x + 1) + sp.atan(x) + sp.erf(x) + sp.besselj(0, x) + sp.Heaviside(x - 0.3),
    ],
    ids=str,
)
def test_input_functions_take_floats_lists_and_arrays(formula):
    code = """
        import numpy as np
        def solve(f, x):
            t = 0.25
            return [f(float(z), t) for z in x], [f(z, t) for z in x], f(x, t), f(list(x), t)
    """
    nodes = np.linspace(0, 1, 5)
    expected = [float(formula.subs({x: node, t: 0.25})) for node in nodes]
    result = values(outcome(code, f=sp.Lambda((x, t), formula), x=nodes))
    np.testing.assert_allclose(result, [expected] * 4, rtol=1e-14)


def test_the_edge_of_a_domain_gives_numpy_s_value():
    function = sp.Lambda(x, sp.exp(-1 / x) + sp.sqrt(x))
    result = values(outcome("def solve(f): return [f(0), f(-1.0)]", f=function))
    np.testing.assert_equal(result, [0, np.nan])


RESULTS = {
    "[[1, 2], [3, 4]]": [[1, 2], [3, 4]],
    "(1, 2.5)": [1, 2.5],
    "(np.ones(2), np.zeros(2), 'title', None, 3)": [[1, 1], [0, 0], 3],
    "{'x': [0], 'u': [[1]], 'name': 'a'}": [[0], [[1]]],
    "[[0, 1], [[1], [2], [3]]]": [[0, 1], [[1], [2], [3]]],
    "[Fraction(1, 2), 1]": [0.5, 1],
    "np.array([1 + 1e-17j])": [1],
    "([i, i] for i in range(2))": [[0, 0], [1, 1]],
    "np.ones((2, 3), dtype='float32').T": [[1, 1]] * 3,
    "np.empty(2)": [0, 0],
    "['0.50', '1e1']": [0.5, 10],
    "{0.5: 2, 0.0: 1}": [1, 2],
    "{(i, j): 2 * i + j for j in (0, 1) for i in (0, 1)}": [[0, 1], [2, 3]],
    "[(0.0, [1, 2]), (0.1, [3, 4])]": [[1, 2], [3, 4]],
    "types.SimpleNamespace(alpha=[0, 0], u=[1, 2], h=1)": [1, 2],
    "dataclasses.make_dataclass('R', ['nodes', 'values'])([0, 1], [2, 3])": [[0, 1], [2, 3]],
}
UNUSABLE = {
    "None": "returned None",
    "print(1)": "prints, but returns None",
    "'1 2 3'": "of type str",
    "['x', 'u']": "of type list",
    "np.array([0] * 11)": "array of integers",
    "object()": "of type object",
    "[]": "empty list",
    "[1, None]": "are None",
    "[[1, 2], [None, None]]": "are None",
    "[(-1) ** 0.5]": "complex",
    "np.broadcast_to(1.0, (10**5, 10**5))": "far more values",
}


def returning(expression):
    imports = "import dataclasses, types, numpy as np; from fractions import Fraction"
    return outcome(f"{imports}\ndef solve(): return {expression}")


@pytest.mark.parametrize("expression", RESULTS)
def test_results_become_plain_arrays(expression):
    assert values(returning(expression)) == RESULTS[expression]


@pytest.mark.parametrize("expression", UNUSABLE)
def test_a_result_that_is_not_numbers_is_explained(expression):
    text = words(returning(expression))
    assert text.startswith("solver.py, line 2: ")
    assert UNUSABLE[expression] in text


@pytest.mark.parametrize(
    "body",
    [
        "a * math.exp(x) + t",
        "np.sum(a * np.exp(x) + t)",
        "[a * math.exp(z) + t for z in x]",
        "a * np.exp(x[:]) + t[:]",
        "a * np.exp(x)[None, :] + t[:, None]",
    ],
)
def test_a_formula_is_tabulated_whatever_it_takes(body):
    points = {"x": np.array([0, 1, 0, 1.0]), "t": np.array([0, 0, 2, 2.0])}
    with program(f"import math, numpy as np\ndef exact(t, x, a): return {body}") as loaded:
        result = loaded.function("exact", KNOWN).tabulate({"a": 3.0}, points)
    np.testing.assert_allclose(values(result), 3 * np.exp(points["x"]) + points["t"])
