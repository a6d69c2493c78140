"""The check `exact`: the student's analytic solution against the true one."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from grader.intake.manifest import Recipe
from grader.judging.checks.exact.calls import Formula, Unusable, formula_in
from grader.judging.checks.exact.rounding import Allowance, allowance
from grader.judging.checks.exact.series import ENOUGH_TERMS, FEWEST_TERMS, judged_times, terms_kept
from grader.judging.round_off import without_round_off
from grader.judging.verdict import Verdict
from grader.languages.seam import Program
from reference.message import Message, message
from reference.problems.numeric import Array, sample
from reference.problems.problem import Problem
from reference.schemes.scheme import Place
from reference.truth import NoSolution, TrueSolution, true_solution
from reference.truth.analytic.substitution import defects, difference_jet
from reference.truth.solution import cleared
from reports.blocks import Cell, Table
from variants.variant import Variant

#: The solution is compared, and shown, at the ends of this many equal intervals and between them.
_INTERVALS = 10
#: A series that is right as far as it goes, but stops too soon, earns this share.
SHORT_SERIES_CREDIT = 0.5
#: A long series that is still further off than this share of max |u| converges too slowly to use.
SLOW_SERIES = 1e-2
#: A series of a few terms must be right from this share of the end time on.
LATE = 0.25
#: A condition is named when its defect is at least this share of the largest.
NOTABLE = 0.05
#: The initial data are tried at this share of the end time: a formula may divide by t.
ALMOST_START = 1e-7
#: Points off the round ones step by this share of a cell, so no harmonic vanishes at them all.
GOLDEN = 0.6180339887


@dataclass(frozen=True, eq=False)
class _Comparison:
    """By point. The first eleven are the course's, at the end time."""

    x: Array
    t: Array
    seen: Array
    true: Array

    @property
    def errors(self) -> Array:
        return np.nan_to_num(np.abs(self.seen - self.true), nan=np.inf, posinf=np.inf)

    @property
    def size(self) -> float:
        return float(np.abs(self.true).max()) or 1.0


def check_exact(program: Program, variant: Variant, recipe: Recipe | None) -> Verdict | None:
    """None if no `exact` was handed in. Where the variant has a model problem, it solves that."""
    problem = variant.model or variant.problem
    try:
        formula = formula_in(program, variant, recipe)
        if formula is None:
            return None
        compared = _compare(formula, true_solution(problem))
    except Unusable as unusable:
        failure = unusable.failure
        return Verdict("fail", (failure.reason,), fault=failure.fault, evidence=failure.evidence)
    except NoSolution as error:
        return Verdict("skipped", (error.reason,))
    allowed = allowance(formula.function.code, problem, compared.x, compared.true)
    verdict = _judge(formula, variant, compared, allowed)
    return replace(verdict, evidence=(_table(compared, problem),))


def _compare(formula: Formula, truth: TrueSolution) -> _Comparison:
    x, t, true = compared_points(truth)
    return _Comparison(x, t, formula(x, t), true)


@lru_cache(maxsize=128)
def compared_points(truth: TrueSolution) -> tuple[Array, Array, Array]:
    """The points at which every student is compared, and the true values there."""
    problem, start, stop = truth.problem, truth.edges[0], truth.edges[-1]
    round_points = np.linspace(start, stop, _INTERVALS + 1)
    times = judged_times(problem) if problem.transient else np.zeros(3)
    shifts = (GOLDEN * np.arange(1, len(times) + 1) % 1) * (round_points[1] - start)
    lines = [round_points, *(np.r_[start, round_points[:-1] + shift, stop] for shift in shifts)]
    times = np.r_[times[-1], times]
    x, t = np.concatenate(lines), np.repeat(times, [len(line) for line in lines])
    true = [truth.at(line, moment).ravel() for line, moment in zip(lines, times, strict=True)]
    return x, t, cleared(np.concatenate(true))


def _judge(
    formula: Formula, variant: Variant, compared: _Comparison, allowed: Allowance
) -> Verdict:
    problem, errors = variant.model or variant.problem, compared.errors
    worst = int(errors.argmax())
    error, point = float(errors[worst]), _point(problem, compared, worst)
    solved = message("exact.model_problem" if variant.model else "exact.problem")
    if error <= allowed.passing:
        return Verdict("pass", (message("exact.right", problem=solved, error=error),))
    if not np.isfinite(error):
        reason = message("exact.not_finite", point=point)
        return Verdict("fail", (reason,), fault=message("exact.fault_not_finite"))
    off = message(
        "exact.off",
        problem=solved,
        point=point,
        seen=float(compared.seen[worst]),
        true=float(compared.true[worst]),
    )
    if error <= allowed.explicable:
        return Verdict("review", (off, message("exact.rounded_constants")))
    if terms := terms_kept(formula, problem, float(compared.t[worst]), allowed.passing):
        late = errors[compared.t >= LATE * compared.t.max()].max() <= allowed.passing
        long = terms >= ENOUGH_TERMS and error <= SLOW_SERIES * compared.size
        if long or (late and terms >= FEWEST_TERMS):
            return Verdict("pass", (message("exact.right_series", terms=terms),))
        reasons = (off, message("exact.few_terms", terms=terms))
        fault = message("exact.fault_few_terms")
        return Verdict("fail", reasons, credit=SHORT_SERIES_CREDIT, fault=fault)
    if variant.model and _solves(variant.problem, compared, allowed):
        fault = message("exact.fault_real_problem")
        return Verdict("fail", (off, message("exact.real_problem")), fault=fault)
    where = _unmet(formula, problem, error)
    hints = _hints(problem, where, model=variant.model is not None)
    return Verdict("fail", (off, *hints), where=where, fault=message("exact.fault_wrong"))


def _solves(problem: Problem, compared: _Comparison, allowed: Allowance) -> bool:
    if problem.transient:
        return False
    try:
        true = true_solution(problem).at(compared.x)
    except NoSolution:
        return False
    return bool(np.abs(compared.seen - true).max() <= allowed.passing)


def _unmet(formula: Formula, problem: Problem, error: float) -> tuple[Place, ...]:
    """The conditions that the function fails, by putting it into the problem."""
    try:
        found = defects(problem, difference_jet(problem, formula), points=5)
        if problem.transient:
            start, stop = (float(sample(end)) for end in problem.domain)
            x = start + (stop - start) * (GOLDEN * np.arange(1, 16) % 1)
            t = np.full_like(x, ALMOST_START * float(sample(problem.end_time)))
            # The median, as a right series is still far off beside a corner or a kink.
            missed = np.abs(formula(x, t) - sample(problem.initial, x=x, t=0))
            found["initial"] = float(np.median(missed))
    except Unusable:
        return ()
    least = NOTABLE * max(error, *(min(defect, error / NOTABLE) for defect in found.values()))
    where = tuple(place for place, defect in found.items() if defect > least / 2)
    return where or (("initial",) if problem.transient else ())


def _hints(problem: Problem, where: tuple[Place, ...], *, model: bool) -> list[Message]:
    keys = ["periodic" if problem.periodic and p in ("left", "right") else p for p in where]
    hints = [message(f"exact.unmet_{key}") for key in dict.fromkeys(keys)]
    if where and "interior" not in where:
        hints.insert(0, message("exact.equation_met"))
    return [*hints, message("exact.frozen")] if model and "interior" in where else hints


def _point(problem: Problem, compared: _Comparison, index: int) -> Message:
    if problem.transient:
        return message(
            "exact.point_in_time", x=float(compared.x[index]), t=float(compared.t[index])
        )
    return message("exact.point", x=float(compared.x[index]))


def _table(compared: _Comparison, problem: Problem) -> Table:
    scale = float(np.abs(compared.true).max())
    seen, true, off = (
        without_round_off(values, scale)
        for values in (compared.seen, compared.true, compared.seen - compared.true)
    )
    columns = (compared.x, seen, true, np.array([float(f"{each:.1e}") for each in off]))
    rows: list[list[Cell]] = [
        [float(value) if np.isfinite(value) else None for value in row]
        for row in np.transpose(columns)[: _INTERVALS + 1]
    ]
    title = message("exact.table")
    if problem.transient:
        title = message("exact.table_at", t=float(compared.t[0]))
    header: list[Cell] = [
        "x",
        *(message(f"exact.{key}") for key in ("yours", "true", "difference")),
    ]
    return Table(title=title, header=header, rows=rows)
