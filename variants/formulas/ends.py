"""An end's condition, from the way it is written on paper to gamma du/dn + delta u = g."""

import re

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import End, Side, outward
from reference.problems.symbols import t, x
from variants.formulas.arithmetic import substitute
from variants.formulas.formula import parse_equation, parse_relation
from variants.formulas.vocabulary import Names
from variants.written import Written

#: The condition at a centre, and at an insulated end.
NO_FLUX = End(sp.S.One, sp.S.Zero, sp.S.Zero)
_NO_FLUX_WORDS = ("symmetry", "symmetric", "bounded", "insulated", "симметрия")

_value, _slope = sp.symbols("u u_x")


def read_end(text: str, side: Side, position: sp.Expr, names: Names) -> Written:
    """The condition as it is typed, in u and u_x, with the end's position in place of x."""
    if text.lower() in _NO_FLUX_WORDS:
        return Written((_slope,), (sp.S.Zero,))
    if any(name not in names for name in re.findall(r"\bu_[xt]{2,}\b", text)):  # not u_x times x
        raise InputError(message("assignment.end_linear"))

    def there(unknown: sp.Expr) -> object:
        def at(point: sp.Expr = x, time: sp.Expr = t) -> sp.Expr:
            if point not in (x, position) or time != t:
                raise InputError(message("assignment.end_point", position=str(position)))
            return unknown

        return at

    slope = there(_slope)
    unknowns = {"u": there(_value), "u_x": slope, "ux": slope, "u'": slope, "du": slope}
    unknowns |= {"u_n": there(outward(side) * _slope), "dx": sp.S.One, "dn": sp.S(outward(side))}
    known = {**unknowns, **names, "x": x}
    if not isinstance(parse_relation(text, known), sp.Eq):
        raise InputError(message("assignment.end_equation"))
    return parse_equation(text, known).map(lambda term: substitute(term, {"x": position}))


def end_of(written: Written, side: Side) -> End:
    """A typed condition as gamma du/dn + delta u = g."""
    balance = written.balance
    gamma, delta = outward(side) * balance.diff(_slope), balance.diff(_value)
    if (gamma.is_zero and delta.is_zero) or sp.Tuple(gamma, delta).has(_value, _slope):
        raise InputError(message("assignment.end_linear"))
    return signed(End(gamma, delta, -balance.xreplace({_value: sp.S.Zero, _slope: sp.S.Zero})))


def signed(end: End) -> End:
    """The same condition, with its leading coefficient not written negative."""
    leading = end.delta if end.gamma.is_zero else end.gamma
    negative = leading.is_negative if leading.is_number else leading.could_extract_minus_sign()
    return end.map(lambda term: -term) if negative else end
