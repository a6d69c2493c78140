"""A variant's problem and data, typeset."""

from collections.abc import Iterable
from functools import lru_cache

import sympy as sp

from reference.message import Message, message
from reference.problems.problem import Data
from reports.blocks import Block, Formula, Math, Paragraph
from reports.documents import equations
from reports.documents.notation import math
from reports.phrasing import translated
from variants.variant import Input, Translated, Variant

#: The characters of plain-text formulas that still fit a line of the page when typeset.
LINE_LENGTH = 62
#: A fraction with up to this many decimal places was typed as a decimal.
DECIMALS = 6
#: People write x/2 and 3x/8, but 0.3x.
LARGEST_DIVISOR = 8


def statement(variant: Variant) -> list[Block]:
    """The equation and conditions, the data, the model problem, the note and the credit."""
    return list(_statement(variant))


@lru_cache(maxsize=200)
def _statement(variant: Variant) -> tuple[Block, ...]:
    shown = {name: variant.formulas[name] for name in variant.shown}
    data = _lines("report.data", _definitions(variant, shown))
    return (*conditions(variant), *data, *model_problem(variant), *remarks(variant))


def conditions(variant: Variant) -> list[Block]:
    """The problem in terms of the assignment's inputs."""
    stated = variant.statement
    problem = stated.problem
    blocks = _labelled("report.equation", equations.equations(problem, stated.equations))
    if problem.transient:
        blocks += _labelled("report.initial", [equations.initial_condition(problem)])
    if problem.planar:
        return blocks + _labelled("report.ends", equations.side_conditions(problem, stated.ends))
    ends = "report.periodicity" if problem.periodic else "report.ends"
    blocks += _labelled(ends, [equations.end_conditions(problem, stated.ends)])
    if problem.interface is not None:
        blocks += _labelled("report.continuity", [equations.interface_conditions(problem)])
    return blocks


def model_problem(variant: Variant) -> list[Block]:
    """The inputs that the model problem changes."""
    model = variant.model_data or {}
    changed = {name: value for name, value in model.items() if value != variant.data.get(name)}
    return _lines("report.model", _definitions(variant, changed))


def remarks(variant: Variant) -> list[Block]:
    """The variant's note and the assignment's credit, in small print."""
    texts = (variant.note, variant.assignment.credit)
    return [Paragraph(text=in_each_language(text), small=True) for text in texts if text]


def in_each_language(texts: Translated) -> Message:
    """An instructor's text as a message, so that one record can be shown in either language."""
    en, ru = translated(texts, "en"), translated(texts, "ru")
    return message("report.in_each_language", en=en, ru=ru)


def as_typed(value: sp.Expr, factor: bool = False) -> sp.Expr:
    """Short decimals as decimals again, but for factors such as the half in x/2.

    >>> as_typed(sp.Rational(1, 25) + sp.Symbol("x") / 2)
    x/2 + 0.04
    """
    if isinstance(value, sp.Lambda):
        return as_typed(value.expr)
    if value.is_Rational:
        decimal = value.q > (LARGEST_DIVISOR if factor else 1) and 10**DECIMALS % value.q == 0
        return sp.Float(value) if decimal else value
    if value.is_Mul and value.is_number:
        return value
    if value.is_Pow:
        return sp.Pow(as_typed(value.base), value.exp, evaluate=False)
    parts = [as_typed(part, value.is_Mul) for part in value.args]
    if parts == list(value.args):
        return value
    return value.func(*parts, evaluate=False) if value.is_Function else value.func(*parts)


def definition(given: Input, value: sp.Expr) -> Math:
    """`k(x) = exp(x)`."""
    variables = [sp.Symbol(name) for name in given.variables]
    name = sp.Function(given.name)(*variables) if variables else sp.Symbol(given.name)
    formula = value(*variables) if isinstance(value, sp.Lambda) else value
    return equations.equal(math(name), math(as_typed(formula)))


def _definitions(variant: Variant, values: Data) -> list[Math]:
    return [
        definition(given, values[name])
        for name, given in variant.assignment.inputs.items()
        if name in values and name not in variant.assignment.derived
    ]


def _lines(label: str, definitions: Iterable[Math]) -> list[Block]:
    lines: list[Math] = []
    for piece in definitions:
        if lines and len(lines[-1].text) + len(piece.text) <= LINE_LENGTH:
            lines[-1] = equations.listed([lines[-1], piece])
        else:
            lines.append(piece)
    return _labelled(label, lines)


def _labelled(label: str, lines: Iterable[Math]) -> list[Block]:
    return [Formula(math=line, label="" if i else message(label)) for i, line in enumerate(lines)]
