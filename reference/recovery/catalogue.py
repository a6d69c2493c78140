"""The rows that programs commonly use, right or wrong for a task.

Nothing passes or fails by being listed here: a row's truncation error decides. The list only spares
a search for the usual rows, and starts the search for the others.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import product

import sympy as sp

from reference.problems.problem import Problem, Side
from reference.problems.symbols import U, t, tau, x
from reference.schemes.scheme import Row, Slot
from reference.schemes.weighted import CLOSURES, INTERFACES, MEANS, MOMENTS, WEIGHTS, Weighted


@dataclass(frozen=True, eq=False)
class Candidate:
    """A row, with the means to build it again from other coefficients."""

    family: Weighted
    build: Callable[[Weighted], Row]

    @cached_property
    def row(self) -> Row:
        return self.build(self.family)


@lru_cache(maxsize=512)
def candidates(problem: Problem, weight: sp.Expr, slot: Slot) -> tuple[Candidate, ...]:
    """Likely rows first, and the more accurate of two that some data cannot tell apart."""
    family = Weighted(problem, weight)
    if slot == "left" or slot == "right":
        return tuple(_ends(family, slot))
    if slot in ("before", "after"):
        return tuple(_interfaces(family, ("before", "after").index(slot)))
    return tuple(_interiors(family, "left" if slot == "interior" else "right"))


def _relatives(family: Weighted, side: Side) -> Iterator[Weighted]:
    """The family with every moment and mean that makes a difference in this medium."""
    medium = family.problem.medium(side)
    means = MEANS if medium.k.has(x) else ["midpoint"]
    moments = MOMENTS if medium.f.has(t) else MOMENTS[:1]
    for mean, moment in product(means, moments):
        yield replace(family, mean=mean, source=moment)


def _other_weights(family: Weighted) -> list[Weighted]:
    others = [weight for weight in WEIGHTS.values() if weight != family.weight]
    return [replace(family, weight=weight) for weight in others if family.problem.transient]


def _interiors(family: Weighted, side: Side) -> Iterator[Candidate]:
    for weighted in (family, *_other_weights(family)):
        for relative in _relatives(weighted, side):
            yield Candidate(relative, lambda f: f.interior(side))
    if family.problem.transient:
        for name, (weight, change) in _THREE_LAYER.items():
            for relative in _relatives(replace(family, weight=weight), side):
                yield Candidate(relative, _three_layer(name, change, side))


#: Three-layer schemes, as a weight and a change to that weighted row.
_THREE_LAYER: dict[str, tuple[sp.Expr, Callable[[sp.Expr, sp.Expr], sp.Expr]]] = {
    "bdf2": (sp.S.One, lambda row, bend: row + bend),
    "richardson": (sp.S.Zero, lambda row, bend: row - bend),
    "dufort-frankel": (
        sp.S.Zero,
        lambda row, bend: (row - bend).xreplace({U(0, 0): (U(0, 1) + U(0, -1)) / 2}),
    ),
}


def _three_layer(
    name: str, change: Callable[[sp.Expr, sp.Expr], sp.Expr], side: Side
) -> Callable[[Weighted], Row]:
    def build(family: Weighted) -> Row:
        row = family.interior(side)
        bend = family.problem.medium(side).c * (U(0, 1) - 2 * U(0, 0) + U(0, -1)) / (2 * tau)
        return Row(row.slot, change(row.expression, bend), name)

    return build


def _ends(family: Weighted, side: Side) -> Iterator[Candidate]:  # noqa: C901
    end = family.problem.end(side)
    moments = MOMENTS if end.g.has(t) else MOMENTS[:1]
    if end.kind == "dirichlet":
        yield Candidate(family, lambda f: f.end(side, "dirichlet"))
        if end.g.has(t):
            yield Candidate(family, _data_on_old_layer(side, "dirichlet"))
        return

    def closed(closure: str) -> Callable[[Weighted], Row]:
        return lambda f: f.end(side, closure)

    yield from (Candidate(family, closed(name)) for name in ("balance", "three-point", "two-point"))
    for weighted in (family, *_other_weights(family)):
        for relative, closure in product(_relatives(weighted, side), CLOSURES):
            if closure in ("balance", "ghost-node"):
                for moment in moments:
                    yield Candidate(replace(relative, end_data=moment), closed(closure))
            elif closure == "balance-new-layer" and weighted is family and family.problem.transient:
                yield Candidate(relative, closed(closure))
    if end.g.has(t):
        for closure in ("three-point", "two-point"):
            yield Candidate(family, _data_on_old_layer(side, closure))


def _data_on_old_layer(side: Side, closure: str) -> Callable[[Weighted], Row]:
    def build(family: Weighted) -> Row:
        row, g = family.end(side, closure), family.problem.end(side).g
        return Row(side, row.expression + family.on_layer(g, 1) - g, row.name)

    return build


def _interfaces(family: Weighted, index: int) -> Iterator[Candidate]:
    def joined(name: str) -> Callable[[Weighted], Row]:
        return lambda f: INTERFACES[name](f)[index]

    return (Candidate(family, joined(name)) for name in INTERFACES)
