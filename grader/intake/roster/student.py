"""A roster and its students."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reference.message import Message
from reports.people import Person


@dataclass(frozen=True)
class Student(Person):
    """One row. Its key is unique in the roster: the login or folder if given, else the name."""

    variant: str | None = None
    #: The further columns, by heading. `personal.inputs_among` picks those that name an input.
    parameters: Mapping[str, str] = field(default_factory=dict)
    #: Times as they were typed: they are read only when there is a due date.
    handed_in: str = ""
    extension: str = ""
    #: Where the student is listed.
    file: str = ""
    row: int = 0
    #: Their study group or section.
    group: str = ""
    #: The names under which an LMS could hold work that they share with others.
    teams: tuple[str, ...] = ()


@dataclass(frozen=True)
class Roster:
    """The students, in the order of the file."""

    students: tuple[Student, ...]
    #: What the instructor should check in it.
    doubts: tuple[Message, ...] = ()
