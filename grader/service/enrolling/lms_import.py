"""Taking in a whole class's work at once: an LMS download, or a folder of submissions."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from sqlite3 import Connection

from grader.intake.collect import collect
from grader.intake.declared import read_declared
from grader.intake.entries import Entry
from grader.intake.filenames import ARCHIVES, has_suffix
from grader.intake.roster import Roster
from grader.intake.submission import Submission
from grader.service.classroom import Classroom
from grader.service.enrolling.known import Known, known_students
from grader.service.enrolling.unmatched import unmatched_work, would_replace_mark
from grader.service.enrolling.variants import deal, known_variant
from grader.service.marks.standing import Standing, standing_of
from grader.service.receipt import Receipt
from grader.service.store import access, attempts, jobs, students, tasks
from grader.service.store.attempts import Origin, Team
from grader.service.store.labs import Lab
from grader.service.store.students import Enrolled
from reference.message import InputError, message
from variants.catalogue import Catalogue

#: Remarks of `collect` on what the page of changes shows, with controls to settle it.
_SETTLED_ON_THE_PAGE = (
    "roster.not_listed", "roster.namesakes", "roster.contradicted", "roster.several_entries",
)  # fmt: skip


def import_work(classroom: Classroom, lab: Lab, source: Path) -> Receipt:
    """Hand in each entry for its student. Raises InputError.

    Work that would replace a mark is held, and work whose author is not certain is kept apart. In
    a course that has no students yet, the authors are enrolled.
    """
    if source.is_file() and not has_suffix(source.name, ARCHIVES):
        raise InputError(message("desk.no_work", file=source.name))
    with classroom.database.reading() as db:
        known = known_students(db, lab)
    collected = collect(source, Roster(tuple(known)) if known else None)
    entries = [entry for entry in collected.entries if not entry.is_absent]
    if not entries:
        raise InputError(message("desk.no_work", file=source.name))
    catalogue = classroom.settings.catalogue
    counts: Counter[str] = Counter()
    for entry in entries:
        work = entry.read()
        stated = _stated_variant(work, lab, catalogue)
        with classroom.database.writing() as db:
            owner = _owner(db, lab, entry) or _newcomer(db, entry, has_roster=bool(known))
            counts[_take_in(db, standing_of(db, owner, lab), entry, work, stated)] += 1
        classroom.dispatcher.wake()
    with classroom.database.writing() as db:
        _drop_placed_teams(db, lab, {e.team.key for e in entries if e.team and e.student})
        deal(db, catalogue)
    waiting = [
        message(f"desk.works_{kind}", count=counts[kind])
        for kind in ("held", "unmatched")
        if counts[kind]
    ]
    warnings = [
        *waiting,
        *(remark for remark in collected.remarks if remark.key not in _SETTLED_ON_THE_PAGE),
        *(message("desk.stray", file=name) for name in collected.strays),
    ]
    fresh = len(entries) - counts["unchanged"]
    done = message("desk.imported", fresh=fresh, unchanged=counts["unchanged"])
    return Receipt([done], warnings, held=bool(waiting))


def _owner(db: Connection, lab: Lab, entry: Entry) -> Enrolled | None:
    """An entry that was given to somebody before stays theirs, whatever its name suggests."""
    if earlier := tasks.owner_of(db, lab.id, entry.long_key):
        return students.find(db, earlier)
    return students.find(db, entry.student.id) if isinstance(entry.student, Known) else None


def _drop_placed_teams(db: Connection, lab: Lab, teams: set[str]) -> None:
    """A team's work that was unmatched in an earlier upload has now reached its members."""
    for work in unmatched_work(db):
        if work.lab.id == lab.id and work.task.folder in teams:
            students.remove(db, work.student.id)


def _newcomer(db: Connection, entry: Entry, *, has_roster: bool) -> Enrolled:
    """An LMS's name is not one that personal values follow from, so it is only the key."""
    email = entry.author.email if entry.author else ""
    if has_roster or (entry.team and not entry.author):
        name = (entry.author.name if entry.author else "") or entry.key
        return students.save(db, Enrolled(entry.key, name=name, email=email, unmatched=True))
    return students.save(db, Enrolled(entry.key, email=email))


def _take_in(
    db: Connection, standing: Standing, entry: Entry, work: Submission, stated: str | None
) -> str:
    """Gives `unchanged`, `held`, `unmatched` or `counted`."""
    student, task = standing.student, standing.task
    if entry.label and entry.label.system != "gradescope" and not entry.team:
        task = replace(task, lms_id=entry.label.lms_id or task.lms_id)
        students.save(db, replace(student, lms_id=task.lms_id))
    if student.unmatched:
        task = replace(task, folder=entry.long_key)
    if not standing.attempts and student.id not in access.linked_students(db):
        # They never saw what was dealt to them here, so the work itself says what it is on.
        task = replace(task, dealt=stated)
    tasks.save(db, task)
    if _is_there(standing, work):
        return "unchanged"
    attempt = attempts.add(db, student.id, task.lab, work, _origin(entry, stated))
    jobs.enqueue(db, attempt.id, background=True)
    if would_replace_mark(standing) and not student.unmatched:
        attempts.hold(db, attempt.id)
        return "held"
    tasks.hand_in(db, student.id, task.lab, attempt.number)
    return "unmatched" if student.unmatched else "counted"


def _is_there(standing: Standing, work: Submission) -> bool:
    """Whether this very work counts already, or came in an earlier download."""
    return any(
        attempt.digest == work.digest
        for attempt in standing.attempts
        if attempt.origin.uploaded is None or attempt == standing.handed_in
    )


def _origin(entry: Entry, stated: str | None) -> Origin:
    label, team = entry.label, None
    if entry.team:
        moodle_id = label.lms_id if label and label.system == "moodle" else ""
        team = Team(entry.team.key, entry.team.variant or stated, moodle_id)
    if label is None:
        return Origin(team=team)
    return Origin(lms_time=label.handed_in, marked_late=label.late, team=team)


def _stated_variant(work: Submission, lab: Lab, catalogue: Catalogue) -> str | None:
    stated = read_declared(work).manifest.variant or lab.assignment
    with suppress(InputError):
        return known_variant(stated, lab, catalogue) if stated else None
    return None
