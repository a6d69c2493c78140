"""A student's task in one lab: their variant, their own terms, and the attempt that counts."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from sqlite3 import Connection, Row

from grader.service.store.database import put, stamp, unstamp


@dataclass(frozen=True)
class Task:
    """A row of `tasks`, whose columns the migrations explain."""

    student: int
    lab: int
    variant: str | None = None
    dealt: str | None = None
    parameters: Mapping[str, str] = field(default_factory=dict)
    extension: datetime | None = None
    lms_time: datetime | None = None
    supplied: str = ""
    handed_in: int | None = None
    lms_id: str = ""
    teams: tuple[str, ...] = ()
    folder: str = ""
    extra_attempts: int = 0

    @property
    def variant_id(self) -> str | None:
        """The variant that the student works on."""
        return self.variant or self.dealt


def find(db: Connection, student: int, lab: int) -> Task:
    """A blank one, if nothing has been stored."""
    query = "SELECT * FROM tasks WHERE student = ? AND lab = ?"
    row = db.execute(query, (student, lab)).fetchone()
    return _task(row) if row else Task(student, lab)


def in_lab(db: Connection, lab: int) -> dict[int, Task]:
    """Those that have been stored, by student."""
    rows = db.execute("SELECT * FROM tasks WHERE lab = ?", (lab,))
    return {row["student"]: _task(row) for row in rows}


def owner_of(db: Connection, lab: int, folder: str) -> int | None:
    """The student whose this entry of a download is known to be."""
    query = "SELECT student FROM tasks WHERE lab = ? AND folder = ?"
    row = db.execute(query, (lab, folder)).fetchone()
    return row["student"] if row else None


def save(db: Connection, task: Task) -> None:
    """Add or update it."""
    stored = {
        "parameters": json.dumps(dict(task.parameters)),
        "teams": json.dumps(task.teams),
        "extension": stamp(task.extension),
        "lms_time": stamp(task.lms_time),
    }
    put(db, "tasks", "student, lab", vars(task) | stored)


def hand_in(db: Connection, student: int, lab: int, number: int) -> None:
    """Make the student's attempt with this number the one that counts."""
    save(db, replace(find(db, student, lab), handed_in=number))


def _task(row: Row) -> Task:
    read = {
        "parameters": json.loads(row["parameters"]),
        "teams": tuple(json.loads(row["teams"])),
        "extension": unstamp(row["extension"]),
        "lms_time": unstamp(row["lms_time"]),
    }
    return Task(**{**row, **read})
