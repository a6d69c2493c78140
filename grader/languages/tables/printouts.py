"""Tables that a program printed in a loop: the same few lines over and over, with other numbers.

    x[0] = 0           |  0 | 0.0 | 0.17 |         t = 0.2
    u[0] = 0.17        |  1 | 0.1 | 0.18 |         [0.17 0.18 ...]

Each pass of the loop is a *record*, and becomes one row of a table.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from grader.languages.tables.printed_lines import SLOT, Line

#: A record has at most this many lines, and a loop at least this many records.
LONGEST_RECORD, FEWEST_RECORDS = 8, 3
#: A line of this many numbers is a layer or a profile by itself.
WHOLE_ROW = 9
#: This many lines before a loop are kept as its title.
TITLE_LINES = 3

_LAYER = re.compile(r"(?i)(?<![^\W\d_])(?:t|time|layer|step|j|время|слой|шаг)(?![^\W\d_])")
_BARE = re.compile(f"[{SLOT},;|]*")


@dataclass
class Loop:
    """The records of one loop, and the lines just before them."""

    title: list[Line]
    records: list[Sequence[Line]] = field(default_factory=list)

    @property
    def headings(self) -> list[str]:
        """A label for each number of a record: its own, or the one above its column."""
        labels = [label for line in self.records[0] for label in line.labels]
        if any(labels) or not self.title:
            return labels
        for separator in (r"[|│┃║;\t]", r" {2,}", r"\s"):
            words = [w.strip() for w in re.split(separator, self.title[-1].text) if w.strip()]
            if len(words) == len(labels):
                return words
        return labels

    @property
    def is_plain(self) -> bool:
        """Bare numbers between separators, which are read as any delimited file is."""
        first = self.records[0]
        plain = len(first) == 1 and _BARE.fullmatch(first[0].form)
        return bool(plain and not re.search(r"[\[({]", first[0].text))


def loops(lines: Sequence[Line]) -> list[Loop]:
    """Every loop in the text. Those under the headings of successive layers make one."""
    found: list[Loop] = []
    for loop in _repetitions(lines):
        heading = next((line for line in reversed(loop.title) if _names_a_layer(line)), None)
        if heading and len(loop.records) > 1 and len(loop.records[0][-1].values) < WHOLE_ROW:
            layer = [[heading, *record] for record in loop.records]
            if found and _continues(found[-1].records[-1], layer[0]):
                found[-1].records += layer
                continue
            loop = Loop(loop.title, list(layer))
        found.append(loop)
    return found


def _names_a_layer(line: Line) -> bool:
    return 0 < len(line.values) <= 2 and bool(_LAYER.search(line.text))


def _continues(before: Sequence[Line], record: Sequence[Line]) -> bool:
    """The same lines, under a heading whose number has not gone back to begin another table."""
    if _forms(before) != _forms(record):
        return False
    earlier, later = (
        re.sub("[dD]", "e", r[0].values[0]).replace(",", ".") for r in (before, record)
    )
    return float(later) > float(earlier)


def _forms(lines: Sequence[Line]) -> list[str]:
    return [line.form for line in lines]


def _repetitions(lines: Sequence[Line]) -> Iterator[Loop]:
    start = title_start = 0
    while start < len(lines):
        records = _records_from(lines, start)
        if records:
            yield Loop(list(lines[max(title_start, start - TITLE_LINES) : start]), records)
            title_start = start + sum(map(len, records))
        start = max(start + 1, title_start)


def _records_from(lines: Sequence[Line], start: int) -> list[Sequence[Line]]:
    """The shortest record that repeats from here, as often as it does."""
    if not lines[start].values:
        return []
    for length in range(1, LONGEST_RECORD + 1):
        records = [lines[start : start + length]]
        if not _may_be_record(records[0]):
            break
        forms, at = _forms(records[0]), start + length
        while _forms(lines[at : at + length]) == forms:
            records.append(lines[at : at + length])
            at += length
        if len(records) >= FEWEST_RECORDS:
            return records
    return [[lines[start]]] if len(lines[start].values) >= WHOLE_ROW else []


def _may_be_record(lines: Sequence[Line]) -> bool:
    """Not if it holds two whole rows, such as x and u, or an inner loop."""
    forms = _forms(lines)
    whole_rows = sum(len(line.values) >= WHOLE_ROW for line in lines)
    return whole_rows < 2 and forms.count(forms[-1]) < FEWEST_RECORDS
