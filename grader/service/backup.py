"""A whole course in one file, and the way back from it."""

import os
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from grader.service.folder import DATABASE, claimed
from grader.service.store.database import BUSY_SECONDS
from reference.message import InputError, message
from reports.files import writing


def back_up(folder: Path, out: Path) -> None:
    """Copy the course in a data folder, as of one moment. Raises InputError."""
    source = folder / DATABASE
    if not source.is_file():
        raise InputError(message("service.no_course", path=str(folder)))
    if out.exists() and out.samefile(source):
        raise InputError(message("service.backup_is_source", path=str(out)))
    _copy(source, out)


def restore(backup: Path, folder: Path, *, confined: bool) -> None:
    """Put a backup into a data folder that has no course yet. Raises InputError."""
    with claimed(folder, confined):
        if (folder / DATABASE).exists():
            raise InputError(message("service.restore_over", path=str(folder)))
        _copy(backup, folder / DATABASE)


def _copy(source: Path, target: Path) -> None:
    """The target appears only when it is whole and checked, and only its owner can read it."""
    with writing(target):
        handle, name = tempfile.mkstemp(dir=target.parent, prefix=f"{DATABASE}.")
        os.close(handle)
        draft = Path(name)
        try:
            _copy_database(source, draft)
            draft.replace(target)
        except sqlite3.Error as error:
            reason = message("service.cannot_copy", path=str(source), error=str(error))
            raise InputError(reason) from None
        finally:
            draft.unlink(missing_ok=True)


def _copy_database(source: Path, target: Path) -> None:
    address = f"{source.resolve().as_uri()}?mode=ro"
    with (
        closing(sqlite3.connect(address, uri=True, timeout=BUSY_SECONDS)) as original,
        closing(sqlite3.connect(target)) as copy,
    ):
        original.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")  # one file, with no journal beside it
        copy.execute("SELECT id FROM course").fetchall()  # fails in another program's database
        (verdict,) = copy.execute("PRAGMA quick_check(1)").fetchone()
        if verdict != "ok":
            raise sqlite3.DatabaseError(verdict)
