"""Whether the solution of a hyperbolic problem is free of jumps and kinks.

Such a problem smooths nothing: a kink in the data, or a disagreement at a corner, travels on.
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
import sympy as sp

from reference.problems.calculus import derivative
from reference.problems.numeric import sample
from reference.problems.problem import Problem, outward
from reference.problems.symbols import t, x
from reference.schemes.corners import AGREE
from reference.truth.posed import Posed

#: The size of the data is taken from this many points in x and in t.
POINTS = 33


@lru_cache(maxsize=256)
def is_smooth(problem: Problem) -> bool:
    """Whether a concrete problem's data have no kink, and agree at t = 0 with first derivatives."""
    posed = Posed(problem)
    if posed.kinks_in_x() or posed.kinks_in_t():
        return False
    length, duration = float(np.ptp(posed.span)), posed.end_time
    points, times = (
        np.linspace(posed.span[0], posed.span[1], POINTS),
        np.linspace(0, duration, POINTS),
    )
    data = [problem.initial, duration * _initial_rate(problem)]
    data += [problem.end(side).g for side in problem.sides]
    size = max(np.abs(sample(each, x=points, t=times)).max() for each in data)
    return all(abs(gap) <= AGREE * size for gap in _corner_gaps(problem, length, duration))


def _initial_rate(problem: Problem) -> sp.Expr:
    """u_t at t = 0: as given, or from a first-order equation."""
    if problem.initial_rate is not None:
        return problem.initial_rate
    medium, u = problem.media[0], problem.initial
    return (medium.b * derivative(u, x) - medium.q * u + medium.f) / medium.c


def _corner_gaps(problem: Problem, length: float, duration: float) -> Iterator[float]:
    """By how much u and its first derivatives miss the ends' conditions, in the units of u."""
    u, rate = problem.initial, _initial_rate(problem)
    if problem.periodic:
        for profile in (u, length * derivative(u, x), duration * rate):
            yield float(np.ptp(sample(profile, x=[float(end) for end in problem.domain], t=0)))
    for side in problem.sides:
        end, edge = problem.end(side), float(problem.position(side))
        unmet = [end.gamma * outward(side) * derivative(u, x) + end.delta * u - end.g]
        if end.kind == "dirichlet":
            unmet.append(duration * (rate - derivative(end.g / end.delta, t)))
        yield from (float(sample(each, x=edge, t=0)) for each in unmet)
