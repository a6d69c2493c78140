"""A linear problem: m u_tt + c u_t = (1/w) (w k u_x)_x + b u_x - q u + f, and its conditions.

With m = 0 this is the heat equation, and with k = 0 as well it is transport at the speed -b/c.
On a rectangle the right side also has (ky u_y)_y + by u_y, and m = 0, w = 1.

A problem is *concrete* when it holds only numbers and variables. It is a *form* when it still holds
named inputs: symbols such as `a`, and undefined functions such as `f(x, t)`. Schemes are stated
and analysed on forms, in the course's own notation; `bind` puts a variant's data in.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Literal, TypeAlias

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.problems.symbols import t, x, y

Side: TypeAlias = Literal["left", "right", "bottom", "top"]
#: The ends of a segment, and the sides of a rectangle.
SIDES: tuple[Side, Side] = ("left", "right")
ALL_SIDES: tuple[Side, ...] = (*SIDES, "bottom", "top")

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
    return -1 if side in ("left", "bottom") else 1


def normal_axis(side: Side) -> sp.Symbol:
    """The variable that is fixed on a side."""
    return x if side in SIDES else y


@dataclass(frozen=True)
class Medium:
    """The coefficients on one side of the interface, or everywhere.

    All are functions of the point. The source f may depend on t too, and so may b and q where
    k = 0.
    """

    k: sp.Expr = sp.S.One
    c: sp.Expr = sp.S.One
    b: sp.Expr = sp.S.Zero
    q: sp.Expr = sp.S.Zero
    f: sp.Expr = sp.S.Zero
    m: sp.Expr = sp.S.Zero
    #: What k and b are in the direction of y.
    ky: sp.Expr = sp.S.Zero
    by: sp.Expr = sp.S.Zero

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "Medium":
        """The medium with `change` applied to each coefficient."""
        return Medium(*map(change, vars(self).values()))

    def along(self, axis: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
        """The conductivity and the coefficient of the first derivative, in x or in y."""
        return (self.k, self.b) if axis == x else (self.ky, self.by)

    def at(self, point: sp.Expr) -> "Medium":
        """The coefficients' values at one point."""
        return self.map(lambda coefficient: coefficient.xreplace({x: sp.S(point)}))


@dataclass(frozen=True)
class End:
    """gamma du/dn + delta u = g, with n the outward normal.

    Any of the three may hold t, and on a rectangle the variable that runs along the side.
    """

    gamma: sp.Expr
    delta: sp.Expr
    g: sp.Expr

    @property
    def kind(self) -> Literal["dirichlet", "neumann", "robin"]:
        """Which of u and its derivative the condition holds."""
        if self.gamma.is_zero:
            return "dirichlet"
        return "neumann" if self.delta.is_zero else "robin"

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "End":
        """The condition with `change` applied to each of its three parts."""
        return End(change(self.gamma), change(self.delta), change(self.g))


@dataclass(frozen=True)
class Problem:
    """An equation with its domain, ends and initial data.

    Without ends it is periodic, and without `end_time` stationary. With an `interface` it has two
    media, left and right of that point, where u and k u_x are continuous. An end where the weight
    w vanishes is a pole, such as the centre of a ball: there u_x = 0. A transport problem has a
    condition at its `upstream` end only.
    """

    domain: tuple[sp.Expr, sp.Expr]
    media: tuple[Medium, ...]
    left: End | None = None
    right: End | None = None
    interface: sp.Expr | None = None
    end_time: sp.Expr | None = None
    initial: sp.Expr | None = None
    w: sp.Expr = sp.S.One
    #: u_t at t = 0, for an equation with u_tt.
    initial_rate: sp.Expr | None = None
    #: The side from which a transport equation's flow comes.
    upstream: Side = "left"
    #: For a rectangle: its extent in y, and the conditions at the two ends of that.
    y_domain: tuple[sp.Expr, sp.Expr] | None = None
    bottom: End | None = None
    top: End | None = None

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Worked out once, since a problem is in the key of most caches."""
        return hash(tuple(getattr(self, each.name) for each in fields(self)))

    @property
    def planar(self) -> bool:
        """Whether it is posed on a rectangle."""
        return self.y_domain is not None

    @property
    def transient(self) -> bool:
        """Whether u depends on time."""
        return self.end_time is not None

    @property
    def periodic(self) -> bool:
        """Whether the two ends are one point."""
        return self.left is None and self.right is None

    @property
    def axes(self) -> tuple[sp.Symbol, ...]:
        """The variables that u depends on."""
        return (*self.extents, t) if self.transient else (*self.extents,)

    @property
    def extents(self) -> dict[sp.Symbol, tuple[sp.Expr, sp.Expr]]:
        """Where each variable of space starts and stops."""
        return {x: self.domain, y: self.y_domain} if self.y_domain else {x: self.domain}

    @property
    def order_in_x(self) -> int:
        """The order of the equation's highest derivative in x."""
        return 2 if any(medium.k != 0 for medium in self.media) else 1

    @property
    def order_in_t(self) -> int:
        """The order of the equation's highest derivative in t."""
        return 2 if any(medium.m != 0 for medium in self.media) else int(self.transient)

    @property
    def pace(self) -> int:
        """The power p for which tau ~ h^p keeps the highest derivatives in balance.

        It is 2 for the heat equation, and 1 for waves and transport.
        """
        return max(self.order_in_x // max(self.order_in_t, 1), 1)

    @property
    def sides(self) -> tuple[Side, ...]:
        """The ends that have a condition."""
        return tuple(side for side in ALL_SIDES if getattr(self, side) is not None)

    @property
    def expressions(self) -> list[sp.Expr]:
        """Every formula in the problem."""
        ends = [self.end(side) for side in self.sides]
        parts = [part for piece in (*self.media, *ends) for part in vars(piece).values()]
        others = (self.interface, self.end_time, self.initial, self.initial_rate)
        edges = (*self.domain, *(self.y_domain or ()))
        return [*edges, *parts, self.w, *(each for each in others if each is not None)]

    def end(self, side: Side) -> End:
        """The condition at one of `sides`."""
        end: End | None = getattr(self, side)
        if end is None:
            raise ValueError(f"the problem has no condition at its {side} end")
        return end

    def position(self, side: Side) -> sp.Expr:
        """The coordinate of an end."""
        return self.extents[normal_axis(side)][0 if outward(side) < 0 else 1]

    def medium(self, side: Side) -> Medium:
        """The medium that touches an end."""
        return self.media[0 if side == "left" else -1]

    def w_at(self, point: sp.Expr) -> sp.Expr:
        """The weight at a point."""
        return self.w.xreplace({x: sp.S(point)})

    def has_pole(self, side: Side) -> bool:
        """Whether the weight vanishes at an end."""
        return bool(self.w_at(self.position(side)).is_zero)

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
            w=change(self.w),
            initial_rate=optional(self.initial_rate),
            y_domain=self.y_domain and (change(self.y_domain[0]), change(self.y_domain[1])),
            bottom=self.bottom and self.bottom.map(change),
            top=self.top and self.top.map(change),
        )

    def bind(self, data: Data) -> "Problem":
        """The problem with data in place of its inputs."""
        return self.map(lambda expression: bind(expression, data))
