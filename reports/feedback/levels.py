"""The student's record at each level, built anew from the fields that are known to be safe.

Nothing is copied and then cleaned, so a field or a kind of evidence that is added to the record
stays hidden until it is named here.
"""

from collections.abc import Sequence
from typing import Literal, TypeAlias, get_args

from reference.message import Message, message
from reports.feedback import hints, safe_wording
from reports.feedback.hint_points import hint_points
from reports.phrasing import words
from reports.record import Check, Record
from reports.wording import Language

Level: TypeAlias = Literal["full", "hints", "marks"]
LEVELS: tuple[Level, ...] = get_args(Level)

_RECORD_FIELDS = {
    "student", "name", "lms_id", "variant", "state", "language", "title", "part_titles",
    "confined", "work_digest", "handed_in", "max_score",
}  # fmt: skip
_POINTS_ALONE = {"part", "kind", "status", "points", "max_points", "override"}
_HINTED = {"part", "kind", "status", "where", "options", "caused_by"}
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
    by_hand = _hand_set_score(record)
    notes = [*by_hand, *_notes(record, level)]
    score, late = record.score, record.late
    if level == "marks":
        checks = [Check(**c.model_dump(include=_POINTS_ALONE), message="") for c in record.checks]
    else:
        checks = [_hinted(check, record) for check in record.checks]
    if level == "hints" and checks and not by_hand:  # a score set by hand tells nothing
        notes.insert(1, message("feedback.hint_score"))
        if late:  # a penalty is cut down to the whole score, which it would give away
            notes.insert(2, message("feedback.late", days=late.days))
        score, late = min(round(sum(check.points for check in checks), 2), record.max_score), None
    return Record(**known, checks=checks, notes=notes, score=score, late=late)


def _hinted(check: Check, record: Record) -> Check:
    if check.kind in hints.CLAIMS:
        reasons = hints.on_claim(check)
        return Check(
            part=check.part,
            kind=check.kind,
            status="skipped",
            points=0,
            max_points=0,
            reasons=reasons,
            message=_worded(reasons, record.language),
        )
    reasons = hints.on_program(check)
    points, most, override = hint_points(check, record.checks)
    return Check(
        **check.model_dump(include=_HINTED),
        points=points,
        max_points=most,
        override=override,
        reasons=reasons,
        message=_worded(reasons, record.language),
        fault=check.fault if check.fault and safe_wording.is_safe(check.fault) else None,
        evidence=hints.own_lines(check),
    )


def _worded(reasons: Sequence[Message], language: Language) -> str:
    return " ".join(words(reason, language) for reason in reasons)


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
