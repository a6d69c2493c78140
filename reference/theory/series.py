"""Truncated series in h and tau, with negative powers allowed. A step in y is `aspect` * h."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache, reduce
from operator import add, mul

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.problems.symbols import aspect, h, hy, tau
from reference.theory.coefficient import ONE, ZERO, Coefficient, NoExpansion, coefficient, ratio
from reference.theory.powers import Powers, undominated

#: By its number of arguments: the mark of an input's derivative in each of them.
MARKS = {1: "'", 2: "xt", 3: "xyt"}


class MixedDenominator(NoExpansion):
    """A denominator such as h^2 + tau, in which neither term is always the larger."""


@dataclass(frozen=True)
class Series:
    """Non-zero terms by their powers. All of a total degree below `known` are there."""

    terms: dict[Powers, Coefficient]
    known: float = math.inf

    @property
    def lowest(self) -> float:
        """The least total degree that a term may have."""
        return min((a + b for a, b in self.terms), default=self.known)

    def __add__(self, other: Series) -> Series:
        terms = dict(self.terms)
        for powers, term in other.terms.items():
            terms[powers] = terms.get(powers, ZERO) + term
        return truncated(terms, min(self.known, other.known))

    def __mul__(self, other: Series) -> Series:
        known = min(self.known + other.lowest, other.known + self.lowest)
        terms: dict[Powers, Coefficient] = {}
        for (a, b), first in self.terms.items():
            for (c, d), second in other.terms.items():
                if a + b + c + d < known:
                    terms[a + c, b + d] = terms.get((a + c, b + d), ZERO) + first * second
        return truncated(terms, known)

    def __neg__(self) -> Series:
        return Series({powers: -term for powers, term in self.terms.items()}, self.known)

    def inverse(self, depth: int) -> Series:
        """1/self, by the geometric series about its leading term."""
        leading = undominated(self.terms)
        if len(leading) != 1:
            raise MixedDenominator if leading else NoExpansion("division by zero")
        ((a, b),) = leading
        first = Series({(-a, -b): self.terms[a, b].inverse()})
        if len(self.terms) == 1 and self.known == math.inf:
            return first
        small = -(self * first) + UNIT
        total = power = Series(UNIT.terms, min(depth, small.known))
        while power.terms:
            power = truncated((power * small).terms, total.known)
            total += power
        return total * first


UNIT = Series({(0, 0): ONE})


def truncated(terms: dict[Powers, Coefficient], known: float) -> Series:
    """The series of those terms that are not zero and lie below the degree `known`."""
    return Series({p: term for p, term in terms.items() if term and p[0] + p[1] < known}, known)


def constant(value: Coefficient) -> Series:
    """A series without h and tau."""
    return Series({(0, 0): value} if value else {})


@lru_cache(maxsize=20_000)
def expand(expression: sp.Expr, depth: int) -> Series:
    """The expansion about h = tau = 0, with `depth` degrees of each function's Taylor series.

    The derivatives of an input k are the functions `k'`, `k''`; those of f(x, t) are `f'x`, `f'xt`.
    Those letters stand for the places of the arguments: see `MARKS`.

    >>> k, x = sp.Function("k"), sp.Symbol("x")
    >>> expand((k(x + h) - k(x)) / h, 3).terms[1, 0].formula
    k''(x)/2
    """
    if expression in (h, tau):
        return Series({(1, 0) if expression == h else (0, 1): ONE})
    if expression == hy:
        return Series({(1, 0): coefficient(aspect)})
    if not expression.has(h, hy, tau):
        return constant(coefficient(expression))
    if expression.is_Add or expression.is_Mul:
        parts = (expand(part, depth) for part in expression.args)
        return reduce(add if expression.is_Add else mul, parts)
    if expression.is_Pow and expression.exp.is_Integer:
        base = expand(expression.base, depth)
        base = base.inverse(depth) if expression.exp < 0 else base
        power = reduce(mul, [base] * abs(int(expression.exp)))
        return power if len(base.terms) < 2 else power + Series({}, power.lowest + depth)
    if isinstance(expression, AppliedUndef):
        return _input_series(expression, depth)
    if isinstance(expression, sp.coth):  # its pole is the mark of exponential fitting
        return expand(1 / sp.tanh(*expression.args), depth)
    return _differentiated(expression.xreplace({hy: aspect * h}), depth)


def _input_series(call: sp.Expr, depth: int) -> Series:
    point = [argument.xreplace(dict.fromkeys((h, hy, tau), sp.S.Zero)) for argument in call.args]
    products = {"": Series(UNIT.terms, depth)}
    for place, (argument, centre) in enumerate(zip(call.args, point, strict=True)):
        step = expand(argument, depth) + -constant(coefficient(centre))
        if any(min(powers) < 0 for powers in step.terms):
            raise NoExpansion(f"{call} has no limit")
        mark = MARKS[min(len(point), 3)][min(place, 2)]
        for marks, product in list(products.items()):
            for order in range(1, depth):
                product = truncated((product * step * constant(ratio(1, order))).terms, depth)
                if product.terms:
                    products[marks + mark * order] = product
    return reduce(
        add,
        (
            product * constant(coefficient(_derivative(call.name, marks, len(point))(*point)))
            for marks, product in products.items()
        ),
    )


@lru_cache(maxsize=1024)
def _derivative(name: str, marks: str, arity: int) -> sp.FunctionClass:
    if arity == 1 or not marks:
        return sp.Function(name + marks)
    stem, _, earlier = name.partition("'")
    return sp.Function(f"{stem}'{''.join(sorted(earlier + marks, key=MARKS[3].index))}")


def _differentiated(expression: sp.Expr, depth: int) -> Series:
    """Taylor's formula, for elementary functions. One with a kink is taken away from it."""
    real = {each: sp.Dummy(real=True) for each in expression.free_symbols}
    at_zero = {dummy: sp.S.Zero if each in (h, tau) else each for each, dummy in real.items()}

    def derivative(function: sp.Expr, step: sp.Symbol) -> sp.Expr:
        found = function.diff(real[step]) if step in real else sp.S.Zero
        return found.replace(sp.DiracDelta, lambda *_: sp.S.Zero)

    terms, in_h = {}, expression.xreplace(real)
    for a in range(depth):
        in_both = in_h
        for b in range(depth - a):
            value = in_both.xreplace(at_zero)
            if value.has(sp.zoo, sp.nan, sp.Subs, sp.Derivative):
                raise NoExpansion(f"{expression} is not smooth in the steps")
            terms[a, b] = coefficient(value) * ratio(1, math.factorial(a) * math.factorial(b))
            in_both = derivative(in_both, tau)
        in_h = derivative(in_h, h)
    return truncated(terms, depth)
