"""Who may pass. Each router but the public one has one of these before all of its routes."""

import hmac
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.datastructures import UploadFile
from starlette.types import Message as Event

from grader.service import limits
from grader.service.limits import KB, LimitError
from grader.service.standing import Standing, standing_of
from grader.service.store import access
from grader.service.store.access import INSTRUCTOR, Person
from grader.service.web.visit import Refusal, Role, Visit
from reference.message import InputError, message


async def _visit(request: Request) -> Visit:
    return Visit(request)


Visiting = Annotated[Visit, Depends(_visit)]

_BEARER = HTTPBearer(auto_error=False, description="The last part of the student's personal link.")


def signed_in(visit: Visit, role: Role) -> Person | None:
    """Each role has a cookie of its own, so an instructor can try a student's link."""
    with visit.database.reading() as db:
        person = access.session_holder(db, visit.cookie(role))
    return person if person and (person == INSTRUCTOR) == (role == "instructor") else None


def instructor_gate(visit: Visiting) -> None:
    if not signed_in(visit, "instructor"):
        status = 403 if signed_in(visit, "student") else 401
        raise Refusal(status, message("service.instructors_only"))
    visit.request.state.role = "instructor"


def student_gate(visit: Visiting) -> Standing:
    standing = _admitted(visit, signed_in(visit, "student"), "service.students_only")
    visit.request.state.role = "student"
    return standing


def key_gate(
    visit: Visiting, bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]
) -> Standing:
    """The API takes no cookie, so no other site can make a browser call it."""
    with visit.database.reading() as db:
        person = access.link_holder(db, bearer.credentials if bearer else "")
    return _admitted(visit, person, "service.bad_key")


def _admitted(visit: Visit, person: Person | None, refusal: str) -> Standing:
    if person and person.student:
        visit.site.requests.count(person.student)
        with visit.database.reading() as db:
            if standing := standing_of(db, person.student):
                return standing
    raise Refusal(401, message(refusal))


@dataclass(frozen=True)
class Form:
    fields: Mapping[str, str]
    #: The name and content of each file.
    files: list[tuple[str, bytes]]

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    @property
    def file(self) -> tuple[str, bytes]:
        if not self.files:
            raise InputError(message("service.choose_file"))
        return self.files[0]


async def read_form(request: Request, limit: int) -> Form:
    """Refused by its declared size before a byte is read, or else as soon as it passes `limit`."""
    too_large = LimitError(message("service.too_large", limit=limit / limits.MB))
    limit += 4 * KB + limit // 100  # the form's own packaging
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    size = 0

    async def receive() -> Event:
        nonlocal size
        event = await request.receive()
        size += len(event.get("body", b""))
        if size > limit:
            raise too_large
        return event

    fields, files = {}, []
    async with Request(request.scope, receive).form(
        max_files=limits.UPLOAD_FILES,
        max_fields=limits.FORM_FIELDS,
        max_part_size=limits.FORM_BYTES,
    ) as form:
        for name, value in form.multi_items():
            if not isinstance(value, UploadFile):
                fields[name] = value.strip()
            elif value.filename:
                files.append((value.filename, await value.read()))
    return Form(fields, files)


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
