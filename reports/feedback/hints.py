"""What a hint says of one check."""

from reference.message import Message, message
from reports.blocks import Block, Listing
from reports.feedback.safe_wording import has_safe_blanks, is_safe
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
#: These name the first wrong cell of a table, beside the value that it should have.
_WRONG_CELL = ("table.wrong_cell", "table.not_a_number", "table.wrong_printed_value")


def on_claim(check: Check) -> list[Message]:
    """The same words for a right claim and for a wrong one."""
    if check.reasons and check.reasons[0].key == f"optional.{check.kind}":  # none was made
        return [message("feedback.claim_optional")]
    fault = check.fault.key if check.fault else ""
    return [message(_CLAIM_FAULTS.get(fault, "feedback.claim_withheld"))]


def on_program(check: Check) -> list[Message]:
    """The check's own reasons if they are safe; otherwise its result and the place of the fault."""
    if _has_safe_reason(check):
        return [reason for reason in _reasons(check) if is_safe(reason)]
    if check.status != "fail":
        return [message(f"feedback.{check.status}")]
    if check.caused_by:
        return [message("feedback.follows")]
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


def _reasons(check: Check) -> list[Message]:
    """Without the headings that name the values of options, which the check itself has."""
    return [reason for reason in check.reasons if reason.key != "runs.for_options"]


def _has_safe_reason(check: Check) -> bool:
    """The first reason states the finding, and the others mean little without it."""
    return any(map(is_safe, _reasons(check)[:1]))


def _lines_named(check: Check) -> list[Message]:
    """The program's line or the table's cell, even if the words about it are not shown."""
    named = []
    for reason in _reasons(check)[:1]:
        values = reason.values
        if reason.key in _WRONG_CELL:
            named.append(message("feedback.at_cell", cell=values["cell"], page=values["page"]))
        elif isinstance(place := values.get("place"), Message):
            named.append(message("feedback.at_line", place=place))
    return [each for each in named if has_safe_blanks(each)]


def _known_or(key: str, fallback: str) -> Message:
    return message(f"feedback.{key if key in topic('feedback') else fallback}")
