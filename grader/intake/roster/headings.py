"""Finding a roster's row of headings, and what each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from reference.message import InputError, message
from reports.lms.canvas import ASSIGNMENT

#: The headings of each column, in lower case with nothing but their letters, best first.
HEADINGS = {
    "student": "student studentname students студент студенты обучающийся учащийся слушатель",
    "name": "fullname name фио фиостудента фиообучающегося полноеимя фамилияимяотчество "
    "фамилияимя фамилияиимя фамилияио имяфамилия",
    "surname": "surname lastname familyname фамилия",
    "given": "firstname givenname имя",
    "patronymic": "patronymic middlename отчество",
    "login": "folder папка key login username github githubusername sisloginid логин",
    "number": "sisuserid sid idnumber индивидуальныйномер",
    "email": "email emailaddress mail почта элпочта электроннаяпочта адресэлектроннойпочты",
    "lms_id": "identifier идентификатор lmsid moodleid canvasid id studentid",
    "group": "group groups section sections группа группы учебнаягруппа номергруппы",
    "team": "team teamname groupname команда бригада",
    "variant": "variant variantid variantno variantnumber var вариант номерварианта варианта вар",
    "handed_in": "handedin submitted submittedat lastmodifiedsubmission сдано датасдачи "
    "времясдачи последнееизменениеответ",
    "extension": "extension extensionduedate продление продлено",
}
_ROLES = {
    heading: (role, rank)
    for role, headings in HEADINGS.items()
    for rank, heading in enumerate(headings.split())
}
#: A row of headings has at least one of these.
_NAMING = ("student", "name", "surname", "given", "login", "email")
#: Grading does not depend on these, so a second such column is no reason to refuse the file.
_MAY_REPEAT = ("group", "number")
#: Columns that class lists have for the instructor's own use.
_NOT_PARAMETERS = frozenset({
    "no", "nr", "num", "number", "note", "notes", "comment", "comments", "phone", "status",
    "grade", "score",
})  # fmt: skip
#: A heading that could be the name of an input.
_PARAMETER = re.compile(r"[^\W\d]\w{0,15}")


@dataclass(frozen=True)
class Headings:
    """The row of headings of one sheet."""

    #: Its index among the rows.
    index: int
    #: Its cells, up to the last that is not empty.
    texts: Sequence[str]
    #: The column of each role that the sheet has. The roles are the keys of `HEADINGS`.
    columns: dict[str, int]
    #: The headings that could name an input, by column.
    parameters: dict[int, str]


def find_headings(rows: Sequence[Sequence[str]], file: str) -> Headings | None:
    """The first of the rows with most headings: a title such as "Students" has fewer.

    Raises InputError if two columns have the same heading.
    """
    counts = {
        index: len(columns)
        for index, columns in enumerate(_columns(_own_headings(row)) for row in rows)
        if any(role in columns for role in _NAMING)
    }
    if not counts:
        return None
    index = max(counts, key=counts.__getitem__)
    header = _own_headings(rows[index])
    _refuse_twins(header, file, index + 1)
    width = max(column for column, heading in enumerate(rows[index]) if heading) + 1
    parameters = {column: text for column, text in enumerate(header) if _names_an_input(text)}
    return Headings(index, rows[index][:width], _columns(header), parameters)


def role_of(heading: str) -> tuple[str, int] | None:
    """What a column holds, and how sure a sign of that its heading is (0 is the surest)."""
    whole, before_brackets = heading.casefold(), heading.casefold().partition("(")[0]
    letters = (re.sub(r"[\W_]", "", text) for text in (whole, before_brackets))
    return next((_ROLES[text] for text in letters if text in _ROLES), None)


def _own_headings(row: Sequence[str]) -> Sequence[str]:
    """In a Canvas gradebook, an assignment's column holds marks, whatever its title."""
    if not {"id", "sis login id"} <= {text.casefold() for text in row}:
        return row
    return ["" if ASSIGNMENT.fullmatch(text) else text for text in row]


def _columns(header: Sequence[str]) -> dict[str, int]:
    ranked = sorted((role, index) for index, text in enumerate(header) if (role := role_of(text)))
    return {role: index for (role, _), index in reversed(ranked)}


def _names_an_input(heading: str) -> bool:
    return (
        _PARAMETER.fullmatch(heading) is not None
        and not role_of(heading)
        and heading.lower() not in _NOT_PARAMETERS
        and (heading.isascii() or len(heading) <= 2)
    )


def _refuse_twins(header: Sequence[str], file: str, row: int) -> None:
    roles = [role_of(heading) for heading in header]
    for heading, role in zip(header, roles, strict=True):
        if role and role[0] not in _MAY_REPEAT and roles.count(role) > 1:
            raise InputError(message("roster.twin_columns", file=file, row=row, heading=heading))
