"""Whether a three-layer scheme makes its first layer in the way that an option asks."""

from dataclasses import replace

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.verdict import Verdict
from reference.message import message
from reference.recovery.deviation import largest
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY
from reference.schemes.case import Size, solution
from reference.schemes.scheme import Scheme
from reference.theory.truncation import start_truncation


def another_start(inquiry: Inquiry) -> Verdict | None:
    """On an unseen grid, the first layer is clearly nearer to that of a start of another order.

    Programs write a start in many ways, as with exact derivatives of the initial profile, so it is
    told by this measurement and no row is stated. Where two starts coincide, either is right.
    """
    course, trial = inquiry.course, inquiry.trial
    runs = [seen for seen in inquiry.unseen if seen.complete][-1:]
    if not runs and not trial.free_t:
        runs = trial.observe(trial.own, [Size(inquiry.unseen[0].size.nx, 1)])
    for seen in runs:
        for start in inquiry.task.usual.starts(course):
            other = replace(course, start=start)
            off, noise = _distance(seen, course), seen.round_off * seen.scale
            if _order(other) != _order(course) and off > CLEARLY * (_distance(seen, other) + noise):
                orders = {"used": _order(other), "assigned": _order(course)}
                reason = message("grid.other_start", grid=trial.name_of(seen.size), **orders)
                fault = message("fault.other_start", **orders)
                return Verdict("fail", (reason,), where=("initial",), fault=fault)
    return None


def _order(scheme: Scheme) -> int:
    """1 or 2: a start of any higher order serves as one of second."""
    error = start_truncation(scheme.problem, scheme.first_step.row("interior"))
    return int(np.clip(error.orders.time, 1, 2))


def _distance(seen: Observation, scheme: Scheme) -> float:
    return largest((seen.values[1] - solution(scheme, seen.grid)[1])[2:-2])
