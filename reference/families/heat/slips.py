"""The terms by which a program's row may differ from a usual row of the heat equation."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product
from typing import Literal, TypeAlias

import sympy as sp

from reference.families.heat.weighted import HALF, Weighted
from reference.families.scaling import side_of
from reference.problems.problem import Side, outward
from reference.problems.symbols import U, h, t, tau, theta, x
from reference.recovery.usual import Term
from reference.schemes.differences import at
from reference.schemes.scheme import Slot

#: What a term does in the equation.
Role: TypeAlias = Literal[
    "conduction", "time-derivative", "advection", "reaction", "source",
    "derivative", "robin-term", "end-data", "half-cell", "flux", "constant",
]  # fmt: skip


@lru_cache(maxsize=256)
def stray_terms(family: Weighted, slot: Slot) -> tuple[Term, ...]:
    """Single values and differences, times what a slip of index, sign or power could put there."""
    side = side_of(slot)
    if slot in ("left", "right"):
        terms = _at_end(family, side)
    else:
        terms = (
            _at_interface(family, slot) if slot in ("before", "after") else _inside(family, side)
        )
    return tuple(dict.fromkeys(term for term in terms if term.factor != 0 and term.shape != 0))


def _times(family: Weighted) -> tuple[sp.Expr, ...]:
    return (0, 1, HALF, -HALF, -1, 2) if family.problem.transient else (0,)


def _shapes(family: Weighted, shifts: tuple[int, ...], differences: list[sp.Expr]) -> list[sp.Expr]:
    """The differences (given on layer 0) and single values: on each layer, blended, and in time."""
    shapes = []
    for shape in (*differences, *(U(m, 0) for m in shifts)):
        old, new = shape, shape.xreplace({U(m, 0): U(m, 1) for m in range(-3, 4)})
        if family.problem.transient:
            shapes += [family.weight * new + (1 - family.weight) * old, new, new - old]
        shapes.append(old)
    return shapes


def _inside(family: Weighted, side: Side) -> Iterator[Term]:
    medium = family.problem.medium(side)
    bend = U(1, 0) - 2 * U(0, 0) + U(-1, 0)
    shapes = _shapes(family, (0, 1, -1), [bend, U(1, 0) - U(0, 0), U(0, 0) - U(-1, 0)])
    shifted = [at(medium.k, x + s * h) for s in (HALF, -HALF, 0, 1, -1, 3 * HALF, -3 * HALF)]
    named = [] if medium.k.has(x) else sorted(medium.k.free_symbols, key=str)
    factors: list[tuple[Role, sp.Expr]] = [
        *(("conduction", k / h**2) for k in (*shifted, *named, medium.k * medium.c, sp.S.One)),
        ("conduction", medium.k / h),
        *(("reaction", at(medium.q, x + s * h)) for s in (0, 1, -1)),
        *(("reaction", medium.q * h**power) for power in (-1, -2)),
        ("advection", medium.b / h),
    ]
    if family.problem.transient:
        factors += [("time-derivative", medium.c / tau), ("conduction", medium.k / (h**2 * tau))]
    yield from (Term(role, factor, shape) for (role, factor), shape in product(factors, shapes))
    absorbed = (at(medium.q, x + m * h) * U(m, 0) * (1 if m else -2) for m in (-1, 0, 1))
    yield from (Term("reaction", sp.S.One, s) for s in _shapes(family, (), [sp.Add(*absorbed)]))
    source = family.during(medium.f, "weighted")
    for moment in (source, *(family.on_layer(medium.f, n) for n in _times(family))):
        ahead, behind = at(moment, x + h), at(moment, x - h)
        powers = (1 / h, 1 / h**2, *((1 / tau, tau) if family.problem.transient else ()))
        for data in (
            moment,
            ahead,
            behind,
            ahead - 2 * moment + behind,
            *(moment * p for p in powers),
        ):
            yield Term("source", data)
    yield Term("constant", sp.S.One)


def _at_end(family: Weighted, side: Side) -> Iterator[Term]:
    problem, inward = family.problem, -outward(side)
    end, medium, edge = problem.end(side), problem.medium(side), problem.position(side)
    other = problem.end("left" if side == "right" else "right")
    k = at(medium.k, edge)
    gamma = sp.S.One if end.kind == "dirichlet" else end.gamma
    differences = [U(0, 0) - U(inward, 0), U(inward, 0) - U(2 * inward, 0)]
    shapes = _shapes(family, (0, inward, 2 * inward), differences)
    places = (*(edge + inward * s * h for s in (0, HALF, 1, -HALF)), sum(problem.domain) - edge)
    factors: list[tuple[Role, sp.Expr]] = [
        *(("derivative", gamma * at(medium.k, place) / (k * h)) for place in places),
        ("derivative", 1 / h),
        ("derivative", gamma),
        *(("robin-term", end.delta * scale) for scale in (1, 1 / h, h, gamma, 1 / gamma)),
        ("robin-term", other.delta),
        ("half-cell", gamma * h * at(medium.q, edge) / k),
    ]
    if problem.transient:
        factors += [("half-cell", gamma * h * c / (k * tau)) for c in (at(medium.c, edge), 1)]
    yield from (Term(role, factor, shape) for (role, factor), shape in product(factors, shapes))
    for n in _times(family):
        for data in (*(end.g * scale for scale in (1, 1 / h, h, gamma, 1 / k, k)), other.g):
            yield Term("end-data", family.on_layer(data, n))
        for place in (edge, edge + inward * h):
            yield Term("source", gamma * h * family.on_layer(at(medium.f, place), n) / k)
    if end.g.has(t):
        yield Term("end-data", end.g.xreplace({t: sp.S.Zero}))
    yield Term("constant", sp.S.One)


def _at_interface(family: Weighted, slot: Slot) -> Iterator[Term]:
    problem, n = family.problem, family.new
    a = 0 if slot == "before" else -1  # the node A, counted from the row's own
    node = problem.interface - theta * h
    values = [U(a + m, n) for m in (-1, 0, 1, 2)]
    shapes = [*(right - left for left, right in pairwise(values)), *values]
    factors = [sp.S.One] if slot == "before" else [1 / h]
    if slot == "after":
        shifts = (0, 1, theta, -HALF, HALF, 3 * HALF, -1, 2)
        factors += [at(m.k, node + s * h) / h for m, s in product(problem.media, shifts)]
    return (Term("flux", factor, shape) for factor, shape in product(factors, shapes))
