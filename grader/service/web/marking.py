"""The instructor and one student: the code beside the evidence, decisions, links and terms."""

from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Response

from grader.intake.manifest_text import read_manifest
from grader.judging.overrides import Override
from grader.service import enrolment, rendering
from grader.service.code_view import shown_files
from grader.service.standing import Standing, class_lines, line, standing_of
from grader.service.store import access, attempts, students
from grader.service.store.access import Person
from grader.service.store.attempts import Attempt
from grader.service.web.attempt_pages import attempt_of, attempt_page, report_file, work_file
from grader.service.web.gate import Form, Typed, Visiting, instructor_gate
from grader.service.web.typed import typed_points, typed_time
from grader.service.web.visit import Visit, not_found
from reference.message import InputError, message

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])


def _standing(visit: Visiting, student: Annotated[int, Path(gt=0, lt=2**63)]) -> Standing:
    with visit.database.reading() as db:
        standing = standing_of(db, student)
    if standing is None:
        raise not_found()
    return standing


Theirs = Annotated[Standing, Depends(_standing)]


@router.get("/review")
def review_queue(visit: Visiting, student: int = 0) -> Response:
    with visit.database.reading() as db:
        queue = [each for each in class_lines(db) if each.state in ("review", "ungraded")]
    chosen = next((each for each in queue if each.standing.student.id == student), None)
    chosen = chosen or next(iter(queue), None)
    bench = chosen and _bench(visit, chosen.standing, chosen.standing.current)
    return visit.page("review", queue=queue, chosen=chosen, bench=bench)


@router.get("/students/{student}")
def student_page(visit: Visiting, theirs: Theirs, attempt: int = 0) -> Response:
    with visit.database.reading() as db:
        row, linked = line(db, theirs), theirs.student.id in access.linked_students(db)
        records = {each.number: theirs.record(db, each) for each in theirs.attempts}
    bench = _bench(visit, theirs, attempt_of(theirs, attempt) if attempt else theirs.current)
    return visit.page("marking", line=row, linked=linked, records=records, bench=bench)


@router.get("/students/{student}/attempts/{number}")
def report(visit: Visiting, theirs: Theirs, number: int) -> Response:
    return attempt_page(visit, theirs, number)


@router.get("/students/{student}/attempts/{number}/report.pdf")
def report_pdf(visit: Visiting, theirs: Theirs, number: int) -> Response:
    return report_file(visit, theirs, number)


@router.get("/students/{student}/attempts/{number}/work.zip")
def work_zip(visit: Visiting, theirs: Theirs, number: int) -> Response:
    return work_file(visit, theirs, number)


@router.post("/students/{student}/attempts/{number}/hand-in")
def count_attempt(visit: Visiting, theirs: Theirs, number: int, form: Typed) -> Response:
    with visit.database.writing() as db:
        students.hand_in(db, theirs.student.id, attempt_of(theirs, number).number)
    return _back(visit, theirs, form, "saved")


@router.post("/students/{student}/override")
def override(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Decide on one check or, with no `kind`, on the whole score. The work decided on counts."""
    attempt = theirs.current
    if form["attempt"] != str(attempt.number if attempt else ""):
        raise InputError(message("service.other_attempt"))
    with visit.database.writing() as db:
        record = (attempt and theirs.record(db, attempt)) or theirs.mark(db)
        checks = (c for c in record.checks if (c.part, c.kind) == (form["part"], form["kind"]))
        check = next(checks, None)
        if form["kind"] and check is None:
            raise not_found()
        decision = Override(
            part=check.part if check else "",
            kind=check.kind if check else None,
            points=typed_points(form["points"], check.max_points if check else record.max_score),
            comment=form["comment"],
            work_digest=attempt.digest if attempt and attempt.size else "",
        )
        students.save_override(db, theirs.student.id, decision)
        if attempt:
            students.hand_in(db, theirs.student.id, attempt.number)
    return _back(visit, theirs, form, "saved")


@router.post("/students/{student}/override/withdraw")
def withdraw_override(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    with visit.database.writing() as db:
        students.withdraw_override(db, theirs.student.id, form["part"], form["kind"])
    return _back(visit, theirs, form, "saved")


@router.post("/students/{student}/regrade")
def regrade(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    with visit.database.writing() as db:
        enrolment.regrade(db, theirs.student.id)
    visit.classroom.dispatcher.wake()
    return _back(visit, theirs, form, "regrading")


@router.post("/students/{student}/terms")
def set_terms(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    old, classroom = theirs.student, visit.classroom
    if form["supplied"]:
        read_manifest(form["supplied"].encode(), "submission.yaml")
    extension = typed_time(form["extension"], theirs.course.zone)
    changes: dict[str, Any] = {"extension": extension, "supplied": form["supplied"]}
    if form["variant"] != (old.task or ""):
        typed = form["variant"] and enrolment.known_variant(form["variant"], classroom.settings)
        changes |= {"variant": typed or None, "dealt": None}
    classroom.variant_of(replace(old, **changes))
    with visit.database.writing() as db:
        if stored := students.find(db, old.id):
            enrolment.amend(db, stored, replace(stored, **changes))
    classroom.dispatcher.wake()
    return _back(visit, theirs, form, "saved")


@router.post("/students/{student}/link")
def replace_link(visit: Visiting, theirs: Theirs, _: Typed) -> Response:
    person = Person(theirs.student.id)
    with visit.database.writing() as db:
        access.revoke(db, person)
        key = access.issue_link(db, person)
    return visit.page("link", link=visit.address.link(key), student=theirs.student)


@router.post("/students/{student}/revoke")
def revoke_links(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    with visit.database.writing() as db:
        access.revoke(db, Person(theirs.student.id))
    return _back(visit, theirs, form, "revoked")


@router.post("/students/{student}/remove")
def remove(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    if not form["sure"]:
        raise InputError(message("service.not_sure"))
    with visit.database.writing() as db:
        students.remove(db, theirs.student.id)
    return visit.redirect("/instructor?done=removed")


def _back(visit: Visit, theirs: Standing, form: Form, done: str) -> Response:
    if form["queue"]:
        return visit.redirect(f"/instructor/review?student={theirs.student.id}&done={done}")
    return visit.redirect(f"/instructor/students/{theirs.student.id}?done={done}")


def _bench(visit: Visit, theirs: Standing, attempt: Attempt | None) -> dict[str, Any]:
    """What the template needs to lay an attempt's checks beside its code."""
    with visit.database.reading() as db:
        record = (attempt and theirs.record(db, attempt, whole=True)) or theirs.mark(db)
        files = attempts.files(db, attempt.id) if attempt else {}
    typesetters = visit.classroom.typesetters
    return {
        "standing": theirs,
        "attempt": attempt,
        "record": record,
        "evidence": typesetters.call(rendering.evidence_bodies, record, visit.language),
        "files": typesetters.call(shown_files, files),
        "decided": {(each.part, each.kind or ""): each for each in theirs.overrides},
    }
