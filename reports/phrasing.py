"""Stored values as text for a reader: messages, numbers and cells, with nothing hidden in them."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence

from reference.message import Message, message
from reports.blocks import Cell, Math, Text
from reports.wording import Language, decimal_mark, pieces, say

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


def text_and_formulas(text: Text, language: Language) -> list[Math | str]:
    """The same as `words`, cut into stretches of text and the formulas between them."""
    found: list[Math | str] = []
    try:
        for piece in pieces(text, language):
            if isinstance(piece, Message):
                found.append(Math.model_validate(piece.values))
            elif found and isinstance(found[-1], str):
                found[-1] += plain(piece)
            else:
                found.append(plain(piece))
    except UNKNOWN_WORDING:
        return [words(text, language)]
    return found


def key_of(text: Text) -> str:
    """A message's key; empty for plain text."""
    return text.key if isinstance(text, Message) else ""


def joined(texts: Sequence[Text]) -> Text:
    """The texts as one, with commas between them and none of them twice."""
    if not texts:
        return ""
    first = texts[0]
    rest = joined([text for text in texts if text != first])
    return message("report.listed", first=first, rest=rest) if rest else first


def quoted(texts: Iterable[Text], language: Language) -> str:
    """Names in the language's quotation marks, with commas between them."""
    return ", ".join(words(message("report.quoted", text=text), language) for text in texts)


def translated(texts: Mapping[str, str], language: Language) -> str:
    """An instructor's text in the reader's language, else in any that it has."""
    return plain(texts.get(language) or next(iter(texts.values()), ""))


def number(value: float, language: Language, digits: int = 6) -> str:
    """A number to so many significant digits, or a dash if it is not finite.

    >>> number(0.00001234, "ru"), number(72.50, "en"), number(163840, "en", 3)
    ('1,234e-05', '72.5', '163840')
    """
    if isinstance(value, int):
        return str(value)
    return decimal_mark(f"{value + 0.0:.{digits}g}", language) if math.isfinite(value) else "—"


def points(value: float, language: Language) -> str:
    """A mark as the gradebook holds it, to two decimal places."""
    return number(round(value, 2), language)


def tenths(value: float, language: Language) -> str:
    """A check's points as a teacher writes them.

    >>> tenths(11.7647, "en"), tenths(7.5, "ru"), tenths(29.9999, "en")
    ('11.8', '7,5', '30')
    """
    return number(round(value, 1), language)


def cell_text(cell: Cell, language: Language, digits: int = 6) -> str:
    """A table's cell as plain text."""
    if cell is None:
        return "—"
    if isinstance(cell, Math):
        return plain(cell.text)
    if isinstance(cell, int | float):
        return number(cell, language, digits)
    return words(cell, language)


def is_numeric(column: Sequence[Cell]) -> bool:
    """Whether a column holds any number."""
    return any(isinstance(cell, int | float) for cell in column)
