"""The scheme that a part's claims are judged against."""

import math
from functools import lru_cache
from itertools import product

from grader.judging.diagnosis.confirmed_rows import (
    confirmed_rows,
    recovered_scheme,
    unaccepted_slots,
)
from grader.judging.diagnosis.faults.no_scheme import ignores_grid
from grader.judging.diagnosis.faults.wrong_method import confirmed_method
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import observed_orders
from grader.judging.diagnosis.refining import in_time, jointly
from grader.judging.verdict import SchemeInUse
from reference.recovery.decay import HALFWAY, Decay
from reference.schemes.scheme import PLACE_OF, Orders, Row, Scheme, Slot
from reference.theory.truncation import attained_orders, scheme_truncation
from variants.variant import Part, Variant

#: A measured order this near to half way between two whole ones may be either.
EITHER = HALFWAY / 2
#: The order of the rows that stand in for unknown ones.
STAND_IN_ORDER = 2


@lru_cache(maxsize=256)
def accepted_schemes(variant: Variant, part: Part) -> SchemeInUse:
    """For a program whose scheme is unknown or inconsistent: what its author may have meant."""
    schemes = [variant.scheme(part.name), *part.usual_rows(variant.form).schemes()]
    good = (s for s in dict.fromkeys(schemes) if attained_orders(s).reach(part.order))
    return SchemeInUse(tuple(good) or (schemes[0],), recovered=False)


def schemes_in_use(inquiry: Inquiry) -> list[SchemeInUse]:
    """One reading, or several where a measured order is in doubt: the kindest then counts."""
    trial = inquiry.trial
    if not inquiry.exact and ignores_grid(inquiry):
        return [accepted_schemes(trial.variant, trial.part)]
    # With options, a search for each combination's unlisted rows would take seconds.
    searched = trial.fixed_grid or not (trial.part.arguments and unaccepted_slots(inquiry))
    scheme = recovered_scheme(inquiry) if searched or inquiry.exact else None
    if scheme is not None and (inquiry.exact or scheme_truncation(scheme).consistent):
        return [SchemeInUse((scheme,), recovered=True)]
    if other := confirmed_method(inquiry):
        own_rows = [other.scheme.row("interior"), *_certain_rows(inquiry)]
        stated = [row for row in own_rows if row in other.scheme.rows]
        return [SchemeInUse((other.scheme,), recovered=True, stand_ins=_others(inquiry, stated))]
    own_rows = _certain_rows(inquiry)
    stand_in = inquiry.task.best.with_rows(*own_rows)
    measured = _measured_orders(inquiry, stand_in)
    if min(measured.space, measured.time) < HALFWAY or not scheme_truncation(stand_in).consistent:
        return [accepted_schemes(trial.variant, trial.part)]
    required = inquiry.task.required
    orders = product(_whole(measured.space, required.space), _whole(measured.time, required.time))
    return [
        SchemeInUse((stand_in,), True, Orders(*pair), _others(inquiry, own_rows)) for pair in orders
    ]


def _others(inquiry: Inquiry, rows: list[Row]) -> frozenset[Slot]:
    return frozenset(inquiry.task.slots) - {row.slot for row in rows}


def _certain_rows(inquiry: Inquiry) -> list[Row]:
    """The usual rows that the program is known to solve.

    On a last layer alone, an end's stale value looks the same as a missing step.
    """
    reading, complete = inquiry.reading, inquiry.evidence.complete
    return [
        known.row
        for slot, known in reading.known.items()
        if (complete and reading.accepted(slot))
        or (
            (complete or not inquiry.task.gives_value(slot))
            and known.row in confirmed_rows(inquiry, PLACE_OF[slot])
        )
    ]


def _measured_orders(inquiry: Inquiry, stand_in: Scheme) -> Orders:
    """The orders at which the program's deviation from the stand-in falls."""
    task = inquiry.task

    def along(path: Orders) -> float:
        return min(_order(jointly(inquiry, case, stand_in, path).decay) for case in inquiry.cases)

    best_in_time = task.truncation([task.best.row("interior")]).orders.time
    path = Orders(STAND_IN_ORDER, min(best_in_time, STAND_IN_ORDER))
    space = along(path)
    if not task.problem.transient or space >= STAND_IN_ORDER - EITHER:
        return Orders(space)  # second order along this path leaves the order in tau as it is
    time = min(_order(in_time(inquiry, case, stand_in).decay) for case in inquiry.cases)
    return Orders(along(Orders(STAND_IN_ORDER, 1)) if time < path.time - HALFWAY else space, time)


def _order(decay: Decay) -> float:
    """Slopes that still rise are given the whole order that they rise to."""
    return decay.order + (EITHER if decay.improving else 0)


def _whole(order: float, required: float) -> list[float]:
    """What a measured order allows. Data may hide a term, so the formal one can also be lower."""
    near = (order + HALFWAY + shift for shift in (-EITHER, EITHER))
    whole = {max(math.floor(value), 1) if math.isfinite(value) else value for value in near}
    return sorted(whole | {min(*whole, required)}, reverse=True)


def outdoes_stand_in(inquiry: Inquiry) -> bool:
    """The program has rows of no known formula, and converges faster than second order."""
    if recovered_scheme(inquiry) is not None:
        return False
    orders = observed_orders(inquiry.on_variant).values()
    return any((order.program or 0) > STAND_IN_ORDER + 1 - EITHER for order in orders)
