"""What holds for the whole class: its assignment, and the terms of handing in."""

from dataclasses import dataclass
from datetime import datetime
from sqlite3 import Connection
from zoneinfo import ZoneInfo

from grader.service.store.database import stamp, unstamp


@dataclass(frozen=True)
class Course:
    #: Random: it tells the cookies of two services on one host apart.
    id: str
    #: The assignment whose variants are dealt, and that a bare variant number belongs to.
    assignment: str
    due: datetime | None
    #: An IANA name. Empty for the server's own zone.
    time_zone: str
    daily_penalty: float

    @property
    def zone(self) -> ZoneInfo | None:
        return ZoneInfo(self.time_zone) if self.time_zone else None


def read(db: Connection) -> Course:
    row = db.execute("SELECT * FROM course").fetchone()
    return Course(**{**row, "due": unstamp(row["due"])})


def save(db: Connection, course: Course) -> None:
    db.execute(
        "UPDATE course SET assignment = ?, due = ?, time_zone = ?, daily_penalty = ?",
        (course.assignment, stamp(course.due), course.time_zone, course.daily_penalty),
    )


def assignment_files(db: Connection) -> dict[str, tuple[str, bytes]]:
    """The name and content of each of the instructor's own files, by assignment."""
    rows = db.execute("SELECT assignment, name, content FROM assignment_files ORDER BY 1")
    return {assignment: (name, content) for assignment, name, content in rows}


def save_assignment_file(db: Connection, assignment: str, name: str, content: bytes) -> None:
    db.execute("REPLACE INTO assignment_files VALUES (?, ?, ?)", (assignment, name, content))
