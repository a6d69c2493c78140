"""Conditions on the steps: polynomials that must not be negative, solved for tau.

Every input counts as positive.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy.core.function import AppliedUndef

from reference.problems.numeric import Array, evaluator
from reference.problems.symbols import h, hy, tau

When: TypeAlias = Literal["always", "conditionally", "never", "unknown"]

#: Whether one inequality follows from others is tried on this many random inputs, spread over
#: this many decades either side of 1.
TRIALS, DECADES = 4000, 1.5


@dataclass(frozen=True)
class Condition:
    """When something holds; `unknown` where no closed form was found."""

    when: When
    #: It holds exactly where none of these is negative.
    margins: tuple[sp.Expr, ...] = ()

    @property
    def relations(self) -> list[sp.Rel]:
        """The margins, each solved for tau or, failing that, for a parameter such as a weight."""
        return [_solved(margin) for margin in self.margins]

    @property
    def step_limits(self) -> list[sp.Rel]:
        """For the margins solved for a parameter: the bounds on tau, wherever they are positive."""
        split = [_binomial(margin, tau) for margin in self.margins if _solved(margin).lhs != tau]
        return [
            sp.Le(tau, rest / _unsigned(sp.factor(-factor)), evaluate=False)
            for rest, factor, power in filter(None, split)
            if power == 1 and sign(rest) > 0
        ]


def condition_of(margins: Iterable[sp.Expr]) -> Condition:
    """The condition that none of the expressions is negative."""
    doubtful = list(dict.fromkeys(map(_doubtful_part, margins)))
    if -1 in doubtful:
        return Condition("never")
    kept = [margin for margin in doubtful if margin not in (0, 1)]
    if len(kept) > 1:
        held = dict(zip(kept, holding(kept), strict=True))
        for margin in reversed(held):
            others = [held[other] for other in kept if other != margin]
            if others and held[margin][np.all(others, axis=0)].all():
                kept.remove(margin)
    return Condition("conditionally" if kept else "always", tuple(kept))


def holding(
    margins: Sequence[sp.Expr], given: dict[sp.Expr, Array] | None = None
) -> list[NDArray[np.bool_]]:
    """Where each margin is not negative, over the same random values of all that is not given."""
    inputs = sorted(sp.Tuple(*margins).atoms(sp.Symbol, AppliedUndef), key=str)
    names = {each: sp.Symbol(f"input{place}") for place, each in enumerate(inputs)}
    random = np.random.default_rng(0)
    values = {each: 10 ** random.uniform(-DECADES, DECADES, TRIALS) for each in inputs}
    scope = {names[each].name: (given or {}).get(each, values[each]) for each in inputs}
    with np.errstate(all="ignore"):
        return [
            evaluator(margin.xreplace(names))(scope) + np.zeros(TRIALS) >= 0 for margin in margins
        ]


def sign(polynomial: sp.Expr) -> int:
    """1 or -1 if all terms of the polynomial have that sign; else 0."""
    signs = {sp.sign(term.as_coeff_Mul()[0]) for term in sp.Add.make_args(sp.expand(polynomial))}
    return int(signs.pop()) if len(signs) == 1 else 0


def _doubtful_part(margin: sp.Expr) -> sp.Expr:
    """The margin without the factors whose sign is evident."""
    top, bottom = margin.as_numer_denom()
    if evident := sign(top) * sign(bottom):
        return sp.Integer(evident)
    kept = sp.S.One
    for factor in sp.Mul.make_args(sp.factor(top * bottom)):
        base, power = factor.as_base_exp()
        if not power.is_even:
            kept *= sign(base) or base
    return sp.expand(kept)


def _unsigned(product: sp.Expr) -> sp.Expr:
    """-2*(2*sigma - 1) as 2*(1 - 2*sigma)."""
    factors = sp.Mul.make_args(product)
    bracket = next((factor for factor in factors if factor.is_Add), None)
    if bracket is None or product.as_coeff_Mul()[0] > 0:
        return product
    return sp.Mul(-1, -bracket, *(factor for factor in factors if factor is not bracket))


def _binomial(margin: sp.Expr, unknown: sp.Symbol) -> tuple[sp.Expr, sp.Expr, int] | None:
    """(A, B, n), if the margin is A + B unknown^n."""
    rest, varying = margin.as_independent(unknown, as_Add=True)
    factor, power = sp.factor_terms(varying).as_independent(unknown, as_Add=False)
    base, exponent = power.as_base_exp()
    return (rest, factor, int(exponent)) if base == unknown and exponent.is_Integer else None


def _solved(margin: sp.Expr) -> sp.Rel:
    for unknown in (tau, *sorted(margin.free_symbols - {h, hy, tau}, key=str), h):
        if (split := _binomial(margin, unknown)) and (direction := sign(split[1])):
            rest, factor, power = split
            if power > 1 and sign(rest) != -direction:
                continue
            bound = sp.factor(-rest / factor) if unknown == tau else sp.expand(-rest / factor)
            bound = sp.powdenest(sp.root(bound, power), force=True) if power > 1 else bound
            return (sp.Ge if direction > 0 else sp.Le)(unknown, bound, evaluate=False)
    return sp.Ge(sp.factor(margin), 0, evaluate=False)
