"""All wording. `TOPIC.yaml` beside this file holds the keys `TOPIC.*`, each in `en` and `ru`.

Blanks are `str.format` fields. A float with no format of its own gets four significant digits.
In Russian it has a decimal comma, so separate floats with semicolons there. Faults' names are in
lower case; the format `capital` is for a message that opens a line. A blank takes a formula from
`reports.blocks.in_sentence`: a page typesets it, and everything else shows its plain text.
"""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Literal, TypeAlias

import yaml

from reference.message import Message

Language: TypeAlias = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")
#: The key of a formula within a sentence. Its values are `text` and `latex`.
FORMULA = "report.formula"


@cache
def topic(name: str) -> dict[str, dict[str, str]]:
    """The texts of `NAME.yaml`, by key and then by language; empty if there is no such file."""
    source = files(__name__) / f"{name}.yaml"
    if not name.isidentifier() or not source.is_file():
        return {}
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return dict(yaml.load(source.read_text(encoding="utf-8"), loader))


def decimal_mark(number: str, language: Language) -> str:
    """A written number with the language's decimal mark."""
    return number.replace(".", ",") if language == "ru" else number


def capitalised(text: str) -> str:
    """The text with a capital first letter, unless it opens with a symbol.

    >>> capitalised("a wrong sign"), capitalised("k at the nodes")
    ('A wrong sign', 'k at the nodes')
    """
    return text if re.match(r"[b-z]\b", text) else text[:1].upper() + text[1:]


def say(text: Message | str, language: Language = "en") -> str:
    """The words for a message. A key that the catalogue lacks raises KeyError."""
    return "".join(
        piece if isinstance(piece, str) else str(piece.values["text"])
        for piece in pieces(text, language)
    )


def pieces(text: Message | str, language: Language) -> Iterator[Message | str]:
    """The words for a message in order, with each formula left as its `FORMULA` message."""
    if isinstance(text, str) or text.key == FORMULA:
        yield text
        return
    name, _, key = text.key.partition(".")
    for words, blank, spec, _ in Formatter().parse(topic(name)[key][language]):
        yield words
        if blank is not None:
            yield from _filled(text.values[blank], spec or "", language)


def _filled(value: Message | str | float, spec: str, language: Language) -> list[Message | str]:
    """What stands in a blank. Users' text never changes its case."""
    if isinstance(value, Message):
        said = [piece for piece in pieces(value, language) if piece]
        if spec == "capital" and said and isinstance(said[0], str):
            said[0] = capitalised(said[0])
        return said
    if isinstance(value, float):
        return [decimal_mark(format(value, spec or ".4g"), language)]
    return [format(value, spec.removeprefix("capital"))]
