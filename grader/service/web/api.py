"""The JSON API: a student's script submits work, and fetches the result."""

from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Response
from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from grader.intake.manifest import Claims
from grader.service import limits, uploads
from grader.service.standing import Standing, standing_of
from grader.service.store import students
from grader.service.web.attempt_pages import attempt_of
from grader.service.web.gate import Form, Visiting, key_gate, read_form
from grader.service.web.visit import Visit, not_found
from reference.message import InputError, message
from reports.record import Record


class Problem(BaseModel):
    detail: str = Field(description="What is wrong, and the cure.")


class Attempt(BaseModel):
    number: int = Field(description="Counted from 1 for each student.")
    state: Literal["waiting", "grading", "done"]
    place: int | None = Field(description="Its place in the queue, from 1, while it is waiting.")
    uploaded: datetime | None = Field(description="Null for work from an LMS download.")
    handed_in: bool = Field(description="This is the attempt that counts.")
    score: float | None = Field(description="Null until it is done.")


class Result(Attempt):
    record: Record | None = Field(description="What `gridmark check --json` prints, once done.")


router = APIRouter(
    prefix="/api/v1/attempts",
    dependencies=[Depends(key_gate)],
    responses={"4XX": {"model": Problem, "description": "Refused. A 429 has `Retry-After`."}},
    generate_unique_id_function=lambda route: route.name,
)

Me = Annotated[Standing, Depends(key_gate)]

#: Stated by hand, as FastAPI would read a body that it knew of before asking who sent it.
_UPLOAD: dict[str, Any] = {
    "type": "object",
    "properties": {
        "files": {
            "type": "array",
            "items": {"type": "string", "format": "binary"},
            "description": "The work. With none, the files of the last attempt are used.",
        },
        "claims": {
            "type": "string",
            "description": "JSON, as under `claims` in submission.yaml, which it outranks.",
            "examples": ['{"implicit": {"order": "O(tau + h^2)", "stability": "unconditional"}}'],
        },
        "hand_in": {"type": "boolean", "default": False},
    },
}


async def _upload(visit: Visiting, me: Me) -> Form:
    visit.site.uploads.count(me.student.id)
    return await read_form(visit.request, limits.UPLOAD_BYTES)


@router.post(
    "",
    status_code=202,
    openapi_extra={"requestBody": {"content": {"multipart/form-data": {"schema": _UPLOAD}}}},
)
def submit(
    visit: Visiting, me: Me, form: Annotated[Form, Depends(_upload)], response: Response
) -> Result:
    """Queue an attempt. Once this has answered, the attempt is on the disk and will be graded."""
    try:
        claims = TypeAdapter(dict[str, Claims]).validate_json(form["claims"] or "{}")
        counts = TypeAdapter(bool).validate_python(form["hand_in"] or False)
    except ValidationError:
        raise InputError(message("service.bad_fields")) from None
    number = uploads.accept(visit.classroom, me, form.files, claims, hand_in=counts).number
    response.headers["Location"] = f"{visit.address.prefix}{router.prefix}/{number}"
    return _result(visit, me, number)


@router.get("")
def list_attempts(visit: Visiting, me: Me) -> list[Attempt]:
    """All of the student's attempts, oldest first."""
    results = (_result(visit, me, attempt.number, whole=False) for attempt in me.attempts)
    return [Attempt(**dict(result)) for result in results]


@router.get("/{number}")
def fetch_result(visit: Visiting, me: Me, number: int) -> Result:
    """Ask every second or two, until `state` is `done`."""
    return _result(visit, me, number)


@router.post("/{number}/hand-in")
def hand_in(visit: Visiting, me: Me, number: int) -> Result:
    """Make this the attempt that counts."""
    with visit.database.writing() as db:
        students.hand_in(db, me.student.id, attempt_of(me, number).number)
    return _result(visit, me, number)


def _result(visit: Visit, me: Standing, number: int, *, whole: bool = True) -> Result:
    """As things stand now, which may be after a change that this request made."""
    with visit.database.reading() as db:
        standing = standing_of(db, me.student.id)
        if standing is None:
            raise not_found()
        attempt = attempt_of(standing, number)
        record = None if attempt.waiting else standing.record(db, attempt, whole=whole)
        place = visit.classroom.dispatcher.place(db, attempt.id) if attempt.waiting else 0
    return Result(
        number=number,
        state="done" if record else "waiting" if place else "grading",
        place=place or None,
        uploaded=attempt.uploaded,
        handed_in=attempt == standing.handed_in,
        score=record.score if record else None,
        record=record,
    )
