"""Symbolic coefficients that know at once whether they vanish.

A Taylor expansion makes thousands of coefficients, of which nearly all cancel or are never shown.
So each carries its value at one generic choice of the inputs, which decides whether it is zero,
and the arithmetic that made it, which becomes a formula only on demand.
"""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable
from functools import lru_cache

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.problems.symbols import theta

#: A sum this small against its terms is zero: well above the round-off of a few hundred
#: operations, and far below what generic values leave by chance.
CANCELLED = 1e-11


class NoExpansion(ValueError):
    """An expression has no expansion in whole powers of h and tau."""


class Coefficient:
    """A formula in the inputs. It is false when it is identically zero."""

    __slots__ = ("_formula", "_operands", "_operation", "size", "value")

    def __init__(
        self,
        value: float,
        size: float,
        operation: type[sp.Expr] | None = None,
        operands: tuple[Coefficient, ...] = (),
        formula: sp.Expr | None = None,
    ) -> None:
        self.value = value
        #: What the value would be had nothing cancelled: the scale of its round-off.
        self.size = size
        self._operation, self._operands, self._formula = operation, operands, formula

    def __bool__(self) -> bool:
        return self is not ZERO

    def __add__(self, other: Coefficient) -> Coefficient:
        if self is ZERO or other is ZERO:
            return other if self is ZERO else self
        value, size = self.value + other.value, self.size + other.size
        if abs(value) <= CANCELLED * size:
            return ZERO
        return Coefficient(value, size, sp.Add, (self, other))

    def __mul__(self, other: Coefficient) -> Coefficient:
        if self is ZERO or other is ONE:
            return self
        if other is ZERO or self is ONE:
            return other
        return Coefficient(self.value * other.value, self.size * other.size, sp.Mul, (self, other))

    def __neg__(self) -> Coefficient:
        return self * MINUS_ONE

    def inverse(self) -> Coefficient:
        """1/self. Raises NoExpansion for zero."""
        if self is ZERO:
            raise NoExpansion("division by zero")
        return Coefficient(1 / self.value, self.size / self.value**2, sp.Pow, (self, MINUS_ONE))

    @property
    def formula(self) -> sp.Expr:
        """The sympy expression, built when it is first asked for."""
        if self._formula is None:
            assert self._operation is not None
            self._formula = self._operation(*(operand.formula for operand in self._operands))
        return self._formula


def operations(coefficients: Iterable[Coefficient]) -> int:
    """How much arithmetic their formulas take: a measure of their length, known beforehand."""
    seen, waiting = set(), list(coefficients)
    while waiting:
        if (found := waiting.pop()) not in seen:
            seen.add(found)
            waiting += found._operands
    return len(seen)


ZERO = Coefficient(0.0, 0.0, formula=sp.S.Zero)
ONE = Coefficient(1.0, 1.0, formula=sp.S.One)
MINUS_ONE = Coefficient(-1.0, 1.0, formula=sp.S.NegativeOne)


@lru_cache(maxsize=4096)
def ratio(numerator: int, denominator: int = 1) -> Coefficient:
    """The coefficient for a rational number."""
    return coefficient(sp.Rational(numerator, denominator))


@lru_cache(maxsize=20_000)
def coefficient(formula: sp.Expr) -> Coefficient:
    """The coefficient for a formula without h and tau.

    >>> a = sp.Symbol("a")
    >>> bool(coefficient((a + 1) ** 2) + -coefficient(a**2 + 2 * a + 1))
    False
    """
    if formula is sp.S.One:
        return ONE
    if formula.is_Add:
        total = sum(map(coefficient, formula.args), ZERO)
        return total and Coefficient(total.value, total.size, formula=formula)
    value = _generic_value(formula)
    if not math.isfinite(value):
        raise NoExpansion(f"{formula} is not finite")
    return Coefficient(value, abs(value), formula=formula) if value else ZERO


def _generic_value(formula: sp.Expr) -> float:
    if formula.is_Symbol:
        return _arbitrary(formula.name) / (2 if formula == theta else 1)
    if isinstance(formula, AppliedUndef):
        point = [f"{coefficient(argument).value:.9g}" for argument in formula.args]
        return _arbitrary(f"{formula.name}{point}")
    if formula.is_Mul:
        return math.prod(coefficient(factor).value for factor in formula.args)
    try:
        if formula.is_Pow:
            return math.pow(*(coefficient(part).value for part in formula.args))
        inputs = formula.atoms(sp.Symbol, AppliedUndef)
        return float(formula.xreplace({name: sp.Float(coefficient(name).value) for name in inputs}))
    except (TypeError, ValueError, OverflowError):
        # Outside its domain at the generic point, as sqrt(1 - x) may be: any other value serves.
        return math.nan if formula.is_number else _arbitrary(str(formula))


def _arbitrary(name: str) -> float:
    """A number between 0.6 and 1.6 that depends on the name alone."""
    return 0.6 + math.sin(zlib.crc32(name.encode())) * 1e4 % 1
