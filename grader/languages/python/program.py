"""A student's program, and its functions as things that can be called safely."""

import itertools
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, Self

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure, LibraryCall, Returned
from grader.languages.discovery.evidence import Outline, Run, Watched
from grader.languages.python.explaining import Explainer
from grader.languages.python.left_out import left_out
from grader.languages.python.lowering import lower
from grader.languages.python.replies import Found, Header, Reply, Trouble
from grader.languages.python.session import Session
from grader.languages.python.sources import code_files, read_sources
from grader.sandbox.clocks import Budget, Clock
from reference.message import Message, message
from reference.problems.numeric import Array
from variants.limits import Limits

__all__ = ["Function", "Program"]

#: A run of discovery is cut by counting its loops. This stops one that is slow inside a library.
_WATCHED_SECONDS = 5.0


class Program:
    """Use it in a `with` block, from one thread. No process starts until a function is sought."""

    def __init__(
        self,
        files: Mapping[str, bytes],
        limits: Limits,
        *,
        confined: bool,
        parts: Collection[str] = (),
    ) -> None:
        """Given the names of all `parts`, one part is loaded without the runs of the others."""
        self._parts = list(parts)
        self._names, self.has_code = sorted(files), bool(code_files(files))
        #: Whether the program needs the real drawing library; None until that has been tried.
        self._real_display: bool | None = None
        self._discovery: Clock | None = None
        self._outline: Outline | None = None
        #: Whether it has been run whole, so that no line of it can be said to have been left out.
        self._was_watched = False
        self._sources, self._damaged = read_sources(files)
        self._session = Session(files, self._sources, limits, confined)
        self._limits, self._numbers, self._found = limits, itertools.count(), list[Found]()
        self._budget = Budget(limits)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._session.close()

    @property
    def notes(self) -> tuple[Message, ...]:
        """What none of the functions found so far needs, and so was not run."""
        damaged = [message("run.damaged_notebook", file=file) for file in self._damaged]
        sliced = [] if self._was_watched else self._found
        return (*damaged, *left_out(sliced, self._sources))

    def function(
        self, name: str, known: Collection[str], recipe: Recipe | None = None
    ) -> "Function | Failure":
        """`known` holds the names that it may ask for."""
        offered = list(known) if isinstance(known, Sequence | Mapping) else sorted(known)
        explainer = Explainer(name, offered, self._sources, self._limits)
        if not self._sources:
            if self._damaged:
                reason = message("run.damaged_notebook", file=self._damaged[0])
                return Failure(reason, message("run.fault_syntax"), absent=True)
            return explainer.no_code(self._names)
        wanted: dict[str, Any] = {"name": name, "known": offered, "solvers": self._parts}
        wanted["recipe"] = (recipe or Recipe()).model_dump()
        request = {"entry": next(self._numbers), "wanted": wanted}
        header = self._ask_patiently(request, [], self._budget.share()).header
        if header.trouble or not header.found or header.found.file not in self._sources:
            return explainer.failure(header.trouble or Trouble(kind="channel"))
        self._found.append(header.found)
        return Function(self, request, header.found, explainer)

    @property
    def text(self) -> str:
        """All its code, with the comments."""
        return "\n".join(source.text for source in self._sources.values())

    def place(self, file: str, line: int) -> Message:
        """A line of its code, in words."""
        return Explainer("", (), self._sources, self._limits).place(file, line)

    def outputs(self) -> Mapping[str, bytes]:
        """None: all the arrays of a Python program are seen when it is watched."""
        return {}

    def outline(self) -> Outline:
        """What can be set, run and called. It is read from the text: nothing is run."""
        if self._outline is None and self._sources:
            self._outline = self._explore({"outline": True}, []).header.outline
        return self._outline or Outline()

    def watch(
        self,
        recipe: Recipe,
        arguments: Mapping[str, Argument],
        budget: int,
        points: Sequence[Sequence[float]] = (),
    ) -> Run:
        """Run it as the recipe says, going on after errors, and report what was seen."""
        arrays: list[Array] = []
        self._was_watched = True
        request = {"watch": recipe.model_dump(), "budget": budget, "points": points}
        reply = self._explore(request | {"arguments": lower(arguments, arrays)}, arrays)
        header = reply.header
        explainer = Explainer(recipe.file or "", (), self._sources, self._limits)
        troubles = [header.trouble] if header.trouble else header.outlived
        return Run(
            header.watched or Watched(), reply.arrays, tuple(map(explainer.failure, troubles))
        )

    def _explore(self, request: dict[str, Any], arrays: list[Array]) -> Reply:
        """Discovery has one share of the time for all its runs."""
        self._discovery = self._discovery or self._budget.share()
        one_run = Clock(min(_WATCHED_SECONDS, self._discovery.cpu), self._discovery.wall)
        before = replace(one_run)
        reply = self._ask(request, arrays, one_run)
        self._discovery.cpu -= before.cpu - one_run.cpu
        self._discovery.wall -= before.wall - one_run.wall
        return reply

    def _ask_patiently(self, request: dict[str, Any], arrays: list[Array], share: Clock) -> Reply:
        """If a stand-in may be to blame, try the real library, whose error is never told."""
        first = self._ask(request | {"real_display": bool(self._real_display)}, arrays, share)
        if not first.header.blames_stand_in or self._real_display is not None:
            return first
        second = self._ask(request | {"real_display": True}, arrays, share)
        self._real_display = second.header.trouble is None
        return second if self._real_display else first

    def _ask(self, request: dict[str, Any], arrays: list[Array], share: Clock) -> Reply:
        """Charge the time to the submission and to the function's share of it."""
        allowed = self._budget.allowed(share)
        if allowed.run_out:
            return Reply(Header(trouble=Trouble(kind="budget")))
        reply, taken = self._session.ask(dict(request), arrays, allowed)
        self._budget.charge(share, taken)
        trouble = reply.header.trouble
        if trouble and trouble.kind == "cpu" and allowed.cpu < self._limits.call_cpu_seconds:
            return Reply(Header(trouble=trouble.model_copy(update={"kind": "budget"})))
        return reply


class Function:
    """Every call finds the program's modules as they are just after loading."""

    def __init__(
        self, program: Program, request: dict[str, Any], found: Found, explainer: Explainer
    ) -> None:
        self._program, self._request, self._found = program, request, found
        self._explainer = explainer
        self._share: Clock | None = None
        #: The known names that it takes; with a recipe, those that its expressions use.
        self.asks = frozenset(found.asks).intersection(explainer.known)
        self.file, self.line = found.file, explainer.sources[found.file].locate(found.line)[1]
        #: The file and line in words, with the cell for a notebook.
        self.place = explainer.place(found.file, found.line)

    @property
    def code(self) -> list[str]:
        """The lines of the program that it depends on."""
        sources = self._explainer.sources
        spans = {span for span in self._found.code if span[0] in sources}
        places = {
            (file, line)
            for file, first, last in spans
            for line in range(max(first, 1) - 1, min(last, len(sources[file].lines)))
        }
        return [sources[file].lines[line] for file, line in sorted(places)]

    def call(self, arguments: Mapping[str, Argument], *, trace: bool = False) -> Returned | Failure:
        """Arguments that it does not ask for are ignored."""
        return self._run(arguments, {}, trace)

    def tabulate(
        self, arguments: Mapping[str, Argument], points: Mapping[str, Array]
    ) -> Returned | Failure:
        """One value for each point, whether the function takes only floats or only arrays."""
        result = self._run(arguments, points, trace=False)
        shape = next(iter(points.values())).shape
        if isinstance(result, Returned) and result.arrays[0].shape != shape:
            return self._failure(Trouble(kind="channel"))
        return result

    def _run(
        self, arguments: Mapping[str, Argument], points: Mapping[str, Array], trace: bool
    ) -> Returned | Failure:
        self._share = self._share or self._program._budget.share()
        if not self._found.takes_all:
            arguments = {name: value for name, value in arguments.items() if name in self.asks}
        arrays: list[Array] = []
        lowered = {"arguments": lower(arguments, arrays), "points": lower(points, arrays)}
        request = self._request | lowered | {"trace": trace}
        reply = self._program._ask_patiently(request, arrays, self._share)
        results = tuple(array for array in reply.arrays if array.size)
        if reply.header.trouble or not results:
            return self._failure(reply.header.trouble or Trouble(kind="channel"))
        sources = self._explainer.sources
        located = [
            (n, f, *sources[f].locate(line)) for n, f, line in reply.header.calls if f in sources
        ]
        calls = [LibraryCall(name, file, line, cell) for name, file, cell, line in located]
        return Returned(results, tuple(calls))

    def _failure(self, trouble: Trouble) -> Failure:
        return self._explainer.failure(trouble, (self._found.file, self._found.line))
