"""A table that `gridmark solve --csv` printed, handed in as the student's own.

A right program gives the same values as ours, so values prove nothing. The headings and the
number of digits do.
"""

import re
from collections.abc import Mapping

from grader.intake.filenames import TABLES, has_suffix
from grader.intake.spreadsheets.cells import read_sheets
from reference.message import InputError, message
from reports.wording import LANGUAGES, say

#: The corner of a whole grid.
_CORNER = "x \\ t"
#: Significant digits that `solve --csv` prints. Programs print 6, or 16 and more.
_DIGITS = 15
#: The label of a part's grid: `implicit 40×80`, or `solve 40`.
_GRID_LABEL = re.compile(r"\w+ \d+(×\d+)?")
#: A title may stand above the headings.
_HEADING_ROWS = 3


def own_output_in(files: Mapping[str, bytes]) -> str | None:
    """The path of the first table that has our headings."""
    for path in sorted(files):
        if has_suffix(path, (*TABLES, ".txt")) and _has_our_headings(files[path], path):
            return path
    return None


def _has_our_headings(content: bytes, path: str) -> bool:
    if not content.startswith((b"PK", b"\xd0\xcf")):  # a text's first lines are enough
        content = b"".join(content.splitlines(keepends=True)[: _HEADING_ROWS + 2])
    try:
        sheets = read_sheets(content, path)
    except InputError:
        return False
    tables = ([[cell.text for cell in row if cell.text] for row in sheet.rows] for sheet in sheets)
    return any(
        _is_our_grid(rows) or any(map(_heads_our_values, rows[:_HEADING_ROWS])) for rows in tables
    )


def _is_our_grid(rows: list[list[str]]) -> bool:
    """Students head a grid as we do, but have a title of their own or other digits."""
    if rows and len(rows[0]) == 1 and _GRID_LABEL.fullmatch(rows[0][0]):
        rows = rows[1:]
    if not rows or rows[0][:1] != [_CORNER]:
        return False
    mantissas = (text.lower().partition("e")[0] for row in rows[1:_HEADING_ROWS] for text in row)
    digits = (len(re.sub(r"\D", "", text).lstrip("0")) for text in mantissas)
    return max(digits, default=0) == _DIGITS


def _heads_our_values(row: list[str]) -> bool:
    true = {say(message("solve.true"), language) for language in LANGUAGES}
    return (
        len(row) > 2 and row[0] == "x" and row[1] in true and bool(_GRID_LABEL.fullmatch(row[-1]))
    )
