"""Each upload, its files, and the grader's record of it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import lru_cache
from sqlite3 import Connection

from pydantic import TypeAdapter

from grader.batch.job import slim
from grader.intake.manifest import Claims
from grader.intake.submission import Submission
from grader.service.store import students, tasks
from grader.service.store.database import put, stamp, unstamp
from reference.message import Message
from reports.record import Record

#: Brief records kept ready: those that count for 500 students in 8 labs, at about 20 KB each.
CACHED_RECORDS = 4096


@dataclass(frozen=True)
class Team:
    """The team whose work an attempt is. Each member has a copy, graded on the same variant."""

    key: str
    variant: str | None
    #: The id of the team's group in Moodle, which takes one feedback file for them all.
    moodle_id: str = ""


@dataclass(frozen=True)
class Origin:
    """How an attempt came: uploaded here, or in a download from an LMS."""

    uploaded: datetime | None = None
    #: When the download says that it was handed in.
    lms_time: datetime | None = None
    marked_late: bool = False
    team: Team | None = None


@dataclass(frozen=True)
class Attempt:
    """One upload, without its files."""

    id: int
    #: Counted from 1 for each student through the whole term, so that it needs no lab beside it.
    number: int
    #: Counted from 1 within the lab. Pages show this one.
    ordinal: int
    origin: Origin
    digest: str
    size: int
    #: It is in the queue, for the first time or to be graded again.
    waiting: bool
    #: It would replace the student's mark, and staff have not said whether it should.
    held: bool


_CLAIMS = TypeAdapter(dict[str, Claims])
_NOTES = TypeAdapter(tuple[Message, ...])
_OBSTACLE: TypeAdapter[Message | None] = TypeAdapter(Message | None)
_TEAM = TypeAdapter(Team)


def add(
    db: Connection,
    student: int,
    lab: int,
    work: Submission,
    origin: Origin,
    claims: Mapping[str, Claims] = {},
) -> Attempt:
    """Store the work. `claims` are those typed into the form, which will show them again."""
    values = {
        "student": student,
        "lab": lab,
        "number": _next_number(db, student),
        "uploaded": stamp(origin.uploaded),
        "lms_time": stamp(origin.lms_time),
        "marked_late": origin.marked_late,
        "team": _TEAM.dump_json(origin.team).decode() if origin.team else None,
        "digest": work.digest,
        "size": sum(map(len, work.files.values())),
        "claims": _CLAIMS.dump_json(dict(claims)).decode(),
        "notes": _NOTES.dump_json(work.notes).decode(),
        "obstacle": _OBSTACLE.dump_json(work.obstacle).decode(),
    }
    attempt = put(db, "attempts", "id", values)
    rows = [(attempt, path, content) for path, content in work.files.items()]
    db.executemany("INSERT INTO files VALUES (?, ?, ?)", rows)
    return in_lab(db, lab, student)[student][-1]


def in_lab(db: Connection, lab: int, student: int | None = None) -> dict[int, list[Attempt]]:
    """One student's attempts, or everyone's, oldest first. With none, a student's list is empty."""
    rows = db.execute(
        "SELECT student, id, number, uploaded, lms_time, marked_late, team, digest, size, held,"
        " id IN (SELECT attempt FROM jobs) AS waiting FROM attempts"
        f" WHERE lab = ? AND {'? IS NULL' if student is None else 'student = ?'} ORDER BY number",
        (lab, student),
    )
    found: dict[int, list[Attempt]] = defaultdict(list)
    for row in rows:
        team = _TEAM.validate_json(row["team"]) if row["team"] else None
        times = unstamp(row["uploaded"]), unstamp(row["lms_time"])
        theirs = found[row["student"]]
        theirs.append(
            Attempt(
                row["id"],
                row["number"],
                len(theirs) + 1,
                Origin(*times, bool(row["marked_late"]), team),
                row["digest"],
                row["size"],
                bool(row["waiting"]),
                bool(row["held"]),
            )
        )
    return found


def lab_of(db: Connection, student: int, number: int) -> int | None:
    """The lab of a student's attempt; None if they have none with that number."""
    rows = db.execute("SELECT number, lab FROM attempts WHERE student = ?", (student,))
    return {row["number"]: row["lab"] for row in rows}.get(number)


def hold(db: Connection, attempt: int) -> None:
    """Leave it to staff whether this attempt counts."""
    db.execute("UPDATE attempts SET held = 1 WHERE id = ?", (attempt,))


def count_held(db: Connection) -> int:
    """How many tasks, in all the labs, have an attempt that is held."""
    (count,) = db.execute(
        "SELECT count(*) FROM (SELECT DISTINCT student, lab FROM attempts JOIN tasks"
        " USING (student, lab) WHERE held AND number IS NOT handed_in)"
    ).fetchone()
    return int(count)


def release_held(db: Connection, student: int, lab: int) -> None:
    """Staff have said which of the student's attempts counts."""
    db.execute("UPDATE attempts SET held = 0 WHERE student = ? AND lab = ?", (student, lab))


def give(db: Connection, attempt: int, student: int) -> int:
    """Make it another student's latest attempt. Gives its new number."""
    number = _next_number(db, student)
    query = "UPDATE attempts SET student = ?, number = ? WHERE id = ?"
    db.execute(query, (student, number, attempt))
    return number


def forget_team_variant(db: Connection, student: int, lab: int) -> None:
    """Have the student's copies of team work graded on the student's own variant."""
    for attempt in in_lab(db, lab, student)[student]:
        if team := attempt.origin.team:
            stored = _TEAM.dump_json(replace(team, variant=None)).decode()
            db.execute("UPDATE attempts SET team = ? WHERE id = ?", (stored, attempt.id))


def files(db: Connection, attempt: int) -> dict[str, bytes]:
    """The contents, by path."""
    query = "SELECT path, content FROM files WHERE attempt = ? ORDER BY path"
    return {row["path"]: row["content"] for row in db.execute(query, (attempt,))}


def typed_claims(db: Connection, attempt: int) -> dict[str, Claims]:
    """What the student typed into the form, by part."""
    (stored,) = db.execute("SELECT claims FROM attempts WHERE id = ?", (attempt,)).fetchone()
    return _CLAIMS.validate_json(stored)


def submission(db: Connection, attempt: int) -> tuple[Submission, int] | None:
    """The work, with what is now known of its author, and its lab. None if it has been removed."""
    row = db.execute("SELECT * FROM attempts WHERE id = ?", (attempt,)).fetchone()
    student = students.find(db, row["student"]) if row else None
    if student is None:
        return None
    task = tasks.find(db, student.id, row["lab"])
    work = Submission(
        student.key,
        files(db, attempt),
        name=student.name,
        lms_id=task.lms_id,
        variant=task.variant_id,
        parameters=task.parameters,
        supplied=task.supplied.encode() or None,
        notes=_NOTES.validate_json(row["notes"]),
        obstacle=_OBSTACLE.validate_json(row["obstacle"]),
    )
    if row["team"] or student.unmatched:  # nothing that is personal to one student applies
        work = replace(work, name="", lms_name=student.name, parameters={})
    if row["team"]:
        work = replace(work, variant=_TEAM.validate_json(row["team"]).variant or task.variant_id)
    return work, row["lab"]


def save_record(db: Connection, attempt: int, record: Record) -> None:
    """Does nothing if the attempt was removed while it was being graded."""
    db.execute(
        "REPLACE INTO records SELECT id, ?, ? FROM attempts WHERE id = ?",
        (slim(record).model_dump_json(), record.model_dump_json(), attempt),
    )


def record(db: Connection, attempt: int, *, whole: bool) -> Record | None:
    """As the grader gave it: whole, or without its evidence, tables and plots."""
    query = f"SELECT {'record' if whole else 'brief'} FROM records WHERE attempt = ?"
    row = db.execute(query, (attempt,)).fetchone()
    if row is None:
        return None
    return Record.model_validate_json(row[0]) if whole else _brief_record(row[0])


@lru_cache(maxsize=CACHED_RECORDS)
def _brief_record(stored: str) -> Record:
    return Record.model_validate_json(stored)


def _next_number(db: Connection, student: int) -> int:
    (last,) = db.execute(
        "SELECT max(number) FROM attempts WHERE student = ?", (student,)
    ).fetchone()
    return int(last or 0) + 1
