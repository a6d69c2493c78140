"""Find the formula of a row that is not listed: a usual row plus a few terms.

Coefficients are constants, so a fit across several grids fixes the row's dependence on h and tau,
and a fit across probes its dependence on the data. A fit is a guess until `replay` confirms it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import numpy as np
import sympy as sp

from reference.problems.numeric import Array
from reference.problems.symbols import U
from reference.recovery.sparse import combinations
from reference.recovery.tolerances import NEGLIGIBLE
from reference.recovery.usual import Candidate, Term
from reference.recovery.windows import FITTED_TOLERANCE, Windows
from reference.schemes.scheme import Row, stencil

#: Coefficients that people write are fractions with denominators up to 4!, the last
#: that a Taylor series to second order in h brings. Among thousands of
#: combinations, that is what keeps a chance fit to smooth data from being tried first.
DENOMINATOR = 24
#: A fit needs this many more points than it has terms. Each spare point has about a one in a
#: thousand chance to fit by luck, and some 1e8 combinations of four terms are within reach.
SPARE_POINTS = 4


@dataclass(frozen=True)
class Fit:
    """A row that holds at the sampled points, and how it differs from a usual one."""

    row: Row
    #: The roles of the terms that differ.
    roles: tuple[str, ...]
    #: If the only difference is that one whole term is multiplied by a number: that number.
    factor: float | None = None


def fit(windows: Windows, bases: Sequence[Candidate]) -> Fit | None:
    """The simplest change to one of `bases` that holds at every point, or None."""
    for search in (_unchanged, _sign_or_omission, _one_whole_term, _few_terms, _several_terms):
        found = [fitted for base in bases if (fitted := next(search(windows, base), None))]
        if found:
            return min(found, key=lambda fitted: (len(fitted.roles), _layers(fitted.row)))
    return None


def _layers(row: Row) -> int:
    return len({offset[-1] for offset in row.offsets})


def _holds(windows: Windows, row: sp.Expr, base: Candidate) -> bool:
    """The row is satisfied, and not merely because all its terms cancel."""
    if windows.misfit(row, FITTED_TOLERANCE) > 1:
        return False
    left, had = (
        sum(np.abs(windows.values(factor)) for offset, factor in stencil(each).items() if offset)
        for each in (row, base.row.expression)
    )
    return bool(np.all(left > FITTED_TOLERANCE * had))


def _simple_fraction(value: float) -> sp.Expr | None:
    fraction = Fraction(value).limit_denominator(DENOMINATOR)
    return sp.Rational(fraction) if abs(value - fraction) < NEGLIGIBLE else None


def _system(windows: Windows, base: Candidate, terms: Sequence[Term]) -> tuple[Array, Array]:
    """The terms as columns, and what they must add up to."""
    values = cache(windows.values)
    with np.errstate(all="ignore"):
        weights = 1 / windows.size(base.row.expression)
        columns = np.array([values(t.factor) * values(t.shape) * weights for t in terms]).T
        target = np.nan_to_num(-values(base.row.expression) * weights, posinf=0, neginf=0)
        columns[:, ~np.isfinite((columns**2).sum(axis=0))] = 0
    return columns, target


def _unchanged(windows: Windows, base: Candidate) -> Iterator[Fit]:
    """The usual row itself, solved less exactly than a sweep solves it."""
    if windows.misfit(base.row.expression, FITTED_TOLERANCE) <= 1:
        yield Fit(base.row, ())


def _with_factor(windows: Windows, base: Candidate, role: str, factor: sp.Expr) -> Iterator[Fit]:
    row = base.scaled(role, factor)
    if _holds(windows, row.expression, base):
        yield Fit(Row(row.slot, row.expression), (role,), float(factor))


def _sign_or_omission(windows: Windows, base: Candidate) -> Iterator[Fit]:
    """The commonest slips have no number to fit, so one point or a few digits can show them."""
    if len(windows) > SPARE_POINTS and not windows.rounding.any():
        return  # the next search finds these too, and faster
    for term in base.whole_terms:
        for factor in (sp.S.NegativeOne, sp.S.Zero):
            yield from _with_factor(windows, base, term.role, factor)


def _one_whole_term(windows: Windows, base: Candidate) -> Iterator[Fit]:
    """One whole term may have any factor: a mistyped datum, say."""
    terms = base.whole_terms
    if not terms or len(windows) <= SPARE_POINTS:
        return
    for found in combinations(*_system(windows, base, terms), deep=False):
        if len(found) == 1:
            [(index, change)] = found.items()
            factor = _simple_fraction(1 + change)
            if factor is None or factor == 1:
                factor = sp.Float(f"{1 + change:.9g}")
            yield from _with_factor(windows, base, terms[index].role, factor)


def _few_terms(windows: Windows, base: Candidate) -> Iterator[Fit]:
    return _simple_fits(windows, base, (*base.whole_terms, *base.stray_terms), deep=False)


def _several_terms(windows: Windows, base: Candidate) -> Iterator[Fit]:
    """Four terms could cancel the whole row, so the node's own new value keeps its coefficient."""
    own = U(0, max(offset[-1] for offset in base.row.offsets))
    terms = (*base.whole_terms, *base.stray_terms)
    yield from _simple_fits(windows, base, [t for t in terms if not t.shape.has(own)], deep=True)
    yield from _simple_fits(windows, base, terms, deep=True)


def _simple_fits(
    windows: Windows, base: Candidate, terms: Sequence[Term], *, deep: bool
) -> Iterator[Fit]:
    """The sums of a few terms, with simple fractions for coefficients, that make the row hold."""
    if not terms or len(windows) <= SPARE_POINTS:
        return
    for found in combinations(*_system(windows, base, terms), deep=deep):
        simple = {terms[index]: _simple_fraction(value) for index, value in found.items()}
        if None in simple.values() or len(windows) < len(found) + SPARE_POINTS:
            continue
        used = {term: value for term, value in simple.items() if value != 0}
        change = sp.Add(*(value * term.factor * term.shape for term, value in used.items()))
        if _holds(windows, row := base.row.expression + change, base):
            yield Fit(Row(base.row.slot, row), tuple(term.role for term in used))
