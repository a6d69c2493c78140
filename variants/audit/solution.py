"""Defects of the solution: too plain to test anything, or not the one that the file states."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np
import sympy as sp

from reference.families import family_of
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.problems.problem import Problem
from reference.schemes.grid import Grid
from reference.schemes.solver import solve
from reference.truth import NoSolution, Solution
from reference.truth.analytic.rectangle import verify_on_rectangle
from reference.truth.analytic.substitution import verify_closed_form
from variants.audit.finding import Defect, defect
from variants.variant import Variant

#: A difference below this share of max |u| is none: ten times the error of the true solution.
NEGLIGIBLE = 1e-8
#: A coarse grid, where any error in h shows. Its nodes are no round points, nor mode's zeros.
COARSE = 13
#: Crank-Nicolson on this many steps and on twice that, extrapolated, is below NEGLIGIBLE in tau.
STEPS = 200
#: The solution is compared at the ends of this many equal spans of time.
SPANS = 5


@lru_cache(maxsize=16)
def truth_of(problem: Problem) -> Solution | Message:
    """The true solution, or why there is none: finding that out may take seconds."""
    try:
        return family_of(problem).true_solution(problem)
    except NoSolution as error:
        return error.reason


def comparison_grid(problem: Problem) -> Grid:
    """The coarse grid of a concrete problem. Its layers after the first are the times compared."""
    return Grid(problem, {}, COARSE, SPANS if problem.transient else 0)


def portrait(truth: Solution) -> Array:
    """u at those times (down) and nodes. A stationary solution is repeated."""
    grid = comparison_grid(truth.problem)
    values = truth.at(grid.points, grid.t)
    return np.broadcast_to(values, (SPANS + 1, values.shape[-1]))


def plainness(variant: Variant, truth: Solution) -> Iterator[Defect]:
    """A solution that is constant, or on which the scheme makes no error to measure."""
    layers = portrait(truth)
    start, u = layers[0], layers[1:]
    tolerance = NEGLIGIBLE * np.abs(layers).max()
    if np.ptp(u) <= tolerance:
        value = float(u.mean()) if abs(u.mean()) > tolerance else 0.0
        yield defect(
            "trivial", "constant" if np.ptp(start) <= tolerance else "settled", value=value
        )
    elif variant.problem.transient and np.ptp(u, axis=0).max() <= tolerance:
        yield defect("trivial", "steady")
    elif any(np.abs(grid - u).max() <= tolerance for grid in _without_error_in_tau(variant)):
        yield defect("scheme-exact", "exact_in_h")
    elif variant.problem.transient and np.abs(np.diff(layers, 2, axis=0)).max() <= tolerance:
        yield defect("scheme-exact", "exact_in_tau")


def _without_error_in_tau(variant: Variant) -> Iterator[Array]:
    """The solution of each of the course's weighted schemes, with its error in tau taken away."""
    weighted = [part for part in variant.parts.values() if part.method.name == "weighted"]
    if variant.problem.planar:  # all its schemes have the weighted one's differences in space
        weighted = [
            replace(part, method=replace(part.method, name="weighted"))
            for part in variant.parts.values()
        ]
    for part in {(part.closure, part.interface): part for part in weighted}.values():
        if not variant.problem.transient:
            yield solve(variant.scheme(part.name), variant.data, COARSE)
            continue
        scheme = variant.family.scheme(variant.form, replace(part.method, weight=sp.S.Half))
        coarse, fine = (
            solve(scheme, variant.data, COARSE, nt)[:: nt // SPANS][1:] for nt in (STEPS, 2 * STEPS)
        )
        yield (4 * fine - coarse) / 3


def closed_form(variant: Variant) -> Iterator[Defect]:
    """An `exact` that does not solve the problem."""
    verify = verify_on_rectangle if variant.problem.planar else verify_closed_form
    if variant.exact is not None and (places := verify(variant.problem, variant.exact)):
        yield defect("closed-form", "closed_form", place=message(f"audit.fails_{places[0]}"))
