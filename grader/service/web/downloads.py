"""The class's marks, in each form that an instructor keeps them."""

from base64 import b64encode
from collections import Counter

from fastapi import APIRouter, Depends, Response

from grader.service import exports, rendering
from grader.service.file_names import safe_file_name
from grader.service.standing import class_lines
from grader.service.web.gate import InstructorsUpload, Visiting, instructor_gate
from grader.service.web.visit import Visit, download
from reference.message import InputError
from reports.documents.summary import class_summary
from reports.lms import fill_gradebook
from reports.lms.gradebook import gradebook_csv, gradebook_xlsx

router = APIRouter(prefix="/instructor/export", dependencies=[Depends(instructor_gate)])


@router.get("")
def export(visit: Visiting) -> Response:
    return _page(visit)


@router.get("/gradebook.csv")
def marks_csv(visit: Visiting) -> Response:
    return download("gradebook.csv", gradebook_csv(exports.marks(visit.classroom), visit.language))


@router.get("/gradebook.xlsx")
def marks_xlsx(visit: Visiting) -> Response:
    records = exports.marks(visit.classroom)
    book = visit.classroom.printer.call(gradebook_xlsx, records, visit.language)
    return download("gradebook.xlsx", book)


@router.get("/class-report.pdf")
def class_report(visit: Visiting) -> Response:
    summary = class_summary(exports.marks(visit.classroom))
    report = visit.classroom.printer.call(rendering.printed_document, summary, visit.language)
    return download(f"class-report{report.suffix}", report.content)


@router.get("/moodle-feedback.zip")
def moodle_feedback(visit: Visiting) -> Response:
    return download("moodle-feedback.zip", exports.moodle_feedback(visit.classroom, visit.language))


@router.get("/everything.zip")
def everything(visit: Visiting) -> Response:
    files = exports.everything(visit.classroom, visit.language)
    return download("everything.zip", exports.zip_stream(files))


@router.post("/lms")
def fill_in(visit: Visiting, form: InstructorsUpload) -> Response:
    """The page holds the filled file, under the notes on whose marks did not go into it."""
    try:
        name, content = form.file
        records = exports.marks(visit.classroom)
        filled = fill_gradebook(content, name, records, column=form["column"] or None)
    except InputError as error:
        return _page(visit, 400, problem=error.reason)
    file = {"name": safe_file_name(f"filled-{name}"), "content": b64encode(filled.content).decode()}
    return _page(visit, remarks=filled.notes, filled=file)


def _page(visit: Visit, status: int = 200, **told: object) -> Response:
    with visit.database.reading() as db:
        counts = Counter(line.state for line in class_lines(db))
    return visit.page(
        "export", status, here=router.prefix, counts=counts, **{"filled": None} | told
    )
