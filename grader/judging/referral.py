"""Checks that go to a person because of how the work was handed in, not of its mathematics."""

from collections.abc import Iterable

from grader.intake.manifest import Claims, Manifest
from reference.message import Message, message
from reports.record import Check, Record
from reports.wording import Language, say
from variants.variant import Variant

_CLAIMS = ("order-claim", "stability-claim")
#: Stands for a claim that may be in a file which could not be read.
UNREAD = "(a claim that could not be read)"


def with_stand_in_claims(manifest: Manifest, variant: Variant) -> Manifest:
    """Claim something for each part that has no claims, so that those checks keep their weight."""
    stand_ins = dict.fromkeys(variant.parts, Claims(order=UNREAD, stability=UNREAD))
    return manifest.model_copy(update={"claims": stand_ins | manifest.claims})


def refer_claims(record: Record, manifest: Manifest, doubt: Message) -> Record:
    """Leave for review the claims that were stood in for."""
    reason = message("intake.claim_unread", cause=doubt)
    return _with_checks(
        record,
        (
            _referred(check, reason, message("intake.fault_manifest"), record.language)
            if check.kind in _CLAIMS and check.part not in manifest.claims
            else check
            for check in record.checks
        ),
    )


def refer_other_values(due: Record, other: Record, reason: Message) -> Record:
    """The record on the values that were used, less the certainty of what fails on the due ones."""
    failed = {
        (check.part, check.kind) for check in due.checks if check.status in ("fail", "review")
    }
    return _with_checks(
        other,
        (
            _referred(check, reason, message("intake.fault_values"), other.language)
            if check.status == "pass" and (check.part, check.kind) in failed
            else check
            for check in other.checks
        ),
    )


def _referred(check: Check, reason: Message, fault: Message, language: Language) -> Check:
    from grader.judging.scoring import REVIEW_SHARE

    return Check(
        part=check.part,
        kind=check.kind,
        status="review",
        points=check.points
        if check.status == "review"
        else round(check.max_points * REVIEW_SHARE, 2),
        max_points=check.max_points,
        message=say(reason, language),
        reasons=[reason],
        fault=fault,
    )


def _with_checks(record: Record, checks: Iterable[Check]) -> Record:
    from grader.judging.scoring import total

    listed = list(checks)
    return record.model_copy(update={"checks": listed, "score": total(listed)})
