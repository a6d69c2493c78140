"""What is asked of one run, and what a language must offer in order to carry that out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from grader.languages.calls import Argument, Failure
from grader.languages.external.marks import Function, Marks
from grader.languages.external.report import Report
from grader.languages.external.sources import Source
from grader.sandbox.clocks import Clock
from reference.message import Message

#: In a watched run, a stage or a site is reported on this many of its first passes: enough for
#: three schemes on two grids.
REPORTED_PASSES = 6
#: A larger array is reported by its shape alone, unless it is the result.
MOST_WATCHED_VALUES = 300_000
#: All the watched arrays of one run have no more values than this: 19 MB.
ROOM_TO_WATCH = 2_400_000
#: A menu that comes back to its question more often than this is never going to end.
MOST_ANSWERS = 3


@dataclass(frozen=True, eq=False)
class Orders:
    """One run: of a file as a whole, or of one function in it."""

    file: str
    function: Function | None = None
    #: By position. It is shorter than the parameters where the last ones have defaults.
    arguments: Sequence[Argument] = ()
    #: The function is called at this many points, with one value of each array at a time.
    points: int = 0
    #: The grid's intervals along each axis that is known, in the order of a result's indices.
    intervals: Mapping[str, int] = field(default_factory=dict)
    #: What replaces the values of sites, and the stages that are left out, by their indices.
    values: Mapping[int, Argument] = field(default_factory=dict)
    skip: frozenset[int] = frozenset()
    #: The watch at which the run stops with its result, and on which pass of its stage.
    take: tuple[int, int] | None = None
    #: For a watched run, the passes of loops that discovery allows. Otherwise 0.
    budget: int = 0
    #: The arguments at which a watched run samples each site that is a function.
    samples: Sequence[Sequence[float]] = ()
    trace: bool = False

    @property
    def marked(self) -> bool:
        """Whether it needs the program with its marks, and not as it was written."""
        return bool(self.values or self.skip or self.take or self.budget)


@dataclass(frozen=True, eq=False)
class Outcome:
    """What came of a run."""

    report: Report = field(default_factory=Report)
    #: The errors that it met, in order. Only a watched run goes on after one.
    errors: tuple[Failure, ...] = ()
    taken: Clock = field(default_factory=Clock)


class Runner(Protocol):
    """One submission's files in one language."""

    @property
    def sources(self) -> Mapping[str, Source]:
        """Its code, by file name."""

    @property
    def functions(self) -> Sequence[Function]:
        """The functions that can be called from outside."""

    @property
    def scripts(self) -> Sequence[str]:
        """The files that compute something when they are run."""

    @property
    def marks(self) -> Marks:
        """What can be set and watched."""

    @property
    def notes(self) -> Sequence[Message]:
        """What the tools have remarked on so far."""

    def obstacle(self, file: str, *, marked: bool) -> Failure | None:
        """Why a file cannot be run at all: a missing tool, or an error in its text."""

    def run(self, orders: Orders, allowed: Clock) -> Outcome:
        """Carry out the orders in the sandbox. No run is affected by an earlier one."""

    def printed(self, file: str, allowed: Clock) -> dict[str, bytes]:
        """Run a script as it is, and give what it prints and writes, with all its digits."""

    def close(self) -> None:
        """End any process."""
