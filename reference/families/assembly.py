"""Complete an interior row to a whole scheme."""

from collections.abc import Iterator

import sympy as sp

from reference.problems.problem import SIDES, Problem, Side, outward
from reference.schemes.scheme import Row


def reach(row: Row, side: Side) -> int:
    """How many nodes the row reaches towards an end."""
    return max(offset[0] * outward(side) for offset in row.offsets)


def near_end_rows(problem: Problem, interior: Row, narrow: sp.Expr) -> Iterator[Row]:
    """The `narrow` row for each node next to an end from which the interior row reaches outside."""
    if problem.periodic:
        return
    for side in SIDES:
        if reach(interior, side) > 1:
            yield Row("near_left" if side == "left" else "near_right", narrow)
