"""Who may pass. Each router but the public one has one of these before all of its routes."""

import hmac
from typing import Annotated

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from grader.service import limits
from grader.service.store import access, assistants, students
from grader.service.store.access import Person
from grader.service.store.students import Enrolled
from grader.service.web.forms import Form, read_form
from grader.service.web.visit import Refusal, Role, Visit
from reference.message import message


async def _visit(request: Request) -> Visit:
    return Visit(request)


Visiting = Annotated[Visit, Depends(_visit)]

_BEARER = HTTPBearer(auto_error=False, description="The last part of the student's personal link.")


def role_of(person: Person) -> Role:
    """Assistants use the instructor's pages."""
    return "student" if person.student else "instructor"


def signed_in(visit: Visit, role: Role) -> Person | None:
    """Each role has a cookie of its own, so an instructor can try a student's link."""
    with visit.database.reading() as db:
        person = access.session_holder(db, visit.cookie(role))
    return person if person and role_of(person) == role else None


def staff_gate(visit: Visiting) -> None:
    """The instructor or an assistant. A route behind it must keep to the visitor's groups."""
    person = signed_in(visit, "instructor")
    if person and person.assistant:
        with visit.database.reading() as db:
            visit.request.state.assistant = assistants.find(db, person.assistant)
    if person is None or (person.assistant and visit.assistant is None):
        status = 403 if signed_in(visit, "student") else 401
        raise Refusal(status, message("service.instructors_only"))
    visit.request.state.role = "instructor"


def instructor_gate(visit: Visiting, _: Annotated[None, Depends(staff_gate)]) -> None:
    """The instructor alone."""
    if visit.assistant:
        raise Refusal(403, message("service.not_for_assistants"))


def student_gate(visit: Visiting) -> Enrolled:
    """A student, by their cookie."""
    student = _admitted(visit, signed_in(visit, "student"), "service.students_only")
    visit.request.state.role = "student"
    return student


def key_gate(
    visit: Visiting, bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]
) -> Enrolled:
    """The API takes no cookie, so no other site can make a browser call it."""
    with visit.database.reading() as db:
        person = access.link_holder(db, bearer.credentials if bearer else "")
    return _admitted(visit, person, "service.bad_key")


def _admitted(visit: Visit, person: Person | None, refusal: str) -> Enrolled:
    if person and person.student:
        visit.site.requests.count(person.student)
        with visit.database.reading() as db:
            if student := students.find(db, person.student):
                return student
    raise Refusal(401, message(refusal))


async def own_form(visit: Visit, limit: int) -> Form:
    """A form that was sent from one of our own pages, by the person whom the gate let in."""
    form = await read_form(visit.request, limit)
    if not visit.role or not hmac.compare_digest(
        form["csrf"].encode(errors="replace"), visit.csrf_token(visit.role).encode()
    ):
        raise Refusal(403, message("service.forged"))
    return form


async def _typed(visit: Visiting) -> Form:
    return await own_form(visit, limits.FORM_BYTES)


async def _uploaded(visit: Visiting) -> Form:
    return await own_form(visit, limits.INSTRUCTOR_UPLOAD_BYTES)


Typed = Annotated[Form, Depends(_typed)]
InstructorsUpload = Annotated[Form, Depends(_uploaded)]
