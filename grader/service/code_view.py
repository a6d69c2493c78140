"""A student's files for the instructor to read, with lines numbered as the evidence names them."""

from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from grader.intake.filenames import has_suffix
from grader.languages.python.sources import Source, read_sources
from reports.phrasing import plain
from variants.files.decoding import decode

#: Ten times any coursework. The download has the rest.
MAX_SHOWN_LINES = 3000
MAX_LINE_LENGTH = 400

_TEXTS = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".md", ".m", ".c", ".cpp", ".h")


@dataclass(frozen=True)
class CodeLine:
    #: The notebook cell that starts here, or 0.
    cell: int
    number: int
    html: Markup


@dataclass(frozen=True)
class ShownFile:
    path: str
    #: Empty for a file that is not text.
    lines: list[CodeLine]
    shortened: bool


def shown_files(files: Mapping[str, bytes]) -> list[ShownFile]:
    """Programs first."""
    sources = read_sources(files)[0]
    texts = {path: Source(decode(files[path])) for path in files if has_suffix(path, _TEXTS)}
    shown, room = [], MAX_SHOWN_LINES
    for path, source in (sources | texts).items():
        lines = [plain(line[:MAX_LINE_LENGTH]) for line in source.text.rstrip().split("\n")]
        marked = _highlighted(lines[:room], is_python=path in sources)
        places = [source.locate(number) for number in range(1, len(marked) + 1)]
        numbered = [
            CodeLine(cell if number == 1 else 0, number, html)
            for (cell, number), html in zip(places, marked, strict=True)
        ]
        shown.append(ShownFile(path, numbered, len(lines) > room))
        room -= len(numbered)
    return shown + [ShownFile(path, [], False) for path in files if path not in sources | texts]


def _highlighted(lines: list[str], *, is_python: bool) -> list[Markup]:
    from pygments import highlight
    from pygments.formatters.html import HtmlFormatter
    from pygments.lexers.python import PythonLexer
    from pygments.lexers.special import TextLexer

    lexer = (PythonLexer if is_python else TextLexer)(stripnl=False)
    page = highlight("\n".join(lines), lexer, HtmlFormatter(nowrap=True, classprefix="py-"))
    return [Markup(line) for line in page.split("\n")[: len(lines)]]
