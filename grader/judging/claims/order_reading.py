"""A claimed order as its bound, or the verdict on a claim that is missing or cannot be read."""

from collections.abc import Callable
from typing import TypeVar

from grader.judging.claims.spelling import quoted
from grader.judging.verdict import Verdict
from reference.message import InputError, Message, message
from variants.variant import Variant

Read = TypeVar("Read")


def claimed_order(
    claim: str | None,
    read: Callable[[str, Variant], Read],
    variant: Variant,
    part: str,
    how: Message,
) -> Read | Verdict:
    """What `read` makes of the claim. A refusal says where to write one, and `how`."""
    where_to = message("claim.where_to", part=part, key="order", how=how)
    if claim is None or not claim.strip():
        return Verdict(
            "fail", (message("claim.no_order"), where_to), fault=message("claim.fault_no_order")
        )
    try:
        return read(claim, variant)
    except InputError as refusal:
        reason = message("claim.unreadable", claim=quoted(claim), reason=refusal.reason)
        return Verdict("fail", (reason, where_to), fault=message("claim.fault_unreadable_order"))
