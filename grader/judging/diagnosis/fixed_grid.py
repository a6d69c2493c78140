"""A table, or a program that chooses its own grid: it is judged on that grid alone."""

import numpy as np

from grader.judging.diagnosis.confirmed_rows import recovered_scheme, unaccepted_slots
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import true_values
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.recovery.deviation import largest, norm
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY, GROSS, NEGLIGIBLE, ROUNDED
from reference.schemes.case import solution
from reference.theory.truncation import scheme_truncation


def _review(reason: Message) -> Verdict:
    return Verdict("review", (reason,), fault=message("fault.doubt"))


def doubt() -> Verdict:
    """The values are near the solution, but show no scheme."""
    return _review(message("grid.doubt_fixed_grid"))


def plainly_wrong(inquiry: Inquiry) -> bool:
    """Whether some run is further from the truth than a scheme of the required order could be."""
    return any(_error(seen) > _plausible_error(inquiry, seen) for seen in inquiry.observations)


def _error(seen: Observation, values: np.ndarray | None = None) -> float:
    """Of the run, or of other values at the same points, relative to the true solution."""
    true = true_values(seen.case, seen.size)
    if true is None:
        return 0.0
    field = (seen.values if values is None else values + 0 * seen.values) - true
    return norm(field, seen.case.norm) / (largest(true) or 1)


def _plausible_error(inquiry: Inquiry, seen: Observation) -> float:
    """Clearly more than the usual schemes' errors, and than h^p + tau^q with a constant of 1."""
    schemes, required = (inquiry.course, inquiry.baseline), inquiry.task.required
    usual = max(_error(seen, solution(scheme, seen.grid)) for scheme in schemes)
    steps = zip(seen.size, (required.space, required.time), strict=True)
    nominal = sum(float(count) ** -order for count, order in steps if count)
    generous = min(CLEARLY * max(usual, nominal), 2 * usual + GROSS)
    return max(generous, ROUNDED) + seen.round_off


def rows_prove_order(inquiry: Inquiry) -> bool:
    """Whether all the program's rows were replayed, and reach the required orders."""
    task, scheme = inquiry.task, recovered_scheme(inquiry)
    if scheme is None or any(map(task.gives_value, unaccepted_slots(inquiry))):
        return False
    return scheme_truncation(scheme).orders.reach(task.required)


def unknown_steps(inquiry: Inquiry) -> Verdict | None:
    """With an unknown number of steps, any method gives a last layer that converges."""
    return doubt() if inquiry.trial.steps_unknown else None


def too_few_digits(inquiry: Inquiry) -> Verdict | None:
    """An accepted scheme gives the rounded values, but so would the true solution itself."""
    runs = inquiry.observations
    if not inquiry.trial.fixed_grid or not all(seen.rounding for seen in runs):
        return None
    if all(_shows_little(inquiry, seen) for seen in runs):
        return _review(message("grid.doubt_digits"))
    return None


def _shows_little(inquiry: Inquiry, seen: Observation) -> bool:
    if seen.rounding > GROSS / CLEARLY:
        return True
    if any(
        inquiry.deviation(seen, other.best).exact for other in inquiry.task.usual.other_methods()
    ):
        return True
    true = true_values(seen.case, seen.size)
    if true is None or _is_asked_for(inquiry, seen):
        return False
    off = np.abs(seen.values - true) / seen.scale > seen.allowance
    return not off[min(seen.size.nt, 1) :].any()


def _is_asked_for(inquiry: Inquiry, seen: Observation) -> bool:
    """Whether the assignment wants this very grid, or one so fine that it is the true solution."""
    if seen.size.nt:
        return inquiry.trial.variant.table is not None
    return seen.size.nx > seen.case.reported_intervals


def agrees_nearly(inquiry: Inquiry) -> bool:
    """Whether the values differ negligibly from an accepted scheme's, and far more from the truth.

    Single precision and an iterative solve leave such a difference.
    """
    return all(
        (off := inquiry.deviation(seen).size) <= NEGLIGIBLE and CLEARLY * off < _error(seen)
        for seen in inquiry.observations
    )


def unstable_grid(inquiry: Inquiry) -> Verdict | None:
    """The program's own steps are beyond the limit, so that the scheme itself blows up on them."""
    trial, seen = inquiry.trial, inquiry.observations[0]
    if not (trial.conditional and trial.free_x and trial.free_t):
        return None
    if not _error(seen, solution(inquiry.task.best, seen.grid)) > 1:
        return None
    grid = trial.name_of(seen.size)
    if inquiry.reading.observations and not unaccepted_slots(inquiry):
        return Verdict("pass", (message("grid.right"), message("grid.own_unstable", grid=grid)))
    return _review(message("grid.own_unstable", grid=grid))
