"""What judging knows of the weighted scheme for the heat equation."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import sympy as sp

from reference.families.heat import usual_candidates
from reference.families.heat.measured_weight import other_weight
from reference.families.heat.usual_candidates import WEIGHTED_CLOSURES, HeatRow, method_name
from reference.families.heat.weighted import CLOSURES, HALF, INTERFACES, WEIGHTS, Weighted
from reference.message import Message, message
from reference.problems.problem import Problem
from reference.recovery.tolerances import CLEARLY, ROUNDED
from reference.recovery.usual import Candidate, UsualRows
from reference.recovery.windows import Windows
from reference.schemes.case import Case, Size
from reference.schemes.corners import disagreeing_corners
from reference.schemes.scheme import Scheme, Slot

#: Crank-Nicolson damps its shortest wave by about exp(-T h^2 / (D tau^2)). Steps are chosen so
#: that the exponent is this number squared, which keeps ringing out of the measured order.
RINGING_DAMPING = 3.0


@dataclass(frozen=True)
class HeatRows(UsualRows):
    """The scheme with `weight` on the new layer; in a stationary problem it has no say."""

    problem: Problem
    weight: sp.Expr = sp.S.One

    @property
    def name(self) -> Message:
        return method_name(self.weight)

    @property
    def definition(self) -> Message:
        return message("grid.assigned_weight", weight=str(self.weight))

    @property
    def best(self) -> Scheme:
        return Weighted(self.problem, self.weight).scheme()

    @property
    def explicit(self) -> Scheme:
        return Weighted(self.problem, WEIGHTS["explicit"]).scheme()

    def candidates(self, slot: Slot) -> Sequence[HeatRow]:
        return _candidates(self, slot, tuple(CLOSURES))

    def schemes(self) -> Sequence[Scheme]:
        rows = Weighted(self.problem, self.weight)
        return [rows.scheme(c, interface=i) for c in CLOSURES for i in INTERFACES]

    def combinations(self) -> Iterator[tuple[Candidate, ...]]:
        """One closure at both ends, with the interior that takes k and the source alike."""
        for side in self.problem.sides:
            for end in self.candidates(side):
                if end.closure is None or end.rows.weight != self.weight:
                    continue
                yield (
                    HeatRow(self.weight, end.rows, Weighted.interior),
                    *(
                        HeatRow(self.weight, end.rows, usual_candidates.closed(each, end.closure))
                        for each in self.problem.sides
                    ),
                )

    def other_methods(self) -> Sequence[UsualRows]:
        weights = WEIGHTS.values() if self.problem.transient else ()
        return [HeatRows(self.problem, weight) for weight in weights if weight != self.weight]

    def measured_method(self, interior: Windows) -> UsualRows | None:
        if not self.problem.transient:
            return None
        weight = other_weight(self.problem, self.weight, interior)
        if weight is None:
            return None
        for other in WEIGHTS.values():  # a named weight is far likelier than one beside it
            if other != self.weight and abs(weight - other) < CLEARLY * ROUNDED:
                return HeatRows(self.problem, other)
        return HeatRows(self.problem, sp.Rational(f"{weight:.3f}"))

    def order_remarks(
        self, scheme: Scheme, problem: Problem, low: Collection[str]
    ) -> list[Message]:
        if self.weight != HALF:
            return []
        remarks = [message("convergence.ringing")] if disagreeing_corners(problem) else []
        ends = (scheme.row(side).name for side in problem.sides)
        if "tau" in low and any(
            name in CLOSURES and name not in WEIGHTED_CLOSURES for name in ends
        ):
            remarks.append(message("convergence.new_layer_end"))
        return remarks

    def accurate_steps(self, case: Case, nx: int) -> int:
        grid = case.grid(Size(nx, 1))
        diffusivity = np.max(case.coefficient("k", nx) / case.coefficient("c", nx))
        steps = RINGING_DAMPING * math.sqrt(diffusivity * grid.tau) / grid.h
        return min(max(math.ceil(steps), nx + 4), 8 * nx)


@lru_cache(maxsize=512)
def _candidates(usual: HeatRows, slot: Slot, closures: tuple[str, ...]) -> tuple[HeatRow, ...]:
    """`closures` is in the cache's key only, so that a closure added later is offered too."""
    rows = Weighted(usual.problem, usual.weight)
    if slot == "left" or slot == "right":
        found = usual_candidates.ends(rows, slot)
    elif slot in ("before", "after"):
        found = usual_candidates.interfaces(rows, ("before", "after").index(slot))
    else:
        found = usual_candidates.interiors(rows, "left" if slot == "interior" else "right")
    return tuple(HeatRow(usual.weight, *each) for each in found)
