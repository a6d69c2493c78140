"""Programs written for older libraries. The expected values are worked out by hand."""

import pytest

from tests.grader.languages.python.calling import outcome, values, words

PRELUDE = "import math, numpy as np\none = np.array([2.0]); u = np.zeros(3)"
#: Statements, and an expression that must then equal 2.
OLD = {
    "numpy": [
        ("", "np.math.factorial(2)"),
        ("", "np.float(2) * np.int(1.5) * np.complex(1).real"),
        ("", "np.trapz([1, 3]) * np.product([1, 1]) * np.alltrue([np.NINF < np.Inf])"),
        ("", "np.asscalar(np.asfarray([2]))"),
        ("", "(np.mat([[1, 1]]) * np.row_stack([1, 1]))[0, 0]"),
        ("", "np.in1d([[1, 2], [3, 4]], [1, 4]).sum()"),
        ("from numpy.lib.function_base import diff", "diff([1, 3])[0]"),
        ("from numpy.linalg.linalg import norm", "norm([0, 2])"),
        ("", "np.linspace(0, 4, 1 / 0.5 + 1)[1]"),
        ("", "np.linspace(0, 4, num=3.9)[1]"),
        ("", "len(np.array([[1, 2, 3], [4]]))"),
        ("", "np.array([1.0, one])[1]"),
        ("", "np.array([2], copy=False)[0]"),
        ("", "np.sum(i for i in (1, 1))"),
        ("", "len(np.vstack(u for _ in 'ab'))"),
        ("", "np.reshape(one, newshape=(1, 1))[0, 0]"),
        ("", "np.percentile([2, 3], 50, interpolation='lower')"),
        ("", "np.array([1, 3]).ptp() * np.ptp([0, 1])"),
        ("u.itemset(1, 2)", "u[1]"),
        ("class Data: k = math.sqrt", "Data().k(4)"),
        ("import copy", "copy.deepcopy([math.sqrt])[0](4)"),
    ],
    "arrays of one element": [
        ("", "float(one)"),
        ("", "int(one[:, None])"),
        ("", "math.sqrt(2 * one)"),
        ("", "float('%.1f' % one)"),
        ("u[0] = one", "u[0]"),
        ("u[2] += one", "u[2]"),
        ("u[0], u[1] = 1, one", "u[1]"),
        ("u[:] = [1, one, 3]", "u[1]"),
        ("stack = [one, one, one]; u[0] = stack.pop()", "len(stack)"),
        ("kept = [0]; kept[0], u[0] = one, one", "kept[0][0]"),
    ],
    "scipy": [
        ("import scipy", "scipy.sqrt(4) * scipy.cos(2 * scipy.pi)"),
        ("from scipy import linspace", "linspace(0, 4, 3)[1]"),
        ("from scipy.integrate import simps", "simps([0, 0.75, 3], [0, 1, 2])"),
        ("from scipy.integrate import cumtrapz, trapz", "cumtrapz([1, 3])[0] * trapz([1, 1])"),
        ("from scipy.integrate import romberg", "romberg(math.sin, 0, math.pi)"),
        ("from scipy.misc import derivative", "derivative(lambda x: x * x, 5, dx=0.5, n=2)"),
        ("from scipy import linalg", "linalg.solve([[2.0]], [4], sym_pos=True)[0]"),
        ("from scipy import sparse", "2 * sparse.identity(2, format='csr').A[1, 1]"),
        ("from scipy.sparse.linalg import cg", "cg(np.eye(2), [2.0, 2.0], tol=1e-12)[0][0]"),
        (
            "from scipy.interpolate import interp2d",
            "interp2d([0, 1], [0, 1, 2], [[0, 4], [0, 8], [0, 0]])(0.25, 1)[0]",
        ),
    ],
    "pandas": [
        ("import pandas as pd; f = pd.DataFrame({'u': [1], 'x': [0]})", "f.drop('x', 1).size + 1"),
        ("", "f.append({'u': 2}, ignore_index=True).as_matrix()[1, 0]"),
        ("pd.set_option('precision', 2)", "pd.get_option('display.precision')"),
        ("", "f.applymap(lambda v: 2 * v).get_value(0, 'u')"),
    ],
    "sympy": [("import sympy as sp", "sp.solve(sp.Eq(sp.Symbol('x') - 2))[0]")],
    "standard library": [
        ("import time; time.clock()", "math.factorial(2.0)"),
        ("from collections import Iterable", "1 + isinstance([], Iterable)"),
        ("from fractions import gcd", "gcd(4, 6)"),
    ],
}


@pytest.mark.parametrize("library", OLD)
def test_what_was_dropped_still_works(library):
    lines = [*PRELUDE.split("\n"), "found = []"]
    for statements, expression in OLD[library]:
        lines += [statements, f"found.append(float({expression}))"]
    code = "\n    ".join(["def solve(N):", *lines, "return found"])
    assert values(outcome(code)) == pytest.approx([2] * len(OLD[library]))


def test_a_star_import_serves_old_and_new_programs():
    code = """
        from numpy import *
        def solve(N):
            old = [min(3, 0), max(v for v in (1, 2)), len(range(round(2.6)))]
            return [*old, math.floor(trapz([4, 4])), max(5 * eye(2))]
    """
    assert values(outcome(code)) == [0, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("mistake", "said"),
    [
        ("u[0] = np.ones(2)", "ValueError"),
        ("math.sin(u)", "TypeError"),
        ("math.sqrt(-1)", "domain error"),
        ("np.linspace(0, 1, -3)", "must be non-negative"),
    ],
)
def test_a_real_mistake_keeps_its_error_and_line(mistake, said):
    told = words(outcome(f"{PRELUDE}\ndef solve(N):\n    {mistake}\n    return u"))
    assert "line 4" in told
    assert said in told


def test_the_rules_see_an_old_function_by_its_name():
    code = """
        import math, numpy as np
        from scipy.integrate import simps
        def solve(N):
            return [simps(np.linspace(0, 1, 3.0)), math.sin(float(np.ones(1)))]
    """
    called = {call.name for call in outcome(code, trace=True).library_calls}
    assert called == {"scipy.integrate.simps", "numpy.linspace", "numpy.ones", "math.sin"}
