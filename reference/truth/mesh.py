"""Meshes of an interval of x or t, and piecewise Legendre series on them."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import combinations

import numpy as np
import sympy as sp
from numpy.polynomial import legendre
from numpy.typing import NDArray

from reference.problems.numeric import Array, sample

#: No element is narrower than this share of the interval: a thousand times the spacing of floats.
NARROWEST = 2e-13
#: Data count as resolved when what an element misses of them integrates to this share of them.
DATA_TOLERANCE = 1e-11
#: Data are looked at in this many points of each element, so that a narrow pulse is not missed.
DATA_POINTS = 96
#: A kink is found by a change of sign between this many points.
SEARCH_POINTS = 2049
#: Halvings that bring such a bracket down to neighbouring floats.
BISECTIONS = 48


@cache
def gauss(count: int) -> tuple[Array, Array]:
    """Gauss points and weights on [-1, 1]."""
    points, weights = legendre.leggauss(count)
    return np.asarray(points, dtype=float), np.asarray(weights, dtype=float)


def polynomials(points: Array, degree: int) -> Array:
    """Legendre polynomials up to `degree` (across) at points of [-1, 1] (down)."""
    return np.asarray(legendre.legvander(points, degree), dtype=float)


def spread(edges: Array, points: Array) -> Array:
    """Points of [-1, 1] carried into every element: elements down, points across."""
    return edges[:-1, np.newaxis] + np.outer(np.diff(edges), (points + 1) / 2)


def evaluate(edges: Array, series: Array, points: Array) -> Array:
    """The values of `series[element, degree, ...]`, as `[point, ...]`. An edge ends its element."""
    element = np.clip(np.searchsorted(edges, points) - 1, 0, len(series) - 1)
    values = np.empty((len(points), *series.shape[2:]))
    for index in np.flatnonzero(np.bincount(element)):
        inside = element == index
        local = 2 * (points[inside] - edges[index]) / (edges[index + 1] - edges[index]) - 1
        values[inside] = np.tensordot(polynomials(local, series.shape[1] - 1), series[index], 1)
    return values


def merged(edges: Array, points: Iterable[float]) -> Array:
    """The mesh with those of the points that lie inside it and apart from its edges."""
    gap = NARROWEST * (edges[-1] - edges[0])
    for point in points:
        if edges[0] < point < edges[-1] and np.abs(edges - point).min() > gap:
            edges = np.insert(edges, np.searchsorted(edges, point), point)
    return edges


def halved(edges: Array, chosen: NDArray[np.bool_]) -> Array:
    """The mesh with each chosen element cut in two."""
    return merged(edges, ((edges[:-1] + edges[1:]) / 2)[chosen])


def resolving(edges: Array, data: Callable[[Array], list[Array]], degree: int, most: int) -> Array:
    """Halve elements until polynomials of `degree` follow the data, or there are `most` of them.

    `data` gives arrays whose last axis runs over the points that it is given.
    """
    points, weights = gauss(DATA_POINTS)
    basis = polynomials(points, degree)
    project = (basis * weights[:, np.newaxis] * (np.arange(degree + 1) + 0.5)) @ basis.T
    while True:
        missed = np.zeros(len(edges) - 1)
        shares = np.diff(edges) / (edges[-1] - edges[0])
        for values in data(spread(edges, points).ravel()):
            lines = values.reshape(-1, len(missed), DATA_POINTS)
            if size := (np.abs(lines) @ weights @ shares).max():
                rest = (np.abs(lines - lines @ project) @ weights).max(axis=0)
                missed = np.maximum(missed, rest * shares / size)
        finer = halved(edges, missed > DATA_TOLERANCE)
        if not len(edges) < len(finer) <= most + 1:
            return edges
        edges = finer


def kinks(
    expressions: Iterable[sp.Expr], variable: sp.Symbol, start: float, stop: float
) -> list[float]:
    """Where a Piecewise, Abs, Max or step function of this variable alone changes its branch."""
    switches = {s for e in expressions for s in _switches(e) if s.free_symbols == {variable}}
    points = np.linspace(start, stop, SEARCH_POINTS)
    found: list[float] = []
    for switch in switches:
        signs = np.sign(sample(switch, None, **{variable.name: points}))
        found += points[1:-1][(signs[1:-1] == 0) & (signs[:-2] != signs[2:])].tolist()
        crossed = np.flatnonzero(signs[:-1] * signs[1:] < 0)
        low, high = points[crossed], points[crossed + 1]
        for _ in range(BISECTIONS if len(crossed) else 0):
            middle = (low + high) / 2
            before = np.sign(sample(switch, None, **{variable.name: middle})) == signs[crossed]
            low, high = np.where(before, middle, low), np.where(before, high, middle)
        found += high.tolist()
    return sorted(found)


def _switches(expression: sp.Expr) -> Iterator[sp.Expr]:
    for node in sp.preorder_traversal(expression):
        if node.is_Relational:
            yield node.lhs - node.rhs
        elif isinstance(node, sp.Abs | sp.sign | sp.Heaviside):
            yield node.args[0]
        elif isinstance(node, sp.Max | sp.Min):
            yield from (first - second for first, second in combinations(node.args, 2))
        elif isinstance(node, sp.floor | sp.ceiling):
            yield sp.sin(sp.pi * node.args[0], evaluate=False)
