"""A program that an outside tool runs, as the seam and discovery know it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Self

import numpy as np
import sympy as sp

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure, Returned
from grader.languages.discovery import evidence
from grader.languages.external.expressions import Unreadable
from grader.languages.external.failures import Failures, quoted
from grader.languages.external.marks import Function
from grader.languages.external.orders import Orders, Outcome, Runner
from grader.languages.external.plans import NoPlan, Plan, Planner
from grader.languages.external.report import Tag, counts
from grader.languages.external.watching import evidence_of
from grader.sandbox.clocks import Budget, Clock
from reference.message import Message, message
from reference.problems.numeric import Array
from variants.limits import Limits

#: The counts of intervals and the arrays of nodes, in the order of a result's indices.
_AXES = {"t": "nt", "x": "nx", "y": "ny"}
#: As many sites and routines as discovery accepts.
_MOST_ITEMS = 1000
#: No more of a submission's scripts are built and run.
_MOST_SCRIPTS = 6
#: A watched run is cut short by counting its work. This stops one whose work cannot be counted.
_WATCHED_SECONDS = 5.0


class ExternalProgram:
    """Use it in a `with` block, from one thread."""

    has_code = True

    def __init__(self, runner: Runner, limits: Limits, grid_names: Mapping[str, str]) -> None:
        """`grid_names` says what each of the course's names for the grid stands for."""
        self.runner, self.failures = runner, Failures(runner.sources, limits)
        self._limits, self._grid_names = limits, grid_names
        self.budget = Budget(limits)
        self._discovery: Clock | None = None
        self._outputs: dict[str, bytes] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.runner.close()

    @property
    def notes(self) -> tuple[Message, ...]:
        """What the language's tools have remarked on."""
        return tuple(self.runner.notes)

    @property
    def text(self) -> str:
        """All its code, with the comments."""
        return "\n".join(source.text for source in self.runner.sources.values())

    def place(self, file: str, line: int) -> Message:
        """A line of its code, in words."""
        return self.failures.place(file, line)

    def function(
        self, name: str, known: Collection[str], recipe: Recipe | None = None
    ) -> "ExternalSolver | Failure":
        """The solver of that name, or the one that the recipe gives. It may ask for `known`."""
        if not self.runner.sources:
            return Failure(message("tools.too_large"), message("run.fault_recipe"), doubtful=True)
        offered = list(known) if isinstance(known, Sequence | Mapping) else sorted(known)
        try:
            plan = Planner(self.runner, self.failures, name, offered).plan(recipe or Recipe())
        except NoPlan as refusal:
            optional = name == "exact" and refusal.failure.absent
            return (None if optional else self._common_obstacle()) or refusal.failure
        marked = plan.orders.marked or bool(plan.settings)
        obstacle = self.runner.obstacle(plan.orders.file, marked=marked)
        return obstacle or ExternalSolver(self, plan, frozenset(plan.names.intersection(offered)))

    def _common_obstacle(self) -> Failure | None:
        """Why nothing at all can be run, which says more than that one function is missing."""
        files = (self.runner.scripts or list(self.runner.sources))[:_MOST_SCRIPTS]
        marked, obstacles = bool(self.runner.scripts), []
        for file in files:
            if (obstacle := self.runner.obstacle(file, marked=marked)) is None:
                return None
            obstacles.append(obstacle)
        return obstacles[0]

    def outline(self) -> evidence.Outline:
        """What can be set, run and called. It is read from the text: nothing is run."""
        marks = self.runner.marks
        sites = [site for index, site in enumerate(marks.sites) if index not in marks.capacities]
        return evidence.Outline(
            sites=tuple(sites[:_MOST_ITEMS]),
            scripts=tuple(self.runner.scripts[:_MOST_SCRIPTS]),
            routines=tuple(map(_routine, self.runner.functions[:_MOST_ITEMS])),
        )

    def watch(
        self,
        recipe: Recipe,
        arguments: Mapping[str, Argument],
        budget: int,
        points: Sequence[Sequence[float]] = (),
    ) -> evidence.Run:
        """Run it as the recipe says, and report what was seen."""
        planner = Planner(self.runner, self.failures, recipe.file or "", list(arguments))
        try:
            plan = planner.plan(recipe, whole=True)
        except NoPlan as refusal:
            return evidence.Run(evidence.Watched(), (), (refusal.failure,))
        self._discovery = self._discovery or self.budget.share()
        plan = replace(plan, orders=replace(plan.orders, budget=budget, samples=points))
        return evidence_of(self.run(plan, arguments, self._discovery), self.runner.marks)

    def outputs(self) -> Mapping[str, bytes]:
        """What its scripts print and write when each is run once as it is, by file name."""
        if self._outputs is None:
            self._outputs, share = {}, self.budget.share()
            for script in self.runner.scripts[:_MOST_SCRIPTS]:
                self._outputs |= self.runner.printed(script, self.budget.allowed(share))
        return self._outputs

    def run(self, plan: Plan, given: Mapping[str, Argument], share: Clock) -> Outcome:
        """Carry out a plan, and charge the time to the submission and to a share of it."""
        allowed = self.budget.allowed(share)
        if plan.orders.budget:
            allowed.cpu = min(allowed.cpu, _WATCHED_SECONDS)
        if allowed.run_out:
            return Outcome(errors=(self.failures.over_limit(plan.place, "budget"),))
        try:
            orders = replace(plan.filled(given), intervals=self._intervals(given))
        except Unreadable as error:
            reason = message("tools.recipe_value", detail=quoted(str(error)))
            return Outcome(errors=(Failure(reason, message("run.fault_recipe")),))
        if mismatch := self._mismatch(orders):
            return Outcome(errors=(replace(mismatch, exception="TypeError"),))
        outcome = self.runner.run(orders, allowed)
        self.budget.charge(share, outcome.taken)
        if allowed.cpu < self._limits.call_cpu_seconds and outcome.taken.cpu > allowed.cpu:
            return replace(outcome, errors=(self.failures.over_limit(plan.place, "budget"),))
        return outcome

    def _intervals(self, given: Mapping[str, Argument]) -> dict[str, int]:
        meant = {self._grid_names.get(name, name): value for name, value in given.items()}
        intervals = {}
        for axis, count in _AXES.items():
            if isinstance(number := meant.get(count), int):
                intervals[axis] = number
            elif isinstance(nodes := meant.get(axis), np.ndarray):
                intervals[axis] = len(nodes) - 1
        return intervals

    def _mismatch(self, orders: Orders) -> Failure | None:
        """A value that the declared type of its parameter cannot hold."""
        if not (function := orders.function):
            return None
        for parameter, value in zip(function.parameters, orders.arguments, strict=False):
            kind = _kind_of(value, by_points=bool(orders.points))
            if kind not in _ACCEPTED.get(parameter.use, (kind,)):
                place, cure = (function.file, function.line), message(f"tools.declare_{kind}")
                keys = ("tools.wrong_type", "tools.fault_type")
                return self.failures.at(place, *keys, name=parameter.name, cure=cure)
        return None


#: What each kind of parameter can be given. A number is also a function: a constant one.
_ACCEPTED = {
    "count": ("count",), "number": ("count", "number"), "array": ("array",),
    "function": ("count", "number", "function"),
}  # fmt: skip


def _kind_of(value: Argument, *, by_points: bool) -> str:
    if isinstance(value, np.ndarray):
        return "number" if by_points else "array"
    if isinstance(value, sp.Lambda):
        return "function"
    return "count" if float(value).is_integer() else "number"


def _routine(function: Function) -> evidence.Routine:
    parameters = tuple(
        evidence.Parameter(name=p.name, use=p.guess if p.use == "any" else p.use)
        for p in function.parameters
        if p.use != "output" and not p.optional
    )
    call = evidence.Call(name=function.name, parameters=parameters)
    return evidence.Routine(
        file=function.file, line=function.line, calls=(call,), works=function.works
    )


class ExternalSolver:
    """One part of such a program."""

    def __init__(self, program: ExternalProgram, plan: Plan, asks: frozenset[str]) -> None:
        self._program, self._plan = program, plan
        self._share: Clock | None = None
        #: The known names that it takes; with a recipe, those that its expressions use.
        self.asks = asks
        self.place = program.place(*plan.place)

    @property
    def code(self) -> list[str]:
        """The lines of the program that it depends on."""
        function = self._plan.orders.function
        return list(function.code) if function else self._program.text.split("\n")

    def call(self, arguments: Mapping[str, Argument], *, trace: bool = False) -> Returned | Failure:
        """Run it once. With `trace`, the result lists the library functions that it called."""
        return self._run(replace(self._plan.orders, trace=trace), arguments)

    def tabulate(
        self, arguments: Mapping[str, Argument], points: Mapping[str, Array]
    ) -> Returned | Failure:
        """One value for each point."""
        shape = next(iter(points.values())).shape
        flat = {name: np.ravel(values) for name, values in points.items()}
        count = int(np.prod(shape))
        result = self._run(replace(self._plan.orders, points=count), {**arguments, **flat})
        if isinstance(result, Failure):
            return result
        values = np.concatenate([array.ravel() for array in result.arrays])
        if len(values) != count:
            return self._failure("run.not_one_value", detail=str(len(values) // count))
        return Returned((values.reshape(shape),))

    def _run(self, orders: Orders, given: Mapping[str, Argument]) -> Returned | Failure:
        program = self._program
        self._share = self._share or program.budget.share()
        outcome = program.run(replace(self._plan, orders=orders), given, self._share)
        if outcome.errors:
            return outcome.errors[0]
        if not (results := outcome.report.results):
            return self._failure("tools.not_reached" if orders.take else "tools.no_result")
        calls = program.runner.marks.calls if orders.trace else []
        made = {index for call in outcome.report.of(Tag.CALL) for index in counts(call, 1)}
        return Returned(tuple(results), tuple(c for i, c in enumerate(calls) if i in made))

    def _failure(self, key: str, **blanks: str) -> Failure:
        function = self._plan.orders.function
        name = function.name if function else self._plan.orders.file
        place = self._plan.place
        return self._program.failures.at(place, key, "run.fault_none", function=name, **blanks)
