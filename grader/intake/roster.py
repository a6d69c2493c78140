"""The class list: the instructor's spreadsheet, a Moodle worksheet or a Canvas gradebook."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.intake.names import distinct
from grader.intake.spreadsheets.cells import read_sheets
from reference.message import InputError, Message, message
from variants.files.decoding import encoding_of

#: The headings of each column, in lower case with nothing but their letters, best first.
HEADINGS = {
    "student": "student studentname students студент студенты обучающийся учащийся слушатель",
    "name": "fullname name фио фиостудента фиообучающегося полноеимя фамилияимяотчество "
    "фамилияимя фамилияиимя фамилияио имяфамилия",
    "surname": "surname lastname familyname фамилия",
    "given": "firstname givenname имя",
    "patronymic": "patronymic middlename отчество",
    "login": "folder папка key login username github githubusername sisloginid логин",
    "email": "email emailaddress mail почта элпочта электроннаяпочта адресэлектроннойпочты",
    "lms_id": "identifier идентификатор lmsid moodleid canvasid id studentid",
    "variant": "variant variantid variantno variantnumber var вариант номерварианта варианта вар",
    "handed_in": "handedin submitted submittedat lastmodifiedsubmission сдано датасдачи "
    "времясдачи последнееизменениеответ",
    "extension": "extension extensionduedate продление продлено",
}
#: Columns that class lists have for the instructor's own use.
_NOT_PARAMETERS = frozenset({
    "no", "nr", "num", "number", "group", "section", "note", "notes", "comment", "comments",
    "phone", "status", "grade", "score",
})  # fmt: skip
_NAMING = ("student", "name", "surname", "given", "login", "email")
#: Rows that are not students: Canvas's own, and the headings and totals inside a list.
_NOT_A_STUDENT = re.compile(
    r"points possible|student, test|test student|(group|группа|total|итого|всего)\b.*", re.I
)
#: A heading that could be the name of an input.
_PARAMETER = re.compile(r"[^\W\d]\w{0,15}")


@dataclass(frozen=True)
class Student:
    #: Unique in the roster: the login or folder where one is given, else the name.
    key: str
    name: str = ""
    email: str = ""
    lms_id: str = ""
    variant: str | None = None
    #: The further columns, by heading. `personal.inputs_among` picks those that name an input.
    parameters: Mapping[str, str] = field(default_factory=dict)
    #: Times as they were typed: they are read only when there is a due date.
    handed_in: str = ""
    extension: str = ""
    #: Where the student is listed.
    file: str = ""
    row: int = 0


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    #: What the instructor should check in it.
    doubts: tuple[Message, ...] = ()


def read_roster(content: bytes, name: str) -> Roster:
    """The students of every sheet that has a row of headings. Raises InputError."""
    sheets = read_sheets(content, name)
    tables = [[[_tidy(cell.text) for cell in row] for row in sheet.rows] for sheet in sheets]
    students = [student for rows in tables for student in _students(rows, name)]
    if not students:
        raise InputError(message("roster.no_students", file=name))
    keys = distinct([(s.key, f"{s.key}_{s.lms_id or s.email or s.row}") for s in students])
    listed = tuple(replace(s, key=key) for s, key in zip(students, keys, strict=True))
    guess = None if sheets[0].name else _guessed_code_page(content, tables[0])
    return Roster(listed, _doubts(listed, guess))


def _guessed_code_page(content: bytes, rows: Sequence[Sequence[str]]) -> str | None:
    """None if the text is Unicode, or a Russian heading shows that it has been read rightly."""
    encoding = encoding_of(content)
    headings = (text for text in rows[_heading_row(rows) or 0] if _role(text))
    sure = encoding.startswith("utf") or any(re.search("[а-яА-Я]", text) for text in headings)
    return None if sure else encoding


def _doubts(students: Sequence[Student], guess: str | None) -> tuple[Message, ...]:
    """The first name that may be garbled. Excel saves a letter that a code page lacks as "?"."""
    for student in students:
        file, row, name = student.file, student.row, student.name
        if re.search(r"\ufffd|\w\?|\?\w", name):
            return (message("roster.lost_letters", file=file, row=row, name=name),)
        if guess and not name.isascii():
            return (message("roster.guessed", file=file, row=row, name=name, encoding=guess),)
    return ()


def _students(rows: list[list[str]], file: str) -> Iterator[Student]:
    start = _heading_row(rows)
    if start is None:
        return
    header, columns = rows[start], _columns(rows[start])
    _refuse_twins(header, file, start + 1)
    width = max(index for index, heading in enumerate(header) if heading) + 1
    further = {
        index: heading
        for index, heading in enumerate(header)
        if _PARAMETER.fullmatch(heading)
        and not _role(heading)
        and heading.lower() not in _NOT_PARAMETERS
        and (heading.isascii() or len(heading) <= 2)
    }
    for number, row in enumerate(rows[start + 1 :], start + 2):
        cells = dict(enumerate(row))
        told = {role: cells.get(index, "") for role, index in columns.items()}
        name = _full_name(told)
        key = told.get("login") or (told.get("name") and told.get("student")) or name
        key = key or told.get("email", "")
        if row[:width] == header[:width] or _NOT_A_STUDENT.fullmatch(name):
            continue
        if not any(map(str.isalnum, key)):
            if told.get("variant"):
                raise InputError(message("roster.nameless", file=file, row=number))
            continue
        if any(row[width:]) and file.lower().endswith(".csv"):
            raise InputError(message("roster.long_row", file=file, row=number))
        yield Student(
            key=key,
            name=name,
            email=told.get("email", ""),
            lms_id=re.sub(r"^(Participant|Участник) ?|(?<=\d)[.,]0+$", "", told.get("lms_id", "")),
            variant=told.get("variant", "").strip("-–—") or None,
            parameters={heading: cells[i] for i, heading in further.items() if cells.get(i)},
            handed_in=told.get("handed_in", "").strip("-–—"),
            extension=told.get("extension", "").strip("-–—"),
            file=file,
            row=number,
        )


def _heading_row(rows: Sequence[Sequence[str]]) -> int | None:
    """The first of the rows with most headings: a title such as "Students" has fewer."""
    counts = {
        index: len(columns)
        for index, columns in enumerate(map(_columns, rows))
        if any(role in columns for role in _NAMING)
    }
    return max(counts, key=counts.__getitem__, default=None)


def _columns(header: Sequence[str]) -> dict[str, int]:
    ranked = sorted((role, index) for index, text in enumerate(header) if (role := _role(text)))
    return {role: index for (role, _), index in reversed(ranked)}


_ROLES = {
    heading: (role, rank)
    for role, headings in HEADINGS.items()
    for rank, heading in enumerate(headings.split())
}


def _role(heading: str) -> tuple[str, int] | None:
    """What a column holds, and how sure a sign of that its heading is (0 is the surest)."""
    whole, before_brackets = heading.casefold(), heading.casefold().partition("(")[0]
    letters = (re.sub(r"[\W_]", "", text) for text in (whole, before_brackets))
    return next((_ROLES[text] for text in letters if text in _ROLES), None)


def _refuse_twins(header: Sequence[str], file: str, row: int) -> None:
    roles = [_role(heading) for heading in header]
    for heading, role in zip(header, roles, strict=True):
        if role and roles.count(role) > 1:
            raise InputError(message("roster.twin_columns", file=file, row=row, heading=heading))


def _full_name(told: Mapping[str, str]) -> str:
    whole = told.get("name") or told.get("student") or ""
    surname, patronymic = told.get("surname", ""), told.get("patronymic", "")
    if surname in whole.split() and surname != whole:
        return whole
    given = told.get("given") or (told.get("name", "") if surname else whole)
    russian = re.search("[а-яё]", surname, re.IGNORECASE)
    parts = (surname, given, patronymic) if russian else (given, patronymic, surname)
    return " ".join(filter(None, parts)) if surname else whole or given


def _tidy(text: str) -> str:
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return " ".join(unicodedata.normalize("NFC", visible).split())
