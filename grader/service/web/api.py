"""The JSON API: a student's script submits work, and fetches the result."""

from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Response
from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from grader.intake.manifest import Claims
from grader.service import limits, uploads
from grader.service.store.students import Enrolled
from grader.service.web import own_labs
from grader.service.web.forms import Form, read_form
from grader.service.web.gate import Visiting, key_gate
from grader.service.web.visit import Visit
from reference.message import InputError, message
from reports.feedback import Level
from reports.record import Record


class Problem(BaseModel):
    """Why a request was refused."""

    detail: str = Field(description="What is wrong, and the cure.")


class Lab(BaseModel):
    """One lab, with the student's own terms."""

    id: int
    assignment: str
    variant: str | None
    due: datetime | None
    closes: datetime | None
    feedback: Level
    attempts_left: int | None = Field(description="Null if there is no limit.")


class Attempt(BaseModel):
    """One upload."""

    number: int = Field(description="Counted from 1 for each student, through all their labs.")
    lab: int
    state: Literal["waiting", "grading", "done"]
    place: int | None = Field(description="Its place in the queue, from 1, while it is waiting.")
    uploaded: datetime | None = Field(description="Null for work from an LMS download.")
    handed_in: bool = Field(description="This is the attempt that counts.")
    feedback: Level = Field(description="How much `score` and `record` show.")
    score: float | None = Field(description="Null until it is done. Hints leave the claims out.")


class Result(Attempt):
    """An upload with its record."""

    record: Record | None = Field(description="What `gridmark check --json` prints, once done.")


router = APIRouter(
    prefix="/api/v1",
    dependencies=[Depends(key_gate)],
    responses={"4XX": {"model": Problem, "description": "Refused. A 429 has `Retry-After`."}},
    generate_unique_id_function=lambda route: route.name,
)

Me = Annotated[Enrolled, Depends(key_gate)]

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
    visit.site.uploads.count(me.id)
    return await read_form(visit.request, limits.UPLOAD_BYTES)


@router.post(
    "/attempts",
    status_code=202,
    openapi_extra={"requestBody": {"content": {"multipart/form-data": {"schema": _UPLOAD}}}},
)
def submit(
    visit: Visiting,
    me: Me,
    form: Annotated[Form, Depends(_upload)],
    response: Response,
    lab: Annotated[int, Query(description="Its id. By default, the current lab.")] = 0,
) -> Result:
    """Queue an attempt. Once this has answered, the attempt is on the disk and will be graded."""
    try:
        claims = TypeAdapter(dict[str, Claims]).validate_json(form["claims"] or "{}")
        counts = TypeAdapter(bool).validate_python(form["hand_in"] or False)
    except ValidationError:
        raise InputError(message("service.bad_fields")) from None
    with visit.database.reading() as db:
        standing = own_labs.chosen(db, me, lab)
    number = uploads.accept(visit.classroom, standing, form.files, claims, hand_in=counts).number
    response.headers["Location"] = f"{visit.address.prefix}{router.prefix}/attempts/{number}"
    return _result(visit, me, number)


@router.get("/attempts")
def list_attempts(visit: Visiting, me: Me) -> list[Attempt]:
    """All of the student's attempts in all their labs, oldest first."""
    with visit.database.reading() as db:
        numbers = [attempt.number for each in own_labs.opened(db, me) for attempt in each.attempts]
    results = (_result(visit, me, number, whole=False) for number in sorted(numbers))
    return [Attempt(**dict(result)) for result in results]


@router.get("/attempts/{number}")
def fetch_result(visit: Visiting, me: Me, number: int) -> Result:
    """Ask every second or two, until `state` is `done`."""
    return _result(visit, me, number)


@router.post("/attempts/{number}/hand-in")
def hand_in(visit: Visiting, me: Me, number: int) -> Result:
    """Make this the attempt that counts in its lab."""
    with visit.database.reading() as db:
        standing, attempt = own_labs.own_attempt(db, me, number)
    uploads.hand_in(visit.classroom, standing, attempt)
    return _result(visit, me, number)


@router.get("/labs")
def list_labs(visit: Visiting, me: Me) -> list[Lab]:
    """The labs that have opened for the student."""
    with visit.database.reading() as db:
        opened = own_labs.opened(db, me)
    return [
        Lab(
            id=each.lab.id,
            assignment=each.lab.assignment,
            variant=each.task.variant_id,
            due=each.times.due,
            closes=each.times.closes,
            feedback=each.feedback(),
            attempts_left=each.attempts_left,
        )
        for each in opened
    ]


def _result(visit: Visit, me: Enrolled, number: int, *, whole: bool = True) -> Result:
    """As things stand now, which may be after a change that this request made."""
    with visit.database.reading() as db:
        standing, attempt = own_labs.own_attempt(db, me, number)
        record = None if attempt.waiting else standing.shown(db, attempt, whole=whole)
        place = visit.classroom.dispatcher.place(db, attempt.id) if attempt.waiting else 0
    return Result(
        number=number,
        lab=standing.lab.id,
        state="done" if record else "waiting" if place else "grading",
        place=place or None,
        uploaded=attempt.origin.uploaded,
        handed_in=attempt == standing.handed_in,
        feedback=standing.feedback(),
        score=record.score if record else None,
        record=record,
    )
