"""Put the marks into the instructor's own download, and change nothing else in it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from reference.message import InputError, Message, message
from reports.lms import canvas, moodle
from reports.lms.csv_fields import SEPARATORS, CsvFile, Field, read_csv
from reports.lms.seats import Seat, seating
from reports.phrasing import plain
from reports.record import Record

#: Each finds the students' rows in its system's file, or gives None.
SYSTEMS = (canvas.seats, moodle.seats)
#: How xlsx and ods files, and the older xls, begin.
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class FilledGradebook:
    content: bytes
    #: How many marks went in, then whose did not and why.
    notes: tuple[Message, ...]


def fill_gradebook(
    content: bytes, name: str, records: Iterable[Record], *, column: str | None = None
) -> FilledGradebook:
    """A Moodle worksheet or Canvas gradebook with each settled mark, scaled to its maximum."""
    sheet, seats = _read(content, name, column)
    students = sorted(records, key=lambda record: record.student)
    taken = seating(students, seats)
    marks: dict[Field, str] = {}
    remarks: dict[str, list[str]] = defaultdict(list)
    for record, seat in zip(students, taken, strict=True):
        who = record.name or record.student
        if record.state == "missing":
            remarks["marks.missing"].append(who)
        elif seat is None:
            remarks["marks.unmatched"].append(who)
        elif record.needs_review:
            remarks["marks.unsettled"].append(who)
        elif seat.closed:
            remarks["marks.closed"].append(who)
        else:
            mark = marks[seat.grade] = _mark(record, seat)
            if seat.grade.text not in ("", "-") and _bare(seat.grade.text) != _bare(mark):
                remarks["marks.replaced"].append(f"{who} ({seat.grade.text} → {mark})")
    claimed = set(taken)
    remarks["marks.no_work"] = [seat.name or seat.lms_id for seat in seats if seat not in claimed]
    notes = [message("marks.filled", file=name, filled=len(marks), rows=len(seats))]
    notes += [message(key, students=plain("; ".join(who))) for key, who in remarks.items() if who]
    return FilledGradebook(sheet.with_fields(marks), tuple(notes))


def _read(content: bytes, name: str, column: str | None) -> tuple[CsvFile, list[Seat]]:
    if content.startswith(_WORKBOOK_MARKS):
        raise InputError(message("marks.workbook", file=name))
    for separator in SEPARATORS:
        try:
            sheet = read_csv(content, separator)
        except UnicodeError:
            break
        for system in SYSTEMS:
            if (seats := system(sheet, name, column)) is not None:
                return sheet, seats
    raise InputError(message("marks.unknown", file=name))


def _mark(record: Record, seat: Seat) -> str:
    """To two places, as both systems show marks. Moodle skips one outside its range."""
    share = min(max(record.score / record.max_score, 0), 1)
    text = f"{share * seat.maximum:.2f}"
    return text.replace(".", ",") if seat.decimal_comma else text


def _bare(mark: str) -> str:
    """The same for 72,50 and 72.5."""
    whole, _, fraction = mark.replace(",", ".").partition(".")
    return f"{whole}.{fraction.rstrip('0')}"
