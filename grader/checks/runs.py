"""`runs`: the function returns finite numbers in the shape of the grid."""

import math
from dataclasses import replace

from grader.checks.verdict import Verdict
from grader.diagnosis.inquiry import Inquiry
from grader.diagnosis.phrases import course_name, on_grid, point
from grader.running.calls import Failure
from grader.trials.outcomes import Misshapen, NotFinite, blew_up
from grader.trials.plan import Evidence
from grader.trials.trial import Trial
from reference.case import Case, Size
from reference.message import Message, message
from reference.recovery.observation import Observation
from reference.scheme import Place

#: The credit for a function that works on some of its grids.
PARTLY = 0.5
#: With this many good runs behind it, a function that runs out of time is slow, not wrong.
ENOUGH_RUNS = 3


def failed_to_run(failure: Failure) -> Verdict:
    return Verdict("fail", (failure.reason,), fault=failure.fault, evidence=failure.evidence)


def check_runs(evidence: Evidence, inquiry: Inquiry | None) -> Verdict:
    """`inquiry` is None if not even the first run gave a grid."""
    trial = evidence.trial
    assignment, name = trial.variant.assignment, trial.part.name
    if trial.miscounted and (inquiry is None or not inquiry.on_variant.exact):
        return mishap(trial, trial.own, *trial.miscounted)
    good = [size for size, outcome in evidence.required.items() if isinstance(outcome, Observation)]
    remarks = []
    for size, outcome in evidence.required.items():
        if isinstance(outcome, Observation) or (inquiry and blew_up(outcome)):
            continue  # why it blows up is for `grid` to say
        if isinstance(outcome, Failure) and outcome.exhausted and len(good) >= ENOUGH_RUNS:
            remarks.append(message("runs.slow", grid=on_grid(assignment, size)))
            continue
        verdict = mishap(trial, trial.own, size, outcome)
        if not good:
            return verdict
        reasons = (*verdict.reasons, message("runs.elsewhere", grid=on_grid(assignment, good[0])))
        return replace(verdict, reasons=reasons, credit=PARTLY)
    if trial.misrounded:
        step, value = trial.misrounded
        reason = message("runs.misrounded", step=course_name(assignment, step), value=repr(value))
        where: Place = "right" if step == "h" else "time"
        return Verdict("fail", (reason,), PARTLY, (where,), message("fault.misrounded"))
    if trial.convention.last_only:
        remarks.append(message("runs.some_layers"))
    elif trial.miscounted:
        verdict = mishap(trial, trial.own, *trial.miscounted)
        return replace(
            verdict, reasons=(verdict.reasons[0], message("runs.counts_nodes")), credit=PARTLY
        )
    if trial.ambiguous:
        remarks.append(message("runs.ambiguous", name=name))
    return Verdict("pass", (message("runs.right", name=name, place=trial.function.place), *remarks))


def mishap(
    trial: Trial, case: Case, size: Size, outcome: Failure | Misshapen | NotFinite
) -> Verdict:
    """What went wrong in one run."""
    grid = on_grid(trial.variant.assignment, size)
    source = message("runs.source", name=trial.part.name, place=trial.function.place)
    if isinstance(outcome, Failure):
        reasons = (outcome.reason, message("runs.on_grid", grid=grid))
        return Verdict("fail", reasons, fault=outcome.fault, evidence=outcome.evidence)
    if isinstance(outcome, Misshapen):
        return _misshapen(source, grid, size, outcome)
    value = "NaN" if math.isnan(outcome.value) else f"{outcome.value:.3g}"
    on_ours = not (trial.free_x or trial.free_t) and outcome.layer <= size.nt
    at = point(case.grid(size), outcome.layer, outcome.node) if on_ours else f"i = {outcome.node}"
    what = message("runs.not_finite", source=source, grid=grid, value=value, point=at)
    advice = message("runs.grew" if outcome.grew else "runs.undefined")
    return Verdict("fail", (what, advice), fault=message("fault.not_finite"))


def _misshapen(source: Message, grid: str, size: Size, outcome: Misshapen) -> Verdict:
    wanted = message("runs.values", n=size.nx + 1)
    if size.nt:
        wanted = message("runs.layers", layers=size.nt + 1, n=size.nx + 1)
    seen = ", ".join(" × ".join(map(str, shape)) for shape in outcome.shapes)
    key = "runs.misshapen" if seen else "runs.lone_number"
    counts = set(outcome.shapes[0]) if seen else set()
    where: tuple[Place, ...] = ()
    if counts & {size.nx, size.nx + 2} and size.nx + 1 not in counts:
        where, advice = ("right",), message("runs.count_nodes")
    elif size.nt and size.nx + 1 in counts:
        where, advice = ("time",), message("runs.count_layers")
    else:
        advice = message("runs.return_grid")
    what = message(key, source=source, grid=grid, seen=seen, wanted=wanted)
    return Verdict("fail", (what, advice), where=where, fault=message("fault.misshapen"))
