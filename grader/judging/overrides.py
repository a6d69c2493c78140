"""What an instructor does to a record after it is graded: overrides and late penalties."""

import math
from collections.abc import Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel, ConfigDict, Field

from reference.message import Message, message
from reports.record import AppliedOverride, Check, LatePenalty, Record
from reports.wording import say
from variants.variant import Kind

#: Points off for each day, or part of one, after the due time: the commonest rule in syllabuses.
LATE_POINTS_PER_DAY = 10.0


class Override(BaseModel):
    """The points that an instructor gives for one check or, with no `kind`, for the whole work."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

    part: str = ""
    kind: Kind | None = None
    points: float = Field(ge=0, allow_inf_nan=False)
    comment: str = ""
    #: The record's `work_digest` at the time. With it, a later change of the work is flagged.
    work_digest: str | None = None

    def is_stale(self, record: Record) -> bool:
        """Whether the work has changed since this decision was made."""
        return self.work_digest not in (None, record.work_digest)


def apply_overrides(record: Record, overrides: Sequence[Override]) -> Record:
    """The grader's record with the instructor's decisions in it. Apply any late penalty after."""
    if not overrides:
        return record
    from grader.judging.scoring import total

    decided = {(override.part, override.kind): override for override in overrides}
    whole = decided.pop(("", None), None)
    checks = [
        _overridden(check, decided.pop((check.part, check.kind)), record)
        if (check.part, check.kind) in decided and check.max_points
        else check
        for check in record.checks
    ]
    notes = [
        message("override.unused", check=f"{part} {kind or ''}".strip()) for part, kind in decided
    ]
    score, state = total(checks) if checks else record.score, record.state
    if whole:
        notes.append(_whole_note(whole, score, record))
        checks = [_superseded(c, record) if c.status == "review" else c for c in checks]
        score, state = min(whole.points, record.max_score), "graded"
    return record.model_copy(
        update={"checks": checks, "score": score, "state": state, "notes": notes + record.notes}
    )


def _overridden(check: Check, override: Override, record: Record) -> Check:
    points = min(override.points, check.max_points)
    applied = AppliedOverride(
        comment=override.comment,
        original_status=check.status,
        original_points=check.points,
        stale=override.is_stale(record),
    )
    status = "pass" if points == check.max_points else "fail"
    return check.model_copy(update={"points": points, "status": status, "override": applied})


def _superseded(check: Check, record: Record) -> Check:
    """A score for the whole work settles whatever was under review."""
    reasons = [*check.reasons, message("override.superseded")]
    text = f"{check.message} {say(reasons[-1], record.language)}"
    settled: dict[str, object] = {
        "status": "skipped",
        "points": 0.0,
        "max_points": 0.0,
        "fault": None,
    }
    return check.model_copy(update=settled | {"reasons": reasons, "message": text})


def _whole_note(override: Override, original: float, record: Record) -> Message:
    key = "override.score_stale" if override.is_stale(record) else "override.score"
    points = float(min(override.points, record.max_score))
    return message(key, points=points, original=float(original), comment=override.comment)


def has_stale_override(record: Record) -> bool:
    """Whether any decision in a record was made on an earlier version of the work."""
    return any(check.override and check.override.stale for check in record.checks) or any(
        note.key == "override.score_stale" for note in record.notes
    )


def apply_late_penalty(
    record: Record,
    due: datetime,
    per_day: float = LATE_POINTS_PER_DAY,
    *,
    marked_late: bool = False,
) -> Record:
    """Take `per_day` points for each day begun after `due`, down to zero.

    Work that is `marked_late`, but whose time is not known, counts as one day late.
    """
    days = int(marked_late)
    if record.handed_in:
        # A due time of 23:59 lets in the whole of that minute.
        minutes = [t.astimezone().replace(second=0, microsecond=0) for t in (record.handed_in, due)]
        days = math.ceil((minutes[0] - minutes[1]) / timedelta(days=1))
    if days <= 0 or record.state == "missing":
        return record
    late = LatePenalty(days=days, points=min(days * per_day, record.score))
    return record.model_copy(update={"late": late, "score": round(record.score - late.points, 2)})
