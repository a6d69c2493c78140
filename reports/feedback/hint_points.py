"""The points in a hint: those that the checks would have if the assignment asked for no claims.

A record's own points will not do. An optional claim counts only when it is right, and then every
other check's share of the 100 shrinks.
"""

from collections.abc import Sequence
from fractions import Fraction

from reports.feedback.hints import CLAIMS
from reports.record import AppliedOverride, Check

#: Points are stored rounded, and the rounding differs with the claims. Shares are ratios of a
#: rubric's small whole numbers, and the nearest fraction with a denominator up to this is exact.
MAX_DENOMINATOR = 500

_FULL_SCORE = 100
_DECIMALS = 4
#: An optional check that lost points has one of these. Whether it counts depends on the claims.
_OPTIONAL_AND_IMPERFECT = ("optional.counted", "optional.not_counted")


def hint_points(
    check: Check, checks: Sequence[Check]
) -> tuple[float, float, AppliedOverride | None]:
    """The points of one of a record's checks, their maximum, and any decision on that scale."""
    if not _counts(check):
        return 0, 0, _with_original(check.override, 0)
    most = _FULL_SCORE * _share(check.max_points, sum(c.max_points for c in checks if _counts(c)))

    def scaled(points: float) -> float:
        return round(float(most * _share(points, check.max_points)), _DECIMALS)

    maximum = scaled(check.max_points)
    if check.override is None:
        return scaled(check.points), maximum, None
    # The instructor's own number is left as it was typed: its share would show the true maximum.
    points = maximum if check.status == "pass" else min(check.points, maximum)
    return points, maximum, _with_original(check.override, scaled(check.override.original_points))


def _counts(check: Check) -> bool:
    optional = any(reason.key in _OPTIONAL_AND_IMPERFECT for reason in check.reasons)
    return check.kind not in CLAIMS and check.max_points > 0 and not optional


def _share(part: float, whole: float) -> Fraction:
    """
    >>> _share(8.8235, 88.2353)
    Fraction(1, 10)
    """
    return Fraction(part / whole).limit_denominator(MAX_DENOMINATOR)


def _with_original(override: AppliedOverride | None, points: float) -> AppliedOverride | None:
    return override.model_copy(update={"original_points": points}) if override else None
