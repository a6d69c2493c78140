"""A zip that is sent while it is being made."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any

from reports.files import zip_entry


class _Pipe(io.RawIOBase):
    """It cannot seek, so `zipfile` writes each entry once and for all."""

    def __init__(self) -> None:
        self.pieces: list[bytes] = []

    def write(self, piece: Any) -> int:
        self.pieces.append(bytes(piece))
        return len(piece)

    def drain(self) -> bytes:
        pieces, self.pieces = self.pieces, []
        return b"".join(pieces)


def zip_stream(files: Iterable[tuple[str, bytes]]) -> Iterator[bytes]:
    """The download starts at once, and no more than one file is in memory."""
    with closing(_Pipe()) as pipe:
        with zipfile.ZipFile(pipe, "w") as archive:
            for name, content in files:
                archive.writestr(zip_entry(name), content)
                yield pipe.drain()
        yield pipe.drain()
