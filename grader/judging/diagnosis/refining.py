"""Whether a program's deviation from an accepted scheme vanishes at the required orders."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.plan import sizes
from reference.recovery.decay import HALFWAY, NEAR, Decay
from reference.recovery.deviation import by_layer, largest
from reference.recovery.grid_levels import Level, change, nested
from reference.recovery.tolerances import GROSS
from reference.schemes.case import Case, Size, solution
from reference.schemes.corners import disagreeing_corners
from reference.schemes.ladders import stationary_sizes
from reference.schemes.scheme import Orders, Scheme

#: All runs of a part together stay under this many node-steps, the prescribed runs aside:
#: about a third of a second for a sweep in pure Python.
BUDGET = 300_000

#: Further stationary grids, in multiples of the intervals between the reported points. They are
#: cheap, and show a small fault beneath a first-order error.
FINER = (128, 256, 512)
#: And these, for an interface, whose error jumps with its place in the cell.
FINER_BETWEEN = (17, 23, 39, 77, 181, 397)

#: The first layers weigh little in a deviation, but they too must come right: on the finest grid,
#: to within a gross error, or else at nearly order 1/2. A flux that the initial profile misses
#: makes u change as sqrt(t) at first, and allows no more.
EARLY_ORDER = HALFWAY - NEAR


@dataclass(frozen=True)
class Refinement:
    """A deviation followed down a ladder of grids, coarsest first."""

    levels: list[Level]
    required: float
    #: The first grid on which the values blew up, if they did.
    blow_up: Size | None = None
    #: In place of the levels' own sizes.
    sizes: list[float] | None = None

    @property
    def in_time(self) -> bool:
        """Whether it is tau that the ladder refines."""
        return any(level.halved for level in self.levels)

    @cached_property
    def decay(self) -> Decay:
        """How the deviation falls."""
        cases = (level.deviation.observation.case for level in self.levels)
        erratic = any(case.form.interface is not None or case.norm == "mean" for case in cases)
        sizes = self.sizes or [level.size for level in self.levels]
        rounding = min((level.deviation.observation.rounding for level in self.levels), default=0.0)
        return Decay([level.step for level in self.levels], sizes, erratic, rounding)

    @property
    def reaches(self) -> Literal["yes", "no", "unsure"]:
        """Whether it falls at the required order. Slopes that still rise get the benefit."""
        if self.blow_up:
            return "no"
        finest = self.levels[-1] if self.levels else None
        if finest and finest.deviation.observation.case.norm == "mean" and finest.size > GROSS:
            return "no"  # an order as low as 1/2 does not show that a gross difference vanishes
        answer = self.decay.reaches(self.required)
        return "yes" if answer == "unsure" and self.decay.improving else answer


def shortfall(inquiry: Inquiry, *, name_step: bool = False) -> Refinement | None:
    """The worst ladder, on the variant or a probe, on which the required order is not shown.

    With `name_step`, further runs tell whether a low order is in tau.
    """
    unsure = None
    for case in inquiry.cases:
        if all(inquiry.deviation(seen).exact for seen in inquiry.evidence.observations[case]):
            continue
        joint = jointly(inquiry, case, inquiry.baseline)
        if inquiry.blow_up:
            return replace(joint, blow_up=joint.blow_up or inquiry.blow_up)
        for refinement in _ladders_to_follow(inquiry, case, joint, name_step):
            if refinement.reaches == "no":
                return refinement
            unsure = unsure or (refinement if refinement.reaches == "unsure" else None)
    return Refinement([], 0, inquiry.blow_up) if inquiry.blow_up else unsure


def _ladders_to_follow(
    inquiry: Inquiry, case: Case, joint: Refinement, name_step: bool
) -> list[Refinement]:
    """The joint ladder, its early layers, and tau alone where the joint one does not settle it."""
    if not case.form.transient or joint.blow_up or not joint.decay.falls:
        return [joint]
    followed = [joint, _early(case, joint)]
    # Second order down the joint ladder covers tau as well.
    tau_is_open = joint.required < 2 if joint.reaches == "yes" else name_step
    # At one h, a jump or the first layer of a three-layer scheme spoils the order in tau.
    tau_is_open &= case.norm == "maximum" and not inquiry.task.best.three_layer
    if tau_is_open and not inquiry.trial.steps_unknown:
        followed.insert(0, in_time(inquiry, case, inquiry.baseline))
    return followed


def jointly(
    inquiry: Inquiry, case: Case, scheme: Scheme, orders: Orders | None = None
) -> Refinement:
    """With h and tau refined together, in the proportion that tests `orders`: the required ones."""
    trial, orders = inquiry.trial, orders or inquiry.task.required
    plan = trial.ladders(case, orders)
    ladder = list(plan.joint)
    if not case.form.transient:
        between = (
            ()
            if case.form.interface is None
            else (*plan.odd, *stationary_sizes(case, FINER_BETWEEN))
        )
        ladder = sorted(sizes(trial, case, (*plan.joint, *stationary_sizes(case, FINER), *between)))
    required = min(orders.space, plan.power * orders.time if plan.power else orders.space)
    return _climb(
        _Ladder(inquiry, case, scheme), ladder, plan.finer, _attainable(inquiry, case, required)
    )


def _attainable(inquiry: Inquiry, case: Case, required: float) -> float:
    """On a jump or a kink no scheme has its full order, so the reference's own is asked.

    In L1 that is at least 1/2, whatever coarse grids show.
    """
    if case.norm == "maximum":
        return required
    grids = [case.grid(size) for size in inquiry.trial.ladders(case).joint[:3]]
    values = [solution(inquiry.course, grid) for grid in grids]
    changes = [change(coarse, fine, case.norm) for coarse, fine in pairwise(values)]
    shown = Decay([grid.h for grid in grids[:2]], changes).order
    return min(required, max(shown, HALFWAY))


def in_time(inquiry: Inquiry, case: Case, scheme: Scheme) -> Refinement:
    """The part of the deviation that changes when tau is halved.

    First order is followed at one h, which exposes a term like h^2/tau. Second order is followed
    with h shrinking as tau does, since a term in h*tau lies within it.
    """
    plan, required = inquiry.trial.ladders(case), inquiry.task.required.time
    ladder = _Ladder(inquiry, case, scheme, halving=True)
    if required < 2:
        return _climb(ladder, list(plan.time), _halved, required)
    return _climb(ladder, list(plan.joint), plan.finer, required)


def _halved(size: Size) -> Size:
    return Size(size.nx, 2 * size.nt)


def _early(case: Case, joint: Refinement) -> Refinement:
    """With all layers counted alike, unless a jump at a corner makes that meaningless."""
    problem = case.form.bind(case.data)
    jumps = [side for side in disagreeing_corners(problem) if problem.end(side).kind == "dirichlet"]
    worst = [largest(by_layer(level.deviation.field, case.norm)) for level in joint.levels]
    if len(worst) < 2 or jumps:
        return joint
    early = Refinement(joint.levels, 1, sizes=worst)
    return joint if worst[-1] < GROSS or early.decay.order > EARLY_ORDER else early


@dataclass(frozen=True)
class _Ladder:
    inquiry: Inquiry
    case: Case
    scheme: Scheme
    halving: bool = False

    def runs(self, size: Size) -> list[Size]:
        return [size, _halved(size)] if self.halving else [size]

    def affords(self, size: Size) -> bool:
        trial = self.inquiry.trial
        cost = sum(run.cost for run in self.runs(size) if (self.case, run) not in trial.outcomes)
        return not cost or trial.spent + cost <= BUDGET

    def levels(self, ladder: list[Size]) -> list[Level]:
        found: dict[Size, Level] = {}
        for size in ladder:
            if len(found) >= 2 and not self.affords(size):
                break
            seen = self.inquiry.trial.observe(self.case, self.runs(size))
            if len(seen) == len(self.runs(size)) and nested(seen[0], seen[-1]):
                found[seen[0].size] = Level(*(self.inquiry.deviation(o, self.scheme) for o in seen))
        levels = list(found.values())
        return [r for i, r in enumerate(levels) if not i or r.step < levels[i - 1].step]


def _climb(
    on: _Ladder, ladder: list[Size], finer: Callable[[Size], Size], required: float
) -> Refinement:
    """Go down the ladder, and further while the order is in doubt and the budget lasts."""
    while True:
        levels = on.levels(ladder)
        blow_up = next((s for s in ladder if on.inquiry.trial.overflowed(on.case, s)), None)
        refinement = Refinement(levels, required, blow_up)
        going = len(levels) >= max(len(ladder) - 1, 2) and not blow_up
        if not (going and refinement.decay.in_doubt(required) and on.affords(finer(ladder[-1]))):
            return refinement
        ladder = [*ladder, finer(ladder[-1])]
