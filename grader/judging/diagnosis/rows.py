"""Say what a program does at a faulty place, and what follows from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sympy as sp

from grader.judging.diagnosis.confirmed_rows import (
    confirmed_rows,
    recovered_scheme,
    unaccepted_places,
)
from grader.judging.diagnosis.initial_layer import (
    describe_initial,
    initial_is_wrong,
    initial_multiple,
)
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import at_place, listed
from reference.message import Message, message
from reference.problems.problem import Problem
from reference.recovery.deviation import Deviation
from reference.recovery.fit import Fit
from reference.recovery.tolerances import ROUNDED
from reference.schemes.scheme import PLACE_OF, Place, Row
from reference.theory.truncation import RowTruncation
from reports.blocks import Block, Formula, Math, in_sentence
from reports.documents.notation import row_math, terms_math
from reports.wording import say

#: A longer formula is left out of the sentence, and shown only typeset.
INLINE = 60
SHOWN_DIGITS = 4


@dataclass(frozen=True)
class Account:
    """What a report says of one faulty place."""

    reasons: tuple[Message, ...]
    fault: Message
    evidence: tuple[Block, ...] = ()
    #: The program's row was found, and is wrong by its truncation error.
    certain: bool = False
    #: The number by which one datum is multiplied, if that is all that is wrong here.
    factor: float | None = None


def _short(expression: sp.Expr) -> sp.Expr:
    """With fitted factors cut to the digits that a reader needs."""
    return expression.xreplace({f: sp.Float(f, SHOWN_DIGITS) for f in expression.atoms(sp.Float)})


def _row_math(row: Row, problem: Problem) -> Math:
    return row_math(replace(row, expression=_short(row.expression)), problem)


def _error_math(error: RowTruncation, problem: Problem) -> Math:
    return terms_math([(_short(factor), derivative) for factor, derivative in error.parts], problem)


def beside_assigned(inquiry: Inquiry, rows: Sequence[Row]) -> tuple[Block, ...]:
    """The program's rows at one place, their truncation error, and the course's own rows."""
    problem, course = inquiry.task.problem, inquiry.course
    error = _error_math(inquiry.task.truncation(rows), problem)
    return (
        *(Formula(math=_row_math(row, problem), label=message("grid.yours")) for row in rows),
        Formula(math=error, label=message("grid.its_error")),
        *(
            Formula(math=row_math(course.row(row.slot), problem), label=message("grid.assigned"))
            for row in rows
        ),
    )


def account(inquiry: Inquiry, place: Place, deviation: Deviation | None) -> Account:
    """The row that the program solves at a faulty place if replay confirms it; else the place."""
    if place == "initial":
        return _initial(inquiry, deviation)
    rows = confirmed_rows(inquiry, place)
    return (_from_rows(inquiry, place, rows) if rows else None) or _place_only(inquiry, place)


def _place_only(inquiry: Inquiry, place: Place) -> Account:
    problem, reading = inquiry.task.problem, inquiry.reading
    where = at_place(problem, place)
    if place in unaccepted_places(inquiry):
        reasons = (message("grid.unknown_row", place=where), _advice(inquiry, place))
        return Account(reasons, message("fault.unknown_row", place=where))
    first_steps = (inquiry.deviation(seen, reading.baseline) for seen in reading.observations)
    starts_well = bool(reading.observations) and all(each.exact for each in first_steps)
    if place == "time" and (inquiry.evidence.complete or starts_well):
        return Account((message("grid.later_steps"),), message("fault.later_steps"))
    if not inquiry.evidence.complete:
        return Account((message("grid.part_returned"),), message("fault.unlocated"))
    key = "some_nodes" if place == "interior" else "beside"
    return Account((message(f"grid.{key}", place=where),), message(f"fault.{key}", place=where))


def _advice(inquiry: Inquiry, place: Place) -> Message:
    """Where to look in the program. An explicit scheme has no sweep to look at."""
    task = inquiry.task
    if place == "interface" or (task.problem.periodic and place != "interior"):
        return message("grid.look_interface" if place == "interface" else "grid.look_seam")
    explicit = task.problem.transient and not task.best.row("interior").implicit
    key = "look_interior" if place == "interior" else "look_end"
    return message(f"grid.{key}_explicit" if explicit else f"grid.{key}")


def _from_rows(inquiry: Inquiry, place: Place, rows: list[Row]) -> Account | None:
    """None if the rows are good enough, so that the fault cannot be laid on them."""
    task, reading = inquiry.task, inquiry.reading
    error, known = task.truncation(rows), reading.known.get(rows[0].slot)
    fits = [fit for row in rows if (fit := reading.fitted(row.slot)) and fit.roles]
    follows = _consequence(inquiry, rows, error)
    if follows is None:
        return None
    factor = fits[0].factor if len(fits) == 1 else None
    # Under a step limit tau shrinks as h^pace, and a term such as tau/h is harmless.
    limited = task.usual.conditional and error.order_along(task.problem.pace) >= task.required.space
    falls_short = not (task.reached_by(error) or limited)
    low_in_space = error.orders.space < task.required.space
    cause = known.cause(low_in_space=low_in_space) if known else _fitted_cause(fits)
    formula = in_sentence(*(_row_math(row, task.problem) for row in rows))
    solves = message(
        "grid.solves" if len(say(formula)) <= INLINE else "grid.solves_below", formula=formula
    )
    kind = "end" if place in ("left", "right") else PLACE_OF[rows[0].slot]
    return Account(
        (message("grid.cause", place=at_place(task.problem, place), cause=cause), solves, follows),
        message("fault.row", place=message(f"place.in_{kind}"), cause=cause),
        beside_assigned(inquiry, rows),
        certain=known is not None or (_is_general(inquiry, factor) and falls_short),
        factor=None if inquiry.trial.free_x else factor,
    )


def _is_general(inquiry: Inquiry, factor: float | None) -> bool:
    """Whether a fitted row would be as wrong on other grids.

    On a single grid a number cannot be told from a function of the steps, such as 1 + h/2. Only a
    factor far from 1 on a whole term is a fault then.
    """
    return not inquiry.trial.fixed_grid or (factor is not None and abs(factor - 1) >= 1 / 2)


def _consequence(inquiry: Inquiry, rows: list[Row], error: RowTruncation) -> Message | None:
    """What is wrong with some rows, by their truncation error."""
    task, required = inquiry.task, inquiry.task.required
    leading = _error_math(error, task.problem)
    term = in_sentence(leading) if len(leading.text) <= INLINE else message("grid.term_below")
    if task.reached_by(error) and not task.gives_value(rows[0].slot) and not error.consistent:
        return None
    if not error.consistent:
        unrelated = not error.leading.free_symbols
        return message("grid.unrelated" if unrelated else f"grid.{error.consistency}", term=term)
    if error.orders.space < required.space:
        return message("grid.low_h", term=term, order=error.orders.space, required=required.space)
    if error.orders.time < required.time:
        return message("grid.low_tau", term=term, order=error.orders.time, required=required.time)
    if task.gives_value(rows[0].slot) and rows[0].slot in inquiry.reading.known:
        return message("grid.given_value")
    only_change = len(unaccepted_places(inquiry)) == 1 and recovered_scheme(inquiry)
    return message("grid.unstable_row") if only_change else None


def _fitted_cause(fits: list[Fit]) -> Message:
    roles = list(dict.fromkeys(role for fit in fits for role in fit.roles))
    if not roles:
        return message("cause.other")
    term, factor = listed([message(f"role.{role}") for role in roles[:2]]), fits[0].factor
    if factor is None or len(fits) > 1 or abs(factor - 1) <= ROUNDED:
        return message("cause.differs", term=term)
    if factor in (0, -1):
        return message("cause.sign" if factor else "cause.missing", term=term)
    return message("cause.factor", term=term, factor=factor)


def _initial(inquiry: Inquiry, deviation: Deviation | None) -> Account:
    if deviation is None or not deviation.observation.complete:
        return Account((message("grid.maybe_initial"),), message("fault.initial"))
    if not initial_is_wrong(deviation):
        key = "first_layer" if inquiry.task.problem.initial_rate is not None else "first_steps"
        return Account((message(f"grid.{key}"),), message(f"fault.{key}"))
    multiple = initial_multiple(inquiry, deviation, whole=False)
    reasons = describe_initial(deviation, multiple)
    far_off = deviation.observation.rounding + ROUNDED < abs(deviation.field[0]).max()
    return Account(
        reasons,
        message("fault.initial"),
        certain=far_off and inquiry.trial.fixed_grid,
        factor=multiple,
    )
