"""A program that turns the RAR or 7z archive on its standard input into a plain tar.

    python repack.py MOST_BYTES MOST_MEMBERS

It runs in a process of its own because libarchive is C code that is given a student's file, and
allocates whatever dictionary that file asks for.
"""

import contextlib
import io
import sys
import tarfile
from collections.abc import Iterable
from typing import Any

#: WinRAR and 7-Zip use dictionaries of at most 256 MB, unless they are told otherwise.
MOST_MEMORY = 2 << 30
TOO_LARGE, DAMAGED, ENCRYPTED, NO_LIBRARY = 3, 4, 5, 6


class _TooLargeError(Exception):
    pass


def main(most_bytes: int, most_members: int) -> int:
    """Returns the exit status."""
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    try:
        import libarchive
    except (ImportError, OSError, AttributeError, TypeError):  # each is a way to lack the C library
        return NO_LIBRARY
    try:
        with libarchive.memory_reader(sys.stdin.buffer.read(), filter_name="none") as archive:
            _copy(archive, most_bytes, most_members)
    except (_TooLargeError, MemoryError):
        return TOO_LARGE
    except (libarchive.ArchiveError, ValueError) as error:
        return ENCRYPTED if "encrypt" in str(error).lower() else DAMAGED
    return 0


def _copy(archive: Iterable[Any], most_bytes: int, most_members: int) -> None:
    """Regular files only. Sizes are counted as the data come, whatever the archive declares."""
    total = 0
    with tarfile.open(fileobj=sys.stdout.buffer, mode="w|", encoding="utf-8") as tar:
        for count, entry in enumerate(archive):
            if count >= most_members or total + (entry.size or 0) > most_bytes:
                raise _TooLargeError
            if not entry.isfile or entry.islnk:
                continue
            content = io.BytesIO()
            for block in entry.get_blocks():
                total += content.write(block)
                if total > most_bytes:
                    raise _TooLargeError
            name = entry.pathname or ""
            member = tarfile.TarInfo(
                name.decode("utf-8", "surrogateescape") if isinstance(name, bytes) else name
            )
            member.size = content.tell()
            content.seek(0)
            tar.addfile(member, content)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])))
