"""Find the formula of a row that is not in the catalogue: a known row plus a few terms.

Coefficients are constants, so a fit across several grids fixes the row's dependence on h and tau,
and a fit across probes its dependence on the data.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import numpy as np
import sympy as sp

from reference.problems.numeric import Array
from reference.problems.symbols import U
from reference.recovery.catalogue import Candidate
from reference.recovery.sparse import combinations
from reference.recovery.terms import Role, Term, scaled, stray_terms, whole_terms
from reference.recovery.windows import Windows
from reference.schemes.scheme import Row, stencil

#: Coefficients that people write are fractions with denominators up to this. Among thousands of
#: combinations, that is what keeps a chance fit to smooth data from being believed.
DENOMINATOR = 24
#: A lone whole term may have any factor, a mistyped datum say; it is kept to this many digits.
FACTOR_DIGITS = 9
#: A fit needs this many more points than it has terms.
SPARE_POINTS = 4
#: A rounded factor, or a row written on another scale, may miss the row tolerance by this much.
SLACK = 1e3


@dataclass(frozen=True)
class Fit:
    row: Row
    #: The known row that it departs from, and the roles of the terms that differ.
    base: Row
    roles: tuple[Role, ...]
    #: If the only difference is that one whole term is multiplied by a number: that number.
    factor: float | None = None


def fit(windows: Windows, bases: Sequence[Candidate]) -> Fit | None:
    """The simplest row that holds at every point, or None."""
    for search in (_one_whole_term, _few_terms, _several_terms):
        found = [fitted for base in bases if (fitted := next(search(windows, base), None))]
        if found:
            return min(found, key=lambda fitted: len(fitted.roles))
    return None


def _holds(windows: Windows, row: sp.Expr, base: Candidate) -> bool:
    """The row is satisfied, and not merely because all its terms cancel."""
    coefficients = (c for offset, c in stencil(row).items() if offset is not None)
    left = sum(np.abs(windows.values(coefficient)) for coefficient in coefficients)
    had = sum(np.abs(windows.values(c)) for o, c in stencil(base.row.expression).items() if o)
    return bool(np.all(left > 1e-9 * had)) and windows.misfit(row) <= SLACK


def _tidy(value: float) -> sp.Expr | None:
    fraction = Fraction(value).limit_denominator(DENOMINATOR)
    return sp.Rational(fraction) if abs(value - fraction) < 1e-5 else None


def _system(windows: Windows, base: Candidate, terms: Sequence[Term]) -> tuple[Array, Array]:
    """The terms as columns, and what they must add up to."""
    values = cache(windows.values)
    with np.errstate(all="ignore"):
        weights = 1 / windows.size(base.row.expression)
        columns = np.array([values(t.factor) * values(t.shape) * weights for t in terms]).T
        target = np.nan_to_num(-values(base.row.expression) * weights, posinf=0, neginf=0)
    columns[:, ~(np.abs(columns) < 1e100).all(axis=0)] = 0
    return columns, target


def _one_whole_term(windows: Windows, base: Candidate) -> Iterator[Fit]:
    terms = whole_terms(base)
    if not terms or len(windows.tolerance) <= SPARE_POINTS:
        return
    for found in combinations(*_system(windows, base, terms), deep=False):
        if len(found) == 1:
            [(index, change)] = found.items()
            role, factor = terms[index].role, _tidy(1 + change)
            if factor is None or factor == 1:
                factor = sp.Float(f"{1 + change:.{FACTOR_DIGITS}g}")
            row = scaled(base, role, factor).row
            if _holds(windows, row.expression, base):
                yield Fit(Row(row.slot, row.expression), base.row, (role,), float(factor))


def _few_terms(windows: Windows, base: Candidate) -> Iterator[Fit]:
    terms = (*whole_terms(base), *stray_terms(base.family, base.row.slot))
    return _tidy_fits(windows, base, terms, deep=False)


def _several_terms(windows: Windows, base: Candidate) -> Iterator[Fit]:
    """Four terms could cancel the whole row, so the node's own new value keeps its coefficient."""
    own = U(0, base.family.new)
    terms = (*whole_terms(base), *stray_terms(base.family, base.row.slot))
    yield from _tidy_fits(windows, base, [t for t in terms if not t.shape.has(own)], deep=True)
    yield from _tidy_fits(windows, base, terms, deep=True)


def _tidy_fits(
    windows: Windows, base: Candidate, terms: Sequence[Term], *, deep: bool
) -> Iterator[Fit]:
    if not terms:
        return
    for found in combinations(*_system(windows, base, terms), deep=deep):
        tidy = {terms[index]: _tidy(value) for index, value in found.items()}
        if None in tidy.values() or len(windows.tolerance) < len(found) + SPARE_POINTS:
            continue
        used = {term: value for term, value in tidy.items() if value != 0}
        change = sp.Add(*(value * term.factor * term.shape for term, value in used.items()))
        if _holds(windows, row := base.row.expression + change, base):
            yield Fit(Row(base.row.slot, row), base.row, tuple(term.role for term in used))
