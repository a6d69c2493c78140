"""From verdicts to points."""

from collections import Counter
from collections.abc import Mapping, Sequence

from grader.judging.verdict import Verdict
from reports.record import Check
from reports.wording import Language, say
from variants.variant import Kind

FULL_SCORE = 100.0
#: A check's points keep more decimals than the score, so that their rounding never shows in it.
DECIMALS = 4

#: The share of its points that a check holds until a person settles it: not a zero, and not a pass.
REVIEW_SHARE = 0.5


def score(
    verdicts: Mapping[tuple[str, Kind], Verdict], rubric: Mapping[Kind, float], language: Language
) -> list[Check]:
    """Each kind's weight is shared equally by its parts, and what is not skipped scales to 100."""
    counted = Counter(kind for (_, kind), v in verdicts.items() if v.status != "skipped")
    weight = sum(rubric.get(kind, 0) for kind in counted)
    checks = []
    for (part, kind), verdict in verdicts.items():
        most = 0.0
        if verdict.status != "skipped" and weight:
            most = FULL_SCORE * rubric.get(kind, 0) / (weight * counted[kind])
        checks.append(
            Check(
                part=part,
                kind=kind,
                status=verdict.status,
                points=round(most * share(verdict), DECIMALS),
                max_points=round(most, DECIMALS),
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
