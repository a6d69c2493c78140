"""A row regrouped into the differences that a teacher would write, however it was stated."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.problems.problem import Problem
from reference.problems.symbols import h, hy, tau
from reference.schemes.scheme import PLACE_OF, Offset, Row, stencil

#: A denominator is abbreviated from this many terms on; a harmonic mean alone makes fewer.
REPEATED = 6


@dataclass(frozen=True)
class Group:
    """A factor times a combination of values with whole weights; with no values, a term of data."""

    factor: sp.Expr
    weights: tuple[tuple[Offset, int], ...] = ()

    def __neg__(self) -> "Group":
        number, rest = self.factor.as_coeff_Mul()
        return replace(self, factor=sp.Mul(-number, rest, evaluate=not rest.is_Add))

    @property
    def negative(self) -> bool:
        """Whether it is written with a minus in front. 1 - sigma is not."""
        return bool(self.factor.as_coeff_Mul()[0] < 0)

    @property
    def is_change(self) -> bool:
        """Whether it is a difference in time."""
        layers = {offset[-1] for offset, _ in self.weights}
        return len(layers) > 1 and not sum(weight for _, weight in self.weights)


@lru_cache(maxsize=1024)
def sides(row: Row, problem: Problem) -> tuple[list[Group], list[Group]]:
    """The two sides of the row's equation.

    An interior row has its change in time on the left, as u_t = ... does. Any other row has its
    unknowns on the left and its data on the right.
    """
    groups = _differences(row.expression)
    data = _data(stencil(row.expression).get(None, sp.S.Zero))
    interior = PLACE_OF[row.slot] == "interior"
    left = [group for group in groups if interior and group.is_change] or groups
    right = [-group for group in (*groups, *data) if group not in left]
    first = left[:1] if interior or not right else right[:1]
    if any(group.negative for group in first):
        return [-group for group in left], [-group for group in right]
    return left, right


def abbreviated(expression: sp.Expr) -> tuple[sp.Expr, dict[sp.Symbol, sp.Expr]]:
    """The row with a letter for each long denominator that it repeats, and what they stand for."""
    terms = [term for whole in stencil(expression).values() for term in _terms(whole)]
    below = Counter(
        factor.base
        for term in terms
        for factor in sp.Mul.make_args(term)
        if factor.is_Pow and factor.base.is_Add and factor.base.has(AppliedUndef)
    )
    repeated = [base for base, count in below.items() if count >= REPEATED]
    letters = {sp.Symbol(f"D_{place}"): base for place, base in enumerate(repeated, 1)}
    return expression.xreplace({base: letter for letter, base in letters.items()}), letters


def _terms(expression: sp.Expr) -> list[sp.Expr]:
    """The terms after multiplying out, with denominators and arguments left as they are."""
    if expression.is_Add:
        return [term for part in expression.as_ordered_terms() for term in _terms(part)]
    if expression.is_Mul:
        return [sp.Mul(*choice) for choice in product(*map(_terms, expression.args))]
    return [expression] if expression != 0 else []


def _differences(expression: sp.Expr) -> list[Group]:
    by_factor: dict[sp.Expr, dict[Offset, sp.Rational]] = {}
    for offset, whole in stencil(expression).items():
        for term in _terms(whole) if offset else ():
            assert offset is not None
            number, factor = term.as_coeff_Mul(rational=True)
            weights = by_factor.setdefault(factor, {})
            weights[offset] = weights.get(offset, 0) + number
    parts = []
    for factor, weights in by_factor.items():
        for part in _by_layer({offset: weight for offset, weight in weights.items() if weight}):
            unit = _unit(part)
            parts.append(Group(unit * factor, tuple((at, int(each / unit)) for at, each in part)))
    return sorted(_merged(parts), key=_place)


def _data(rest: sp.Expr) -> list[Group]:
    return _merged([Group(term) for term in _terms(rest)])


def _merged(groups: list[Group]) -> list[Group]:
    """Join the groups that differ only in a constant: sigma*d and d give (1 - sigma)*d."""
    constants: dict[Group, sp.Expr] = {}
    for group in groups:
        top, bottom = sp.fraction(group.factor.as_coeff_Mul()[1])
        varying = sp.Mul(*(f for f in sp.Mul.make_args(top) if f.has(h, hy, tau, AppliedUndef)))
        key = replace(group, factor=varying / bottom)
        constants[key] = constants.get(key, 0) + group.factor / key.factor
    return [
        replace(key, factor=sp.Mul(*_common(constant), key.factor))
        for key, constant in constants.items()
        if constant != 0
    ]


def _common(constant: sp.Expr) -> list[sp.Expr]:
    """The constant's factors, with each sum turned so that its number is positive."""
    factors = []
    for factor in sp.Mul.make_args(sp.factor_terms(constant)):
        turned = factor.is_Add and factor.as_coeff_Add()[0] < 0
        factors += [-factor, sp.S.NegativeOne] if turned else [factor]
    return factors


def _by_layer(weights: dict[Offset, sp.Rational]) -> list[list[tuple[Offset, sp.Rational]]]:
    """The values from the newest and rightmost: layer by layer, if each is a difference."""
    ordered = sorted(weights.items(), key=lambda item: item[0][::-1], reverse=True)
    layers = sorted({offset[-1] for offset in weights}, reverse=True)
    parts = [[item for item in ordered if item[0][-1] == layer] for layer in layers]
    return parts if all(sum(weight for _, weight in part) == 0 for part in parts) else [ordered]


def _unit(part: list[tuple[Offset, sp.Rational]]) -> sp.Rational:
    """The number that leaves whole weights without a common factor, the first of them positive."""
    above = math.gcd(*(weight.p for _, weight in part))
    below = math.lcm(*(weight.q for _, weight in part))
    return sp.sign(part[0][1]) * sp.Rational(above, below)


def _place(group: Group) -> tuple[bool, int, int, int]:
    """Differences in x first, the new layer before the old, then changes in time and values."""
    (node, *_, layer), total = group.weights[0][0], sum(weight for _, weight in group.weights)
    return total != 0, group.is_change, -layer, -node
