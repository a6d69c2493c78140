"""Which solver of a submission stands for each part of its variant.

A recipe comes first, then a function of the part's name that fits, then what discovery finds.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from grader.intake.manifest import Manifest, Recipe
from grader.judging.checks.exact.finding import analytic_in, speaks_of_analytic
from grader.judging.plane.namesakes import namesakes
from grader.judging.trials.trial import OwnStep
from grader.languages.calls import Argument, Failure, Returned
from grader.languages.discovery import telling
from grader.languages.discovery.analytic import Analytic
from grader.languages.discovery.found import Found
from grader.languages.discovery.knobs import has_other_end_time
from grader.languages.discovery.search import Discovery, Search
from grader.languages.seam import Program, Solver
from grader.languages.tables.solver import Table, table_solver
from reference.message import Message
from variants.variant import Part, PrescribedRun, Variant

#: The faults of a function that may be right, but is not meant to be called from outside.
_NOT_FOR_CALLING = ("run.fault_none", "run.fault_stdin", "run.fault_exit")
_WRONG_ARGUMENTS = ("NameError", "TypeError", "AttributeError")
#: Round-off makes `int(l / h)` miscount no more than this share of the grids that are tried.
_MISCOUNTED_SHARE = 0.25
#: What a solver may take to learn the grid along each axis.
_AXES = {"x": {"nx", "h", "x"}, "y": {"ny", "hy", "y"}, "t": {"nt", "tau", "t"}}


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

    @property
    def mostly_raises(self) -> bool:
        """It ended in an exception more often than a miscount by round-off would explain."""
        errors = [o for o in self.outcomes if isinstance(o, Failure) and o.exception]
        return len(errors) > _MISCOUNTED_SHARE * len(self.outcomes)


class Finder:
    """Finds the solvers of one submission, and keeps what the record should say of that."""

    def __init__(self, program: Program, manifest: Manifest, variant: Variant) -> None:
        self._program, self._manifest, self._variant = program, manifest, variant
        self._discoveries: dict[str, Discovery] = {}
        self._found: dict[str, Found] = {}
        self._tried: dict[str, _Tried | Failure] = {}
        self._analytic: Analytic | None = None

    @property
    def bindings(self) -> dict[str, Recipe]:
        """The recipe of each part that was found by running the program, and of `exact`."""
        recipes = {part: found.recipe for part, found in self._found.items()}
        return recipes | ({"exact": self._analytic.recipe} if self._analytic else {})

    @property
    def notes(self) -> list[Message]:
        """What was run, for the record."""
        return telling.notes(self._program, self._variant, self._found, self._analytic)

    def solver(self, part: Part) -> Solver | Failure:
        """The part's solver. A failure is `doubtful` where the work may hold one all the same."""
        named = self._named[part.name]
        if part.name in self._manifest.parts or not self._program.has_code:
            return named
        if isinstance(named, Failure):
            return self._namesake(part) or self._in_place_of(named, part)
        axes = self._axes(named)
        if len(axes) < len(self._variant.form.axes) and self._program.outline().scripts:
            found = self._discovery(part).found[part.name]
            if len(found) == 1 and found[0].axes > axes:
                return self._bound(part, found[0])
        return named

    def rival_calls(self, part: Part) -> list[Solver | Failure]:
        """The part's candidates, if it has several and all are calls of one function."""
        discovery = self._discoveries.get(part.name)
        found = discovery.found[part.name] if discovery and part.name not in self._found else []
        one_function = len({(one.result.file, one.result.line) for one in found}) == 1
        if len(found) < 2 or not one_function or any(one.unsure for one in found):
            return []
        return [self._function(part.name, one.recipe) for one in found]

    def take_first_call(self, part: Part) -> None:
        """Note that the first of the `rival_calls` has been taken for the part."""
        self._found[part.name] = self._discoveries[part.name].found[part.name][0]

    def untouched(self, part: Part) -> Solver | Failure | None:
        """The array that was found for a part, as the program computes it on its own grid."""
        found = self._found.get(part.name)
        if found is None or not found.axes or found.recipe.call:
            return None
        return self._function(part.name, found.on_own_grid)

    def replaces_constants(self, part: Part) -> bool:
        """Whether probes reach the part's solver through values that its author never offered."""
        return part.name in self._found and self._found[part.name].replaces_constants

    def as_run(self, part: Part) -> Part:
        """The part, with the grid that the program itself uses among its prescribed runs."""
        found = self._found.get(part.name)
        if found is None or found.own_size is None or part.runs:
            return part
        nx, nt = found.own_size.nx, found.own_size.nt
        run = OwnStep(nx, nt, h=found.uneven_step) if found.uneven_step else PrescribedRun(nx, nt)
        return replace(part, runs=(run,))

    def second_solver(self, part: Part, *, grid_failed: bool) -> Solver | Failure | None:
        """After a solver was judged: a fairer way to run it, if there is one.

        A function of the part's name may only plot its result, or take its end time from the rest
        of the program. A program that was found by running it may work on its own grid alone.
        """
        named = self._named[part.name]
        if part.name in self._found:
            return self._on_own_grid(part)
        if isinstance(named, Failure) or part.name in self._manifest.parts:
            return None
        own_end = grid_failed and has_other_end_time(self._program, self._variant)
        if not (named.gave_nothing or own_end):
            return None
        found = self._discovery(part).found[part.name]
        if len(found) == 1 and (named.gave_nothing or found[0].end_time is not None):
            return self._bound(part, found[0])
        return None

    def _on_own_grid(self, part: Part) -> Solver | Failure | None:
        found, tried = self._found[part.name], self._tried[part.name]
        if isinstance(tried, Failure) or not tried.mostly_raises or not found.axes:
            return None
        plain = replace(found, recipe=found.on_own_grid, axes=frozenset(), grid=(), own_size=None)
        return self._bound(part, plain)

    def table(
        self, part: Part, files: Mapping[str, bytes], solver: Solver | Failure
    ) -> Solver | Failure | None:
        """The table that stands in for a solver which is missing or gave no grid.

        A solver that was found gives way only where the assignment asks for a table. Where
        none was found, the last resort is what the program prints.
        """
        if not (isinstance(solver, Failure) or self._variant.table):
            return None
        table = table_solver(files, self._variant, part.name)
        if isinstance(solver, Failure) and solver.doubtful and not isinstance(table, Table):
            printed = table_solver(self._program.outputs(), self._variant, part.name)
            table = printed if isinstance(printed, Table) and not printed.rivals else table
        return None if isinstance(table, Failure) and self._program.has_code else table

    def analytic(self) -> Recipe | None:
        """The recipe for an analytic solution that is not called `exact`."""
        search = self._search if self._discoveries else None
        self._analytic = analytic_in(self._program, self._variant, search)
        return self._analytic.recipe if self._analytic else None

    @property
    def may_have_analytic(self) -> bool:
        """The work is in a shape of its own, and speaks of an analytic solution."""
        return bool(self._discoveries) and speaks_of_analytic(self._program)

    @cached_property
    def _named(self) -> dict[str, _Tried | Failure]:
        recipes = self._manifest.parts
        return {
            name: _remembering(self._function(name, recipes.get(name)))
            for name in self._variant.parts
        }

    def _function(self, name: str, recipe: Recipe | None) -> Solver | Failure:
        assignment, transient = self._variant.assignment, self._variant.form.transient
        grid = [
            n for n, means in assignment.grid_names.items() if transient or means not in _AXES["t"]
        ]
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

    def _namesake(self, part: Part) -> Solver | None:
        """On a rectangle: the one function named after the method whose arguments are all known."""
        if not self._variant.form.planar:
            return None
        routines = [each for each in self._program.outline().routines if each.works]
        names = namesakes(part.method.name, (each.name for each in routines))
        functions = (self._function(name, None) for name in names)
        solvers = [each for each in functions if not isinstance(each, Failure)]
        return solvers[0] if len(solvers) == 1 else None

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
            self._found
            or any(discovery.found.values())
            or any(not isinstance(named, Failure) for named in self._named.values())
        )
        return telling.nothing(self._program, self._variant, part, discovery, failure, bool(others))

    def _bound(self, part: Part, found: Found) -> Solver | Failure:
        self._found[part.name] = found
        self._tried[part.name] = _remembering(self._function(part.name, found.recipe))
        return self._tried[part.name]


def _remembering(solver: Solver | Failure) -> _Tried | Failure:
    return solver if isinstance(solver, Failure) else _Tried(solver)
