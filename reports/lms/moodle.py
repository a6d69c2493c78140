"""Moodle's offline grading worksheet and its zip of feedback files.

The layouts follow `gradingtable.php`, `feedback/offline/importgradeslib.php` and
`feedback/file/importziplib.php` in Moodle's `mod/assign`.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from reference.message import InputError, message
from reports.files import safe_name, zip_entry
from reports.lms.csv_fields import CsvFile, Line, folded
from reports.lms.seats import Seat, maximum_in
from reports.record import Record

_IDENTIFIER = ("Identifier", "Идентификатор")
_NAME = ("Full name", "Полное имя")
_ALIASES = (
    "Email address", "Username", "ID number",
    "Адрес электронной почты", "Логин", "Индивидуальный номер",
)  # fmt: skip
_GRADE = ("Grade", "Оценка")
_MAXIMUM = ("Maximum grade", "Максимальная оценка")
_SCALE = ("Scale", "Шкала")
_CHANGEABLE = ("Grade can be changed", "Оценка может быть изменена")
_NO = ("no", "нет", "false")
_PARTICIPANT = re.compile(r"[^\W\d]\D*(\d+)")


def seats(sheet: CsvFile, file: str, column: str | None) -> list[Seat] | None:
    """None if this is no Moodle worksheet. In other languages, `column` names the grade's."""
    header = _header(sheet, column)
    if header is None:
        return None
    if header.columns(*_SCALE):
        raise InputError(message("marks.scale", file=file))
    grade = [*header.columns(*_GRADE), *(header.columns(column) if column else [])]
    if not grade:
        raise InputError(message("marks.no_grade_column", file=file, line=header.number))
    identifier = [*header.columns(*_IDENTIFIER), 0][0]
    maximum = [*header.columns(*_MAXIMUM), grade[0] + 1][0]
    name = header.columns(*_NAME) or ([] if header.columns(*_IDENTIFIER) else [1])
    aliases, changeable = header.columns(*_ALIASES), header.columns(*_CHANGEABLE)
    return [
        Seat(
            lms_id=participant[1],
            name=" ".join(map(line.text, name)),
            aliases=tuple(map(line.text, aliases)),
            grade=line.field(grade[0]),
            maximum=maximum_in(line, maximum, file),
            decimal_comma="," in line.text(maximum),
            closed=any(folded(line.text(i)) in _NO for i in changeable),
        )
        for line in sheet.lines[header.number :]
        if (participant := _PARTICIPANT.fullmatch(line.text(identifier)))
    ]


def _header(sheet: CsvFile, column: str | None) -> Line | None:
    for line, below in zip(sheet.lines, sheet.lines[1:], strict=False):
        foreign = column and line.columns(column) and _PARTICIPANT.fullmatch(below.text(0))
        if len(line.fields) > 1 and (line.columns(*_IDENTIFIER) or foreign):
            return line
    return None


def feedback_zip(records: Iterable[Record], report_files: Mapping[str, Path]) -> bytes:
    """The report of each student who has a participant id; `report_files` is by student.

    Moodle splits a name at its underscores and takes the second piece for the id, and it skips
    names that start with a tilde. Every version reads this flat form.
    """
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for record in sorted(records, key=lambda record: record.student):
            report = report_files.get(record.student)
            if report and record.lms_id.isascii() and record.lms_id.isdigit():
                name = re.sub("[_~]", " ", safe_name(record.name or record.student)).strip()
                entry = f"{name}_{record.lms_id}_assignsubmission_file_report{report.suffix}"
                packed.writestr(zip_entry(entry), report.read_bytes())
    return archive.getvalue()
