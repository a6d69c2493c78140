"""All the runs of one function of a program."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from grader.judging.trials.conventions import NUDGE, Convention, arguments
from grader.judging.trials.grid_names import on_grid
from grader.judging.trials.miscounts import miscountings
from grader.judging.trials.outcomes import BLOWN_UP, Misshapen, NotFinite, Outcome, blew_up
from grader.judging.trials.shapes import (
    Unpacked,
    Wanted,
    last_layers,
    members,
    unpack,
    without_extra_layer,
)
from grader.languages.calls import Argument, Failure, LibraryCall
from grader.languages.seam import Solver
from reference.message import Message, message
from reference.recovery.observation import Observation
from reference.recovery.own_steps import OwnSteps, find_own_steps
from reference.recovery.task import Task
from reference.schemes.case import Case, Size
from reference.schemes.ladders import Ladders, ladders, safely_counted
from reference.schemes.scheme import Orders
from reference.theory.safe_steps import STABILITY_MARGIN
from variants.probes import cases
from variants.variant import Part, PrescribedRun, Rules, Variant


@dataclass(frozen=True)
class OwnStep(PrescribedRun):
    """Among a part's runs: the step in x of the student's own script, where it fits no grid."""

    h: float = 0.0


class Trial:
    """Runs the function on request, and remembers what came of each run."""

    def __init__(self, function: Solver, variant: Variant, part: Part) -> None:
        self.function, self.variant, self.part = function, variant, part
        names = variant.assignment.grid_names
        #: Which of nx, nt, h, tau, x and t the function takes, under any name.
        self.takes = {names[name] for name in function.asks if name in names}
        self.free_x = not self.takes & {"nx", "h", "x"}
        self.free_t = variant.form.transient and not self.takes & {"nt", "tau", "t"}
        fixed = frozenset(axis for axis, free in (("x", self.free_x), ("t", self.free_t)) if free)
        self.cases = cases(variant, function.asks.difference(names), fixed)
        self.task = Task(part.usual_rows(self.own.form), part.order)
        self.outcomes: dict[tuple[Case, Size], Outcome] = {}
        self.convention = Convention()
        #: The function's own library calls, if the part has rules about them.
        self.library_calls: tuple[LibraryCall, ...] | None = None
        #: A first result of the wrong shape, which another `convention` explains.
        self.first_misshapen: tuple[Size, Misshapen] | None = None
        #: By grid, a step (its name and value) from which round-off makes the function miscount.
        self.misrounded: dict[Size, tuple[str, float]] = {}
        #: Runs that round-off spoilt, and that are not judged.
        self.disregarded: set[tuple[Case, Size]] = set()
        #: For a function that chooses its steps and returns one layer: what its first run showed.
        self.own_steps: OwnSteps | None = None
        #: How many times more steps than stability needs the function insists on.
        self.caution = 1
        self.ambiguous = False
        self.exhausted = False
        self._transposed: bool | None = None
        self._counted: dict[tuple[Case, bytes], Observation] = {}

    @property
    def own(self) -> Case:
        """The variant itself, as against its probes."""
        return self.cases.own

    @property
    def conditional(self) -> bool:
        """The assigned scheme is stable only for small enough steps."""
        return self.task.usual.conditional

    @property
    def fixed_grid(self) -> bool:
        """The function chooses its own intervals along some axis."""
        return self.free_x or self.free_t

    @property
    def steps_unknown(self) -> bool:
        """It chooses its own steps, and its last layer does not show how many they were."""
        return self.own_steps is not None and not self.own_steps.deviation.exact

    @property
    def prescribed_runs(self) -> list[Size]:
        """The grids that the assignment names, but for those that must blow up."""
        runs = (run for run in self.part.runs if not isinstance(run, OwnStep))
        sizes = [Size(run.nx, run.nt) for run in runs if not run.unstable]
        if self.variant.parts[self.part.name].runs:
            return sizes
        # Of a script's own grid only the intervals are its author's choice; the steps are ours.
        return [safely_counted(self.own, size) for size in sizes]

    def is_prescribed(self, size: Size) -> bool:
        """Whether the assignment asks for this grid, by itself or in its table of refinements."""
        table = self.ladders(self.own).joint if self.part.coarsest else ()
        return size in self.prescribed_runs or size in table

    def name_of(self, size: Size) -> str:
        """A grid in the course's letters, such as "N = 10, M = 40"."""
        return on_grid(self.variant.assignment, Size(size.nx) if self.steps_unknown else size)

    def name_of_request(self, size: Size) -> str | Message:
        """The same for a run that gave no grid: only the counts that the function was given."""
        given = Size(0 if self.free_x else size.nx, 0 if self.free_t else size.nt)
        return on_grid(self.variant.assignment, given) or message("runs.own_grid")

    def stable_steps(self, case: Case, nx: int) -> int:
        """Enough steps on `nx` intervals for an explicit scheme, and for this function's guard."""
        return self.caution * self.task.usual.stable_steps(case, nx)

    def ladders(self, case: Case, orders: Orders | None = None) -> Ladders:
        """The grids that test `orders`, or else the required ones."""
        plan = ladders(case, self.task.usual, orders or self.part.order, self.part.coarsest)
        return plan.with_more_steps(self.caution) if self.caution > 1 else plan

    def run(self, case: Case, size: Size) -> Outcome:
        """What the function gives on a grid. It is called for each grid once."""
        if (case, size) not in self.outcomes:
            self.outcomes[case, size] = self._with_allowances(case, size)
        return self.outcomes[case, size]

    def run_with_step(self, own: OwnStep) -> Outcome:
        """What the function gives with that step, on however many nodes it then takes."""
        size = Size(own.nx, own.nt)
        factor = own.h / self.own.grid(size).h
        return self._call(self.own, size, replace(self.convention, h_factor=factor), any_width=True)

    def observe(self, case: Case, sizes: Iterable[Size]) -> list[Observation]:
        """The runs that give a grid, each once. None is started after one has run out of time."""
        wanted = (size for size in sizes if not self.exhausted or (case, size) in self.outcomes)
        outcomes = (self.run(case, size) for size in wanted if (case, size) not in self.disregarded)
        seen = {o.size: o for o in outcomes if isinstance(o, Observation)}
        return [observation for observation in seen.values() if not self._too_fine(observation)]

    @property
    def _sets_own_stability(self) -> bool:
        """It fixes one step of a conditionally stable scheme, so our other one may not suit it."""
        return self.conditional and self.own.form.transient and self.free_x != self.free_t

    def _too_fine(self, seen: Observation) -> bool:
        if not self._sets_own_stability:
            return False
        if self.own_steps and not self.steps_unknown:
            return not self.own_steps.deviation_of(seen).exact
        stable = self.task.usual.stable_steps(seen.case, seen.size.nx)
        return seen.size.nt < STABILITY_MARGIN * (stable - 1)

    def overflowed(self, case: Case, size: Size) -> bool:
        """That run was made, and blew up through no fault of the grid."""
        outcome = self.outcomes.get((case, size))
        return outcome is not None and blew_up(outcome) and not self._sets_own_stability

    @property
    def spent(self) -> int:
        """The node-steps of all runs so far."""
        return sum(size.cost for _, size in self.outcomes)

    def _with_allowances(self, case: Case, size: Size) -> Outcome:
        outcome = self._call(case, size, self.convention)
        if not isinstance(outcome, Misshapen | Failure) or self.exhausted:
            return outcome
        for nudged in self._nudges():
            if isinstance(retried := self._call(case, size, nudged), Observation):
                self._note_misrounding(case, size, in_x=nudged.h_factor != 1)
                return retried
        if isinstance(outcome, Misshapen) and not self.outcomes:
            for counting in self._other_conventions():
                if isinstance(retried := self._call(case, size, counting), Observation):
                    self.convention, self.first_misshapen = counting, (size, outcome)
                    return retried
        return outcome

    def _note_misrounding(self, case: Case, size: Size, *, in_x: bool) -> None:
        """Remember a step that only a nudge made work, if round-off is known to miscount it."""
        prescribed = case is self.own and size in self.prescribed_runs
        given = Convention().quantities(case.grid(size), prescribed=prescribed)
        steps = {name: float(given[name]) for name in ("h", "tau")}
        name, axis = ("h", "x") if in_x else ("tau", "t")
        if any(wrong == axis for wrong, _ in miscountings(case, size, **steps)):
            self.misrounded[size] = (name, steps[name])

    def takes_only(self, quantity: str) -> bool:
        """The function learns one axis of the grid from this quantity alone."""
        axis = {"nx", "h", "x"} if quantity in ("nx", "h") else {"nt", "tau", "t"}
        return self.takes & axis == {quantity}

    def _nudges(self) -> Iterator[Convention]:
        factors = [(1, 1 - NUDGE, 1 + NUDGE) if self.takes_only(s) else (1,) for s in ("h", "tau")]
        for h_factor, tau_factor in list(product(*factors))[1:]:
            if not self.exhausted:
                yield replace(self.convention, h_factor=h_factor, tau_factor=tau_factor)

    def _other_conventions(self) -> list[Convention]:
        extras = [(0, 1) if self.takes_only(count) else (0,) for count in ("nx", "nt")]
        counted = [Convention(in_x, in_t) for in_x, in_t in product(*extras)][1:]
        layers = [Convention(extra_layer=True), Convention(last_only=True)]
        return [*counted, *layers] if self.own.form.transient else counted

    def _arguments(self, case: Case, size: Size, convention: Convention) -> dict[str, Argument]:
        grid, names = case.grid(size), self.variant.assignment.grid_names
        prescribed = case is self.own and size in self.prescribed_runs
        quantities = convention.quantities(grid, prescribed=prescribed)
        return arguments(
            self.function.asks, grid, {name: quantities[q] for name, q in names.items()}
        )

    def _call(
        self, case: Case, size: Size, convention: Convention, *, any_width: bool = False
    ) -> Outcome:
        trace = self.library_calls is None and self.part.rules != Rules()
        result = self.function.call(self._arguments(case, size, convention), trace=trace)
        if isinstance(result, Failure):
            self.exhausted |= result.exhausted
            return result
        if trace:
            self.library_calls = result.library_calls
        wanted = Wanted(
            case, size, self.free_x or any_width, self.free_t, self.conditional, self._transposed
        )
        arrays = last_layers(result.arrays, size) if convention.last_only else result.arrays
        if convention.extra_layer:
            arrays = without_extra_layer(result.arrays, size)
        found = unpack(arrays, wanted, rounding=result.rounding)
        if found is None:
            return Misshapen(tuple(array.shape for array in members(result.arrays)[:3]))
        self.ambiguous |= found.ambiguous
        if self._transposed is None:
            self._transposed = found.transposed
        return _not_finite(found) or self._observation(case, found)

    def _observation(self, case: Case, found: Unpacked) -> Observation:
        seen = Observation(case, found.size, found.values, found.rounding)
        if not self.free_t or found.returned[:-1].any():
            return seen
        key = (case, found.values[-1].tobytes())
        if key not in self._counted:
            counted = find_own_steps(self.task, seen, self.own_steps)
            self.own_steps = self.own_steps or counted
            self._counted[key] = counted.observation
        return self._counted[key]


def _not_finite(found: Unpacked) -> NotFinite | None:
    """The first returned value that is NaN, infinite or nearly so."""
    sizes = np.abs(found.values)
    if sizes.max() < BLOWN_UP or not (bad := found.returned & ~(sizes < BLOWN_UP)).any():
        return None
    layer, node = np.argwhere(bad)[0]
    grew = bool((sizes[np.isfinite(sizes)] > BLOWN_UP**0.5).any())
    return NotFinite(float(found.values[layer, node]), int(node), int(layer), grew)
