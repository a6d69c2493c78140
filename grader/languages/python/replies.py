"""What a child may say. It is believed in nothing: every field has a type and a bound."""

from dataclasses import dataclass
from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from grader.languages.discovery.evidence import Outline, Watched
from grader.sandbox.inside.frames import (
    LENGTHS,
    MOST_ARRAYS,
    MOST_DIMENSIONS,
    MOST_VALUES,
    unpack_arrays,
)
from reference.problems.numeric import Array

#: Room for the longest honest header: the shapes of `MOST_ARRAYS` arrays, or a full trace.
MOST_HEADER_BYTES = 2**21
_MOST_ITEMS = 1000

Text: TypeAlias = Annotated[str, Field(max_length=1000)]
Count: TypeAlias = Annotated[int, Field(ge=0, le=MOST_VALUES)]
Shape: TypeAlias = Annotated[list[Count], Field(max_length=MOST_DIMENSIONS)]
Kind: TypeAlias = Literal[
    "syntax", "absent", "ambiguous", "unknown_argument", "asynchronous",
    "recipe_syntax", "recipe_error", "recipe_file", "recipe_name", "recipe_set",
    "recipe_take", "recipe_which_file", "python2",
    "exception", "no_module", "no_file", "forbidden", "stdin", "exit", "abort", "recursion",
    "none", "printed", "not_numbers", "empty", "gaps", "complex", "integers", "too_large",
    "not_one_value", "cpu", "sleep", "budget", "memory", "output", "file_size", "scratch",
    "threads", "crash", "channel",
]  # fmt: skip


class _Said(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)


class Trouble(_Said):
    kind: Kind
    file: Text = ""
    line: Count = 0
    exception: Text = ""
    detail: Text = ""
    name: Text = ""
    names: list[Text] = Field([], max_length=_MOST_ITEMS)


class Found(_Said):
    file: Text
    line: Count
    asks: list[Text] = Field(max_length=_MOST_ITEMS)
    takes_all: bool
    #: Top-level statements other than definitions: file, first line, last line, whether it is run.
    statements: list[tuple[Text, Count, Count, bool]] = Field(max_length=_MOST_ITEMS)
    #: All the statements that are run: file, first line, last line.
    code: list[tuple[Text, Count, Count]] = Field(max_length=_MOST_ITEMS)
    #: The file and line of the error in each notebook cell that does not parse.
    broken: list[tuple[Text, Count]] = Field(max_length=_MOST_ITEMS)


class Header(_Said):
    serial: int = 0
    shapes: list[Shape] = Field([], max_length=MOST_ARRAYS)
    #: The child is not fit for another call.
    spent: bool = False
    imported: list[Text] = Field([], max_length=_MOST_ITEMS)
    found: Found | None = None
    trouble: Trouble | None = None
    #: The trouble may go away if the program gets the real drawing library.
    blames_stand_in: bool = False
    outline: Outline | None = None
    watched: Watched | None = None
    #: The errors that a watched run went on after.
    outlived: list[Trouble] = Field([], max_length=_MOST_ITEMS)
    calls: list[tuple[Text, Text, Count]] = Field([], max_length=_MOST_ITEMS)


@dataclass(frozen=True)
class Reply:
    header: Header
    arrays: tuple[Array, ...] = ()


def read_reply(received: bytes | bytearray) -> Reply | None:
    """None while the frame is incomplete. Raises ValueError for anything but one sound frame."""
    if len(received) < LENGTHS.size:
        return None
    header_bytes, value_bytes = LENGTHS.unpack_from(received)
    end = LENGTHS.size + header_bytes
    if header_bytes > MOST_HEADER_BYTES or value_bytes > 8 * MOST_VALUES:
        raise ValueError("the frame is too long")
    if len(received) < end + value_bytes:
        return None
    if len(received) > end + value_bytes:
        raise ValueError("something follows the frame")
    header = Header.model_validate_json(received[LENGTHS.size : end])
    return Reply(header, tuple(unpack_arrays(header.shapes, memoryview(received)[end:])))
