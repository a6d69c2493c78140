"""Rules are judged by what the solver really calls."""

import pytest
import sympy as sp

from grader.judging.checks.rules import check_rules
from reports.wording import say
from tests.grader.languages.python.calling import outcome, values
from variants.variant import Rules

OWN_SWEEP, EXP_ONLY = Rules(own_sweep=True), Rules(allowed_functions=("exp",))
PROGRAM = """
import copy, functools, math, time, numpy as np, scipy.linalg, scipy.sparse as sparse, sympy
import scipy.sparse.linalg, matplotlib.pyplot as plt
from numpy.linalg import solve as sweep, inv
from math import sin as exp
A, b = 2 * np.eye(6), np.ones(6)
def unused(): return np.linalg.solve(A, b)
def solve(f):
    {}
    return [1]
np.linalg.solve(A, b)
"""


def verdict(statement, rules):
    x = sp.Symbol("x")
    result = outcome(PROGRAM.format(statement), trace=True, f=sp.Lambda(x, sp.sin(x)))
    assert values(result) == [1]
    return check_rules(result.library_calls, rules)


@pytest.mark.parametrize(
    ("statement", "rules", "name"),
    [
        ("sweep(A, b)", OWN_SWEEP, "numpy.linalg.solve"),
        ("u = sweep(A, b); v = 2 * u; print(u, v); b[:] = v", OWN_SWEEP, "numpy.linalg.solve"),
        ("unread = sweep(A, b)", OWN_SWEEP, "numpy.linalg.solve"),
        ("inv(A) @ b", OWN_SWEEP, "numpy.linalg.inv"),
        ("getattr(np.linalg, 'lst' + 'sq')(A, b)", OWN_SWEEP, "numpy.linalg.lstsq"),
        ("functools.partial(sweep, A)(b)", OWN_SWEEP, "numpy.linalg.solve"),
        ("np.matrix(A).I", OWN_SWEEP, "numpy.matrix.inv"),
        ("scipy.linalg.solve_banded((0, 0), A[:1] + 1, b)", OWN_SWEEP, "scipy.linalg.solve_banded"),
        ("scipy.linalg.lapack.dgtsv(b[1:], 4 * b, b[1:], b)", OWN_SWEEP, "lapack.dgtsv"),
        ("sparse.linalg.spsolve(sparse.csr_matrix(A), b)", OWN_SWEEP, "spsolve"),
        ("sympy.eye(6).LUsolve(sympy.ones(6, 1))", OWN_SWEEP, "LUsolve"),
        ("sympy.eye(6) ** -1", OWN_SWEEP, "inv"),
        ("exp(1)", EXP_ONLY, "math.sin"),
        ("np.sqrt(b)", EXP_ONLY, "numpy.sqrt"),
        ("list(map(math.asin, b))", EXP_ONLY, "math.asin"),
        ("np.vectorize(math.cos)(b)", EXP_ONLY, "math.cos"),
        ("sweep(A, b)", EXP_ONLY, "numpy.linalg.solve"),
    ],
)
def test_a_broken_rule_names_the_function_and_the_line(statement, rules, name):
    judged = verdict(statement, rules)
    assert judged.status == "fail"
    assert say(judged.reasons[0]).startswith("solver.py, line 8: ")
    assert say(judged.reasons[0], "ru").endswith(f"{name}.")


@pytest.mark.parametrize(
    ("statement", "rules"),
    [
        ("np.sin(b); A @ b; np.linalg.norm(b); 2.0 ** -1", OWN_SWEEP),
        ("check = sweep(A, b); off = abs(check - b).max(); print(off)", OWN_SWEEP),
        ("diffusion = -np.log(b); plt.plot(b, diffusion)", EXP_ONLY),
        ("b[0] > 5 and sweep(A, b)", OWN_SWEEP),
        ("sweep(A[:2, :2], b[:2])", OWN_SWEEP),
        ("assert np.allclose(sweep(A, b), 0.5)", OWN_SWEEP),
        ("math.exp(1) + np.exp(b) + f(b) + f(0.5) + np.pi", EXP_ONLY),
        ("np.vstack([b.copy(), np.linspace(0, 1, 6), np.zeros_like(b)]).T.tolist()", EXP_ONLY),
        ("round(1.5) + math.ceil(1.5) + abs(b).max() + len(copy.copy(b)) + time.time()", EXP_ONLY),
        ("plt.plot(np.log(b)); print(np.sqrt(2)); plt.gca().grid()", EXP_ONLY),
    ],
)
def test_what_breaks_no_rule(statement, rules):
    judged = verdict(statement, rules)
    assert judged.status == "pass", [say(reason) for reason in judged.reasons]
    assert say(judged.reasons[0], "ru") != say(judged.reasons[0])
