"""`runs`: the function returns finite numbers in the shape of the grid."""

from dataclasses import replace

from grader.judging.checks.runs import ENOUGH_RUNS, PARTLY
from grader.judging.plane.counts import Counts
from grader.judging.plane.evidence import Evidence
from grader.judging.plane.phrases import point
from grader.judging.plane.trial import BLOWN_UP, Outcome, PlaneTrial
from grader.judging.trials.outcomes import Misshapen, NotFinite
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from reference.message import Message, message
from reference.recovery.plane.run import Run, residual
from reference.schemes.case import Case
from reference.schemes.scheme import Place


def check_runs(evidence: Evidence) -> Verdict:
    """Whether the variant's grids gave results. Running out of time on the finest costs nothing."""
    trial = evidence.trial
    good, remarks = evidence.runs.get(trial.own, []), []
    if trial.own in evidence.failures:
        counts, outcome = evidence.failures[trial.own]
        if not (isinstance(outcome, Failure) and outcome.exhausted and len(good) >= ENOUGH_RUNS):
            verdict = failed_run(trial, trial.own, counts, outcome)
            if not good:
                return verdict
            elsewhere = message("runs.elsewhere", grid=trial.name_of(good[0].grid))
            return replace(verdict, reasons=(*verdict.reasons, elsewhere), credit=PARTLY)
        remarks.append(message("runs.slow", grid=trial.name_of(counts)))
    if trial.first_misshapen:
        verdict = failed_run(trial, trial.own, *trial.first_misshapen)
        reasons = (verdict.reasons[0], message("runs.counts_nodes"))
        return replace(verdict, reasons=reasons, credit=PARTLY)
    right = message("runs.right", name=trial.part.name, place=trial.function.place)
    return Verdict("pass", (right, *remarks))


def failed_run(trial: PlaneTrial, case: Case, counts: Counts, outcome: Outcome) -> Verdict:
    """What went wrong in one run."""
    grid: Message | str = message("runs.own_grid") if trial.free else trial.name_of(counts)
    source = message("runs.source", name=trial.part.name, place=trial.function.place)
    if isinstance(outcome, Failure):
        reasons = (outcome.reason, *([] if trial.free else [message("runs.on_grid", grid=grid)]))
        reasons += (message("plane.never_stops"),) * (outcome.exhausted and trial.part.iterative)
        return Verdict("fail", reasons, fault=outcome.fault, evidence=outcome.evidence)
    if isinstance(outcome, Misshapen):
        return _misshapen(source, grid, counts, outcome)
    assert isinstance(outcome, NotFinite)
    fault = message("fault.not_finite")
    if trial.part.iterative:
        reason = message("plane.diverges", source=source, grid=grid)
        where: tuple[Place, ...] = ("interior",) if _sides_are_right(trial, case, counts) else ()
        return Verdict("fail", (reason,), where=where, fault=fault)
    at = message("plane.some_node")
    if not trial.free:
        at = point(trial.grid(case, counts), outcome.layer, outcome.node)
    what = message("plane.not_finite", source=source, grid=grid, point=at)
    advice = message("runs.grew" if outcome.grew else "runs.undefined")
    return Verdict("fail", (what, advice), fault=fault)


def _sides_are_right(trial: PlaneTrial, case: Case, counts: Counts) -> bool:
    """Whether no derivative side can be what diverges, as a run of a single sweep shows."""
    sides = [side for side in case.form.sides if case.form.end(side).kind != "dirichlet"]
    run = trial.run(case, counts, BLOWN_UP) if sides else None
    return all(
        isinstance(run, Run)
        and any(residual(run, each.row(side), run.grid.line(side)).holds for each in trial.closures)
        for side in sides
    )


def _misshapen(source: Message, grid: Message | str, counts: Counts, outcome: Misshapen) -> Verdict:
    wanted = message("plane.table", across=counts.nx + 1, up=counts.ny + 1)
    if counts.nt:
        wanted = message("plane.tables", layers=counts.nt + 1, table=wanted)
    seen = ", ".join(" × ".join(map(str, shape)) for shape in outcome.shapes)
    what = message(
        "runs.misshapen" if seen else "runs.lone_number",
        source=source,
        grid=grid,
        seen=seen,
        wanted=wanted,
    )
    shape = outcome.shapes[0] if seen else ()
    if len(shape) == 3 and {counts.nx + 1, counts.ny + 1} <= set(shape):
        return Verdict(
            "fail",
            (what, message("runs.count_layers")),
            where=("time",),
            fault=message("fault.misshapen"),
        )
    advice = message("runs.count_nodes" if len(shape) > 1 else "runs.return_grid")
    return Verdict("fail", (what, advice), fault=message("fault.misshapen"))
