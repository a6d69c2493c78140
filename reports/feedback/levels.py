"""The student's record at each level, built anew from the fields that are known to be safe.

Nothing is copied and then cleaned, so a field or a kind of evidence that is added to the record
stays hidden until it is named here.
"""

from collections.abc import Sequence
from typing import Literal, TypeAlias, get_args

from reference.message import Message, message
from reports.feedback import hints, safe_wording
from reports.phrasing import words
from reports.record import Check, LatePenalty, Record
from reports.wording import Language

Level: TypeAlias = Literal["full", "hints", "marks"]
LEVELS: tuple[Level, ...] = get_args(Level)

_RECORD_FIELDS = {
    "student", "name", "lms_id", "variant", "state", "language", "title", "confined",
    "work_digest", "handed_in",
}  # fmt: skip
_CHECK_NAME = {"part", "kind", "options"}
_CHECK_RESULT = {"status", "points", "max_points", "override"}
#: The notes of a score that the instructor gave for the whole work.
_SET_BY_HAND = ("override.score", "override.score_stale")


def for_student(record: Record, level: Level) -> Record:
    """What a student may see of a record. Apply decisions and late penalties first.

    `full` is the record itself. `marks` has each check's points and the score. `hints` says which
    checks fail and where, and leaves the claims out of everything, the score included: two works
    that differ only in what they claim get the same hints.
    """
    if level == "full":
        return record
    known = record.model_dump(include=_RECORD_FIELDS)
    notes = [*_hand_set_score(record), *_notes(record, level)]
    if level == "marks":
        checks = [_points_alone(check) for check in record.checks]
        score, most, late = record.score, record.max_score, record.late
    else:
        checks = [_hinted(check, record.language) for check in record.checks]
        score, most, late = _score_without_claims(record, checks)
    return Record(**known, checks=checks, notes=notes, score=score, max_score=most, late=late)


def is_withheld(check: Check, level: Level) -> bool:
    """Whether even the result of this check is kept from the student."""
    return level == "hints" and check.kind in hints.CLAIMS


def _points_alone(check: Check) -> Check:
    return Check(**check.model_dump(include=_CHECK_NAME | _CHECK_RESULT), message="")


def _hinted(check: Check, language: Language) -> Check:
    if is_withheld(check, "hints"):
        reasons = hints.on_claim(check)
        return Check(
            **check.model_dump(include=_CHECK_NAME),
            status="skipped",
            points=0,
            max_points=0,
            reasons=reasons,
            message=_worded(reasons, language),
        )
    reasons = hints.on_program(check)
    return Check(
        **check.model_dump(include=_CHECK_NAME | _CHECK_RESULT | {"where", "caused_by"}),
        reasons=reasons,
        message=_worded(reasons, language),
        fault=check.fault if check.fault and safe_wording.is_safe(check.fault) else None,
        evidence=hints.own_lines(check),
    )


def _worded(reasons: Sequence[Message], language: Language) -> str:
    return " ".join(words(reason, language) for reason in reasons)


def _score_without_claims(
    record: Record, shown: Sequence[Check]
) -> tuple[float, float, LatePenalty | None]:
    """The score, its maximum and the late penalty. A score set by hand tells nothing, and stays."""
    if not shown or _hand_set_score(record):
        return record.score, record.max_score, record.late
    earned = round(sum(check.points for check in shown), 2)
    most = round(sum(check.max_points for check in shown), 2)
    if record.late is None:
        return earned, most, None
    # A penalty is cut down to the whole score, which it would otherwise give away.
    late = LatePenalty(days=record.late.days, points=min(record.late.points, earned))
    return round(earned - late.points, 2), most, late


def _hand_set_score(record: Record) -> list[Message]:
    """The instructor's note, without the score that the grader gave."""
    return [
        message("feedback.score", points=note.values["points"], comment=note.values["comment"])
        for note in record.notes
        if note.key in _SET_BY_HAND
    ]


def _notes(record: Record, level: Level) -> list[Message]:
    """Work that was not graded has no points, so at any level the student is told why."""
    safe = [note for note in record.notes if safe_wording.is_safe(note)]
    if record.state != "graded":
        return safe
    return [message("feedback.hints"), *safe] if level == "hints" else [message("feedback.marks")]
