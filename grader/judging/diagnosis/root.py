"""From a function's runs to the verdict on its grids, with the one cause that explains them.

A verdict rests on three kinds of evidence. A plain observation is a fact about the returned values.
A slip is a hypothesis that replay confirmed. A measurement shows how fast the difference from an
accepted scheme falls. Any one of them fails a program, so their order here only chooses the words:
the most direct comes first.
"""

from collections.abc import Callable
from dataclasses import replace

from grader.judging.diagnosis import fixed_grid, order_faults
from grader.judging.diagnosis.faults import (
    growth,
    no_scheme,
    some_grids,
    unset_values,
    wrong_method,
    wrong_steps,
)
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.verdict import Verdict
from reference.message import message

Finder = Callable[[Inquiry], Verdict | None]

OBSERVATIONS: tuple[Finder, ...] = (
    unset_values.dead_layers,
    wrong_steps.no_step_taken,
    no_scheme.ignores_grid,
    unset_values.open_seam,
    unset_values.unset_node,
    unset_values.stray_corner,
    some_grids.misplaced_interface,
    some_grids.interface_on_node,
    some_grids.some_grids_only,
)
SLIPS: tuple[Finder, ...] = (
    wrong_steps.miscounted_steps,
    wrong_method.another_method,
    wrong_method.model_problem,
    wrong_steps.wrong_step,
)
#: Signs of another method or a miscount in a program that converges. Most are only doubts.
DOUBTS: tuple[Finder, ...] = (
    wrong_method.higher_order,
    wrong_method.maybe_another_method,
    wrong_steps.maybe_miscounted,
    wrong_steps.maybe_wrong_step,
    fixed_grid.unknown_steps,
    no_scheme.too_accurate_in_time,
)


def diagnose(inquiry: Inquiry) -> Verdict:
    """Whether the values are those of a consistent discretisation of the assigned scheme."""
    if inquiry.exact:
        runs = len(inquiry.observations)
        right = Verdict(
            "pass", (message("grid.exact" if runs > 1 else "grid.exact_once", runs=runs),)
        )
        return _first(inquiry, (unset_values.stray_corner, fixed_grid.too_few_digits)) or right
    verdict = _first(inquiry, (fixed_grid.unstable_grid, *OBSERVATIONS, *SLIPS)) or _measured(
        inquiry
    )
    if verdict.status == "pass":
        return _first(inquiry, DOUBTS) or verdict
    grown = growth.blow_up(inquiry) if verdict.status == "fail" else None
    return replace(verdict, reasons=(grown, *verdict.reasons)) if grown else verdict


def _first(inquiry: Inquiry, finders: tuple[Finder, ...]) -> Verdict | None:
    return next((verdict for find in finders if (verdict := find(inquiry))), None)


def _measured(inquiry: Inquiry) -> Verdict:
    """A wrong usual row fails, but an unlisted fault of the interior is told first."""
    wrong_row = order_faults.wrong_usual_row(inquiry)
    if wrong_row and "interior" in inquiry.reading.known:
        return wrong_row
    if not wrong_row and (doubt := no_scheme.too_accurate(inquiry)):
        return doubt
    verdict = order_faults.by_refinement(inquiry)
    if verdict.status == "fail":
        return verdict
    given = (unset_values.wrong_given_value, unset_values.unequal_ends)
    return wrong_row or _first(inquiry, given) or verdict
