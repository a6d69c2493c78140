"""From verdicts to points."""

from collections import Counter
from collections.abc import Mapping, Sequence

from grader.checks.verdict import Verdict
from reports.record import Check
from reports.wording import Language, say
from variants.variant import Kind

FULL_SCORE = 100.0

#: The share of its points that a check holds until a person settles it: not a zero, and not a pass.
REVIEW_SHARE = 0.5


def score(
    verdicts: Mapping[tuple[str, Kind], Verdict], rubric: Mapping[Kind, float], language: Language
) -> list[Check]:
    """Each kind's weight is shared equally by its parts, and what is not skipped scales to 100."""
    counted = Counter(kind for (_, kind), v in verdicts.items() if v.status != "skipped")
    weight = sum(rubric.get(kind, 0) for kind in counted)
    checks, allotted = [], 0.0
    for (part, kind), verdict in verdicts.items():
        before = allotted
        if verdict.status != "skipped" and weight:
            allotted += FULL_SCORE * rubric.get(kind, 0) / (weight * counted[kind])
        most = round(round(allotted, 2) - round(before, 2), 2)  # so that they add up exactly
        checks.append(
            Check(
                part=part,
                kind=kind,
                status=verdict.status,
                points=round(most * share(verdict), 2),
                max_points=most,
                where=list(verdict.where),
                message=" ".join(say(reason, language) for reason in verdict.reasons),
                reasons=list(verdict.reasons),
                fault=verdict.fault,
                caused_by=verdict.caused_by,
                evidence=list(verdict.evidence),
            )
        )
    return checks


def total(checks: Sequence[Check]) -> float:
    return round(sum(check.points for check in checks), 2)


def share(verdict: Verdict) -> float:
    return {"pass": 1.0, "review": REVIEW_SHARE}.get(verdict.status, verdict.credit)
