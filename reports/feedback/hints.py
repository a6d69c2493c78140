"""What a hint says of one check."""

from reference.message import Message, message
from reports.blocks import Block, Listing
from reports.feedback.safe_wording import is_safe
from reports.record import Check
from reports.wording import topic

#: The checks whose very result would confirm a guess.
CLAIMS = ("order-claim", "stability-claim")

#: Faults of a claim that are found before it is compared with the truth. An unreadable condition of
#: stability is not among them: what counts as readable depends on the kind of the right answer.
_CLAIM_FAULTS = {
    "claim.fault_no_order": "feedback.claim_absent",
    "claim.fault_no_stability": "feedback.claim_absent",
    "claim.fault_unreadable_order": "feedback.order_unreadable",
}


def on_claim(check: Check) -> list[Message]:
    """The same words for a right claim and for a wrong one."""
    if check.reasons and check.reasons[0].key == f"optional.{check.kind}":  # none was made
        return [message("feedback.claim_optional")]
    fault = check.fault.key if check.fault else ""
    return [message(_CLAIM_FAULTS.get(fault, "feedback.claim_withheld"))]


def on_program(check: Check) -> list[Message]:
    """The check's own reasons if they are safe; otherwise its result and the place of the fault."""
    if _has_safe_reason(check):
        return [reason for reason in check.reasons if is_safe(reason)]
    if check.status != "fail":
        return [message(f"feedback.{check.status}")]
    if check.caused_by:
        return [message("feedback.follows", kind=message(f"report.kind_{check.caused_by}"))]
    places = [f"where_{place}" for place in check.where]
    return [
        _known_or(f"fail_{check.kind}", "fail"),
        *(message(f"feedback.{place}") for place in places if place in topic("feedback")),
        *_lines_named(check),
    ]


def own_lines(check: Check) -> list[Block]:
    """The quotations from the student's own program that go with a safe reason."""
    if check.kind != "runs" and not _has_safe_reason(check):
        return []
    return [
        block
        for block in check.evidence
        if isinstance(block, Listing) and isinstance(block.title, Message) and is_safe(block.title)
    ]


def _has_safe_reason(check: Check) -> bool:
    """The first reason states the finding, and the others mean little without it."""
    return bool(check.reasons) and is_safe(check.reasons[0])


def _lines_named(check: Check) -> list[Message]:
    """The line of the program at which it failed, even if the words about it are not shown."""
    places = (reason.values.get("place") for reason in check.reasons[:1])
    return [
        message("feedback.at_line", place=place)
        for place in places
        if isinstance(place, Message) and is_safe(place)
    ]


def _known_or(key: str, fallback: str) -> Message:
    return message(f"feedback.{key if key in topic('feedback') else fallback}")
