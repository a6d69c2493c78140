"""From verdicts to points."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from grader.judging.verdict import Verdict
from reference.message import message
from reports.record import Check
from reports.wording import Language, say
from variants.variant import Kind

FULL_SCORE = 100.0
#: A check's points keep more decimals than the score, so that their rounding never shows in it.
DECIMALS = 4

#: The share of its points that a check holds until a person settles it: not a zero, and not a pass.
REVIEW_SHARE = 0.5


def score(
    verdicts: Mapping[tuple[str, Kind], Verdict],
    rubric: Mapping[Kind, float],
    language: Language,
    optional: Collection[Kind] = (),
) -> list[Check]:
    """Each kind's weight is shared equally by its parts, and the checks that count scale to 100."""
    verdicts = _with_neutral_reviews(verdicts, rubric, optional)
    counting = _counting(verdicts, rubric, optional)
    counted = Counter(kind for _, kind in counting)
    weight = sum(rubric.get(kind, 0) for kind in counted)
    checks = []
    for (part, kind), verdict in verdicts.items():
        most = 0.0
        if (part, kind) in counting and weight:
            most = FULL_SCORE * rubric.get(kind, 0) / (weight * counted[kind])
            if kind in optional and share(verdict) < 1:
                verdict = replace(verdict, reasons=(*verdict.reasons, message("optional.counted")))
        elif kind in optional and verdict.status != "skipped":
            verdict = replace(verdict, reasons=(*verdict.reasons, message("optional.not_counted")))
        checks.append(
            Check(
                part=part,
                kind=kind,
                options=dict(verdict.options),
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


def _with_neutral_reviews(
    verdicts: Mapping[tuple[str, Kind], Verdict],
    rubric: Mapping[Kind, float],
    optional: Collection[Kind],
) -> Mapping[tuple[str, Kind], Verdict]:
    """An optional check under review must count, or no person could award its points.

    So it holds at least the share with which it leaves the score as it is.
    """
    waiting = {key for key, v in verdicts.items() if key[1] in optional and v.status == "review"}
    settled = {key: verdict for key, verdict in verdicts.items() if key not in waiting}
    shares = {key: share(settled[key]) for key in _counting(settled, rubric, optional)}
    held = {}
    for key in waiting:
        alike = (earned for (_, kind), earned in shares.items() if kind == key[1])
        least = max(REVIEW_SHARE, _mean(shares, shares.keys(), rubric), *alike)
        held[key] = replace(verdicts[key], credit=least)
    return {key: held.get(key, verdict) for key, verdict in verdicts.items()}


def _mean(
    shares: Mapping[tuple[str, Kind], float],
    keys: Collection[tuple[str, Kind]],
    rubric: Mapping[Kind, float],
) -> float:
    """The share of the full score that some checks would earn alone."""
    counted = Counter(kind for _, kind in keys)
    weight = sum(rubric.get(kind, 0) for kind in counted)
    earned = sum(shares[key] * rubric.get(key[1], 0) / counted[key[1]] for key in keys)
    return round(earned / weight, 2 * DECIMALS) if weight else 0.0


def _counting(
    verdicts: Mapping[tuple[str, Kind], Verdict],
    rubric: Mapping[Kind, float],
    optional: Collection[Kind],
) -> set[tuple[str, Kind]]:
    """The checks that carry points. An optional one does only if it does not lower the score.

    The score is a weighted mean, so optional kinds are added from the best down while they are
    above it. Of one kind, only the parts with its best share count.
    """
    shares = {
        key: share(verdict) for key, verdict in verdicts.items() if verdict.status != "skipped"
    }
    counting = {key for key in shares if key[1] not in optional}

    best: dict[Kind, float] = {}
    for key in sorted(shares.keys() - counting, key=lambda key: (-shares[key], key)):
        helps = (
            best.setdefault(key[1], shares[key]) == shares[key] >= _mean(shares, counting, rubric)
        )
        if helps or verdicts[key].status == "review":
            counting.add(key)
    return counting


def total(checks: Sequence[Check]) -> float:
    """The score that the checks add up to."""
    return round(sum(check.points for check in checks), 2)


def share(verdict: Verdict) -> float:
    """The share of a check's points that a verdict earns."""
    return {"pass": 1.0, "review": verdict.credit or REVIEW_SHARE}.get(
        verdict.status, verdict.credit
    )
