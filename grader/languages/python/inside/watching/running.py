"""Run the rewritten program for a recipe: to take its result, or to report all that was seen."""

import ast
import contextlib
import itertools
import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

from ..entry import MATHEMATICS, RECIPE, names_in, names_outside_arguments, parse_expression
from ..library import Library
from ..modules import Modules
from ..names import usage_of
from ..plan import Plan
from ..stand_ins import StandIn
from ..statements import Statement, defined_in, imported_package
from ..surroundings import Surroundings
from ..tracing import Tracer
from ..trouble import Trouble
from .marking import Marked, code_of_step, marked
from .syntax import names_within
from .watcher import Orders, Taken, Watcher


def needs_watching(recipe: Mapping[str, Any]) -> bool:
    """Whether a recipe reaches inside the program, beyond its top-level names."""
    inner = any("." in key or "@" in key for key in recipe["set"])
    return inner or any(recipe[key] for key in ("take", "at", "skip"))


class WatchedEntry:
    """The way into a program for a recipe that `needs_watching`."""

    def __init__(
        self,
        library: Library,
        surroundings: Surroundings,
        file: str,
        recipe: Mapping[str, Any],
        known: Collection[str] = (),
    ) -> None:
        """Raises Trouble for a recipe that does not suit the program."""
        library.module(file)
        self.program, self.file, self._surroundings = marked(library), file, surroundings
        self._settings = {
            key: parse_expression(f"set: {key}", text) for key, text in recipe["set"].items()
        }
        self._sites = {key: self.program.sites_for(self._in_full(key)) for key in self._settings}
        for key, sites in self._sites.items():
            if not sites:
                raise Trouble("recipe_set", name=key)
        self._call = parse_expression("call", recipe["call"]) if recipe["call"] else None
        self._take, self.at = recipe["take"] or "", self._listed(recipe["at"])
        self._skip, self._known = frozenset(self._listed(recipe["skip"])), known

    def _in_full(self, text: str) -> str:
        """A line number without a file is one of the recipe's own file."""
        line = re.compile(r"(?:^|(?<=@))(?=\d+(?:\.\d+)?(?: pass \d+)?$)")
        return line.sub(lambda _: self.program.prefix(self.file), text)

    def _listed(self, text: str | None) -> list[str]:
        items = (item.strip() for item in (text or "").split(","))
        return [self._in_full(item) for item in items if item]

    def description(self) -> dict[str, Any]:
        """What the parent is told of a function that was found."""
        asked = set[str]().union(*map(names_in, self._settings.values()))
        if self._call:
            asked |= names_in(self._call) - names_outside_arguments(self._call)
        program, last = self.program, self.at[-1:]
        places = [
            s for s, label in zip(program.stages, program.labels, strict=True) if [label] == last
        ]
        function = self._take.partition(".")[0]
        defined = [
            s.node.lineno for s in program.statements[self.file] if function in s.usage.binds
        ]
        file, line = (places[0].file, places[0].line) if places else (self.file, [*defined, 1][0])
        length = program.library.sources[self.file]["text"].count("\n") + 1
        return {
            "file": file,
            "line": line,
            "asks": sorted(asked.intersection(self._known)),
            "takes_all": False,
            "statements": [],
            "code": [(self.file, 1, length)],
            "broken": [],
        }

    def bind(
        self, arguments: Mapping[str, Any], tracer: Tracer | None
    ) -> Callable[[Mapping[str, Any]], Any]:
        """A function of further arguments, which runs the program as far as its result."""

        def call(further: Mapping[str, Any]) -> Any:
            given = {**arguments, **further}
            watcher = self.watcher(given)
            try:
                value = self.run(watcher, given, tracer)
            except (NameError, AttributeError) as error:
                raise _earlier_cause(watcher, error) from None
            if not self._take:
                return value
            if watcher.taken is None:
                raise _earlier_cause(watcher, Trouble("recipe_take", name=self._take))
            return watcher.taken

        return call

    def watcher(self, given: Mapping[str, Any], budget: float = math.inf) -> Watcher:
        """A watcher that holds the recipe's settings, worked out for these arguments."""
        values: dict[int, Any] = {}
        for key, expression in self._settings.items():
            try:
                value = eval(compile(expression, RECIPE, "eval"), MATHEMATICS | dict(given))
            except Exception as error:
                detail = f"{type(error).__name__}: {error}"
                raise Trouble("recipe_error", name=f"set: {key}", detail=detail) from None
            values |= dict.fromkeys(self._sites[key], value)
        return Watcher(self.program, Orders(values, self._skip, self._take, self.at, budget))

    def run(self, watcher: Watcher, given: Mapping[str, Any], tracer: Tracer | None = None) -> Any:
        """Run the file, then the recipe's `call` if it has one, and give that call's value."""
        self._surroundings.folder.enter(self.file)
        self._surroundings.stand_ins.listeners.append(watcher.drawn)
        modules = _Program(self.program, self._surroundings, watcher, tracer, self.file)
        with contextlib.suppress(Taken):
            if self._call is None:
                watcher.take_from("", vars(modules.load(self.file)))
                return None
            watcher.preparing, modules.needed = True, self._needed_by(self._call)
            space = vars(modules.load(self.file))
            watcher.preparing = False
            watcher.loops.begin_task()
            heads = names_outside_arguments(self._call)
            offered = {name: value for name, value in given.items() if name not in heads}
            value = eval(compile(self._call, RECIPE, "eval"), MATHEMATICS | space | offered)
            watcher.take_from("", space)
            return value
        return None

    def _needed_by(self, call: ast.Expression) -> Collection[Statement]:
        """The top-level statements that a call depends on."""
        statements = self.program.statements[self.file]
        plan = Plan(self.program.library, {}, frozenset())
        defined = defined_in(statements)
        stored = set[str]().union(*(statement.usage.binds for statement in statements))
        own = names_outside_arguments(call) | (names_in(call) & stored).difference(self._known)
        plan.start(self.file, own, usage_of(call).calls & defined)
        return plan.slices[self.file].kept


class _Program(Modules):
    """The student's modules, run whole: one as the main program, the others as its imports."""

    def __init__(
        self,
        program: Marked,
        surroundings: Surroundings,
        watcher: Watcher,
        tracer: Tracer | None,
        main: str,
    ) -> None:
        super().__init__(program.library, surroundings, tracer)
        self.builtins |= watcher.hooks() | {"zip": _Zip}
        self._program, self._main = program, main
        #: If set, no other top-level statement of the main file is run.
        self.needed: Collection[Statement] | None = None

    def execute(self, file: str, space: dict[str, Any]) -> None:
        statements = self._program.library.module(file).statements
        for step in self._program.steps.get(file, ()):
            original = step.original
            if file != self._main and original.guarded:
                continue
            if file == self._main and self.needed is not None and original not in self.needed:
                continue
            package = imported_package(original.node)
            if original.starred and self.draws(package):
                names = set[str]().union(*(names_within(s.node) for s in statements))
                self.import_drawing_names(file, package, names, space)
                continue
            # A definition or a starred import is no stage, and matters only if it is missed.
            unwatched = original.starred or not isinstance(step.node, ast.With)
            with contextlib.suppress(*[Exception] * unwatched):
                exec(code_of_step(file, step, self._traced), space)


class _Zip(zip):  # type: ignore[type-arg]
    """`zip(axes, schemes)` has as many plots as it has schemes."""

    def __new__(cls, *series: Any, **options: Any) -> Any:
        if any(type(items) is not StandIn for items in series):
            series = tuple(itertools.repeat(s) if type(s) is StandIn else s for s in series)
        return super().__new__(cls, *series, **options)


def _earlier_cause(watcher: Watcher, error: BaseException) -> BaseException:
    """If a name or the result is missing because a statement failed, that is the error."""
    causes: Iterator[BaseException] = (cause for _, cause in watcher.errors)
    missing = getattr(error, "name", None)
    if not isinstance(error, Trouble):
        program = watcher.program
        writers = {
            label
            for stage, label in zip(program.stages, program.labels, strict=True)
            if missing in stage.writes
        }
        causes = (cause for address, cause in watcher.errors if address[-1] in writers)
    return next(causes, error)
