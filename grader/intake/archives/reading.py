"""The files of a zip, tar, RAR or 7z archive, listed now and read only when they are wanted."""

import lzma
import mmap
import os
import stat
import struct
import subprocess
import sys
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import IO, cast

from grader.intake.archives import repack
from grader.intake.filenames import (
    base_name,
    decode_names,
    environment_files,
    has_suffix,
    inside,
    is_clutter,
)
from grader.intake.listing import Listed, Listing
from reference.message import InputError, message

#: Listing a tar, a RAR or a 7z means inflating it: stop at what no coursework comes near.
MAX_TAR_BYTES = 512 * 2**20
MAX_TAR_MEMBERS = 50_000
#: That many bytes are inflated in about ten seconds.
REPACK_SECONDS = 120

#: How RAR and 7z archives begin.
_REPACKED = (b"Rar!\x1a\x07", b"7z\xbc\xaf\x27\x1c")
_REPACK_ERRORS = {
    repack.TOO_LARGE: "intake.huge_archive",
    repack.ENCRYPTED: "intake.encrypted",
    repack.NO_LIBRARY: "intake.no_libarchive",
}

# Bits and fields of the zip format: PKWARE's APPNOTE, sections 4.4.4 and 4.6.9.
_ENCRYPTED = 0x1
_UTF8_NAME = 0x800
_UNICODE_PATH_FIELD = 0x7075

_DAMAGE = (
    zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, struct.error,
    EOFError, OSError, ValueError, NotImplementedError,
)  # fmt: skip


def list_archive(source: Path | IO[bytes], name: str) -> Listing:
    """The regular files in an archive, less clutter, under safe names. Raises InputError."""
    with _unpacking(name):
        listing = {inside(path): listed for path, listed in _members(source, name)}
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


def _members(source: Path | IO[bytes], name: str) -> Iterator[tuple[str, Listed]]:
    """A RAR that was renamed to .zip is common, so the first bytes outrank the name."""
    with source.open("rb") if isinstance(source, Path) else nullcontext(source) as stream:
        start = stream.read(8)
        stream.seek(0)
        if start.startswith(_REPACKED):
            return _tar(_as_tar(stream.read(), name), name)
    is_zip = start.startswith(b"PK\x03\x04") or has_suffix(name, (".zip",))
    return _zip(source, name) if is_zip else _tar(source, name)


def _as_tar(content: bytes, name: str) -> IO[bytes]:
    command = [sys.executable, "-P", repack.__file__, str(MAX_TAR_BYTES), str(MAX_TAR_MEMBERS)]
    # libarchive gives up on names that the locale cannot express.
    environment = os.environ | {"LC_ALL": "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"}
    with tempfile.TemporaryFile() as tar:
        try:
            status = subprocess.run(
                command,
                input=content,
                stdout=tar,
                stderr=subprocess.DEVNULL,
                env=environment,
                timeout=REPACK_SECONDS,
            ).returncode
        except subprocess.TimeoutExpired:
            status = repack.TOO_LARGE
        if status:
            key = _REPACK_ERRORS.get(status, "intake.damaged_or_locked")
            raise InputError(message(key, file=name))
        return cast(IO[bytes], mmap.mmap(tar.fileno(), 0, access=mmap.ACCESS_READ))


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
