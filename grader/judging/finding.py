"""Which solver of a submission stands for each part of its variant.

A recipe comes first, then a function of the part's name that fits, then what discovery finds.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.intake.manifest import Manifest, Recipe
from grader.judging.checks.exact.finding import analytic_in, speaks_of_analytic
from grader.languages.calls import Argument, Failure, Returned
from grader.languages.discovery import telling
from grader.languages.discovery.knobs import has_other_end_time
from grader.languages.discovery.search import Discovery, Found, Search
from grader.languages.seam import Program, Solver
from grader.languages.tables.solver import table_solver
from reference.message import Message, message
from variants.variant import Part, Variant

#: The faults of a function that may be right, but is not meant to be called from outside.
_NOT_FOR_CALLING = ("run.fault_none", "run.fault_stdin", "run.fault_exit")
_WRONG_ARGUMENTS = ("NameError", "TypeError", "AttributeError")


@dataclass(eq=False)
class _Tried:
    """A solver that remembers what came of its calls."""

    solver: Solver
    outcomes: list[Returned | Failure] = field(default_factory=list)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.solver, name)

    def call(self, arguments: Mapping[str, Argument], *, trace: bool = False) -> Returned | Failure:
        outcome = self.solver.call(arguments, trace=trace)
        self.outcomes.append(outcome if isinstance(outcome, Failure) else Returned(()))
        return outcome

    @property
    def gave_nothing(self) -> bool:
        """No call gave numbers, for a reason that running the whole program may get round."""
        return all(
            isinstance(outcome, Failure)
            and (outcome.fault.key in _NOT_FOR_CALLING or outcome.exception in _WRONG_ARGUMENTS)
            for outcome in self.outcomes
        )


class Finder:
    """Finds the solvers of one submission, and keeps what the record should say of that."""

    def __init__(self, program: Program, manifest: Manifest, variant: Variant) -> None:
        self._program, self._manifest, self._variant = program, manifest, variant
        self._discoveries: dict[str, Discovery] = {}
        #: The recipe of each part that was found by running the program.
        self.bindings: dict[str, Recipe] = {}
        self.notes: list[Message] = []

    def solver(self, part: Part) -> Solver | Failure:
        """The part's solver. A failure is `doubtful` where the work may hold one all the same."""
        named = self._named[part.name]
        if part.name in self._manifest.parts or not self._program.has_code:
            return named
        if isinstance(named, Failure):
            return self._in_place_of(named, part)
        axes = self._axes(named)
        if len(axes) < len(self._variant.form.axes) and self._program.outline().scripts:
            found = self._discovery(part).found[part.name]
            if len(found) == 1 and found[0].axes > axes:
                return self._bound(part, found[0])
        return named

    def second_solver(self, part: Part, *, grid_failed: bool) -> Solver | Failure | None:
        """After a function of the part's name was judged: a better way to run it, if there is one.

        It may only plot its result, or take its end time from the rest of the program.
        """
        named = self._named[part.name]
        if isinstance(named, Failure) or part.name in {*self._manifest.parts, *self.bindings}:
            return None
        own_end = grid_failed and has_other_end_time(self._program, self._variant)
        if not (named.gave_nothing or own_end):
            return None
        found = self._discovery(part).found[part.name]
        if len(found) == 1 and (named.gave_nothing or found[0].end_time is not None):
            return self._bound(part, found[0])
        return None

    def table(
        self, part: Part, files: Mapping[str, bytes], solver: Solver | Failure
    ) -> Solver | Failure | None:
        """The table that stands in for a solver which is missing or gave no grid.

        A solver that was found gives way only where the assignment asks for a table.
        """
        if not (isinstance(solver, Failure) or self._variant.table):
            return None
        table = table_solver(files, self._variant, part.name)
        return None if isinstance(table, Failure) and self._program.has_code else table

    def analytic(self) -> Recipe | None:
        """The recipe for an analytic solution that is not called `exact`."""
        found = analytic_in(self._program, self._variant, named_only=not self._discoveries)
        if found is None:
            return None
        self.bindings["exact"] = found.recipe
        place = self._program.place(found.routine.file, found.routine.line)
        self.notes.append(message("found.analytic", call=found.recipe.call or "", place=place))
        return found.recipe

    @property
    def may_have_analytic(self) -> bool:
        """The work is in a shape of its own, and speaks of an analytic solution."""
        return bool(self._discoveries) and speaks_of_analytic(self._program)

    @cached_property
    def _named(self) -> dict[str, _Tried | Failure]:
        found = {
            name: self._function(name, self._manifest.parts.get(name))
            for name in self._variant.parts
        }
        return {name: s if isinstance(s, Failure) else _Tried(s) for name, s in found.items()}

    def _function(self, name: str, recipe: Recipe | None) -> Solver | Failure:
        assignment, transient = self._variant.assignment, self._variant.form.transient
        grid = [n for n, means in assignment.grid_names.items() if transient or means in _AXES["x"]]
        options = [option.name for part in self._variant.parts.values() for option in part.options]
        known = dict.fromkeys([*assignment.inputs, *assignment.derived, *grid, *options])
        return self._program.function(name, list(known), recipe)

    def _axes(self, solver: Solver) -> frozenset[str]:
        """The axes along which a solver takes its grid."""
        takes = {self._variant.assignment.grid_names.get(name) for name in solver.asks}
        return frozenset(axis for axis, names in _AXES.items() if takes & names)

    @cached_property
    def _search(self) -> Search:
        return Search(self._program, self._variant)

    def _discovery(self, part: Part) -> Discovery:
        """One search serves this part and all that have no function."""
        if part.name not in self._discoveries:
            unnamed = {name for name, named in self._named.items() if isinstance(named, Failure)}
            sought = (
                ({part.name} | unnamed) - self._manifest.parts.keys() - self._discoveries.keys()
            )
            parts = [name for name in self._variant.parts if name in sought]
            discovery = self._search.seek(parts)
            self._discoveries |= dict.fromkeys(parts, discovery)
        return self._discoveries[part.name]

    def _in_place_of(self, failure: Failure, part: Part) -> Solver | Failure:
        if failure.exhausted or failure.fault.key in ("run.fault_syntax", "run.fault_python2"):
            return failure
        discovery = self._discovery(part)
        found = discovery.found[part.name]
        if len(found) == 1 and not found[0].unsure:
            return self._bound(part, found[0])
        if found:
            return telling.several(self._program, part.name, found)
        others = (
            self.bindings
            or any(discovery.found.values())
            or any(not isinstance(named, Failure) for named in self._named.values())
        )
        return telling.nothing(self._program, self._variant, part, discovery, failure, bool(others))

    def _bound(self, part: Part, found: Found) -> Solver | Failure:
        self.bindings[part.name] = found.recipe
        notes = telling.notes(self._program, self._variant, part.name, found)
        self.notes += [note for note in notes if note not in self.notes]
        return self._function(part.name, found.recipe)


#: What a solver may take to learn the grid along each axis.
_AXES = {"x": {"nx", "h", "x"}, "t": {"nt", "tau", "t"}}
