"""From files, or from what a program printed, to pages of cells."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from grader.intake.spreadsheets.cells import EMPTY, WORKBOOK_SUFFIXES, Cell, read_cell, read_sheets
from grader.intake.spreadsheets.workbook import MOST_CELLS
from grader.languages.tables.page import Page, page_of
from grader.languages.tables.printed_lines import (
    printed_lines,
    with_factors_applied,
    with_pages_joined,
)
from grader.languages.tables.printouts import Loop, loops
from reference.message import InputError, Message, message
from variants.files.decoding import decode

TABLE_SUFFIXES = (*WORKBOOK_SUFFIXES, ".csv", ".tsv")
#: These are tables only where they are mostly numbers: they may as well be notes.
TEXT_SUFFIXES = (".txt", ".dat", ".out", ".log", ".md")
#: Limits on the work for one submission, and on the printed tables of one file.
MOST_FILES, MOST_LOOPS = 24, 48
#: Text with fewer numbers in one table holds no solution.
FEWEST_NUMBERS = 9


def pages_of_files(files: Mapping[str, bytes]) -> tuple[list[Page], list[Message]]:
    """The pages of all files that may hold tables, and why some spreadsheets cannot be read."""
    pages: list[Page] = []
    unreadable = []
    spreadsheets, texts = (
        [name for name in sorted(files) if name.lower().endswith(suffixes)]
        for suffixes in (TABLE_SUFFIXES, TEXT_SUFFIXES)
    )
    for name in (spreadsheets + texts)[:MOST_FILES]:
        try:
            pages += _pages_of_file(files[name], name)
        except InputError as error:
            if name in spreadsheets:
                unreadable.append(error.reason)
    return pages, unreadable


@lru_cache(maxsize=MOST_FILES)
def _pages_of_file(content: bytes, name: str) -> tuple[Page, ...]:
    if name.lower().endswith(TEXT_SUFFIXES):
        return tuple(pages_of_text(decode(content), name))
    pages = [page_of(sheet, name) for sheet in read_sheets(content, name)]
    return tuple([page for page in pages if page.layout.any()] or pages[:1])


def pages_of_text(text: str, name: str) -> list[Page]:
    """A page for each table that is printed with labels, and one for the rest of the text.

    Raises InputError for text that is too large, or is none.
    """
    if len(text.split(maxsplit=MOST_CELLS)) > MOST_CELLS:
        raise InputError(message("table.too_large", file=name, cells=MOST_CELLS))
    text = with_pages_joined(with_factors_applied(text))
    printed = [loop for loop in loops(printed_lines(text)) if not loop.is_plain]
    printed = sorted(printed, key=_count, reverse=True)[:MOST_LOOPS]
    printed = [loop for loop in printed if _count(loop) >= FEWEST_NUMBERS]
    used = {
        n for loop in printed for record in loop.records for line in record for n in line.numbers
    }
    rest = ("" if n in used else line for n, line in enumerate(text.split("\n"), start=1))
    [sheet] = read_sheets("\n".join(rest).encode(), name)
    plain = page_of(sheet, name)
    numbers = len(plain.cells) - 1 - len(plain.texts)
    if not printed and numbers < max(len(plain.texts), FEWEST_NUMBERS):
        return []
    pages = sorted((_page_of_loop(loop, name) for loop in printed), key=lambda p: p.lines[-1])
    return [*pages, plain] if plain.layout.any() else pages


def _count(loop: Loop) -> int:
    return len(loop.records) * sum(len(line.values) for line in loop.records[0])


def _page_of_loop(loop: Loop, name: str) -> Page:
    """The title's lines, a row of headings, and a row for each record."""
    rows = [[(Cell(line.text.strip()), line.numbers[0])] for line in loop.title]
    first = loop.records[0][0].numbers[0]
    rows.append([(Cell(heading), first) for heading in loop.headings])
    rows += [
        [(read_cell(value), line.numbers[0]) for line in record for value in line.values]
        for record in loop.records
    ]
    cells, positions, lines = [EMPTY], [(0, 0)], [0]
    for row, entries in enumerate(rows):
        for column, (cell, line) in enumerate(entries):
            if cell.text:
                cells.append(cell)
                positions.append((row, column))
                lines.append(line)
    return Page(name, "", cells, np.array(positions, dtype=np.intp), tuple(lines))
