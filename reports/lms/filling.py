"""Put the marks into the instructor's own download, and change nothing else in it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from reference.message import InputError, Message, message
from reports.lms import canvas, moodle
from reports.lms.csv_fields import SEPARATORS, CsvFile, Field, read_csv
from reports.lms.grade_rows import GradeRow
from reports.people import Likeness, Person, match_lists
from reports.phrasing import plain
from reports.record import Record

#: Each finds the students' rows in its system's file, or gives None.
SYSTEMS = (canvas.grade_rows, moodle.grade_rows)
#: How xlsx and ods files, and the older xls, begin.
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class FilledGradebook:
    """The file to upload, and what the instructor should know about it."""

    content: bytes
    #: How many marks went in, then whose did not and why.
    notes: tuple[Message, ...]


def fill_gradebook(
    content: bytes,
    name: str,
    records: Iterable[Record],
    *,
    column: str | None = None,
    people: Mapping[str, Person] = {},
) -> FilledGradebook:
    """A Moodle worksheet or Canvas gradebook with each settled mark, scaled to its maximum.

    `people` says, by `Record.student`, who each student is: a record has no address or login.
    """
    sheet, rows = _read(content, name, column)
    students = sorted(records, key=lambda record: record.student)
    sought = [people.get(r.student) or Person(r.student, r.name, lms_id=r.lms_id) for r in students]
    found = _rows_of(sought, rows)
    marks: dict[Field, str] = {}
    remarks: dict[str, list[str]] = defaultdict(list)
    for record, row in zip(students, found, strict=True):
        who = record.name or record.student
        if record.state == "missing":
            remarks["marks.missing"].append(who)
        elif row is None:
            remarks["marks.unmatched"].append(who)
        elif record.needs_review:
            remarks["marks.unsettled"].append(who)
        elif row.closed:
            remarks["marks.closed"].append(who)
        else:
            mark = marks[row.grade] = _mark(record, row)
            if row.grade.text not in ("", "-") and _bare(row.grade.text) != _bare(mark):
                remarks["marks.replaced"].append(f"{who} ({row.grade.text} → {mark})")
    claimed = set(found)
    remarks["marks.no_work"] = [row.name or row.lms_id for row in rows if row not in claimed]
    notes = [message("marks.filled", file=name, filled=len(marks), rows=len(rows))]
    notes += [message(key, students=plain("; ".join(who))) for key, who in remarks.items() if who]
    return FilledGradebook(sheet.with_fields(marks), tuple(notes))


def _rows_of(people: Sequence[Person], rows: Sequence[GradeRow]) -> list[GradeRow | None]:
    """Each person's row, or None. A name alone never puts a mark beside another id."""
    found = []
    for person, match in zip(people, match_lists(people, rows), strict=True):
        row = match.person
        other_id = row is not None and person.lms_id not in ("", row.lms_id)
        found.append(None if other_id and match.likeness < Likeness.IDENTIFIED else row)
    return found


def _read(content: bytes, name: str, column: str | None) -> tuple[CsvFile, list[GradeRow]]:
    if content.startswith(_WORKBOOK_MARKS):
        raise InputError(message("marks.workbook", file=name))
    for separator in SEPARATORS:
        try:
            sheet = read_csv(content, separator)
        except UnicodeError:
            break
        for system in SYSTEMS:
            if (rows := system(sheet, name, column)) is not None:
                return sheet, rows
    raise InputError(message("marks.unknown", file=name))


def _mark(record: Record, row: GradeRow) -> str:
    """To two places, as both systems show marks. Moodle skips one outside its range."""
    share = min(max(record.score / record.max_score, 0), 1)
    text = f"{share * row.maximum:.2f}"
    return text.replace(".", ",") if row.decimal_comma else text


def _bare(mark: str) -> str:
    """The same for 72,50 and 72.5."""
    whole, _, fraction = mark.replace(",", ".").partition(".")
    return f"{whole}.{fraction.rstrip('0')}"
