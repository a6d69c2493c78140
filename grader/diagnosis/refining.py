"""Whether a program's deviation from an accepted scheme vanishes at the required orders."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from grader.diagnosis.inquiry import Inquiry
from grader.trials.outcomes import blew_up
from grader.trials.plan import sizes
from reference.case import Case, Size
from reference.numeric import Array
from reference.recovery.decay import NEGLIGIBLE, Decay
from reference.recovery.deviation import Deviation, corner_conventions, norm
from reference.recovery.observation import Observation
from reference.refinement import ladders
from reference.scheme import Orders, Scheme

#: All runs of a part together stay under this many node-steps, the prescribed runs aside.
BUDGET = 300_000

#: Further stationary grids. They are cheap, and show a small fault beneath a first-order error.
FINER = (1280, 2560, 5120)
#: And these, for an interface, whose error jumps with its place in the cell.
FINER_BETWEEN = (170, 230, 390, 770, 1810, 3970)

#: The first layers weigh little in a deviation, but they too must come right: on the finest grid,
#: to within this share of the solution, or else at about this order. A corner allows no more.
EARLY_GROSS = 0.1
EARLY_ORDER = 0.3


@dataclass(frozen=True)
class Refinement:
    """A deviation followed down a ladder of grids, coarsest first."""

    axis: Literal["space", "time"]
    deviations: list[Deviation]
    decay: Decay
    required: float
    #: The first grid on which the values blew up, if they did.
    blow_up: Size | None = None

    @property
    def reaches(self) -> Literal["yes", "no", "unsure"]:
        if self.blow_up:
            return "no"
        answer = self.decay.reaches(self.required)
        return "yes" if answer == "unsure" and self.decay.improving else answer


def shortfall(inquiry: Inquiry) -> Refinement | None:
    """The worst ladder, on the variant or a probe, on which the required order is not shown."""
    unsure = None
    for case in inquiry.cases:
        if all(inquiry.deviation(seen).exact for seen in inquiry.evidence.observations[case]):
            continue
        for follow in (jointly, in_time, _early)[: 3 if case.form.transient else 1]:
            refinement = follow(inquiry, case, inquiry.baseline)
            if refinement.reaches == "no":
                return refinement
            unsure = unsure or (refinement if refinement.reaches == "unsure" else None)
    return unsure


def jointly(
    inquiry: Inquiry, case: Case, scheme: Scheme, orders: Orders | None = None
) -> Refinement:
    """With h and tau refined together, in the proportion that tests `orders`: the required ones."""
    trial, orders = inquiry.trial, orders or inquiry.task.required
    plan = ladders(case, trial.part.weight, orders, trial.part.coarsest)
    erratic = case.form.interface is not None
    ladder = list(plan.joint if case is trial.own else plan.joint[:4])
    if not case.form.transient:
        finer = (*FINER, *FINER_BETWEEN) if erratic else FINER
        more = (*(plan.odd if erratic else ()), *map(Size, finer))
        ladder = sorted(sizes(trial, case, (*plan.joint, *more)))

    def measure(deviations: list[Deviation]) -> Decay:
        steps = [d.observation.grid.h for d in deviations]
        return Decay(steps, [d.size for d in deviations], erratic)

    return _climb(inquiry, case, scheme, "space", ladder, plan.finer, measure, orders.space)


def in_time(inquiry: Inquiry, case: Case, scheme: Scheme) -> Refinement:
    """With tau halved at one h. Subtracting successive deviations removes their part in h."""

    def halved(size: Size) -> Size:
        return Size(size.nx, 2 * size.nt)

    ladder = list(inquiry.trial.ladders(case).time)
    ladder.append(halved(ladder[-1]))
    required = inquiry.task.required.time
    return _climb(inquiry, case, scheme, "time", ladder, halved, _by_differences, required)


def _early(inquiry: Inquiry, case: Case, scheme: Scheme) -> Refinement:
    """With all layers counted alike, unless a jump at a corner makes that meaningless."""
    joint = jointly(inquiry, case, scheme)
    grid = case.grid(inquiry.trial.ladders(case).joint[0])
    starts = list(corner_conventions(grid))
    jump = len(starts) > 1 and np.abs(starts[1] - starts[0]).max() > NEGLIGIBLE
    largest = [0.0 if jump else float(np.nanmax(np.abs(d.field))) for d in joint.deviations]
    decay = Decay(joint.decay.steps, largest, joint.decay.erratic)
    falls = len(largest) < 2 or largest[-1] < EARLY_GROSS or decay.order > EARLY_ORDER
    return joint if falls else Refinement("space", joint.deviations, decay, 1)


def coarsened(fine: Array, coarse: Array) -> Array:
    """The values of a finer grid at the nodes and layers of a coarser one."""
    strides = [
        max((f - 1) // max(c - 1, 1), 1) for f, c in zip(fine.shape, coarse.shape, strict=True)
    ]
    return fine[:: strides[0], :: strides[1]]


def nested(coarse: Observation, fine: Observation) -> bool:
    return all(
        c == f or (c > 0 and f % c == 0) for c, f in zip(coarse.size, fine.size, strict=True)
    )


def _by_differences(deviations: list[Deviation]) -> Decay:
    pairs = [(a, b) for a, b in pairwise(deviations) if nested(a.observation, b.observation)]
    steps = [a.observation.grid.tau for a, _ in pairs]
    return Decay(steps, [norm(a.field - coarsened(b.field, a.field)) for a, b in pairs])


def _climb(
    inquiry: Inquiry,
    case: Case,
    scheme: Scheme,
    axis: Literal["space", "time"],
    ladder: list[Size],
    finer: Callable[[Size], Size],
    measure: Callable[[list[Deviation]], Decay],
    required: float,
) -> Refinement:
    """Go down the ladder, and further while the order is in doubt and the budget lasts."""
    trial, ladder = inquiry.trial, list(ladder)
    while True:
        deviations = [inquiry.deviation(seen, scheme) for seen in trial.observe(case, ladder)]
        tried = (size for size in ladder if (case, size) in trial.outcomes)
        blow_up = next((size for size in tried if blew_up(trial.outcomes[case, size])), None)
        refinement = Refinement(axis, deviations, measure(deviations), required, blow_up)
        decay, next_size = refinement.decay, finer(ladder[-1])
        answer = decay.reaches(required)
        doubtful = answer == "unsure" or (answer == "no" and decay.improving and decay.order > 0.3)
        spent = sum(size.cost for _, size in trial.outcomes)
        known = (case, next_size) in trial.outcomes
        if blow_up or not doubtful or len(deviations) < 2 or trial.exhausted:
            return refinement
        if not known and spent + next_size.cost > BUDGET:
            return refinement
        ladder.append(next_size)
