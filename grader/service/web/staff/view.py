"""What a member of staff is looking at. An assistant's view never reaches beyond their groups."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Path

from grader.service.marks.standing import Scope, Standing, standing_of
from grader.service.store import labs, students
from grader.service.store.attempts import Attempt
from grader.service.store.labs import Lab
from grader.service.store.students import Enrolled
from grader.service.web import own_labs
from grader.service.web.gate import Visiting, staff_gate
from grader.service.web.visit import Visit, not_found


@dataclass(frozen=True)
class View:
    """The lab and the group that are chosen, and those that could be."""

    scope: Scope
    labs: Sequence[Lab]
    #: Empty if no one group is chosen.
    group: str
    groups: Sequence[str]

    @property
    def lab(self) -> Lab:
        """The one that is chosen."""
        return self.scope.lab


def view_of(visit: Visit, lab: int, group: str) -> View:
    """The view that the page's further addresses will keep. Lab 0 is the current one."""
    with visit.database.reading() as db:
        every, groups = labs.every(db), students.groups(db)
        chosen = labs.find(db, lab) if lab else labs.current(db)
    allowed = visit.assistant.study_groups if visit.assistant else None
    if chosen is None or (group and allowed is not None and group not in allowed):
        raise not_found()
    visit.request.state.view = {"lab": chosen.id, "group": group}
    offered = [each for each in groups if allowed is None or each in allowed]
    return View(Scope(chosen, (group,) if group else allowed), every, group, offered)


def _view(
    visit: Visiting, _: Annotated[None, Depends(staff_gate)], lab: int = 0, group: str = ""
) -> View:
    return view_of(visit, lab, group)


Viewing = Annotated[View, Depends(_view)]


def _student(
    visit: Visiting, _: Viewing, student: Annotated[int, Path(gt=0, lt=2**63)]
) -> Enrolled:
    with visit.database.reading() as db:
        found = students.find(db, student)
    if found is None or (visit.assistant and found.study_group not in visit.assistant.study_groups):
        raise not_found()
    return found


Whose = Annotated[Enrolled, Depends(_student)]


def _standing(visit: Visiting, view: Viewing, student: Whose) -> Standing:
    with visit.database.reading() as db:
        return standing_of(db, student, view.lab)


def their_attempt(
    visit: Visiting, view: Viewing, student: Whose, number: int
) -> tuple[Standing, Attempt]:
    """An attempt's number says which lab it is in, so the view moves there."""
    with visit.database.reading() as db:
        standing, attempt = own_labs.numbered(db, student, number)
    view_of(visit, standing.lab.id, view.group)
    return standing, attempt


def present_view(visit: Visit) -> View:
    """The view as it stands, after any move to another lab."""
    return view_of(visit, **visit.request.state.view)


Theirs = Annotated[Standing, Depends(_standing)]
TheirAttempt = Annotated[tuple[Standing, Attempt], Depends(their_attempt)]
