"""What the audit says about a variant."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from reference.message import Message, message

DefectKind: TypeAlias = Literal[
    "coefficient", "no-solution", "not-unique", "not-periodic", "model", "corner", "closed-form",
    "trivial", "scheme-exact", "probe-off-grid", "unstable", "order", "accuracy", "duplicate",
]  # fmt: skip


class Defect(NamedTuple):
    kind: DefectKind
    #: What is wrong, what it does to students, and how to mend it.
    reason: Message


def defect(kind: DefectKind, key: str, /, **values: str | int | float | Message) -> Defect:
    return Defect(kind, message(f"audit.{key}", **values))


@dataclass(frozen=True)
class Finding:
    variant: str
    kind: DefectKind
    reason: Message
    #: Where the variant starts in its file.
    line: int
