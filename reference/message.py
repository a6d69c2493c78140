"""What to tell a person, without the words: `reports.wording` supplies those in each language."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Message:
    """A key of the wording catalogue, and the values that fill its blanks."""

    key: str
    values: dict[str, str | int | float | Message] = field(default_factory=dict)


def message(key: str, /, **values: str | int | float | Message) -> Message:
    """The message with this key, and these values for its blanks."""
    return Message(key, values)


class InputError(Exception):
    """A file, formula or option that cannot be used. The command exits with status 2."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason
