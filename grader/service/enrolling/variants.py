"""Who gets which variant, and what must be graded again when that changes."""

from dataclasses import replace
from sqlite3 import Connection

from grader.authoring.handouts.dealing import deal_hands
from grader.intake.roster import Student
from grader.intake.variant_id import bare_number, variant_id
from grader.service.classroom import Classroom
from grader.service.marks.standing import Scope, Standing, standing_of, standings
from grader.service.store import attempts, jobs, labs, students, tasks
from grader.service.store.labs import Lab
from grader.service.store.students import Enrolled
from grader.service.store.tasks import Task
from reference.message import InputError, message
from variants.catalogue import Catalogue
from variants.soundness import require_gradable

#: The default of `gridmark sheets`, so that printed sheets agree with the pages.
DEALING_SEED = 0


def known_variant(typed: str, lab: Lab, catalogue: Catalogue) -> str:
    """The id of a variant as someone typed it. Raises InputError unless it can be graded."""
    if bare_number(typed) is not None and not lab.assignment:
        raise InputError(message("desk.choose_first", variant=typed))
    variant = catalogue.variant(variant_id(typed, lab.assignment or None))
    require_gradable(variant)
    return variant.id


def deal(db: Connection, catalogue: Catalogue) -> None:
    """In every lab, give a variant to each student who has none, unless they have begun."""
    for lab in labs.every(db):
        deck = catalogue.variant_ids(lab.assignment) if lab.assignment else []
        listed = [each for each in standings(db, Scope(lab)) if not each.student.unmatched]
        held = {s.student.key: s.task.variant_id or "" for s in listed if s.task.variant_id in deck}
        free = [
            each
            for each in listed
            if not (each.task.variant or each.student.key in held or _has_begun(db, each))
        ]
        if deck and free:
            table = [Student(key) for key in (*held, *(each.student.key for each in free))]
            hands = deal_hands(table, deck, held, DEALING_SEED, catalogue)
            for each, hand in zip(free, hands[len(held) :], strict=True):
                tasks.save(db, replace(each.task, dealt=hand.variant.id))


def amend(db: Connection, classroom: Classroom, old: Standing, new: Standing) -> None:
    """Save a change to a student and their task, and regrade the work that depends on it."""
    renamed = labs_changed_by_name(db, classroom, old.student, new.student)
    students.save(db, new.student)
    tasks.save(db, new.task)
    if old.task.variant_id != new.task.variant_id:
        attempts.forget_team_variant(db, old.student.id, old.lab.id)
    if _graded_on(old.task) != _graded_on(new.task):
        regrade(db, old)
    for lab in renamed:
        regrade(db, standing_of(db, new.student, lab))


def labs_changed_by_name(
    db: Connection, classroom: Classroom, old: Enrolled, new: Enrolled
) -> list[Lab]:
    """Those in which the student's personal values follow from their name, and would differ."""
    if old.name == new.name:
        return []
    changed = []
    for lab in labs.every(db):
        task = tasks.find(db, old.id, lab.id)
        before, after = classroom.variant_of(old, task), classroom.variant_of(new, task)
        if before and after and before.data != after.data:
            changed.append(lab)
    return changed


def regrade(db: Connection, standing: Standing) -> None:
    """Queue the attempt that counts, and the latest."""
    for attempt in filter(None, [standing.handed_in, *standing.attempts[-1:]]):
        jobs.enqueue(db, attempt.id, background=True)


def _graded_on(task: Task) -> tuple[object, ...]:
    return task.variant_id, task.parameters, task.supplied


def _has_begun(db: Connection, standing: Standing) -> bool:
    """An upload that was refused for want of a variant is no beginning."""
    for attempt in standing.attempts:
        record = standing.record(db, attempt)
        if attempt.origin.uploaded is None or record is None or record.variant:
            return True
    return False
