"""`runs`: the function returns finite numbers in the shape of the grid."""

from dataclasses import replace

from grader.judging.diagnosis.failed_runs import mishap
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import course_name, on_grid
from grader.judging.trials.outcomes import blew_up
from grader.judging.trials.plan import Evidence
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from reference.message import message
from reference.recovery.observation import Observation
from reference.schemes.scheme import Place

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
