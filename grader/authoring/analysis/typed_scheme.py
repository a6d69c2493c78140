"""A scheme from typed equations, with the problem that it stands for: given, or inferred."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import SIDES, Data, End, Medium, Problem, Side
from reference.problems.symbols import U, h, hy, t, tau
from reference.schemes.differences import at
from reference.schemes.scheme import Row, Scheme
from reference.schemes.splitting import can_be_eliminated, without_half_layer
from reference.theory.coefficient import NoExpansion, coefficient
from reference.theory.conditions import sign
from reference.theory.freezing import principal
from reference.theory.inference import end_of, limit_condition, limit_equation, medium_of
from reference.theory.jets import Form
from variants.formulas.derivatives import linear_parts, multiplied_out, read_differential
from variants.formulas.typed_names import inputs_of, respelt
from variants.formulas.typed_rows import (
    MAX_TERMS,
    Notation,
    notation_of,
    read_row,
    terms_in,
    without_ghost,
)

#: The right end of a typed problem.
LENGTH = sp.Symbol("l")


@dataclass(frozen=True)
class TypedScheme:
    """Difference equations as text. With neither end, the problem is periodic.

    On a rectangle `interior` may be the two stages of a split scheme, with ";" between them.
    """

    interior: str
    left: str | None = None
    right: str | None = None
    #: What they approximate, in u and its derivatives. Each is inferred if it is left out.
    equation: str | None = None
    left_condition: str | None = None
    right_condition: str | None = None
    #: Formulas to put in place of names.
    values: Mapping[str, str] = field(default_factory=dict)


def read_scheme(typed: TypedScheme) -> Scheme:
    """Raises InputError. Where only one end is typed, u = 0 at the other."""
    try:
        return _scheme(typed)
    except NoExpansion:
        raise InputError(message("analyze.no_expansion")) from None


def unit_data(scheme: Scheme) -> Data:
    """1 for each input that is left, to have numbers to show."""
    problem = scheme.problem
    whole = sp.Tuple(*problem.expressions, *(row.expression for row in scheme.rows))
    data = {each.name: sp.S.One for each in whole.free_symbols - {*problem.axes, t, h, hy, tau}}
    for call in whole.atoms(AppliedUndef):
        if call.func != U:
            variables = sp.symbols(f"z:{len(call.args)}")
            unit = sp.Lambda(variables, 0 if "'" in call.name else 1)
            if data.setdefault(call.name, unit) != unit:
                raise InputError(message("analyze.two_meanings", name=call.name))
    return dict(sorted(data.items()))


def _scheme(typed: TypedScheme) -> Scheme:
    rows = {"left": typed.left, "right": typed.right}
    conditions = {"left": typed.left_condition, "right": typed.right_condition}
    texts = [typed.interior, typed.equation, *rows.values(), *conditions.values()]
    notation = notation_of(typed.interior)
    inputs = inputs_of([text for text in texts if text], typed.values, bool(notation.across))
    if notation.across:
        return _on_rectangle(typed, notation, inputs)
    interior = read_row(typed.interior, "interior", notation, inputs)
    medium = _medium(typed.equation, interior, notation, inputs)
    problem = Problem(
        (sp.S.Zero, LENGTH), (medium,), end_time=sp.Symbol("T") if notation.layer else None
    )
    if problem.order_in_x == 1 and sign(medium.b) > 0:
        problem = replace(problem, upstream="right")
    for side in SIDES:
        if conditions[side] and not rows[side]:
            raise InputError(message("analyze.condition_alone", side=side))
    if not any(rows.values()):
        return Scheme(problem, (interior,))
    ends, end_rows = {}, []
    for side in SIDES:
        row = Row(side, U(0, 1 if notation.layer else 0))
        if text := rows[side]:
            row = read_row(text, side, notation, inputs, problem.position(side))
        ends[side] = _end(conditions[side], row, side, problem, notation, inputs)
        end_rows.append(without_ghost(row, side, interior, problem.position(side)))
    return Scheme(replace(problem, left=ends["left"], right=ends["right"]), (interior, *end_rows))


def _on_rectangle(typed: TypedScheme, notation: Notation, inputs: Mapping[str, Any]) -> Scheme:
    if typed.left or typed.right or typed.left_condition or typed.right_condition:
        raise InputError(message("analyze.sides_of_variant"))
    texts = [text for text in typed.interior.split(";") if text.strip()]
    stages: list[Row] = []
    if len(texts) == 1:
        interior = read_row(texts[0], "interior", notation, inputs)
    elif len(texts) == 2 and notation.layer:
        stages = [read_row(texts[n], "interior", notation, inputs, stage=n) for n in (0, 1)]
        if not can_be_eliminated(stages[0].expression, stages[1].expression):
            raise InputError(message("analyze.half_layer_stays"))
        interior = Row("interior", without_half_layer(stages[0].expression, stages[1].expression))
    else:
        raise InputError(message("analyze.stage_layers"))
    if not interior.expression.has(hy):
        raise InputError(message("analyze.needs_hy"))
    medium = _medium(typed.equation, interior, notation, inputs)
    extent, end_time = (sp.S.Zero, LENGTH), sp.Symbol("T") if notation.layer else None
    problem = Problem(extent, (medium,), end_time=end_time, y_domain=extent)
    main = principal(problem, interior)
    even = all(sp.expand(main.get((m, -up, n), 0) - term) == 0 for (m, up, n), term in main.items())
    if 0 in (medium.k, medium.ky) or medium.m != 0 or (problem.transient and not even):
        raise InputError(message("analyze.no_equation_on_rectangle"))
    return Scheme(problem, (interior,), stages=tuple((stage,) for stage in stages))


def _medium(text: str | None, row: Row, notation: Notation, inputs: Mapping[str, Any]) -> Medium:
    transient = notation.layer is not None
    equation = _stated(text, notation, inputs) if text else limit_equation(row, transient)
    medium = medium_of(equation)
    if notation.across and medium is None:
        raise InputError(message("analyze.no_equation_on_rectangle"))
    if medium is not None and not notation.across and (medium.ky != 0 or medium.by != 0):
        raise InputError(message("analyze.other_equation"))
    if medium is None or any(jet and jet.in_t for jet in equation) != transient:
        raise InputError(message("analyze.other_equation" if text else "analyze.no_equation"))
    if medium.k == medium.b == 0:
        raise InputError(message("analyze.no_space_term"))
    return medium


def _end(
    text: str | None,
    row: Row,
    side: Side,
    problem: Problem,
    notation: Notation,
    inputs: Mapping[str, Any],
) -> End | None:
    """None for the outflow end of a transport equation, whose row approaches no condition."""
    form = _stated(text, notation, inputs) if text else limit_condition(problem, side, row)
    if (end := end_of(form, side)) is None:
        if not text and problem.order_in_x == 1 and side != problem.upstream:
            return None
        raise InputError(message(f"analyze.{'other' if text else 'no'}_condition", side=side))
    return end.map(lambda part: at(part, problem.position(side)))


def _stated(text: str, notation: Notation, inputs: Mapping[str, Any]) -> Form:
    """A linear differential equation or condition, as the coefficient of each derivative."""
    text = re.sub(rf"\b{notation.unknown}(?=_[xyt]+\b|\b)", "u", respelt(text))
    text = re.sub(r"\b(u(?:_[xyt]+|'*))\([^()]*\)", r"\1", text)
    balance = multiplied_out(read_differential(text, inputs).balance)
    if terms_in(balance) > MAX_TERMS:
        raise InputError(message("analyze.too_large"))
    parts = linear_parts(balance)
    if parts is None or balance.has(h, hy, tau):
        return {}
    return {jet: found for jet, part in parts.items() if (found := coefficient(part))}
