"""The instructor's view of the whole class."""

import statistics
from collections import Counter
from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Depends, Response

from grader.service import enrolment, exports, rendering
from grader.service.standing import STATES, Line, class_lines, standings
from grader.service.store import access, students
from grader.service.web import entrance
from grader.service.web.gate import Typed, Visiting, instructor_gate
from reports.documents.summary import class_summary
from reports.lms.gradebook import main_faults

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])


def _uploaded(line: Line) -> float:
    attempt = line.standing.current
    return attempt.uploaded.timestamp() if attempt and attempt.uploaded else 0


#: The table's columns, and what each is sorted by. Shorter ids go first: heat-2 before heat-10.
COLUMNS: dict[str, Callable[[Line], Any]] = {
    "student": lambda line: line.name.casefold(),
    "variant": lambda line: (line.variant.rstrip("0123456789"), len(line.variant), line.variant),
    "state": lambda line: STATES.index(line.state),
    "score": lambda line: line.record.score if line.record.state == "graded" else -1,
    "attempts": lambda line: len(line.standing.attempts),
    "uploaded": _uploaded,
}


@router.get("")
def class_table(visit: Visiting, sort: str = "student") -> Response:
    """`sort` is a column, with a minus before it for the descending order."""
    sort = sort if sort.removeprefix("-") in COLUMNS else "student"
    with visit.database.reading() as db:
        lines = class_lines(db)
    if not lines:
        return visit.page("welcome")
    lines.sort(key=COLUMNS[sort.removeprefix("-")], reverse=sort.startswith("-"))
    counted = [line.record for line in lines if line.state in ("graded", "review")]
    return visit.page(
        "class",
        lines=lines,
        sort=sort,
        columns=COLUMNS,
        counts=Counter(line.state for line in lines),
        mean=round(statistics.fmean(record.score for record in counted), 1) if counted else None,
        faults=lambda record: main_faults(record, visit.language),
    )


@router.get("/faults")
def common_faults(visit: Visiting) -> Response:
    summary = class_summary(exports.marks(visit.classroom))
    body = visit.classroom.typesetters.call(rendering.document_body, summary, visit.language)
    return visit.page("faults", summary=body)


@router.post("/regrade")
def regrade_all(visit: Visiting, _: Typed) -> Response:
    with visit.database.writing() as db:
        for student in students.everyone(db):
            enrolment.regrade(db, student.id)
    visit.classroom.dispatcher.wake()
    return visit.redirect("/instructor?done=regrading")


@router.post("/hand-in")
def count_latest_attempts(visit: Visiting, _: Typed) -> Response:
    """For those who checked their work, but never handed it in."""
    with visit.database.writing() as db:
        for standing in standings(db):
            if standing.current:
                students.hand_in(db, standing.student.id, standing.current.number)
    return visit.redirect("/instructor?done=counted")


@router.post("/link")
def replace_own_link(visit: Visiting, _: Typed) -> Response:
    """Sign out every other browser, and stop the old link."""
    with visit.database.writing() as db:
        access.revoke(db, access.INSTRUCTOR)
        key = access.issue_link(db, access.INSTRUCTOR)
    visit.request.state.role = None
    return visit.page("link", link=visit.address.link(key), student=None)


@router.post("/sign-out")
def sign_out(visit: Visiting, _: Typed) -> Response:
    return entrance.sign_out(visit, "instructor")
