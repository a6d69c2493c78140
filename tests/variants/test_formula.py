import math

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from reference.message import InputError
from reference.problems.numeric import sample
from reports.wording import say
from tests.variants.files import refusal
from variants.formulas.arithmetic import substitute
from variants.formulas.formula import parse_formula, parse_relation
from variants.generation.writing import formula_text

x, t, h, tau, a, c, i, j, eps1, lam = sp.symbols("x t h tau a c i j eps1 lam")
U, k, f = sp.Function("U"), sp.Function("k"), sp.Function("f")
NAMES = {symbol.name: symbol for symbol in (x, t, h, tau, a, c, i, j, eps1, lam)}
NAMES |= {"u": lambda m, n: U(m - i, n - j), "k": k(x), "f": f(x, t)}
HALF = sp.S.Half
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=150)

TYPED = {
    "2x": 2 * x,
    "2u[i,j]": 2 * U(0, 0),
    "u[i+1][j-1]": U(1, -1),
    "-x^2": -(x**2),
    "2^3^2": 512,
    "x**-2": x**-2,
    "a/2*x": a * x / 2,
    "x(x+1)^2": x * (x + 1) ** 2,
    "(x+1)(x−1)": (x + 1) * (x - 1),
    "0,5": HALF,
    "1,5e-2 + .5 + 2.": sp.Rational(503, 200),
    "sin(0,5x)": sp.sin(x / 2),
    "max(0,5)": 5,
    "max(0,5; x)": sp.Max(HALF, x),
    "max(0,5x, 1)": sp.Max(x / 2, 1),
    "f(0,5)": f(0, 5),
    "f(x,t+0,5τ)": f(x, t + tau / 2),
    "k*f": k(x) * f(x, t),
    "k(x+½h)": k(x + h / 2),
    "h² + h⁻¹": h**2 + 1 / h,
    "2πx·τ": 2 * sp.pi * x * tau,
    "λτ/(ch²)": lam * tau / (c * h**2),
    "ε₁ + eps_1": 2 * eps1,
    "ch(x) + tg(x) + Ln(x)": sp.cosh(x) + sp.tan(x) + sp.log(x),
    "lg(x)": sp.log(x) / sp.log(10),
    "sin²(x) + cos^2(x)": sp.sin(x) ** 2 + sp.cos(x) ** 2,
    "xsin(x)": x * sp.sin(x),
    "соs(х)": sp.cos(x),  # three of its letters are Cyrillic
    "e^-x": sp.exp(-x),
    "√2 |x - |t||": sp.sqrt(2) * abs(x - abs(t)),
    r"$\frac{h^{2}}{2a^2} \cdot \tau$": h**2 * tau / (2 * a**2),
    "np.exp(-x)": sp.exp(-x),
    "Piecewise((10-20*x,x<=0,5),(0,5,True))": sp.Piecewise((10 - 20 * x, x <= HALF), (HALF, True)),
    "Piecewise((1,0<x<1),(0,True))": sp.Piecewise((1, (x > 0) & (x < 1)), (0, True)),
}


@pytest.mark.parametrize("text", TYPED)
def test_formulas_are_read_as_people_type_them(text):
    assert parse_formula(text, NAMES) == TYPED[text]


def test_names_that_sympy_has_its_own_use_for_are_plain_symbols():
    names = {name: sp.Symbol(name) for name in ("I", "N", "S", "E", "e", "gamma", "lambda")}
    assert parse_formula("I*N*S*E*e*γ*λ", names) == sp.Mul(*names.values())


def test_relations_stay_as_written():
    assert parse_relation("τ ≤ h²/(2a²)", NAMES) == sp.Le(tau, h**2 / (2 * a**2))
    assert parse_relation("x = x", NAMES).args == (x, x)
    assert set(parse_relation("0 < τ <= h", NAMES).args) == {sp.Lt(0, tau), sp.Le(tau, h)}


def test_a_caller_may_settle_what_follows_a_slash():
    assert parse_formula("h^2/2a", NAMES, after_slash="below") == h**2 / (2 * a)
    assert parse_formula("h^2/2a", NAMES, after_slash="beside") == h**2 * a / 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("sin x", "sin(...)"),
        ("cos2x", "cos(...)"),
        ("1/2x", "a/(2*b)"),
        ("e^2x", "e^(2*x)"),
        ("max(1,2,x)", "decimal comma"),
        ("1,2,3", "decimal comma"),
        ("1 000", "no operator"),
        ("a(0)", "not a function"),
        ("f(x)", "1 given"),
        ("sinn(x)", "“sin”"),
        ("y", "You may use: x, t"),
        ("(x", "never closed"),
        ("x]", "no opening"),
        ("x +", "breaks off"),
        ("", "empty"),
        ("x = 1", "not an equation"),
        ("1/0", "division by zero"),
        ("x*ln(-1)", "no real value"),
        ("(-8)^(1/3)", "no real value"),
        ("Piecewise(x, 1)", "pairs"),
        ("__import__('os')", "not known"),
        ("x.real", "not known"),
    ],
)
def test_what_is_doubtful_or_wrong_is_refused_with_its_cure(text, words):
    assert words in refusal(parse_formula, text, NAMES)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("9^9^9", "exponent"),
        ("9**9**9**9", "exponent"),
        ("((9^99)^99)^99", "beyond"),
        ("((x+1)^99)^99", "exponent"),
        ("9^(x*9^9)", "exponent"),
        ("exp(x + 9^9*ln(9))", "exponent"),
        ("sin(exp(exp(exp(9))))", "beyond"),
        ("1e999999999", "beyond"),
        ("9" * 400, "beyond"),
        ("(" * 400 + "x" + ")" * 400, "nested"),
        ("-" * 900 + "x", "nested"),
        ("x^" * 400 + "x", "nested"),
        ("exp(-" * 19 + "2" + ")" * 19, "nested"),
        ("besselj(1e300, 1e300)", "order"),
        ("x+" * 600 + "x", "longer"),
        ("max(" + "x, " * 50 + "x)", "arguments"),
    ],
    ids=lambda value: value[:20],
)
def test_limits(text, words):
    assert words in refusal(parse_formula, text, NAMES)


def test_limits_hold_when_values_are_put_in():
    assert "exponent" in refusal(substitute, a**c, {"a": sp.Integer(9), "c": sp.Integer(9**9)})


def test_a_root_of_high_degree_is_taken_in_floating_point():
    assert float(parse_formula("24^0.723456789", {})) == pytest.approx(24**0.723456789, rel=1e-14)


@st.composite
def typed_with_value(draw, depth=3):
    """A formula in any notation, and its value at x = 0.7 by Python's own arithmetic."""
    shape = draw(st.integers(0, 7 if depth else 1))
    if shape == 0:
        whole, tenths, mark = draw(st.tuples(*[st.integers(0, 9)] * 2, st.sampled_from(".,")))
        return f"{whole}{mark}{tenths}", whole + tenths / 10
    if shape == 1:
        return draw(st.sampled_from([("x", 0.7), ("π", math.pi), ("2x", 1.4), ("x²", 0.49)]))
    (p, u), (q, v) = draw(typed_with_value(depth - 1)), draw(typed_with_value(depth - 1))
    sign = draw(st.sampled_from(["*", " · ", "×", ""]))
    return [
        (f"{p} + {q}", u + v),
        (f"{p} − ({q})", u - v),
        (f"({p}){sign}({q})", u * v),
        (f"({p})/(1 + ({q})**2)", u / (1 + v * v)),
        (f"arctg({p})^2", math.atan(u) ** 2),
        (f"max({p}; {q})", max(u, v)),
    ][shape - 2]


@SEEDED
@given(typed_with_value())
def test_any_notation_gives_the_value_that_python_does_and_can_be_written_back(case):
    text, value = case
    formula = parse_formula(text, NAMES)
    for read in (formula, parse_formula(formula_text(formula), NAMES)):
        assert float(sample(read, x=0.7)) == pytest.approx(value, rel=1e-9, abs=1e-9)


SIGNS = "^ ² * / + - ( ) [ ] { } , ; | √ = ≤ & ' . \\"
PIECES = f"{SIGNS} x t 9 0 0,5 1e9 sin ln exp max k u f e Piecewise True"


@settings(SEEDED, max_examples=600)
@given(st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=12).map("".join) | st.text())
def test_any_text_is_read_or_refused_in_words(text):
    for parse in (parse_formula, parse_relation):
        try:
            assert isinstance(parse(text, NAMES), sp.Basic)
        except InputError as error:
            assert say(error.reason, "ru")
