"""Pairs of similar work, as they are stored and as the class report shows them."""

from collections.abc import Sequence
from typing import NamedTuple

from reference.message import Message, message
from reports.blocks import Stored

#: The longest passages say where to start reading.
MAX_PASSAGES_NAMED = 3


class Lines(NamedTuple):
    """Lines of one file, counted from 1, with both ends included."""

    file: str
    first: int
    last: int


class Passage(NamedTuple):
    """Lines of one student's program, and those of the other's that match them."""

    a: Lines
    b: Lines


class SimilarPair(Stored):
    """Two works that the instructor should look at side by side."""

    #: The students' keys. `b` is empty if the work resembles Gridmark's own output.
    a: str
    b: str = ""
    #: The share of the smaller program's uncommon code that the other has too, from 0 to 1.
    similarity: float = 0
    why: list[Message]
    passages: list[Passage] = []


def reasons(pair: SimilarPair) -> Sequence[Message]:
    """Why the pair is listed, and where its longest matching passages are."""
    longest = sorted(pair.passages, key=lambda passage: passage.a.first - passage.a.last)
    named = [
        passage for passage in longest[:MAX_PASSAGES_NAMED] if passage.a.last > passage.a.first
    ]
    places = "; ".join(f"{_place(passage.a)} ↔ {_place(passage.b)}" for passage in sorted(named))
    return [*pair.why, message("similar.lines", places=places)] if places else pair.why


def _place(lines: Lines) -> str:
    return f"{lines.file} {lines.first}–{lines.last}"
