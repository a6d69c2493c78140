import pytest

from grader.judging.checks.exact.check import check_exact
from grader.languages.python.program import Program
from reports.wording import say
from variants.catalogue import Catalogue

ROBIN = """
def exact(x, k, q, f, delta1, eps1, delta2, eps2):
    {frozen}
    r = sqrt(q / k)
    matrix = [[k*r - delta1, -k*r - delta1], [(k*r + delta2) * exp(r), (delta2 - k*r) * exp(-r)]]
    a, b = linalg.solve(matrix, [delta1*f/q - eps1, eps2 {sign} delta2*f/q])
    return a * exp(r*x) + b * exp(-r*x) + f/q
"""
AT_MIDDLE = "k, q, f = k(0.5), q(0.5), f(0.5)"

ROD = """
def root(n):
    low, high = (n - 0.5) * pi, n * pi
    for _ in range(50):
        mu = (low + high) / 2
        low, high = (mu, high) if tan(mu) + mu / {biot} < 0 else (low, mu)
    return mu

def exact(x, t, N={terms}):
    mu = array([{root} for n in range(1, N + 1)])
    overlap = sin(mu - pi) / (mu - pi) - sin(mu + pi) / (mu + pi)
    norm = 1 - sin(2 * mu) / (2 * mu)
    return sum({amplitude} * exp(-{rate} * mu**2 * t) * sin(mu * x / 2))
"""

SLAB = """
def exact(x, t):
    n = arange(1, {terms} + 1)
    return 10 + 10*x - sum(120 * {sign} / (pi*n)**2 * exp(-(pi*n)**2 * t) * sin(pi*n*x))
"""

INTERFACE = """
def exact(x, k_alpha, q_alpha, f_alpha, k_beta, q_beta, f_beta, x0, u0, u1):
    ka, kb = k_alpha(x0), k_beta(x0)
    a, b = sqrt(q_alpha(x0) / ka), sqrt(q_beta(x0) / kb)
    pa, pb = f_alpha(x0) / q_alpha(x0), f_beta(x0) / q_beta(x0)
    ga, gb = {ka} * a / sinh(a * x0), {kb} * b / sinh(b * (1 - x0))
    ca, cb = cosh(a * x0), cosh(b * (1 - x0))
    v = (ga * (pa*ca + u0 - pa) + gb * (pb*cb + u1 - pb)) / (ga*ca + gb*cb)
    if x <= x0:
        return pa + ((v - pa) * sinh(a*x) + (u0 - pa) * sinh(a * (x0 - x))) / sinh(a * x0)
    return pb + ((v - pb) * sinh(b * (1 - x)) + (u1 - pb) * sinh(b * (x - x0))) / sinh(b * (1 - x0))
"""


def rod(terms=50, biot=0.5, root="root(n)", amplitude="overlap / norm", rate=0.005):
    return ROD.format(**locals())


def formula(expression, arguments="x"):
    return f"def exact({arguments}):\n    return {expression}\n"


def judged(id, source):
    variant = Catalogue().variant(id)
    files = {"work.py": f"from numpy import *\n{source}".encode()}
    with Program(files, variant.assignment.limits, confined=False) as program:
        verdict = check_exact(program, variant, None)
    assert verdict is None or all(say(reason, "ru") for reason in verdict.reasons)
    return verdict


RIGHT = {
    "coefficients called": ("robin-3", ROBIN.format(frozen=AT_MIDDLE, sign="-")),
    "coefficients as numbers": ("robin-4", ROBIN.format(frozen="", sign="-")),
    "four digits": ("robin-3", formula("0.3510 - 0.01929*exp(1.414*x) - 0.3263*exp(-1.414*x)")),
    "four decimals": ("periodic-1", formula("0.0166 * cos(2*pi*x)")),
    "source as a function": ("periodic-1", formula("f(x) / (4*pi**2*k + q)", "x, k, q, f")),
    "no real solution": ("interface-14", INTERFACE.format(ka="ka", kb="kb")),
    "closed form": ("heat-1", formula("pi - x + cos(x/2) * sinh(t)", "t, x")),
    "long series": ("rod-1", rod()),
    "six terms": ("rod-1", rod(terms=6)),
    "typed roots": ("rod-1", rod(terms=6, root="[1.837, 4.816, 7.917, 11.04, 14.17, 17.31][n-1]")),
    "series with a kink": ("slab-0", SLAB.format(terms=10, sign="sin(pi*n/2)")),
}


@pytest.mark.parametrize("name", RIGHT)
def test_right_solutions_pass(name):
    verdict = judged(*RIGHT[name])
    assert verdict.status == "pass"
    assert len(verdict.evidence[0].rows) == 11


WRONG = {
    "sign at an end": ("robin-4", ROBIN.format(frozen=AT_MIDDLE, sign="+"), ("right",)),
    "a thousandth": (
        "periodic-1",
        formula("cos(2*pi*x) / (6*pi**2 + 1) * 1001/1000"),
        ("interior",),
    ),
    "a long number elsewhere": (
        "periodic-1",
        "psi = 0.3624\n" + formula("cos(2*pi*x) / (6*pi**2 + 1) * 5001/5000  # 0.0166"),
        ("interior",),
    ),
    "q, in four digits": ("periodic-1", formula("0.01659 * cos(2*pi*x)"), ("interior",)),
    "slopes for fluxes": ("interface-6", INTERFACE.format(ka="1", kb="1"), ("interface",)),
    "rate": ("rod-1", rod(rate=0.0051), ("interior",)),
    "roots": ("rod-1", rod(biot=0.25), ("right",)),
    "norm": ("rod-1", rod(amplitude="overlap"), ("initial",)),
    "later terms": ("rod-1", rod(amplitude="overlap / norm * where(mu > 19, -1, 1)"), ("initial",)),
    "third term": ("slab-0", SLAB.format(terms=50, sign="(n % 2)"), ("initial",)),
    "steady state only": ("slab-0", formula("10 + 10*x", "x, t"), ("initial",)),
    "no transient": ("heat-0", formula("x*t", "x, t"), ("initial",)),
}


@pytest.mark.parametrize("name", WRONG)
def test_wrong_solutions_fail_where_they_are_wrong(name):
    id, source, where = WRONG[name]
    verdict = judged(id, source)
    assert (verdict.status, verdict.credit, verdict.where) == ("fail", 0, where)


def test_too_few_terms_is_told_as_such():
    verdict = judged("rod-1", rod(terms=2))
    assert (verdict.status, verdict.credit) == ("fail", 0.5)
    assert "right up to number 2" in say(verdict.reasons[-1])


def test_the_real_problem_is_not_the_model():
    verdict = judged("periodic-8", formula("1 + 0*x"))
    assert verdict.fault.key == "exact.fault_real_problem"


def test_absent_broken_and_infinite():
    assert judged("robin-1", "def solve(L): return zeros(L + 1)") is None
    assert "work.py" in say(judged("robin-1", formula("undefined + x")).reasons[0])
    assert judged("robin-1", formula("log(x)")).fault.key == "exact.fault_not_finite"
