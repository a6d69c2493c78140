"""What students and staff write to each other: comments on code, and requests for a second look."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from sqlite3 import Connection

from grader.service.store.database import now, stamp
from grader.service.store.decisions import Signature
from grader.service.store.tasks import Task


@dataclass(frozen=True)
class CodePlace:
    """A line of an attempt's file."""

    path: str
    #: The notebook's code cell in which `line` is counted, or 0.
    cell: int
    line: int


@dataclass(frozen=True)
class Comment:
    """Staff's remark on a line, which the student sees with the line itself."""

    id: int
    place: CodePlace
    code: str
    text: str
    signature: Signature


@dataclass(frozen=True)
class SecondLook:
    """A student's request that staff look at their mark again."""

    question: str
    asked: datetime
    answer: str
    #: None until it is answered.
    signature: Signature | None


def comments(db: Connection, attempt: int) -> list[Comment]:
    """In the order of the lines."""
    query = "SELECT * FROM comments WHERE attempt = ? ORDER BY path, cell, line, id"
    return [
        Comment(
            row["id"],
            CodePlace(row["path"], row["cell"], row["line"]),
            row["code"],
            row["text"],
            Signature.of(row),
        )
        for row in db.execute(query, (attempt,))
    ]


def add_comment(
    db: Connection, attempt: int, place: CodePlace, *, code: str, text: str, author: str
) -> None:
    """`code` is the line that is commented on."""
    db.execute(
        "INSERT INTO comments VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
        (attempt, place.path, place.cell, place.line, code, text, author, stamp(now())),
    )


def remove_comment(db: Connection, attempt: int, comment: int) -> None:
    """Does nothing unless the comment is on this attempt."""
    db.execute("DELETE FROM comments WHERE id = ? AND attempt = ?", (comment, attempt))


def second_looks(
    db: Connection, lab: int, student: int | None = None
) -> dict[int, list[SecondLook]]:
    """By student: one's, or everyone's, oldest first. A student with none has an empty list."""
    found: dict[int, list[SecondLook]] = defaultdict(list)
    query = (
        "SELECT * FROM second_looks WHERE lab = ? AND student = coalesce(?, student) ORDER BY id"
    )
    for row in db.execute(query, (lab, student)):
        signature = Signature.of(row) if row["made"] else None
        asked = datetime.fromisoformat(row["asked"])
        found[row["student"]].append(SecondLook(row["question"], asked, row["answer"], signature))
    return found


def ask(db: Connection, task: Task, question: str) -> None:
    """Open a request for a second look."""
    db.execute(
        "INSERT INTO second_looks (student, lab, question, asked) VALUES (?, ?, ?, ?)",
        (task.student, task.lab, question, stamp(now())),
    )


def answer(db: Connection, task: Task, text: str, author: str) -> bool:
    """Close the student's open request. False if there is none."""
    cursor = db.execute(
        "UPDATE second_looks SET answer = ?, author = ?, made = ?"
        " WHERE student = ? AND lab = ? AND made IS NULL",
        (text, author, stamp(now()), task.student, task.lab),
    )
    return cursor.rowcount > 0
