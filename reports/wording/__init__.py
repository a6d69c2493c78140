"""All wording. `TOPIC.yaml` beside this file holds the keys `TOPIC.*`, each in `en` and `ru`.

Blanks are `str.format` fields. A float with no format of its own gets four significant digits.
In Russian it has a decimal comma, so separate floats with semicolons there. Faults' names are in
lower case; the format `capital` is for a message that opens a line.
"""

import re
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Any, Literal, TypeAlias

import yaml

from reference.message import Message

Language: TypeAlias = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")


@cache
def topic(name: str) -> dict[str, dict[str, str]]:
    source = files(__name__) / f"{name}.yaml"
    if not name.isidentifier() or not source.is_file():
        return {}
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return dict(yaml.load(source.read_text(encoding="utf-8"), loader))


def decimal_mark(number: str, language: Language) -> str:
    return number.replace(".", ",") if language == "ru" else number


def capitalised(text: str) -> str:
    """A symbol keeps its case.

    >>> capitalised("a wrong sign"), capitalised("k at the nodes")
    ('A wrong sign', 'k at the nodes')
    """
    return text if re.match(r"[b-z]\b", text) else text[:1].upper() + text[1:]


class _Blanks(Formatter):
    def __init__(self, language: Language) -> None:
        self.language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            said = say(value, self.language)
            return capitalised(said) if format_spec == "capital" else said
        if isinstance(value, float):
            return decimal_mark(format(value, format_spec or ".4g"), self.language)
        return format(value, format_spec)


def say(text: Message | str, language: Language = "en") -> str:
    """The words for a message. A key that the catalogue lacks raises KeyError."""
    if isinstance(text, str):
        return text
    name, _, key = text.key.partition(".")
    return _Blanks(language).vformat(topic(name)[key][language], (), text.values)
