"""The files of a folder or an archive, listed now and read only when they are wanted."""

import lzma
import os
import stat
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, TypeAlias

from grader.intake.filenames import (
    PROGRAMS,
    base_name,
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

#: A tar has no index, so listing it means inflating it: stop at what no coursework comes near.
MAX_TAR_BYTES = 512 * 2**20
MAX_TAR_MEMBERS = 50_000

# Bits and fields of the zip format: PKWARE's APPNOTE, sections 4.4.4 and 4.6.9.
_ENCRYPTED = 0x1
_UTF8_NAME = 0x800
_UNICODE_PATH_FIELD = 0x7075

_DAMAGE = (
    zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, struct.error,
    EOFError, OSError, ValueError, NotImplementedError,
)  # fmt: skip


@dataclass(frozen=True)
class Listed:
    size: int
    #: Returns at most `size` bytes, or raises InputError.
    read: Callable[[], bytes]


#: Files by relative POSIX path.
Listing: TypeAlias = dict[str, Listed]


def in_memory(content: bytes) -> Listed:
    return Listed(len(content), lambda: content)


def read_file(path: Path) -> bytes:
    with _reading(path):
        return path.read_bytes()


def on_disk(path: Path) -> Listed:
    with _reading(path):
        return Listed(path.stat().st_size, partial(read_file, path))


def disk_name(path: Path) -> str:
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


def list_archive(source: Path | IO[bytes], name: str) -> Listing:
    with _unpacking(name):
        members = _zip(source, name) if has_suffix(name, (".zip",)) else _tar(source, name)
        listing = {inside(path): listed for path, listed in members}
    environments = tuple(
        start
        for path in listing
        if base_name(path) == "pyvenv.cfg"
        for start in environment_files(path.removesuffix("pyvenv.cfg"))
    )
    return {
        path: listed
        for path, listed in listing.items()
        if path and not is_clutter(path) and not path.startswith(environments)
    }


def _zip(source: Path | IO[bytes], name: str) -> Iterator[tuple[str, Listed]]:
    archive = zipfile.ZipFile(source)

    def read(member: zipfile.ZipInfo) -> bytes:
        if member.flag_bits & _ENCRYPTED:
            raise InputError(message("intake.encrypted", file=name))
        with _unpacking(name):
            # zipfile inflates other methods with no bound, whatever size the entry declares.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(message("intake.compression", file=name))
            with archive.open(member) as stream:
                return stream.read(member.file_size)

    members = archive.infolist()
    for path, member in zip(decode_names([*map(_raw_name, members)]), members, strict=True):
        if not path.endswith(("/", "\\")) and not stat.S_ISLNK(member.external_attr >> 16):
            yield path, Listed(member.file_size, partial(read, member))


def _raw_name(member: zipfile.ZipInfo) -> bytes:
    extra = member.extra
    while len(extra) >= 4:
        field, length = struct.unpack_from("<HH", extra)
        if field == _UNICODE_PATH_FIELD and length > 5:
            return extra[9 : 4 + length]
        extra = extra[4 + length :]
    return member.orig_filename.encode("utf-8" if member.flag_bits & _UTF8_NAME else "cp437")


def _tar(source: Path | IO[bytes], name: str) -> Iterator[tuple[str, Listed]]:
    path, stream = (source, None) if isinstance(source, Path) else (None, source)
    archive = tarfile.open(path, fileobj=stream, encoding="utf-8")  # noqa: SIM115 (read later)

    def read(member: tarfile.TarInfo) -> bytes:
        with _unpacking(name):
            content = archive.extractfile(member)
            return content.read() if content else b""

    for count, member in enumerate(archive):
        if count >= MAX_TAR_MEMBERS or member.offset_data + member.size > MAX_TAR_BYTES:
            raise InputError(message("intake.huge_archive", file=name))
        if member.isfile():
            raw = member.name.encode("utf-8", "surrogateescape")
            yield decode_names([raw])[0], Listed(member.size, partial(read, member))


@contextmanager
def _unpacking(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(message("intake.damaged", file=name)) from None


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
