"""Staff's view of the whole class: in one lab, and over the term."""

import statistics
from collections import Counter
from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Depends, Response

from grader.service import rendering
from grader.service.enrolling.variants import regrade
from grader.service.marks import exports
from grader.service.marks.lines import STATES, Line, class_lines, fits_search, term_lines
from grader.service.marks.standing import standings
from grader.service.store import decisions, tasks
from grader.service.web import entrance
from grader.service.web.gate import Typed, Visiting, staff_gate
from grader.service.web.rewording import with_page_notes
from grader.service.web.staff.changes import waiting_changes
from grader.service.web.staff.view import Viewing
from reference.message import message
from reports.documents.summary import class_summary
from reports.lms.gradebook import main_faults
from reports.people.names import alphabetical

router = APIRouter(prefix="/instructor", dependencies=[Depends(staff_gate)])


def _uploaded(line: Line) -> float:
    attempt = line.standing.current
    return attempt.origin.uploaded.timestamp() if attempt and attempt.origin.uploaded else 0


#: The table's columns, and what each is sorted by. Shorter ids go first: heat-2 before heat-10.
COLUMNS: dict[str, Callable[[Line], Any]] = {
    "student": lambda line: alphabetical(line.name),
    "group": lambda line: alphabetical(line.standing.student.study_group),
    "variant": lambda line: (line.variant.rstrip("0123456789"), len(line.variant), line.variant),
    "state": lambda line: STATES.index(line.state),
    "score": lambda line: line.record.score if line.record.state == "graded" else -1,
    "attempts": lambda line: len(line.standing.attempts),
    "uploaded": _uploaded,
}


@router.get("")
def class_table(visit: Visiting, view: Viewing, sort: str = "student", q: str = "") -> Response:
    """`sort` is a column, with a minus before it for the descending order. `q` is a search."""
    sort = sort if sort.removeprefix("-") in COLUMNS else "student"
    with visit.database.reading() as db:
        lines, changes = class_lines(db, view.scope), waiting_changes(db, visit)
    if not lines and view.scope.groups is None:
        return visit.page("welcome")
    lines.sort(key=COLUMNS[sort.removeprefix("-")], reverse=sort.startswith("-"))
    counted = [line.record for line in lines if line.state in ("graded", "review")]
    return visit.page(
        "class",
        view=view,
        size=len(lines),
        lines=[line for line in lines if not q or fits_search(line.standing.student, q)],
        namesakes={
            name for name, count in Counter(each.name for each in lines).items() if count > 1
        },
        sort=sort,
        search=q,
        columns=[column for column in COLUMNS if column != "group" or view.groups],
        counts=Counter(line.state for line in lines),
        changes=changes,
        catalogue=visit.classroom.settings.catalogue,
        mean=round(statistics.fmean(record.score for record in counted), 1) if counted else None,
        faults=lambda record: main_faults(record, visit.language),
    )


@router.get("/term")
def term_gradebook(visit: Visiting, view: Viewing, q: str = "") -> Response:
    """Every student's mark in every lab."""
    with visit.database.reading() as db:
        lines = term_lines(db, view.scope)
    found = [line for line in lines if not q or fits_search(line.student, q)]
    return visit.page("term", view=view, lines=found, search=q)


@router.get("/faults")
def common_faults(visit: Visiting, view: Viewing) -> Response:
    """The class report, as a page."""
    summary = class_summary(map(with_page_notes, exports.marks(visit.classroom, view.scope)))
    body = visit.classroom.typesetters.call(rendering.document_body, summary, visit.language)
    return visit.page("faults", view=view, summary=body)


@router.post("/regrade")
def regrade_all(visit: Visiting, view: Viewing, _: Typed) -> Response:
    """Grade the work in view again."""
    with visit.database.writing() as db:
        for standing in standings(db, view.scope):
            regrade(db, standing)
    visit.classroom.dispatcher.wake()
    return visit.redirect("/instructor", done="regrading")


@router.post("/hand-in")
def count_latest_attempts(visit: Visiting, view: Viewing, _: Typed) -> Response:
    """For those who checked their work, but never handed it in."""
    with visit.database.writing() as db:
        for each in standings(db, view.scope):
            if each.current and not each.handed_in and not each.held:
                tasks.hand_in(db, each.student.id, each.lab.id, each.current.number)
                did = message("desk.did_count", number=each.current.ordinal)
                decisions.note(db, each.task, did, visit.author)
    return visit.redirect("/instructor", done="counted")


@router.post("/sign-out")
def sign_out(visit: Visiting, _: Typed) -> Response:
    """End this browser's session."""
    return entrance.sign_out(visit, "instructor")
