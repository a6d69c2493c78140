"""An end's condition, from the way it is written on paper to gamma du/dn + delta u = g."""

import re

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import SIDES, End, Side, normal_axis, outward
from reference.problems.symbols import t, x, y
from variants.formulas.arithmetic import substitute
from variants.formulas.formula import parse_equation, parse_relation
from variants.formulas.vocabulary import Names
from variants.written import Written

#: The condition at a centre, and at an insulated end.
NO_FLUX = End(sp.S.One, sp.S.Zero, sp.S.Zero)
_NO_FLUX_WORDS = ("symmetry", "symmetric", "bounded", "insulated", "симметрия")

_value = sp.Symbol("u")


def _slope(side: Side) -> sp.Symbol:
    return sp.Symbol(f"u_{normal_axis(side)}")


def read_end(
    text: str, side: Side, position: sp.Expr, names: Names, planar: bool = False
) -> Written:
    """The condition as it is typed, in u and its derivative across the side, at that position."""
    axis, slope = normal_axis(side), _slope(side)
    if text.lower() in _NO_FLUX_WORDS:
        return Written((slope,), (sp.S.Zero,))
    derivatives = re.findall(r"\bu_[xyt]+\b" if planar else r"\bu_[xt]{2,}\b", text)
    if set(derivatives) - {slope.name, *names}:  # u_xx is not u_x times x
        key = "assignment.side_linear" if planar else "assignment.end_linear"
        raise InputError(message(key, slope=slope.name))
    variables = (x, y, t) if planar else (x, t)

    def there(unknown: sp.Expr) -> object:
        def at(*point: sp.Expr) -> sp.Expr:
            if len(point) > len(variables):
                raise TypeError
            pairs = zip(point, variables, strict=False)
            if any(given != own and (own, given) != (axis, position) for given, own in pairs):
                key = "assignment.side_point" if planar else "assignment.end_point"
                raise InputError(message(key, position=str(position), axis=axis.name))
            return unknown

        return at

    unknowns = dict.fromkeys((slope.name, f"u{axis}", "u'", "du"), there(slope))
    unknowns |= {"u": there(_value), "u_n": there(outward(side) * slope)}
    unknowns |= {f"d{axis}": sp.S.One, "dn": sp.S(outward(side))}
    known = {**unknowns, **names, **{each.name: each for each in variables[:-1]}}
    if not isinstance(parse_relation(text, known), sp.Eq):
        raise InputError(message("assignment.end_equation"))
    return parse_equation(text, known).map(lambda term: substitute(term, {axis.name: position}))


def end_of(written: Written, side: Side) -> End:
    """A typed condition as gamma du/dn + delta u = g."""
    balance, slope = written.balance, _slope(side)
    gamma, delta = outward(side) * balance.diff(slope), balance.diff(_value)
    if (gamma.is_zero and delta.is_zero) or sp.Tuple(gamma, delta).has(_value, slope):
        key = "assignment.end_linear" if side in SIDES else "assignment.side_linear"
        raise InputError(message(key, slope=slope.name))
    return signed(End(gamma, delta, -balance.xreplace({_value: sp.S.Zero, slope: sp.S.Zero})))


def signed(end: End) -> End:
    """The same condition, with its leading coefficient not written negative."""
    leading = end.delta if end.gamma.is_zero else end.gamma
    negative = leading.is_negative if leading.is_number else leading.could_extract_minus_sign()
    return end.map(lambda term: -term) if negative else end
