"""A difference scheme, as the symbolic equations of its rows.

This one statement feeds the numpy solver, the truncation error, the stability analysis and the
formulas on the page.
"""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal, TypeAlias

import sympy as sp

from reference.problems.problem import Problem
from reference.problems.symbols import U

Place: TypeAlias = Literal["interior", "left", "right", "interface", "initial", "time"]

#: Which row of a scheme. `interior` lies in the first medium and `beyond` in the second;
#: `before` and `after` belong to the nodes A and A + 1 around the interface.
Slot: TypeAlias = Literal["interior", "beyond", "left", "right", "before", "after"]

PLACE_OF: dict[Slot, Place] = {
    "interior": "interior",
    "beyond": "interior",
    "left": "left",
    "right": "right",
    "before": "interface",
    "after": "interface",
}

#: A node and a layer, counted from the row's own.
Offset: TypeAlias = tuple[int, int]


@dataclass(frozen=True)
class Orders:
    """Orders of accuracy in h and tau: 0 if inconsistent, infinite where there is no error."""

    space: float
    time: float = float("inf")

    def reach(self, required: "Orders") -> bool:
        return self.space >= required.space and self.time >= required.time


@dataclass(frozen=True)
class Row:
    """The equation `expression = 0`, linear in the values U(m, n).

    An interior row holds x, its node's coordinate. An end row holds the end's coordinate instead,
    and an interface row is written about the interface, with `theta`. The name is for people: no
    result depends on it.
    """

    slot: Slot
    expression: sp.Expr
    name: str = field(default="", compare=False)

    @property
    def three_layer(self) -> bool:
        return any(offset[1] < 0 for offset in stencil(self.expression) if offset)


@dataclass(frozen=True)
class Scheme:
    """One row for each slot that the problem has. Layer 0 takes the initial values at the nodes."""

    problem: Problem
    rows: tuple[Row, ...]

    def row(self, slot: Slot) -> Row:
        return {row.slot: row for row in self.rows}[slot]

    def with_rows(self, *rows: Row) -> "Scheme":
        new = {row.slot: row for row in rows}
        return replace(self, rows=tuple(new.get(row.slot, row) for row in self.rows))


@lru_cache(maxsize=20_000)
def stencil(expression: sp.Expr) -> dict[Offset | None, sp.Expr]:
    """The coefficient of each U(m, n) in a linear expression; under None, the rest.

    Raises ValueError if the expression is not linear in U.
    """
    if expression.func == U:
        return {(int(expression.args[0]), int(expression.args[1])): sp.S.One}
    if not expression.has(U):
        return {None: expression}
    if expression.is_Add:
        terms: dict[Offset | None, list[sp.Expr]] = {}
        for term in expression.args:
            for offset, coefficient in stencil(term).items():
                terms.setdefault(offset, []).append(coefficient)
        return {offset: sp.Add(*parts) for offset, parts in terms.items()}
    unknown = [factor for factor in expression.args if factor.has(U)]
    if not expression.is_Mul or len(unknown) != 1:
        raise ValueError(f"not linear in the grid function: {expression}")
    known = sp.Mul(*(factor for factor in expression.args if factor is not unknown[0]))
    return {offset: known * coefficient for offset, coefficient in stencil(unknown[0]).items()}
