"""Say what a program does at a faulty place, and what follows from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import sympy as sp

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import at_place, listed
from reference.message import Message, message
from reference.problems.problem import Problem
from reference.problems.symbols import t
from reference.recovery.catalogue import Candidate
from reference.recovery.deviation import Deviation
from reference.recovery.fit import Fit
from reference.schemes.scheme import PLACE_OF, Place, Row
from reference.theory.truncation import RowTruncation, interface_truncation, row_truncation
from reports.blocks import Block, Formula, Math
from reports.documents.notation import row_math, terms_math

#: A longer formula is left out of the sentence, and shown only typeset.
INLINE = 60
SHOWN_DIGITS = 4


@dataclass(frozen=True)
class Account:
    reasons: tuple[Message, ...]
    fault: Message
    evidence: tuple[Block, ...] = ()
    #: The program's row was found, and is wrong by its truncation error.
    certain: bool = False


def _short(expression: sp.Expr) -> sp.Expr:
    """With fitted factors cut to the digits that a reader needs."""
    return expression.xreplace({f: sp.Float(f, SHOWN_DIGITS) for f in expression.atoms(sp.Float)})


def _row_math(row: Row, problem: Problem) -> Math:
    return row_math(replace(row, expression=_short(row.expression)), problem)


def _error_math(error: RowTruncation, problem: Problem) -> Math:
    return terms_math([(_short(factor), derivative) for factor, derivative in error.parts], problem)


def truncation_of(inquiry: Inquiry, rows: Sequence[Row]) -> RowTruncation:
    problem = inquiry.task.problem
    if len(rows) == 2:
        return interface_truncation(problem, *rows)
    return row_truncation(problem, rows[0])


def beside_assigned(inquiry: Inquiry, rows: Sequence[Row]) -> tuple[Block, ...]:
    """The program's rows at one place, their truncation error, and the course's own rows."""
    problem, course = inquiry.task.problem, inquiry.course
    error = _error_math(truncation_of(inquiry, rows), problem)
    return (
        *(Formula(math=_row_math(row, problem), label=message("grid.yours")) for row in rows),
        Formula(math=error, label=message("grid.its_error")),
        *(
            Formula(math=row_math(course.row(row.slot), problem), label=message("grid.assigned"))
            for row in rows
        ),
    )


def account(inquiry: Inquiry, place: Place, deviation: Deviation | None) -> Account:
    if place == "initial":
        return _initial(deviation)
    where, reading = at_place(inquiry.task.problem, place), inquiry.reading
    slots = [slot for slot in inquiry.task.slots if PLACE_OF[slot] == place]
    if place == "time":
        return Account((message("grid.later_steps"),), message("fault.later_steps"))
    wrong = [slot for slot in slots if not reading.accepted(slot)]
    if slots and not wrong:
        key = "some_nodes" if place == "interior" else "beside"
        return Account((message(f"grid.{key}", place=where),), message(f"fault.{key}", place=where))
    wanted = slots if place == "interface" else wrong[:1]
    rows = [row for slot in wanted if (row := reading.row(slot))]
    if not rows or len(rows) < len(wanted):
        advice = message(f"grid.look_{place if place in ('interior', 'interface') else 'end'}")
        if inquiry.task.problem.periodic and place != "interior":
            advice = message("grid.look_seam")
        reasons = (message("grid.unknown_row", place=where), advice)
        return Account(reasons, message("fault.unknown_row", place=where))
    return _from_rows(inquiry, where, rows)


def _from_rows(inquiry: Inquiry, where: Message, rows: list[Row]) -> Account:
    problem, required = inquiry.task.problem, inquiry.task.required
    known, error = inquiry.reading.known.get(rows[0].slot), truncation_of(inquiry, rows)
    fits = [fit for row in rows if (fit := inquiry.reading.fitted(row.slot)) and fit.roles]
    cause = _known_cause(known, error, inquiry) if known else _fitted_cause(fits)
    formula = "; ".join(_row_math(row, problem).text for row in rows)
    key = "grid.solves" if len(formula) <= INLINE else "grid.solves_below"
    leading = _error_math(error, problem).text
    term = (
        message("grid.term", text=leading) if len(leading) <= INLINE else message("grid.term_below")
    )
    if not error.consistent and not error.leading.free_symbols:
        follows = message("grid.unrelated")
    elif not error.consistent:
        follows = message(f"grid.{error.consistency}", term=term)
    elif error.orders.space < required.space:
        follows = message(
            "grid.low_h", term=term, order=error.orders.space, required=required.space
        )
    elif error.orders.time < required.time:
        follows = message(
            "grid.low_tau", term=term, order=error.orders.time, required=required.time
        )
    else:
        follows = message("grid.given_value" if known else "grid.unstable_row")
    return Account(
        (message("grid.cause", place=where, cause=cause), message(key, formula=formula), follows),
        message("fault.row", place=message(f"place.in_{_kind(rows[0])}"), cause=cause),
        beside_assigned(inquiry, rows),
        certain=known is not None or not error.orders.reach(required),
    )


def _kind(row: Row) -> str:
    return "end" if row.slot in ("left", "right") else PLACE_OF[row.slot]


def _known_cause(known: Candidate, error: RowTruncation, inquiry: Inquiry) -> Message:
    family, row = known.family, known.row
    if row.name in ("two-point", "tied") and error.orders.space < inquiry.task.required.space:
        return message(f"cause.{row.name}")
    if row.slot == "left" or row.slot == "right":
        if row != family.end(row.slot, row.name):
            return message("cause.end_data_old")
        if family.end_data in ("old", "new") and family.problem.end(row.slot).g.has(t):
            return message(f"cause.end_data_{family.end_data}")
    if family.weight != inquiry.task.weight:
        return message("cause.end_weight")
    if family.source in ("old", "new"):
        return message(f"cause.source_{family.source}")
    return message("cause.other")


def _fitted_cause(fits: list[Fit]) -> Message:
    roles = list(dict.fromkeys(role for fit in fits for role in fit.roles))
    if not roles:
        return message("cause.other")
    term, factor = listed([message(f"role.{role}") for role in roles[:2]]), fits[0].factor
    if factor is None or len(fits) > 1:
        return message("cause.differs", term=term)
    key = {0: "missing", -1: "sign"}.get(round(factor, 6), "factor")  # type: ignore[call-overload]
    return message(f"cause.{key}", term=term, **({"factor": factor} if key == "factor" else {}))


def initial_multiple(deviation: Deviation) -> float | None:
    """The number by which the initial profile was multiplied, if that is all that happened."""
    seen = deviation.observation
    layer = 0 if seen.complete else -1
    values, expected = seen.values[layer, 1:-1], deviation.expected[layer, 1:-1]
    if not seen.size.nt or not expected.any():
        return None
    factor = float(values @ expected / (expected @ expected))
    fits = np.abs(values - factor * expected).max() <= 10 * seen.round_off * seen.scale
    return factor if fits and abs(factor - 1) > 10 * seen.round_off else None


def _initial(deviation: Deviation | None) -> Account:
    if deviation is None or not deviation.observation.complete:
        return Account((message("grid.maybe_initial"),), message("fault.initial"))
    if np.abs(deviation.field[0]).max() <= deviation.observation.round_off:
        return Account((message("grid.first_steps"),), message("fault.first_steps"))
    node = int(np.abs(deviation.field[0]).argmax())
    reasons = [
        message(
            "grid.initial",
            x=float(deviation.observation.grid.x[node]),
            seen=float(deviation.observation.values[0, node]),
            expected=float(deviation.expected[0, node]),
        )
    ]
    if factor := initial_multiple(deviation):
        reasons.append(message("grid.initial_multiple", factor=factor))
    return Account(tuple(reasons), message("fault.initial"))
