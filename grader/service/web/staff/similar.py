"""Similar work: the list of pairs, and two works side by side."""

from collections.abc import Sequence
from concurrent.futures import wait
from typing import Any

from fastapi import APIRouter, Depends, Response

from grader.service.code_view import compared_files
from grader.service.marks import similar
from grader.service.store import compared, students
from grader.service.web.forms import Rejection
from grader.service.web.gate import InstructorsUpload, Typed, Visiting, instructor_gate, staff_gate
from grader.service.web.staff.view import View, Viewing
from grader.service.web.visit import Visit, not_found
from reference.message import InputError
from reports.documents.similar import Lines

router = APIRouter(prefix="/instructor/similar", dependencies=[Depends(staff_gate)])

#: A small class is compared within this time, and its page needs no second look.
WAIT_SECONDS = 1

_INSTRUCTOR_ONLY = [Depends(instructor_gate)]


@router.get("")
def pairs(visit: Visiting, view: Viewing) -> Response:
    """The pairs or, while they are being looked for, a page that waits for them."""
    return _page(visit, view)


@router.get("/pair")
def side_by_side(visit: Visiting, view: Viewing, a: str = "", b: str = "") -> Response:
    """The works with these keys, with the passages that match marked in both."""
    found = similar.pairs_in(visit.classroom, view.scope)
    pair = next((pair for pair in found if b and (pair.a, pair.b) == (a, b)), None)
    if pair is None:
        raise not_found()
    sides = [
        _side(visit, view, pair.a, [passage.a for passage in pair.passages]),
        _side(visit, view, pair.b, [passage.b for passage in pair.passages]),
    ]
    return visit.page("pair", view=view, pair=pair, sides=sides)


@router.post("/compared", dependencies=_INSTRUCTOR_ONLY)
def add_compared(visit: Visiting, view: Viewing, form: InstructorsUpload) -> Response:
    """Add an earlier year's work or, if `kind` is `kit`, code that was handed out."""
    try:
        with visit.classroom.on_disk(*form.file) as source:
            similar.add_compared(visit.classroom, view.lab, source, is_kit=form["kind"] == "kit")
    except InputError as error:
        return _page(visit, view, 400, rejected=Rejection.of("compared", form, error))
    return visit.redirect(router.prefix, done="saved")


@router.post("/compared/remove", dependencies=_INSTRUCTOR_ONLY)
def clear_compared(visit: Visiting, view: Viewing, _: Typed) -> Response:
    """Forget what was added."""
    with visit.database.writing() as db:
        compared.clear(db, view.lab.id)
    return visit.redirect(router.prefix, done="saved")


def _page(visit: Visit, view: View, status: int = 200, **told: object) -> Response:
    search = similar.search_to_watch(visit.classroom, view.lab)
    wait([search], WAIT_SECONDS)
    with visit.database.reading() as db:
        found = similar.within(db, view.scope, search.result()) if search.done() else None
        by_key = {student.key: student for student in students.everyone(db)}
        works = [work for work, _, _ in compared.sizes(db, view.lab.id)]
    return visit.page(
        "similar",
        status,
        here=router.prefix,
        view=view,
        pairs=found,
        students=by_key,
        earlier=len(set(works) - {compared.KIT}),
        handed_out=works.count(compared.KIT),
        **told,
    )


def _side(visit: Visit, view: View, key: str, passages: Sequence[Lines]) -> dict[str, Any]:
    """One of the two works. `marked` gives the number of the passage that a line is in."""
    with visit.database.reading() as db:
        files = similar.files_of(db, view.lab, key)
        student = next((each for each in students.everyone(db) if each.key == key), None)
    marked = {
        (lines.file, line): number
        for number, lines in enumerate(passages, start=1)
        for line in range(lines.first, lines.last + 1)
    }
    shown = visit.classroom.typesetters.call(compared_files, files)
    return {"key": key, "student": student, "files": shown, "marked": marked, "passages": passages}
