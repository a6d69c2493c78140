"""Canvas's gradebook export, as `lib/gradebook_exporter.rb` in its source writes it."""

import re

from reference.message import InputError, message
from reports.lms.csv_fields import CsvFile, Line, folded
from reports.lms.grade_rows import GradeRow, maximum_in

_NAME = ("Student", "LastName", "FirstName")
_LOGINS = ("SIS User ID", "SIS Login ID", "Integration ID")
#: The student is excused, or the assignment is not theirs.
_CLOSED = ("ex", "n/a")
#: The heading of an assignment's column: its title and its id.
ASSIGNMENT = re.compile(r"(.*) \((\d+)\)", re.S)


def grade_rows(sheet: CsvFile, file: str, column: str | None) -> list[GradeRow] | None:
    """None if this is no Canvas gradebook. `column` is an assignment's title, id or both."""
    header = next((row for row in sheet.lines if row.columns(*_NAME) and row.columns("ID")), None)
    if header is None:
        return None
    lines = sheet.lines[header.number :]
    possible = next((line for line in lines if line.columns("Points Possible")), None)
    if possible is None:
        raise InputError(message("marks.no_points_possible", file=file))
    grade = _assignment(header, possible, file, column)
    maximum = maximum_in(possible, grade, file)
    comma = "," in possible.text(grade) or (
        sheet.separator == ";" and "." not in possible.text(grade)
    )
    identifier = header.columns("ID")[0]
    name, logins = header.columns(*_NAME), header.columns(*_LOGINS)
    return [
        GradeRow(
            key="",
            lms_id=re.sub(r"[.,]0+$", "", line.text(identifier)),
            name=" ".join(map(line.text, name)),
            logins=tuple(map(line.text, logins)),
            grade=line.field(grade),
            maximum=maximum,
            decimal_comma=comma,
            closed=folded(line.text(grade)) in _CLOSED,
        )
        for line in lines
        if line.text(identifier)
    ]


def _assignment(header: Line, possible: Line, file: str, column: str | None) -> int:
    """A total may end in a year in brackets too, but it has no points possible."""
    titles = {
        i: title
        for i, field in enumerate(header.fields)
        if (title := ASSIGNMENT.fullmatch(field.text)) and not possible.text(i).startswith("(")
    }
    chosen = [
        i
        for i, title in titles.items()
        if column is None or folded(column) in map(folded, (title[0], *title.groups()))
    ]
    if len(chosen) == 1:
        return chosen[0]
    if not titles:
        raise InputError(message("marks.no_assignments", file=file))
    choices = "; ".join(title[0] for title in titles.values())
    raise InputError(message("marks.which_column", file=file, choices=choices))
