"""What uploads have left for the instructor: changes to students, doubts, and unmatched work."""

from dataclasses import replace
from sqlite3 import Connection
from typing import Any

from fastapi import APIRouter, Depends, Response

from grader.service.enrolling import roster
from grader.service.enrolling.changes import changes, with_row
from grader.service.enrolling.unmatched import give_work, match_of, unmatched_work
from grader.service.enrolling.variants import deal
from grader.service.marks.standing import Scope, Standing, standing_of, standings
from grader.service.store import attempts, decisions, held_rows, labs, students, tasks
from grader.service.store.held_rows import HeldRow
from grader.service.web.forms import Form
from grader.service.web.gate import Typed, Visiting, instructor_gate
from grader.service.web.staff.view import Theirs, Viewing
from grader.service.web.visit import Visit, not_found
from reference.message import message
from reports.people.names import alphabetical

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])

#: In a list of students, the choice of none of them.
NEW_STUDENT = "new"


@router.get("/changes")
def waiting(visit: Visiting, _: Viewing) -> Response:
    """All that waits, in every lab."""
    return changes_page(visit)


@router.post("/changes/rows")
def settle_rows(visit: Visiting, _: Viewing, form: Typed) -> Response:
    """Apply the held rows whose ids are in `rows` or, with `discard`, drop them."""
    with visit.database.reading() as db:
        chosen = [held for held in held_rows.every(db) if str(held.id) in form["rows"].split()]
    if form["discard"]:
        with visit.database.writing() as db:
            for held in chosen:
                held_rows.remove(db, held.id)
    else:
        roster.accept_rows(visit.classroom, [(held, _whose(held, form)) for held in chosen])
    return visit.redirect("/instructor/changes", done="saved")


@router.post("/changes/attempts")
def settle_attempts(visit: Visiting, _: Viewing, form: Typed) -> Response:
    """Count the held attempts whose ids are in `attempts` or, with `discard`, keep the marks."""
    with visit.database.writing() as db:
        for each in _with_held_attempts(db):
            if each.held is None or str(each.held.id) not in form["attempts"].split():
                continue
            did = message("desk.did_keep")
            if not form["discard"]:
                tasks.hand_in(db, each.student.id, each.lab.id, each.held.number)
                did = message("desk.did_count", number=each.held.ordinal)
            attempts.release_held(db, each.student.id, each.lab.id)
            decisions.note(db, each.task, did, visit.author)
    return visit.redirect("/instructor/changes", done="saved")


@router.post("/students/{student}/give")
def give(visit: Visiting, work: Theirs, form: Typed) -> Response:
    """Give unmatched work to the student in `to`, or enrol its author as a new one."""
    if not (work.student.unmatched and work.attempts):
        raise not_found()
    with visit.database.writing() as db:
        if form["to"] == NEW_STUDENT:
            students.save(db, replace(work.student, name="", unmatched=False))
            decisions.note(db, work.task, message("desk.did_enrol"), visit.author)
            deal(db, visit.classroom.settings.catalogue)
        elif (owner := students.find(db, form.row_id("to"))) and not owner.unmatched:
            give_work(db, work, owner)
        else:
            raise not_found()
    visit.classroom.dispatcher.wake()
    return visit.redirect("/instructor/changes", done="saved")


def changes_page(visit: Visit, **told: object) -> Response:
    """The page itself. An upload that leaves something waiting is answered with it."""
    with visit.database.reading() as db:
        listed = sorted(students.listed(db), key=lambda student: alphabetical(student.label))
        values = {
            "students": {student.id: student for student in listed},
            "rows": [_row(db, visit, held) for held in held_rows.every(db)],
            "replacing": [
                (each, each.mark(db), each.record(db, each.held))
                for each in _with_held_attempts(db)
                if each.held
            ],
            "unmatched": [(each, _likely_authors(db, each)) for each in unmatched_work(db)],
        }
    return visit.page("changes", 200, here="/instructor/changes", **values, **told)


def waiting_changes(db: Connection, visit: Visit) -> int:
    """How many things the page has for this visitor: none for an assistant."""
    if visit.assistant:
        return 0
    unmatched = sum(student.unmatched for student in students.everyone(db))
    return len(held_rows.every(db)) + attempts.count_held(db) + unmatched


def _whose(held: HeldRow, form: Form) -> int | None:
    if form["to"] == NEW_STUDENT:
        return None
    if held.student is None and form.row_id("to") not in held.candidates:
        raise not_found()
    return held.student or form.row_id("to")


def _with_held_attempts(db: Connection) -> list[Standing]:
    everyone = (each for lab in labs.every(db) for each in standings(db, Scope(lab)))
    return [each for each in everyone if each.held]


def _row(db: Connection, visit: Visit, held: HeldRow) -> dict[str, Any]:
    """A held row, with what it would change for each student whose it is or could be."""
    lab = labs.find(db, held.lab)
    found = (
        students.find(db, each) for each in ([held.student] if held.student else held.candidates)
    )
    effects = []
    for student in filter(None, found):
        old = standing_of(db, student, lab or labs.current(db))
        new = with_row(old, held.row)
        told = changes(db, visit.classroom, old, new)
        if new.student.email and not student.email:
            told.append(message("desk.change_email", old="—", new=new.student.email))
        effects.append((student, told))
    return {"held": held, "lab": lab, "effects": effects}


def _likely_authors(db: Connection, work: Standing) -> list[int]:
    match = match_of(db, work)
    return [each.id for each in (match.person, *match.candidates) if each]
