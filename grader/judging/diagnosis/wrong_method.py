"""Results that come from another scheme than the assigned one, or from no scheme at all."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import sympy as sp

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import model_case, true_values
from grader.judging.diagnosis.phrases import on_grid, scheme_name
from grader.judging.diagnosis.rows import beside_assigned
from grader.judging.verdict import Verdict
from reference.message import message
from reference.recovery.decay import NEGLIGIBLE
from reference.recovery.deviation import norm
from reference.recovery.grid_levels import change, nested
from reference.recovery.reading import Reading
from reference.recovery.weight import other_weight
from reference.schemes.case import Size, solution
from reference.schemes.scheme import Place, Row
from reference.schemes.weighted import HALF
from reference.theory.truncation import row_truncation

#: A result that changes by less than this share of what a second-order scheme's does, when a step
#: is halved, does not come from that step. A fourth-order scheme changes by more.
UNMOVED = 1e-4
#: The scheme's own change must be this far above round-off for that to be told.
ABOVE_ROUND_OFF = 100
#: One distance is far smaller than another if it is below this share of it.
FAR_NEARER = 0.02


def other_rows(inquiry: Inquiry) -> list[Row] | None:
    """The program's rows, interior first, if they are of another scheme than the assigned one."""
    reading, task = inquiry.reading, inquiry.task
    interior = reading.known.get("interior")
    if interior is not None:
        rows = [candidate.row for candidate in reading.known.values()]
        return None if task.is_assigned(interior) else rows
    if (weight := other_weight(reading)) is None:
        return None
    other = Reading(replace(task, weight=sp.Rational(f"{weight:.3f}")), reading.observations)
    if "interior" in other.known:
        return [candidate.row for candidate in other.known.values()]
    if inquiry.blow_up:
        return None  # whatever grows fastest would pass for the whole scheme
    fitted = reading.row("interior")
    if fitted is not None and not row_truncation(task.problem, fitted).consistent:
        return None
    return [fitted or other.task.best.row("interior")]


def another_scheme(inquiry: Inquiry) -> Verdict | None:
    rows = other_rows(inquiry)
    if rows is None:
        return None
    known = inquiry.reading.known.get("interior")
    if known is None:
        used = scheme_name(other_weight(inquiry.reading) or 0)
    elif not known.row.three_layer:
        used = scheme_name(known.family.weight)
    else:
        used = message(f"scheme.{known.row.name}")
    assigned = scheme_name(inquiry.task.weight)
    advice = message("grid.assigned_weight", weight=str(inquiry.task.weight))
    return Verdict(
        "fail",
        (message("grid.other_scheme", used=used, assigned=assigned), advice),
        where=("interior", "time"),
        fault=message("fault.other_scheme", used=used, assigned=assigned),
        evidence=beside_assigned(inquiry, rows[:1]),
    )


def another_scheme_for_certain(inquiry: Inquiry) -> Verdict | None:
    """A first step alone cannot convict Crank-Nicolson, which may start with implicit steps."""
    if inquiry.rows_trusted or inquiry.task.weight != HALF:
        return another_scheme(inquiry)
    rows = other_rows(inquiry)
    if rows and not rows[0].three_layer and inquiry.reproduces(inquiry.task.best.with_rows(*rows)):
        return another_scheme(inquiry)
    return None


def no_scheme(inquiry: Inquiry) -> Verdict | None:
    """A constant, a table, the analytic solution or a library's integrator ignores the steps."""
    if inquiry.reading.accepted("interior") and inquiry.rows_trusted:
        return None
    for case in inquiry.cases:
        plan = inquiry.trial.ladders(case)
        ladders: list[tuple[str, tuple[Place, ...], Sequence[Size]]] = [
            ("grid", ("interior",), plan.joint),
            ("tau", ("interior", "time"), plan.time),
        ]
        for step, where, ladder in ladders:
            seen = inquiry.trial.observe(case, ladder[:2])
            if len(seen) < 2 or not nested(*seen) or inquiry.deviation(seen[0]).exact:
                continue
            hidden = np.where(np.isnan(seen[0].values), np.nan, 0)
            own = change(seen[0].values, seen[1].values)
            schemes = (inquiry.task.best, inquiry.baseline)
            usual = min(
                change(solution(s, seen[0].grid, 0) + hidden, solution(s, seen[1].grid, 0))
                for s in schemes
            )
            if (
                usual > ABOVE_ROUND_OFF * seen[1].round_off * seen[1].scale
                and own < UNMOVED * usual
            ):
                coarse, fine = (on_grid(inquiry.trial.variant.assignment, s.size) for s in seen)
                flat = np.nanmax(seen[1].values) == np.nanmin(seen[1].values)
                key = "constant" if flat else f"ignores_{step}"
                value = float(np.nanmax(seen[1].values))
                reason = message(f"grid.{key}", coarse=coarse, fine=fine, usual=usual, value=value)
                return Verdict("fail", (reason,), where=where, fault=message(f"fault.{key}"))
    return None


def model_problem(inquiry: Inquiry) -> Verdict | None:
    """The program solves the constant-coefficient problem in place of the real one."""
    trial = inquiry.trial
    seen = max(inquiry.evidence.observations[trial.own], key=lambda o: o.size.nx)
    model = model_case(trial.variant)
    frozen = None if model is None else true_values(model, seen.size)
    true = true_values(trial.own, seen.size)
    if frozen is None or true is None:
        return None
    if not norm(seen.values - frozen) < FAR_NEARER * norm(seen.values - true):
        return None
    reason, fault = message("grid.model_problem"), message("fault.model_problem")
    return Verdict("fail", (reason,), where=("interior",), fault=fault)


def too_accurate(inquiry: Inquiry) -> Verdict | None:
    """Shooting and collocation converge too, but far better than the assigned scheme can."""
    coarse = inquiry.evidence.observations[inquiry.trial.own][:2]
    if inquiry.task.problem.transient or "interior" in inquiry.reading.known or len(coarse) < 2:
        return None
    for seen in coarse:
        if (true := true_values(seen.case, seen.size)) is None:
            return None
        usual = norm(solution(inquiry.task.best, seen.grid) - true)
        if usual < NEGLIGIBLE * seen.scale or norm(seen.values - true) > FAR_NEARER * usual:
            return None
    if inquiry.reading.row("interior") is not None:
        return None
    reason, fault = message("grid.doubt_method"), message("fault.doubt")
    return Verdict("review", (reason,), where=("interior",), fault=fault)
