"""Setting a class up: its assignment, its roster, and who gets which variant."""

from dataclasses import replace
from datetime import datetime
from sqlite3 import Connection

from grader.authoring.handouts.dealing import deal_hands
from grader.intake.personal import unused_columns
from grader.intake.roster import Student, read_roster
from grader.intake.times import read_time
from grader.intake.variant_id import bare_number, variant_id
from grader.judging.grading import Settings
from grader.service.classroom import Classroom
from grader.service.standing import Standing, standing_of, standings
from grader.service.store import course, jobs, students
from grader.service.store.students import Enrolled
from reference.message import InputError, Message, message
from variants.catalogue import Catalogue
from variants.files.reading import loose

#: The default of `gridmark sheets`, so that printed sheets agree with the pages.
DEALING_SEED = 0


def choose_assignment(classroom: Classroom, assignment: str) -> None:
    chosen = classroom.settings.catalogue.assignment(assignment).id
    with classroom.database.writing() as db:
        course.save(db, replace(course.read(db), assignment=chosen))
        classroom.refresh(db)
        _deal(db, classroom.settings.catalogue)
        for student in students.everyone(db):
            if student.task is None:  # their work may name its variant by a bare number
                regrade(db, student.id)
    classroom.dispatcher.wake()


def add_assignment(classroom: Classroom, name: str, content: bytes) -> list[Message]:
    """Add the instructor's file, or replace an earlier one and regrade the work done on it."""
    with classroom.on_disk(name, content) as path:
        alone = Catalogue([path])
        added = alone.resolve(str(path)).id
    before, variants = classroom.settings.catalogue, alone.variant_ids(added)
    earlier = [name for name in before.assignment_ids() if loose(name) == loose(added)]
    replaced = {variant for name in earlier for variant in before.variant_ids(name)}
    with classroom.database.writing() as db:
        touched = [each for each in students.everyone(db) if each.task in replaced]
        if lost := sorted({each.task or "" for each in touched} - set(variants)):
            raise InputError(message("desk.variants_lost", file=name, ids=", ".join(lost)))
        if course.assignment_files(db).get(loose(added), ("", b""))[1] != content:
            course.save_assignment_file(db, loose(added), name, content)
            for student in touched:
                regrade(db, student.id)
        if not course.read(db).assignment:
            course.save(db, replace(course.read(db), assignment=added))
        classroom.refresh(db)
        _deal(db, classroom.settings.catalogue)
    classroom.dispatcher.wake()
    return [message("desk.assignment_added", id=added, count=len(variants))]


def enrol(classroom: Classroom, name: str, content: bytes) -> list[Message]:
    """Add the roster's new students and update the others. It removes and blanks nothing."""
    roster = read_roster(content, name)
    listed = [_checked(row, classroom) for row in roster.students]
    catalogue = classroom.settings.catalogue
    assignments = {catalogue.variant(each.variant).assignment.id for each in listed if each.variant}
    with classroom.database.writing() as db:
        known = {student.key: student for student in students.everyone(db)}
        pairs = [(known.pop(student.key, None), student) for student in listed]
        added = 0
        for old, new in pairs:
            if old is None and (old := _same_address(new, known)):
                del known[old.key]
            if old:
                filled = {field: value for field, value in vars(new).items() if value}
                amend(db, old, replace(old, **filled))
            else:
                students.save(db, new)
                added += 1
        if len(assignments) == 1 and not course.read(db).assignment:
            course.save(db, replace(course.read(db), assignment=assignments.pop()))
            classroom.refresh(db)
        _deal(db, catalogue)
    classroom.dispatcher.wake()
    remarks = [message("desk.enrolled", file=name, added=added, kept=len(listed) - added)]
    if known:
        remarks.append(message("desk.not_in_roster", students="; ".join(known)))
    if assignment := classroom.settings.assignment:
        remarks += unused_columns((each.parameters for each in listed), catalogue, assignment)
    return [*remarks, *roster.doubts]


def amend(db: Connection, old: Enrolled, new: Enrolled) -> None:
    """Save a change to a student, and regrade them if their record depends on it."""
    students.save(db, new)
    if any(
        getattr(old, key) != getattr(new, key) for key in ("task", "name", "parameters", "supplied")
    ):
        regrade(db, old.id)


def regrade(db: Connection, student: int) -> None:
    """Queue the attempt that counts, and the latest."""
    if standing := standing_of(db, student):
        for attempt in filter(None, [standing.handed_in, *standing.attempts[-1:]]):
            jobs.enqueue(db, attempt.id, background=True)


def known_variant(typed: str, settings: Settings) -> str:
    """The id of a variant as someone typed it. Raises InputError."""
    if bare_number(typed) is not None and not settings.assignment:
        raise InputError(message("desk.choose_first", variant=typed))
    catalogue = settings.catalogue
    return catalogue.variant(variant_id(typed, settings.assignment)).id


def _checked(row: Student, classroom: Classroom) -> Enrolled:
    student = Enrolled(
        row.key,
        name=row.name,
        email=row.email,
        lms_id=row.lms_id,
        parameters=row.parameters,
        extension=_time(row.extension, row),
        lms_time=_time(row.handed_in, row),
    )
    try:
        if row.variant:
            student = replace(student, variant=known_variant(row.variant, classroom.settings))
        classroom.variant_of(student)
    except InputError as error:
        reason = message("sheet.in_roster", file=row.file, row=row.row, reason=error.reason)
        raise InputError(reason) from None
    return student


def _time(text: str, row: Student) -> datetime | None:
    moment = read_time(text)
    if text and moment is None:
        raise InputError(message("roster.bad_time", file=row.file, row=row.row, text=text))
    return moment


def _same_address(new: Enrolled, unclaimed: dict[str, Enrolled]) -> Enrolled | None:
    """A student whose name is spelt another way in the new roster."""
    address = new.email.casefold()
    same = [old for old in unclaimed.values() if address and old.email.casefold() == address]
    return same[0] if len(same) == 1 else None


def _deal(db: Connection, catalogue: Catalogue) -> None:
    """Give a variant of the class's assignment to each who has none, unless they have begun."""
    assignment = course.read(db).assignment
    deck = catalogue.variant_ids(assignment) if assignment else []
    if not deck:
        return
    everyone = standings(db)
    free = [
        each.student for each in everyone if not each.student.variant and not _has_begun(db, each)
    ]
    holders = [each.student for each in everyone if each.student.task in deck]
    earlier = {student.key: student.task or "" for student in holders}
    table = [Student(key) for key in {student.key: None for student in (*holders, *free)}]
    hands = {hand.key: hand for hand in deal_hands(table, deck, earlier, DEALING_SEED, catalogue)}
    for student in free:
        students.save(db, replace(student, dealt=hands[student.key].variant.id))


def _has_begun(db: Connection, standing: Standing) -> bool:
    """An upload that was refused for want of a variant is no beginning."""
    records = ((each, standing.record(db, each)) for each in standing.attempts)
    return any(not each.uploaded or record is None or record.variant for each, record in records)
