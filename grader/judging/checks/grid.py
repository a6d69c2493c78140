"""`grid`: the returned values are those of a consistent discretisation of the assigned scheme."""

from dataclasses import replace

import numpy as np

from grader.judging.diagnosis.faults.growth import unstable_on_long_steps
from grader.judging.diagnosis.faults.no_scheme import is_constant
from grader.judging.diagnosis.faults.wrong_closure import another_closure
from grader.judging.diagnosis.faults.wrong_start import another_start
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.probing import end_never_set, failed_probe, hidden_by_variant
from grader.judging.diagnosis.root import diagnose
from grader.judging.trials.outcomes import NotFinite, blew_up
from grader.judging.verdict import Verdict
from reference.message import message
from reference.recovery.deviation import EXPLOSION
from reference.recovery.observation import Observation
from reference.schemes.case import Size


def check_grid(inquiry: Inquiry) -> Verdict:
    """The diagnosis, and for a program that passes it, the runs with other data and long steps."""
    verdict = diagnose(inquiry)
    if verdict.status != "pass":
        hidden = len(inquiry.cases) > 1 and diagnose(inquiry.on_variant).status == "pass"
        verdict = hidden_by_variant(inquiry, verdict) if hidden else verdict
    if verdict.status == "fail":
        return verdict
    for find in (failed_probe, end_never_set, unstable_on_long_steps, _nothing_to_see):
        if other := find(inquiry):
            return other
    if verdict.status == "review":
        return verdict
    return _wrong_start(inquiry) or _with_closure(inquiry, _with_remarks(inquiry, verdict))


def _with_remarks(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    if len(inquiry.cases) > 1:
        names = ", ".join(inquiry.trial.cases.varied)
        probed = message("grid.probed", right=verdict.reasons[0], names=names)
        verdict = replace(verdict, reasons=(probed, *verdict.reasons[1:]))
    return _unstable_runs(inquiry, verdict)


def _wrong_start(inquiry: Inquiry) -> Verdict | None:
    """Only an option that was given a value asks for one particular start."""
    part = inquiry.trial.part
    asked = any(choice.start for option in part.options for choice in option.choices)
    return another_start(inquiry) if asked and part.arguments else None


def _with_closure(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """Another closure than a required one fails. Another than a named one gets a remark."""
    part = inquiry.trial.part
    if verdict.status != "pass" or not (part.closure_required or part.closure_named):
        return verdict
    other = another_closure(inquiry)
    if part.closure_required:
        return other or verdict
    if other is None or other.status != "fail":
        return verdict
    remark = (*other.reasons, message("grid.other_closure_allowed"))
    return replace(verdict, reasons=(*verdict.reasons, *remark))


def _nothing_to_see(inquiry: Inquiry) -> Verdict | None:
    """A constant without a trace of round-off, on every grid, may never have been computed."""
    if all(map(is_constant, inquiry.observations)):
        return Verdict("review", (message("grid.doubt_constant"),), fault=message("fault.doubt"))
    return None


def _unstable_runs(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """The course may prescribe a step on which the scheme must blow up."""
    trial = inquiry.trial
    for run in trial.part.runs if not (trial.free_t or trial.exhausted) else ():
        if not run.unstable:
            continue
        size = Size(run.nx, run.nt)
        outcome, grid = trial.run(trial.own, size), trial.name_of(size)
        start = np.abs(trial.own.grid(size).initial).max()
        if isinstance(outcome, Observation) and outcome.size == size:
            if outcome.scale < EXPLOSION * start:
                reason = message("grid.must_blow_up", grid=grid, largest=outcome.scale)
                fault = message("fault.must_blow_up")
                return Verdict("fail", (reason,), where=("time",), fault=fault)
            key = "blew_up_rightly"
        else:
            exploded = blew_up(outcome) or isinstance(outcome, NotFinite)
            key = "blew_up_rightly" if exploded else "refused_unstable"
        verdict = replace(verdict, reasons=(*verdict.reasons, message(f"grid.{key}", grid=grid)))
    return verdict
