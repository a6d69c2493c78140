"""Stationary problems with constant coefficients, solved as they are on paper.

In each medium u is a particular solution plus two solutions of the homogeneous equation; the ends
and the interface give the constants.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import sympy as sp

from reference.problems.numeric import sample
from reference.problems.problem import SIDES, Medium, Problem, outward
from reference.problems.symbols import x

#: Above this condition number the constants are not determined to the digits that are kept.
SINGULAR = 1e10
#: A term below this share of the others is the round-off of a zero.
NEGLIGIBLE = 1e-13


@dataclass(frozen=True)
class ClosedForm:
    """The solution of a stationary problem as a formula."""

    #: u in each medium, with floating-point constants.
    pieces: tuple[sp.Expr, ...]
    interface: sp.Expr | None

    @property
    def expression(self) -> sp.Expr:
        """One formula for the whole domain."""
        if self.interface is None:
            return self.pieces[0]
        return sp.Piecewise((self.pieces[0], x <= self.interface), (self.pieces[1], True))


@lru_cache(maxsize=256)
def closed_form(problem: Problem) -> ClosedForm | None:
    """The solution of a concrete stationary problem on a slab, if it has this shape.

    k, b and q are constant in each medium, and f is a sum of powers of x, sines, cosines and
    exponentials. None for any other problem, at resonance, and where the solution is not unique.
    """
    if problem.transient or problem.w != 1:
        return None
    if any((m.k.has(x) or m.b.has(x) or m.q.has(x) or not _value(m.k)) for m in problem.media):
        return None
    particular = [_particular(medium) for medium in problem.media]
    if any(piece is None for piece in particular):
        return None
    zero = [sp.S.Zero] * len(problem.media)
    basis = [
        [*zero[:index], function, *zero[index + 1 :]]
        for index, medium in enumerate(problem.media)
        for function in _homogeneous(medium)
    ]
    matrix = np.array([_conditions(problem, pieces) for pieces in basis]).T
    given = [0.0, 0.0] if problem.periodic else [_value(problem.end(s).g) for s in SIDES]
    given = np.pad(given, (0, len(basis) - 2)) - _conditions(problem, particular)
    with np.errstate(all="ignore"):
        sizes = np.abs(matrix).max(axis=0)
        balanced = matrix / sizes / np.abs(matrix / sizes).max(axis=1, keepdims=True)
    if not np.isfinite(balanced).all() or np.linalg.cond(balanced) > SINGULAR:
        return None
    constants = np.linalg.solve(matrix, given)
    middle = _value(sum(problem.domain) / 2)
    size = max(abs(_value(p, point)) for p in particular for point in (middle, *problem.domain))
    for constant, reach, pieces in zip(constants, sizes, basis, strict=True):
        if abs(constant) * reach > NEGLIGIBLE * size * max(reach, 1) or not size:
            particular = [p + constant * piece for p, piece in zip(particular, pieces, strict=True)]
    return ClosedForm(tuple(particular), problem.interface)


def _value(expression: sp.Expr, point: sp.Expr | float = 0.0) -> float:
    return float(sample(expression, x=float(point)))


def _homogeneous(medium: Medium) -> tuple[sp.Expr, sp.Expr]:
    """From the roots of k r^2 + b r - q = 0."""
    k, b, q = _value(medium.k), _value(medium.b), _value(medium.q)
    mean, square = -b / (2 * k), (b / (2 * k)) ** 2 + q / k
    gap = float(np.sqrt(abs(square)))
    if square > 0:
        return sp.exp((mean + gap) * x), sp.exp((mean - gap) * x)
    envelope = sp.exp(mean * x)
    if square < 0:
        return envelope * sp.cos(gap * x), envelope * sp.sin(gap * x)
    return envelope, envelope * x


def _particular(medium: Medium) -> sp.Expr | None:
    k, b, q = _value(medium.k), _value(medium.b), _value(medium.q)
    total = sp.S.Zero
    for term in sp.Add.make_args(sp.expand_mul(sp.expand_multinomial(medium.f))):
        factor, shape = term.as_independent(x, as_Add=False)
        if shape.is_polynomial(x):
            total += _for_polynomial(_value(factor) * shape, k, b, q)
            continue
        if not isinstance(shape, sp.sin | sp.cos | sp.exp) or shape.args[0].diff(x).has(x):
            return None
        phase, rate = shape.args[0], _value(shape.args[0].diff(x))
        root = rate if isinstance(shape, sp.exp) else 1j * rate
        symbol = q - b * root - k * root**2
        if abs(symbol) * SINGULAR <= abs(q) + abs(k * root**2):
            return None
        gain = _value(factor) / symbol
        if isinstance(shape, sp.exp):
            total += gain.real * shape
        else:
            total += gain.real * shape + gain.imag * shape.func(phase + sp.pi / 2)
    return total


def _for_polynomial(source: sp.Expr, k: float, b: float, q: float) -> sp.Expr:
    """Invert q - b D - k D^2 as a series in D, which ends on a polynomial."""
    if not q:
        slope = -source / k if not b else _for_polynomial(source, 0, k, -b)
        integral = sp.Poly(slope, x).integrate()
        return (integral if b else integral.integrate()).as_expr()
    total, term = sp.S.Zero, source / q
    while not term.is_zero:
        total += term
        term = sp.expand((k * term.diff(x, 2) + b * term.diff(x)) / q)
    return total


def _conditions(problem: Problem, pieces: list[sp.Expr]) -> list[float]:
    """The left sides of the conditions at the ends and the interface, for one function."""

    def state(index: int, point: sp.Expr) -> tuple[float, float, float]:
        slope = _value(pieces[index].diff(x), point)
        return _value(pieces[index], point), _value(problem.media[index].k) * slope, slope

    ends = (state(0, problem.domain[0]), state(-1, problem.domain[1]))
    if problem.periodic:
        found = [ends[0][0] - ends[1][0], ends[0][1] - ends[1][1]]
    else:
        found = [
            _value(problem.end(side).gamma) * outward(side) * slope
            + _value(problem.end(side).delta) * value
            for side, (value, _, slope) in zip(SIDES, ends, strict=True)
        ]
    if problem.interface is not None:
        before, after = state(0, problem.interface), state(1, problem.interface)
        found += [before[0] - after[0], before[1] - after[1]]
    return found
