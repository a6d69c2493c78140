"""Which of the products h^a tau^b are large as both steps shrink, each at its own pace."""

import math
from collections.abc import Collection, Iterable
from itertools import combinations, product
from typing import Literal, TypeAlias, TypeVar

from reference.schemes.scheme import Orders

#: (a, b) stands for h^a tau^b.
Powers: TypeAlias = tuple[int, int]
#: A claim may have fractional powers.
Term = TypeVar("Term", bound=tuple[float, float])

#: `conditional`: the error vanishes only if the steps shrink in a fitting ratio, as tau/h does.
Consistency: TypeAlias = Literal["consistent", "conditional", "inconsistent"]


def divides(first: Term, second: Term) -> bool:
    """Whether the second product of powers is a multiple of the first."""
    return first[0] <= second[0] and first[1] <= second[1]


def undominated(terms: Iterable[Term]) -> list[Term]:
    """Those that are no multiple of another.

    >>> undominated([(2, 0), (2, 1), (0, 1)])
    [(0, 1), (2, 0)]
    """
    kept: list[Term] = []
    for term in sorted(terms):
        if not any(divides(other, term) for other in kept):
            kept.append(term)
    return kept


def paces(terms: Collection[tuple[float, float]]) -> list[tuple[float, float]]:
    """The paths h = e^v, tau = e^w, e -> 0, on which the largest of the terms may change."""
    ties = [(b - d, c - a) for (a, b), (c, d) in combinations(sorted(terms), 2) if a < c and b > d]
    return sorted({(1, 0), (0, 1), *ties}, key=lambda pace: math.atan2(pace[1], pace[0]))


def within(term: tuple[float, float], bound: Collection[tuple[float, float]]) -> bool:
    """Whether the term is O(the sum of the bound's terms).

    >>> within((1, 1), [(2, 0), (0, 2)]), within((1, 1), [(4, 0), (0, 2)])
    (True, False)
    """
    return all(
        v * term[0] + w * term[1] >= min((v * a + w * b for a, b in bound), default=math.inf)
        for v, w in paces(bound)
    )


def essential(terms: Iterable[Term]) -> list[Term]:
    """The fewest terms whose sum bounds them all."""
    kept = undominated(terms)
    return [term for term in kept if not within(term, [other for other in kept if other != term])]


def consistency(terms: Collection[tuple[float, float]]) -> Consistency:
    """Whether an error with these terms vanishes as the steps shrink."""
    if all(min(term) >= 0 and max(term) > 0 for term in terms):
        return "consistent"
    return "inconsistent" if within((0, 0), terms) else "conditional"


def bound_of(orders: Orders) -> list[Powers]:
    """The terms of O(h^p + tau^q)."""
    space = [(int(orders.space), 0)] if math.isfinite(orders.space) else []
    return space + ([(0, int(orders.time))] if math.isfinite(orders.time) else [])


def orders_of(terms: Collection[tuple[float, float]]) -> Orders:
    """The highest p and q for which the terms are O(h^p + tau^q); of several, the most even.

    >>> orders_of([(2, 0), (1, 1)])
    Orders(space=2, time=2)
    """
    if consistency(terms) != "consistent":
        return Orders(0, 0)
    tried = [math.inf, *range(1, 2 * int(max(map(max, terms), default=0)) + 1)]
    options = (Orders(p, q) for p, q in product(tried, tried))
    return max(
        (orders for orders in options if all(within(term, bound_of(orders)) for term in terms)),
        key=lambda orders: (min(orders.space, orders.time), orders.space, orders.time),
    )
