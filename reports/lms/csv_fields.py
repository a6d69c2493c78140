"""A CSV file whose fields can be replaced while every other byte stays as it was.

The `csv` module forgets which fields were quoted and how lines ended, so it cannot do this.
"""

import codecs
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

from variants.files.decoding import encoding_of

SEPARATORS = ",;\t|"


@dataclass(frozen=True)
class Field:
    """One field of a line."""

    #: Without quotes and surrounding blanks.
    text: str
    #: Where it stands in the file's text, with its quotes.
    start: int
    end: int
    #: The separators to put before it, where its row stops short of its column.
    lacking: int = 0


@dataclass(frozen=True)
class Line:
    """One row of the file, numbered from 1. A quoted field may run over several lines of text."""

    number: int
    fields: tuple[Field, ...]

    def field(self, column: int) -> Field:
        """The field in a column; an empty one if the row stops short of it."""
        if column < len(self.fields):
            return self.fields[column]
        end = self.fields[-1].end
        return Field("", end, end, lacking=column + 1 - len(self.fields))

    def text(self, column: int) -> str:
        """The text in a column."""
        return self.field(column).text

    def columns(self, *titles: str) -> list[int]:
        """Where the line holds any of the titles, in any letter case."""
        wanted = set(map(folded, titles))
        return [i for i, field in enumerate(self.fields) if folded(field.text) in wanted]


def folded(text: str) -> str:
    """The text without differences of letter case, spacing and ё."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().replace("ё", "е").split())


@dataclass(frozen=True)
class CsvFile:
    """The file's text, how it was saved, and where each field stands in it."""

    source: str
    encoding: str
    separator: str
    lines: tuple[Line, ...]

    def with_fields(self, values: Mapping[Field, str]) -> bytes:
        """The file with these values, which hold no quote or line end, in those fields."""
        pieces, done = [], 0
        for field in sorted(values, key=lambda field: field.start):
            value = values[field]
            if self.separator in value or self.source[field.start : field.end].startswith('"'):
                value = f'"{value}"'
            pieces += [self.source[done : field.start], self.separator * field.lacking, value]
            done = field.end
        return "".join([*pieces, self.source[done:]]).encode(self.encoding, "surrogateescape")


def read_csv(content: bytes, separator: str) -> CsvFile:
    """Raises UnicodeError if the bytes cannot be kept as they are."""
    encoding = encoding_of(content)
    if encoding in ("utf-16", "utf-32"):  # naming the byte order keeps the mark in the text
        encoding += "-le" if content.startswith(codecs.BOM_UTF16_LE) else "-be"
    source = content.decode(encoding, "surrogateescape")
    mark = re.escape(separator)
    pattern = re.compile(rf'( *"((?:[^"]|"")*+)" *|[^{mark}\r\n]*)({mark}|\r*\n|\r|\Z)')
    lines: list[Line] = []
    fields: list[Field] = []
    for found in pattern.finditer(source, len(source) - len(source.lstrip("\ufeff"))):
        text = found[1] if found[2] is None else found[2].replace('""', '"')
        visible = "".join(c for c in text if unicodedata.category(c) != "Cf").strip()
        fields.append(Field(visible, *found.span(1)))
        if found[3] != separator:
            lines.append(Line(len(lines) + 1, tuple(fields)))
            fields = []
    return CsvFile(source, encoding, separator, tuple(lines))
