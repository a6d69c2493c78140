"""Whether the initial profile agrees with the end conditions at t = 0."""

from functools import lru_cache

import numpy as np
import sympy as sp

from reference.problems.calculus import derivative
from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem, Side, outward
from reference.problems.symbols import x
from reference.schemes.grid import Grid
from reference.schemes.sized_cache import sized_cache

#: A smaller disagreement, beside the size of the profile, changes no order that can be measured.
AGREE = 1e-6
#: Two initial layers that differ by less are one, up to round-off.
SAME = 1e-13
#: The two-point and three-point outward derivatives times h, from the end inwards.
SLOPE_WEIGHTS = ((1.0, -1.0, 0.0), (1.5, -2.0, 0.5))


def end_operator(problem: Problem, side: Side, profile: sp.Expr) -> float:
    """gamma du/dn + delta u of a concrete profile, at that end and t = 0."""
    end, edge = problem.end(side), float(problem.position(side))
    slope = 0 if end.kind == "dirichlet" else outward(side) * derivative(profile, x)
    return float(sample(end.gamma * slope + end.delta * profile, x=edge, t=0))


def corner_gap(problem: Problem, side: Side) -> float:
    """By how much the initial profile misses an end's condition."""
    return end_operator(problem, side, problem.initial) - float(sample(problem.end(side).g, t=0))


@lru_cache(maxsize=256)
def disagreeing_corners(problem: Problem) -> tuple[Side, ...]:
    """The ends whose condition a concrete problem's initial profile does not meet."""
    if not problem.transient:
        return ()
    start, stop = map(float, problem.domain)
    size = np.abs(sample(problem.initial, x=np.linspace(start, stop, 65))).max()
    return tuple(side for side in problem.sides if abs(corner_gap(problem, side)) > AGREE * size)


@sized_cache(megabytes=16)
def corner_conventions(grid: Grid) -> tuple[Array, ...]:
    """The initial layer, with each value that programs rightly give to its ends.

    A corner may take the initial value, the one that the end's condition asks for, or their mean.
    """
    starts = [grid.initial]
    for weights in SLOPE_WEIGHTS:
        given, derived = grid.initial.copy(), grid.initial.copy()
        for side in grid.problem.sides:
            end, node = grid.problem.end(side), 0 if side == "left" else grid.nx
            gamma, delta, g = (sample(e, grid.inputs, t=0) for e in (end.gamma, end.delta, end.g))
            inner = grid.initial[[node - outward(side), node - 2 * outward(side)]] @ weights[1:]
            derived[node] = (g - gamma * inner / grid.h) / (delta + gamma * weights[0] / grid.h)
            if end.kind == "dirichlet":
                given[node] = derived[node]
        for start in (given, derived, (given + grid.initial) / 2):
            if all(np.abs(start - other).max() > SAME * np.abs(start).max() for other in starts):
                starts.append(start)
    return tuple(starts)
