"""Calling a student's `exact`, in whichever way it takes the problem's data."""

from dataclasses import dataclass

import numpy as np
import sympy as sp

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure
from grader.languages.seam import Program, Solver
from reference.problems.numeric import Array, sample
from variants.variant import Variant

#: Between so many nodes a straight line is right to 1e-5, even across the kink at an interface.
#: A power of two, so that no way of counting them goes wrong by round-off.
_INTERPOLATED_INTERVALS = 2**14


class Unusable(Exception):
    """The function could not be loaded, or gave no numbers."""

    def __init__(self, failure: Failure) -> None:
        super().__init__(failure.reason)
        self.failure = failure


@dataclass(eq=False)
class Formula:
    """The student's function, as values at points."""

    function: Solver
    #: The ways to pass the inputs that are still open. The first that works is kept.
    readings: list[dict[str, Argument]]

    def __call__(self, x: Array, t: Array) -> Array:
        points = {n: v for n, v in (("x", x), ("t", t)) if n == "x" or n in self.function.asks}
        failures = []
        for arguments in self.readings:
            result = self.function.tabulate(arguments, points)
            if not isinstance(result, Failure):
                self.readings = [arguments]
                return result.arrays[0]
            failures.append(result)
            if result.exhausted:
                break
        # A TypeError only says that the inputs were passed in the wrong way.
        raise Unusable(min(failures, key=lambda failure: failure.exception == "TypeError"))


@dataclass(eq=False)
class _OnGrid(Formula):
    """A stationary solution that the program computes as an array, at the nodes of its grid."""

    nodes: Array
    values: Array | None = None

    def __call__(self, x: Array, t: Array) -> Array:
        if self.values is None:
            grid = {"nx": len(self.nodes) - 1, "h": self.nodes[1] - self.nodes[0], "x": self.nodes}
            result = self.function.call(self.readings[0] | grid)
            if isinstance(result, Failure):
                raise Unusable(result)
            self.values = result.arrays[-1].ravel()
        count = min(len(self.nodes), len(self.values))
        return np.interp(x, self.nodes[:count], self.values[:count])


def formula_in(program: Program, variant: Variant, recipe: Recipe | None) -> Formula | None:
    """None if there is no `exact`.

    The grid's names are offered only to a recipe: in `exact(x, t, N=50)`, N counts terms. A frozen
    coefficient may be wanted as a function, `k(0.5)`, or as a number.
    """
    if not program.has_code:
        return None
    data = {**variant.data, **(variant.model_data or {})}
    variables = ("x", "t") if variant.problem.transient else ("x",)
    grid = ("nx", "h") if recipe and not variant.problem.transient else ()
    function = program.function("exact", (*variables, *data, *grid), recipe)
    if isinstance(function, Failure):
        if function.absent:
            return None
        raise Unusable(function)
    asked = {name: value for name, value in data.items() if name in function.asks}
    readings = [
        {name: _argument(value, frozen_as_number) for name, value in asked.items()}
        for frozen_as_number in (False, True)
    ]
    if function.asks.intersection(grid).difference(data):
        start, stop = (float(sample(end)) for end in variant.problem.domain)
        return _OnGrid(function, readings, np.linspace(start, stop, _INTERPOLATED_INTERVALS + 1))
    return Formula(function, readings if readings[0] != readings[1] else readings[:1])


def _argument(value: sp.Expr, frozen_as_number: bool) -> Argument:
    if not isinstance(value, sp.Lambda):
        return float(sample(value))
    return float(sample(value.expr)) if frozen_as_number and value.expr.is_number else value
