"""The file in which a running program reports. It is believed in nothing.

It is a row of 64-bit floats: for each record a tag, a length, and that many numbers. An array is
its rank, its shape and its values, the last index running fastest.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path

import numpy as np

from grader.sandbox.inside.frames import MOST_DIMENSIONS, MOST_VALUES
from reference.problems.numeric import Array

REPORT_FILE = "gridmark.report"
#: A record for each layer of the finest grid, and room to spare.
_MOST_RECORDS = 100_000
_LONGEST_ERROR = 4000


class Tag(IntEnum):
    """The kinds of record, each with what it holds. The runtimes have the same numbers."""

    RESULT = 1  # an array
    SIGHTING = 2  # watch, pass, an array, whose values may be left out
    READING = 3  # site, pass, value
    SAMPLES = 4  # site, a value for each point
    ENTER = 5  # stage, pass
    LEAVE = 6  # stage, pass, whether it failed, the passes of loops within it
    TOTALS = 7  # stage, its passes, the trips of its loop on the first
    CALL = 8  # library call
    ERROR = 9  # the bytes of a text
    END = 10  # all passes of loops, how many tasks were cut short


@dataclass(frozen=True, eq=False)
class Report:
    """The records of one run, in order."""

    records: list[tuple[Tag, Array]] = field(default_factory=list)

    def of(self, tag: Tag) -> Iterator[Array]:
        """The contents of the records of one kind."""
        return (content for kind, content in self.records if kind == tag)

    @property
    def results(self) -> list[Array]:
        """The arrays that were returned or taken."""
        arrays = (array_in(content)[1] for content in self.of(Tag.RESULT))
        return [array for array in arrays if array is not None]

    @property
    def errors(self) -> list[str]:
        """What the runtime says of each error, in its language's own form."""
        codes = (np.nan_to_num(text[:_LONGEST_ERROR]).clip(0, 255) for text in self.of(Tag.ERROR))
        return [text.astype(np.uint8).tobytes().decode("utf-8", "replace") for text in codes]


def read_report(folder: Path) -> Report:
    """The sound records up to the first that is not: a program may be stopped while it writes."""
    path = folder / REPORT_FILE
    if not path.is_file() or path.stat().st_size > 8 * MOST_VALUES:
        return Report()
    numbers = np.fromfile(path, np.float64)
    records: list[tuple[Tag, Array]] = []
    start = 0
    while len(records) < _MOST_RECORDS and (head := counts(numbers[start:], 2)):
        tag, length = head
        content = numbers[start + 2 : start + 2 + length]
        if not min(Tag) <= tag <= max(Tag) or len(content) < length:
            break
        records.append((Tag(tag), content))
        start += 2 + length
    return Report(records)


def counts(content: Array, number: int) -> list[int]:
    """The first numbers of a record as integers; none unless all are there and are counts.

    >>> counts(np.array([3.0, 1, 0.5]), 2), counts(np.array([3.0, 1, 0.5]), 3)
    ([3, 1], [])
    """
    head = content[:number].tolist()
    sound = len(head) == number and all(0 <= n < 2**53 and n == int(n) for n in head)
    return [int(n) for n in head] if sound else []


def array_in(content: Array) -> tuple[tuple[int, ...], Array | None]:
    """The shape of an array, and its values if they fill that."""
    rank = counts(content, 1)
    if not rank or rank[0] > MOST_DIMENSIONS:
        return (), None
    shape, values = tuple(counts(content[1:], rank[0])), content[1 + rank[0] :]
    filled = len(shape) == rank[0] and 0 < values.size == math.prod(shape)
    return shape, values.reshape(shape).copy() if filled else None
