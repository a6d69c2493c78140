"""Which column of a Moodle grading worksheet holds what, in any language.

Moodle translates the headings, but `mod/assign/gradingtable.php` fixes their order:

    identifier, [full name, [e-mail and other identity fields]], status, [dates], [team], [marker],
    grade, maximum, [workflow state], grade can be changed,
    [time of submission, [online text]], time of grading, [feedback]

English and Russian headings are known. In other languages the order and the cells tell.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from reports.lms.csv_fields import folded

Rows: TypeAlias = Sequence[Sequence[str]]

#: "Participant 12": a word in the site's language, and the id.
PARTICIPANT = re.compile(r"[^\W\d]\D*(\d+)")
#: Every time that Moodle writes has a year and minutes.
MOMENT = re.compile(r"(?=.*\b(19|20)\d\d(?!\d))(?=.*\d[:.時时h] ?\d\d).+")
_NUMBER = re.compile(r"\d+([.,]\d*)?")

_IDENTIFIER = ("Identifier", "Идентификатор")
_HEADINGS = {
    "name": ("Full name", "Полное имя"),
    "email": ("Email address", "Адрес электронной почты"),
    "logins": ("Username", "ID number", "Логин", "Индивидуальный номер"),
    "status": ("Status", "Статус"),
    "due": ("Due date", "Последний срок сдачи", "Срок сдачи"),
    "teams": ("Group", "Группа"),
    "grade": ("Grade", "Оценка"),
    "maximum": ("Maximum grade", "Максимальная оценка"),
    "scale": ("Scale", "Шкала"),
    "changeable": ("Grade can be changed", "Оценка может быть изменена"),
    "submitted": ("Last modified (submission)", "Последнее изменение (ответ)"),
}


@dataclass(frozen=True)
class Worksheet:
    """Where the headings are, and the columns that have each role."""

    #: The index of the row of headings.
    header: int
    #: By role: `identifier`, or a key of `_HEADINGS`. A role that the file lacks has no entry.
    #: Where the headings are foreign, `status` and `teams` list every column that could be theirs.
    columns: dict[str, list[int]]
    #: The headings are neither English nor Russian.
    foreign: bool

    def cells(self, row: Sequence[str], role: str) -> list[str]:
        """What a row holds in the columns of a role, without the empty cells."""
        return [row[i] for i in self.columns.get(role, []) if i < len(row) and row[i]]

    def cell(self, row: Sequence[str], role: str) -> str:
        """The first of `cells`, or an empty string."""
        return next(iter(self.cells(row, role)), "")


def find_worksheet(rows: Rows, grade_title: str | None = None) -> Worksheet | None:
    """None if the rows are no worksheet. `grade_title` names the grade's column, if need be."""
    for index, header in enumerate(rows):
        if len(header) > 1 and _titled(header, _IDENTIFIER):
            return Worksheet(index, _by_headings(header, grade_title), foreign=False)
    listed = [index for index, row in enumerate(rows) if row and PARTICIPANT.fullmatch(row[0])]
    if not listed:
        return None
    # A title above the headings may also end in a number, but it stands alone in its row.
    width = max(len(rows[index]) for index in listed)
    listed = [index for index in listed if any(rows[index][1:])]
    above = [index for index in range(listed[0] if listed else 0) if any(rows[index])]
    if not above or len({re.sub(r"\d+$", "", rows[index][0]) for index in listed}) > 1:
        return None
    table = [[*rows[index], *[""] * (width - len(rows[index]))] for index in listed]
    named = _titled(rows[above[-1]], [grade_title] if grade_title else [])
    columns = _by_order([list(column) for column in zip(*table, strict=True)], named)
    return Worksheet(above[-1], columns, foreign=True) if columns else None


def _titled(header: Sequence[str], titles: Sequence[str]) -> list[int]:
    wanted = set(map(folded, titles))
    return [index for index, text in enumerate(header) if folded(text) in wanted]


def _by_headings(header: Sequence[str], grade_title: str | None) -> dict[str, list[int]]:
    columns = {role: _titled(header, titles) for role, titles in _HEADINGS.items()}
    columns["identifier"] = _titled(header, _IDENTIFIER)
    if grade_title and not columns["grade"]:
        columns["grade"] = _titled(header, [grade_title])
    if columns["grade"] and not columns["maximum"]:
        columns["maximum"] = [columns["grade"][0] + 1]
    return {role: found for role, found in columns.items() if found}


def _by_order(table: Rows, named_grade: Sequence[int]) -> dict[str, list[int]]:
    """The roles of a table's columns. Empty if it does not have a worksheet's shape."""
    grades = named_grade or [i for i in range(2, len(table) - 2) if _is_grade(table, i)]
    if len(grades) != 1:
        return {}
    grade = grades[0]
    times = [i for i in range(grade + 2, len(table)) if _holds_times(table[i])]
    if not times and not named_grade:
        return {}
    columns = _before_grade(table[:grade]) | {"grade": [grade], "maximum": [grade + 1]}
    if times and times[0] > grade + 2:
        columns["changeable"] = [times[0] - 1]
    if len(times) > 1:
        columns["submitted"] = times[:1]
    return columns


def _is_grade(table: Rows, index: int) -> bool:
    """Numbers or blanks, then one number for everybody, then words."""
    grades, maxima, following = table[index : index + 3]
    return (
        all(not text or _NUMBER.fullmatch(text) for text in grades)
        and len(set(maxima)) == 1
        and _NUMBER.fullmatch(maxima[0]) is not None
        and all(text[:1].isalpha() for text in following)
    )


def _holds_times(column: Sequence[str]) -> bool:
    return all(text == "-" or MOMENT.fullmatch(text) for text in column)


def _before_grade(table: Rows) -> dict[str, list[int]]:
    emails = [i for i in range(1, len(table)) if any("@" in text for text in table[i])][:1]
    columns = {"identifier": [0], "email": emails}
    if emails or _has_names(table):
        columns["name"] = [1]
    rest = [i for i in range(2 if "name" in columns else 1, len(table)) if i not in emails]
    return columns | {"status": rest, "teams": rest[1:]}


def _has_names(table: Rows) -> bool:
    """An anonymous worksheet has the status in their place, and that repeats as names do not."""
    if len(table) == 2:
        return False
    first, second = set(table[1]), set(table[2])
    is_status = any(" - " in text for text in first)
    return not is_status and len(first) >= len(second) and 2 * len(first) > len(table[1])
