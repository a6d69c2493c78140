"""The SQLite file: private to its owner, migrated on opening, and durable at each commit."""

import sqlite3
import threading
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from importlib.resources import files
from pathlib import Path

from reference.message import InputError, message

#: How long to wait for another program, such as a backup, to release the file.
BUSY_SECONDS = 30


def migrations() -> list[str]:
    """The scripts in order. A database's `user_version` is how many of them it has had."""
    scripts = sorted((files(__package__) / "migrations").iterdir(), key=lambda script: script.name)
    return [script.read_text(encoding="utf-8") for script in scripts]


def stamp(moment: datetime | None) -> str | None:
    """A time as it is stored, so that the order of texts is the order of times."""
    return moment.astimezone(UTC).isoformat(timespec="seconds") if moment else None


def unstamp(stored: str | None) -> datetime | None:
    """A stored time, read back."""
    return datetime.fromisoformat(stored) if stored else None


def now() -> datetime:
    """The present moment, in UTC."""
    return datetime.now(UTC)


def put(db: sqlite3.Connection, table: str, key: str, values: Mapping[str, object]) -> int:
    """Insert a row, or update the one with the same `key` columns. Gives an inserted row's id."""
    names = ", ".join(values)
    blanks = ", ".join(f":{name}" for name in values)
    updates = ", ".join(f"{name} = :{name}" for name in values)
    cursor = db.execute(
        f"INSERT INTO {table} ({names}) VALUES ({blanks})"
        f" ON CONFLICT ({key}) DO UPDATE SET {updates}",
        values,
    )
    return cursor.lastrowid or 0


class Database:
    """Shared by all threads. Each transaction has a connection of its own."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._writer = threading.Lock()
        path.touch(mode=0o600)
        path.chmod(0o600)  # SQLite gives its journal files the same mode
        # While one connection stays open, closing another does not checkpoint the journal.
        self._anchor = self._connect()
        try:
            self._anchor.execute("PRAGMA journal_mode = WAL")
            self._migrate()
        except sqlite3.DatabaseError as error:
            self.close()
            reason = message("service.damaged_database", path=str(path), error=str(error))
            raise InputError(reason) from None

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """One consistent view."""
        with closing(self._connect()) as connection:
            connection.execute("BEGIN")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, and on the disk when the block ends."""
        with self._writer, closing(self._connect()) as connection:
            connection.execute("PRAGMA foreign_keys = ON")
            connection.execute("PRAGMA synchronous = FULL")
            connection.execute("BEGIN IMMEDIATE")
            yield connection
            connection.execute("COMMIT")

    def close(self) -> None:
        """Write the journal into the file, and let it go."""
        self._anchor.close()

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.path, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False
        )
        connection.row_factory = sqlite3.Row
        return connection

    def _migrate(self) -> None:
        scripts = migrations()
        (applied,) = self._anchor.execute("PRAGMA user_version").fetchone()
        if applied > len(scripts):
            raise InputError(message("service.newer_database", path=str(self.path)))
        # A script that rebuilds a table drops the old one, which must not delete what refers to it.
        self._anchor.execute("PRAGMA foreign_keys = OFF")
        for version, script in enumerate(scripts[applied:], start=applied + 1):
            self._anchor.executescript(f"BEGIN; {script}; PRAGMA user_version = {version}; COMMIT")
