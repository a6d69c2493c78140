"""A failing program that has another variant's data written into it.

Only grading it on that variant shows so. The text suggests which variants are worth the trial.
Formulas are typed in many ways, so a formula is known by its *ingredients* alone: the functions and
the numbers in it. Those of `np.sin(x)**2 + 1` and of `1 + pow(sin(x), 2)` are both {sin, 1, 2}.
"""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import TypeAlias

from grader.similarity.statements import Statement
from reports.record import Record
from variants.variant import Variant

Ingredients: TypeAlias = frozenset[str | float]

_FUNCTIONS = frozenset({"sin", "cos", "tan", "exp", "log", "sqrt", "sinh", "cosh", "tanh", "atan"})
#: Any program has these numbers, so a formula with nothing else in it shows nothing.
_EVERYWHERE: Ingredients = frozenset({0.0, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 100.0})
_TOKEN = re.compile(r"[^\W\d]\w*|\d+\.?\d*(?:e[-+]?\d+)?")


def troubled_checks(record: Record | None) -> set[tuple[str, str]]:
    """The part and kind of each check on the solution's values that was not passed."""
    checks = record.checks if record else []
    return {
        (check.part, check.kind)
        for check in checks
        if check.kind in ("grid", "exact") and check.status in ("fail", "review")
    }


def does_better(own: Record, other: Record) -> bool:
    """Whether on the other variant the work passes a check more, and fails no new one."""
    passed = {(check.part, check.kind) for check in other.checks if check.status == "pass"}
    return bool(troubled_checks(own) & passed) and troubled_checks(other) < troubled_checks(own)


def ingredients_in(program: Iterable[Statement]) -> set[Ingredients]:
    """The ingredients of each statement, where they are enough to tell a formula by."""
    found = (_ingredients(statement.tokens) for statement in program)
    return {each for each in found if each - _EVERYWHERE}


def variants_written_in(
    written: Collection[Ingredients], own: Variant, others: Iterable[Variant]
) -> list[Variant]:
    """Those of `others` of which the program has more formulas than of `own`, the best first."""

    def lead(other: Variant) -> int:
        theirs, ours = _formulas(other), _formulas(own)
        return sum(f in written for f in theirs - ours) - sum(f in written for f in ours - theirs)

    leads = {other: lead(other) for other in others}
    return sorted((other for other in leads if leads[other] > 0), key=lambda other: -leads[other])


@lru_cache(maxsize=1024)
def _formulas(variant: Variant) -> frozenset[Ingredients]:
    texts = (str(getattr(formula, "expr", formula)) for formula in variant.formulas.values())
    found = (_ingredients(_TOKEN.findall(text)) for text in texts)
    return frozenset(each for each in found if each - _EVERYWHERE)


def _ingredients(tokens: Iterable[str]) -> Ingredients:
    found: set[str | float] = set()
    for token in tokens:
        if token in _FUNCTIONS:
            found.add(token)
        elif token[0].isdecimal() or (token[0] == "." and len(token) > 1):
            found.add(float(token.rstrip("fFlL")))
    return frozenset(found)
