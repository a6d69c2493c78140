"""HTML to PDF. The renderer fetches nothing, and the same page gives the same bytes."""

import contextlib
import io
import shutil
import sys
import warnings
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
    from reports.press import print_page

    return print_page(html)


def save(html: str, path: Path) -> Path:
    """Write the PDF or, where none can be made, the HTML beside it. Returns the file written."""
    if unavailable():
        path = path.with_suffix(".html")
    is_page = path.suffix.lower() in (".html", ".htm")
    write_atomically(path, html.encode() if is_page else to_pdf(html))
    return path
