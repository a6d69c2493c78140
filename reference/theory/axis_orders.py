"""The terms of a truncation error on a rectangle, with the steps in x and in y told apart."""

from collections.abc import Iterable
from typing import TypeAlias

import sympy as sp

from reference.problems.symbols import STEP
from reference.theory.truncation import UNWRITTEN, Term

#: (a, b, c) stands for hx^a hy^b tau^c.
AxisPowers: TypeAlias = tuple[float, ...]


def axis_powers(terms: Iterable[Term]) -> list[AxisPowers]:
    """The products of the three steps in the terms, but for those that are multiples of others."""
    found: set[AxisPowers] = set()
    for term in terms:
        in_space, in_time = term.powers
        for factor, derivative in term.parts:
            if derivative == UNWRITTEN:
                found |= {(in_space, 0, in_time), (0, in_space, in_time)}
            else:
                found |= set(powers_in(factor))
    return undominated_powers(found)


def powers_in(expression: sp.Expr) -> list[AxisPowers]:
    """The powers of the three steps in each term of a sum.

    >>> hx, hy, tau = STEP.values()
    >>> sorted(powers_in(3 * (hx**2 + hy * tau)))
    [(0.0, 1.0, 1.0), (2.0, 0.0, 0.0)]
    """
    terms = sp.Add.make_args(sp.expand(expression))
    return [tuple(float(t.as_powers_dict().get(s, 0)) for s in STEP.values()) for t in terms]


def undominated_powers(terms: Iterable[AxisPowers]) -> list[AxisPowers]:
    """Those that are no multiple of another."""
    kept: list[AxisPowers] = []
    for term in sorted(set(terms)):
        if not any(all(a <= b for a, b in zip(other, term, strict=True)) for other in kept):
            kept.append(term)
    return kept
