"""The two pages on which a student's checks lie beside their code: their own, and Review."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from fastapi import Response

from grader.service import rendering
from grader.service.code_view import shown_files
from grader.service.marks.lines import class_lines, line
from grader.service.marks.standing import Standing, standings
from grader.service.store import access, attempts, decisions, discussion
from grader.service.store.attempts import Attempt
from grader.service.web.forms import Form, Rejection
from grader.service.web.rewording import with_page_notes
from grader.service.web.staff.changes import waiting_changes
from grader.service.web.staff.view import present_view
from grader.service.web.visit import ShownAgain, Visit
from reference.message import InputError
from reports.documents.findings import notices


def student_page(
    visit: Visit, theirs: Standing, attempt: Attempt | None, rejected: Rejection | None = None
) -> Response:
    """One attempt to mark, with the student's other attempts, their terms and their history."""
    with visit.database.reading() as db:
        row, linked = line(db, theirs), theirs.student.id in access.linked_students(db)
        records = {each.number: theirs.record(db, each) for each in theirs.attempts}
        history = decisions.history(db, theirs.task)
    return visit.page(
        "marking",
        400 if rejected else 200,
        here=f"/instructor/students/{theirs.student.id}",
        view=present_view(visit),
        rejected=rejected,
        line=row,
        linked=linked,
        records=records,
        history=history,
        work=_work(visit, theirs, attempt),
    )


def review_page(visit: Visit, student: int, rejected: Rejection | None = None) -> Response:
    """The work that awaits a decision, open at this student if they are still among it."""
    view = present_view(visit)
    with visit.database.reading() as db:
        lines, changes = class_lines(db, view.scope), waiting_changes(db, visit)
        asked = [
            (lab, sum(each.awaits_answer for each in standings(db, replace(view.scope, lab=lab))))
            for lab in view.labs
            if lab != view.lab
        ]
    queue = [each for each in lines if each.state in ("review", "ungraded")]
    chosen = next((each for each in queue if each.standing.student.id == student), None)
    chosen = chosen or next(iter(queue), None)
    return visit.page(
        "review",
        400 if rejected else 200,
        here="/instructor/review",
        view=view,
        rejected=rejected,
        changes=changes,
        elsewhere=[(lab, count) for lab, count in asked if count],
        queue=queue,
        chosen=chosen,
        work=chosen and _work(visit, chosen.standing, chosen.standing.current),
    )


@contextmanager
def showing_again(
    visit: Visit, theirs: Standing, name: str, form: Form, attempt: Attempt | None = None
) -> Iterator[None]:
    """Answer an InputError with the page that the named form was on."""
    try:
        yield
    except InputError as error:
        rejected = Rejection.of(name, form, error, "")
        if form["queue"]:
            raise ShownAgain(review_page(visit, theirs.student.id, rejected)) from None
        raise ShownAgain(student_page(visit, theirs, attempt or theirs.current, rejected)) from None


def back(visit: Visit, theirs: Standing, form: Form, done: str, **query: object) -> Response:
    """To the page that the form was on."""
    if form["queue"]:
        return visit.redirect("/instructor/review", student=theirs.student.id, done=done)
    return visit.redirect(f"/instructor/students/{theirs.student.id}", done=done, **query)


def _work(visit: Visit, theirs: Standing, attempt: Attempt | None) -> dict[str, Any]:
    """What the template needs to lay an attempt's checks beside its code."""
    with visit.database.reading() as db:
        record = (attempt and theirs.record(db, attempt, whole=True)) or theirs.mark(db)
        files = attempts.files(db, attempt.id) if attempt else {}
        comments = discussion.comments(db, attempt.id) if attempt else []
    typesetters = visit.classroom.typesetters
    return {
        "standing": theirs,
        "attempt": attempt,
        "record": record,
        "notices": notices(with_page_notes(record), visit.language),
        "accounts": typesetters.call(rendering.check_bodies, record, visit.language),
        "files": typesetters.call(shown_files, files),
        "comments": comments,
        "targets": [decisions.target_of(check) for check in record.checks],
        "decided": {decisions.target_of(each.override): each for each in theirs.decisions},
    }
