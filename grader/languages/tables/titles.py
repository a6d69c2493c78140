"""What a student calls a table: the heading of its column, its title, its sheet and its file."""

import re
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Literal, TypeAlias

import numpy as np
import sympy as sp

from grader.languages.tables.page import BLANK, Region
from variants.variant import Variant

#: The real problem's solution, the model problem's, or anything else: a draft, an error.
Role: TypeAlias = Literal["real", "model", "other"]

#: A table's title is at most this many rows above it.
TITLE_ROWS = 4
#: A longer text is a sentence, which may mention anything.
LONGEST_TITLE = 120

_SCHEME_WORDS = {
    sp.S.Zero: r"expl|(?<!не)явн|(?<!ne)yavn",
    sp.S.One: r"impl|неявн|neyavn",
    sp.S.Half: r"[ck]rank|кранк|симметричн|(?<![a-z])cn(?![a-z])",
}
_ROLE_WORDS: dict[Role, str] = {
    "real": r"real|original|исходн|основн|реальн|переменн|variable",
    "model": r"model|модел|тестов|постоянн|constant",
    "other": r"(?:draft|чернов|exact|anal[yi]t|аналит|точно[ем]|err|погреш|ошиб|невяз|resid"
    r"|diff(?:erence)?$|разность|alpha|beta|альфа|бета)(?![^=:]*[=:] *-?\d)",  # not "error = 0.1"
}
_NUMERICAL = r"numer|числен|прибли|approx"


def titles(region: Region) -> Iterator[str]:
    """The texts that may name the region, in lower case, the nearest first."""
    page = region.page
    positions = page.positions[region.places[region.places != BLANK]]
    (top, left), (bottom, _) = positions.min(axis=0), positions.max(axis=0)
    texts = np.array(page.texts, dtype=np.intp)
    rows, columns = page.positions[texts].T
    near = (top - TITLE_ROWS <= rows) & (rows < top) & (columns <= left)
    if top == bottom:  # a row is named at its beginning
        near |= (rows == top) & (columns < left)
    for row in sorted(set(rows[near]), reverse=True):
        line = [page.cells[place].text for place in texts[near & (rows == row)]]
        # Of a row of headings only its own names a column, but words split at blanks make a title.
        if len(region.places) == 1 and (
            texts[(rows == row) & (columns == left)].size or top == row
        ):
            line = line[-1:]
        yield " ".join(line)[:LONGEST_TITLE].lower()
    yield page.sheet.lower()
    yield PurePosixPath(page.file).stem.lower()


def named_part(region: Region, variant: Variant) -> str | None:
    """The part that the region is called after, by its name or by that of its scheme."""
    for title in titles(region):
        named = [name for name in variant.parts if name.lower() in title] or [
            name
            for name, part in variant.parts.items()
            if re.search(_SCHEME_WORDS.get(part.weight, r"(?!)"), title)
        ]
        if len(named) == 1:
            return named[0]
    return None


def named_role(region: Region) -> Role | None:
    """What the nearest title that says so calls the region. One that lists several says nothing."""
    for title in titles(region):
        roles = [role for role, words in _ROLE_WORDS.items() if re.search(words, title)]
        if re.search(_NUMERICAL, title) and "other" in roles:
            return None
        if roles:
            return roles[0] if len(roles) == 1 else None
    return None
