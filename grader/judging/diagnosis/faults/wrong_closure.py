"""Whether the ends are closed as the part asks. Closures are told apart by their rows.

Their orders would not do: on some data a two-point end is as accurate as the others.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from grader.judging.diagnosis.confirmed_rows import confirmed_rows
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import at_place
from grader.judging.diagnosis.rows import beside_assigned
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.problem import Side
from reference.recovery.observation import Observation
from reference.recovery.reading import Reading
from reference.recovery.replay import Hypothesis, confirms
from reference.recovery.task import Task
from reference.recovery.windows import Windows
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
    return ClosureKind(_nodes(row), task.truncation([row]).orders.space >= 2)


def _nodes(row: Row) -> int:
    return len({offset[0] for offset in row.offsets})


def closed_sides(task: Task) -> list[Side]:
    """The ends that need a closure: those without a given value."""
    return [side for side in task.problem.sides if not task.gives_value(side)]


def distance_from_closure(task: Task, runs: Sequence[Observation], scheme: Scheme) -> float:
    """How far the ends are from closures of the scheme's kind: 0 if usual ones hold.

    It is the logarithm of the misfit, and 1 for a kind that a last layer cannot show.
    """
    misfits = [
        _nearest_alike(task, runs, scheme.row(side))[0] for side in closed_sides(task) if runs
    ]
    return sum(math.log(max(misfit, 1)) if math.isfinite(misfit) else 1 for misfit in misfits)


def _nearest_alike(task: Task, runs: Sequence[Observation], wanted: Row) -> tuple[float, Row]:
    """Of the usual rows of one kind, the one with the least misfit, and that misfit."""
    windows = Windows(wanted.slot, runs)
    rows = dict.fromkeys(candidate.row for candidate in task.usual.candidates(wanted.slot))
    alike = (row for row in rows if _nodes(row) == _nodes(wanted))
    misfits = sorted(
        ((windows.misfit(row.expression), row) for row in (wanted, *alike)),
        key=lambda pair: pair[0],
    )
    return next(
        pair for pair in misfits if closure_kind(task, pair[1]) == closure_kind(task, wanted)
    )


def _row_in_use(inquiry: Inquiry, runs: Sequence[Observation], side: Side) -> Row | None:
    """The end's row, or the nearest accepted one. None if a last layer cannot show it."""
    task, nearest = inquiry.task, inquiry.baseline.row(side)
    if inquiry.reading.observations:
        if closure_kind(task, nearest) == closure_kind(task, inquiry.course.row(side)):
            return nearest  # which spares the search for its formula
        return (confirmed_rows(inquiry, side) or [nearest])[0]
    known = Reading(inquiry.task, runs).known.get(side)
    if known is None and math.isinf(
        _nearest_alike(inquiry.task, runs, inquiry.course.row(side))[0]
    ):
        return None
    return known.row if known else inquiry.baseline.row(side)


def another_closure(inquiry: Inquiry) -> Verdict | None:
    """A program that is right, but closes an end in another way than the part names."""
    task, runs = inquiry.task, inquiry.reading.observations or inquiry.observations
    for side in closed_sides(task):
        wanted = inquiry.course.row(side)
        if _nearest_alike(task, runs, wanted)[0] <= 1:
            continue
        used = _row_in_use(inquiry, runs, side) or wanted
        kinds = closure_kind(task, used), closure_kind(task, wanted)
        # The order of a fitted row may rest on the variant's data, so only its width is certain.
        usual = any(used == candidate.row for candidate in task.usual.candidates(side))
        certain = usual or kinds[0].nodes != kinds[1].nodes
        if (kinds[0] == kinds[1]) if certain else kinds[1].second_order:
            continue
        names = {"used": kinds[0].name, "assigned": kinds[1].name}
        place = at_place(task.problem, side)
        as_used, as_asked = (inquiry.baseline.with_rows(row) for row in (used, wanted))
        if not certain or not confirms(inquiry.unseen, Hypothesis(as_used, (side,)), as_asked):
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
