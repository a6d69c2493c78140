"""The verdict on a program that is no listed scheme: by how its deviation from one falls."""

import math

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.locating import guilty_places, largest_effect, unaccepted_places
from grader.judging.diagnosis.phrases import at_place, listed, on_grid, worst_value
from grader.judging.diagnosis.refining import Refinement, jointly, shortfall
from grader.judging.diagnosis.rows import (
    Account,
    account,
    beside_assigned,
    initial_multiple,
    truncation_of,
)
from grader.judging.diagnosis.wrong_method import another_scheme
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.recovery.decay import NEGLIGIBLE
from reference.recovery.deviation import Deviation, largest
from reference.schemes.scheme import PLACE_OF, Place
from reports.blocks import Block

#: A datum off by less than this share was rounded to three digits or more, not mistyped.
ROUNDED = 2e-3
#: An unexplained deviation that stays below this may be several rounded data at once.
MAY_BE_ROUNDING = 1e-3
#: Without grids of our choosing, only a deviation above this is surely no discretisation error.
SURELY_WRONG = 0.1


def wrong_known_row(inquiry: Inquiry) -> Verdict | None:
    """A row from the catalogue that the task does not accept."""
    reading = inquiry.reading
    wrong = [slot for slot in reading.known if not reading.accepted(slot)]
    places = list(dict.fromkeys(PLACE_OF[slot] for slot in wrong))
    if not wrong or not (inquiry.rows_trusted or _only_given_values(inquiry, places)):
        return None
    if "interior" not in reading.known and shortfall(inquiry) is not None:
        return None  # a wrong interior comes first
    places = places[:1] if places[0] == "interior" else places[:2]
    accounts = [account(inquiry, place, None) for place in places]
    error = truncation_of(
        inquiry, [reading.known[s].row for s in wrong if PLACE_OF[s] == places[0]]
    )
    in_time = error.orders.space >= inquiry.task.required.space
    where: list[Place] = [*places, "time"] if in_time else places
    return _failure(inquiry, accounts, where, ())


def _only_given_values(inquiry: Inquiry, places: list[Place]) -> bool:
    problem = inquiry.task.problem
    return all((p == "left" or p == "right") and problem.end(p).kind == "dirichlet" for p in places)


def by_refinement(inquiry: Inquiry) -> Verdict:
    refinement = shortfall(inquiry, name_step=True)
    if refinement is None:
        return _unlisted_but_right(inquiry)
    if not inquiry.rows_trusted and (verdict := another_scheme(inquiry)):
        return verdict
    assignment = inquiry.trial.variant.assignment
    finest = refinement.rungs[-1].deviation if refinement.rungs else None
    if finest is None and not refinement.blow_up:
        finest = inquiry.worst
    places = guilty_places(inquiry, refinement)
    named = (
        [p for p in places if p != "time"]
        if len(places) > 1 and places[0] != "time"
        else places[:1]
    )
    accounts = [account(inquiry, place, finest) for place in named]
    if refinement.blow_up and not any(each.certain for each in accounts):
        where = at_place(inquiry.task.problem, places[0])
        accounts = [Account((message("grid.unknown_row", place=where),), message("fault.blows_up"))]
    elif inquiry.task.problem.periodic and set(named) == {"left", "right"}:
        accounts = accounts[:1]  # they are one place
    said = accounts[0].certain and not refinement.decay.falls and not refinement.blow_up
    measured = [] if said else [_measured(inquiry, refinement)]
    if finest is not None and not refinement.blow_up:
        measured.append(worst_value(assignment, finest))
        if excuse := _excuse(inquiry, refinement, finest, places, accounts):
            return excuse
    return _failure(inquiry, accounts, places, tuple(measured))


def _failure(
    inquiry: Inquiry, accounts: list[Account], where: list[Place], measured: tuple[Message, ...]
) -> Verdict:
    told = [reason for each in accounts for reason in each.reasons]
    right = "interior" not in where and inquiry.reading.accepted("interior") and "time" not in where
    return Verdict(
        "fail",
        (*told, *measured, *([message("grid.interior_right")] if right else [])),
        where=tuple(where[:2]),
        fault=accounts[0].fault,
        evidence=tuple(block for each in accounts for block in each.evidence),
    )


def _measured(inquiry: Inquiry, refinement: Refinement) -> Message:
    assignment = inquiry.trial.variant.assignment
    deviations = (rung.deviation for rung in refinement.rungs)
    huge = next((d.observation.size for d in deviations if d.huge), None)
    if size := refinement.blow_up or huge:
        key = "blows_up" if inquiry.trial.conditional or not size.nt else "blows_up_implicit"
        return message(f"grid.{key}", grid=on_grid(assignment, size))
    if len(refinement.decay.sizes) < 2:
        return message("grid.one_grid")
    if not refinement.decay.falls:
        return message("grid.stays")
    step = "τ" if refinement.in_time else "h"
    order = refinement.decay.order
    return message("grid.falls_slowly", order=order, step=step, required=refinement.required)


def _excuse(
    inquiry: Inquiry,
    refinement: Refinement,
    finest: Deviation,
    places: list[Place],
    accounts: list[Account],
) -> Verdict | None:
    """A pass for a rounded datum, or `review` where the evidence does not decide."""
    trial, variant = inquiry.trial, inquiry.trial.variant
    own = finest.observation.case is trial.own
    if (off := _datum_error(inquiry, finest, places)) <= ROUNDED:
        return Verdict("pass", (message("grid.right"), message("grid.rounded_datum", off=off)))
    unset = sorted(
        variant.assignment.personal.keys() - variant.personal.keys() - trial.function.asks
    )
    worst = worst_value(variant.assignment, finest)
    if own and unset and (factor := initial_multiple(finest)) is not None and factor > 0:
        reason = message("grid.personal", factor=factor, name=", ".join(unset))
        return Verdict("review", (reason,), where=("initial",), fault=message("fault.personal"))
    if any(each.certain for each in accounts):
        return None
    off = largest(finest.field)
    if (trial.free_x or trial.free_t) and off < SURELY_WRONG:
        return Verdict("review", (message("grid.doubt_fixed_grid"),), fault=message("fault.doubt"))
    if refinement.reaches == "unsure" and off < SURELY_WRONG:
        doubt = message("grid.doubt_order")
    elif own and not trial.cases.probes and not refinement.decay.falls and off < MAY_BE_ROUNDING:
        doubt = message("grid.doubt_rounding")
    else:
        return None
    reasons = (doubt, _measured(inquiry, refinement), worst)
    return Verdict("review", reasons, where=tuple(places), fault=message("fault.doubt"))


def _datum_error(inquiry: Inquiry, finest: Deviation, places: list[Place]) -> float:
    """By what share the data are off, if a factor on one term at each place explains everything."""
    if (multiple := initial_multiple(finest)) is not None:
        return abs(multiple - 1)
    fits = [inquiry.reading.fitted(s) for s in inquiry.task.slots if PLACE_OF[s] in places]
    errors = (abs(fit.factor - 1) if fit and fit.factor is not None else math.inf for fit in fits)
    return max(errors, default=math.inf)


def _unlisted_but_right(inquiry: Inquiry) -> Verdict:
    worst, places = inquiry.worst, unaccepted_places(inquiry)
    order = jointly(inquiry, worst.observation.case, inquiry.baseline).decay.order
    if worst.size <= NEGLIGIBLE and (order == math.inf or not places):
        return Verdict("pass", (message("grid.right_nearly", off=worst.size),))
    where = listed([at_place(inquiry.task.problem, p) for p in places or [largest_effect(worst)]])
    remark = message("grid.unlisted" if places else "grid.harmless_slip", place=where)
    evidence: list[Block] = []
    for slot in inquiry.task.slots:
        fit = inquiry.reading.fitted(slot) if PLACE_OF[slot] != "interface" else None
        if fit and truncation_of(inquiry, [fit.row]).orders.reach(inquiry.task.required):
            evidence += beside_assigned(inquiry, [fit.row])
    return Verdict("pass", (message("grid.right"), remark), evidence=tuple(evidence))
