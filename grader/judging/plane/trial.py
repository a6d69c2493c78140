"""All the runs of one function on a rectangle."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import TypeAlias

import numpy as np

from grader.judging.plane.counts import Counts, safe_in_space
from grader.judging.plane.layouts import read_result
from grader.judging.trials.conventions import Convention, arguments
from grader.judging.trials.grid_names import course_name
from grader.judging.trials.outcomes import Misshapen, NotFinite
from grader.languages.calls import Argument, Failure, LibraryCall
from grader.languages.seam import Solver
from reference.recovery.plane.run import Run
from reference.schemes.case import Case
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme
from variants.probes import cases
from variants.variant import Part, Rules, Variant

#: What a function may take to learn the grid along each axis: the count, the step or the nodes.
QUANTITIES = {"x": ("nx", "h", "x"), "y": ("ny", "hy", "y"), "t": ("nt", "tau", "t")}
#: The factor for over-relaxation that takes one: clearly above 1, and below the best on most grids.
OMEGA = 1.3
#: Values beyond this have blown up: no data of a course come near it.
BLOWN_UP = 1e12

Outcome: TypeAlias = Run | Failure | Misshapen | NotFinite


@dataclass(frozen=True)
class Counting:
    """Added to the counts, for a function that counts nodes or layers instead of intervals."""

    in_space: int = 0
    in_time: int = 0


def with_each_closure(variant: Variant, part: Part) -> list[Scheme]:
    """The part's scheme with each closure at its derivative sides, the most accurate first."""
    methods = [replace(part.method, closure=name) for name in variant.family.closures]
    schemes = (variant.family.scheme(variant.form, method) for method in reversed(methods))
    return list(dict.fromkeys(schemes))


class PlaneTrial:
    """Runs the function on request, and remembers what came of each run."""

    def __init__(self, function: Solver, variant: Variant, part: Part) -> None:
        self.function, self.variant, self.part = function, variant, part
        names = variant.assignment.grid_names
        #: Which quantities of the grid and of the iteration it takes, under any name.
        self.takes = {names[name] for name in function.asks if name in names}
        axes = [axis.name for axis in variant.form.axes]
        #: The axes along which it chooses its own grid.
        self.free = frozenset(axis for axis in axes if self.takes.isdisjoint(QUANTITIES[axis]))
        fixed = self.free | ({"x"} if "y" in self.free else set())
        self.cases = cases(variant, function.asks.difference(names), fixed)
        self.counting = Counting()
        #: A first result of the wrong shape, which another `counting` explains.
        self.first_misshapen: tuple[Counts, Misshapen] | None = None
        self.library_calls: tuple[LibraryCall, ...] | None = None
        self.exhausted = False
        self._outcomes: dict[tuple[Case, Counts, float], Outcome] = {}

    @property
    def own(self) -> Case:
        """The variant itself, as against its probes."""
        return self.cases.own

    @cached_property
    def assigned(self) -> Scheme:
        """The scheme as the course states it."""
        return self.part.scheme(self.own.form)

    @cached_property
    def closures(self) -> list[Scheme]:
        """That scheme with each closure, the most accurate first."""
        return with_each_closure(self.variant, self.part)

    def grid(self, case: Case, counts: Counts) -> Grid:
        """The grid that those counts ask for."""
        return Grid(case.form, case.data, counts.nx, counts.nt, ny=counts.ny)

    def name_of(self, grid: Grid | Counts) -> str:
        """A grid in the course's letters, such as "nx = 6, ny = 4"."""
        counts = {name: getattr(grid, name) for name in Counts._fields}
        assignment = self.variant.assignment
        return ", ".join(
            f"{course_name(assignment, name)} = {n}" for name, n in counts.items() if n
        )

    def run(self, case: Case, counts: Counts, eps: float = 0.0) -> Outcome:
        """What the function gives. It is called once for each request that it can tell apart."""
        taken = Counts(
            *(0 if axis in self.free else n for axis, n in zip("xyt", counts, strict=True))
        )
        key = (case, taken, eps if "eps" in self.takes else 0.0)
        if key not in self._outcomes:
            self._outcomes[key] = self._with_allowances(case, counts, eps)
        return self._outcomes[key]

    def traced(self, counts: Counts, eps: float) -> tuple[LibraryCall, ...]:
        """The library functions that it calls on the variant."""
        if self.library_calls is None:
            given = self._arguments(self.grid(self.own, counts), eps, self.counting)
            result = self.function.call(given, trace=True)
            self.library_calls = () if isinstance(result, Failure) else result.library_calls
        return self.library_calls

    def _with_allowances(self, case: Case, counts: Counts, eps: float) -> Outcome:
        grid = self.grid(case, counts)
        outcome = self._call(grid, eps, self.counting)
        if not isinstance(outcome, Misshapen | Failure) or self.exhausted:
            return outcome
        if (safe := safe_in_space(grid)) != counts:
            grid = self.grid(case, safe)
            if isinstance(retried := self._call(grid, eps, self.counting), Run):
                return retried
        if isinstance(outcome, Misshapen) and not self._outcomes:
            extras = [(0, 1) if count in self.takes else (0,) for count in ("nx", "nt")]
            for counting in [Counting(*each) for each in product(*extras)][1:]:
                if isinstance(retried := self._call(grid, eps, counting), Run):
                    self.counting, self.first_misshapen = counting, (counts, outcome)
                    return retried
        return outcome

    def _arguments(self, grid: Grid, eps: float, counting: Counting) -> dict[str, Argument]:
        convention = Convention(counting.in_space, counting.in_time)
        quantities = convention.quantities(grid, prescribed=False) | {
            "ny": grid.ny + counting.in_space,
            "hy": grid.hy,
            "y": grid.y,
            "eps": eps,
            "omega": OMEGA if self.part.method.name == "sor" else 1.0,
        }
        names = self.variant.assignment.grid_names
        return arguments(
            self.function.asks, grid, {name: quantities[q] for name, q in names.items()}
        )

    def _call(self, grid: Grid, eps: float, counting: Counting) -> Outcome:
        trace = self.library_calls is None and self.part.rules != Rules()
        result = self.function.call(self._arguments(grid, eps, counting), trace=trace)
        if isinstance(result, Failure):
            self.exhausted |= result.exhausted
            return result
        if trace:
            self.library_calls = result.library_calls
        run = read_result(result.arrays, grid, self.free)
        if run is None:
            return Misshapen(tuple(array.shape for array in result.arrays[:3] if array.ndim))
        if (bad := np.abs(run.values) >= BLOWN_UP).any():
            layer, node = np.argwhere(bad)[0]
            grew = bool((np.abs(run.values[np.isfinite(run.values)]) > BLOWN_UP**0.5).any())
            return NotFinite(float(run.values[layer, node]), int(node), int(layer), grew)
        if result.rounding is None:
            return run
        return replace(run, slack=max(run.slack, 4 * float(result.rounding.max())))
