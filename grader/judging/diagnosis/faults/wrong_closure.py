"""Whether the ends are closed as the part asks. Closures are told apart by their rows.

Their orders would not do: on some data a two-point end is as accurate as the others.
"""

import math
from typing import NamedTuple

from grader.judging.diagnosis.confirmed_rows import confirmed_rows
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import at_place
from grader.judging.diagnosis.rows import beside_assigned
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.problem import Side
from reference.recovery.reading import Reading
from reference.recovery.replay import Hypothesis, confirms
from reference.recovery.task import Task
from reference.schemes.scheme import Row, Scheme


class ClosureKind(NamedTuple):
    """What courses tell closures by. A half-cell balance and a ghost node are of one kind."""

    nodes: int
    second_order: bool

    @property
    def name(self) -> Message:
        """Such as "a 3-point formula of second order"."""
        order = message("scheme.second_order" if self.second_order else "scheme.first_order")
        return message("scheme.closure", nodes=self.nodes, order=order)


def closure_kind(task: Task, row: Row) -> ClosureKind:
    """How many nodes an end's row joins, and whether it is of second order in h."""
    nodes = len({offset[0] for offset in row.offsets})
    return ClosureKind(nodes, task.truncation([row]).orders.space >= 2)


def closed_sides(task: Task) -> list[Side]:
    """The ends that need a closure: those without a given value."""
    return [side for side in task.problem.sides if not task.gives_value(side)]


def distance_from_closure(reading: Reading, scheme: Scheme) -> float:
    """How far the ends are from closures of the scheme's kind: 0 if usual ones hold."""
    sides = closed_sides(reading.task) if reading.observations else []
    return sum(math.log(max(_least_misfit(reading, scheme.row(side)), 1)) for side in sides)


def _least_misfit(reading: Reading, wanted: Row) -> float:
    task, windows = reading.task, reading.windows[wanted.slot]
    rows = {candidate.row for candidate in task.usual.candidates(wanted.slot)}
    alike = (row for row in rows if closure_kind(task, row) == closure_kind(task, wanted))
    return min(windows.misfit(row.expression) for row in (wanted, *alike))


def another_closure(inquiry: Inquiry) -> Verdict | None:
    """A program that is right, but closes an end in another way than the part names."""
    task, reading = inquiry.task, inquiry.reading
    for side in closed_sides(task):
        wanted = inquiry.course.row(side)
        if reading.observations and _least_misfit(reading, wanted) <= 1:
            continue
        [used] = confirmed_rows(inquiry, side) or [inquiry.baseline.row(side)]
        kinds = closure_kind(task, used), closure_kind(task, wanted)
        if kinds[0] == kinds[1]:
            continue
        names = {"used": kinds[0].name, "assigned": kinds[1].name}
        place = at_place(task.problem, side)
        as_used, as_asked = (inquiry.baseline.with_rows(row) for row in (used, wanted))
        if not confirms(inquiry.unseen, Hypothesis(as_used, (side,)), as_asked):
            reason = message("grid.doubt_closure", place=place, assigned=names["assigned"])
            return Verdict("review", (reason,), where=(side,), fault=message("fault.doubt"))
        return Verdict(
            "fail",
            (message("grid.other_closure", place=place, **names),),
            where=(side,),
            fault=message("fault.other_closure", **names),
            evidence=beside_assigned(inquiry, [used]),
        )
    return None
