"""Staff's comments on lines of code, and their answers to requests for a second look."""

from fastapi import APIRouter, Depends, Response

from grader.service.code_view import MAX_SHOWN_LINES, shown_files
from grader.service.store import attempts, decisions, discussion
from grader.service.store.discussion import CodePlace
from grader.service.web.forms import FieldError
from grader.service.web.gate import Typed, Visiting, staff_gate
from grader.service.web.staff.student_page import back, showing_again
from grader.service.web.staff.view import TheirAttempt, Theirs
from reference.message import message

router = APIRouter(prefix="/instructor/students/{student}", dependencies=[Depends(staff_gate)])


@router.post("/attempts/{number}/comments")
def comment(visit: Visiting, work: TheirAttempt, form: Typed) -> Response:
    """Comment on a line of the attempt."""
    theirs, attempt = work
    with visit.database.reading() as db:
        files = attempts.files(db, attempt.id)
    code = {
        CodePlace(file.path, line.cell, line.number): line.text
        for file in visit.classroom.typesetters.call(shown_files, files)
        for line in file.lines
    }
    with showing_again(visit, theirs, "comment", form, attempt):
        cell, line = (form.whole_number(name, 0, MAX_SHOWN_LINES) for name in ("cell", "line"))
        place, text = CodePlace(form["path"], cell or 0, line or 0), form.text("text")
        if place not in code:
            raise FieldError("line", message("desk.no_such_line", file=form["path"]))
    with visit.database.writing() as db:
        discussion.add_comment(
            db, attempt.id, place, code=code[place], text=text, author=visit.author
        )
    return back(visit, theirs, form, "saved", attempt=attempt.number)


@router.post("/attempts/{number}/comments/remove")
def remove_comment(visit: Visiting, work: TheirAttempt, form: Typed) -> Response:
    """Take a comment back."""
    theirs, attempt = work
    with visit.database.writing() as db:
        discussion.remove_comment(db, attempt.id, form.row_id("comment"))
    return back(visit, theirs, form, "saved", attempt=attempt.number)


@router.post("/answer")
def answer(visit: Visiting, theirs: Theirs, form: Typed) -> Response:
    """Answer the student's request for a second look, and so close it."""
    with showing_again(visit, theirs, "answer", form):
        text = form.text("answer")
    with visit.database.writing() as db:
        if discussion.answer(db, theirs.task, text, visit.author):
            decisions.note(db, theirs.task, message("desk.did_answer"), visit.author)
    return back(visit, theirs, form, "saved")
