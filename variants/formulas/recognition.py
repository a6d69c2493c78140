"""Find the coefficients of m u_tt + c u_t = (1/w)(w k u_x)_x + b u_x - q u + f in an equation."""

from dataclasses import replace

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import Medium
from reference.problems.symbols import t, x, y
from reference.theory.inference import drift
from reference.theory.jets import Jet
from variants.formulas.derivatives import linear_parts, multiplied_out
from variants.written import BY_X, BY_Y, Written

#: Weights that are recognised from w'/w, as in u_xx + u_x/x: a cylinder, a ball, a spherical shell.
_WEIGHTS = {1 / x: x, 2 / x: x**2, sp.cot(x): sp.sin(x), sp.cos(x) / sp.sin(x): sp.sin(x)}


def recognised(equation: Written) -> tuple[Medium, sp.Expr]:
    """The medium and the weight w. Raises InputError for an equation outside the class.

    >>> from variants.formulas.derivatives import read_differential
    >>> recognised(read_differential("u_t = 3*(x^2*u_x)_x/x^2 - u", {"x": x}))
    (Medium(k=3, c=1, b=0, q=1, f=0, m=0, ky=0, by=0), x**2)
    """
    medium, w = _in_flux_form(equation.balance) or _in_plain_form(equation.balance)
    if medium.ky != 0 or medium.by != 0:
        raise InputError(message("assignment.needs_rectangle"))
    leading = next((each for each in (medium.m, medium.c, medium.k) if each != 0), None)
    if leading is None or (medium.k == 0 and (medium.b == 0 or medium.m != 0)):
        raise _unsupported("derivatives")
    steady = [medium.m, medium.c, medium.k, w, *([medium.b, medium.q] if medium.k != 0 else [])]
    if any(each.has(t) for each in steady):
        raise _unsupported("in_time")
    if leading.could_extract_minus_sign():
        medium = medium.map(lambda coefficient: -coefficient)
    return medium, w


def recognised_on_rectangle(equation: Written) -> Medium:
    """The medium of c u_t = (k u_x)_x + (ky u_y)_y + b u_x + by u_y - q u + f. Raises InputError.

    >>> from variants.formulas.derivatives import read_differential
    >>> medium = recognised_on_rectangle(read_differential("y*u_yy + u_xx = 0", {"y": y}))
    >>> medium.ky, medium.by
    (y, -1)
    """
    parts = linear_parts(multiplied_out(equation.balance))
    if parts is None or parts[Jet(0, 2)] != 0 or 0 in (parts[Jet(2)], parts[Jet(0, in_y=2)]):
        raise InputError(message("assignment.rectangle_equation"))
    if any(part.has(t) for jet, part in parts.items() if jet):
        raise InputError(message("assignment.rectangle_in_time"))
    leading = parts[Jet(0, 1)] if parts[Jet(0, 1)] != 0 else -parts[Jet(2)]
    sign = -1 if leading.could_extract_minus_sign() else 1
    # k(x, y) u_xx is no flux, so failing all else the equation is divided by what varies in k.
    for divisor in (1, sp.factor_terms(parts[Jet(2)]).as_independent(x, y, as_Add=False)[1]):
        medium = _with_fluxes(
            _of_parts({jet: sign * part / divisor for jet, part in parts.items()})
        )
        calls = sp.Tuple(*vars(medium).values()).atoms(AppliedUndef)
        if not any("'" in call.name for call in calls):
            return medium
    raise InputError(message("assignment.rectangle_flux"))


def _with_fluxes(plain: Medium) -> Medium:
    return replace(plain, b=drift(plain.k, plain.b, x), by=drift(plain.ky, plain.by, y))


def _unsupported(why: str) -> InputError:
    return InputError(message("assignment.equation", why=message(f"assignment.equation_{why}")))


def _medium(balance: sp.Expr) -> Medium:
    parts = linear_parts(balance)
    if parts is None:
        raise _unsupported("nonlinear")
    calls = sp.Tuple(*parts.values()).atoms(AppliedUndef)
    if any("'" in call.name for call in calls):
        raise _unsupported("bracket")
    return _of_parts(parts)


def _of_parts(parts: dict[Jet | None, sp.Expr]) -> Medium:
    k, b, ky, by, f = (-parts[j] for j in (Jet(2), Jet(1), Jet(0, in_y=2), Jet(0, in_y=1), None))
    return Medium(k, parts[Jet(0, 1)], b, parts[Jet(0)], f, parts[Jet(0, 2)], ky, by)


def _in_flux_form(balance: sp.Expr) -> tuple[Medium, sp.Expr] | None:
    """Where the only second derivative in x stands in one term A (P u_x)_x."""
    brackets = balance.atoms(BY_X)
    if len(brackets) != 1 or balance.has(Jet(2).symbol, BY_Y):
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
