"""A failing program that has another variant's data written into it.

Formulas are typed in many ways, so a formula is known by its *ingredients* alone: the functions and
the numbers in it. Those of `np.sin(x)**2 + 1` and of `1 + pow(sin(x), 2)` are both {sin, 1, 2}.
"""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import TypeAlias

from grader.similarity.statements import Statement
from variants.variant import Variant

Ingredients: TypeAlias = frozenset[str | float]

_FUNCTIONS = frozenset({"sin", "cos", "tan", "exp", "log", "sqrt", "sinh", "cosh", "tanh", "atan"})
#: Any program has these numbers, so a formula with nothing else in it shows nothing.
_EVERYWHERE: Ingredients = frozenset({0.0, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 100.0})
_TOKEN = re.compile(r"[^\W\d]\w*|\d+\.?\d*(?:e[-+]?\d+)?")


def ingredients_in(program: Iterable[Statement]) -> set[Ingredients]:
    """The ingredients of each statement, where they are enough to tell a formula by."""
    found = (_ingredients(statement.tokens) for statement in program)
    return {each for each in found if each - _EVERYWHERE}


def variants_written_in(
    written: Collection[Ingredients], own: Variant, others: Iterable[Variant]
) -> tuple[list[Variant], int]:
    """Those of `others` that fit the program best, and by how many formulas more than `own` does.

    A variant fits if the program has all its formulas. None does if the program has all its own.
    """
    ours = _formulas(own)
    if all(formula in written for formula in ours):
        return [], 0
    complete = (other for other in others if all(each in written for each in _formulas(other)))
    leads = {other: len(_formulas(other) - ours) for other in complete}
    best = max(leads.values(), default=0)
    return [other for other, lead in leads.items() if lead == best > 0], best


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
