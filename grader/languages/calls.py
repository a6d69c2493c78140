"""What goes into a call of a student's function, and what comes back."""

from dataclasses import dataclass
from typing import TypeAlias

import sympy as sp

from reference.message import Message
from reference.problems.numeric import Array
from reports.blocks import Block

#: A Lambda reaches the student as a function that takes floats (quickly) and arrays alike.
Argument: TypeAlias = int | float | Array | sp.Lambda


@dataclass(frozen=True)
class LibraryCall:
    """A library function that the student's own code called, by its real dotted name."""

    name: str
    file: str
    line: int
    #: In a notebook, the code cell in which `line` is counted.
    cell: int = 0


@dataclass(frozen=True)
class Returned:
    #: One array for an array or nested lists; one for each numeric member of a tuple, mapping or
    #: ragged list, in order, with 0-d arrays for lone numbers. They may hold NaN and infinity.
    arrays: tuple[Array, ...]
    #: Filled only by a traced call.
    library_calls: tuple[LibraryCall, ...] = ()
    #: Half a unit of the last digit of each value of `arrays[0]`, if they were read from text.
    rounding: Array | None = None


@dataclass(frozen=True)
class Failure:
    """The student's program could not be loaded or did not return numbers."""

    #: Names the file, the line and the cure.
    reason: Message
    #: A short name, equal for all students who fail in this way.
    fault: Message
    evidence: tuple[Block, ...] = ()
    #: No function of that name was handed in at all.
    absent: bool = False
    #: A limit on time or memory stopped it, so a further call would be as costly.
    exhausted: bool = False
    #: The class of the exception that it raised, if it did: "OverflowError".
    exception: str = ""
    #: Gridmark could not tell how to run the part, so a person decides: `review`, not `fail`.
    doubtful: bool = False
