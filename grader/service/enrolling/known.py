"""The course's students as the matcher of people sees them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from sqlite3 import Connection

from grader.intake.roster import Student
from grader.service.marks.standing import Scope, Standing, standings
from grader.service.store import access
from grader.service.store.labs import Lab


@dataclass(frozen=True, kw_only=True)
class Known(Student):
    """A student of the course, in the form of a roster's row."""

    id: int


def known_students(db: Connection, lab: Lab) -> Sequence[Known]:
    """Everyone but the holders of unmatched work, with their ids and teams in this lab."""
    linked = access.linked_students(db)
    everyone = standings(db, Scope(lab))
    return [_known(each, linked) for each in everyone if not each.student.unmatched]


def _known(standing: Standing, linked: Collection[int]) -> Known:
    """A variant that was dealt here is not yet theirs if they have had no link to see it by."""
    student, task = standing.student, standing.task
    return Known(
        student.key,
        student.name,
        student.email,
        task.lms_id or student.lms_id,
        logins=student.logins,
        variant=task.variant_id if student.id in linked else task.variant,
        group=student.study_group,
        teams=tuple(filter(None, [*task.teams, student.study_group])),
        id=student.id,
    )
