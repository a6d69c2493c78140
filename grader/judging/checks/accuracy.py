"""`accuracy`: on a fine enough grid the program gives the 11 points to the required accuracy."""

import math
from functools import lru_cache

import numpy as np

from grader.judging.checks.convergence import has_error_to_measure
from grader.judging.diagnosis.failed_runs import mishap
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import true_values
from grader.judging.diagnosis.phrases import course_name, on_grid
from grader.judging.trials.plan import sizes
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.recovery.observation import Observation
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Scheme
from reference.truth.required_resolution import MOST_DOUBLINGS, REPORTED_INTERVALS, intervals_needed

FINEST = REPORTED_INTERVALS * 2**MOST_DOUBLINGS
#: A program that converges too slowly may still reach the accuracy, but not at any cost.
FINEST_FOR_FAULTY = 40_960


def check_accuracy(inquiry: Inquiry, grid: Verdict, convergence: Verdict) -> Verdict:  # noqa: C901
    trial, alone = inquiry.trial, inquiry.on_variant
    assignment, accuracy = trial.variant.assignment, trial.variant.assignment.accuracy
    if accuracy is None or trial.own.form.transient:
        return Verdict("skipped", (message("accuracy.not_asked"),))
    needed = _needed(alone.baseline, trial.own, accuracy)
    if needed is None:
        return Verdict("skipped", (message("accuracy.out_of_reach"),))
    if grid.status != "pass" and not has_error_to_measure(alone):
        return Verdict(grid.status, (message("accuracy.trivial"),), caused_by="grid")
    best = most_accurate(inquiry)
    error = error_at_points(best) if best else math.inf
    size = Size(max(needed if alone.exact else needed // 4, 2 * best.size.nx if best else 0))
    finest = FINEST if convergence.status == "pass" else FINEST_FOR_FAULTY
    while error > accuracy and size.nx <= finest and not trial.free_x:
        [size] = sizes(trial, trial.own, (size,))
        outcome = trial.run(trial.own, size)
        if not isinstance(outcome, Observation):
            if convergence.status != "pass":
                break
            failed = mishap(trial, trial.own, size, outcome)
            reasons = (message("accuracy.needs", grid=on_grid(assignment, size)), *failed.reasons)
            return Verdict("fail", reasons, fault=failed.fault, evidence=failed.evidence)
        before, (best, error) = error, (outcome, error_at_points(outcome))
        if convergence.status != "pass" and error > before / 2:
            break
        size = Size(size.nx * 2 ** max(1, math.floor(math.log2(error / accuracy + 1e-300))))
    if best is None:
        return Verdict("fail", (message("accuracy.no_points"),), caused_by="grid")

    def said(key: str) -> tuple[Message]:
        size, count = on_grid(assignment, best.size), course_name(assignment, "nx")
        return (message(f"accuracy.{key}", grid=size, count=count, error=error, accuracy=accuracy),)

    if error <= accuracy:
        return Verdict("pass", said("right_as_is" if trial.free_x else "right"))
    if trial.free_x and grid.status == "pass":
        return Verdict("review", said("fixed_grid"), fault=message("fault.doubt"))
    if convergence.status == "pass" and not trial.free_x and not best.rounding:
        return Verdict("pass", said("beyond"))
    return Verdict(
        "review" if convergence.status == "review" and not trial.free_x else "fail",
        said("short"),
        fault=message("fault.accuracy"),
        caused_by="grid" if grid.status != "pass" and not trial.free_x else None,
    )


@lru_cache(maxsize=256)
def _needed(scheme: Scheme, case: Case, accuracy: float) -> int | None:
    return intervals_needed(scheme, case.data, accuracy)


def at_points(seen: Observation) -> Array:
    """The values at the 11 points."""
    return seen.values[-1, :: seen.size.nx // REPORTED_INTERVALS]


def error_at_points(seen: Observation) -> float:
    """Relative to the largest true value."""
    true = true_values(seen.case, Size(REPORTED_INTERVALS))
    if true is None:
        return math.inf
    return float(np.abs(at_points(seen) - true[0]).max() / (np.abs(true).max() or 1))


def most_accurate(inquiry: Inquiry) -> Observation | None:
    """The finest run so far on the variant that has the 11 points among its nodes."""
    trial = inquiry.trial
    made = (o for (case, _), o in trial.outcomes.items() if case is trial.own)
    runs = [o for o in made if isinstance(o, Observation) and o.size.nx % REPORTED_INTERVALS == 0]
    return max(runs, key=lambda seen: seen.size.nx, default=None)
