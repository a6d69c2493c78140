"""Links and sessions. Both are random keys, of which only the SHA-256 digests are stored."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import UTC, datetime
from sqlite3 import Connection

from grader.service.limits import SESSION_LIFE, SESSIONS_PER_PERSON
from grader.service.store.database import stamp

#: 192 bits: beyond guessing at any rate, so wrong keys need no lock-out.
KEY_BYTES = 24


@dataclass(frozen=True)
class Person:
    #: None is the instructor.
    student: int | None


INSTRUCTOR = Person(None)


def issue_link(db: Connection, person: Person) -> str:
    """A new key for the person. Their earlier ones go on working."""
    key = secrets.token_hex(KEY_BYTES)
    db.execute("INSERT INTO links VALUES (?, ?)", (_digest(key), person.student))
    return key


def link_holder(db: Connection, key: str) -> Person | None:
    row = db.execute("SELECT student FROM links WHERE digest = ?", (_digest(key),)).fetchone()
    return Person(row["student"]) if row else None


def linked_students(db: Connection) -> set[int]:
    return {student for (student,) in db.execute("SELECT student FROM links WHERE student")}


def withdraw_links(db: Connection, person: Person) -> None:
    db.execute("DELETE FROM links WHERE student IS ?", (person.student,))


def revoke(db: Connection, person: Person) -> None:
    """Withdraw the person's links, and sign them out everywhere."""
    withdraw_links(db, person)
    db.execute("DELETE FROM sessions WHERE student IS ?", (person.student,))


def open_session(db: Connection, person: Person) -> str:
    key = secrets.token_hex(KEY_BYTES)
    expires = stamp(datetime.now(UTC) + SESSION_LIFE)
    db.execute("INSERT INTO sessions VALUES (?, ?, ?)", (_digest(key), person.student, expires))
    db.execute(
        "DELETE FROM sessions WHERE rowid IN (SELECT rowid FROM sessions WHERE student IS ?"
        " ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
        (person.student, SESSIONS_PER_PERSON),
    )
    return key


def session_holder(db: Connection, key: str) -> Person | None:
    row = db.execute(
        "SELECT student FROM sessions WHERE digest = ? AND expires > ?",
        (_digest(key), stamp(datetime.now(UTC))),
    ).fetchone()
    return Person(row["student"]) if row else None


def close_session(db: Connection, key: str) -> None:
    db.execute("DELETE FROM sessions WHERE digest = ?", (_digest(key),))


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode("utf-8", "replace")).hexdigest()
