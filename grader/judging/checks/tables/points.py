"""A stationary task's table: the course's eleven points, or a whole grid."""

import numpy as np

from grader.judging.checks.tables.fitting import ROUND_OFF, best_fit, case_of, observe
from grader.judging.verdict import Verdict
from grader.languages.tables.page import BLANK, Region
from reference.message import message
from reference.problems.numeric import Array
from reference.schemes.case import Size
from reference.schemes.ladders import has_room
from reference.truth import NoSolution, true_solution
from reference.truth.required_resolution import REPORTED_INTERVALS
from reference.truth.solution import cleared
from reports.blocks import Cell, Table
from variants.variant import Kind, Variant

#: The courses' accuracy, for an assignment that states none.
ACCURACY = 1e-4
#: A table shows an accuracy when its rounding is at most this many times it: 1e-4 needs four
#: significant digits. Four decimals do too, as max |u| counts as at least `SMALL`.
ROUNDINGS, SMALL = 5, 0.1
#: This many of the lines that are nearest to the solution are tried as whole grids.
MOST_TRIED = 6
#: A line that is off by half of max |u| is no attempt at it: it is a difference, say.
UNRELATED = 0.7


def check_points(lines: list[Region], variant: Variant, part: str) -> dict[Kind, Verdict]:
    """The line that is nearest to the solution is the answer; the rest are the model's and such."""
    x = case_of(variant).grid(Size(REPORTED_INTERVALS)).x
    try:
        true = cleared(true_solution(variant.problem).at(x))
    except NoSolution as error:
        accuracy = Verdict("skipped", (error.reason,))
    else:
        lines = sorted(lines, key=lambda line: _distance(line, true))
        model = _model(variant, x)
        modelled = [
            n for n in lines if model is not None and _distance(n, model) < _distance(n, true)
        ]
        real = [n for n in lines if n not in modelled and _distance(n, true) < UNRELATED]
        judged = [_accuracy(line, x, true, variant) for line in (real or lines)[:MOST_TRIED]]
        accuracy = next((verdict for verdict in judged if verdict.status == "pass"), judged[0])
        if modelled and not real and accuracy.status == "fail":
            reasons = (*accuracy.reasons[:1], message("table.model_only"))
            accuracy = Verdict("fail", reasons, fault=accuracy.fault, evidence=accuracy.evidence)
        lines = real or lines
    runs = Verdict("pass", (message("table.read_line", span=lines[0].span),))
    return {"runs": runs, "accuracy": accuracy, **_scheme(lines, variant, part)}


def _model(variant: Variant, x: Array) -> Array | None:
    try:
        return true_solution(variant.model).at(x) if variant.model else None
    except NoSolution:
        return None


def _at_points(line: Array) -> Array:
    nodes = np.arange(len(line))
    wanted = np.arange(REPORTED_INTERVALS + 1) * nodes[-1] / REPORTED_INTERVALS
    return np.asarray(np.interp(wanted, nodes, line))


def _distance(line: Region, values: Array) -> float:
    off = np.abs(_at_points(line.values[0]) - values) / (np.abs(values).max() or 1)
    return float(np.sqrt(np.fmin(off, 1)).mean())


def _accuracy(line: Region, x: Array, true: Array, variant: Variant) -> Verdict:
    accuracy, size = variant.assignment.accuracy or ACCURACY, float(np.abs(true).max()) or 1.0
    seen, rounding = _at_points(line.values[0]), _at_points(line.rounding[0])
    errors = np.nan_to_num(np.abs(seen - true), nan=np.inf, posinf=np.inf)
    rows: list[list[Cell]] = [
        [float(value) if np.isfinite(value) else None for value in row]
        for row in zip(x, seen, true, seen - true, strict=True)
    ]
    header: list[Cell] = [
        "x",
        *(message(f"table.{key}") for key in ("yours", "true", "difference")),
    ]
    evidence = (Table(title=line.span, header=header, rows=rows, digits=7),)
    wrong = np.flatnonzero(~(errors <= accuracy * size + rounding))
    if not len(wrong):
        # Values that are all round and all right, such as u = 1, have lost only their zeros.
        exact = errors.max() <= ROUND_OFF * size
        if rounding.max() > ROUNDINGS * accuracy * max(size, SMALL) and not exact:
            reason = message("table.few_digits_for", accuracy=accuracy)
            return Verdict("review", (reason,), evidence=evidence)
        reason = message("table.accurate", span=line.span, accuracy=accuracy)
        return Verdict("pass", (reason,), evidence=evidence)
    point = int(wrong[0])
    place = int(line.places[0, round(point * (line.places.size - 1) / REPORTED_INTERVALS)])
    if place == BLANK or not np.isfinite(seen[point]):
        reason = message("table.no_value", span=line.span, x=float(x[point]))
        return Verdict("fail", (reason,), fault=message("table.fault_values"), evidence=evidence)
    reason = message(
        "table.inaccurate",
        span=line.span,
        cell=line.page.address(place),
        x=float(x[point]),
        seen=float(seen[point]),
        true=float(true[point]),
        error=float(errors[np.isfinite(errors)].max() / size),
        accuracy=accuracy,
    )
    hint = message("table.slip" if len(wrong) == 1 else "table.refine")
    return Verdict("fail", (reason, hint), fault=message("table.fault_accuracy"), evidence=evidence)


def _scheme(lines: list[Region], variant: Variant, part: str) -> dict[Kind, Verdict]:
    roomy = [line for line in lines if has_room(case_of(variant), line.places.size - 1)]
    longest = sorted(roomy, key=lambda line: -line.places.size)
    for line in dict.fromkeys([*roomy[:MOST_TRIED], *longest[:MOST_TRIED]]):
        fit = best_fit(observe(line, variant), variant, part)
        if not fit.wrong.any() and _shows_scheme(line, fit.expected[0], variant):
            right = message("table.right_line", span=line.span, nx=fit.observed.grid.nx)
            converges = Verdict("pass", (message("table.converges"),))
            return {"grid": Verdict("pass", (right,)), "convergence": converges}
    reasons = (message("table.needs_reader"),)
    return {
        "grid": Verdict("review", reasons),
        "convergence": Verdict("review", reasons, caused_by="grid"),
    }


def _shows_scheme(line: Region, expected: Array, variant: Variant) -> bool:
    """Not if the true solution itself would fit: eleven rounded values, or a constant."""
    size, nx = np.abs(expected).max(), len(expected) - 1
    if np.median(line.rounding) > ROUNDINGS * ACCURACY * max(size, SMALL):
        return False
    try:
        true = true_solution(variant.problem).at(case_of(variant).grid(Size(nx)).x)
    except NoSolution:
        return True
    hidden = 2 * line.rounding[0] if nx == REPORTED_INTERVALS else 0
    return bool((np.abs(expected - true) > hidden + ROUND_OFF * size).any())
