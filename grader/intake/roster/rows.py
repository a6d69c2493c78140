"""The students of a sheet whose headings say what each column holds."""

import re
from collections.abc import Iterator, Mapping, Sequence

from grader.intake.roster.headings import Headings
from grader.intake.roster.student import Student
from reference.message import InputError, message

#: Rows that are not students: Canvas's own, and the headings and totals inside a list.
_NOT_A_STUDENT = re.compile(
    r"points possible|student,? test|test student|(group|группа|total|итого|всего)\b.*", re.I
)
#: A title over a part of the list, such as "Группа 101". The name of a group has a digit in it,
#: or is one letter.
_GROUP_TITLE = re.compile(r"\b(?:group|section|групп[аы])[\s:№#]+(\S*\d\S*|\w)(?!\S)", re.I)
#: What people put into a cell to say that it is empty.
_DASHES = "-–—"


def students_in(rows: Sequence[Sequence[str]], headings: Headings, file: str) -> Iterator[Student]:
    """One for each row below the headings that names somebody. Raises InputError."""
    width, group = len(headings.texts), ""
    for number, row in enumerate(rows, start=1):
        group = _group_in_title(row) or group
        if number <= headings.index + 1 or row[:width] == headings.texts:
            continue
        student = _student(row, headings, group, file, number)
        if _NOT_A_STUDENT.fullmatch(student.name):
            continue
        if not any(map(str.isalnum, student.key)):
            if student.variant:
                raise InputError(message("roster.nameless", file=file, row=number))
            continue
        if any(row[width:]) and file.lower().endswith(".csv"):
            raise InputError(message("roster.long_row", file=file, row=number))
        yield student


def _group_in_title(row: Sequence[str]) -> str:
    filled = [text for text in row if text]
    found = _GROUP_TITLE.search(filled[0]) if len(filled) == 1 else None
    return found[1].rstrip(".,:;") if found else ""


def _student(row: Sequence[str], headings: Headings, group: str, file: str, number: int) -> Student:
    """`group` is that of the title above, for a row that names none."""
    cells = dict(enumerate(row))
    told = {role: cells.get(column, "") for role, column in headings.columns.items()}

    def cell(role: str) -> str:
        text = told.get(role, "")
        return text if text.strip(_DASHES) else ""

    name = _full_name(told)
    # Beside a column of names, "student" holds the key, as it does in our own gradebook.
    login = cell("login") or (cell("student") if cell("name") else "")
    group = _label(cell("group")) or group
    return Student(
        key=login or name or cell("email"),
        name=name,
        email=cell("email"),
        lms_id=re.sub("^(Participant|Участник) ?", "", _label(cell("lms_id"))),
        logins=tuple(filter(None, [cell("login"), cell("number")])),
        variant=cell("variant").strip(_DASHES) or None,
        parameters={title: cells[i] for i, title in headings.parameters.items() if cells.get(i)},
        handed_in=cell("handed_in"),
        extension=cell("extension"),
        file=file,
        row=number,
        group=group,
        teams=tuple(filter(None, [_label(cell("team")), group])),
    )


def _label(text: str) -> str:
    """A spreadsheet may have saved the number 101 as 101.0."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def _full_name(told: Mapping[str, str]) -> str:
    """From one column, or from its parts in the order that is usual in their language."""
    whole = told.get("name") or told.get("student") or ""
    surname, patronymic = told.get("surname", ""), told.get("patronymic", "")
    if not surname:
        return whole or told.get("given", "")
    if surname in whole.split() and surname != whole:
        return whole
    given = told.get("given") or told.get("name", "")
    russian = re.search("[а-яё]", surname, re.IGNORECASE)
    parts = (surname, given, patronymic) if russian else (given, patronymic, surname)
    return " ".join(filter(None, parts))
