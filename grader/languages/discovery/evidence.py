"""What a language tells discovery. It comes from the student's process, so it is all bounded."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal, Protocol, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure
from reference.message import Message
from reference.problems.numeric import Array

_MOST_ITEMS = 1000

Text: TypeAlias = Annotated[str, Field(max_length=1000)]
Texts: TypeAlias = Annotated[tuple[Text, ...], Field(max_length=_MOST_ITEMS)]
Count: TypeAlias = Annotated[int, Field(ge=0)]
Number: TypeAlias = Annotated[float, Field(allow_inf_nan=False)]


class _Told(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Site(_Told):
    """A place in the program whose value a recipe can set."""

    #: Its name under `set`.
    key: Text
    #: A `literal` has no name. An `item` is the variable of a loop over a series, such as of grids.
    #: A `blank` is a parameter of a function that discovery itself calls.
    kind: Literal["constant", "literal", "computed", "parameter", "prompt", "item", "blank"]
    #: The student's name for it, and the function that it stands in.
    name: Text = ""
    scope: Text = ""
    file: Text = ""
    line: Count = 0
    #: The number that is written there, and whether it is written as an integer.
    value: Number | None = None
    whole: bool = False
    #: The other values that the program compares it with, as expressions.
    choices: Texts = ()


class Parameter(_Told):
    """A parameter that has no default."""

    name: Text
    #: What the function does with it. A `record` has fields, and the program keeps one by its name.
    use: Literal["number", "count", "array", "function", "record"]
    choices: Texts = ()


class Call(_Told):
    """A function, a constructor or a method, with the parameters that it must be given."""

    name: Text
    parameters: tuple[Parameter, ...] = Field(max_length=_MOST_ITEMS)


class Routine(_Told):
    """Something that can be called: one function, or a constructor and then a method."""

    file: Text
    line: Count
    calls: tuple[Call, ...] = Field(min_length=1, max_length=2)
    #: It has loops or calls something that has. If not, it is a formula.
    works: bool

    @property
    def name(self) -> str:
        """That of the function or method that is called last."""
        return self.calls[-1].name.rpartition(".")[2]


class Outline(_Told):
    """What the text of a program shows."""

    sites: tuple[Site, ...] = Field((), max_length=_MOST_ITEMS)
    #: The files that compute something when they are run, those that nothing imports first.
    scripts: Texts = ()
    routines: tuple[Routine, ...] = Field((), max_length=_MOST_ITEMS)


class Reading(_Told):
    """The value that a site gave at one point of a run."""

    site: Text
    at: Text
    value: Number | None = None
    whole: bool = False
    #: For a function, its values at the points that were asked for.
    samples: tuple[Number | None, ...] = Field((), max_length=_MOST_ITEMS)


class Sighting(_Told):
    """An array that a variable held, or that was returned or plotted, at one point of a run."""

    #: The keys of the recipe that reaches it.
    take: Text
    at: Text
    file: Text
    line: Count
    shape: tuple[Count, ...] = Field(min_length=1, max_length=32)
    #: Its place among the run's arrays; None if it was too large to send.
    array: Count | None
    #: What the student calls it: the variable, the function, its string arguments, a plot's label.
    words: Texts
    #: The functions that led to it, outermost first.
    callers: Texts
    #: The loops that it was seen inside, as keys of `Watched.trips`.
    loops: Texts
    #: The statement computed it, and did not merely pass it on.
    made: bool
    #: It came of solving equations or of a recurrence, and not of a formula for each node.
    solved: bool
    #: The program went on to read, return or plot it.
    used: bool
    shown: bool
    #: The statement ended in an error, so the array may be unfinished.
    broken: bool
    #: The sightings of the arrays that the statement read.
    sources: tuple[Count, ...] = Field(max_length=_MOST_ITEMS)
    #: How many readings came before it.
    moment: Count

    @property
    def key(self) -> tuple[str, str]:
        """The same in every run of the program."""
        return self.take, self.at


class Watched(_Told):
    """What one run showed."""

    sightings: tuple[Sighting, ...] = Field((), max_length=_MOST_ITEMS)
    readings: tuple[Reading, ...] = Field((), max_length=_MOST_ITEMS)
    #: How many passes each loop had.
    trips: dict[Text, Count] = Field({}, max_length=_MOST_ITEMS)
    #: The passes of all loops together, and how many tasks were cut short for making too many.
    steps: Count = 0
    cut: Count = 0
    #: The functions that were called.
    entered: Texts = ()
    #: With `take`: the statements before the result that it may not need, as `skip` names them.
    dispensable: Texts = ()


@dataclass(frozen=True, eq=False)
class Run:
    """A watched run. With `take`, `arrays` holds just that array, if it was reached."""

    seen: Watched
    arrays: tuple[Array, ...]
    #: The errors that it met, in order.
    errors: tuple[Failure, ...]

    @cached_property
    def sightings(self) -> dict[tuple[str, str], Sighting]:
        """The finished arrays, by key."""
        return {sighting.key: sighting for sighting in self.seen.sightings if not sighting.broken}

    def values(self, key: tuple[str, str]) -> Array | None:
        """The finished array of that key, if this run has it."""
        index = self.sightings[key].array if key in self.sightings else None
        return self.arrays[index] if index is not None and index < len(self.arrays) else None


class Subject(Protocol):
    """A program that discovery can experiment on."""

    @property
    def text(self) -> str:
        """All its code, with the comments."""

    def place(self, file: str, line: int) -> Message:
        """A line of its code, in words."""

    def outline(self) -> Outline:
        """What can be set, run and called."""

    def watch(
        self,
        recipe: Recipe,
        arguments: Mapping[str, Argument],
        budget: int,
        points: Sequence[Sequence[float]] = (),
    ) -> Run:
        """Run it as the recipe says, going on after errors, and report what was seen.

        Each of its tasks may make `budget` passes of loops. Each function that a site gives is
        sampled at `points`, which are tuples of arguments.
        """
