"""A student's program, and its functions as things that can be called safely."""

import itertools
from collections.abc import Collection, Mapping, Sequence
from typing import Any, Self

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure, LibraryCall, Returned
from grader.languages.python.explaining import Explainer
from grader.languages.python.left_out import left_out
from grader.languages.python.lowering import lower
from grader.languages.python.replies import Found, Guess, Header, Reply, Trouble
from grader.languages.python.session import Clock, Session
from grader.languages.python.sources import code_files, read_sources
from grader.sandbox.fork_server import warm_up
from reference.message import Message, message
from reference.problems.numeric import Array
from variants.limits import Limits

__all__ = ["Function", "Program", "warm_up"]

#: One function may spend this share of the submission's time that is left when it is first called,
#: so a slow part never leaves the next one with nothing.
_SHARE = 0.5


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
        self._guesses: dict[str, Guess | None] = {}
        #: The part whose failure shows the guesses for all.
        self._advised = ""
        self._sources, self._damaged = read_sources(files)
        self._session = Session(files, self._sources, limits, confined)
        self._limits, self._numbers, self._found = limits, itertools.count(), list[Found]()
        self._left = Clock(limits.submission_cpu_seconds, limits.submission_wall_seconds)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._session.close()

    @property
    def notes(self) -> tuple[Message, ...]:
        """What none of the functions found so far needs, and so was not run."""
        damaged = [message("run.damaged_notebook", file=file) for file in self._damaged]
        return (*damaged, *left_out(self._found, self._sources))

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
        request, header = self._seek(name, offered, recipe)
        if header.trouble and header.trouble.guess and name in self._parts and not recipe:
            self._advised = self._advised or name
            if self._advised != name:
                return explainer.failure(header.trouble, advised_at=self._advised)
            return explainer.failure(header.trouble, guesses=self._all_guesses(offered))
        if header.trouble or not header.found or header.found.file not in self._sources:
            return explainer.failure(header.trouble or Trouble(kind="channel"))
        self._found.append(header.found)
        return Function(self, request, header.found, explainer)

    def _seek(
        self, name: str, known: list[str], recipe: Recipe | None
    ) -> tuple[dict[str, Any], Header]:
        wanted: dict[str, Any] = {"name": name, "known": known, "solvers": self._parts}
        wanted["recipe"] = (recipe or Recipe()).model_dump()
        request = {"entry": next(self._numbers), "wanted": wanted}
        header = self._ask(request, [], self._share()).header
        self._guesses[name] = header.trouble.guess if header.trouble else None
        return request, header

    def _all_guesses(self, known: list[str]) -> dict[str, Guess]:
        """For every part that needs a recipe, so that one file mends them all."""
        for part in self._parts:
            if part not in self._guesses:
                self._seek(part, known, None)
        return {part: guess for part in self._parts if (guess := self._guesses[part])}

    def _share(self) -> Clock:
        return Clock(_SHARE * self._left.cpu, _SHARE * self._left.wall)

    def _ask(self, request: dict[str, Any], arrays: list[Array], share: Clock) -> Reply:
        """Charge the time to the submission and to the function's share of it."""
        call = Clock(self._limits.call_cpu_seconds, self._limits.call_wall_seconds)
        allowed = Clock(
            min(call.cpu, share.cpu, self._left.cpu), min(call.wall, share.wall, self._left.wall)
        )
        if allowed.cpu <= 0 or allowed.wall <= 0:
            return Reply(Header(trouble=Trouble(kind="budget")))
        reply, taken = self._session.ask(dict(request), arrays, allowed)
        for clock in (share, self._left):
            clock.cpu -= taken.cpu
            clock.wall -= taken.wall
        trouble = reply.header.trouble
        if trouble and trouble.kind == "cpu" and allowed.cpu < call.cpu:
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
        self._share = self._share or self._program._share()
        if not self._found.takes_all:
            arguments = {name: value for name, value in arguments.items() if name in self.asks}
        arrays: list[Array] = []
        lowered = {"arguments": lower(arguments, arrays), "points": lower(points, arrays)}
        reply = self._program._ask(self._request | lowered | {"trace": trace}, arrays, self._share)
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
