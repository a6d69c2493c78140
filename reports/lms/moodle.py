"""Moodle's offline grading worksheet and its zip of feedback files.

The layouts follow `gradingtable.php`, `feedback/offline/importgradeslib.php` and
`feedback/file/importziplib.php` in Moodle's `mod/assign`.
"""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from reference.message import InputError, message
from reports.files import safe_name, zip_entry
from reports.lms.csv_fields import CsvFile, folded
from reports.lms.grade_rows import GradeRow, maximum_in
from reports.lms.worksheet import PARTICIPANT, find_worksheet
from reports.record import Record

#: "No" in the column "Grade can be changed". Moodle itself skips a locked row that we fill.
_NO = frozenset((
    "no", "false", "нет", "ні", "не", "жоқ", "nein", "non", "nie", "não", "nee", "ne", "nej", "nei",
    "ei", "nem", "nu", "hayır", "όχι", "否", "いいえ", "아니오",
))  # fmt: skip


def grade_rows(sheet: CsvFile, file: str, column: str | None) -> list[GradeRow] | None:
    """None if this is no Moodle worksheet. `column` is the title of the grade's, if need be."""
    texts = [[field.text for field in line.fields] for line in sheet.lines]
    worksheet = find_worksheet(texts, column)
    if worksheet is None:
        return None
    if "scale" in worksheet.columns:
        raise InputError(message("marks.scale", file=file))
    if "grade" not in worksheet.columns:
        raise InputError(message("marks.no_grade_column", file=file, line=worksheet.header + 1))
    grade, maximum = worksheet.columns["grade"][0], worksheet.columns["maximum"][0]
    return [
        GradeRow(
            key="",
            name=worksheet.cell(row, "name"),
            email=worksheet.cell(row, "email"),
            lms_id=participant[1],
            logins=tuple(worksheet.cells(row, "logins")),
            grade=line.field(grade),
            maximum=maximum_in(line, maximum, file),
            decimal_comma="," in line.text(maximum),
            closed=folded(worksheet.cell(row, "changeable")) in _NO,
        )
        for line, row in list(zip(sheet.lines, texts, strict=True))[worksheet.header + 1 :]
        if (participant := PARTICIPANT.fullmatch(worksheet.cell(row, "identifier")))
    ]


def feedback_zip(
    records: Iterable[Record], report_files: Mapping[str, Path], teams: Mapping[str, str] = {}
) -> bytes:
    """The report of each student who has a participant id. Both mappings are by student.

    `teams` holds the group's id for team work. Moodle then gives one file to the whole group, so
    a team gets its first member's report, and none if its members' marks differ.

    Moodle splits a name at its underscores and takes the second piece for the id, and it skips
    names that start with a tilde. Every version reads this flat form.
    """
    recipients: dict[str, list[Record]] = defaultdict(list)
    for record in sorted(records, key=lambda record: record.student):
        number = teams.get(record.student, record.lms_id)
        if record.student in report_files and number.isascii() and number.isdigit():
            recipients[number].append(record)
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for number, (first, *others) in recipients.items():
            if all(other.score == first.score for other in others):
                report = report_files[first.student]
                name = re.sub("[_~]", " ", safe_name(first.name or first.student)).strip()
                entry = f"{name}_{number}_assignsubmission_file_report{report.suffix}"
                packed.writestr(zip_entry(entry), report.read_bytes())
    return archive.getvalue()
