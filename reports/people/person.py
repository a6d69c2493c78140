"""What is known of a person, and the result of looking for them."""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import Generic, TypeVar


@dataclass(frozen=True)
class Person:
    """Whatever one list says about somebody. Any field may be empty."""

    #: What the list calls them: a login, the name of a folder or a file, or just their name.
    key: str
    name: str = ""
    email: str = ""
    #: Their number in Moodle or Canvas.
    lms_id: str = ""
    #: Further logins and student numbers.
    logins: tuple[str, ...] = field(default=(), kw_only=True)


Known = TypeVar("Known", bound=Person)


class Likeness(IntEnum):
    """How good the evidence for a match is."""

    NONE = 0
    #: A part of the name, initials, or another alphabet.
    PARTIAL = 1
    #: The whole name, in any order, letter case and punctuation; or a file named for a login.
    WHOLE = 2
    #: The e-mail address, the login or the id.
    IDENTIFIED = 3


@dataclass(frozen=True)
class Match(Generic[Known]):
    """Who somebody is. With neither a person nor candidates, they are not on the list."""

    person: Known | None = None
    #: If it is not certain: those whom they could be. The instructor has to say.
    candidates: tuple[Known, ...] = ()
    likeness: Likeness = Likeness.NONE
