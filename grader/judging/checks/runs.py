"""`runs`: the function returns finite numbers in the shape of the grid."""

from dataclasses import replace

from grader.judging.diagnosis.failed_runs import failed_run
from grader.judging.diagnosis.faults.own_step import step_does_not_fit
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.grid_names import course_name
from grader.judging.trials.outcomes import Outcome, blew_up
from grader.judging.trials.plan import Evidence
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from reference.message import Message, message
from reference.recovery.observation import Observation
from reference.schemes.scheme import Place
from reports.record import Status

#: The credit for a function that works on some of its grids.
PARTLY = 0.5
#: With this many good runs behind it, a function that runs out of time is slow, not wrong: three
#: grids are the fewest that give two slopes, and so an order.
ENOUGH_RUNS = 3


def failed_to_run(failure: Failure) -> Verdict:
    """The verdict on a part that has no function to call. One that was not found may yet exist."""
    status: Status = "review" if failure.doubtful else "fail"
    return Verdict(status, (failure.reason,), fault=failure.fault, evidence=failure.evidence)


def check_runs(evidence: Evidence, inquiry: Inquiry | None) -> Verdict:
    """Whether the required runs gave grids. `inquiry` is None if not even the first one did."""
    trial = evidence.trial
    if trial.first_misshapen and (inquiry is None or not inquiry.on_variant.exact):
        return failed_run(trial, trial.own, *trial.first_misshapen)
    if failure := _failed_required_run(evidence, has_grid=inquiry is not None):
        return failure
    if inquiry and (reason := step_does_not_fit(inquiry)):
        return Verdict("fail", (reason,), PARTLY, ("right",), message("fault.own_step"))
    right = message("runs.right", name=trial.part.name, place=trial.function.place)
    return _wrong_count(trial) or Verdict("pass", (right, *_remarks(evidence)))


def _is_slow(outcome: Outcome) -> bool:
    return isinstance(outcome, Failure) and outcome.exhausted


def _failed_required_run(evidence: Evidence, *, has_grid: bool) -> Verdict | None:
    trial = evidence.trial
    good = [size for size, outcome in evidence.required.items() if isinstance(outcome, Observation)]
    for size, outcome in evidence.required.items():
        if isinstance(outcome, Observation) or (has_grid and blew_up(outcome)):
            continue  # why it blows up is for `grid` to say
        if _is_slow(outcome) and len(good) >= ENOUGH_RUNS:
            continue
        verdict = failed_run(trial, trial.own, size, outcome)
        if not good:
            return verdict
        elsewhere = message("runs.elsewhere", grid=trial.name_of_request(good[0]))
        return replace(verdict, reasons=(*verdict.reasons, elsewhere), credit=PARTLY)
    return None


def _wrong_count(trial: Trial) -> Verdict | None:
    """The function was judged in full only because it was given a slightly other step or count."""
    for size, (step, value) in trial.misrounded.items():
        # The grid of a program's own script is known only by its counts, unless its step is short.
        assigned = trial.variant.parts[trial.part.name].runs or trial.part.coarsest
        if trial.is_prescribed(size) and (assigned or value == float(f"{value:.6g}")):
            name = course_name(trial.variant.assignment, step)
            reason = message("runs.misrounded", step=name, value=repr(value))
            where: Place = "right" if step == "h" else "time"
            return Verdict("fail", (reason,), PARTLY, (where,), message("fault.misrounded"))
    if trial.convention.extra_layer:
        reason, fault = message("runs.extra_layer"), message("fault.steps_long")
        return Verdict("fail", (reason,), PARTLY, ("time",), fault)
    if trial.first_misshapen and not trial.convention.last_only:
        verdict = failed_run(trial, trial.own, *trial.first_misshapen)
        reasons = (verdict.reasons[0], message("runs.counts_nodes"))
        return replace(verdict, reasons=reasons, credit=PARTLY)
    return None


def _remarks(evidence: Evidence) -> list[Message]:
    trial = evidence.trial
    slow = (size for size, outcome in evidence.required.items() if _is_slow(outcome))
    remarks = [message("runs.slow", grid=trial.name_of_request(size)) for size in slow]
    if miscounted := (*trial.misrounded, *evidence.miscounted):
        remarks.append(message("runs.miscount_remark", grid=trial.name_of_request(miscounted[0])))
    if trial.convention.last_only:
        remarks.append(message("runs.some_layers"))
    if trial.ambiguous:
        remarks.append(message("runs.ambiguous", name=trial.part.name))
    return remarks
