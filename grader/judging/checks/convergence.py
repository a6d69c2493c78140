"""`convergence`: on its variant the program converges as the required orders say.

The orders are judged beside the reference scheme's on the same grids, by how the difference between
the two falls. So a corner, an interface or round-off that spoils both costs nothing.
"""

from grader.judging.diagnosis import fixed_grid
from grader.judging.diagnosis.faults import growth
from grader.judging.diagnosis.faults.no_scheme import ignores_grid, too_accurate
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import ObservedOrder, errors, joint_order, observed_orders
from grader.judging.diagnosis.order_faults import how_it_falls
from grader.judging.diagnosis.refining import shortfall
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.recovery.decay import HALFWAY, NEAR
from reference.recovery.deviation import EXPLOSION
from reference.recovery.observation import solver_round_off
from reference.recovery.tolerances import CLEARLY
from reference.schemes.corners import disagreeing_corners
from reference.theory.truncation import scheme_truncation


def check_convergence(inquiry: Inquiry, grid: Verdict) -> Verdict:
    """The observed orders, and whether they are the reference scheme's."""
    alone, trial = inquiry.on_variant, inquiry.trial
    if grid.status == "pass" and (unstable := fixed_grid.unstable_grid(alone)):
        return Verdict("review", unstable.reasons[-1:], fault=message("fault.doubt"))
    least = CLEARLY if grid.fault == message("fault.long_steps") else EXPLOSION
    if grid.status == "fail" and (size := alone.blow_up or growth.unstable_size(trial, least)):
        key = "convergence.blows_up" if alone.blow_up else "convergence.unstable"
        reason = message(key, grid=trial.name_of(size))
        return Verdict("fail", (reason,), caused_by="grid")
    orders = observed_orders(alone)
    measured = [_measured(step, order) for step, order in orders.items()]
    required = {"h": alone.task.required.space, "tau": alone.task.required.time}
    low = [step for step, order in orders.items() if _far_below(order, required[step])]
    if grid.status != "pass" and (low or not _converges(alone, grid)):
        return _falls_short(alone, grid, measured, shows_in_orders=bool(low))
    if low:
        return _looks_low(alone, measured)
    summary = message("convergence.right" if measured else "convergence.one_grid")
    for sentence in measured:
        summary = message("convergence.then", first=summary, second=sentence)
    return Verdict("pass", (summary, *_surprises(alone, orders)))


def has_error_to_measure(inquiry: Inquiry) -> bool:
    """False where any scheme at all gives the true solution, as it does a constant."""
    if inquiry.task.problem.transient or not (table := errors(inquiry)):
        return True
    coarsest = table[0].observation
    scale = abs(inquiry.deviation(coarsest).expected).max()
    return (
        bool(table[0].reference > CLEARLY * solver_round_off(coarsest.size) * scale)
        or inquiry.trial.free_x
    )


def _far_below(order: ObservedOrder | None, required: float) -> bool:
    if order is None or order.program is None or order.reference is None:
        return False
    return order.program < min(order.reference, required) - HALFWAY


def _converges(alone: Inquiry, grid: Verdict) -> bool:
    """Whether a program whose grid did not pass converges on its variant all the same."""
    if not has_error_to_measure(alone):
        return False  # the variant shows nothing, so the probes speak for it
    if alone.trial.fixed_grid and grid.status == "review":
        return False
    if alone.exact:
        return True
    return ignores_grid(alone) is None and too_accurate(alone) is None and shortfall(alone) is None


def _falls_short(
    alone: Inquiry, grid: Verdict, measured: list[Message], *, shows_in_orders: bool
) -> Verdict:
    """The reasons are whichever measurements show it: the orders, the error, or the deviation."""
    finest = errors(alone)[-1:]
    larger = [
        message("convergence.error", error=row.last_layer, usual=row.reference)
        for row in finest
        if row.worse
    ]
    if grid.status == "review":
        reasons = (message("convergence.undecided"), *measured, *larger)
    elif ignores_grid(alone):
        reasons = (message("convergence.not_the_scheme"), *larger)
    elif shows_in_orders or larger:
        reasons = (message("convergence.short"), *(measured if shows_in_orders else ()), *larger)
    elif not alone.exact and (refinement := shortfall(alone)):
        reasons = (message("convergence.beneath_error"), how_it_falls(refinement))
    else:
        reasons = (message("convergence.not_the_scheme"),)
    return Verdict(grid.status, reasons, caused_by="grid")


def _looks_low(alone: Inquiry, measured: list[Message]) -> Verdict:
    """The deviation falls as required, yet one observed order is far below the reference's.

    A term such as h tau does that when one step is refined alone. The table of errors decides.
    """
    finest = errors(alone)[-1:]
    larger = any(row.worse for row in finest)
    if larger and _far_below(joint_order(alone), alone.task.required.space):
        reasons = (message("convergence.doubt_low"), *measured)
        return Verdict("review", reasons, fault=message("fault.doubt"))
    return Verdict("pass", (*measured, message("convergence.looks_low")))


def _measured(step: str, order: ObservedOrder) -> Message:
    name = "τ" if step == "tau" else step
    if order.program is None:
        key = "convergence.no_error" if order.reference is None else "convergence.no_change"
        return message(key, step=name)
    if order.reference is None:
        return message("convergence.order_alone", step=name, order=order.program)
    return message("convergence.order", step=name, order=order.program, usual=order.reference)


def _surprises(alone: Inquiry, orders: dict[str, ObservedOrder]) -> list[Message]:
    """Why the reference scheme itself departs from its theoretical order on this variant."""
    theory, problem = scheme_truncation(alone.reference).orders, alone.trial.variant.problem
    gaps = {
        step: order.reference - (theory.space if step == "h" else theory.time)
        for step, order in orders.items()
        if order.reference is not None
    }
    low = [step for step, gap in gaps.items() if gap < -NEAR]
    remarks = [message("convergence.corner")] if disagreeing_corners(problem) else []
    remarks += alone.task.usual.order_remarks(alone.reference, problem, low)
    if problem.interface is not None:
        remarks.append(
            message("convergence.interface" if errors(alone) else "convergence.no_solution")
        )
    if remarks or not gaps:
        return remarks if orders else []
    if low:
        return [message("convergence.coarse")]
    return [message("convergence.faster")] if max(gaps.values()) > NEAR else []
