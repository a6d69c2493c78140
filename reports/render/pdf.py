"""HTML to PDF. The renderer fetches nothing, and the same page gives the same bytes."""

import contextlib
import io
import shutil
import sys
import warnings
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from reference.message import InputError, Message, message
from reports.files import write_atomically

#: How to get Pango, by the package manager that the system has.
_INSTALL = {
    "apt-get": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "zypper": "sudo zypper install libpango-1_0-0 libharfbuzz-subset0",
    "apk": "sudo apk add pango harfbuzz-subset",
}


@cache
def unavailable() -> Message | None:
    """Why PDFs cannot be made here, with the command that mends it; None if they can."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        if sys.platform == "win32":
            return message("report.no_pdf_windows", command="pacman -S mingw-w64-ucrt-x86_64-pango")
        if sys.platform == "darwin":
            return message("report.no_pdf", command="brew install pango")
        manager = next(filter(shutil.which, _INSTALL), "apt-get")
        return message("report.no_pdf", command=_INSTALL[manager])
    return None


def to_pdf(html: str) -> bytes:
    """A4 pages. Raises InputError, with the reason from `unavailable`, where Pango is missing."""
    if reason := unavailable():
        raise InputError(reason)
    from reports.render.weasyprint_backend import print_page

    return print_page(html)


def joined(pdfs: Mapping[str, bytes], *, two_sided: bool = False) -> bytes:
    """One file, with a bookmark for each title.

    With `two_sided`, once any of them needs a second page, each starts on a new leaf.
    """
    from pypdf import PdfReader, PdfWriter

    readers = {title: PdfReader(io.BytesIO(content)) for title, content in pdfs.items()}
    padded = two_sided and any(len(reader.pages) > 1 for reader in readers.values())
    whole, file = PdfWriter(), io.BytesIO()
    for title, reader in readers.items():
        whole.append(reader, outline_item=title, import_outline=False)
        if padded and len(reader.pages) % 2:
            whole.add_blank_page()
    whole.write(file)
    return file.getvalue()


def save(html: str, path: Path) -> Path:
    """Write the PDF or, where none can be made, the HTML beside it. Returns the file written."""
    if unavailable():
        path = path.with_suffix(".html")
    is_page = path.suffix.lower() in (".html", ".htm")
    write_atomically(path, html.encode() if is_page else to_pdf(html))
    return path
