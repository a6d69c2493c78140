"""What a reader of a record should see first: the faults at their roots, and the notices."""

from collections.abc import Sequence
from dataclasses import dataclass

from reference.message import Message, message
from reports.blocks import Text
from reports.phrasing import UNKNOWN_WORDING, points, words
from reports.record import Check, Record, Status
from reports.wording import Language, say


@dataclass(frozen=True)
class Finding:
    """One fault or doubt, with each check that found it and all the points that it cost."""

    checks: tuple[Check, ...]
    lost: float


def root_of(check: Check, checks: Sequence[Check]) -> Check:
    """The check whose trouble this one follows from: itself, if that one has been settled."""
    troubled = {
        other.kind: other
        for other in checks
        if other.status in ("fail", "review") and _concern_the_same(check, other)
    }
    while check.caused_by is not None and check.caused_by in troubled:
        check = troubled.pop(check.caused_by)
    return check


def _concern_the_same(check: Check, other: Check) -> bool:
    """Whether two checks are of one part, and name no option with different values."""
    shared = check.options.keys() & other.options.keys()
    return check.part == other.part and all(check.options[n] == other.options[n] for n in shared)


def findings(record: Record, status: Status) -> list[Finding]:
    """The root checks of that status, the same fault in several parts as one, costliest first."""
    roots: dict[str, list[Check]] = {}
    lost: dict[str, float] = {}
    for check in record.checks:
        root = root_of(check, record.checks)
        if check.status in ("fail", "review") and root.status == status:
            name = words(root.fault, "en") if root.fault else explanation(root, "en")
            lost[name] = lost.get(name, 0) + check.max_points - check.points
            if root is check:
                roots.setdefault(name, []).append(check)
    found = [Finding(tuple(checks), lost[name]) for name, checks in roots.items()]
    return sorted(found, key=lambda finding: -round(finding.lost, 6))


def by_part(record: Record) -> dict[str, list[Check]]:
    """The checks of each part in order, then those of the submission as a whole."""
    parts: dict[str, list[Check]] = {}
    for check in sorted(record.checks, key=lambda check: not check.part):
        parts.setdefault(check.part, []).append(check)
    return parts


def part_title(record: Record, part: str) -> Text:
    """What a part is called: its title, else its name, or both if another has that title."""
    title = record.part_titles.get(part)
    if title is None:
        return part
    shared = list(record.part_titles.values()).count(title) > 1
    return message("report.titled_part", title=title, name=part) if shared else title


def check_name(check: Check) -> Message:
    """Such as "Convergence (implicit)"."""
    kind = message(f"report.kind_{check.kind}")
    return message("report.check_of_part", kind=kind, part=check.part) if check.part else kind


def decisions(record: Record, language: Language) -> list[Message]:
    """What the instructor changed, and why."""
    return [
        message(
            "report.override_stale" if check.override.stale else "report.override",
            check=check_name(check),
            points=points(check.points, language),
            original=points(check.override.original_points, language),
            comment=check.override.comment,
        )
        for check in record.checks
        if check.override
    ]


def notices(record: Record, language: Language) -> list[Text]:
    """What holds for the submission as a whole."""
    found: list[Text] = list(record.notes)
    if record.late:
        penalty = points(record.late.points, language)
        found.insert(0, message("report.late", days=record.late.days, points=penalty))
    if record.state == "graded" and not record.confined:
        found.append(message("report.unconfined"))
    return found


def sentences(check: Check) -> list[Text]:
    """A check's reasons or, if this release cannot word them all, its message as it was stored."""
    try:
        for reason in check.reasons:
            say(reason)
    except UNKNOWN_WORDING:
        return [check.message]
    if check.reasons or not check.message:
        return list(check.reasons)
    return [check.message]


def explanation(check: Check, language: Language) -> str:
    """A check's `sentences` as plain text."""
    return " ".join(words(sentence, language) for sentence in sentences(check))
