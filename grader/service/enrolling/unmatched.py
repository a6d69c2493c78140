"""Work whose author is not certain. It is kept and graded under a row of its own in `students`."""

from dataclasses import replace
from sqlite3 import Connection

from grader.service.enrolling.known import Known, known_students
from grader.service.marks.standing import Scope, Standing, standing_of, standings
from grader.service.store import access, attempts, decisions, jobs, labs, students, tasks
from grader.service.store.students import Enrolled
from reference.message import message
from reports.people import Directory, Match, Person


def unmatched_work(db: Connection) -> list[Standing]:
    """In all the labs."""
    if all(not student.unmatched for student in students.everyone(db)):
        return []
    everyone = (each for lab in labs.every(db) for each in standings(db, Scope(lab)))
    return [each for each in everyone if each.student.unmatched]


def would_replace_mark(standing: Standing) -> bool:
    """Whether the student has work that counts, or points given by hand."""
    return standing.handed_in is not None or bool(standing.decisions)


def give_work(db: Connection, work: Standing, student: Enrolled) -> bool:
    """Make unmatched work a student's. True if it is held, as it would replace their mark."""
    theirs = standing_of(db, student, work.lab)
    task = replace(theirs.task, folder=work.task.folder)
    task = replace(task, lms_id=task.lms_id or work.task.lms_id)
    if not theirs.attempts and student.id not in access.linked_students(db):
        task = replace(task, dealt=work.task.variant_id or task.dealt)
    is_held = would_replace_mark(theirs)
    for attempt in work.attempts:
        number = attempts.give(db, attempt.id, student.id)
        jobs.enqueue(db, attempt.id, background=True)
        if attempt == work.current and is_held:
            attempts.hold(db, attempt.id)
        elif attempt == work.current:
            task = replace(task, handed_in=number)
    tasks.save(db, task)
    if not is_held:
        decisions.give(db, work.task, student.id)
    decisions.note(db, task, message("desk.did_give", entry=work.student.key), "")
    students.remove(db, work.student.id)
    return is_held


def give_recognised_work(db: Connection) -> bool:
    """After the class list has changed, give away the work whose author has become certain.

    True if some of it is held.
    """
    held = False
    for work in unmatched_work(db):
        author = match_of(db, work).person
        if author and (student := students.find(db, author.id)):
            held |= give_work(db, work, student)
            if (
                student.name == work.student.key and not student.logins
            ):  # their key was made longer to differ from it
                students.save(db, replace(student, key=student.name))
    return held


def match_of(db: Connection, work: Standing) -> Match[Known]:
    """Whose the work is, or could be. A team's name is not a person's."""
    if work.current and work.current.origin.team and not work.student.email:
        return Match()
    sought = Person(work.task.folder, work.student.name, work.student.email, work.task.lms_id)
    return Directory(known_students(db, work.lab)).find(sought)
