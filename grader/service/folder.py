"""The data folder: private to its owner, out of programs' reach, and served by one process."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from grader.sandbox.confinement import exposes
from reference.message import InputError, message

DATABASE = "gridmark.sqlite3"
SCRATCH = "gridmark.tmp"
LOCK = "gridmark.lock"


@contextmanager
def claimed(folder: Path, confined: bool) -> Iterator[None]:
    """Make the folder if need be, and hold its lock. Raises InputError."""
    if confined and exposes(folder):
        raise InputError(message("service.exposed_folder", path=str(folder)))
    lock = FileLock(folder / LOCK, timeout=0, mode=0o600)
    try:
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        # A folder with other things in it may be shared on purpose; our files are private anyway.
        if all(path.name.startswith((DATABASE, SCRATCH, LOCK)) for path in folder.iterdir()):
            folder.chmod(0o700)
        lock.acquire()
        shutil.rmtree(folder / SCRATCH, ignore_errors=True)
        (folder / SCRATCH).mkdir(mode=0o700)
    except Timeout:
        raise InputError(message("service.folder_in_use", path=str(folder))) from None
    except OSError as error:
        cause = error.strerror or type(error).__name__
        raise InputError(message("service.bad_folder", path=str(folder), cause=cause)) from None
    try:
        yield
    finally:
        lock.release()
