"""A student's pages."""

from collections.abc import Mapping
from typing import Annotated

from fastapi import APIRouter, Depends, Response

from grader.intake.manifest import Claims
from grader.service import limits, rendering, uploads
from grader.service.limits import LimitError
from grader.service.standing import Standing
from grader.service.store import attempts, students
from grader.service.web import entrance
from grader.service.web.attempt_pages import attempt_of, attempt_page, report_file, work_file
from grader.service.web.gate import Form, Typed, Visiting, own_form, student_gate
from grader.service.web.visit import Visit, download, not_found
from reference.message import InputError, Message

router = APIRouter(prefix="/student", dependencies=[Depends(student_gate)])

Me = Annotated[Standing, Depends(student_gate)]


async def _upload(visit: Visiting, me: Me) -> Form:
    visit.site.uploads.count(me.student.id)
    return await own_form(visit, limits.UPLOAD_BYTES)


async def _within_download_rate(visit: Visiting, me: Me) -> None:
    visit.site.downloads.count(me.student.id)


_DOWNLOAD = [Depends(_within_download_rate)]


@router.get("")
def home(visit: Visiting, me: Me) -> Response:
    with visit.database.reading() as db:
        claims = attempts.typed_claims(db, me.attempts[-1].id) if me.attempts else {}
    return _home(visit, me, claims)


@router.post("/attempts")
def upload(visit: Visiting, me: Me, form: Annotated[Form, Depends(_upload)]) -> Response:
    typed = {name.partition(".")[2] for name, text in form.fields.items() if text} - {""}
    claims = {
        part: Claims(order=form[f"order.{part}"], stability=form[f"stability.{part}"])
        for part in sorted(typed)
    }
    try:
        attempt = uploads.accept(visit.classroom, me, form.files, claims, hand_in=False)
    except LimitError:
        raise
    except InputError as error:
        return _home(visit, me, claims, error.reason)
    return visit.redirect(f"/student/attempts/{attempt.number}")


@router.get("/attempts/{number}")
def attempt(visit: Visiting, me: Me, number: int) -> Response:
    return attempt_page(visit, me, number)


@router.post("/attempts/{number}/hand-in")
def hand_in(visit: Visiting, me: Me, number: int, _: Typed) -> Response:
    with visit.database.writing() as db:
        students.hand_in(db, me.student.id, attempt_of(me, number).number)
    return visit.redirect("/student?done=handed_in")


@router.get("/attempts/{number}/report.pdf", dependencies=_DOWNLOAD)
def report_pdf(visit: Visiting, me: Me, number: int) -> Response:
    return report_file(visit, me, number)


@router.get("/attempts/{number}/work.zip", dependencies=_DOWNLOAD)
def work_zip(visit: Visiting, me: Me, number: int) -> Response:
    return work_file(visit, me, number)


@router.get("/sheet")
def sheet(visit: Visiting, me: Me) -> Response:
    body = visit.classroom.typesetters.call(rendering.sheet_body, _handout(visit, me))
    return visit.page("sheet", sheet=body)


@router.get("/sheet.pdf", dependencies=_DOWNLOAD)
def sheet_pdf(visit: Visiting, me: Me) -> Response:
    printed = visit.classroom.printer.call(rendering.printed_sheet, _handout(visit, me))
    return download(f"{me.student.task}{printed.suffix}", printed.content)


@router.get("/kit.zip", dependencies=_DOWNLOAD)
def kit(visit: Visiting, me: Me) -> Response:
    archive = visit.classroom.typesetters.call(rendering.kit_zip, _handout(visit, me))
    return download(f"{me.student.task}.zip", archive)


@router.post("/sign-out")
def sign_out(visit: Visiting, _: Typed) -> Response:
    return entrance.sign_out(visit, "student")


def _home(
    visit: Visit, me: Standing, claims: Mapping[str, Claims], problem: Message | None = None
) -> Response:
    with visit.database.reading() as db:
        records = {attempt.number: me.record(db, attempt) for attempt in me.attempts}
    return visit.page(
        "student",
        400 if problem else 200,
        here="/student",
        problem=problem,
        standing=me,
        variant=visit.classroom.variant_of(me.student),
        records=records,
        claims=claims,
        upload_mb=limits.UPLOAD_BYTES // limits.MB,
    )


def _handout(visit: Visit, me: Standing) -> rendering.Handout:
    variant = visit.classroom.variant_of(me.student)
    if variant is None:
        raise not_found()
    catalogue, personal = visit.classroom.settings.catalogue, dict(variant.personal)
    return rendering.Handout(catalogue, variant.id, personal, me.student.name, visit.language)
