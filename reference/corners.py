"""Whether the initial profile agrees with the end conditions at t = 0."""

from functools import lru_cache

import numpy as np
import sympy as sp

from reference.numeric import sample
from reference.problem import SIDES, Problem, Side, outward
from reference.symbols import x

#: A smaller disagreement, beside the size of the profile, changes no order that can be measured.
AGREE = 1e-6


def end_operator(problem: Problem, side: Side, profile: sp.Expr) -> float:
    """gamma du/dn + delta u of a concrete profile, at that end and t = 0."""
    end, edge = problem.end(side), float(problem.position(side))
    real = sp.Symbol(x.name, real=True)  # so that |x| has a derivative
    slope = 0 if end.kind == "dirichlet" else outward(side) * profile.xreplace({x: real}).diff(real)
    return float(sample(end.gamma * slope + end.delta * profile, x=edge, t=0))


def corner_gap(problem: Problem, side: Side) -> float:
    """By how much the initial profile misses an end's condition."""
    return end_operator(problem, side, problem.initial) - float(sample(problem.end(side).g, t=0))


@lru_cache(maxsize=256)
def disagreeing_corners(problem: Problem) -> tuple[Side, ...]:
    if problem.periodic or not problem.transient:
        return ()
    start, stop = map(float, problem.domain)
    size = np.abs(sample(problem.initial, x=np.linspace(start, stop, 65))).max()
    return tuple(side for side in SIDES if abs(corner_gap(problem, side)) > AGREE * size)
