"""Defects that show in the data of a problem on a rectangle, and in its iterations."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import sympy as sp

from reference.message import message
from reference.problems.numeric import Array, sample
from reference.problems.problem import ALL_SIDES, SIDES, Problem
from reference.problems.symbols import t
from reference.schemes.grid import Grid
from reference.schemes.solver import System
from reference.theory.iteration import rates_of
from reference.truth.analytic.rectangle import condition_terms
from variants.audit.data import MISMATCH, MOMENTS, VANISHING
from variants.audit.finding import Defect, defect
from variants.variant import Part, Variant

#: Data are looked at on this many intervals each way, and iterations on this many in x.
INTERVALS, ITERATED_INTERVALS = 96, 12


def coefficients(problem: Problem) -> list[Defect]:
    """Data that are not finite, and a conductivity or capacity that is not positive."""
    grid, medium = Grid(problem, {}, INTERVALS, ny=INTERVALS), problem.media[0]
    named = vars(medium) | ({"u(x, y, 0)": problem.initial} if problem.transient else {})
    found = []
    for name, formula in named.items():
        values = _sampled(grid, formula)
        worst = int(np.where(np.isfinite(values), values, -np.inf).min(axis=0).argmin())
        point = {axis: float(nodes[worst]) for axis, nodes in grid.coordinates.items()}
        if not np.isfinite(values).all():
            found.append(defect("coefficient", "undefined_at", name=name, **point))
        elif name in ("k", "ky", "c") and values.min() <= VANISHING * np.abs(values).max():
            found.append(defect("coefficient", "not_positive_at", name=name, **point))
    for side in problem.sides:
        if not all(np.isfinite(_sampled(grid, e)).all() for e in vars(problem.end(side)).values()):
            found.append(
                defect("coefficient", "side_undefined", side=message(f"audit.{side}_side"))
            )
    return found


def mismatches(problem: Problem) -> Iterator[Defect]:
    """Given values that differ at a corner, and initial values that miss a side's condition."""
    grid = Grid(problem, {}, INTERVALS, ny=INTERVALS)
    given = {
        side: problem.end(side).g / problem.end(side).delta
        for side in problem.sides
        if problem.end(side).kind == "dirichlet"
    }
    data = [*given.values(), *([problem.initial] if problem.transient else [])]
    size = max((np.abs(_sampled(grid, each)).max() for each in data), default=0)
    for upright, level in product(SIDES, ALL_SIDES[2:]):
        if upright in given and level in given:
            x, y = float(problem.position(upright)), float(problem.position(level))
            gap = sample(given[upright] - given[level], x=x, y=y, t=_times(problem))
            if np.abs(gap).max() > MISMATCH * size:
                yield defect("corner", "corner_values", x=x, y=y, gap=float(np.abs(gap).max()))
    conditions = condition_terms(problem, problem.initial) if problem.transient else {}
    for side in problem.sides if conditions else ():
        terms = np.array([sample(term, None, **grid.coordinates, t=0) for term in conditions[side]])
        largest = float(np.abs(terms.sum(axis=0)).max())
        if largest > MISMATCH * max(size, np.abs(terms).max()):
            yield defect("corner", "side_start", side=message(f"audit.{side}_side"), gap=largest)


def iteration(variant: Variant, part: Part) -> Iterator[Defect]:
    """An iteration that does not converge."""
    if part.iterative:
        grid = Grid(variant.form, variant.data, ITERATED_INTERVALS)
        factor = rates_of(System(variant.scheme(part.name), grid)).factor(part.method.name)
        if factor >= 1:
            yield defect("unstable", "diverges", part=part.name, factor=factor)


def _times(problem: Problem) -> Array:
    return np.linspace(0, float(problem.end_time or 0), MOMENTS)[:, np.newaxis]


def _sampled(grid: Grid, formula: sp.Expr) -> Array:
    """By time and node; at one time, if it does not depend on t."""
    times = _times(grid.problem)
    return sample(formula, None, **grid.coordinates, t=times if formula.has(t) else times[:1])
