"""A child's scratch folder: a copy of the student's files, and how much it has grown."""

import errno
import os
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path, PureWindowsPath

#: What a file or a folder takes on disk, however little it holds.
_BLOCK_BYTES = 4096


def make_scratch(
    files: Mapping[str, bytes], root: Path | None, command: Sequence[str] = ()
) -> Path:
    """A new folder with the files, less any whose name the system cannot hold.

    If the `command` starts one of them, that one is made executable.
    """
    scratch = Path(tempfile.mkdtemp(prefix="gridmark-", dir=root))
    for name, content in files.items():
        if PureWindowsPath(name).anchor or ".." in PureWindowsPath(name).parts:
            continue
        try:
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_bytes(content)
        except (OSError, ValueError) as error:
            if getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT):
                raise
    if command and command[0] in files:
        (scratch / command[0]).chmod(0o700)
    return scratch


def space_of(files: Mapping[str, bytes]) -> int:
    """At least what `outgrown` counts for these files and their folders."""
    return sum(
        len(content) + _BLOCK_BYTES * (name.count("/") + 1) for name, content in files.items()
    )


def outgrown(scratch: Path, allowed_bytes: int) -> bool:
    """A folder that cannot be measured, being too deep or closed to its owner, counts as full."""
    pending = [str(scratch)]
    while pending and allowed_bytes >= 0:
        try:
            with os.scandir(pending.pop()) as entries:
                for entry in entries:
                    if entry.is_dir(follow_symlinks=False):
                        pending.append(entry.path)
                        allowed_bytes -= _BLOCK_BYTES
                    else:
                        allowed_bytes -= max(
                            entry.stat(follow_symlinks=False).st_size, _BLOCK_BYTES
                        )
        except (FileNotFoundError, NotADirectoryError):  # the program is at work in it
            continue
        except OSError:
            return True
    return allowed_bytes < 0
