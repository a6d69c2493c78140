"""Eliminate the half layer from the two stages of a split scheme.

With v the half layer, the stages are A v + (terms in the old layer) = 0 and
B v + (terms in the new layer) = 0. Where A and B commute, A applied to the second less B applied
to the first holds no v. See Samarskii, The Theory of Difference Schemes, chapter 9.
"""

import sympy as sp

from reference.problems.symbols import U, h, hy, tau, x, y
from reference.schemes.scheme import stencil


def without_half_layer(first: sp.Expr, second: sp.Expr) -> sp.Expr:
    """The one row that two stages amount to. In each, layer 0 is its start and layer 1 its end.

    >>> stage = (U(0, 0, 1) - U(0, 0, 0)) / (tau / 2)
    >>> sp.expand(tau * without_half_layer(stage, stage))
    -U(0, 0, 0) + U(0, 0, 1)
    """
    ending, starting = _on_layer(first, 1), _on_layer(second, 0)
    row = _applied(ending, _off_layer(second, 0)) - _applied(starting, _off_layer(first, 1))
    # Stages that are divided by their steps give a row that is divided by tau once too often.
    own = stencil(first).get((0, 0, 1), 0) * stencil(second).get((0, 0, 1), 0)
    leading = sp.expand(own * tau**2).xreplace({tau: sp.S.Zero})
    return row * tau / leading if leading.is_Rational and leading else row


def can_be_eliminated(first: sp.Expr, second: sp.Expr) -> bool:
    """Whether the two stages' operators on the half layer commute."""
    ending, starting = _on_layer(first, 1), _on_layer(second, 0)
    difference = _applied(ending, starting) - _applied(starting, ending)
    return bool(ending != 0 and starting != 0 and sp.expand(difference) == 0)


def _on_layer(row: sp.Expr, layer: int) -> sp.Expr:
    """The row's terms on one layer, moved to layer 0."""
    terms = stencil(row).items()
    return sp.Add(*(term * U(*at[:-1], 0) for at, term in terms if at and at[-1] == layer))


def _off_layer(row: sp.Expr, layer: int) -> sp.Expr:
    return row.xreplace({value: sp.S.Zero for value in row.atoms(U) if value.args[-1] == layer})


def _applied(operator: sp.Expr, row: sp.Expr) -> sp.Expr:
    """The operator's combination of the row at the neighbouring nodes."""
    terms = stencil(operator).items()
    return sp.Add(*(term * _moved(row, at[0], at[1]) for at, term in terms if at))


def _moved(row: sp.Expr, in_x: int, in_y: int) -> sp.Expr:
    values = {u: U(u.args[0] + in_x, u.args[1] + in_y, u.args[2]) for u in row.atoms(U)}
    return row.xreplace({**values, x: x + in_x * h, y: y + in_y * hy})
