"""Fairness to a Fourier series that is cut off: when to judge it, and how to know one."""

import numpy as np

from grader.judging.checks.exact.calls import Formula, Unusable
from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem
from reference.truth import true_solution
from reference.truth.analytic.eigenseries import eigenseries, spectrum
from reference.truth.mesh import gauss, spread
from reference.truth.solution import EARLIEST

#: A series of this many terms is long enough for any course; one of fewer than `FEWEST_TERMS`
#: leaves too much of its coefficients' formula untried.
ENOUGH_TERMS, FEWEST_TERMS = 20, 5
#: Judging starts when the first term beyond `ENOUGH_TERMS` has decayed by exp(-this), or at
#: `LATEST_START` of the end time if that is sooner.
DECAYED, LATEST_START = 8.0, 0.1
JUDGED_TIMES = 6
#: The error is resolved into this many harmonics, from values at four points for each.
HARMONICS = 30
#: A harmonic is wholly left out when the error holds it to within this share.
LEFT_OUT = 0.02


def judged_times(problem: Problem) -> Array:
    """Early enough to show a wrong coefficient, but not so early as to need a long series."""
    end_time = float(sample(problem.end_time))
    first = LATEST_START * end_time
    if modes := spectrum(problem, ENOUGH_TERMS + 1):
        rate = float(modes.rate(modes.roots)[-1])
        first = max(DECAYED / max(rate, DECAYED / first), 2 * EARLIEST * end_time)
    return np.geomspace(first, end_time, JUDGED_TIMES)


def terms_kept(formula: Formula, problem: Problem, t: float, tolerance: float) -> int:
    """N, if the error at time t looks like that of a right series cut off after N terms; else 0.

    Such an error holds none of the first N harmonics, and the rest of the true series whole.
    """
    modes = spectrum(problem, HARMONICS)
    if modes is None:
        return 0
    truth, (points, weights) = true_solution(problem), gauss(4 * HARMONICS)
    x = spread(truth.edges[[0, -1]], points)[0]
    try:
        error = formula(x, np.full_like(x, t)) - truth.at(x, t)[0]
    except Unusable:
        return 0
    harmonics = modes.coefficients(x, weights, error)
    if not np.isfinite(harmonics).all():
        return 0
    wrong = np.abs(harmonics) > min(tolerance, np.abs(harmonics).max()) / 2
    kept = int(wrong.argmax())
    if np.abs(harmonics @ modes.functions(x)).max() < tolerance / 2:
        return HARMONICS
    series = eigenseries(problem, HARMONICS)
    if series is None:
        # Without the true terms, only a run of right ones tells a cut from a mistake.
        return kept if kept >= FEWEST_TERMS else 0
    terms = series.terms(t)
    unexplained = np.abs(harmonics + terms) > LEFT_OUT * np.abs(terms) + tolerance / 2
    begun = np.abs(terms[:kept]).max(initial=0) > tolerance
    return kept if begun and not unexplained[kept:].any() else 0
