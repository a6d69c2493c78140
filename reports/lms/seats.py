"""The students' rows of a gradebook, whichever system wrote it, and whose each one is."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from reference.message import InputError, message
from reports.lms.csv_fields import Field, Line, folded
from reports.record import Record


@dataclass(frozen=True)
class Seat:
    """One student's row."""

    lms_id: str
    name: str
    #: An e-mail address, a login or a student number.
    aliases: tuple[str, ...]
    grade: Field
    maximum: float
    decimal_comma: bool
    #: The system will not take a mark here: it is locked, or the student is excused.
    closed: bool


def maximum_in(line: Line, column: int, file: str) -> float:
    """Neither system groups thousands, so a comma is the decimal mark."""
    text = line.text(column)
    digits = "".join(folded(text).split()).replace(",", ".")
    if not re.fullmatch(r"\d{1,9}(\.\d*)?(e\+?\d\d?)?", digits) or not float(digits):
        raise InputError(message("marks.no_maximum", file=file, line=line.number, text=text))
    return float(digits)


def _words(name: str) -> tuple[str, ...]:
    """The same for "Doe, Jane", "jane_doe" and "Jane Doe"."""
    return (folded(name),) if "@" in name else tuple(sorted(re.findall(r"[^\W_]+", folded(name))))


def seating(records: Sequence[Record], seats: Sequence[Seat]) -> list[Seat | None]:
    """Each record's row: by its id where it has one, else by name or alias. None in any doubt."""
    by_id: dict[str, set[Seat]] = defaultdict(set)
    by_name: dict[tuple[str, ...], set[Seat]] = defaultdict(set)
    for seat in seats:
        by_id[seat.lms_id].add(seat)
        for name in filter(None, map(_words, (seat.name, *seat.aliases))):
            by_name[name].add(seat)

    def seat_of(record: Record) -> Seat | None:
        named = by_name[_words(record.student)] or by_name[_words(record.name)]
        fitting = by_id[record.lms_id] if record.lms_id else named
        # An id from another assignment or system may be somebody else's here.
        return (
            next(iter(fitting)) if len(fitting) == 1 and (fitting <= named or not named) else None
        )

    found = list(map(seat_of, records))
    claims = Counter(found)
    return [seat if claims[seat] == 1 else None for seat in found]
