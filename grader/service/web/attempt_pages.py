"""An attempt's report and files, as both the student and staff get them."""

from sqlite3 import Connection

from fastapi import Response

from grader.service import rendering
from grader.service.file_names import safe_path
from grader.service.marks.standing import Standing
from grader.service.store import attempts, discussion
from grader.service.store.attempts import Attempt
from grader.service.web.rewording import with_page_notes
from grader.service.web.visit import Visit, download, not_found
from reports.documents.sheets.kit import zipped
from reports.record import Record


def attempt_page(visit: Visit, standing: Standing, attempt: Attempt) -> Response:
    """The report or, while there is none, the attempt's place in the queue."""
    with visit.database.reading() as db:
        record = None if attempt.waiting else _record(db, visit, standing, attempt)
        place = visit.classroom.dispatcher.place(db, attempt.id) if attempt.waiting else 0
        comments = discussion.comments(db, attempt.id)
    typesetters = visit.classroom.typesetters
    return visit.page(
        "attempt",
        standing=standing,
        attempt=attempt,
        place=place,
        report=record and typesetters.call(rendering.report_body, record, visit.language),
        comments=comments,
    )


def report_file(visit: Visit, standing: Standing, attempt: Attempt) -> Response:
    """The report as a PDF."""
    with visit.database.reading() as db:
        record = _record(db, visit, standing, attempt)
    if record is None:
        raise not_found()
    report = visit.classroom.printer.call(rendering.printed_report, record, visit.language)
    return download(f"{standing.student.key}-{attempt.number}{report.suffix}", report.content)


def work_file(visit: Visit, standing: Standing, attempt: Attempt) -> Response:
    """The attempt's files as a zip."""
    with visit.database.reading() as db:
        files = attempts.files(db, attempt.id)
    archive = zipped({safe_path(path): content for path, content in files.items()})
    return download(f"{standing.student.key}-{attempt.number}.zip", archive)


def _record(db: Connection, visit: Visit, standing: Standing, attempt: Attempt) -> Record | None:
    """Only staff get the full record."""
    read = standing.record if visit.role == "instructor" else standing.shown
    record = read(db, attempt, whole=True)
    return with_page_notes(record) if record else None
