"""The problem class: c u_t = (1/w) (w k u_x)_x + b u_x - q u + f, with w = 1, x or x^2.

A problem is *concrete* when it holds only numbers, x and t. It is a *form* when it still holds
named inputs: symbols such as `a`, and undefined functions such as `f(x, t)`. Schemes are stated
and analysed on forms, in the course's own notation; `bind` puts a variant's data in.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.problems.symbols import x

Side: TypeAlias = Literal["left", "right"]
SIDES: tuple[Side, Side] = ("left", "right")

#: Values of named inputs: a number for a symbol, a `sympy.Lambda` for a function.
Data: TypeAlias = Mapping[str, sp.Expr]


def bind(expression: sp.Expr, data: Data) -> sp.Expr:
    """Put data in place of the inputs that it names, and leave the others."""
    numbers = {sp.Symbol(n): v for n, v in data.items() if not isinstance(v, sp.Lambda)}
    return expression.xreplace(numbers).replace(
        lambda node: isinstance(node, AppliedUndef) and node.name in data,
        lambda node: data[node.name](*node.args),
    )


def outward(side: Side) -> int:
    """The direction of the outward normal at an end."""
    return -1 if side == "left" else 1


@dataclass(frozen=True)
class Medium:
    """The coefficients on one side of the interface, or everywhere: functions of x; f of t too."""

    k: sp.Expr = sp.S.One
    c: sp.Expr = sp.S.One
    b: sp.Expr = sp.S.Zero
    q: sp.Expr = sp.S.Zero
    f: sp.Expr = sp.S.Zero

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "Medium":
        return Medium(*(change(part) for part in (self.k, self.c, self.b, self.q, self.f)))

    def at(self, point: sp.Expr) -> "Medium":
        return self.map(lambda coefficient: coefficient.xreplace({x: sp.S(point)}))


@dataclass(frozen=True)
class End:
    """gamma du/dn + delta u = g, with n the outward normal. None holds x; any may hold t."""

    gamma: sp.Expr
    delta: sp.Expr
    g: sp.Expr

    @property
    def kind(self) -> Literal["dirichlet", "neumann", "robin"]:
        if self.gamma.is_zero:
            return "dirichlet"
        return "neumann" if self.delta.is_zero else "robin"

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "End":
        return End(change(self.gamma), change(self.delta), change(self.g))


@dataclass(frozen=True)
class Problem:
    """One problem of the class.

    Without ends it is periodic, and without `end_time` stationary. With an `interface` it has two
    media, left and right of that point, where u and k u_x are continuous. The weight is
    w = x**geometry; an end where w vanishes is a centre of symmetry, with u_x = 0.
    """

    domain: tuple[sp.Expr, sp.Expr]
    media: tuple[Medium, ...]
    left: End | None = None
    right: End | None = None
    interface: sp.Expr | None = None
    end_time: sp.Expr | None = None
    initial: sp.Expr | None = None
    geometry: int = 0

    @property
    def transient(self) -> bool:
        return self.end_time is not None

    @property
    def periodic(self) -> bool:
        return self.left is None

    def end(self, side: Side) -> End:
        end = self.left if side == "left" else self.right
        if end is None:
            raise ValueError("a periodic problem has no ends")
        return end

    def position(self, side: Side) -> sp.Expr:
        return self.domain[0 if side == "left" else 1]

    def medium(self, side: Side) -> Medium:
        return self.media[0 if side == "left" else -1]

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "Problem":
        """The problem with `change` applied to each of its expressions."""

        def optional(expression: sp.Expr | None) -> sp.Expr | None:
            return None if expression is None else change(expression)

        return replace(
            self,
            domain=(change(self.domain[0]), change(self.domain[1])),
            media=tuple(medium.map(change) for medium in self.media),
            left=self.left and self.left.map(change),
            right=self.right and self.right.map(change),
            interface=optional(self.interface),
            end_time=optional(self.end_time),
            initial=optional(self.initial),
        )

    def bind(self, data: Data) -> "Problem":
        return self.map(lambda expression: bind(expression, data))
