"""A program that was pasted into the text box of Moodle or Canvas, and comes as a web page."""

import ast
import re
import textwrap
import warnings
from collections.abc import Mapping
from html.parser import HTMLParser

from grader.intake.filenames import PROGRAMS, TABLES, has_suffix
from grader.intake.manifest import is_manifest
from reference.message import InputError, Message, message
from variants.files.decoding import decode

#: Moodle's page for online text, and Canvas's for text and for an address.
PAGES = ("onlinetext.html", "text.html", "link.html")
PROGRAM_NAME = "onlinetext.py"
#: Coursework is a few thousand characters. Longer text is left for the instructor.
_MAX_CHARACTERS = 200_000
_LINE_TAGS = frozenset({"p", "div", "li", "tr", "pre", "h2", "h3", "h4", "h5", "h6"})
#: Canvas puts the assignment's title and the student's name into `title` and `h1`.
_HIDDEN_TAGS = frozenset({"title", "h1", "style", "script"})


def with_pasted_program(files: Mapping[str, bytes]) -> tuple[dict[str, bytes], list[Message]]:
    """The files, with the program from the online text if that is all there is to grade.

    Beside a program or a table the text is a comment, and is left alone. Raises InputError if it
    stands alone and is not a whole program: an editor may have spoilt it, so a person must look.
    """
    page = next((name for name in PAGES if name in files), None)
    if page is None or any(has_suffix(name, PROGRAMS + TABLES) for name in files):
        return dict(files), []
    reader = _PageReader()
    reader.feed(decode(files[page]))
    reader.close()
    blocks = [_plain(block) for block in reader.listings or [reader.text]]
    manifests = [block for block in blocks if _is_manifest_text(block)]
    program = "\n\n".join(block for block in blocks if block not in manifests)
    if not _is_program(program):
        raise InputError(message("intake.online_text_unread", file=page))
    added = {PROGRAM_NAME: program.encode()}
    if len(manifests) == 1 and not any(map(is_manifest, files)):
        added["submission.yaml"] = manifests[0].encode()
    return {**files, **added}, [message("intake.online_text", file=PROGRAM_NAME)]


class _PageReader(HTMLParser):
    """Collects the page's text, with its line breaks and indentation, and each `pre` in it."""

    def __init__(self) -> None:
        super().__init__()
        self.listings: list[str] = []
        self._pieces: list[str] = []
        self._listing_start: int | None = None
        self._hidden = False
        self._after_break = False

    @property
    def text(self) -> str:
        return "".join(self._pieces)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._hidden = self._hidden or tag in _HIDDEN_TAGS
        if tag == "br":
            self._pieces.append("\n")
        elif tag in _LINE_TAGS:
            self._end_line()
        if tag == "pre":
            self._listing_start = len(self._pieces)
        self._after_break = tag == "br" or tag in _LINE_TAGS

    def handle_endtag(self, tag: str) -> None:
        self._hidden = self._hidden and tag not in _HIDDEN_TAGS
        if tag == "pre" and self._listing_start is not None:
            self.listings.append("".join(self._pieces[self._listing_start :]))
            self._listing_start = None
        if tag in _LINE_TAGS:
            self._end_line()
            self._after_break = True

    def handle_data(self, data: str) -> None:
        if self._after_break:  # the page's own line end, after a tag that has made one
            data = data.removeprefix("\n")
        if data and not self._hidden:
            self._pieces.append(data)
        self._after_break = False

    def _end_line(self) -> None:
        if self._pieces and not self._pieces[-1].endswith("\n"):
            self._pieces.append("\n")


def _plain(text: str) -> str:
    """Editors indent with no-break spaces."""
    text = text.replace("\xa0", " ").replace("\u200b", "")
    return textwrap.dedent(text).strip("\n") + "\n"


def _is_manifest_text(text: str) -> bool:
    return re.match(r"\s*(#.*\n\s*)*(student|variant|claims):", text) is not None


def _is_program(text: str) -> bool:
    """Python with a function or a loop in it: the word "Done" is valid Python too."""
    if len(text) > _MAX_CHARACTERS:
        return False
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return any(isinstance(node, ast.FunctionDef | ast.For | ast.While) for node in ast.walk(tree))
