"""Differential equations as on paper: u_t = a^2 u_xx, (k u')' = -f, ∂u/∂t + ∂u/∂x = 0."""

import re

import sympy as sp

from reference.theory.inference import JETS
from reference.theory.jets import Jet
from variants.formulas.formula import parse_equation
from variants.formulas.vocabulary import Names
from variants.written import BY_X, Written

#: The symbols of u and its derivatives.
UNKNOWNS = tuple(jet.symbol for jet in JETS)

_SQUARE = r"\s*(?:²|\^\s*\{?2\}?)\s*"
_RESPELT = (
    (r"\\partial\s*", "∂"),
    (r"\\left|\\right", ""),
    (r"\\d?frac\{([∂d](?:[^{}]|\{2\})*)\}\{([∂d](?:[^{}]|\{2\})*)\}", r" \1/\2 "),
    (rf"[∂d]{_SQUARE}u\s*/\s*[∂d]([xt]){_SQUARE}", r" u_\1\1 "),
    (r"[∂d]u\s*/\s*[∂d]([xt])\b", r" u_\1 "),
    (r"[∂d]\s*/\s*[∂d]x\s*\(", f" {BY_X.name}("),
    (r"_\{([xt]+)\}", r"_\1"),
    (r"[′’]", "'"),
    (r'[″"]', "''"),
    (r"(?<![^\W\d])(u(?:_[xt]+|'*))\s*\(\s*x\s*(?:[,;]\s*t\s*)?\)", r"\1"),
)
_BRACKET_BY_X = re.compile(r"\)(?:_x\b|')")


def read_differential(text: str, names: Names) -> Written:
    """The equation's terms, in the `UNKNOWNS` and the given names. Raises InputError.

    >>> read_differential("∂u/∂t = (2 u_x)_x", {})
    Written(left=(u_t,), right=(d_by_dx(2*u_x),))
    """
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text)
    # Left alone, the tokens would read uxx as u*x*x, and u_xt as u_x*t.
    text = re.sub(r"(?<![^\W\d])u([xt]+)\b", lambda m: m[0] if m[0] in names else f"u_{m[1]}", text)
    higher = {name: sp.Symbol(name) for name in re.findall(r"u_[xt]+\b", text) if name not in names}
    unknowns = higher | {symbol.name: symbol for symbol in UNKNOWNS}
    unknowns |= {"u'": Jet(1).symbol, "u''": Jet(2).symbol}
    return parse_equation(_with_calls(text), {**names, **unknowns, BY_X.name: _by_x})


def _by_x(bracket: sp.Expr) -> sp.Expr:
    return BY_X(bracket)


def _with_calls(text: str) -> str:
    """The text with d_by_dx(...) for each (...)_x and (...)'."""
    while found := _BRACKET_BY_X.search(text):
        depth, start = 1, found.start()
        while depth and start:
            start -= 1
            depth += {")": 1, "(": -1}.get(text[start], 0)
        text = f"{text[:start]} {BY_X.name}{text[start : found.start()]}){text[found.end() :]}"
    return text


def multiplied_out(expression: sp.Expr) -> sp.Expr:
    """The expression with each derivative of a bracket carried out. That of an input k is k'."""
    x = sp.Symbol("x")

    def by_x(bracket: sp.Expr) -> sp.Expr:
        own = bracket.diff(x).replace(
            sp.Derivative, lambda call, _: sp.Function(f"{call.name}'")(*call.args)
        )
        return own + sum(bracket.diff(Jet(n).symbol) * Jet(n + 1).symbol for n in range(3))

    return expression.replace(BY_X, by_x)


def linear_parts(balance: sp.Expr) -> dict[Jet | None, sp.Expr] | None:
    """The coefficient of each derivative, and under None the rest. None unless it is linear."""
    parts: dict[Jet | None, sp.Expr] = {jet: balance.diff(jet.symbol) for jet in JETS}
    parts[None] = balance.xreplace(dict.fromkeys(UNKNOWNS, sp.S.Zero))
    higher = any(re.fullmatch(r"u_[xt]+", each.name) for each in parts[None].free_symbols)
    if higher or any(part.has(*UNKNOWNS) for part in parts.values()):
        return None
    return parts
