"""What holds for the whole course: the assistants, the backup, and the instructor's own link."""

from collections.abc import Iterator
from dataclasses import replace

from fastapi import APIRouter, Depends, Response

from grader.service.backup import back_up
from grader.service.classroom import Classroom
from grader.service.limits import MB
from grader.service.store import access, assistants, students
from grader.service.store.access import INSTRUCTOR, Person
from grader.service.store.assistants import Assistant
from grader.service.store.database import now
from grader.service.web.forms import FieldError, Form, Rejection
from grader.service.web.gate import Typed, Visiting, instructor_gate
from grader.service.web.visit import Visit, download, not_found
from reference.message import InputError, message

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])

_PAGE = "/instructor/course"
#: A ticked group is sent as a field of this name with the group's name after it.
_GROUP_FIELD = "group:"


@router.get("/course")
def course(visit: Visiting) -> Response:
    """The page with all of these forms."""
    return _page(visit)


@router.post("/assistants")
def add_assistant(visit: Visiting, form: Typed) -> Response:
    """Add an assistant, and show their link."""
    try:
        with visit.database.writing() as db:
            name = " ".join(form.text("name").split())
            if any(each.name == name for each in assistants.every(db)):
                raise FieldError("name", message("desk.assistant_exists", name=name))
            added = assistants.save(db, Assistant(name, _ticked_groups(form)))
    except InputError as error:
        return _page(visit, 400, rejected=Rejection.of("assistant", form, error))
    return _new_link(visit, added)


@router.post("/assistants/{assistant}/groups")
def set_groups(visit: Visiting, assistant: int, form: Typed) -> Response:
    """Change which groups an assistant marks."""
    changed = replace(_found(visit, assistant), study_groups=_ticked_groups(form))
    with visit.database.writing() as db:
        assistants.save(db, changed)
    return visit.redirect(_PAGE, done="saved")


@router.post("/assistants/{assistant}/link")
def replace_link(visit: Visiting, assistant: int, _: Typed) -> Response:
    """Show a new link, in place of the assistant's earlier one."""
    return _new_link(visit, _found(visit, assistant))


@router.post("/assistants/{assistant}/remove")
def remove_assistant(visit: Visiting, assistant: int, _: Typed) -> Response:
    """End an assistant's access. Their decisions stay."""
    found = _found(visit, assistant)
    with visit.database.writing() as db:
        assistants.remove(db, found.id)
    return visit.redirect(_PAGE, done="saved")


@router.post("/backup")
def backup(visit: Visiting, _: Typed) -> Response:
    """The whole course in one file."""
    return download(f"gridmark-{now():%Y-%m-%d}.sqlite3", _backup_pieces(visit.classroom))


@router.post("/link")
def replace_own_link(visit: Visiting, _: Typed) -> Response:
    """Sign out every other browser, and stop the old link."""
    with visit.database.writing() as db:
        access.revoke(db, INSTRUCTOR)
        key = access.issue_link(db, INSTRUCTOR)
    visit.request.state.role = None
    return visit.page("link", link=visit.address.link(key), holder=None)


def _found(visit: Visit, assistant: int) -> Assistant:
    with visit.database.reading() as db:
        found = assistants.find(db, assistant)
    if found is None:
        raise not_found()
    return found


def _ticked_groups(form: Form) -> tuple[str, ...]:
    ticked = (name for name in form.fields if name.startswith(_GROUP_FIELD))
    return tuple(filter(None, (name.removeprefix(_GROUP_FIELD) for name in ticked)))


def _new_link(visit: Visit, assistant: Assistant) -> Response:
    person = Person(assistant=assistant.id)
    with visit.database.writing() as db:
        access.revoke(db, person)
        key = access.issue_link(db, person)
    return visit.page("link", link=visit.address.link(key), holder=assistant.name, origin=_PAGE)


def _backup_pieces(classroom: Classroom) -> Iterator[bytes]:
    with classroom.scratch() as folder:
        back_up(classroom.database.path.parent, folder / "backup")
        with (folder / "backup").open("rb") as file:
            while piece := file.read(MB):
                yield piece


def _page(visit: Visit, status: int = 200, **told: object) -> Response:
    with visit.database.reading() as db:
        staff, groups = assistants.every(db), students.groups(db)
    return visit.page("course", status, here=_PAGE, assistants=staff, groups=groups, **told)
