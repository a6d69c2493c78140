"""A row with a smooth function in place of the grid function, expanded in h and tau."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import TypeVar

import sympy as sp

from reference.problems.symbols import aspect, h, theta, x
from reference.schemes.scheme import Offset, Row, stencil
from reference.theory.coefficient import ONE, Coefficient, coefficient, ratio
from reference.theory.jets import Form, Jet, Site, accumulate
from reference.theory.powers import Powers, divides
from reference.theory.series import MixedDenominator, Series, expand, truncated

Found = TypeVar("Found")


@dataclass(frozen=True)
class Expansion:
    """A form for each product of powers. All of a total degree below `known` are there."""

    forms: dict[Powers, Form]
    known: float

    def leading(self, measure: Callable[[Form], Found]) -> dict[Powers, Found]:
        """The measures that do not vanish, but for those at multiples of the others' powers."""
        found: dict[Powers, Found] = {}
        for powers in sorted(self.forms):
            if not any(divides(lower, powers) for lower in found) and (
                value := measure(self.forms[powers])
            ):
                found[powers] = value
        return found

    def series(self, measure: Callable[[Form], Coefficient]) -> Series:
        """The series of one number that is taken from each form."""
        return truncated({powers: measure(form) for powers, form in self.forms.items()}, self.known)

    @property
    def lowest(self) -> float:
        """The least total degree that a term may have."""
        return min((a + b for a, b in self.forms), default=self.known)


def combination(*parts: tuple[Series, Expansion]) -> Expansion:
    """The sum of factor * expansion."""
    known = min(min(f.known + e.lowest, e.known + f.lowest) for f, e in parts)
    forms: dict[Powers, Form] = {}
    for factor, expansion in parts:
        for (a, b), term in factor.terms.items():
            for (c, d), form in expansion.forms.items():
                if a + b + c + d < known:
                    accumulate(forms.setdefault((a + c, b + d), {}), form, term)
    return Expansion({powers: form for powers, form in forms.items() if form}, known)


def expand_row(site: Site, row: Row, depth: int, cut: sp.Expr = theta) -> Expansion:
    """The row about the site, on the old layer. The interface lies `cut` steps past the node A."""
    shift = {"before": -cut, "after": 1 - cut}.get(row.slot, sp.S.Zero)
    expression = row.expression
    if site.point != x:
        expression = expression.xreplace({x: site.point + shift * h, theta: cut})
    parts = [
        (factor, _value(offset, shift, _side(row, offset), depth) if offset else _DATA)
        for offset, factor in stencil_series(expression, depth).items()
    ]
    return combination(*parts)


_DATA = Expansion({(0, 0): {None: ONE}}, math.inf)


def stencil_series(expression: sp.Expr, depth: int) -> dict[Offset | None, Series]:
    """The coefficients of a row, or of some multiple of it, as series."""

    def expanded(row: sp.Expr) -> dict[Offset | None, Series]:
        return {offset: expand(factor, depth) for offset, factor in stencil(row).items()}

    try:
        return expanded(expression)
    except MixedDenominator:  # a row's scale is free, so its denominators can be cleared
        return expanded(expression.as_numer_denom()[0])


def _side(row: Row, offset: Offset) -> int:
    if row.slot not in ("before", "after"):
        return 0
    return 1 if offset[0] >= (1 if row.slot == "before" else 0) else -1


@lru_cache(maxsize=1024)
def _value(offset: Offset, shift: sp.Expr, side: int, depth: int) -> Expansion:
    """The Taylor series of u at a node of the stencil."""
    forms: dict[Powers, Form] = {}
    in_x = _taylor_factors(coefficient(offset[0] + shift), depth)
    in_y = _taylor_factors(coefficient(offset[1] * aspect), depth) if len(offset) > 2 else [ONE]
    in_t = _taylor_factors(ratio(offset[-1]), depth)
    for (a, along_x), (c, along_y), (b, along_t) in product(*map(enumerate, (in_x, in_y, in_t))):
        if a + b + c < depth:
            forms.setdefault((a + c, b), {})[Jet(a, b, side, c)] = along_x * along_y * along_t
    return Expansion(forms, depth)


def _taylor_factors(distance: Coefficient, depth: int) -> list[Coefficient]:
    """distance^n / n! for each n below `depth`; at no distance, the first alone."""
    factors, power = [ONE], ONE
    for order in range(1, depth if distance else 0):
        power *= distance
        factors.append(power * ratio(1, math.factorial(order)))
    return factors
