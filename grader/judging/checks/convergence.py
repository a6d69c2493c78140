"""`convergence`: on its variant the program converges as the required orders say.

The orders are judged beside the reference scheme's on the same grids, by how the difference between
the two falls. So a corner, an interface or round-off that spoils both costs nothing.
"""

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import MEASURABLE, ObservedOrder, errors, observed_orders
from grader.judging.diagnosis.refining import shortfall
from grader.judging.diagnosis.wrong_method import no_scheme, too_accurate
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.schemes.corners import disagreeing_corners
from reference.schemes.weighted import HALF
from reference.theory.truncation import scheme_truncation

#: A measured order further than this from the theoretical one is explained in the report.
SURPRISING = 0.25
#: The closures that leave the old layer out of the end's condition.
ON_NEW_LAYER = ("two-point", "three-point", "balance-new-layer")


def check_convergence(inquiry: Inquiry, grid: Verdict) -> Verdict:
    alone = inquiry.on_variant
    orders = observed_orders(alone)
    measured = [_measured(step, order) for step, order in orders.items()]
    if grid.status != "pass" and not _converges(alone):
        finest = errors(alone)[-1:]
        stays = [
            message("convergence.error", error=row.last_layer, usual=row.reference)
            for row in finest
        ]
        opening = message(
            "convergence.undecided" if grid.status == "review" else "convergence.short"
        )
        return Verdict(grid.status, (opening, *measured, *stays), caused_by="grid")
    summary = message("convergence.right" if measured else "convergence.one_grid")
    for sentence in measured:
        summary = message("convergence.then", first=summary, second=sentence)
    return Verdict("pass", (summary, *_surprises(alone, orders)))


def has_error_to_measure(inquiry: Inquiry) -> bool:
    """False where any scheme at all gives the true solution, as it does a constant."""
    if inquiry.task.problem.transient or not (table := errors(inquiry)):
        return True
    coarsest = table[0].observation
    return table[0].reference > MEASURABLE * coarsest.round_off * coarsest.scale


def _converges(alone: Inquiry) -> bool:
    if not has_error_to_measure(alone):
        return False  # the variant shows nothing, so the probes speak for it
    if alone.exact:
        return True
    return no_scheme(alone) is None and too_accurate(alone) is None and shortfall(alone) is None


def _measured(step: str, order: ObservedOrder) -> Message:
    name = "τ" if step == "tau" else step
    if order.program is None or order.reference is None:
        return message(
            "convergence.no_error" if order.reference is None else "convergence.no_change",
            step=name,
        )
    return message("convergence.order", step=name, order=order.program, usual=order.reference)


def _surprises(alone: Inquiry, orders: dict[str, ObservedOrder]) -> list[Message]:
    """Why the reference scheme itself departs from its theoretical order on this variant."""
    theory, problem = scheme_truncation(alone.reference).orders, alone.task.problem
    gaps = {
        step: order.reference - (theory.space if step == "h" else theory.time)
        for step, order in orders.items()
        if order.reference is not None
    }
    weighted, keys = alone.task.weight == HALF, []
    if problem.transient and disagreeing_corners(alone.trial.variant.problem):
        keys += ["corner", "ringing"] if weighted else ["corner"]
    if problem.interface is not None:
        keys.append("interface" if errors(alone) else "no_solution")
    on_new_layer = any(row.name in ON_NEW_LAYER for row in alone.reference.rows)
    if weighted and on_new_layer and gaps.get("tau", 0) < -SURPRISING:
        keys.append("new_layer_end")
    if not keys and any(gap < -SURPRISING for gap in gaps.values()):
        keys.append("coarse")
    if not keys and any(gap > SURPRISING for gap in gaps.values()):
        keys.append("faster")
    return [message(f"convergence.{key}") for key in keys]
