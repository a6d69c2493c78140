"""The scheme that a part's claims are judged against."""

import math
from functools import lru_cache
from itertools import product

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import observed_orders
from grader.judging.diagnosis.refining import in_time, jointly
from grader.judging.diagnosis.wrong_method import no_scheme, other_rows
from grader.judging.verdict import SchemeInUse
from reference.recovery.decay import HALFWAY, Decay
from reference.schemes.scheme import Orders, Scheme
from reference.schemes.weighted import CLOSURES, HALF, INTERFACES
from reference.theory.truncation import scheme_truncation
from variants.variant import Part, Variant

#: A measured order this near to half way between two whole ones may be either.
EITHER = 0.25
#: The order of the rows that stand in for unknown ones.
STAND_IN_ORDER = 2


@lru_cache(maxsize=256)
def accepted_schemes(variant: Variant, part: Part) -> SchemeInUse:
    """For a program whose scheme is unknown or inconsistent: what its author may have meant."""
    family = part.family(variant.form)
    schemes = [variant.scheme(part.name)]
    schemes += [family.scheme(c, interface=i) for c in CLOSURES for i in INTERFACES]
    good = (s for s in dict.fromkeys(schemes) if scheme_truncation(s).orders.reach(part.order))
    return SchemeInUse(tuple(good) or (schemes[0],), recovered=False)


def recovered_scheme(inquiry: Inquiry) -> Scheme | None:
    """The program's scheme, if every row of it was found."""
    if inquiry.exact:
        return inquiry.baseline
    if not inquiry.reading.observations:
        return None
    rows = {slot: inquiry.reading.row(slot) for slot in inquiry.task.slots}
    rows |= {row.slot: row for row in other_rows(inquiry) or ()}
    if None in rows.values():
        return None
    scheme = inquiry.task.best.with_rows(*(row for row in rows.values() if row))
    return scheme if scheme.row("interior").three_layer or inquiry.reproduces(scheme) else None


def schemes_in_use(inquiry: Inquiry) -> list[SchemeInUse]:
    """One reading, or several where a measured order is in doubt: the kindest then counts."""
    trial, task = inquiry.trial, inquiry.task
    if not inquiry.exact and no_scheme(inquiry):
        return [accepted_schemes(trial.variant, trial.part)]
    scheme = recovered_scheme(inquiry)
    if scheme is not None and scheme_truncation(scheme).consistent:
        return [SchemeInUse((scheme,), recovered=True)]
    if inquiry.rows_trusted and (rows := other_rows(inquiry)):
        return [SchemeInUse((task.best.with_rows(*rows),), recovered=True)]
    known = [c.row for c in inquiry.reading.known.values()] if inquiry.rows_trusted else []
    stand_in = task.best.with_rows(*(row for row in known if not row.three_layer))

    def along(path: Orders) -> float:
        return min(_order(jointly(inquiry, case, stand_in, path).decay) for case in inquiry.cases)

    path = Orders(STAND_IN_ORDER, STAND_IN_ORDER if task.weight == HALF else 1)
    space, time = along(path), math.inf  # second order along this path leaves tau as it is
    if task.problem.transient and space < STAND_IN_ORDER - EITHER:
        time = min(_order(in_time(inquiry, case, stand_in).decay) for case in inquiry.cases)
        if time < path.time - HALFWAY:
            space = along(Orders(STAND_IN_ORDER, 1))
    if min(space, time) < HALFWAY or not scheme_truncation(stand_in).consistent:
        return [accepted_schemes(trial.variant, trial.part)]
    orders = product(_whole(space, task.required.space), _whole(time, task.required.time))
    measured = (Orders(*pair) for pair in orders)
    return [SchemeInUse((stand_in,), recovered=True, measured=orders) for orders in measured]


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
