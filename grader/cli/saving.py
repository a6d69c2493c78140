"""The files that commands write on request. Import it only when a command runs."""

import sys
from pathlib import Path

from reference.message import InputError, message
from reports.files import write_atomically
from reports.phrasing import words
from reports.render.pdf import save, unavailable
from reports.wording import Language


def save_page(html: str, path: Path, language: Language) -> None:
    """What `--pdf FILE` does."""
    saved = save(html, path)
    for note in filter(None, (unavailable(), message("solve.saved", file=str(saved)))):
        print(words(note, language), file=sys.stderr)


def deliver(
    text: str, out: Path | None, force: bool, language: Language, done: str = "variants.written"
) -> None:
    """Write a file and say so, or print it."""
    if out is None:
        print(text, end="")
        return
    refuse_to_replace(out, force)
    write_atomically(out, text.encode())
    print(words(message(done, file=str(out)), language), file=sys.stderr)


def refuse_to_replace(out: Path | None, force: bool) -> None:
    if out is not None and not force and out.exists():
        raise InputError(message("variants.exists", file=str(out)))
