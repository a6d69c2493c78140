"""The heat equation c u_t = (1/w)(w k u_x)_x + b u_x - q u + f, and its stationary problem."""

from reference.families.family import Family, Method
from reference.families.heat.usual_rows import HeatRows
from reference.problems.problem import Problem
from reference.recovery.usual import UsualRows
from reference.schemes.scheme import Scheme
from reference.schemes.weighted import CLOSURES, INTERFACES, WEIGHTS, Weighted
from reference.truth import Solution, true_solution


class Heat(Family):
    """Second order in x, and at most first order in t."""

    name = "heat"
    methods = {name: Method("weighted", weight) for name, weight in WEIGHTS.items()}
    explicit = methods["explicit"]
    closures = CLOSURES.keys()
    interfaces = INTERFACES.keys()

    def holds(self, problem: Problem) -> bool:
        return problem.order_in_t < 2

    def scheme(self, problem: Problem, method: Method) -> Scheme:
        rows = Weighted(problem) if method.weight is None else Weighted(problem, method.weight)
        return rows.scheme(method.closure, interface=method.interface)

    def usual_rows(self, problem: Problem, method: Method) -> UsualRows:
        return HeatRows(problem) if method.weight is None else HeatRows(problem, method.weight)

    def true_solution(self, problem: Problem) -> Solution:
        return true_solution(problem)
