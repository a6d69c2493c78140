"""The variant as discovery needs it: its axes, two small grids, and what a solution looks like."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import sympy as sp

from grader.languages.calls import Argument
from reference.problems.numeric import Array
from reference.schemes.case import Case, Size, solution
from reference.schemes.scheme import Scheme
from reference.truth import NoSolution, Solution
from variants.variant import Part, Variant

#: A right scheme of first order is nearer than this to the reference on the fine grid.
NEAR = 0.2
#: The intervals of the coarser grid: few, so that runs are cheap. A stationary program may print
#: every tenth node, and needs room on both sides of an interface.
_TRANSIENT_INTERVALS, _STATIONARY_INTERVALS = 8, 20
#: Far enough from any number of intervals above that the two axes are never confused.
_FEWEST_STEPS = 30
#: Where no part needs it, an explicit scheme is kept stable only if this many steps will do.
_AFFORDABLE_STEPS = 400
#: The weights that courses teach, by the usual names of their parts.
_WEIGHTS = {"explicit": sp.S.Zero, "implicit": sp.S.One, "crank_nicolson": sp.S.Half}


@dataclass(frozen=True)
class Axis:
    """One direction of the grid. `name`, `count` and `step` are names that a recipe may use."""

    name: str
    count: str
    step: str
    start: float
    length: float
    #: The intervals at which a knob of this axis rests, and how many more it is tried with.
    resting: int
    change: int


@dataclass(frozen=True, eq=False)
class Task:
    """One variant."""

    variant: Variant

    @cached_property
    def case(self) -> Case:
        """The variant's own data."""
        return Case(self.variant.form, self.variant.data)

    @cached_property
    def coarse(self) -> Size:
        """A small grid on which the assigned schemes are stable."""
        if not self.variant.form.transient:
            return Size(_STATIONARY_INTERVALS)
        return Size(_TRANSIENT_INTERVALS, self.steps_for(_TRANSIENT_INTERVALS))

    @cached_property
    def fine(self) -> Size:
        """A grid that holds every node of `coarse`."""
        return Size(2 * self.coarse.nx, 2**self.variant.form.pace * self.coarse.nt)

    def steps_for(self, nx: int) -> int:
        """Enough steps in time for that many intervals."""
        methods = [part.usual_rows(self.case.form) for part in self.variant.parts.values()]
        stable = max(method.stable_steps(self.case, nx) for method in methods)
        needed = any(method.conditional for method in methods)
        return max(stable if needed or stable <= _AFFORDABLE_STEPS else 0, _FEWEST_STEPS)

    @cached_property
    def axes(self) -> tuple[Axis, ...]:
        """Space first, then time if the problem has it."""
        grid = self.case.grid(self.coarse)
        start, length = float(grid.x[0]), float(np.ptp(grid.x))
        if not grid.nt:
            return (Axis("x", "nx", "h", start, length, grid.nx, 10),)
        return (
            Axis("x", "nx", "h", start, length, grid.nx, 2),
            Axis("t", "nt", "tau", 0.0, float(grid.t[-1]), self.steps_for(grid.nx + 2), 2),
        )

    @property
    def time(self) -> Axis | None:
        """The axis of time, if there is one."""
        return next((axis for axis in self.axes if axis.name == "t"), None)

    @cached_property
    def speeds(self) -> list[float]:
        """What tau/h^p may be multiplied by in a mesh ratio: a diffusivity, a speed or 1."""
        medium = self.variant.problem.media[0]
        pairs = ((medium.k, medium.c, 1), (medium.b, medium.c, 1), (medium.k, medium.m, 0.5))
        ratios = [(above / below, power) for above, below, power in pairs if below != 0]
        speeds = [abs(float(ratio)) ** power for ratio, power in ratios if ratio.is_number]
        return [*speeds, 1.0]

    def arguments(self, size: Size, case: Case | None = None) -> dict[str, Argument]:
        """All that a recipe may ask for, on a grid."""
        case = case or self.case
        grid = case.grid(size)
        inputs: dict[str, Argument] = {
            name: value if isinstance(value, sp.Lambda) else float(grid.inputs[name])
            for name, value in case.data.items()
        }
        steps: dict[str, Argument] = {"nt": size.nt, "tau": grid.tau, "t": grid.t}
        return {"nx": size.nx, "h": grid.h, "x": grid.x, **(steps if size.nt else {}), **inputs}

    def kind_of(self, part: Part) -> str:
        """The usual name of a part's scheme, or else the part's own."""
        return next((name for name, w in _WEIGHTS.items() if w == part.weight), part.name)

    @cached_property
    def schemes(self) -> dict[str, Scheme]:
        """The schemes that a program for this variant may hold, by `kind_of`."""
        parts = {self.kind_of(part): part for part in self.variant.parts.values()}
        for part in [part for part in parts.values() if part.weight is not None][:1]:
            for name, weight in _WEIGHTS.items():
                parts.setdefault(name, replace(part, method=replace(part.method, weight=weight)))
        return {name: part.scheme(self.variant.form) for name, part in parts.items()}

    def reference(self, kind: str, size: Size, case: Case | None = None) -> Array:
        """A scheme's solution, by layer and node."""
        return solution(self.schemes[kind], (case or self.case).grid(size))

    def distance(self, layer: Array) -> float:
        """How far a last layer is from the true solution's, or from a scheme's on the fine grid."""
        return min(distance(layer, last) for last in self._last_layers)

    @cached_property
    def truth(self) -> Solution | None:
        """The true solution, where the problem has one."""
        try:
            return self.variant.family.true_solution(self.variant.problem)
        except NoSolution:
            return None

    @cached_property
    def _last_layers(self) -> list[Array]:
        grid = self.case.grid(self.fine)
        true = [self.truth.at(grid.x, grid.t[-1]).ravel()] if self.truth else []
        return [*(self.reference(kind, self.fine)[-1] for kind in self.schemes), *true]


def resampled(layer: Array, nodes: int) -> Array:
    """A layer on another number of equally spaced nodes, by linear interpolation."""
    return np.interp(np.linspace(0, 1, nodes), np.linspace(0, 1, len(layer)), layer)


def distance(layer: Array, other: Array) -> float:
    """The mean difference of two layers relative to the second's size; infinite for NaN.

    >>> distance(np.array([1.0, 2, 3]), np.array([0.0, 1, 2, 3, 4]))
    0.16666666666666666
    """
    nodes = min(len(layer), len(other))
    difference = np.abs(resampled(layer, nodes) - resampled(other, nodes)).mean()
    return float(np.nan_to_num(difference / (np.abs(other).max() or 1.0), nan=np.inf))
