"""The verdict on a program that is no accepted usual scheme: by its rows, and by measurement."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.judging.diagnosis import fixed_grid
from grader.judging.diagnosis.confirmed_rows import (
    confirmed_rows,
    interior_is_right,
    unaccepted_places,
    unaccepted_slots,
)
from grader.judging.diagnosis.initial_layer import initial_multiple
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.locating import guilty_places, largest_effect
from grader.judging.diagnosis.phrases import at_place, listed, worst_value
from grader.judging.diagnosis.refining import Refinement, jointly, shortfall
from grader.judging.diagnosis.rows import Account, account, beside_assigned
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.recovery.deviation import Deviation, largest
from reference.recovery.tolerances import CLEARLY, GROSS, NEGLIGIBLE, ROUNDED
from reference.schemes.scheme import PLACE_OF, Place
from reports.blocks import Block


def wrong_usual_row(inquiry: Inquiry) -> Verdict | None:
    """A listed row that the task does not accept. It fails even where the data hide its error."""
    reading, task = inquiry.reading, inquiry.task
    listed_places = (PLACE_OF[slot] for slot in unaccepted_slots(inquiry) if slot in reading.known)
    rows = {place: confirmed_rows(inquiry, place) for place in dict.fromkeys(listed_places)}
    places = [place for place in rows if rows[place] and rows[place][0].slot in reading.known]
    if not places:
        return None
    places = places[:1] if places[0] == "interior" else places[:2]
    in_time = task.truncation(rows[places[0]]).orders.space >= task.required.space
    accounts = [account(inquiry, place, None) for place in places]
    return _failure(inquiry, accounts, [*places, "time"] if in_time else places, ())


def by_refinement(inquiry: Inquiry) -> Verdict:
    """Pass a program whose deviation falls at the required orders; else say where it comes from."""
    refinement = shortfall(inquiry, name_step=True)
    if refinement is None or _right_on_its_grid(inquiry):
        return _unlisted_but_right(inquiry)
    fault = _Fault(inquiry, refinement)
    if refinement.blow_up:
        return _failure(inquiry, fault.accounts, fault.places, ())
    excuse = _rounded_datum(fault) or _personal_value(fault) or _undecided(fault)
    return excuse or _failure(inquiry, fault.accounts, fault.places, fault.measurements)


def _right_on_its_grid(inquiry: Inquiry) -> bool:
    """A program that cannot be refined may still show that it is right."""
    if not inquiry.trial.fixed_grid:
        return False
    return fixed_grid.agrees_nearly(inquiry) or fixed_grid.rows_prove_order(inquiry)


@dataclass(frozen=True)
class _Fault:
    """A deviation that does not fall as it should, and what can be said of it."""

    inquiry: Inquiry
    refinement: Refinement

    @property
    def finest(self) -> Deviation:
        levels = self.refinement.levels
        return levels[-1].deviation if levels else self.inquiry.worst

    @cached_property
    def places(self) -> list[Place]:
        return guilty_places(self.inquiry, self.refinement)

    @cached_property
    def accounts(self) -> list[Account]:
        """One for each place. A second place `time` only says that the order in tau is low."""
        first, *others = self.places
        one_place = self.inquiry.task.problem.periodic and {first, *others} == {"left", "right"}
        named = [first] if one_place or "time" in self.places else self.places
        return [account(self.inquiry, place, self.finest) for place in named]

    @property
    def measurements(self) -> tuple[Message, ...]:
        worst = worst_value(self.inquiry.trial, self.finest)
        if self.accounts[0].certain and not self.refinement.decay.falls:
            return (worst,)  # the row's truncation error has said that the deviation stays
        return (how_it_falls(self.refinement), worst)


def how_it_falls(refinement: Refinement) -> Message:
    """The sentence on a deviation that misses the required order."""
    decay = refinement.decay
    if len(decay.sizes) < 2:
        return message("grid.one_grid")
    if not decay.falls:
        return message("grid.hardly_falls" if decay.order > GROSS else "grid.stays")
    step = "τ" if refinement.in_time else "h"
    return message("grid.falls_slowly", order=decay.order, step=step, required=refinement.required)


def _failure(
    inquiry: Inquiry, accounts: list[Account], where: Sequence[Place], measured: tuple[Message, ...]
) -> Verdict:
    reasons = [*(reason for each in accounts for reason in each.reasons), *measured]
    if "interior" not in where and "time" not in where and interior_is_right(inquiry):
        reasons.append(message("grid.interior_right"))
    evidence = tuple(block for each in accounts for block in each.evidence)
    return Verdict(
        "fail", tuple(reasons), where=tuple(where[:2]), fault=accounts[0].fault, evidence=evidence
    )


def _rounded_datum(fault: _Fault) -> Verdict | None:
    """A pass, if at each faulty place one datum is off by no more than rounding leaves."""
    factors = [each.factor for each in fault.accounts]
    if (multiple := initial_multiple(fault.inquiry, fault.finest, whole=True)) is not None:
        factors = [multiple]
    if None in factors or fault.inquiry.worst.size > CLEARLY * ROUNDED:
        return None
    off = max(abs(factor - 1) for factor in factors if factor is not None)
    if off > ROUNDED:
        return None
    return Verdict("pass", (message("grid.right"), message("grid.rounded_datum", off=off)))


def _personal_value(fault: _Fault) -> Verdict | None:
    """The whole solution is a multiple of the expected one, and a personal value was not given."""
    trial, variant = fault.inquiry.trial, fault.inquiry.trial.variant
    unset = variant.assignment.personal.keys() - variant.personal.keys() - trial.function.asks
    if not unset or fault.finest.observation.case is not trial.own:
        return None
    factor = initial_multiple(fault.inquiry, fault.finest, whole=True)
    if factor is None or factor <= 0:
        return None
    reason = message("grid.personal", factor=factor, name=", ".join(sorted(unset)))
    return Verdict("review", (reason,), where=("initial",), fault=message("fault.personal"))


def _undecided(fault: _Fault) -> Verdict | None:
    """`review`, where no row is known to be wrong and the measurement does not decide."""
    trial, refinement, off = fault.inquiry.trial, fault.refinement, largest(fault.finest.field)
    if any(each.certain for each in fault.accounts):
        return None
    if trial.fixed_grid:
        return None if fixed_grid.plainly_wrong(fault.inquiry) else fixed_grid.doubt()
    if refinement.reaches == "unsure" and off < GROSS:
        doubt = message("grid.doubt_order")
    elif not trial.cases.probes and not refinement.decay.falls and off < ROUNDED:
        doubt = message("grid.doubt_rounding")
    else:
        return None
    reasons = (doubt, *fault.measurements)
    return Verdict("review", reasons, where=tuple(fault.places), fault=message("fault.doubt"))


def _unlisted_but_right(inquiry: Inquiry) -> Verdict:
    """A pass, with a remark on where the program differs from the usual schemes."""
    task, worst, places = inquiry.task, inquiry.worst, unaccepted_places(inquiry)
    order = jointly(inquiry, worst.observation.case, inquiry.baseline).decay.order
    if worst.size <= NEGLIGIBLE and (order == math.inf or not places or inquiry.trial.fixed_grid):
        return Verdict("pass", (message("grid.right_nearly", off=worst.size),))
    if not places:
        return Verdict("pass", (message("grid.right"), *_single_equation(inquiry)))
    where = listed([at_place(task.problem, place) for place in places])
    evidence: list[Block] = []
    # Many rows fit a few digits, and a part with options would search for each combination's.
    for place in () if worst.observation.rounding or inquiry.trial.part.arguments else places:
        rows = confirmed_rows(inquiry, place) if place != "interface" else []
        if rows and task.truncation(rows).orders.reach(task.required):
            evidence += beside_assigned(inquiry, rows)
    reasons = (message("grid.right"), message("grid.unlisted", place=where))
    return Verdict("pass", reasons, evidence=tuple(evidence))


def _single_equation(inquiry: Inquiry) -> tuple[Message, ...]:
    """The remark on a program whose rows are usual ones, but for the first steps or one node."""
    worst, problem = inquiry.worst, inquiry.task.problem
    if not worst.observation.complete:
        return ()
    by_step = np.abs(worst.residual).max(axis=1)
    if len(by_step) > 2 and by_step[2:].max() < ROUNDED * by_step[:2].max():
        return (message("grid.unlisted", place=at_place(problem, "initial")),)
    return (message("grid.harmless_slip", place=at_place(problem, largest_effect(worst))),)
