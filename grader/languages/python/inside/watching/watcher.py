"""What the rewritten program reports to as it runs: its sites, stages and calls."""

import collections
import enum
import math
import numbers
import sys
from collections.abc import Iterable, Iterator, Mapping, Sized
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from typing import Any

from .....sandbox.inside.frames import Array
from ..surroundings import NobodyTypes
from .arrays import arrays_in
from .loops import Loops
from .marking import Marked
from .sightings import Sightings
from .sites import SITE
from .stages import CALL, RETURN, STAGE
from .visits import Frame, Position, Visit, joined

#: No more calls of one function within one statement are watched.
_FEW_CALLS = 4
#: A menu that comes back to its question more often than this is never going to end.
_MOST_ANSWERS = 3
_RUN, _LEAVE_OUT = nullcontext(True), nullcontext(False)


class Taken(BaseException):
    """The run has reached the array that was asked for."""


@dataclass(frozen=True)
class Orders:
    """What is asked of one run."""

    #: The values that replace the program's own, by the index of their site.
    values: Mapping[int, Any]
    skip: frozenset[str] = frozenset()
    #: The variable at which the run stops, and the path to the stage after which it is read.
    take: str = ""
    at: list[str] = field(default_factory=list)
    #: In discovery, the passes of loops allowed to each task. A task that fails ends only itself.
    budget: float = math.inf


class Watcher:
    """The state of one run."""

    def __init__(self, program: Marked, orders: Orders) -> None:
        self.program, self._orders = program, orders
        self._exploring = orders.budget < math.inf
        self._position = Position(Visit(None, Frame("", sys._getframe()), drives=True))
        self._answers = collections.Counter[int]()
        self._reached: set[int] = set()
        self._top_levels: dict[int, Frame] = {}
        self.loops = Loops(self._position, program.stages, orders.at, orders.budget)
        self.sightings = Sightings()
        self.taken: Array | None = None
        #: The top level is only preparing for a recipe's `call`: its arrays do not count.
        self.preparing = False
        #: (site, path, value) for each number and function that a site gave in a watched stage.
        self.readings: list[tuple[int, str, Any]] = []
        #: The addresses of the stages that worked, failed or guarded, in the order of their ends.
        self.dispensable: list[list[str]] = []
        self.entered: set[str] = set()
        #: The errors that the run outlived, each with the address of the stage that it ended.
        self.errors: list[tuple[list[str], BaseException]] = []

    def hooks(self) -> dict[str, Any]:
        """What the program's builtins must hold."""
        own = {SITE: self._site, STAGE: self._stage, CALL: self._call, RETURN: self._returned}
        return own | self.loops.hooks()

    def drawn(self, arguments: Iterable[Any]) -> None:
        """Note what is given to a plotting library."""
        visit = self._position.visit
        if visit.open and visit.stage:
            outputs = visit.frame.outputs
            for given in arguments:
                if isinstance(given, str):
                    visit.words.append(given)
                elif isinstance(given, Sized):
                    outputs["plot"] = (*outputs.get("plot", ()), given)

    def take_from(self, function: str, variables: Mapping[str, Any]) -> None:
        """Raises Taken if the array that was asked for is among a function's variables."""
        wanted = self._orders.take.removeprefix(f"{function}.")
        for name, value in variables.items():
            if wanted.startswith(name):
                self.taken = dict(arrays_in(name, value)).get(wanted)
                if self.taken is not None:
                    raise Taken

    def _site(self, index: int, value: Any) -> Any:
        site, visit = self.program.sites[index], self._position.visit
        if site.kind == "prompt":
            self._answers[index] += 1
            if index not in self._orders.values or self._answers[index] > _MOST_ANSWERS:
                raise NobodyTypes
        if index in self._orders.values:
            given = self._orders.values[index]
            if isinstance(value, enum.Enum) and isinstance(given, str):
                given = type(value)[given]
            value = type(value)([given] * len(value)) if site.series else given
        first = index not in self._reached
        if first or (visit.open and index not in visit.sites_read):
            self._reached.add(index)
            visit.sites_read.add(index)
            self._read(index, value[0] if site.series else value)
        return _as_typed(value) if site.typed else value

    def _read(self, index: int, value: Any) -> None:
        visit, site = self._position.visit, self.program.sites[index]
        if isinstance(value, str | enum.Enum) and site.kind == "parameter":
            visit.frame.words.append(getattr(value, "name", str(value)))
        is_given = site.kind in ("constant", "prompt") or site.choices
        if isinstance(value, numbers.Real) or callable(value) or is_given:
            self.readings.append((index, joined(visit.path()), value))

    def _stage(self, index: int) -> AbstractContextManager[bool]:
        if self.taken is not None:  # the program has caught `Taken`
            raise Taken
        outer = self._position.visit
        stage, label = self.program.stages[index], self.program.labels[index]
        if label in self._orders.skip:
            return _LEAVE_OUT
        if not outer.open:
            return _showing() if stage.kind == "show" else _RUN
        frame, python = outer.frame, sys._getframe(1)
        if frame.python.f_globals is not python.f_globals:
            frame = self._top_levels.setdefault(id(python.f_globals), Frame("", python))
        if outer.drives:
            self.loops.begin_task()
        return self._within_stage(Visit(outer, frame, stage, label, drives=outer.drives), outer)

    @contextmanager
    def _within_stage(self, visit: Visit, outer: Visit) -> Iterator[bool]:
        self._position.visit, steps = visit, self.loops.steps
        try:
            yield True
        except Taken:
            raise
        except BaseException as error:
            self._end(visit, worked=self.loops.steps > steps, broken=True)
            if not self._outlives(visit, outer):
                raise
            self.errors.append((visit.address(), error))
        else:
            self._end(visit, worked=self.loops.steps > steps, broken=False)
        finally:
            self._position.visit = outer
            visit.frame.outputs.pop("plot", None)

    def _end(self, visit: Visit, *, worked: bool, broken: bool) -> None:
        assert visit.stage
        self.loops.end(visit)
        orders, frame = self._orders, visit.frame
        if not orders.take:
            if self._exploring and not self.preparing:
                self.sightings.look(visit, worked=worked, broken=broken, moment=len(self.readings))
            frame.outputs.clear()
            if orders.at and visit.address() == orders.at:
                raise Taken
            return
        if orders.at[-1:] == [visit.label] and not broken and visit.address() == orders.at:
            self.take_from(frame.name, {**frame.python.f_globals, **frame.variables()})
        own_guard = bool(frame.name) and orders.take.startswith(f"{frame.name}.")
        if worked or broken or (visit.stage.kind == "guard" and not own_guard):
            self.dispensable.append(visit.address())

    def _outlives(self, visit: Visit, outer: Visit) -> bool:
        """Whether the run goes on after an error in this stage."""
        assert visit.stage
        if visit.stage.kind == "show":
            return True
        if not outer.drives:
            return False
        if visit.stage.kind == "guard":
            return self._exploring or not visit.frame.name
        return self._exploring or self.preparing or visit.stage.kind == "name"

    def _call(self, index: int) -> AbstractContextManager[bool]:
        outer, routine = self._position.visit, self.program.routines[index]
        self.loops.spend(1)
        self.entered.add(routine.name)
        if not outer.open:
            return _RUN
        count = outer.calls[index] = outer.calls.get(index, 0) + 1
        frame = Frame(routine.name, sys._getframe(1), [routine.name, routine.owner])
        visit = Visit(outer, frame, label=f"call {count}" if count > 1 else "")
        visit.open = count <= _FEW_CALLS
        visit.drives = outer.drives and routine.drives and visit.open
        return self._within_call(visit, outer)

    @contextmanager
    def _within_call(self, visit: Visit, outer: Visit) -> Iterator[bool]:
        self._position.visit = visit
        try:
            yield True
        finally:
            self._position.visit = outer
        name, orders = visit.frame.name, self._orders
        if not orders.at and not self.preparing and orders.take.startswith(f"{name}."):
            self.take_from(name, visit.frame.variables())

    def _returned(self, value: Any) -> Any:
        frame = self._position.visit.frame
        if frame.python is sys._getframe(1):
            frame.outputs["return"] = value
        return value


@contextmanager
def _showing() -> Iterator[bool]:
    """A print or a plot that fails on our grid, as `u[50]` may, spoils no result."""
    with suppress(Exception):
        yield True


def _as_typed(value: Any) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)
