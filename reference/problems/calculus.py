"""Derivatives of concrete formulas, which may have kinks."""

import sympy as sp

from reference.problems.symbols import t, x, y

_REAL = {symbol: sp.Symbol(symbol.name, real=True) for symbol in (x, y, t)}
_PLAIN = {real: symbol for symbol, real in _REAL.items()}


def derivative(expression: sp.Expr, *variables: sp.Symbol) -> sp.Expr:
    """The derivative away from kinks, where Abs and step functions have an ordinary one.

    >>> derivative(sp.Abs(x), x)
    sign(x)
    """
    found = expression.xreplace(_REAL).diff(*(_REAL[variable] for variable in variables))
    return found.replace(sp.DiracDelta, lambda *_: sp.S.Zero).xreplace(_PLAIN)
