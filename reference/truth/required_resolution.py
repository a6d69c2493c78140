"""How fine a grid a stationary scheme needs."""

import numpy as np

from reference.problems.problem import Data
from reference.schemes.scheme import Scheme
from reference.schemes.solver import solve
from reference.truth import NoSolution, true_solution

#: The courses report u at the ends of this many equal intervals.
REPORTED_INTERVALS = 10
#: The last grid has 655,360 intervals; on finer ones round-off outgrows any error worth asking for.
MOST_DOUBLINGS = 16


def intervals_needed(
    scheme: Scheme, data: Data, accuracy: float, reported: int = REPORTED_INTERVALS
) -> int | None:
    """The first doubling of `reported` intervals that gives their ends to `accuracy` * max |u|.

    None if no grid does, or the problem has no solution.
    """
    try:
        truth = true_solution(scheme.problem.bind(data))
    except NoSolution:
        return None
    true = truth.at(np.linspace(truth.edges[0], truth.edges[-1], reported + 1))
    for doublings in range(MOST_DOUBLINGS + 1):
        stride: int = 2**doublings
        values = solve(scheme, data, reported * stride)[0, ::stride]
        if np.abs(values - true).max() <= accuracy * np.abs(true).max():
            return reported * stride
    return None
