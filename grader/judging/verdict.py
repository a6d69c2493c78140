"""What a check concludes, before the rubric turns it into points."""

from dataclasses import dataclass

from reference.message import Message
from reference.schemes.scheme import Orders, Place, Scheme, Slot
from reports.blocks import Block
from reports.record import Status
from variants.variant import Kind


@dataclass(frozen=True)
class Verdict:
    """One check's outcome, and what the report says of it."""

    status: Status
    #: The sentences of the message, in order.
    reasons: tuple[Message, ...]
    #: The share of the points that a failed check still earns, or a reviewed one holds if not half.
    credit: float = 0.0
    where: tuple[Place, ...] = ()
    #: A short name for the fault, equal for all students who share it.
    fault: Message | None = None
    caused_by: Kind | None = None
    evidence: tuple[Block, ...] = ()
    #: The values of the part's options that a failure or a doubt concerns, if not all.
    options: tuple[tuple[str, int], ...] = ()


@dataclass(frozen=True)
class SchemeInUse:
    """What a part's claims are judged against."""

    #: A claim that is right for any of these is right. One, when the program's rows are all known.
    candidates: tuple[Scheme, ...]
    #: The schemes were read back from the program. If not, they are the accepted ones.
    recovered: bool
    #: Where a row has no known formula, a candidate holds a second-order stand-in for it, and
    #: these are the orders measured for such rows: the scheme's are no higher.
    measured: Orders | None = None
    #: The slots of those stand-ins, whose rows must not be shown as the program's.
    stand_ins: frozenset[Slot] = frozenset()
