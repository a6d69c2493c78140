"""Setting a lab up: its assignment, the roster, its times and feedback, and work from an LMS."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from fastapi import APIRouter, Depends, Response

from grader.service import limits
from grader.service.enrolling import assignments, roster
from grader.service.enrolling.lms_import import import_work
from grader.service.marks.standing import Scope, standings
from grader.service.receipt import Receipt
from grader.service.store import access, course, labs
from grader.service.store.database import now
from grader.service.store.labs import Lab, Times
from grader.service.web.forms import FieldError, Form, Rejection
from grader.service.web.gate import InstructorsUpload, Typed, Visiting, instructor_gate
from grader.service.web.staff.changes import changes_page, waiting_changes
from grader.service.web.staff.view import Viewing, present_view, view_of
from grader.service.web.visit import Visit, not_found
from reference.message import InputError, message
from reports.feedback import LEVELS

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])


@router.get("/setup")
def setup(visit: Visiting, _: Viewing) -> Response:
    """The page with all of these forms."""
    return _page(visit)


@router.post("/assignment")
def choose_assignment(visit: Visiting, _: Viewing, form: Typed) -> Response:
    """Add a lab for an assignment, or go back to the one that it has."""

    def choose() -> None:
        with form.checking("assignment") as assignment:
            view_of(visit, assignments.choose_assignment(visit.classroom, assignment).id, "")

    return _doing(visit, "assignment", form, choose, done="chosen")


@router.post("/assignment-file")
def upload_assignment(visit: Visiting, _: Viewing, form: InstructorsUpload) -> Response:
    """Add or replace one of the instructor's own assignments."""
    add = assignments.add_assignment
    return _doing(visit, "assignment-file", form, lambda: add(visit.classroom, *form.file))


@router.post("/lab/remove")
def remove_lab(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """Remove the lab in view, with all its work."""
    if not form["sure"]:
        raise InputError(message("service.not_sure"))
    assignments.remove_lab(visit.classroom, view.lab)
    return visit.redirect("/instructor/setup", lab=None, done="lab_removed")


@router.post("/roster")
def upload_roster(visit: Visiting, view: Viewing, form: InstructorsUpload) -> Response:
    """Enrol students, and give them their variants of the lab in view."""
    return _doing(
        visit, "roster", form, lambda: roster.enrol(visit.classroom, view.lab, *form.file)
    )


@router.post("/work")
def upload_work(visit: Visiting, view: Viewing, form: InstructorsUpload) -> Response:
    """Take in an LMS's download for the lab in view."""

    def take_in() -> Receipt:
        with visit.classroom.on_disk(*form.file) as source:
            return import_work(visit.classroom, view.lab, source)

    return _doing(visit, "work", form, take_in)


@router.post("/due")
def set_times(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """The lab's times and late penalty, and the course's time zone."""

    def save() -> None:
        if form["time_zone"] not in ("", *_zones()):
            raise FieldError("time_zone", message("service.bad_zone", text=form["time_zone"]))
        penalty = form.points("penalty", 100) if form["penalty"] else 0
        with visit.database.writing() as db:
            terms = replace(course.read(db), time_zone=form["time_zone"])
            times = _typed_times(form, terms.zone, Times())
            absent = {k: v for k, v in vars(view.lab.times).items() if k not in form.fields}
            times = replace(times, **absent | {"due": times.due})
            course.save(db, terms)
            labs.save(db, replace(view.lab, times=times, daily_penalty=penalty))

    return _doing(visit, "due", form, save)


@router.post("/group-times")
def set_group_times(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """One group's own times in the lab. A blank one is the lab's."""
    group = form["group"]
    if group not in view.groups:
        raise not_found()

    def save() -> None:
        with visit.database.writing() as db:
            own = {group: _typed_times(form, course.read(db).zone, view.lab.times)}
            labs.save(db, replace(view.lab, group_times={**view.lab.group_times, **own}))

    return _doing(visit, f"times:{group}", form, save)


@router.post("/feedback")
def set_feedback(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """What students see of the lab's reports, until when, and how often they may try."""

    def save() -> None:
        level = next((each for each in LEVELS if each == form["feedback"]), None)
        if level is None:
            raise FieldError("feedback", message("service.empty_field"))
        most = form.whole_number("max_attempts", 1, limits.MOST_ATTEMPTS)
        until_due = bool(form["until_due"])
        _save(visit, replace(view.lab, feedback=level, until_due=until_due, max_attempts=most))

    return _doing(visit, "feedback", form, save)


@router.post("/release")
def release(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """Show everyone the full reports or, with `withhold`, take that back."""
    _save(visit, replace(view.lab, released=None if form["withhold"] else now()))
    return visit.redirect("/instructor/setup", done="saved")


def _save(visit: Visit, lab: Lab) -> None:
    with visit.database.writing() as db:
        labs.save(db, lab)


def _typed_times(form: Form, zone: ZoneInfo | None, otherwise: Times) -> Times:
    """They must be in order, also with the time from `otherwise` in place of a blank one."""
    typed = Times(*(form.time(name, zone) for name in ("opens", "due", "closes")))
    opens, due = typed.opens or otherwise.opens, typed.due or otherwise.due
    if opens and due and due < opens:
        raise FieldError("due", message("desk.due_before_opening"))
    if typed.closes and typed.closes < (due or opens or typed.closes):
        raise FieldError("closes", message("desk.closes_too_early"))
    return typed


def _doing(
    visit: Visit, name: str, form: Form, change: Callable[[], Receipt | None], done: str = "saved"
) -> Response:
    """The page again, saying what the named form did or why it did nothing."""
    try:
        receipt = change()
    except InputError as error:
        return _page(visit, 400, rejected=Rejection.of(name, form, error))
    if receipt is None:
        return visit.redirect("/instructor/setup", done=done)
    return changes_page(visit, receipt=receipt) if receipt.held else _page(visit, receipt=receipt)


def _page(visit: Visit, status: int = 200, **told: object) -> Response:
    catalogue, view = visit.classroom.settings.catalogue, present_view(visit)
    with visit.database.reading() as db:
        listed = [each for each in standings(db, Scope(view.lab)) if not each.student.unmatched]
        linked, changes = access.linked_students(db), waiting_changes(db, visit)
        current = labs.current(db)
    return visit.page(
        "setup",
        status,
        here="/instructor/setup",
        view=view,
        current=current,
        assignments=[catalogue.assignment(name) for name in catalogue.assignment_ids()],
        enrolled=len(listed),
        linked=len(linked),
        without_variant=sum(each.task.variant_id is None for each in listed),
        changes=changes,
        levels=LEVELS,
        zones=_zones(),
        **told,
    )


@cache
def _zones() -> list[str]:
    return ["UTC", *sorted(z for z in available_timezones() if "/" in z and "Etc/" not in z)]
