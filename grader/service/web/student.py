"""A student's pages."""

from collections.abc import Mapping
from typing import Annotated

from fastapi import APIRouter, Depends, Response

from grader.intake.manifest import Claims
from grader.service import limits, rendering, uploads
from grader.service.limits import LimitError
from grader.service.marks.standing import Standing, standing_of
from grader.service.store import attempts, discussion
from grader.service.store.attempts import Attempt
from grader.service.store.students import Enrolled
from grader.service.web import entrance, own_labs
from grader.service.web.attempt_pages import attempt_page, report_file, work_file
from grader.service.web.forms import Form, Rejection
from grader.service.web.gate import Typed, Visiting, own_form, student_gate
from grader.service.web.visit import Visit, download, not_found
from reference.message import InputError, message

router = APIRouter(prefix="/student", dependencies=[Depends(student_gate)])

Me = Annotated[Enrolled, Depends(student_gate)]


def _in_lab(visit: Visiting, me: Me, lab: int = 0) -> Standing:
    with visit.database.reading() as db:
        standing = own_labs.chosen(db, me, lab)
    visit.request.state.view = {"lab": standing.lab.id}
    return standing


def _attempt(visit: Visiting, me: Me, number: int) -> tuple[Standing, Attempt]:
    with visit.database.reading() as db:
        standing, attempt = own_labs.own_attempt(db, me, number)
    visit.request.state.view = {"lab": standing.lab.id}
    return standing, attempt


async def _upload(visit: Visiting, me: Me) -> Form:
    visit.site.uploads.count(me.id)
    return await own_form(visit, limits.UPLOAD_BYTES)


async def _within_download_rate(visit: Visiting, me: Me) -> None:
    visit.site.downloads.count(me.id)


InLab = Annotated[Standing, Depends(_in_lab)]
Mine = Annotated[tuple[Standing, Attempt], Depends(_attempt)]
_DOWNLOAD = [Depends(_within_download_rate)]


@router.get("")
def home(visit: Visiting, me: Me, lab: int = 0) -> Response:
    """The student's labs, and what to do in one of them."""
    with visit.database.reading() as db:
        if not lab and not own_labs.opened(db, me):
            return visit.page("nothing_open", student=me)
    return _home(visit, _in_lab(visit, me, lab))


@router.post("/attempts")
def upload(visit: Visiting, mine: InLab, form: Annotated[Form, Depends(_upload)]) -> Response:
    """Queue the files and the typed claims to be checked."""
    typed = {name.partition(".")[2] for name, text in form.fields.items() if text} - {""}
    claims = {
        part: Claims(order=form[f"order.{part}"], stability=form[f"stability.{part}"])
        for part in sorted(typed)
    }
    try:
        attempt = uploads.accept(visit.classroom, mine, form.files, claims, hand_in=False)
    except LimitError:
        raise
    except InputError as error:
        return _home(visit, mine, Rejection.of("upload", form, error, "files"))
    return visit.redirect(f"/student/attempts/{attempt.number}", lab=None)


@router.get("/attempts/{number}")
def attempt(visit: Visiting, mine: Mine) -> Response:
    """An attempt's report, at the student's level of feedback."""
    return attempt_page(visit, *mine)


@router.post("/attempts/{number}/hand-in")
def hand_in(visit: Visiting, mine: Mine, _: Typed) -> Response:
    """Make this the attempt that counts."""
    uploads.hand_in(visit.classroom, *mine)
    return visit.redirect("/student", done="handed_in")


@router.get("/attempts/{number}/report.pdf", dependencies=_DOWNLOAD)
def report_pdf(visit: Visiting, mine: Mine) -> Response:
    """The same report as a file."""
    return report_file(visit, *mine)


@router.get("/attempts/{number}/work.zip", dependencies=_DOWNLOAD)
def work_zip(visit: Visiting, mine: Mine) -> Response:
    """The attempt's own files."""
    return work_file(visit, *mine)


@router.post("/second-look")
def ask_for_second_look(visit: Visiting, mine: InLab, form: Typed) -> Response:
    """Put the work that was handed in before staff again, with a question."""
    try:
        with visit.database.writing() as db:
            if not _may_ask(standing_of(db, mine.student, mine.lab)):
                raise InputError(message("service.cannot_ask", limit=limits.SECOND_LOOKS))
            discussion.ask(db, mine.task, form.text("question"))
    except InputError as error:
        return _home(visit, mine, Rejection.of("second-look", form, error, "question"))
    return visit.redirect("/student", done="asked")


@router.get("/sheet")
def sheet(visit: Visiting, mine: InLab) -> Response:
    """The student's own sheet."""
    body = visit.classroom.typesetters.call(rendering.sheet_body, _handout(visit, mine))
    return visit.page("sheet", sheet=body)


@router.get("/sheet.pdf", dependencies=_DOWNLOAD)
def sheet_pdf(visit: Visiting, mine: InLab) -> Response:
    """The sheet as a file."""
    printed = visit.classroom.printer.call(rendering.printed_sheet, _handout(visit, mine))
    return download(f"{mine.task.variant_id}{printed.suffix}", printed.content)


@router.get("/kit.zip", dependencies=_DOWNLOAD)
def kit(visit: Visiting, mine: InLab) -> Response:
    """The starter kit."""
    archive = visit.classroom.typesetters.call(rendering.kit_zip, _handout(visit, mine))
    return download(f"{mine.task.variant_id}.zip", archive)


@router.post("/sign-out")
def sign_out(visit: Visiting, _: Typed) -> Response:
    """End this browser's session."""
    return entrance.sign_out(visit, "student")


def _may_ask(standing: Standing) -> bool:
    has_mark = standing.handed_in is not None or bool(standing.decisions)
    has_room = len(standing.second_looks) < limits.SECOND_LOOKS
    return has_mark and has_room and not standing.awaits_answer


def _home(visit: Visit, mine: Standing, rejected: Rejection | None = None) -> Response:
    claims: Mapping[str, Claims] = {}
    with visit.database.reading() as db:
        records = {attempt.number: mine.shown(db, attempt) for attempt in mine.attempts}
        term = [
            (each, each.shown(db, each.handed_in) if each.handed_in else None)
            for each in own_labs.opened(db, mine.student)
        ]
        comments = {each.number: discussion.comments(db, each.id) for each in mine.attempts}
        if mine.attempts:
            claims = attempts.typed_claims(db, mine.attempts[-1].id)
    return visit.page(
        "student",
        400 if rejected else 200,
        here="/student",
        rejected=rejected,
        standing=mine,
        term=term,
        catalogue=visit.classroom.settings.catalogue,
        variant=visit.classroom.variant_of(mine.student, mine.task),
        records=records,
        comments=comments,
        claims=claims,
        may_ask=_may_ask(mine),
        upload_mb=limits.UPLOAD_BYTES // limits.MB,
    )


def _handout(visit: Visit, mine: Standing) -> rendering.Handout:
    variant = visit.classroom.variant_of(mine.student, mine.task)
    if variant is None:
        raise not_found()
    catalogue, personal = visit.classroom.settings.catalogue, dict(variant.personal)
    return rendering.Handout(catalogue, variant.id, personal, mine.student.name, visit.language)
