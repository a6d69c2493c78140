"""Which places of the grid a deviation comes from."""

import numpy as np
import sympy as sp

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.refining import Refinement
from reference.recovery.decay import HALFWAY, NEGLIGIBLE, Decay
from reference.recovery.deviation import Deviation
from reference.recovery.grid_levels import Rung
from reference.schemes.scheme import PLACE_OF, Place, Row, stencil
from reference.theory.truncation import row_truncation

#: A place that causes less than this share of what the worst one does is not worth naming.
MINOR = 0.02
#: The finest grids on which effects are followed. An interface needs the whole ladder.
LEVELS = 3
#: An effect this many times below a negligible deviation still locates a fault, if it stays.
MAGNIFIED = 1e3


def largest_effect(deviation: Deviation) -> Place:
    if not deviation.observation.complete:
        return "time" if deviation.observation.size.nt else "interior"
    effects = Rung(deviation).effects(rim_apart=True)
    return max(effects, key=effects.__getitem__)


def unaccepted_places(inquiry: Inquiry) -> list[Place]:
    """Those whose rows are not accepted ones from the catalogue, the interior first."""
    reading = inquiry.reading
    slots = [slot for slot in inquiry.task.slots if not reading.accepted(slot)]
    return list(dict.fromkeys(PLACE_OF[slot] for slot in slots)) if reading.observations else []


def guilty_places(inquiry: Inquiry, refinement: Refinement) -> list[Place]:
    """The places whose own share of the deviation falls too slowly: the root first, at most two."""
    suspects = unaccepted_places(inquiry)
    rungs = refinement.rungs
    if not inquiry.evidence.complete:
        return _without_whole_grid(inquiry, suspects)
    if refinement.blow_up or not rungs or rungs[-1].deviation.huge:
        wrong = _by_rows(inquiry, suspects)
        if wrong and "interior" not in wrong:
            return wrong[:2]
        # An interior that could not be read may merely be unlisted: ask the tamest run.
        tamest = largest_effect(
            min(map(inquiry.deviation, inquiry.observations), key=lambda d: d.size)
        )
        unread = inquiry.reading.row("interior") is None
        return [tamest, "interior"] if unread and tamest in wrong[1:] else ["interior"]
    if not refinement.decay.erratic:
        matter = [i for i, rung in enumerate(rungs) if rung.size > NEGLIGIBLE]
        end = max(matter[-1] + 1 if matter else 0, LEVELS)
        rungs = rungs[:end][-LEVELS:]
    slow = _slow(refinement, rungs, rim_apart=True)
    first = next(iter(slow), None) or largest_effect(rungs[-1].deviation)
    start_wrong = np.abs(rungs[-1].deviation.field[0]).max() > NEGLIGIBLE
    inside = "interior" in slow or (first == "initial" and not start_wrong)
    if "interior" not in suspects or not inside:
        # A second place is named if it is wrong by its own row, or in the same way as the first.
        alike = ["left", "right"] if first in ("left", "right") and first not in suspects else []
        telling = [*suspects, *alike, *(["initial"] if start_wrong else [])]
        return [first, *(place for place in list(slow)[1:] if place in telling)][:2]
    # The ends share the interior's coefficients: name one only if it is wrong by itself.
    slow = _slow(refinement, rungs, rim_apart=False)
    others: list[Place] = [p for p, order in slow.items() if p != "interior" and order < HALFWAY]
    if "interior" not in slow and others:
        return others[:2]
    return ["interior", "time"] if refinement.in_time else ["interior", *others[:1]]


def _slow(refinement: Refinement, rungs: list[Rung], *, rim_apart: bool) -> dict[Place, float]:
    """The order of each place that misses the required one, by the size of its effect."""
    effects = [rung.effects(rim_apart=rim_apart) for rung in rungs]
    steps = [rung.step for rung in rungs]
    tail = effects[-3:] if refinement.decay.erratic else effects[-1:]
    last = {place: max(effect.get(place, 0.0) for effect in tail) for place in effects[-1]}
    slow: dict[Place, float] = {}
    for place in sorted(last, key=last.__getitem__, reverse=True):
        sizes = [effect.get(place, 0.0) for effect in effects]
        decay = Decay(steps, list(np.array(sizes) * MAGNIFIED), refinement.decay.erratic)
        largest = last[next(iter(slow))] if slow else 0.0
        if last[place] > MINOR * largest and decay.reaches(refinement.required) != "yes":
            slow[place] = decay.order
    return slow


def _by_rows(inquiry: Inquiry, suspects: list[Place]) -> list[Place]:
    """The suspects, less those whose fitted rows are good enough."""

    def cleared(place: Place) -> bool:
        rows = [inquiry.reading.row(s) for s in inquiry.task.slots if PLACE_OF[s] == place]
        errors = [row and row_truncation(inquiry.task.problem, row) for row in rows]
        return all(error and error.orders.reach(inquiry.task.required) for error in errors)

    return [place for place in suspects if not cleared(place)] or suspects


def _without_whole_grid(inquiry: Inquiry, suspects: list[Place]) -> list[Place]:
    """From the runs that do show a whole grid: one step, or ten intervals."""
    transient = inquiry.task.problem.transient
    suspects = _by_rows(inquiry, suspects)
    if not suspects:
        worst = inquiry.worst
        node, nx = int(np.nanargmax(np.abs(worst.field[-1]))), worst.observation.size.nx
        if min(node, nx - node) <= 1:
            return ["left" if node <= 1 else "right"]
        return ["time", "interior"] if transient else ["interior"]
    row, fit = inquiry.reading.row("interior"), inquiry.reading.fitted("interior")
    if transient and fit and set(fit.roles) == {"source"} and len(suspects) > 1:
        return suspects[1:3]  # one step from t = 0 cannot tell a quadrature from a wrong factor
    if transient and suspects[0] == "interior" and (row is None or not _reads_old_layer(row)):
        return ["interior", "initial"]  # the first step's start is not returned, so either may be
    return suspects[:2]


def _reads_old_layer(row: Row) -> bool:
    return any(
        offset and not offset[1] and sp.expand(c) != 0
        for offset, c in stencil(row.expression).items()
    )
