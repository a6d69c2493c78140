"""An attempt's report and files, as both the student and the instructor get them."""

from fastapi import Response

from grader.service import rendering
from grader.service.file_names import safe_path
from grader.service.standing import Standing
from grader.service.store import attempts
from grader.service.store.attempts import Attempt
from grader.service.web.visit import Visit, download, not_found
from reports.documents.sheets.kit import zipped


def attempt_of(standing: Standing, number: int) -> Attempt:
    """Attempts are numbered for each student, so no address leads to another's."""
    attempt = standing.attempt(number)
    if attempt is None:
        raise not_found()
    return attempt


def attempt_page(visit: Visit, standing: Standing, number: int) -> Response:
    attempt = attempt_of(standing, number)
    with visit.database.reading() as db:
        record = None if attempt.waiting else standing.record(db, attempt, whole=True)
        place = visit.classroom.dispatcher.place(db, attempt.id) if attempt.waiting else 0
    typesetters = visit.classroom.typesetters
    report = record and typesetters.call(rendering.report_body, record, visit.language)
    return visit.page("attempt", standing=standing, attempt=attempt, place=place, report=report)


def report_file(visit: Visit, standing: Standing, number: int) -> Response:
    with visit.database.reading() as db:
        record = standing.record(db, attempt_of(standing, number), whole=True)
    if record is None:
        raise not_found()
    report = visit.classroom.printer.call(rendering.printed_report, record, visit.language)
    return download(f"{standing.student.key}-{number}{report.suffix}", report.content)


def work_file(visit: Visit, standing: Standing, number: int) -> Response:
    with visit.database.reading() as db:
        files = attempts.files(db, attempt_of(standing, number).id)
    archive = zipped({safe_path(path): content for path, content in files.items()})
    return download(f"{standing.student.key}-{number}.zip", archive)
