"""A table that `gridmark solve --csv` printed, handed in as the student's own.

A right program gives the same values as ours, so values prove nothing. The headings do.
"""

import re
from collections.abc import Mapping

from grader.intake.filenames import TABLES, has_suffix
from grader.intake.spreadsheets.cells import read_sheets
from reference.message import InputError, message
from reports.wording import LANGUAGES, say

#: The corner of a whole grid. Students write `x\t` too, but not with these spaces.
_CORNER = "x \\ t"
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
    rows = (row for sheet in sheets for row in sheet.rows[:_HEADING_ROWS])
    return any(_is_ours([cell.text for cell in row if cell.text]) for row in rows)


def _is_ours(row: list[str]) -> bool:
    if row[:1] == [_CORNER]:
        return True
    true = {say(message("solve.true"), language) for language in LANGUAGES}
    return (
        len(row) > 2 and row[0] == "x" and row[1] in true and bool(_GRID_LABEL.fullmatch(row[-1]))
    )
