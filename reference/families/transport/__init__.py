"""Linear transport: c u_t = b u_x - q u + f, with a value at the inflow end, or periodic."""

from dataclasses import replace

import sympy as sp

from reference.families.assembly import near_end_rows, reach
from reference.families.family import Family, Method
from reference.families.transport.schemes import CLOSURES, SCHEMES, box
from reference.families.transport.truth import transport_solution
from reference.families.transport.usual_rows import TransportRows
from reference.problems.problem import Problem, Side
from reference.recovery.usual import UsualRows
from reference.schemes.case import Norm
from reference.schemes.differences import at, end_condition
from reference.schemes.scheme import Row, Scheme
from reference.truth import Solution
from reference.truth.smoothness import is_smooth

_NAMED = {name: Method(name, closure="upwind") for name in SCHEMES}


class Transport(Family):
    """First order in x and in t."""

    name = "transport"
    methods = _NAMED | {"explicit": _NAMED["upwind"], "implicit": _NAMED["implicit-upwind"]}
    explicit = _NAMED["upwind"]
    closures = CLOSURES.keys()

    def holds(self, problem: Problem) -> bool:
        """Whether the equation has u_t and no second derivative."""
        return problem.order_in_t == 1 and problem.order_in_x == 1

    def scheme(self, problem: Problem, method: Method) -> Scheme:
        """The interior row with its ends. A three-layer one starts with a Lax-Wendroff step."""
        typed = {row.slot: row for row in method.typed}
        interior = typed.get("interior") or Row(
            "interior", SCHEMES[method.name](problem), method.name
        )
        rows = [interior, *near_end_rows(problem, interior, box(problem))]
        if not problem.periodic:
            rows += [_end(problem, side, interior, method.closure) for side in ("left", "right")]
        scheme = Scheme(problem, tuple(rows)).with_rows(*method.typed)
        if not scheme.three_layer:
            return scheme
        return replace(scheme, start=self.scheme(problem, _NAMED["lax-wendroff"]).rows)

    def usual_rows(self, problem: Problem, method: Method) -> UsualRows:
        """The method with each outflow row, and the other named schemes."""
        return TransportRows(self, problem, TransportRows.plain(self, method))

    def true_solution(self, problem: Problem) -> Solution:
        """By characteristics."""
        return transport_solution(problem)

    def norm(self, problem: Problem) -> Norm:
        """The mean where a kink or a jump travels."""
        return "maximum" if is_smooth(problem) else "mean"


def _end(problem: Problem, side: Side, interior: Row, closure: str) -> Row:
    """The inflow value; at the outflow end the interior row if it fits, or else the closure."""
    if side == problem.upstream:
        return Row(side, end_condition(problem, side, sp.S.Zero, 1), "dirichlet")
    if reach(interior, side) <= 0:
        return Row(side, at(interior.expression, problem.position(side)), interior.name)
    return Row(side, at(CLOSURES[closure](problem), problem.position(side)), closure)
