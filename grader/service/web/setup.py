"""Setting the class up: the assignment, the roster, the due date, the links, an LMS download."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from zoneinfo import available_timezones

from fastapi import APIRouter, Depends, Response

from grader.service import enrolment, exports
from grader.service.lms_import import import_work
from grader.service.store import access, course, students
from grader.service.web.gate import InstructorsUpload, Typed, Visiting, instructor_gate
from grader.service.web.typed import typed_points, typed_time
from grader.service.web.visit import Visit, download
from reference.message import InputError, Message, message

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])


@router.get("/setup")
def setup(visit: Visiting) -> Response:
    return _page(visit)


@router.post("/assignment")
def choose_assignment(visit: Visiting, form: Typed) -> Response:
    return _doing(visit, lambda: enrolment.choose_assignment(visit.classroom, form["assignment"]))


@router.post("/assignment-file")
def upload_assignment(visit: Visiting, form: InstructorsUpload) -> Response:
    return _doing(visit, lambda: enrolment.add_assignment(visit.classroom, *form.file))


@router.post("/roster")
def upload_roster(visit: Visiting, form: InstructorsUpload) -> Response:
    return _doing(visit, lambda: enrolment.enrol(visit.classroom, *form.file))


@router.post("/work")
def upload_work(visit: Visiting, form: InstructorsUpload) -> Response:
    def take_in() -> list[Message]:
        with visit.classroom.on_disk(*form.file) as source:
            return import_work(visit.classroom, source)

    return _doing(visit, take_in)


@router.post("/due")
def set_due(visit: Visiting, form: Typed) -> Response:
    def save() -> None:
        if form["time_zone"] not in ("", *_zones()):
            raise InputError(message("service.bad_zone", text=form["time_zone"]))
        penalty = typed_points(form["penalty"] or "0", 100)
        with visit.database.writing() as db:
            terms = replace(course.read(db), time_zone=form["time_zone"], daily_penalty=penalty)
            course.save(db, replace(terms, due=typed_time(form["due"], terms.zone)))

    return _doing(visit, save)


@router.post("/links.csv")
def export_links(visit: Visiting, form: Typed) -> Response:
    only_new = bool(form["only_new"])
    sheet = exports.links_csv(
        visit.classroom, visit.address.link, visit.language, only_new=only_new
    )
    return download("links.csv", sheet)


def _doing(visit: Visit, change: Callable[[], Sequence[Message] | None]) -> Response:
    """The page again, saying what was done or why nothing was."""
    try:
        remarks = change()
    except InputError as error:
        return _page(visit, 400, problem=error.reason)
    return (
        _page(visit, remarks=remarks) if remarks else visit.redirect("/instructor/setup?done=saved")
    )


def _page(visit: Visit, status: int = 200, **told: object) -> Response:
    catalogue = visit.classroom.settings.catalogue
    with visit.database.reading() as db:
        enrolled, linked = students.everyone(db), access.linked_students(db)
    return visit.page(
        "setup",
        status,
        here="/instructor/setup",
        assignments=[catalogue.assignment(name) for name in catalogue.assignment_ids()],
        enrolled=len(enrolled),
        linked=len(linked),
        without_variant=sum(student.task is None for student in enrolled),
        zones=_zones(),
        **told,
    )


@cache
def _zones() -> list[str]:
    return ["UTC", *sorted(z for z in available_timezones() if "/" in z and "Etc/" not in z)]
