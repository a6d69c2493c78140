"""Wave equations: m u_tt + c u_t = (1/w)(w k u_x)_x + b u_x - q u + f."""

import sympy as sp

from reference.families.assembly import near_end_rows
from reference.families.family import Family, Method
from reference.families.wave.schemes import CLOSURES, NEW_LAYER, STARTS, ThreeLayer, symmetric
from reference.families.wave.truth import wave_solution
from reference.families.wave.usual_rows import WaveRows
from reference.problems.problem import Problem
from reference.recovery.usual import UsualRows
from reference.schemes.case import Norm
from reference.schemes.scheme import Row, Scheme
from reference.truth import Solution
from reference.truth.smoothness import is_smooth

_CROSS = Method("cross")


class Wave(Family):
    """Second order in x and in t."""

    name = "wave"
    methods = {
        "cross": _CROSS,
        "explicit": _CROSS,
        "implicit": Method("implicit"),
        "three-layer": Method("three-layer", sp.Rational(1, 4)),
    }
    explicit = _CROSS
    weighted = methods["three-layer"]
    closures = CLOSURES.keys()
    starts = STARTS.keys()

    def holds(self, problem: Problem) -> bool:
        """Whether the equation has u_tt."""
        return problem.order_in_t == 2

    def scheme(self, problem: Problem, method: Method) -> Scheme:
        """The interior row with its ends, and the rows that make the first layer."""
        typed = {row.slot: row for row in method.typed}
        weights = NEW_LAYER if method.name == "implicit" else symmetric(method.weight or sp.S.Zero)
        if typed and typed["interior"].implicit:  # its other rows must not limit the step
            weights = symmetric(sp.Rational(1, 4))
        rows = ThreeLayer(problem, weights)
        interior = typed.get("interior", Row("interior", rows.interior(), method.name))
        near = near_end_rows(problem, interior, rows.interior())
        ends = {side: typed.get(side, rows.end(side, method.closure)) for side in problem.sides}
        start = STARTS[method.start]
        first = [Row("interior", start(problem, None), method.start)]
        for side, row in ends.items():
            first.append(Row(side, start(problem, side), method.start) if row.three_layer else row)
        return Scheme(problem, (interior, *near, *ends.values()), tuple(first))

    def usual_rows(self, problem: Problem, method: Method) -> UsualRows:
        """The method with each closure and start, and the other weights."""
        return WaveRows(self, problem, WaveRows.plain(self, method))

    def true_solution(self, problem: Problem) -> Solution:
        """By spectral elements on even meshes."""
        return wave_solution(problem)

    def norm(self, problem: Problem) -> Norm:
        """The mean where a kink or a jump travels."""
        return "maximum" if is_smooth(problem) else "mean"
