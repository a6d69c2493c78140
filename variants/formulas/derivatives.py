"""Differential equations as on paper: u_t = a^2 u_xx, (k u')' = -f, ∂u/∂t + ∂u/∂x = 0."""

import re

import sympy as sp

from reference.problems.symbols import x, y
from reference.theory.inference import JETS
from reference.theory.jets import Jet
from reference.theory.series import MARKS
from variants.formulas.formula import parse_equation
from variants.formulas.vocabulary import Names
from variants.written import BY_X, BY_Y, Written

#: The symbols of u and its derivatives.
UNKNOWNS = tuple(jet.symbol for jet in JETS)

_SQUARE = r"\s*(?:²|\^\s*\{?2\}?)\s*"
_RESPELT = (
    (r"\\partial\s*", "∂"),
    (r"\\left|\\right", ""),
    (r"\\d?frac\{([∂d](?:[^{}]|\{2\})*)\}\{([∂d](?:[^{}]|\{2\})*)\}", r" \1/\2 "),
    (rf"[∂d]{_SQUARE}u\s*/\s*[∂d]([xyt]){_SQUARE}", r" u_\1\1 "),
    (r"[∂d]u\s*/\s*[∂d]([xyt])\b", r" u_\1 "),
    (r"[∂d]\s*/\s*[∂d]([xy])\s*\(", r" d_by_d\1("),
    (rf"(?:[Δ∆]|\\Delta|(?:∇|\\nabla){_SQUARE})\s*u\b", " (u_xx + u_yy) "),
    (r"_\{([xyt]+)\}", r"_\1"),
    (r"[′’]", "'"),
    (r'[″"]', "''"),
    (r"(?<![^\W\d])(u(?:_[xyt]+|'*))\s*\(\s*x\s*(?:[,;]\s*[yt]\s*){0,2}\)", r"\1"),
)
_BRACKET_DERIVATIVE = re.compile(r"\)(?:_([xy])\b|')")


def read_differential(text: str, names: Names) -> Written:
    """The equation's terms, in the `UNKNOWNS` and the given names. Raises InputError.

    >>> read_differential("∂u/∂t = (2 u_x)_x", {})
    Written(left=(u_t,), right=(d_by_dx(2*u_x),))
    """
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text)
    # Left alone, the tokens would read uxx as u*x*x, and u_xt as u_x*t.
    text = re.sub(
        r"(?<![^\W\d])u([xyt]+)\b", lambda m: m[0] if m[0] in names else f"u_{m[1]}", text
    )
    higher = {
        name: sp.Symbol(name) for name in re.findall(r"u_[xyt]+\b", text) if name not in names
    }
    unknowns = higher | {symbol.name: symbol for symbol in UNKNOWNS}
    unknowns |= {"u'": Jet(1).symbol, "u''": Jet(2).symbol}
    brackets = {BY_X.name: lambda inner: BY_X(inner), BY_Y.name: lambda inner: BY_Y(inner)}
    return parse_equation(_with_calls(text), {**names, **unknowns, **brackets})


def _with_calls(text: str) -> str:
    """The text with d_by_dx(...) for each (...)_x and (...)', and likewise in y."""
    while found := _BRACKET_DERIVATIVE.search(text):
        depth, start = 1, found.start()
        while depth and start:
            start -= 1
            depth += {")": 1, "(": -1}.get(text[start], 0)
        call = f"d_by_d{found[1] or 'x'}{text[start : found.start()]})"
        text = f"{text[:start]} {call}{text[found.end() :]}"
    return text


def multiplied_out(expression: sp.Expr) -> sp.Expr:
    """The expression with each derivative of a bracket carried out. That of an input k is k'."""
    in_x = expression.replace(BY_X, lambda bracket: _derivative(bracket, x))
    return in_x.replace(BY_Y, lambda bracket: _derivative(bracket, y))


def _derivative(bracket: sp.Expr, axis: sp.Symbol) -> sp.Expr:
    def of_input(call: sp.Expr, _: sp.Tuple) -> sp.Expr:
        marks = MARKS.get(len(call.args), "")
        mark = marks[call.args.index(axis)] if len(marks) > 1 and axis in call.args else ""
        return sp.Function(f"{call.name}'{mark}")(*call.args)

    own = bracket.diff(axis).replace(sp.Derivative, of_input)
    return own + sum(bracket.diff(jet.symbol) * jet.raised(axis, 1).symbol for jet in JETS)


def linear_parts(balance: sp.Expr) -> dict[Jet | None, sp.Expr] | None:
    """The coefficient of each derivative, and under None the rest. None unless it is linear."""
    parts: dict[Jet | None, sp.Expr] = {jet: balance.diff(jet.symbol) for jet in JETS}
    parts[None] = balance.xreplace(dict.fromkeys(UNKNOWNS, sp.S.Zero))
    higher = any(re.fullmatch(r"u_[xyt]+", each.name) for each in parts[None].free_symbols)
    if higher or any(part.has(*UNKNOWNS) for part in parts.values()):
        return None
    return parts
