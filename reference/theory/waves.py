"""What a scheme for a hyperbolic equation does to waves: its modified equation, and how it damps
and delays each mode. Coefficients are frozen, and the lower terms left out.

See Warming and Hyett, J. Comput. Phys. 14 (1974), 159-179.
"""

from collections import defaultdict
from math import factorial

import numpy as np
import sympy as sp

from reference.problems.numeric import Array, Scope
from reference.problems.symbols import h, tau
from reference.theory.fourier import Amplification
from reference.theory.freezing import Stencil
from reference.theory.jets import Jet

#: Derivatives up to this many orders above the equation's are kept: one even and one odd. The
#: second number is tried where the first shows no error.
EXTRA_ORDERS = (2, 4)


def modified_equation(row: Stencil, order: int) -> dict[Jet, sp.Expr]:
    """The right side of u_t = ... (`order` 1) or u_tt = ... (2) that the row really solves.

    The row is expanded by Taylor's formula, and the higher derivatives in t are eliminated with
    the expansion itself. The upwind scheme has the numerical viscosity (h - tau)/2:

    >>> upwind = {(0, 1): 1 / tau, (0, 0): 1 / h - 1 / tau, (-1, 0): -1 / h}
    >>> modified_equation(upwind, 1)[Jet(2)]
    (h - tau)/2
    """
    for extra in EXTRA_ORDERS:
        terms = _without_time_derivatives(
            _solved_expansion(row, order, order + extra), order, order + extra
        )
        found = {jet: factor for jet, term in terms.items() if (factor := sp.factor(term)) != 0}
        if any(jet.in_x + jet.in_t > order for jet in found):
            break
    return dict(sorted(found.items(), key=lambda item: (item[0].in_x + item[0].in_t, item[0])))


def _solved_expansion(row: Stencil, order: int, highest: int) -> dict[Jet, sp.Expr]:
    """The Taylor series of the row, solved for the derivative in t of that order."""

    def factor_of(jet: Jet) -> sp.Expr:
        a, b = jet.in_x, jet.in_t
        moment = sp.Add(*(term * m**a * n**b for (m, n), term in row.items()))
        return sp.expand(moment * h**a * tau**b / (factorial(a) * factorial(b)))

    main = Jet(0, order)
    jets = [Jet(a, total - a) for total in range(order, highest + 1) for a in range(total + 1)]
    return {jet: -factor_of(jet) / factor_of(main) for jet in jets if jet != main}


def _without_time_derivatives(
    solved: dict[Jet, sp.Expr], order: int, highest: int
) -> dict[Jet, sp.Expr]:
    terms: dict[Jet, sp.Expr] = defaultdict(lambda: sp.S.Zero, solved)
    while high := [jet for jet in terms if jet.in_t >= order]:
        jet = min(high, key=lambda each: (each.in_x + each.in_t, -each.in_t))
        factor = sp.cancel(terms.pop(jet))
        for other, term in solved.items():
            product = Jet(jet.in_x + other.in_x, jet.in_t - order + other.in_t)
            if product.in_x + product.in_t <= highest:
                terms[product] += factor * term
    return terms


def damping_and_speed(
    amplification: Amplification, scope: Scope, courant: float, phases: Array
) -> tuple[Array, Array]:
    """|lambda| of each mode kappa h, and its speed as a share of the true one.

    The true factor is exp(-i courant kappa h), with `courant` signed. Of several roots, the one
    that continues it from the longest wave is followed, so `phases` must rise from near 0.
    """
    followed, last, last_phase = [], 1 + 0j, 0.0
    for phase, roots in zip(phases, amplification.roots(scope, phases), strict=True):
        expected = last * np.exp(-1j * courant * (phase - last_phase))
        last, last_phase = roots[np.abs(roots - expected).argmin()], phase
        followed.append(last)
    return np.abs(followed), -np.unwrap(np.angle(followed)) / (courant * phases)
