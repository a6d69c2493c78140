"""Rows of a roster that would change a student, or whose student is in doubt."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from sqlite3 import Connection

from pydantic import TypeAdapter

from grader.intake.roster import Student

_ROW = TypeAdapter(Student)


@dataclass(frozen=True)
class HeldRow:
    """A row that is not applied until the instructor says so."""

    id: int
    lab: int
    #: None if it is not certain whose row it is; `candidates` are then those whose it could be.
    student: int | None
    candidates: tuple[int, ...]
    row: Student


def every(db: Connection) -> list[HeldRow]:
    """Oldest first."""
    rows = db.execute("SELECT id, lab, student, candidates, content FROM held_rows ORDER BY id")
    return [
        HeldRow(id, lab, student, tuple(json.loads(candidates)), _ROW.validate_json(content))
        for id, lab, student, candidates, content in rows
    ]


def students_in(db: Connection, lab: int) -> set[int]:
    """Those who have a row held in this lab."""
    query = "SELECT student FROM held_rows WHERE lab = ? AND student"
    return {student for (student,) in db.execute(query, (lab,))}


def add(
    db: Connection, lab: int, row: Student, student: int | None, candidates: Sequence[int] = ()
) -> None:
    """Hold a row, unless the very same is held already."""
    content = _ROW.dump_json(row).decode()
    db.execute("DELETE FROM held_rows WHERE lab = ? AND content = ?", (lab, content))
    values = (lab, student, json.dumps(candidates), content)
    db.execute("INSERT INTO held_rows VALUES (NULL, ?, ?, ?, ?)", values)


def remove(db: Connection, held: int) -> None:
    """The instructor has decided on it."""
    db.execute("DELETE FROM held_rows WHERE id = ?", (held,))


def forget(db: Connection, student: int, lab: int) -> None:
    """A newer roster has a row for this student."""
    db.execute("DELETE FROM held_rows WHERE student = ? AND lab = ?", (student, lab))
