"""Marking one student: their attempts, the decisions on their checks, and their own terms."""

from dataclasses import replace

from fastapi import APIRouter, Depends, Response

from grader.intake.manifest_text import read_manifest
from grader.judging.overrides import Override
from grader.service import limits
from grader.service.enrolling import variants
from grader.service.marks.standing import Standing, standing_of
from grader.service.store import attempts, decisions, tasks
from grader.service.store.tasks import Task
from grader.service.web.attempt_pages import attempt_page, report_file, work_file
from grader.service.web.forms import Form
from grader.service.web.gate import Typed, Visiting, staff_gate
from grader.service.web.staff.student_page import back, review_page, showing_again, student_page
from grader.service.web.staff.view import TheirAttempt, Theirs, Viewing, their_attempt
from grader.service.web.visit import Visit, not_found
from reference.message import InputError, Message, message
from reports.documents.findings import check_name
from reports.record import Check, Record

router = APIRouter(prefix="/instructor", dependencies=[Depends(staff_gate)])


@router.get("/review")
def review_queue(visit: Visiting, _: Viewing, student: int = 0) -> Response:
    """The work that awaits a decision."""
    return review_page(visit, student)


@router.get("/students/{student}")
def marking(visit: Visiting, view: Viewing, theirs: Theirs, attempt: int = 0) -> Response:
    """The student's page, open at the attempt with this number or else the one that counts."""
    if attempt:
        return student_page(visit, *their_attempt(visit, view, theirs.student, attempt))
    return student_page(visit, theirs, theirs.current)


@router.get("/students/{student}/attempts/{number}")
def report(visit: Visiting, work: TheirAttempt) -> Response:
    """An attempt's full report."""
    return attempt_page(visit, *work)


@router.get("/students/{student}/attempts/{number}/report.pdf")
def report_pdf(visit: Visiting, work: TheirAttempt) -> Response:
    """The full report as a file."""
    return report_file(visit, *work)


@router.get("/students/{student}/attempts/{number}/work.zip")
def work_zip(visit: Visiting, work: TheirAttempt) -> Response:
    """The attempt's files."""
    return work_file(visit, *work)


@router.post("/students/{student}/attempts/{number}/hand-in")
def count_attempt(visit: Visiting, work: TheirAttempt, form: Typed) -> Response:
    """Make this attempt count, which also settles any that was held."""
    theirs, attempt = work
    with visit.database.writing() as db:
        tasks.hand_in(db, theirs.student.id, theirs.lab.id, attempt.number)
        attempts.release_held(db, theirs.student.id, theirs.lab.id)
        did = message("desk.did_count", number=attempt.ordinal)
        decisions.note(db, theirs.task, did, visit.author)
    return back(visit, theirs, form, "saved")


@router.post("/students/{student}/keep")
def keep_mark(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Leave the mark as it is, though a download brought other work."""
    with visit.database.writing() as db:
        attempts.release_held(db, theirs.student.id, theirs.lab.id)
        decisions.note(db, theirs.task, message("desk.did_keep"), visit.author)
    return back(visit, theirs, form, "saved")


@router.post("/students/{student}/override")
def override(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Decide on one check or, with no `kind`, on the whole score. The work decided on counts."""
    attempt = theirs.current
    if form["attempt"] != str(attempt.number if attempt else ""):
        raise InputError(message("service.other_attempt"))
    with visit.database.reading() as db:
        record = (attempt and theirs.record(db, attempt)) or theirs.mark(db)
    check = _check_of(record, form)
    if form["kind"] and check is None:
        raise not_found()
    with showing_again(visit, theirs, _target(form), form):
        points = form.points("points", check.max_points if check else record.max_score)
    decision = Override(
        part=check.part if check else "",
        kind=check.kind if check else None,
        points=points,
        comment=form["comment"],
        work_digest=attempt.digest if attempt and attempt.size else "",
    )
    did = message("desk.did_decide", check=_name(check), points=points, comment=form["comment"])
    with visit.database.writing() as db:
        decisions.save(db, theirs.task, decision, visit.author)
        decisions.note(db, theirs.task, did, visit.author)
        if attempt:
            tasks.hand_in(db, theirs.student.id, theirs.lab.id, attempt.number)
    return back(visit, theirs, form, "saved")


@router.post("/students/{student}/override/withdraw")
def withdraw_override(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Go back to the grader's points."""
    with visit.database.writing() as db:
        name = _name(_check_of(theirs.mark(db), form))
        if decisions.withdraw(db, theirs.task, _target(form)):
            decisions.note(db, theirs.task, message("desk.did_withdraw", check=name), visit.author)
    return back(visit, theirs, form, "saved")


@router.post("/students/{student}/regrade")
def regrade(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Grade the student's work again."""
    with visit.database.writing() as db:
        variants.regrade(db, theirs)
    visit.classroom.dispatcher.wake()
    return back(visit, theirs, form, "regrading")


@router.post("/students/{student}/terms")
def set_terms(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """The student's variant, extension, further attempts and supplied submission.yaml."""
    with showing_again(visit, theirs, "terms", form), visit.database.writing() as db:
        old = standing_of(db, theirs.student, theirs.lab)
        task = _typed_terms(visit, old, form)
        variants.amend(db, visit.classroom, old, replace(old, task=task))
        for did in _changed_terms(old, task):
            decisions.note(db, task, did, visit.author)
    visit.classroom.dispatcher.wake()
    return back(visit, theirs, form, "saved")


def _target(form: Form) -> str:
    return f"{form['part']}:{form['kind']}"


def _check_of(record: Record, form: Form) -> Check | None:
    return next((c for c in record.checks if decisions.target_of(c) == _target(form)), None)


def _name(check: Check | None) -> Message:
    return check_name(check) if check else message("report.whole")


def _typed_terms(visit: Visit, theirs: Standing, form: Form) -> Task:
    with form.checking("supplied") as supplied:
        if supplied:
            read_manifest(supplied.encode(), "submission.yaml")
    task = replace(
        theirs.task,
        supplied=supplied,
        extension=form.time("extension", theirs.zone),
        extra_attempts=form.whole_number("extra_attempts", 0, limits.MOST_ATTEMPTS) or 0,
    )
    with form.checking("variant") as typed:
        if typed != (task.variant_id or ""):
            catalogue = visit.classroom.settings.catalogue
            variant = variants.known_variant(typed, theirs.lab, catalogue) if typed else None
            task = replace(task, variant=variant, dealt=None)
        visit.classroom.variant_of(theirs.student, task)
    return task


def _changed_terms(theirs: Standing, new: Task) -> list[Message]:
    old, told = theirs.task, []
    if old.variant_id != new.variant_id:
        ids = {"old": old.variant_id or "—", "new": new.variant_id or "—"}
        told.append(message("desk.change_variant", **ids))
    if old.extension != new.extension:
        time = f"{new.extension.astimezone(theirs.zone):%Y-%m-%d %H:%M}" if new.extension else "—"
        told.append(message("desk.did_extend", time=time))
    if old.extra_attempts != new.extra_attempts:
        told.append(message("desk.did_allow", count=new.extra_attempts))
    if old.supplied != new.supplied:
        told.append(message("desk.did_supply"))
    return told
