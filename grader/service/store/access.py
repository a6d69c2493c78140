"""Links and sessions. Both are random keys, of which only the SHA-256 digests are stored."""

import hashlib
import secrets
from dataclasses import dataclass
from sqlite3 import Connection

from grader.service.limits import SESSION_LIFE, SESSIONS_PER_PERSON
from grader.service.store.database import now, stamp

#: 192 bits: beyond guessing at any rate, so wrong keys need no lock-out.
KEY_BYTES = 24


@dataclass(frozen=True)
class Person:
    """The holder of a key: a student, an assistant or, if neither, the instructor."""

    student: int | None = None
    assistant: int | None = None


INSTRUCTOR = Person()

_THEIRS = "student IS :student AND assistant IS :assistant"


def issue_link(db: Connection, person: Person) -> str:
    """A new key for the person. Their earlier ones go on working."""
    key = secrets.token_hex(KEY_BYTES)
    db.execute(
        "INSERT INTO links VALUES (?, ?, ?)", (_digest(key), person.student, person.assistant)
    )
    return key


def link_holder(db: Connection, key: str) -> Person | None:
    """None if the key is no working link."""
    query = "SELECT student, assistant FROM links WHERE digest = ?"
    row = db.execute(query, (_digest(key),)).fetchone()
    return Person(*row) if row else None


def linked_students(db: Connection) -> set[int]:
    """Those who have a working link."""
    return {student for (student,) in db.execute("SELECT student FROM links WHERE student")}


def withdraw_link(db: Connection, key: str) -> None:
    """Stop one link."""
    db.execute("DELETE FROM links WHERE digest = ?", (_digest(key),))


def withdraw_links(db: Connection, person: Person) -> None:
    """Stop all of a person's links. Their browsers stay signed in."""
    db.execute(f"DELETE FROM links WHERE {_THEIRS}", vars(person))


def revoke(db: Connection, person: Person) -> None:
    """Withdraw the person's links, and sign them out everywhere."""
    withdraw_links(db, person)
    db.execute(f"DELETE FROM sessions WHERE {_THEIRS}", vars(person))


def open_session(db: Connection, person: Person) -> str:
    """A key for a browser's cookie. The person's oldest sessions end if they have too many."""
    key = secrets.token_hex(KEY_BYTES)
    row = (_digest(key), person.student, stamp(now() + SESSION_LIFE), person.assistant)
    db.execute("INSERT INTO sessions VALUES (?, ?, ?, ?)", row)
    db.execute(
        f"DELETE FROM sessions WHERE rowid IN (SELECT rowid FROM sessions WHERE {_THEIRS}"
        " ORDER BY rowid DESC LIMIT -1 OFFSET :kept)",
        vars(person) | {"kept": SESSIONS_PER_PERSON},
    )
    return key


def session_holder(db: Connection, key: str) -> Person | None:
    """None if the key is no session, or one that has expired."""
    row = db.execute(
        "SELECT student, assistant FROM sessions WHERE digest = ? AND expires > ?",
        (_digest(key), stamp(now())),
    ).fetchone()
    return Person(*row) if row else None


def close_session(db: Connection, key: str) -> None:
    """Sign one browser out."""
    db.execute("DELETE FROM sessions WHERE digest = ?", (_digest(key),))


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode("utf-8", "replace")).hexdigest()
