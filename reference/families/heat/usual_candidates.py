"""The rows that programs commonly use for the heat equation, right or wrong for a task."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import sympy as sp

from reference.families.heat import slips
from reference.families.heat.three_layer import THREE_LAYER
from reference.families.heat.weighted import CLOSURES, INTERFACES, MOMENTS, WEIGHTS, Weighted
from reference.families.scaling import scaled_problem, whole_roles
from reference.message import Message, message
from reference.problems.problem import Side
from reference.problems.symbols import t, x
from reference.recovery.usual import Candidate, Term
from reference.schemes.differences import MEANS
from reference.schemes.scheme import PLACE_OF, Row

#: The closures that join both layers, as the scheme does.
WEIGHTED_CLOSURES = ("balance", "ghost-node")

Build = Callable[[Weighted], Row]


def method_name(weight: sp.Expr) -> Message:
    """The weighted scheme's own name, if it has one."""
    named = (name for name, known in WEIGHTS.items() if known == weight)
    if name := next(named, None):
        return message(f"scheme.{name}")
    return message("scheme.weighted", weight=float(weight))


@dataclass(frozen=True, eq=False)
class HeatRow(Candidate):
    """A row, with the means to build it again from other coefficients."""

    #: The weight that the task assigns.
    assigned: sp.Expr
    rows: Weighted
    build: Build

    @cached_property
    def row(self) -> Row:
        return self.build(self.rows)

    @cached_property
    def together(self) -> tuple[Row, ...]:
        if PLACE_OF[self.row.slot] == "interface":
            return INTERFACES[self.row.name](self.rows)
        return (self.row,)

    @property
    def other_method(self) -> Message | None:
        if PLACE_OF[self.row.slot] != "interior":
            return None  # an end may be weighted as it likes
        if self.row.name in THREE_LAYER:
            return message(f"scheme.{self.row.name}")
        return None if self.rows.weight == self.assigned else method_name(self.rows.weight)

    @property
    def closure(self) -> str | None:
        is_end = self.row.slot in ("left", "right")
        return self.row.name if is_end and self.row.name in CLOSURES else None

    def cause(self, *, low_in_space: bool) -> Message:
        rows, row = self.rows, self.row
        if row.name in ("two-point", "tied") and low_in_space:
            return message(f"cause.{row.name}")
        if row.slot == "left" or row.slot == "right":
            if row != rows.end(row.slot, row.name):
                return message("cause.end_data_old")
            if rows.end_data in ("old", "new") and rows.problem.end(row.slot).g.has(t):
                return message(f"cause.end_data_{rows.end_data}")
        if rows.weight != self.assigned:
            return message("cause.end_weight")
        if rows.source in ("old", "new"):
            return message(f"cause.source_{rows.source}")
        return message("cause.other")

    @cached_property
    def whole_terms(self) -> tuple[Term, ...]:
        doubled = {
            role: self.scaled(role, sp.S(2))
            for role in whole_roles(self.rows.problem, self.row.slot)
        }
        return tuple(
            Term(role, sp.S.One, twice.expression - self.row.expression)
            for role, twice in doubled.items()
            if twice != self.row
        )

    def scaled(self, role: str, factor: sp.Expr) -> Row:
        problem = scaled_problem(self.rows.problem, self.row.slot, role, factor)
        return self.build(replace(self.rows, problem=problem))

    @property
    def stray_terms(self) -> tuple[Term, ...]:
        return slips.stray_terms(self.rows, self.row.slot)


def relatives(rows: Weighted, side: Side) -> Iterator[Weighted]:
    """The same weight with every time of the source and mean of k that makes a difference."""
    medium = rows.problem.medium(side)
    means = MEANS if medium.k.has(x) else ["midpoint"]
    moments = MOMENTS if medium.f.has(t) else MOMENTS[:1]
    for mean, moment in product(means, moments):
        yield replace(rows, mean=mean, source=moment)


def _each_weight(rows: Weighted) -> list[Weighted]:
    """The given weight first."""
    weights = WEIGHTS.values() if rows.problem.transient else ()
    return [replace(rows, weight=weight) for weight in dict.fromkeys((rows.weight, *weights))]


def interiors(rows: Weighted, side: Side) -> Iterator[tuple[Weighted, Build]]:
    """The interior rows of the medium on one side: each weight, then the three-layer schemes."""
    for weighted in _each_weight(rows):
        for relative in relatives(weighted, side):
            yield relative, lambda each: each.interior(side)
    if rows.problem.transient:
        for name, (weight, _) in THREE_LAYER.items():
            for relative in relatives(replace(rows, weight=weight), side):
                yield relative, _three_layer(name, side)


def _three_layer(name: str, side: Side) -> Build:
    return lambda rows: Row(rows.interior(side).slot, THREE_LAYER[name][1](rows, side), name)


def ends(rows: Weighted, side: Side) -> Iterator[tuple[Weighted, Build]]:
    """The rows of one end: each closure, with each usual choice of times and weights."""
    end = rows.problem.end(side)
    if end.kind == "dirichlet":
        on_new_layer: tuple[str, ...] = ("dirichlet",)
        yield rows, closed(side, "dirichlet")
    else:
        on_new_layer = ("three-point", "two-point")
        yield from ((rows, closed(side, closure)) for closure in ("balance", *on_new_layer))
        yield from _closures_with_data(rows, side)
    if end.g.has(t):
        yield from ((rows, _data_on_old_layer(side, closure)) for closure in on_new_layer)


def _closures_with_data(rows: Weighted, side: Side) -> Iterator[tuple[Weighted, Build]]:
    moments = MOMENTS if rows.problem.end(side).g.has(t) else MOMENTS[:1]
    for weighted in _each_weight(rows):
        for relative, closure in product(relatives(weighted, side), CLOSURES):
            if closure in WEIGHTED_CLOSURES:
                for moment in moments:
                    yield replace(relative, end_data=moment), closed(side, closure)
            elif weighted == rows:
                yield relative, closed(side, closure)


def closed(side: Side, closure: str) -> Build:
    """Builds the row of an end by one closure."""
    return lambda rows: rows.end(side, closure)


def _data_on_old_layer(side: Side, closure: str) -> Build:
    def build(rows: Weighted) -> Row:
        row, g = rows.end(side, closure), rows.problem.end(side).g
        return Row(side, row.expression + rows.on_layer(g, 1) - g, row.name)

    return build


def interfaces(rows: Weighted, index: int) -> Iterator[tuple[Weighted, Build]]:
    """The first or the second row of each interface."""

    def joined(name: str) -> Build:
        return lambda each: INTERFACES[name](each)[index]

    return ((rows, joined(name)) for name in INTERFACES)
