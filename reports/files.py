"""Writing output files: whole or not at all, under names that cannot leave their folder."""

import hashlib
import os
import re
import secrets
import stat
import sys
import unicodedata
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from reference.message import InputError, message

#: File systems allow 255 bytes; the rest is room for an extension and a Moodle suffix.
MAX_NAME_BYTES = 160
#: Hex digits that keep altered names apart: a clash needs about 65,000 look-alikes in one class.
DIGEST_DIGITS = 8

#: The system that a zip entry names. Under DOS's, unzip garbles names that are not ASCII.
_UNIX = 3
_FORBIDDEN = frozenset('<>:"/\\|?*')
_UNPRINTABLE = frozenset({"Cc", "Cf", "Cs", "Zl", "Zp"})
_WINDOWS_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", re.I)


def safe_name(text: str) -> str:
    """The stem of a file name that is valid on Linux, macOS and Windows. Add the extension to it.

    An ordinary name comes back unchanged. One that had to change ends in a digest of the
    original, so that two students never share a file.

    >>> safe_name("Иванова А. Б.")
    'Иванова А. Б.'
    >>> safe_name("../up")[:6]
    '___up-'
    """
    text = unicodedata.normalize("NFC", text)
    name = "".join(letter if _fits_a_name(letter) else "_" for letter in text).strip()
    name = re.sub(r"^\.+|\.{2,}$", lambda dots: "_" * len(dots[0]), name)
    if _WINDOWS_DEVICE.match(name):
        name = f"_{name}"
    if name and name == text and len(name.encode()) <= MAX_NAME_BYTES:
        return name
    digest = hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()[:DIGEST_DIGITS]
    kept = name.encode()[: MAX_NAME_BYTES - DIGEST_DIGITS - 1].decode(errors="ignore")
    return f"{kept or '_'}-{digest}"


def _fits_a_name(letter: str) -> bool:
    """Outside a UTF-8 locale, most letters cannot be in a file's name."""
    return (
        letter not in _FORBIDDEN
        and unicodedata.category(letter) not in _UNPRINTABLE
        and bool(letter.encode(sys.getfilesystemencoding(), errors="ignore"))
    )


def write_atomically(path: Path, content: bytes) -> None:
    """Replace the file in one step, making its folder if need be. A failure leaves the old one."""
    draft = path.parent / f".{os.getpid()}-{secrets.token_hex(4)}.part"
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """A wrong path, a full disk or a file that Excel holds open is the user's to mend."""
    try:
        yield
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else str(error)
        raise InputError(message("report.cannot_write", path=str(path), cause=cause)) from None


def zip_entry(name: str, mode: int = 0o644) -> zipfile.ZipInfo:
    """An entry that is the same on any day and any system."""
    entry = zipfile.ZipInfo(name)
    entry.compress_type = zipfile.ZIP_DEFLATED
    entry.create_system, entry.external_attr = _UNIX, (stat.S_IFREG | mode) << 16
    return entry
