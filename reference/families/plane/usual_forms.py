"""The forms in which programs commonly write a scheme on a rectangle, right or wrong for a task."""

from collections.abc import Iterator
from itertools import product

import sympy as sp

from reference.families.family import Method
from reference.families.plane.schemes import HALF, SPLITTINGS, Plane
from reference.problems.problem import Problem
from reference.problems.symbols import t, x, y
from reference.schemes.differences import on_layer
from reference.schemes.scheme import Scheme


def usual_forms(problem: Problem, method: Method) -> Iterator[Scheme]:
    """The course's own form first. Forms that the problem's data make equal come once."""
    medium = problem.media[0]
    varying = medium.k.has(x) or medium.ky.has(y)
    for midpoint in (True, False) if varying else (True,):
        rows = Plane(problem, (method.closure,) * len(problem.sides), midpoint)
        if method.name in SPLITTINGS:
            for sources, first in product(_pairs_of_sources(medium.f), (x, y)):
                yield rows.split(method.name, first, sources)
        else:
            for source in (None, *_sources(medium.f)) if medium.f.has(t) else (None,):
                yield rows.weighted(method.weight, source)


def _sources(f: sp.Expr) -> list[sp.Expr]:
    """The source in the middle of a step, at its end and at its start."""
    return list(dict.fromkeys(on_layer(f, moment) for moment in (HALF, 1, 0)))


def _pairs_of_sources(f: sp.Expr) -> list[tuple[sp.Expr, sp.Expr] | None]:
    """Each time for each stage, the mean of both layers, and the whole source in one stage."""
    if f == 0:
        return [None]
    sources, mean, none = _sources(f), (f + on_layer(f, 1)) / 2, sp.S.Zero
    whole = [pair for each in sources for pair in ((2 * each, none), (none, 2 * each))]
    return [None, *dict.fromkeys([*product(sources, sources), (mean, mean), *whole])]
