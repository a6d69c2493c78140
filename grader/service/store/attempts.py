"""Each upload, its files, and the grader's record of it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from sqlite3 import Connection

from pydantic import TypeAdapter

from grader.batch.job import slim
from grader.intake.manifest import Claims
from grader.intake.submission import Submission
from grader.service.store.database import stamp, unstamp
from grader.service.store.students import Enrolled
from reference.message import Message
from reports.record import Record

_CLAIMS = TypeAdapter(dict[str, Claims])
_NOTES = TypeAdapter(tuple[Message, ...])
_OBSTACLE: TypeAdapter[Message | None] = TypeAdapter(Message | None)


@dataclass(frozen=True)
class Attempt:
    id: int
    #: Counted from 1 for each student.
    number: int
    #: None if it came in an LMS download.
    uploaded: datetime | None
    marked_late: bool
    digest: str
    size: int
    #: It is in the queue, for the first time or to be graded again.
    waiting: bool


def add(
    db: Connection,
    student: int,
    work: Submission,
    claims: Mapping[str, Claims],
    *,
    uploaded: datetime | None,
    marked_late: bool = False,
) -> Attempt:
    number = len(by_student(db, student)[student]) + 1
    size = sum(map(len, work.files.values()))
    cursor = db.execute(
        "INSERT INTO attempts"
        " (student, number, uploaded, marked_late, digest, size, claims, notes, obstacle)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (
            *(student, number, stamp(uploaded), marked_late, work.digest, size),
            _CLAIMS.dump_json(dict(claims)).decode(),
            _NOTES.dump_json(work.notes).decode(),
            _OBSTACLE.dump_json(work.obstacle).decode(),
        ),
    )
    rows = [(cursor.lastrowid, path, content) for path, content in work.files.items()]
    db.executemany("INSERT INTO files VALUES (?, ?, ?)", rows)
    return by_student(db, student)[student][-1]


def by_student(db: Connection, student: int | None = None) -> defaultdict[int, list[Attempt]]:
    """One student's attempts, or everyone's, oldest first."""
    rows = db.execute(
        "SELECT student, id, number, uploaded, marked_late, digest, size,"
        " id IN (SELECT attempt FROM jobs)"
        f" FROM attempts WHERE {'? IS NULL' if student is None else 'student = ?'} ORDER BY id",
        (student,),
    )
    found: defaultdict[int, list[Attempt]] = defaultdict(list)
    for owner, id, number, uploaded, late, digest, size, waiting in rows:
        attempt = Attempt(id, number, unstamp(uploaded), bool(late), digest, size, bool(waiting))
        found[owner].append(attempt)
    return found


def files(db: Connection, attempt: int) -> dict[str, bytes]:
    query = "SELECT path, content FROM files WHERE attempt = ? ORDER BY path"
    return {row["path"]: row["content"] for row in db.execute(query, (attempt,))}


def typed_claims(db: Connection, attempt: int) -> dict[str, Claims]:
    (stored,) = db.execute("SELECT claims FROM attempts WHERE id = ?", (attempt,)).fetchone()
    return _CLAIMS.validate_json(stored)


def submission(db: Connection, student: Enrolled, attempt: int) -> Submission:
    """The work, with what the class list now says of its author."""
    row = db.execute("SELECT notes, obstacle FROM attempts WHERE id = ?", (attempt,)).fetchone()
    return Submission(
        student.key,
        files(db, attempt),
        name=student.name,
        lms_id=student.lms_id,
        variant=student.task,
        parameters=student.parameters,
        supplied=student.supplied.encode() or None,
        notes=_NOTES.validate_json(row["notes"]),
        obstacle=_OBSTACLE.validate_json(row["obstacle"]),
    )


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
    return Record.model_validate_json(row[0]) if row else None
