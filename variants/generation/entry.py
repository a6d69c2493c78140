"""From drawn values to a variant's entry in its file."""

from typing import Any

import sympy as sp

from reference.message import InputError, message
from variants.files.reading import Reading
from variants.files.values import evaluated, read_value, resolve
from variants.generation.drawing import MODEL
from variants.generation.manufacture import free_inputs, manufacture
from variants.generation.writing import formula_text

#: A tidy formula fits on a line of the sheet, and its fractions have at most four digits a side.
MAX_FORMULA_LENGTH, MAX_TERM = 100, 10_000


def entry_of(reading: Reading, drawn: dict[str, sp.Expr]) -> dict[str, Any]:
    """What is not drawn is manufactured, or else is its default, or as in the first variant."""
    defaults, settable = reading.defaults, reading.settable
    unknown: set[str] = set()
    if "exact" in drawn:
        unknown = free_inputs(reading.assignment.problem) & (settable.keys() - drawn.keys())
    first = next((reading.entry(id_).model_extra for id_ in reading.keys), None) or {}
    texts = {name: first[name] for name in first.keys() - defaults.keys() - unknown}
    texts |= {name: formula_text(formula) for name, formula in drawn.items()}
    if "exact" in drawn:
        stated = defaults | texts
        given = {name: stated[name] for name in settable if name in stated and name not in unknown}
        made = _manufactured(reading, given, drawn["exact"], unknown)
        if not all(map(_tidy, made.values())):
            raise InputError(message("variants.untidy"))
        texts |= {name: formula_text(formula) for name, formula in made.items()}
    model = {n.removeprefix(MODEL): text for n, text in texts.items() if n.startswith(MODEL)}
    entry: dict[str, Any] = {name: texts[name] for name in (*settable, "exact") if name in texts}
    return entry | ({"model": model} if model else {})


def _manufactured(
    reading: Reading, given: dict[str, str], exact: sp.Expr, unknown: set[str]
) -> dict[str, sp.Expr]:
    settable, names, assignment = reading.settable, reading.names, reading.assignment
    formulas = {name: read_value(text, settable[name], names) for name, text in given.items()}
    data = resolve({**formulas, **assignment.derived}, lambda _: reading.source.at("generate"))
    problem = assignment.problem.map(lambda part: evaluated(str(part), part, data))
    exact = evaluated("exact", exact, data)
    return {**manufacture(problem, exact, unknown), "exact": exact}


def _tidy(formula: sp.Expr) -> bool:
    terms = (max(abs(number.p), number.q) for number in formula.atoms(sp.Rational))
    return len(formula_text(formula)) <= MAX_FORMULA_LENGTH and max(terms, default=0) <= MAX_TERM
