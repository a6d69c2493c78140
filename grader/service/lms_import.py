"""Taking in a whole class's work at once: an LMS download, or a folder of submissions."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from sqlite3 import Connection

from grader.intake.collect import collect
from grader.intake.declared import read_declared
from grader.intake.entries import Entry
from grader.intake.filenames import ARCHIVES, has_suffix
from grader.intake.roster import Roster, Student
from grader.intake.submission import Submission
from grader.judging.grading import Settings
from grader.service.classroom import Classroom
from grader.service.enrolment import known_variant
from grader.service.store import access, attempts, jobs, students
from grader.service.store.students import Enrolled
from reference.message import InputError, Message, message


def import_work(classroom: Classroom, source: Path) -> list[Message]:
    """Hand in each entry for its student, enrolling those whom the class lacks."""
    if source.is_file() and not has_suffix(source.name, ARCHIVES):
        raise InputError(message("desk.no_work", file=source.name))
    with classroom.database.reading() as db:
        known = {student.key: student.id for student in students.everyone(db)}
        listed = [Student(s.key, s.name, s.email, s.lms_id) for s in students.everyone(db)]
    collected = collect(source, Roster(tuple(listed)) if listed else None)
    entries = [entry for entry in collected.entries if not entry.is_absent]
    if not entries:
        raise InputError(message("desk.no_work", file=source.name))
    fresh = 0
    for entry in entries:
        work = entry.read()
        with classroom.database.writing() as db:
            owner = students.find(db, known[entry.student.key]) if entry.student else None
            fresh += _take_in(db, owner or Enrolled(entry.key), entry, work, classroom.settings)
        classroom.dispatcher.wake()
    return [
        message("desk.imported", fresh=fresh, unchanged=len(entries) - fresh),
        *collected.remarks,
        *(message("desk.stray", file=name) for name in collected.strays),
    ]


def _take_in(
    db: Connection, student: Enrolled, entry: Entry, work: Submission, settings: Settings
) -> bool:
    """False if the student has had this very work imported before."""
    earlier = attempts.by_student(db, student.id)[student.id]
    if any(attempt.digest == work.digest and not attempt.uploaded for attempt in earlier):
        return False
    if not earlier and student.id not in access.linked_students(db):
        # They never saw what was dealt to them here, so the work itself says what it is on.
        student = replace(student, dealt=_stated_variant(work, settings))
    student = students.save(db, replace(student, lms_id=work.lms_id or student.lms_id))
    late = bool(entry.label and entry.label.late)
    attempt = attempts.add(db, student.id, work, {}, uploaded=None, marked_late=late)
    students.hand_in(db, student.id, attempt.number)
    jobs.enqueue(db, attempt.id, background=True)
    return True


def _stated_variant(work: Submission, settings: Settings) -> str | None:
    stated = read_declared(work).manifest.variant or settings.assignment
    with suppress(InputError):
        return known_variant(stated, settings) if stated else None
    return None
