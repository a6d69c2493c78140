"""Stored values as text for a reader: messages, numbers and cells, with nothing hidden in them."""

import math
import re
from collections.abc import Mapping, Sequence

from reports.blocks import Cell, Math, Text
from reports.wording import Language, decimal_mark, say

#: Control characters, lone surrogates, non-characters and the marks that reorder text.
_HIDDEN = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069"
    "\ud800-\udfff\ufffe\uffff]"
)
#: What wording raises for a message stored by a release that had other keys or blanks.
UNKNOWN_WORDING = (LookupError, ValueError, TypeError)


def plain(text: str) -> str:
    """The text with each character that could steer a terminal or a page shown as its code."""
    return _HIDDEN.sub(lambda found: ascii(found[0])[1:-1], text.replace("\r\n", "\n"))


def words(text: Text, language: Language) -> str:
    """The words for a stored message; its key, if this release does not know it."""
    try:
        return plain(say(text, language))
    except UNKNOWN_WORDING:
        return plain(text if isinstance(text, str) else text.key)


def translated(texts: Mapping[str, str], language: Language) -> str:
    """An instructor's text in the reader's language, else in any that it has."""
    return plain(texts.get(language) or next(iter(texts.values()), ""))


def number(value: float, language: Language, digits: int = 6) -> str:
    """
    >>> number(0.00001234, "ru"), number(72.50, "en"), number(163840, "en", 3)
    ('1,234e-05', '72.5', '163840')
    """
    if isinstance(value, int):
        return str(value)
    return decimal_mark(f"{value + 0.0:.{digits}g}", language) if math.isfinite(value) else "—"


def points(value: float, language: Language) -> str:
    return number(round(value, 2), language)


def cell_text(cell: Cell, language: Language, digits: int = 6) -> str:
    if cell is None:
        return "—"
    if isinstance(cell, Math):
        return plain(cell.text)
    if isinstance(cell, int | float):
        return number(cell, language, digits)
    return words(cell, language)


def is_numeric(column: Sequence[Cell]) -> bool:
    return any(isinstance(cell, int | float) for cell in column)
