"""Put a formula into a problem on a rectangle, and see which conditions are left unmet."""

import numpy as np
import sympy as sp

from reference.problems.calculus import derivative
from reference.problems.numeric import sample
from reference.problems.problem import Problem, normal_axis, outward
from reference.problems.symbols import t
from reference.schemes.scheme import Place
from reference.truth.analytic.substitution import MOMENTS, VERIFIED
from reference.truth.mesh import gauss, spread

#: Conditions are tried at this many Gauss points along each axis.
POINTS = 15


def condition_terms(problem: Problem, u: sp.Expr) -> dict[Place, list[sp.Expr]]:
    """For each side, the initial values and the equation: terms that sum to zero on a solution."""
    found: dict[Place, list[sp.Expr]] = {}
    for side in problem.sides:
        end, axis = problem.end(side), normal_axis(side)
        terms = (end.gamma * outward(side) * derivative(u, axis), end.delta * u, -end.g)
        found[side] = [term.xreplace({axis: problem.position(side)}) for term in terms]
    if problem.initial is not None:
        found["initial"] = [u.xreplace({t: sp.S.Zero}), -problem.initial]
    medium = problem.media[0]
    found["interior"] = [medium.c * derivative(u, t), medium.q * u, -medium.f]
    for axis in problem.extents:
        (k, b), slope = medium.along(axis), derivative(u, axis)
        found["interior"] += [-derivative(k * slope, axis), -b * slope]
    return found


def verify_on_rectangle(problem: Problem, formula: sp.Expr) -> tuple[Place, ...]:
    """The places where a formula fails a concrete problem; none if it is a solution."""
    x, y = (spread(np.array(ends, float), gauss(POINTS)[0])[0] for ends in problem.extents.values())
    times = float(problem.end_time or 0) * np.reshape(MOMENTS, (-1, 1, 1))
    points = {"x": x, "y": y[:, np.newaxis], "t": times}
    size = np.abs(sample(formula, None, **points)).max()
    unmet = []
    for place, terms in condition_terms(problem, formula).items():
        values = np.array([sample(term, None, **points) for term in terms])
        if not np.abs(values.sum(axis=0)).max() <= VERIFIED * max(size, np.abs(values).max()):
            unmet.append(place)
    return tuple(unmet)
