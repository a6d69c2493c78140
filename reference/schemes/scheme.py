"""A difference scheme, as the symbolic equations of its rows.

This one statement feeds the numpy solver, the truncation error, the stability analysis and the
formulas on the page.
"""

from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Literal, TypeAlias

import sympy as sp

from reference.problems.problem import Problem
from reference.problems.symbols import U

Place: TypeAlias = Literal[
    "interior", "left", "right", "bottom", "top", "interface", "initial", "time"
]

#: Which row of a scheme. `interior` lies in the first medium and `beyond` in the second;
#: `before` and `after` belong to the nodes A and A + 1 around the interface. An interior row that
#: is too wide for the node next to an end gives way there to `near_left` or `near_right`.
Slot: TypeAlias = Literal[
    "interior", "beyond", "left", "right", "before", "after", "near_left", "near_right",
    "bottom", "top",
]  # fmt: skip

PLACE_OF: dict[Slot, Place] = {
    "interior": "interior",
    "beyond": "interior",
    "left": "left",
    "right": "right",
    "before": "interface",
    "after": "interface",
    "near_left": "left",
    "near_right": "right",
    "bottom": "bottom",
    "top": "top",
}

#: One index for each axis, counted from the row's own node and layer. The layer comes last.
Offset: TypeAlias = tuple[int, ...]


@dataclass(frozen=True)
class Orders:
    """Orders of accuracy in h and tau: 0 if inconsistent, infinite where there is no error.

    On a rectangle `space` is the order as both steps in space shrink together.
    """

    space: float
    time: float = float("inf")

    def reach(self, required: "Orders") -> bool:
        """Whether neither order is below the required one."""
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
    def offsets(self) -> list[Offset]:
        """Where the values that the row ties together lie."""
        return [at for at, factor in stencil(self.expression).items() if at and factor != 0]

    @property
    def implicit(self) -> bool:
        """Whether it ties values of the new layer together."""
        return sum(offset[-1] == 1 for offset in self.offsets) > 1

    @property
    def three_layer(self) -> bool:
        """Whether it reaches back to the layer before the old one."""
        return any(offset[-1] < 0 for offset in self.offsets)


@dataclass(frozen=True)
class Scheme:
    """One row for each slot that the problem has. Layer 0 takes the initial values at the nodes."""

    problem: Problem
    rows: tuple[Row, ...]
    #: For a three-layer scheme: the two-layer rows that make layer 1 from layer 0.
    start: tuple[Row, ...] = ()
    #: For a split scheme: the two-layer rows of each stage, the interior one first. In them t is
    #: the start of the whole step. They are solved; `rows` is what they amount to.
    stages: tuple[tuple[Row, ...], ...] = ()

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Worked out once, since a scheme is the key of most caches."""
        return hash((self.problem, self.rows, self.start, self.stages))

    @cached_property
    def three_layer(self) -> bool:
        """Whether a step needs two known layers."""
        return any(row.three_layer for row in self.rows)

    @property
    def first_step(self) -> "Scheme":
        """The two-layer scheme that makes layer 1."""
        return Scheme(self.problem, self.start or self.rows)

    def row(self, slot: Slot) -> Row:
        """The row of a slot that the scheme has."""
        return {row.slot: row for row in self.rows}[slot]

    def with_rows(self, *rows: Row) -> "Scheme":
        """The scheme with these rows in place of those of the same slots."""
        new = {row.slot: row for row in rows}
        return replace(self, rows=tuple(new.get(row.slot, row) for row in self.rows))


@lru_cache(maxsize=20_000)
def stencil(expression: sp.Expr) -> dict[Offset | None, sp.Expr]:
    """The coefficient of each U(m, n) in a linear expression; under None, the rest.

    Raises ValueError if the expression is not linear in U.

    >>> stencil(3 * U(1, 0, -1) + 2) == {(1, 0, -1): 3, None: 2}
    True
    """
    if expression.func == U:
        return {tuple(map(int, expression.args)): sp.S.One}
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
