"""What the instructor is told after an upload or a mailing."""

from collections.abc import Sequence
from dataclasses import dataclass

from reference.message import Message


@dataclass(frozen=True)
class Receipt:
    """Pages show the two apart, so that a warning never looks like good news."""

    done: Sequence[Message] = ()
    warnings: Sequence[Message] = ()
    #: Something of it waits for the instructor's word.
    held: bool = False
