"""A student's files for staff to read, with lines numbered as the evidence names them."""

from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from grader.intake.filenames import base_name, has_suffix
from grader.languages.python.sources import Source, read_sources
from grader.similarity import source_texts
from grader.similarity.sources import PYTHON, syntax_of
from reports.phrasing import plain
from variants.files.decoding import decode

#: Ten times any coursework. The download has the rest.
MAX_SHOWN_LINES = 3000
MAX_LINE_LENGTH = 400

_TEXTS = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".md")
#: Pygments would take these for Objective-C and for C.
_LEXERS = {".m": "octave", ".h": "cpp"}


@dataclass(frozen=True)
class CodeLine:
    """One line, as it is numbered and as it is shown."""

    #: The notebook's code cell in which `number` is counted, or 0.
    cell: int
    number: int
    text: str
    html: Markup


@dataclass(frozen=True)
class ShownFile:
    """One file, or as much of it as there is room for."""

    path: str
    #: Empty for a file that is not text.
    lines: list[CodeLine]
    shortened: bool


def shown_files(files: Mapping[str, bytes]) -> list[ShownFile]:
    """All of an attempt's files, programs first."""
    python = read_sources(files)[0]
    others = [path for path in files if path not in python]
    programs = [path for path in others if syntax_of(path) not in (None, PYTHON)]
    texts = [path for path in others if has_suffix(path, _TEXTS)]
    sources = python | {path: Source(decode(files[path])) for path in (*programs, *texts)}
    shown, room = [], MAX_SHOWN_LINES
    for path, source in sources.items():
        shown.append(_shown(path, source, room, is_python=path in python))
        room -= len(shown[-1].lines)
    return shown + [ShownFile(path, [], False) for path in files if path not in sources]


def compared_files(files: Mapping[str, bytes]) -> list[ShownFile]:
    """The programs, with their lines numbered as the passages of similar work name them."""
    shown, room = [], MAX_SHOWN_LINES
    for path, text in source_texts(files).items():
        shown.append(_shown(path, Source(text), room, is_python=syntax_of(path) is PYTHON))
        room -= len(shown[-1].lines)
    return shown


def _shown(path: str, source: Source, room: int, *, is_python: bool) -> ShownFile:
    lines = [plain(line[:MAX_LINE_LENGTH]) for line in source.text.rstrip().split("\n")]
    marked = _highlighted(lines[:room], "program.py" if is_python else base_name(path).lower())
    numbered = [
        CodeLine(*source.locate(index + 1), lines[index], html) for index, html in enumerate(marked)
    ]
    return ShownFile(path, numbered, len(lines) > room)


def _highlighted(lines: list[str], name: str) -> list[Markup]:
    """Coloured by the lexer for the file's name."""
    from pygments import highlight, lexers
    from pygments.formatters.html import HtmlFormatter
    from pygments.util import ClassNotFound

    alias = next((alias for end, alias in _LEXERS.items() if name.endswith(end)), None)
    try:
        if alias:
            lexer = lexers.get_lexer_by_name(alias, stripnl=False)
        else:
            lexer = lexers.get_lexer_for_filename(name, stripnl=False)
    except ClassNotFound:
        lexer = lexers.get_lexer_by_name("text", stripnl=False)
    page = highlight("\n".join(lines), lexer, HtmlFormatter(nowrap=True, classprefix="code-"))
    return [Markup(line) for line in page.split("\n")[: len(lines)]]
