"""Staff's decisions on marks, and the history of all that they did for a student in a lab."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from sqlite3 import Connection, Row

from pydantic import TypeAdapter

from grader.judging.overrides import Override
from grader.service.store.database import now, stamp, unstamp
from grader.service.store.tasks import Task
from reference.message import Message
from reports.record import Check

_MESSAGE = TypeAdapter(Message)


@dataclass(frozen=True)
class Signature:
    """Who did something, and when."""

    #: An assistant's name. Empty for the instructor.
    author: str
    #: None for a decision from before times were kept.
    made: datetime | None

    @classmethod
    def of(cls, row: Row) -> "Signature":
        """From a row that has these two columns."""
        return cls(row["author"], unstamp(row["made"]))


@dataclass(frozen=True)
class Decision:
    """The points that staff gave for a check, or for the whole work."""

    override: Override
    signature: Signature


def target_of(subject: Check | Override) -> str:
    """The name of a check in a decision. That of the whole work has no part and no kind.

    >>> target_of(Override(part="solve", kind="grid", points=1)), target_of(Override(points=1))
    ('solve:grid', ':')
    """
    return f"{subject.part}:{subject.kind or ''}"


def in_lab(db: Connection, lab: int, student: int | None = None) -> dict[int, list[Decision]]:
    """By student: one's, or everyone's. A student with none has an empty list."""
    found: dict[int, list[Decision]] = defaultdict(list)
    query = "SELECT * FROM decisions WHERE lab = ? AND student = coalesce(?, student)"
    for row in db.execute(query, (lab, student)):
        override = Override.model_validate_json(row["override"])
        found[row["student"]].append(Decision(override, Signature.of(row)))
    return found


def save(db: Connection, task: Task, override: Override, author: str) -> None:
    """It replaces an earlier decision on the same check."""
    decided = (target_of(override), override.model_dump_json(), author, stamp(now()))
    db.execute(
        "REPLACE INTO decisions VALUES (?, ?, ?, ?, ?, ?)", (task.student, task.lab, *decided)
    )


def withdraw(db: Connection, task: Task, target: str) -> bool:
    """False if there was no decision on that check."""
    query = "DELETE FROM decisions WHERE student = ? AND lab = ? AND target = ?"
    return db.execute(query, (task.student, task.lab, target)).rowcount > 0


def give(db: Connection, task: Task, student: int) -> None:
    """Move a task's decisions and history to another student, who has no decisions in that lab."""
    for table in ("decisions", "history"):
        query = f"UPDATE {table} SET student = ? WHERE student = ? AND lab = ?"
        db.execute(query, (student, task.student, task.lab))


def note(db: Connection, task: Task, what: Message, author: str) -> None:
    """Add a line to the history."""
    db.execute(
        "INSERT INTO history (student, lab, what, author, made) VALUES (?, ?, ?, ?, ?)",
        (task.student, task.lab, _MESSAGE.dump_json(what).decode(), author, stamp(now())),
    )


def history(db: Connection, task: Task) -> list[tuple[Message, Signature]]:
    """The latest first."""
    query = "SELECT * FROM history WHERE student = ? AND lab = ? ORDER BY id DESC"
    rows = db.execute(query, (task.student, task.lab))
    return [(_MESSAGE.validate_json(row["what"]), Signature.of(row)) for row in rows]
