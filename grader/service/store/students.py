"""The class list, and the instructor's decisions on each student's marks."""

import json
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import datetime
from sqlite3 import Connection, Row

from grader.judging.overrides import Override
from grader.service.store.database import stamp, unstamp


@dataclass(frozen=True)
class Enrolled:
    """A row of `students`, whose columns the migrations explain."""

    key: str
    id: int = 0
    name: str = ""
    email: str = ""
    lms_id: str = ""
    variant: str | None = None
    dealt: str | None = None
    parameters: Mapping[str, str] = field(default_factory=dict)
    extension: datetime | None = None
    lms_time: datetime | None = None
    supplied: str = ""
    handed_in: int | None = None

    @property
    def task(self) -> str | None:
        """The id of the variant that the student works on."""
        return self.variant or self.dealt


def everyone(db: Connection) -> list[Enrolled]:
    """In the order in which they were enrolled."""
    return [_enrolled(row) for row in db.execute("SELECT * FROM students ORDER BY id")]


def find(db: Connection, student: int) -> Enrolled | None:
    row = db.execute("SELECT * FROM students WHERE id = ?", (student,)).fetchone()
    return _enrolled(row) if row else None


def save(db: Connection, student: Enrolled) -> Enrolled:
    """Update the student or, if they have no id yet, add them."""
    columns = [column.name for column in fields(Enrolled)]
    values = vars(student) | {
        "id": student.id or None,
        "parameters": json.dumps(dict(student.parameters)),
        "extension": stamp(student.extension),
        "lms_time": stamp(student.lms_time),
    }
    cursor = db.execute(
        f"INSERT INTO students ({', '.join(columns)}) VALUES (:{', :'.join(columns)})"
        f" ON CONFLICT (id) DO UPDATE SET {', '.join(f'{name} = :{name}' for name in columns)}",
        values,
    )
    return replace(student, id=student.id or cursor.lastrowid or 0)


def hand_in(db: Connection, student: int, number: int) -> None:
    db.execute("UPDATE students SET handed_in = ? WHERE id = ?", (number, student))


def remove(db: Connection, student: int) -> None:
    """With their links, work and marks."""
    db.execute("DELETE FROM students WHERE id = ?", (student,))


def overrides(db: Connection, student: int | None = None) -> defaultdict[int, list[Override]]:
    """By student: one's, or everyone's."""
    found: defaultdict[int, list[Override]] = defaultdict(list)
    query = "SELECT student, override FROM overrides WHERE student = coalesce(?, student)"
    for owner, stored in db.execute(query, (student,)):
        found[owner].append(Override.model_validate_json(stored))
    return found


def save_override(db: Connection, student: int, override: Override) -> None:
    db.execute(
        "REPLACE INTO overrides VALUES (?, ?, ?, ?)",
        (student, override.part, override.kind or "", override.model_dump_json()),
    )


def withdraw_override(db: Connection, student: int, part: str, kind: str) -> None:
    db.execute(
        "DELETE FROM overrides WHERE student = ? AND part = ? AND kind = ?", (student, part, kind)
    )


def _enrolled(row: Row) -> Enrolled:
    times = {name: unstamp(row[name]) for name in ("extension", "lms_time")}
    return Enrolled(**{**row, **times, "parameters": json.loads(row["parameters"])})
