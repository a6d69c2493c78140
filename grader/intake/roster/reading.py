"""From a roster's file to its students."""

import re
import unicodedata
from dataclasses import replace

from grader.intake.roster.doubts import garbled_name, without_repeats
from grader.intake.roster.headings import Headings, find_headings, role_of
from grader.intake.roster.moodle import participants, with_extensions
from grader.intake.roster.rows import students_in
from grader.intake.roster.student import Roster, Student
from grader.intake.spreadsheets.cells import read_sheets
from reference.message import InputError, message
from reports.lms.worksheet import Rows, find_worksheet
from reports.people.names import distinct
from variants.files.decoding import encoding_of

#: The names that spreadsheets give to new sheets.
_UNNAMED_SHEET = re.compile(r"(sheet|лист) ?\d*", re.IGNORECASE)


def read_roster(content: bytes, name: str, *, grade_title: str | None = None) -> Roster:
    """The students of every sheet that has a row of headings. Raises InputError.

    `grade_title` is the heading of the grades in a Moodle worksheet whose cells do not show it.
    """
    sheets = read_sheets(content, name)
    tables = [[[_tidy(cell.text) for cell in row] for row in sheet.rows] for sheet in sheets]
    lists = [_students(rows, name, grade_title) for rows in tables]
    if sum(map(bool, lists)) > 1:
        lists = [_in_group(each, sheet.name) for each, sheet in zip(lists, sheets, strict=True)]
    students, repeats = without_repeats([student for each in lists for student in each])
    if not students:
        raise InputError(message("roster.no_students", file=name))
    keys = distinct([(s.key, f"{s.key}_{s.lms_id or s.email or s.row}") for s in students])
    listed = tuple(replace(s, key=key) for s, key in zip(students, keys, strict=True))
    guess = None if sheets[0].name else _guessed_encoding(content, tables[0])
    return Roster(listed, (*garbled_name(listed, guess), *repeats))


def _students(rows: Rows, file: str, grade_title: str | None) -> list[Student]:
    worksheet, headings = find_worksheet(rows, grade_title), find_headings(rows, file)
    if worksheet and worksheet.foreign and headings and _is_own_list(headings):
        worksheet = None
    if worksheet and (worksheet.foreign or not headings):
        students = list(participants(rows, worksheet, file))
    else:
        students = list(students_in(rows, headings, file)) if headings else []
    if worksheet and "grade" in worksheet.columns:  # its column "Group" names a team
        students = [replace(student, group="") for student in students]
    return with_extensions(students, rows, worksheet) if worksheet else students


def _is_own_list(headings: Headings) -> bool:
    """Logins such as `student7` look like Moodle's identifiers, but the headings tell."""
    first_roles = {role for role, column in headings.columns.items() if column == 0}
    return "variant" in headings.columns or bool(first_roles - {"lms_id"})


def _in_group(students: list[Student], sheet: str) -> list[Student]:
    """In a workbook with a list on each sheet, the sheets are named for the groups."""
    group = re.sub(r"^(group|группа)\s+", "", _tidy(sheet), flags=re.IGNORECASE)
    if _UNNAMED_SHEET.fullmatch(group):
        return students
    return [replace(student, group=student.group or group) for student in students]


def _guessed_encoding(content: bytes, rows: Rows) -> str | None:
    """None if the text is Unicode, or a Russian heading shows that it has been read rightly."""
    encoding = encoding_of(content)
    if encoding.startswith("utf"):
        return None
    russian = (text for row in rows for text in row if re.search("[а-яА-Я]", text))
    return None if any(map(role_of, russian)) else encoding


def _tidy(text: str) -> str:
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return " ".join(unicodedata.normalize("NFC", visible).split())
