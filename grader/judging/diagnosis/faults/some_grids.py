"""Plain observations of a fault that depends on where the nodes fall."""

from collections.abc import Sequence

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.locating import largest_effect
from grader.judging.diagnosis.phrases import worst_value
from grader.judging.verdict import Verdict
from reference.message import message
from reference.recovery.decay import Decay
from reference.recovery.deviation import Deviation
from reference.recovery.observation import CONDITIONING
from reference.recovery.tolerances import CLEARLY, ROUNDED
from reference.schemes.ladders import NODES_BESIDE_INTERFACE


def misplaced_interface(inquiry: Inquiry) -> Verdict | None:
    """On every grid two neighbouring values are tied, as at the interface, but far from it."""
    for case in inquiry.cases if inquiry.task.problem.interface is not None else ():
        whole = [o for o in inquiry.evidence.observations[case] if o.complete and not o.rounding]
        ties = [
            np.flatnonzero(np.abs(np.diff(o.values[-1])) <= CONDITIONING * o.scale) for o in whole
        ]
        if len(whole) < 2 or any(len(tie) != 1 for tie in ties):
            continue
        seen, [node] = max(zip(whole, ties, strict=True), key=lambda pair: pair[0].size.nx)
        apart = min(abs(node - seen.grid.cut[0]), node, seen.size.nx - node)
        if apart > NODES_BESIDE_INTERFACE and not inquiry.reading.accepted("before"):
            given = seen.grid.number(case.form.interface)
            reason = message("grid.interface_at", seen=float(seen.grid.x[node]), expected=given)
            fault = message("fault.interface_at")
            return Verdict("fail", (reason,), where=("interface",), fault=fault)
    return None


def interface_on_node(inquiry: Inquiry) -> Verdict | None:
    """The program converges, except on grids where the interface falls on a node."""
    runs = sorted(inquiry.evidence.observations[inquiry.trial.own], key=lambda seen: seen.size)
    on_node = [inquiry.deviation(seen) for seen in runs if seen.grid.interface_on_node]
    between = [inquiry.deviation(seen) for seen in runs if not seen.grid.interface_on_node]
    if not on_node or len(between) < 3 or not (worst := _far_worse(inquiry, on_node, between)):
        return None
    steps = [deviation.observation.grid.h for deviation in between]
    decay = Decay(steps, [deviation.size for deviation in between], erratic=True)
    if decay.reaches(inquiry.task.required.space) != "yes":
        return None
    trial = inquiry.trial
    what = message(
        "grid.interface_on_node",
        x=worst.observation.grid.number(inquiry.task.problem.interface),
        wrong=trial.name_of(worst.observation.size),
        right=trial.name_of(between[-1].observation.size),
    )
    reasons = (what, worst_value(trial, worst), message("grid.interface_on_node_advice"))
    return Verdict("fail", reasons, where=("interface",), fault=message("fault.interface_on_node"))


def some_grids_only(inquiry: Inquiry) -> Verdict | None:
    """The program is an accepted scheme on most grids, and far from it on a few."""
    for case in inquiry.cases:
        if case.norm == "mean":
            continue  # round-off decides on which side of a jump a node falls
        deviations = [inquiry.deviation(seen) for seen in inquiry.evidence.observations[case]]
        right, off = [d for d in deviations if d.exact], [d for d in deviations if not d.exact]
        if off and len(off) <= len(right) and (worst := _far_worse(inquiry, off, right)):
            trial = inquiry.trial
            what = message("grid.some_grids", right=trial.name_of(right[0].observation.size))
            return Verdict(
                "fail",
                (what, worst_value(trial, worst), message("grid.some_grids_advice")),
                where=(largest_effect(worst),),
                fault=message("fault.some_grids"),
            )
    return None


def _far_worse(
    inquiry: Inquiry, suspect: Sequence[Deviation], right: Sequence[Deviation]
) -> Deviation | None:
    """The worst suspect run, if another valid convention on that grid cannot explain it.

    Two accepted schemes differ by about C h at most. The right runs give the constant C.
    """

    def constant(deviation: Deviation) -> float:
        return deviation.size * deviation.observation.size.nx

    others = [inquiry.deviation(each.observation, inquiry.task.best) for each in right]
    usual, worst = max(map(constant, (*right, *others))), max(suspect, key=constant)
    return worst if constant(worst) > CLEARLY * usual and worst.size > ROUNDED else None
