"""One line of the doctor's answer."""

from dataclasses import dataclass

from reference.message import Message


@dataclass(frozen=True)
class Diagnostic:
    """Something that was tried, whether it holds, and what to say of it."""

    name: str
    holds: bool
    text: Message
