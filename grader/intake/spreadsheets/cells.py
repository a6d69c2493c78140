"""The one reader of xlsx, xls, ods and delimited text."""

import csv
import io
import json
import math
import re
import subprocess
import sys
import unicodedata
from collections import Counter
from dataclasses import dataclass

from grader.intake.spreadsheets import workbook
from reference.message import InputError, message
from variants.files.decoding import decode

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
#: Separators in the order that settles a tie. A space stands for any run of blanks.
SEPARATORS = ("\t", ";", "|", ",", " ")
#: The separator is chosen from this many lines.
SAMPLE_LINES = 200
#: Text is a table of numbers when some separator puts this share of its characters into numbers.
NUMERIC_SHARE = 0.4
#: A workbook of the largest size is read in about two seconds.
WORKBOOK_SECONDS = 60

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NUMBER = re.compile(
    r"(?P<mantissa>[+-]?(?=[.,]?\d)\d*(?:[.,](?P<fraction>\d*))?)"
    r"(?:(?:[edе]| ?[*·×] ?10\^?)\(?(?P<exponent>[+-]?\d{1,3})\)?)?",
    re.IGNORECASE | re.ASCII,
)
#: Thousands set apart: by blanks, or by one mark where the other is the decimal one.
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(?:([ '])\d{3}(?:\1\d{3})*(?:[.,]\d+)?"
    r"|(?:(,)\d{3})+\.\d+|(?:(\.)\d{3})+,\d+)"
)
#: The accounting formats of a negative number: (0.5) and 0.5-.
_ACCOUNTING = re.compile(r"^\(([\d.,]+)\)$|^([\d.,]+)-$")
_MINUSES = str.maketrans("−–‒", "---")
_INVISIBLE = "\0 \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\ufeff"


@dataclass(frozen=True, slots=True)
class Cell:
    """One cell, as text and as a number."""

    #: Trimmed and composed (NFC). A workbook's whole number has no ".0".
    text: str = ""
    #: Its value if the cell holds a finite number, with a decimal point or comma.
    number: float | None = None
    #: The power of ten of the last digit written: -2 for 3.14.
    last_digit: int = 0


@dataclass(frozen=True)
class Sheet:
    """One sheet of a workbook, or the whole of a text file."""

    #: Empty for a text file.
    name: str
    #: `rows[0][0]` is A1. Empty rows are kept; rows may differ in length.
    rows: list[list[Cell]]


EMPTY = Cell()


def read_sheets(content: bytes, name: str) -> list[Sheet]:
    """Every sheet of a file, visible ones first. The content decides the format, not the name."""
    if content.startswith((_ZIP, _OLE)):
        return _workbook(content, name)
    text = decode(content)
    if re.search(r"\0[^\0\s,;|\"]", text) or re.match(r"\s*(<[?!a-zA-Z]|%PDF)", text):
        raise InputError(message("table.unreadable", file=name))
    separator = _separator(text)
    if sum(map(text.count, (separator, "\n"))) > workbook.MOST_CELLS and separator != " ":
        raise InputError(message("table.too_large", file=name, cells=workbook.MOST_CELLS))
    try:
        rows = _split(text, separator)
    except csv.Error:
        raise InputError(message("table.unreadable", file=name)) from None
    if sum(map(len, rows)) > workbook.MOST_CELLS:
        raise InputError(message("table.too_large", file=name, cells=workbook.MOST_CELLS))
    if _declared(text):
        rows[0] = []
    return [Sheet("", [[read_cell(field) for field in row] for row in rows])]


def read_cell(text: str) -> Cell:
    """A cell from what is typed in it.

    >>> read_cell(" −1,250e-1 ")
    Cell(text='−1,250e-1', number=-0.125, last_digit=-4)
    """
    text = plain = text.strip(_INVISIBLE)
    if not text:
        return EMPTY
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        plain = unicodedata.normalize("NFKC", text).translate(_MINUSES).replace("Е", "e")
    found = _NUMBER.fullmatch(plain)
    if not found:
        plain = plain.removeprefix("'").removeprefix("=").strip('"')
        plain = _ACCOUNTING.sub(r"-\1\2", plain)
        if grouped := _GROUPED.fullmatch(plain):
            plain = plain.replace(grouped[1] or grouped[2] or grouped[3], "")
        found = _NUMBER.fullmatch(plain)
    if not found:
        return Cell(text)
    exponent = int(found["exponent"] or 0)
    number = float(f"{found['mantissa'].replace(',', '.')}e{exponent}")
    if not math.isfinite(number):
        return Cell(text)
    return Cell(text, number, exponent - len(found["fraction"] or ""))


def address(row: int, column: int) -> str:
    """A cell's name in a spreadsheet, from its indices.

    >>> address(2, 27)
    'AB3'
    """
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def _workbook(content: bytes, name: str) -> list[Sheet]:
    too_large = InputError(message("table.too_large", file=name, cells=workbook.MOST_CELLS))
    try:
        done = subprocess.run(
            [sys.executable, "-P", workbook.__file__],
            input=content,
            capture_output=True,
            timeout=WORKBOOK_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise too_large from None
    if done.returncode == workbook.UNREADABLE:
        raise InputError(message("table.unreadable", file=name))
    if done.returncode:
        raise too_large
    return [
        Sheet(title, [[_stored(value) for value in row] for row in rows])
        for title, rows in json.loads(done.stdout)
    ]


def _stored(value: object) -> Cell:
    # Spreadsheets keep fifteen digits; the rest is the binary fraction's.
    return read_cell(f"{value:.15g}" if isinstance(value, float) else str(value))


def _declared(text: str) -> str | None:
    """The separator that Excel's first line `sep=;` names."""
    found = re.match(r'"?sep=([^\w"\n])"?[ ,;\t]*\n', text, re.IGNORECASE)
    return found[1] if found else None


def _split(text: str, separator: str) -> list[list[str]]:
    if separator != " ":
        return list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True))
    # Printed arrays come in brackets, and labels as "t = 0.2:".
    text = re.sub(r"[\[\]]|[:,;](?=\s)", lambda mark: " " * len(mark[0]), text)
    return [re.sub(r"\s*=\s*", "=", line).split() for line in text.split("\n")]


def _separator(text: str) -> str:
    """The one that makes most of the text numbers, or else most of its lines alike."""
    if declared := _declared(text):
        return declared
    lines = [line for line in text.split("\n") if line.strip(_INVISIBLE)]
    sample = "\n".join(line[: SAMPLE_LINES**2] for line in lines[:SAMPLE_LINES])[: SAMPLE_LINES**2]
    splits = {separator: _split(sample, separator) for separator in SEPARATORS}

    def in_numbers(separator: str) -> int:
        cells = (read_cell(field) for row in splits[separator] for field in row)
        return sum(len(cell.text) for cell in cells if cell.number is not None)

    def alike(separator: str) -> int:
        widths = Counter(len(row) for row in splits[separator] if len(row) > 1)
        return max(widths.values(), default=0)

    # Blanks also cut the words of a title, whose numbers must not outvote a real separator.
    marked = max(SEPARATORS[:-1], key=in_numbers)
    best = " " if in_numbers(marked) < (1 - NUMERIC_SHARE / 4) * in_numbers(" ") else marked
    if in_numbers(best) > NUMERIC_SHARE * len("".join(sample.split())):
        return best
    return max(SEPARATORS[:-1], key=alike)
