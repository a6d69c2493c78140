"""Which places of the grid a deviation comes from."""

import math

import numpy as np

from grader.judging.diagnosis.confirmed_rows import unaccepted_places
from grader.judging.diagnosis.initial_layer import initial_is_wrong
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.refining import Refinement
from reference.recovery.decay import HALFWAY, Decay
from reference.recovery.deviation import Deviation
from reference.recovery.grid_levels import Level
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE
from reference.recovery.windows import Windows
from reference.schemes.scheme import PLACE_OF, Place

#: A place that causes less than this share of what the worst one does is not named: one that is
#: right still gets a few nodes' share of a fault spread over the hundred nodes of a fine grid.
MINOR = 0.02
#: Effects are followed on three grids, the fewest that give two slopes. An interface needs all.
LEVELS = 3
#: `Decay` ignores sizes below 2e-5, and trusts any above 1e-8. Effects are multiplied by about that
#: ratio, so that one which is only clear of round-off still locates a fault.
MAGNIFIED = 1e3


def largest_effect(deviation: Deviation) -> Place:
    """The place whose rows cause most of a deviation."""
    if not deviation.observation.complete:
        return "time" if deviation.observation.size.nt else "interior"
    effects = Level(deviation).effects(rim_apart=True)
    return max(effects, key=effects.__getitem__)


def guilty_places(inquiry: Inquiry, refinement: Refinement) -> list[Place]:
    """The places whose own share of the deviation falls too slowly: the root first, at most two."""
    if not inquiry.evidence.complete:
        return _without_whole_grid(inquiry)
    if refinement.blow_up or not refinement.levels or refinement.levels[-1].deviation.huge:
        return _after_blow_up(inquiry)
    levels, suspects = _telling_levels(refinement), unaccepted_places(inquiry)
    slow = list(_slow_places(refinement, levels, rim_apart=True))
    first = slow[0] if slow else largest_effect(levels[-1].deviation)
    wrong_start = initial_is_wrong(levels[-1].deviation) or inquiry.task.best.three_layer
    if "interior" in suspects and ("interior" in slow or (first == "initial" and not wrong_start)):
        return _with_wrong_interior(refinement, levels)
    # A second place is named if it is wrong by its own row, or in the same way as the first.
    eligible = set(suspects) | ({"initial"} if initial_is_wrong(levels[-1].deviation) else set())
    if first in ("left", "right") and first not in suspects:
        eligible |= {"left", "right"}
    return [first, *(place for place in slow[1:] if place in eligible)][:2]


def _telling_levels(refinement: Refinement) -> list[Level]:
    """The finest levels on which the deviation still matters."""
    levels = refinement.levels
    if refinement.decay.erratic:
        return levels
    last = max((index for index, level in enumerate(levels) if level.size > NEGLIGIBLE), default=0)
    return levels[: max(last + 1, LEVELS)][-LEVELS:]


def _with_wrong_interior(refinement: Refinement, levels: list[Level]) -> list[Place]:
    """The ends share the interior's coefficients, so one is named only if its own share stays."""
    slow = _slow_places(refinement, levels, rim_apart=False)
    others: list[Place] = [p for p, order in slow.items() if p != "interior" and order < HALFWAY]
    if "interior" not in slow and others:
        return others[:2]
    return ["interior", "time"] if refinement.in_time else ["interior", *others[:1]]


def _after_blow_up(inquiry: Inquiry) -> list[Place]:
    """A run that blew up shows little, so the rows decide, and then the tamest run."""
    wrong = _with_wrong_rows(inquiry)
    if wrong and "interior" not in wrong:
        return wrong[:2]
    tamest = min(map(inquiry.deviation, inquiry.observations), key=lambda each: each.size)
    place = largest_effect(tamest)
    if not wrong:
        return [place]
    merely_unlisted = inquiry.reading.row("interior") is None and place in wrong[1:]
    return [place, "interior"] if merely_unlisted else ["interior"]


def _slow_places(
    refinement: Refinement, levels: list[Level], *, rim_apart: bool
) -> dict[Place, float]:
    """The order of each place that misses the required one, from the largest effect down."""
    effects = [level.effects(rim_apart=rim_apart) for level in levels]
    steps, erratic = [level.step for level in levels], refinement.decay.erratic
    finest = effects[-LEVELS:] if erratic else effects[-1:]
    last = {place: max(effect.get(place, 0.0) for effect in finest) for place in effects[-1]}
    slow: dict[Place, float] = {}
    for place in sorted(last, key=last.__getitem__, reverse=True):
        decay = Decay(steps, [MAGNIFIED * effect.get(place, 0.0) for effect in effects], erratic)
        worst = last[next(iter(slow))] if slow else 0.0
        if last[place] > MINOR * worst and decay.reaches(refinement.required) != "yes":
            slow[place] = decay.order
    return slow


def _with_wrong_rows(inquiry: Inquiry) -> list[Place]:
    """The places without an accepted usual row, less those whose fitted rows are good enough."""
    task, suspects = inquiry.task, unaccepted_places(inquiry)

    def good_enough(place: Place) -> bool:
        rows = [inquiry.reading.row(slot) for slot in task.slots_at(place)]
        return all(row and task.truncation([row]).orders.reach(task.required) for row in rows)

    return [place for place in suspects if not good_enough(place)] or suspects


def _without_whole_grid(inquiry: Inquiry) -> list[Place]:
    """From the runs that do show a whole grid: one step, or the reported points alone."""
    suspects, reading = _with_wrong_rows(inquiry), inquiry.reading
    if not reading.observations and inquiry.task.problem.transient:
        return _by_last_layer(inquiry)
    if not suspects:
        return _near_worst_value(inquiry.worst)
    if not inquiry.task.problem.transient or suspects[0] != "interior":
        return suspects[:2]
    row, fit = reading.row("interior"), reading.fitted("interior")
    if fit and set(fit.roles) == {"source"} and len(suspects) > 1:
        return suspects[1:3]  # one step from t = 0 cannot tell a quadrature from a wrong factor
    if row is None or all(offset[-1] for offset in row.offsets):
        return ["interior", "initial"]  # the first step's start is not returned, so either may be
    return suspects[:2]


def _by_last_layer(inquiry: Inquiry) -> list[Place]:
    """Only an end's row on the new layer can be tried there. If both fail, the time is wrong."""
    ends = [row for row in inquiry.baseline.rows if row.slot in ("left", "right")]
    misfits = {
        row.slot: Windows(row.slot, inquiry.observations).misfit(row.expression) for row in ends
    }
    wrong = [PLACE_OF[slot] for slot, misfit in misfits.items() if CLEARLY < misfit < math.inf]
    if len(wrong) == 2:
        return ["time", wrong[0]]
    return wrong or ["interior", "time"]


def _near_worst_value(worst: Deviation) -> list[Place]:
    node, (nx, nt) = int(np.nanargmax(np.abs(worst.field[-1]))), worst.observation.size
    if min(node, nx - node) <= 1:
        return ["left" if node <= 1 else "right"]
    return ["time", "interior"] if nt else ["interior"]
