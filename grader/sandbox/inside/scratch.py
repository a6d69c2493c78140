"""Remove a folder that a program may have made very deep or closed to its owner."""

import contextlib
import itertools
import os
from pathlib import Path

#: Short enough that `os.walk` stays far from the recursion limit.
_LONG_PATH = 200


def remove(folder: Path) -> None:
    """Deep subfolders are moved up before they are emptied, so no path grows long."""
    numbers, pending = itertools.count(), [folder]
    with contextlib.suppress(OSError):
        while pending:
            current = pending.pop()
            for entry in list(os.scandir(current)):
                path = Path(entry.path)
                if not entry.is_dir(follow_symlinks=False):
                    path.unlink()
                    continue
                path.chmod(0o700)
                if len(entry.path) > len(str(folder)) + _LONG_PATH:
                    path = path.rename(folder / f"{folder.name}-{next(numbers)}")
                pending.append(path)
        for parent, _, _ in os.walk(folder, topdown=False):
            Path(parent).rmdir()
