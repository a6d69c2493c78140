"""`accuracy`: on a fine enough grid the program gives the reported points accurately enough."""

import math
from functools import lru_cache

import numpy as np

from grader.judging.checks.convergence import has_error_to_measure
from grader.judging.diagnosis.failed_runs import failed_run
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import true_values
from grader.judging.trials.grid_names import course_name
from grader.judging.trials.miscounts import safest_near
from grader.judging.trials.plan import sizes
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Scheme
from reference.truth.required_resolution import MOST_DOUBLINGS, intervals_needed

#: A program that converges too slowly may still reach the accuracy, but not at any cost.
MOST_DOUBLINGS_IF_FAULTY = 12


def check_accuracy(inquiry: Inquiry, grid: Verdict, convergence: Verdict) -> Verdict:
    """Refine the grid until the accuracy is reached, or it is clear that it will not be."""
    trial, alone = inquiry.trial, inquiry.on_variant
    accuracy = trial.variant.assignment.accuracy
    if accuracy is None or trial.own.form.transient:
        return Verdict("skipped", (message("accuracy.not_asked"),))
    needed = _needed(alone.baseline, trial.own, accuracy)
    if needed is None:
        return Verdict("skipped", (message("accuracy.out_of_reach"),))
    if grid.status != "pass" and not has_error_to_measure(alone):
        return Verdict(grid.status, (message("accuracy.trivial"),), caused_by="grid")
    if not trial.free_x:
        start = needed if alone.exact else needed // 4
        if failure := _refine(inquiry, start, accuracy, converges=convergence.status == "pass"):
            return failure
    return _conclude(inquiry, accuracy, grid, convergence)


def _refine(inquiry: Inquiry, start: int, accuracy: float, *, converges: bool) -> Verdict | None:
    """Run finer grids. The result is a failure, if a converging program gives none on one."""
    trial, best = inquiry.trial, most_accurate(inquiry)
    error, nx = error_at_points(best), max(start, 2 * best.size.nx)
    doublings = MOST_DOUBLINGS if converges else MOST_DOUBLINGS_IF_FAULTY
    while error > accuracy and nx <= trial.own.reported_intervals << doublings:
        size = _countable(inquiry, nx)
        outcome = trial.run(trial.own, size)
        if not isinstance(outcome, Observation):
            failed = failed_run(trial, trial.own, size, outcome)
            reasons = (message("accuracy.needs", grid=trial.name_of(size)), *failed.reasons)
            verdict = Verdict("fail", reasons, fault=failed.fault, evidence=failed.evidence)
            return verdict if converges else None
        before, error = error, error_at_points(outcome)
        if error <= accuracy or (not converges and error > before / 2):
            break
        nx = size.nx << max(1, math.floor(math.log2(error / accuracy)))
    return None


def _countable(inquiry: Inquiry, nx: int) -> Size:
    """A grid of about `nx` intervals, which a program that miscounts some grids gets right."""
    trial = inquiry.trial
    size = safest_near(trial.own, Size(nx)) if inquiry.evidence.miscounted else Size(nx)
    return sizes(trial, trial.own, [size])[0]


def _conclude(inquiry: Inquiry, accuracy: float, grid: Verdict, convergence: Verdict) -> Verdict:
    trial, best = inquiry.trial, most_accurate(inquiry)
    error, doubt = error_at_points(best), message("fault.doubt")
    # Each printed value may be off by half a unit of its last digit.
    half_unit = best.rounding / 2 if best.half_units is not None else 0.0

    def said(key: str, shown: float = error) -> tuple[Message]:
        size, count = trial.name_of(best.size), course_name(trial.variant.assignment, "nx")
        points = best.case.reported_intervals + 1
        values = {"grid": size, "count": count, "points": points, "accuracy": accuracy}
        return (message(f"accuracy.{key}", error=shown, **values),)  # type: ignore[arg-type]

    if error <= accuracy + half_unit:
        if half_unit > accuracy * max(CLEARLY, 1 / best.scale) * 0.51:
            return Verdict("review", said("few_digits"), fault=doubt)
        return Verdict("pass", said("to_its_digits" if error > accuracy else "reached"))
    beyond = max(error, accuracy * (1 + 1 / CLEARLY))  # to two digits it must not look equal
    if trial.free_x and grid.status == "pass":
        return Verdict("review", said("fixed_grid", beyond), fault=doubt)
    if convergence.status == "pass" and not trial.free_x and not best.rounding:
        return Verdict("pass", said("still_falls", beyond))
    return Verdict(
        "review" if convergence.status == "review" and not trial.free_x else "fail",
        said("missed", beyond),
        fault=message("fault.accuracy"),
        caused_by="grid"
        if grid.status == "fail" or not (trial.free_x or grid.status == "pass")
        else None,
    )


@lru_cache(maxsize=256)
def _needed(scheme: Scheme, case: Case, accuracy: float) -> int | None:
    return intervals_needed(scheme, case.data, accuracy, case.reported_intervals)


def at_points(seen: Observation) -> Array:
    """The last layer at the reported points; between nodes, by the cubic through the nearest four.

    The solution has a kink at an interface, so with one the nearest two nodes are used.
    """
    nx, intervals, layer = seen.size.nx, seen.case.reported_intervals, seen.values[-1]
    if nx % intervals == 0:
        return seen.values[-1, :: nx // intervals]
    width = min(4 if seen.case.form.interface is None else 2, nx + 1)
    values = []
    for position in np.linspace(0, nx, intervals + 1):
        first = int(np.clip(int(position) + 1 - width // 2, 0, nx + 1 - width))
        nodes = np.arange(first, first + width)
        values.append(np.polyfit(nodes - position, layer[nodes], width - 1)[-1])
    return np.array(values)


def error_at_points(seen: Observation) -> float:
    """The largest error at the reported points, relative to the largest true value."""
    true = true_values(seen.case, Size(seen.case.reported_intervals))
    if true is None:
        return math.inf
    return float(np.abs(at_points(seen) - true[0]).max() / (np.abs(true).max() or 1))


def most_accurate(inquiry: Inquiry) -> Observation:
    """The finest run so far on the variant."""
    trial = inquiry.trial
    made = [size for case, size in trial.outcomes if case is trial.own]
    return max(trial.observe(trial.own, made), key=lambda seen: seen.size.nx)
