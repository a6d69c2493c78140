"""What the audit says about a variant."""

from dataclasses import dataclass
from typing import NamedTuple

from reference.message import Message, message
from variants.variant import DefectKind, Translated


class Defect(NamedTuple):
    """Something wrong with a variant."""

    kind: DefectKind
    #: What is wrong, what it does to students, and how to mend it.
    reason: Message


def defect(kind: DefectKind, key: str, /, **values: str | int | float | Message) -> Defect:
    """A defect whose words are `audit.KEY`."""
    return Defect(kind, message(f"audit.{key}", **values))


@dataclass(frozen=True)
class Finding:
    """A defect, with the variant that has it."""

    variant: str
    kind: DefectKind
    reason: Message
    #: Where the variant starts in its file.
    line: int
    #: Why the instructor keeps the variant as it is, if the file accepts the finding.
    accepted: Translated | None = None
