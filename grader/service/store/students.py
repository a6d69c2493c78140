"""The students of the course. What each does in one lab is in `tasks`."""

import json
from dataclasses import dataclass, replace
from datetime import datetime
from sqlite3 import Connection, Row

from grader.service.store.database import put, stamp, unstamp
from reports.people.names import alphabetical


@dataclass(frozen=True)
class Enrolled:
    """A row of `students`, whose columns the migrations explain."""

    key: str
    id: int = 0
    name: str = ""
    email: str = ""
    lms_id: str = ""
    study_group: str = ""
    logins: tuple[str, ...] = ()
    unmatched: bool = False
    mailed: datetime | None = None

    @property
    def label(self) -> str:
        """The name, with what tells namesakes apart."""
        signs = ", ".join(filter(None, [self.study_group, self.email]))
        return f"{self.name or self.key} ({signs})" if signs else self.name or self.key


def everyone(db: Connection) -> list[Enrolled]:
    """In the order in which they were enrolled, and with the holders of unmatched work."""
    return [_enrolled(row) for row in db.execute("SELECT * FROM students ORDER BY id")]


def listed(db: Connection) -> list[Enrolled]:
    """The real students: those who do not merely hold unmatched work."""
    return [student for student in everyone(db) if not student.unmatched]


def groups(db: Connection) -> list[str]:
    """The names of the groups that have students, in order."""
    rows = db.execute("SELECT DISTINCT study_group FROM students WHERE study_group != ''")
    return sorted((group for (group,) in rows), key=alphabetical)


def find(db: Connection, student: int) -> Enrolled | None:
    """The student with this id."""
    row = db.execute("SELECT * FROM students WHERE id = ?", (student,)).fetchone()
    return _enrolled(row) if row else None


def save(db: Connection, student: Enrolled) -> Enrolled:
    """Update the student or, if they have no id yet, add them. A namesake gets a longer key."""
    student = replace(student, key=_free_key(db, student))
    values = vars(student) | {
        "id": student.id or None,
        "logins": json.dumps(student.logins),
        "mailed": stamp(student.mailed),
    }
    added = put(db, "students", "id", values)
    return replace(student, id=student.id or added)


def remove(db: Connection, student: int) -> None:
    """With their links, work and marks."""
    db.execute("DELETE FROM students WHERE id = ?", (student,))


def _free_key(db: Connection, student: Enrolled) -> str:
    def is_taken(key: str) -> bool:
        query = "SELECT 1 FROM students WHERE key = ? AND id != ?"
        return db.execute(query, (key, student.id)).fetchone() is not None

    key, copy = student.key, 1
    if is_taken(key) and (sign := student.email or student.study_group):
        key = f"{student.key}_{sign}"
    while is_taken(key):
        copy += 1
        key = f"{student.key} ({copy})"
    return key


def _enrolled(row: Row) -> Enrolled:
    read = {
        "logins": tuple(json.loads(row["logins"])),
        "unmatched": bool(row["unmatched"]),
        "mailed": unstamp(row["mailed"]),
    }
    return Enrolled(**{**row, **read})
