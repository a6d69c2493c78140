"""The marks of the lab and the groups in view, in each form that an instructor keeps them."""

from base64 import b64encode
from collections import Counter

from fastapi import APIRouter, Depends, Response

from grader.service import rendering
from grader.service.file_names import safe_file_name
from grader.service.marks import exports, similar
from grader.service.marks.lines import class_lines, term_rows
from grader.service.receipt import Receipt
from grader.service.web.forms import Rejection
from grader.service.web.gate import InstructorsUpload, Visiting, staff_gate
from grader.service.web.staff.changes import waiting_changes
from grader.service.web.staff.view import View, Viewing
from grader.service.web.visit import Visit, download
from grader.service.zip_stream import zip_stream
from reference.message import InputError
from reports.documents.summary import class_summary
from reports.lms.gradebook import gradebook_csv, gradebook_xlsx, similar_csv, table_csv, table_xlsx

router = APIRouter(prefix="/instructor/export", dependencies=[Depends(staff_gate)])


@router.get("")
def export(visit: Visiting, view: Viewing) -> Response:
    """The list of files, under warnings of what is not final."""
    return _page(visit, view)


@router.get("/gradebook.csv")
def marks_csv(visit: Visiting, view: Viewing) -> Response:
    """The lab's gradebook."""
    records = exports.marks(visit.classroom, view.scope)
    return download("gradebook.csv", gradebook_csv(records, visit.language))


@router.get("/gradebook.xlsx")
def marks_xlsx(visit: Visiting, view: Viewing) -> Response:
    """The lab's gradebook, for Excel."""
    records = exports.marks(visit.classroom, view.scope)
    book = visit.classroom.printer.call(gradebook_xlsx, records, visit.language)
    return download("gradebook.xlsx", book)


@router.get("/term.csv")
def term_csv(visit: Visiting, view: Viewing) -> Response:
    """The term's gradebook."""
    with visit.database.reading() as db:
        rows = term_rows(db, view.scope, visit.language)
    return download("term.csv", table_csv(rows, visit.language))


@router.get("/term.xlsx")
def term_xlsx(visit: Visiting, view: Viewing) -> Response:
    """The term's gradebook, for Excel."""
    with visit.database.reading() as db:
        rows = term_rows(db, view.scope, visit.language)
    return download("term.xlsx", visit.classroom.printer.call(table_xlsx, rows, visit.language))


@router.get("/similar.csv")
def similar_work(visit: Visiting, view: Viewing) -> Response:
    """The pairs of similar work."""
    pairs = similar.pairs_in(visit.classroom, view.scope)
    return download("similar.csv", similar_csv(pairs, visit.language))


@router.get("/class-report.pdf")
def class_report(visit: Visiting, view: Viewing) -> Response:
    """The class report."""
    pairs = similar.pairs_in(visit.classroom, view.scope)
    summary = class_summary(exports.marks(visit.classroom, view.scope), pairs)
    report = visit.classroom.printer.call(rendering.printed_document, summary, visit.language)
    return download(f"class-report{report.suffix}", report.content)


@router.get("/moodle-feedback.zip")
def moodle_feedback(visit: Visiting, view: Viewing) -> Response:
    """The students' reports, as Moodle takes them."""
    archive = exports.moodle_feedback(visit.classroom, view.scope, visit.language)
    return download("moodle-feedback.zip", archive)


@router.get("/everything.zip")
def everything(visit: Visiting, view: Viewing) -> Response:
    """The lab's marks, full reports and work."""
    files = exports.everything(visit.classroom, view.scope, visit.language)
    return download("everything.zip", zip_stream(files))


@router.post("/lms")
def fill_in(visit: Visiting, view: Viewing, form: InstructorsUpload) -> Response:
    """The page holds the filled file, under the notes on whose marks did not go into it."""
    try:
        name, content = form.file
        column = form["column"] or None
        filled = exports.filled_gradebook(visit.classroom, view.scope, name, content, column)
    except InputError as error:
        field = "column" if error.reason.key == "marks.which_column" else "file"
        return _page(visit, view, 400, rejected=Rejection.of("lms", form, error, field))
    file = {"name": safe_file_name(f"filled-{name}"), "content": b64encode(filled.content).decode()}
    return _page(visit, view, receipt=Receipt(filled.notes[:1], filled.notes[1:]), filled=file)


def _page(visit: Visit, view: View, status: int = 200, **told: object) -> Response:
    with visit.database.reading() as db:
        counts = Counter(line.state for line in class_lines(db, view.scope))
        values = {"counts": counts, "changes": waiting_changes(db, visit), "filled": None}
    return visit.page("export", status, here=router.prefix, view=view, **values | told)
