"""Results that come from no difference scheme on the grid asked for."""

from collections.abc import Sequence

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import true_values
from grader.judging.verdict import Verdict
from reference.message import message
from reference.recovery.deviation import largest, norm
from reference.recovery.grid_levels import change, nested
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY, GROSS, NEGLIGIBLE
from reference.schemes.case import Case, Size, solution
from reference.schemes.scheme import Place

#: A result that changes by less than this share of what a second-order scheme's does, when a step
#: is halved, does not come from that step. A fourth-order scheme changes by more.
UNMOVED = 1e-4
#: No three-point scheme's error is below this share of the best usual one's on two coarse grids.
FAR_MORE_ACCURATE = 0.02


def is_constant(seen: Observation) -> bool:
    """Whether all the returned values are one number."""
    return bool(np.nanmin(seen.values) == np.nanmax(seen.values))


def ignores_grid(inquiry: Inquiry) -> Verdict | None:
    """A constant, a table, the analytic solution or a library's integrator ignores the steps."""
    trial = inquiry.trial
    if inquiry.blow_up or (inquiry.evidence.complete and inquiry.reading.accepted("interior")):
        return None
    for case in inquiry.cases:
        plan = trial.ladders(case)
        if not trial.free_x and (verdict := _unmoved(inquiry, case, plan.joint, "grid")):
            return verdict
        if not trial.free_t and (verdict := _unmoved(inquiry, case, plan.time, "tau")):
            return verdict
    return None


def _unmoved(inquiry: Inquiry, case: Case, ladder: Sequence[Size], step: str) -> Verdict | None:
    """A fault, if the first two grids of a ladder give the same values and a scheme's differ."""
    runs = inquiry.trial.observe(case, ladder[:2])
    if len(runs) < 2 or not nested(*runs) or inquiry.deviation(runs[0]).exact:
        return None
    coarse, fine = runs
    hidden = np.where(np.isnan(coarse.values), np.nan, 0)
    usual = min(
        change(solution(scheme, coarse.grid) + hidden, solution(scheme, fine.grid), case.norm)
        for scheme in (inquiry.task.best, inquiry.baseline)
    )
    own = change(coarse.values, fine.values, case.norm)
    if usual <= CLEARLY * fine.round_off * fine.scale or own >= UNMOVED * usual:
        return None
    if not (fine.complete or is_constant(fine)) and fine.size.nt and _far_off(inquiry, fine):
        return None  # a wrong scheme may have come to rest by the last layer
    key = "constant" if is_constant(fine) else f"ignores_{step}"
    names = {"coarse": inquiry.trial.name_of(coarse.size), "fine": inquiry.trial.name_of(fine.size)}
    reason = message(f"grid.{key}", usual=usual, value=float(np.nanmax(fine.values)), **names)
    where: tuple[Place, ...] = ("interior", "time") if step == "tau" else ("interior",)
    return Verdict("fail", (reason,), where=where, fault=message(f"fault.{key}"))


def _far_off(inquiry: Inquiry, seen: Observation) -> bool:
    expected = inquiry.deviation(seen).expected
    return largest(seen.values - expected) > GROSS * largest(expected[-1])


def too_accurate(inquiry: Inquiry) -> Verdict | None:
    """Shooting and collocation converge too, but far better than the assigned scheme can."""
    return None if inquiry.task.problem.transient else _far_more_accurate(inquiry)


def too_accurate_in_time(inquiry: Inquiry) -> Verdict | None:
    """So does a program that solves on a finer grid than it is asked for, and thins the result."""
    whole = inquiry.task.problem.transient and inquiry.evidence.complete
    return _far_more_accurate(inquiry) if whole else None


def _far_more_accurate(inquiry: Inquiry) -> Verdict | None:
    coarse = inquiry.evidence.observations[inquiry.trial.own][:2]
    if "interior" in inquiry.reading.known or len(coarse) < 2:
        return None
    for seen in coarse:
        if (true := true_values(seen.case, seen.size)) is None:
            return None
        usual = norm(solution(inquiry.task.best, seen.grid) - true, seen.case.norm)
        own = norm(seen.values - true, seen.case.norm)
        if usual < NEGLIGIBLE * seen.scale or own > FAR_MORE_ACCURATE * usual:
            return None
    if inquiry.reading.row("interior") is not None:
        return None
    reason, fault = message("grid.doubt_method"), message("fault.doubt")
    return Verdict("review", (reason,), where=("interior",), fault=fault)
