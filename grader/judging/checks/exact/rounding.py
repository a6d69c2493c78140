"""How far a right formula may be from the true solution, given how its constants are typed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem
from reference.truth.analytic.model import closed_form

#: The courses' accuracy. It also covers roots and integrals that a program finds numerically.
TOLERANCE = 1e-4
#: The tolerance is a share of max |u|, or of this many times u's range where that is less, so that
#: a large constant level hides no mistake. The range counts as at least `LEAST_RANGE` of max |u|.
RANGES, LEAST_RANGE = 4, 1e-2
#: Constants are expected to at least this many digits.
FEWEST_DIGITS = 4
#: Rounding excuses an error up to this share of max |u| outright: the worst rounding of a few
#: such constants. Beyond it, real mistakes are as small, and a person decides.
ROUNDING_PASSES = 2e-3
#: Without a closed form to go by, rounding is taken to move u as much as this many constants would.
CONSTANTS = 1.5

_DECIMAL = re.compile(r"(?<![\w.])(\d*)\.(\d+)")


@dataclass(frozen=True)
class Allowance:
    #: An error up to this passes.
    passing: float
    #: An error up to this may be rounding alone.
    explicable: float


def allowance(code: Sequence[str], problem: Problem, x: Array, true: Array) -> Allowance:
    """`code` is the lines that the formula depends on: a number elsewhere excuses nothing."""
    size = float(np.abs(true).max()) or 1.0
    plain = TOLERANCE * min(size, RANGES * max(float(np.ptp(true)), LEAST_RANGE * size))
    digits = _typed_digits(code)
    if digits is None:
        return Allowance(plain, plain)
    form = closed_form(problem)
    if form is None:
        rounding = CONSTANTS * size * 5 * 10.0 ** -max(digits, FEWEST_DIGITS)
    else:
        rounding = _sensitivity(form.expression, x, digits)
    return Allowance(max(plain, min(rounding, ROUNDING_PASSES * size)), max(plain, rounding))


def _typed_digits(code: Sequence[str]) -> int | None:
    """The fewest digits among numbers that look like rounded ones: 1.837 or 0.0166, not 0.525."""
    counts = [
        significant
        for line in code
        for whole, fraction in _DECIMAL.findall(line.partition("#")[0])
        if (significant := len((whole + fraction).lstrip("0"))) >= FEWEST_DIGITS
        or (significant == FEWEST_DIGITS - 1 and len(fraction) >= FEWEST_DIGITS)
    ]
    return min(counts, default=None)


def _sensitivity(formula: sp.Expr, x: Array, digits: int) -> float:
    """The most that rounding each constant can move the formula. Large terms may nearly cancel."""
    values, moved = sample(formula, x=x), np.zeros_like(x)
    for constant in formula.atoms(sp.Float):
        power = float(np.floor(np.log10(abs(float(constant)))))
        # Only a constant like 0.0166, typed to four decimals, may have one digit fewer.
        half_unit = 5 * 10.0 ** (power - (digits if power == -2 else max(digits, FEWEST_DIGITS)))
        moved += np.abs(sample(formula.xreplace({constant: constant + half_unit}), x=x) - values)
    return float(moved.max())
