"""What a roster's row would make of a student, and which of that the instructor must see first."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from sqlite3 import Connection

from grader.intake.roster import Student
from grader.intake.times import read_time
from grader.service.classroom import Classroom
from grader.service.enrolling.variants import labs_changed_by_name
from grader.service.marks.standing import Standing
from grader.service.store import access
from grader.service.store.students import Enrolled
from reference.message import InputError, Message, message
from reports.people.names import shortens, sounds


def with_row(standing: Standing, row: Student) -> Standing:
    """The standing as the row would leave it. A blank cell changes nothing. Raises InputError."""
    student, task = standing.student, standing.task
    name = student.name if _is_short_for(row.name, student.name) else row.name
    same_address = row.email.casefold() in ("", student.email.casefold())
    student = replace(
        student,
        key=name if student.key == student.name else student.key,
        name=name,
        email=student.email if same_address else row.email,
        lms_id=row.lms_id or student.lms_id,
        study_group=row.group or student.study_group,
        logins=tuple(dict.fromkeys([*student.logins, *row.logins])),
    )
    task = replace(
        task,
        variant=row.variant or task.variant,
        parameters={**task.parameters, **row.parameters},
        extension=_time(row.extension, row) or task.extension,
        lms_time=_time(row.handed_in, row) or task.lms_time,
        lms_id=row.lms_id or task.lms_id,
        teams=row.teams or task.teams,
    )
    return replace(standing, student=student, task=task)


def changes(db: Connection, classroom: Classroom, old: Standing, new: Standing) -> list[Message]:
    """What would be replaced. Filling a blank, or a fuller spelling of a name, is no change."""
    found = [*_of_person(old.student, new.student), *_of_task(db, classroom, old, new)]
    for lab in labs_changed_by_name(db, classroom, old.student, new.student):
        found.append(message("desk.change_personal", lab=lab.assignment))
    return found


def takes_over(db: Connection, old: Standing, new: Standing) -> bool:
    """Whether an account that is in use would get its first address, where links are mailed."""
    if old.student.email or not new.student.email:
        return False
    return old.student.id in access.linked_students(db)


def _of_person(old: Enrolled, new: Enrolled) -> Iterator[Message]:
    if old.name and not _is_short_for(old.name, new.name):
        yield message("desk.change_name", old=old.name, new=new.name)
    if old.email and old.email != new.email:
        yield message("desk.change_email", old=old.email, new=new.email)
    if old.study_group and old.study_group != new.study_group:
        yield message("desk.change_group", old=old.study_group, new=new.study_group)


def _of_task(
    db: Connection, classroom: Classroom, old: Standing, new: Standing
) -> Iterator[Message]:
    mark = old.mark(db)
    had, gets = old.task.variant_id or mark.variant, new.task.variant_id
    if had and gets and had != gets:
        yield message("desk.change_variant", old=had, new=gets)
        if mark.state == "graded":
            yield message("desk.change_regrades", score=float(mark.score))
    elif old.attempts and old.task.parameters != new.task.parameters:
        before = classroom.variant_of(old.student, old.task)
        after = classroom.variant_of(old.student, new.task)
        if before and after and before.data != after.data:
            yield message("desk.change_personal", lab=before.assignment.id)
    if (score := new.mark(db).score) != mark.score:
        yield message("desk.change_mark", old=float(mark.score), new=float(score))


def _is_short_for(short: str, full: str) -> bool:
    """Whether a name says nothing that another does not, in any order of the words."""
    return not short or short == full or shortens(sounds(short), sounds(full))


def _time(text: str, row: Student) -> datetime | None:
    moment = read_time(text)
    if text and moment is None:
        raise InputError(message("roster.bad_time", file=row.file, row=row.row, text=text))
    return moment
