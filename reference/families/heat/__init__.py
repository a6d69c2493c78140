"""The heat equation c u_t = (1/w)(w k u_x)_x + b u_x - q u + f, and its stationary problem."""

import sympy as sp

from reference.families.assembly import near_end_rows
from reference.families.family import Family, Method
from reference.families.heat.three_layer import THREE_LAYER
from reference.families.heat.usual_rows import HeatRows
from reference.families.heat.weighted import CLOSURES, INTERFACES, WEIGHTS, Weighted
from reference.families.usual_rows import MethodRows
from reference.problems.problem import Problem
from reference.recovery.usual import UsualRows
from reference.schemes.scheme import Row, Scheme
from reference.theory.freezing import frozen
from reference.truth import Solution, true_solution


class Heat(Family):
    """Second order in x, and at most first order in t."""

    name = "heat"
    methods = {name: Method("weighted", weight) for name, weight in WEIGHTS.items()} | {
        name: Method(name) for name in THREE_LAYER
    }
    weighted = methods["implicit"]
    explicit = methods["explicit"]
    closures = CLOSURES.keys()
    interfaces = INTERFACES.keys()

    def holds(self, problem: Problem) -> bool:
        """Whether the problem is stationary, or has u_t and u_xx but no u_tt."""
        return problem.order_in_t == 0 or problem.pace == 2

    def scheme(self, problem: Problem, method: Method) -> Scheme:
        """The weighted scheme, with any three-layer or typed rows in place of its own."""
        rows = Weighted(problem, _weight(method))
        weighted = rows.scheme(method.closure, interface=method.interface)
        scheme = weighted.with_rows(*method.typed, *_three_layer_rows(problem, method.name))
        near = near_end_rows(problem, scheme.row("interior"), weighted.row("interior").expression)
        return Scheme(problem, (*scheme.rows, *near), weighted.rows if scheme.three_layer else ())

    def usual_rows(self, problem: Problem, method: Method) -> UsualRows:
        """The weighted scheme has a long list of its own."""
        if method.name != "weighted":
            return MethodRows(self, problem, MethodRows.plain(self, method))
        return HeatRows(problem) if method.weight is None else HeatRows(problem, method.weight)

    def true_solution(self, problem: Problem) -> Solution:
        """By spectral elements, graded towards the corners."""
        return true_solution(problem)


def _three_layer_rows(problem: Problem, name: str) -> list[Row]:
    if name not in THREE_LAYER:
        return []
    weight, build = THREE_LAYER[name]
    rows = Weighted(problem, weight)
    return [Row("interior", build(rows, "left"), name), Row("beyond", build(rows, "right"), name)]


def _weight(method: Method) -> sp.Expr:
    """The weight of the rows at the ends and the interface, and of a three-layer scheme's start.

    A typed two-layer row gives its own: the new layer's share in its second difference. Any other
    scheme takes 1/2, which limits neither its order nor its step.
    """
    if method.name == "weighted":
        return sp.S.One if method.weight is None else method.weight
    typed = next((row for row in method.typed if row.slot == "interior"), None)
    if typed is None or typed.three_layer:
        return sp.S.Half
    terms = frozen(typed).items()
    old, new = (sp.Add(*(m**2 * term for (m, n), term in terms if n == layer)) for layer in (0, 1))
    share = sp.cancel(new / (old + new))
    return share if share.is_Rational and 0 <= share <= 1 else sp.S.Half
