"""The files of a folder, listed now and read only when they are wanted."""

import os
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeAlias

from grader.intake.filenames import (
    PROGRAMS,
    decode_names,
    environment_files,
    has_suffix,
    inside,
    is_clutter,
)
from grader.intake.manifest import is_manifest
from reference.message import InputError, message

#: The folder in which a batch keeps its own state. It also marks an output folder as one.
STATE_FOLDER = ".gridmark"


@dataclass(frozen=True)
class Listed:
    """A file that has not been read yet."""

    size: int
    #: Returns at most `size` bytes, or raises InputError.
    read: Callable[[], bytes]


#: Files by relative POSIX path.
Listing: TypeAlias = dict[str, Listed]


def in_memory(content: bytes) -> Listed:
    """A file that is already in memory, such as an upload."""
    return Listed(len(content), lambda: content)


def read_file(path: Path) -> bytes:
    """The file's content. Raises InputError with the cause."""
    with _reading(path):
        return path.read_bytes()


def on_disk(path: Path) -> Listed:
    """A file on the disk. Raises InputError if it is not there."""
    with _reading(path):
        return Listed(path.stat().st_size, partial(read_file, path))


def disk_name(path: Path) -> str:
    """The last part of a path as safe text, in whatever encoding the disk holds it."""
    return inside(decode_names([os.fsencode(path.name)])[0])


def list_folder(folder: Path) -> Listing:
    """Regular files only: a link in a student's folder could point at anything on the machine."""
    listing: Listing = {}
    pending = [("", folder)]
    while pending:
        prefix, current = pending.pop()
        for path in children(current):
            if path.is_symlink():
                continue
            if path.is_dir():
                pending.append((f"{prefix}{disk_name(path)}/", path))
            elif path.is_file():
                listing[prefix + disk_name(path)] = on_disk(path)
    return listing


def children(folder: Path, ignored: Collection[Path] = ()) -> list[Path]:
    """What a folder holds, less clutter, virtual environments and the output of a batch."""
    with _reading(folder):
        environment = environment_files("") if (folder / "pyvenv.cfg").exists() else ()
        return [
            path
            for path in sorted(folder.iterdir())
            if not is_clutter(path.name)
            and not f"{path.name}/".startswith(environment)
            and not _is_output(path)
            and not (ignored and path.resolve() in ignored)
        ]


def _is_output(path: Path) -> bool:
    """A student may have run a batch into their own folder, so the mark alone is not enough."""
    return os.path.lexists(path / STATE_FOLDER) and not any(
        has_suffix(file.name, PROGRAMS) or is_manifest(file.name) for file in path.rglob("*")
    )


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    shown = os.fsencode(path).decode("utf-8", "replace")
    try:
        yield
    except FileNotFoundError:
        raise InputError(message("intake.no_such_path", path=shown)) from None
    except OSError as error:
        cause = error.strerror or type(error).__name__
        raise InputError(message("intake.unreadable", path=shown, cause=cause)) from None
