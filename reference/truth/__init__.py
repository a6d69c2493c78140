"""True solutions, by spectral elements in x and Radau collocation in t.

The method shares nothing with the difference schemes that it judges.
"""

from reference.truth.posed import NoSolution
from reference.truth.solution import Solution, TrueSolution, true_solution

__all__ = ["NoSolution", "Solution", "TrueSolution", "true_solution"]
