"""Taking in a roster. Additions go straight in; a change or a doubt waits for the instructor."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from sqlite3 import Connection

from grader.intake.personal import unused_columns
from grader.intake.roster import Student, read_roster
from grader.service.classroom import Classroom
from grader.service.enrolling.assignments import name_first_lab
from grader.service.enrolling.changes import changes, takes_over, with_row
from grader.service.enrolling.known import Known, known_students
from grader.service.enrolling.unmatched import give_recognised_work
from grader.service.enrolling.variants import amend, deal, known_variant
from grader.service.marks.standing import standing_of
from grader.service.receipt import Receipt
from grader.service.store import decisions, held_rows, labs, students
from grader.service.store.held_rows import HeldRow
from grader.service.store.labs import Lab
from grader.service.store.students import Enrolled
from grader.service.store.tasks import Task
from reference.message import InputError, Message, message
from reports.people import Directory, Likeness, Match, Person, match_lists


def enrol(classroom: Classroom, lab: Lab, name: str, content: bytes) -> Receipt:
    """Add the roster's new students and fill in the others. It removes and blanks nothing.

    Raises InputError for a wrong row, and then nothing has been changed.
    """
    roster = read_roster(content, name)
    catalogue = classroom.settings.catalogue
    rows = [_checked(classroom, lab, row) for row in roster.students]
    named = {
        row.variant: catalogue.variant(row.variant).assignment.id for row in rows if row.variant
    }
    with classroom.database.writing() as db:
        if len(set(named.values())) == 1:
            lab = name_first_lab(db, next(iter(named.values())), catalogue) or lab
        # A variant that is written in full goes to its own assignment's lab, if there is one.
        lab_of = {each.assignment: each for each in labs.every(db) if each.assignment}
        known = known_students(db, lab)
        matches = [_by_group(*pair) for pair in zip(rows, match_lists(rows, known), strict=True)]
        counts: Counter[str] = Counter()
        for row, match in zip(rows, matches, strict=True):
            target = lab_of.get(named.get(row.variant or "", ""), lab)
            counts[_take_row(db, classroom, target, row, match)] += 1
        held_work = give_recognised_work(db)
        deal(db, catalogue)
    classroom.dispatcher.wake()
    warnings = [*_on_namesakes(rows, matches, known), *_on_absent(rows, matches, known)]
    if lab.assignment:
        warnings += unused_columns((row.parameters for row in rows), catalogue, lab.assignment)
    if counts["held"]:
        warnings.insert(0, message("desk.rows_held", count=counts["held"]))
    done = message("desk.enrolled", file=name, added=counts["added"], kept=counts["kept"])
    return Receipt([done], [*warnings, *roster.doubts], held=bool(counts["held"] or held_work))


def accept_rows(classroom: Classroom, accepted: Sequence[tuple[HeldRow, int | None]]) -> None:
    """Apply each held row to the student with that id or, for None, enrol it as a new student."""
    with classroom.database.writing() as db:
        waiting = held_rows.every(db)
        for held, whose in accepted:
            lab = labs.find(db, held.lab)
            student = students.find(db, whose) if whose else None
            if held not in waiting or lab is None or (whose and student is None):
                continue  # it was settled, or its student removed, in another window
            held_rows.remove(db, held.id)
            old = standing_of(db, student or _added(db, held.row), lab)
            new = with_row(old, held.row)
            for change in changes(db, classroom, old, new):
                decisions.note(db, old.task, change, "")
            amend(db, classroom, old, new)
        give_recognised_work(db)
        deal(db, classroom.settings.catalogue)
    classroom.dispatcher.wake()


def _checked(classroom: Classroom, lab: Lab, row: Student) -> Student:
    """With the full id of its variant."""
    try:
        if row.variant:
            row = replace(
                row, variant=known_variant(row.variant, lab, classroom.settings.catalogue)
            )
        task = Task(0, lab.id, row.variant, parameters=row.parameters)
        classroom.variant_of(Enrolled(row.key, name=row.name), task)
    except InputError as error:
        reason = message("sheet.in_roster", file=row.file, row=row.row, reason=error.reason)
        raise InputError(reason) from None
    return row


def _by_group(row: Student, match: Match[Known]) -> Match[Known]:
    """Where only a name matches, another group is a reason to ask and the same one settles it."""
    if not row.group or match.likeness == Likeness.IDENTIFIED:
        return match
    if match.person and match.person.group not in ("", row.group):
        return Match(candidates=(match.person,))
    in_group = [each for each in match.candidates if each.group == row.group]
    if len(match.candidates) > 1 and len(in_group) == 1:
        return Directory(in_group).find(row) if not row.lms_id else match
    return match


def _take_row(
    db: Connection, classroom: Classroom, lab: Lab, row: Student, match: Match[Known]
) -> str:
    """Gives `added`, `kept` or `held`."""
    if match.candidates:
        held_rows.add(db, lab.id, row, None, [each.id for each in match.candidates])
        return "held"
    student = students.find(db, match.person.id) if match.person else None
    old = standing_of(db, student or _added(db, row), lab)
    new = with_row(old, row)
    if student:
        held_rows.forget(db, student.id, lab.id)
        by_name = match.likeness < Likeness.IDENTIFIED
        if changes(db, classroom, old, new) or (by_name and takes_over(db, old, new)):
            held_rows.add(db, lab.id, row, student.id)
            return "held"
    amend(db, classroom, old, new)
    return "kept" if student else "added"


def _added(db: Connection, row: Student) -> Enrolled:
    return students.save(db, Enrolled(row.key, 0, row.name, row.email, study_group=row.group))


def _on_namesakes(
    rows: Sequence[Student], matches: Sequence[Match[Known]], known: Sequence[Known]
) -> Iterator[Message]:
    """A new student with an old one's name may after all be the old one, with a new address."""
    by_name = Directory([Person("", each.name or each.key) for each in known])
    new = (row for row, match in zip(rows, matches, strict=True) if match == Match())
    names = [row.name for row in new if by_name.find(Person("", row.name)) != Match()]
    if names:
        yield message("desk.namesakes_added", students="; ".join(names))


def _on_absent(
    rows: Sequence[Student], matches: Sequence[Match[Known]], known: Sequence[Known]
) -> Iterator[Message]:
    """A roster of some groups says nothing of the others."""
    groups = {row.group for row in rows}
    seen = {each.id for match in matches for each in (match.person, *match.candidates) if each}
    absent = [each for each in known if each.id not in seen and each.group in groups]
    if absent:
        yield message("desk.not_in_roster", students="; ".join(each.key for each in absent))
