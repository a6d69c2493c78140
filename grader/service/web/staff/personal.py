"""What only the instructor does to a student: their details, their links, and their removal."""

from dataclasses import replace

from fastapi import APIRouter, Depends, Response

from grader.service.enrolling.changes import changes
from grader.service.enrolling.variants import amend
from grader.service.mail import is_address
from grader.service.marks.standing import standing_of
from grader.service.store import access, decisions, students
from grader.service.store.access import Person
from grader.service.web.forms import FieldError
from grader.service.web.gate import Typed, Visiting, instructor_gate
from grader.service.web.staff.student_page import back, showing_again
from grader.service.web.staff.view import Theirs
from reference.message import InputError, message

router = APIRouter(prefix="/instructor/students/{student}", dependencies=[Depends(instructor_gate)])


@router.post("/details")
def set_details(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """The student's name, address and group."""
    with showing_again(visit, theirs, "details", form):
        name = " ".join(form.text("name").split())
        if form["email"] and not is_address(form["email"]):
            raise FieldError("email", message("desk.bad_address", text=form["email"]))
    student = theirs.student
    key = name if student.key == student.name else student.key
    student = replace(student, key=key, name=name, email=form["email"], study_group=form["group"])
    with visit.database.writing() as db:
        old = standing_of(db, theirs.student, theirs.lab)
        new = replace(old, student=student)
        for change in changes(db, visit.classroom, old, new):
            decisions.note(db, old.task, change, visit.author)
        amend(db, visit.classroom, old, new)
    visit.classroom.dispatcher.wake()
    return back(visit, theirs, form, "saved")


@router.post("/link")
def replace_link(visit: Visiting, theirs: Theirs, _: Typed) -> Response:
    """Show a new link, in place of all the student's earlier ones."""
    student = theirs.student
    with visit.database.writing() as db:
        access.revoke(db, Person(student.id))
        key = access.issue_link(db, Person(student.id))
    origin = f"/instructor/students/{student.id}"
    return visit.page("link", link=visit.address.link(key), holder=student.label, origin=origin)


@router.post("/revoke")
def revoke_links(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Stop the student's links, and sign them out."""
    with visit.database.writing() as db:
        access.revoke(db, Person(theirs.student.id))
        students.save(db, replace(theirs.student, mailed=None))
    return back(visit, theirs, form, "revoked")


@router.post("/remove")
def remove(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Remove the student from the course, with their work in every lab."""
    if not form["sure"]:
        raise InputError(message("service.not_sure"))
    with visit.database.writing() as db:
        students.remove(db, theirs.student.id)
    return visit.redirect("/instructor", done="removed")
