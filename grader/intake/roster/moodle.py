"""What only a Moodle worksheet says of its students."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.intake.roster.student import Student
from grader.intake.times import read_time
from reports.lms.worksheet import MOMENT, PARTICIPANT, Rows, Worksheet


def participants(rows: Rows, worksheet: Worksheet, file: str) -> Iterator[Student]:
    """The students of a worksheet that has no names, or whose headings are foreign."""
    for number, row in list(enumerate(rows, start=1))[worksheet.header + 1 :]:
        if participant := PARTICIPANT.fullmatch(worksheet.cell(row, "identifier")):
            name, teams = worksheet.cell(row, "name"), worksheet.cells(row, "teams")
            yield Student(
                key=name or participant[0],
                name=name,
                email=worksheet.cell(row, "email"),
                lms_id=participant[1],
                handed_in=worksheet.cell(row, "submitted").strip("-"),
                file=file,
                row=number,
                teams=tuple(teams),
            )


def with_extensions(students: Sequence[Student], rows: Rows, worksheet: Worksheet) -> list[Student]:
    """Each with the extension in their status, or with the later due date of an override."""
    dates = {worksheet.cell(rows[student.row - 1], "due") for student in students}
    moments = {text: moment for text in dates if (moment := read_time(text))}
    later = {text for text, moment in moments.items() if moment > min(moments.values())}
    extended = []
    for student in students:
        row = rows[student.row - 1]
        granted = [_extension(status) for status in worksheet.cells(row, "status")]
        overridden = [text for text in worksheet.cells(row, "due") if text in later]
        texts = filter(None, [student.extension, *granted, *overridden])
        extended.append(replace(student, extension=next(texts, "")))
    return extended


def _extension(status: str) -> str:
    """The date in a status. Moodle joins its parts with " - ", and only the last has a date.

    >>> _extension("Submitted for grading - Extension granted until: Friday, 9 May 2031, 9:00 AM")
    'Friday, 9 May 2031, 9:00 AM'
    """
    *others, last = re.split(" [-–—] ", status)
    introduced = re.search(r"(?<!\d)[:：]\s*", last)
    if not MOMENT.fullmatch(last) or not (others or introduced):
        return ""
    if introduced:
        return last[introduced.end() :]
    # Some languages have no colon before the date. What cannot be read is refused later, in words.
    words = last.split()
    endings = (" ".join(words[start:]) for start in range(len(words)))
    return next((ending for ending in endings if read_time(ending)), last)
