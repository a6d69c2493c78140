"""What the instructor takes away: the students' links, and the class's marks, reports and work."""

import csv
import io
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from typing import Any

from grader.batch.output import file_stems
from grader.service import rendering
from grader.service.classroom import Classroom
from grader.service.file_names import safe_path
from grader.service.standing import standings
from grader.service.store import access, attempts, students
from grader.service.store.access import Person
from reports.documents.summary import class_summary
from reports.files import zip_entry
from reports.lms import feedback_zip
from reports.lms.gradebook import gradebook_csv, gradebook_xlsx, inert
from reports.record import Record
from reports.wording import Language


def links_csv(
    classroom: Classroom, address: Callable[[str], str], language: Language, *, only_new: bool
) -> bytes:
    """A fresh link for each student, as the stored digests cannot give the old ones back."""
    text = io.StringIO()
    sheet = csv.writer(text, delimiter=";" if language == "ru" else ",")
    sheet.writerow(["student", "name", "email", "variant", "link"])
    with classroom.database.writing() as db:
        passed_over = access.linked_students(db) if only_new else set()
        for student in students.everyone(db):
            if student.id not in passed_over:
                link = address(access.issue_link(db, Person(student.id)))
                cells = (student.key, student.name, student.email, student.task or "", link)
                sheet.writerow(map(inert, cells))
    return text.getvalue().encode("utf-8-sig")


def marks(classroom: Classroom) -> list[Record]:
    with classroom.database.reading() as db:
        return [standing.mark(db) for standing in standings(db)]


def everything(classroom: Classroom, language: Language) -> Iterator[tuple[str, bytes]]:
    """The files that `gridmark grade` writes, and the work itself, as of one moment."""
    printer = classroom.printer
    with classroom.database.reading() as db:
        everyone = standings(db)
        records = [standing.mark(db) for standing in everyone]
        yield "gradebook.csv", gradebook_csv(records, language)
        yield "gradebook.xlsx", printer.call(gradebook_xlsx, records, language)
        summary = printer.call(rendering.printed_document, class_summary(records), language)
        yield f"class-report{summary.suffix}", summary.content
        stems = file_stems([standing.student.key for standing in everyone])
        for standing in everyone:
            stem, record = stems[standing.student.key], standing.mark(db, whole=True)
            yield f"results/{stem}.json", record.model_dump_json().encode()
            if record.state != "missing":
                report = printer.call(rendering.printed_report, record, language)
                yield f"reports/{stem}{report.suffix}", report.content
            if attempt := standing.current:
                folder = "work" if standing.handed_in else "not-handed-in"
                for path, content in attempts.files(db, attempt.id).items():
                    yield f"{folder}/{stem}/{safe_path(path)}", content


def moodle_feedback(classroom: Classroom, language: Language) -> bytes:
    with classroom.database.reading() as db, classroom.scratch() as folder:
        returned = [each for each in standings(db) if each.handed_in and each.student.lms_id]
        paths = {}
        for standing in returned:
            record = standing.mark(db, whole=True)
            report = classroom.printer.call(rendering.printed_report, record, language)
            paths[record.student] = folder / f"{standing.student.id}{report.suffix}"
            paths[record.student].write_bytes(report.content)
        return feedback_zip([standing.mark(db) for standing in returned], paths)


class _Pipe(io.RawIOBase):
    """It cannot seek, so `zipfile` writes each entry once and for all."""

    def __init__(self) -> None:
        self.pieces: list[bytes] = []

    def write(self, piece: Any) -> int:
        self.pieces.append(bytes(piece))
        return len(piece)

    def drain(self) -> bytes:
        pieces, self.pieces = self.pieces, []
        return b"".join(pieces)


def zip_stream(files: Iterable[tuple[str, bytes]]) -> Iterator[bytes]:
    """The download starts at once, and no more than one file is in memory."""
    with closing(_Pipe()) as pipe:
        with zipfile.ZipFile(pipe, "w") as archive:
            for name, content in files:
                archive.writestr(zip_entry(name), content)
                yield pipe.drain()
        yield pipe.drain()
