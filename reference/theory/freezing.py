"""A row with its coefficients frozen at its node, as Fourier modes need it."""

from functools import lru_cache
from typing import TypeAlias

import sympy as sp
from sympy.core.function import Application, AppliedUndef

from reference.problems.problem import Problem, outward
from reference.problems.symbols import U, aspect, h, hy, t, tau, x
from reference.schemes.scheme import Offset, Row, Scheme, stencil
from reference.theory.conditions import sign
from reference.theory.taylor import stencil_series
from reference.theory.truncation import monomial

#: The coefficient of each value in a row without its data.
Stencil: TypeAlias = dict[Offset, sp.Expr]

#: Degrees of a coefficient's series: enough to see past a difference such as k(x + h) - k(x).
DEPTH = 3


@lru_cache(maxsize=1024)
def frozen(row: Row) -> Stencil:
    """The row with each function taken at the node: k(x + h/2) becomes k(x)."""

    def at_node(call: sp.Expr) -> sp.Expr:
        limit = call.xreplace(dict.fromkeys((h, hy, tau), sp.S.Zero))
        # Beside a pole sin(h/2) stays: it vanishes with the step, and rows divide by it.
        return call if limit == 0 or limit.has(sp.zoo, sp.nan) else limit

    return {
        offset: factor.xreplace({call: at_node(call) for call in factor.atoms(Application)})
        for offset, factor in stencil(row.expression).items()
        if offset and factor != 0
    }


@lru_cache(maxsize=1024)
def principal(problem: Problem, row: Row) -> Stencil:
    """What is left of the row as the grid is refined with tau ~ h^pace.

    The rest, such as q u or b u_x beside diffusion, changes |lambda| by O(tau) only, and so has no
    say in stability.
    """
    terms = [
        (powers[0] + problem.pace * powers[1], offset, term.formula * monomial(powers))
        for offset, series in stencil_series(row.expression, DEPTH).items()
        if offset
        for powers, term in series.terms.items()
    ]
    lowest = min((degree for degree, _, _ in terms), default=0)
    kept: Stencil = {}
    for degree, offset, term in terms:
        if degree == lowest:
            kept[offset] = kept.get(offset, 0) + term.xreplace({aspect: hy / h})
    negative = _negative_inputs(problem)
    return {offset: term.xreplace(negative) for offset, term in kept.items()}


def _negative_inputs(problem: Problem) -> dict[sp.Expr, sp.Expr]:
    """Conditions count every input as positive, so a speed a < 0 must be written as -|a|."""
    if problem.order_in_x != 1:
        return {}
    b = problem.media[0].b
    factors = [
        each for each in sp.Mul.make_args(b) if each.is_Symbol or isinstance(each, AppliedUndef)
    ]
    inputs = sorted(b.atoms(sp.Symbol, AppliedUndef) - {x, t}, key=str)
    if not inputs or sign(b) * outward(problem.upstream) >= 0:
        return {}
    if len(inputs) > 1 and not set(inputs) <= set(factors):  # which of them is negative is unknown
        return {}
    return {each: sp.Abs(each) for each in inputs} | {inputs[0]: -sp.Abs(inputs[0])}


def principal_scheme(scheme: Scheme) -> Scheme:
    """The principal part of every row: in it a Robin end is a Neumann end."""

    def kept(row: Row) -> Row:
        terms = principal(scheme.problem, row).items()
        return Row(row.slot, sp.Add(*(factor * U(*offset) for offset, factor in terms)))

    return scheme.with_rows(*map(kept, scheme.rows))


def layers(row: Stencil) -> range:
    """The layers that it spans, the oldest first."""
    used = [offset[-1] for offset in row] or [0]
    return range(min(used), max(used) + 1)
