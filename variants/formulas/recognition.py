"""Find the coefficients of m u_tt + c u_t = (1/w)(w k u_x)_x + b u_x - q u + f in an equation."""

from dataclasses import replace

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import Medium
from reference.problems.symbols import t, x
from reference.theory.jets import Jet
from variants.formulas.derivatives import linear_parts, multiplied_out
from variants.written import BY_X, Written

#: Weights that are recognised from w'/w, as in u_xx + u_x/x: a cylinder, a ball, a spherical shell.
_WEIGHTS = {1 / x: x, 2 / x: x**2, sp.cot(x): sp.sin(x), sp.cos(x) / sp.sin(x): sp.sin(x)}


def recognised(equation: Written) -> tuple[Medium, sp.Expr]:
    """The medium and the weight w. Raises InputError for an equation outside the class.

    >>> from variants.formulas.derivatives import read_differential
    >>> recognised(read_differential("u_t = 3*(x^2*u_x)_x/x^2 - u", {"x": x}))
    (Medium(k=3, c=1, b=0, q=1, f=0, m=0), x**2)
    """
    medium, w = _in_flux_form(equation.balance) or _in_plain_form(equation.balance)
    leading = next((each for each in (medium.m, medium.c, medium.k) if each != 0), None)
    if leading is None or (medium.k == 0 and (medium.b == 0 or medium.m != 0)):
        raise _unsupported("derivatives")
    steady = [medium.m, medium.c, medium.k, w, *([medium.b, medium.q] if medium.k != 0 else [])]
    if any(each.has(t) for each in steady):
        raise _unsupported("in_time")
    if leading.could_extract_minus_sign():
        medium = medium.map(lambda coefficient: -coefficient)
    return medium, w


def _unsupported(why: str) -> InputError:
    return InputError(message("assignment.equation", why=message(f"assignment.equation_{why}")))


def _medium(balance: sp.Expr) -> Medium:
    parts = linear_parts(balance)
    if parts is None:
        raise _unsupported("nonlinear")
    calls = sp.Tuple(*parts.values()).atoms(AppliedUndef)
    if any(call.name.endswith("'") for call in calls):
        raise _unsupported("bracket")
    k, b, f = (-parts[jet] for jet in (Jet(2), Jet(1), None))
    return Medium(k=k, c=parts[Jet(0, 1)], b=b, q=parts[Jet(0)], f=f, m=parts[Jet(0, 2)])


def _in_flux_form(balance: sp.Expr) -> tuple[Medium, sp.Expr] | None:
    """Where the only second derivative in x stands in one term A (P u_x)_x."""
    brackets = balance.atoms(BY_X)
    if len(brackets) != 1 or balance.has(Jet(2).symbol):
        return None
    (bracket,) = brackets
    inner = linear_parts(bracket.args[0])
    if inner is None or any(part != 0 for jet, part in inner.items() if jet != Jet(1)):
        return None
    medium = _medium(balance.xreplace({bracket: Jet(2).symbol}))
    w = 1 / _varying(medium.k)
    if w == 1 and (w := _common_factor(inner[Jet(1)], medium)) != 1:
        medium = medium.map(lambda coefficient: sp.factor_terms(coefficient) / w)
    return replace(medium, k=medium.k * inner[Jet(1)]), w


def _in_plain_form(balance: sp.Expr) -> tuple[Medium, sp.Expr]:
    """k(x) u_xx is no flux, so the equation is divided by what varies in k."""
    medium = _medium(multiplied_out(balance))
    if medium.k == 0:
        return medium, sp.S.One
    varying = _varying(medium.k)
    medium = medium.map(lambda coefficient: coefficient / varying)
    w = _WEIGHTS.get(sp.factor_terms(medium.b) / medium.k, sp.S.One)
    return (medium, w) if w == 1 else (replace(medium, b=sp.S.Zero), w)


def _varying(coefficient: sp.Expr) -> sp.Expr:
    """The factor that depends on x."""
    return (
        sp.factor_terms(coefficient).as_independent(x, as_Add=False)[1]
        if coefficient.has(x)
        else sp.S.One
    )


def _common_factor(conductance: sp.Expr, medium: Medium) -> sp.Expr:
    """The weight of an equation that was multiplied by it: sin(x) u_t = (sin(x) u_x)_x."""
    others = [each for each in (medium.m, medium.c, medium.b, medium.q, medium.f) if each != 0]
    if medium.m == medium.c == 0:
        return sp.S.One
    factors = [set(sp.Mul.make_args(_varying(each))) for each in (conductance, *others)]
    return sp.Mul(*set.intersection(*factors))
