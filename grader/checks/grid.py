"""`grid`: the returned values are those of a consistent discretisation of the assigned scheme."""

from dataclasses import replace

import numpy as np

from grader.checks.runs import mishap
from grader.checks.verdict import Verdict
from grader.diagnosis.inquiry import Inquiry
from grader.diagnosis.phrases import on_grid
from grader.diagnosis.root import diagnose
from grader.trials.outcomes import NotFinite, blew_up
from grader.trials.plan import probe_sizes
from reference.case import Case, Size
from reference.message import Message, message
from reference.recovery.decay import NEGLIGIBLE
from reference.recovery.deviation import EXPLOSION
from reference.recovery.observation import Observation
from reports.blocks import Block, Formula
from reports.notation import math
from variants.probes import with_one_change


def check_grid(inquiry: Inquiry) -> Verdict:
    verdict = diagnose(inquiry)
    if verdict.status != "pass":
        hidden = len(inquiry.cases) > 1 and diagnose(inquiry.on_variant).status == "pass"
        return _hidden_by_variant(inquiry, verdict) if hidden else verdict
    for further in (_failed_probe, _nothing_to_see, _unstable_runs):
        verdict = further(inquiry, verdict)
        if verdict.status != "pass":
            return verdict
    if varied := inquiry.trial.cases.varied if len(inquiry.cases) > 1 else ():
        probed = message("grid.probed", right=verdict.reasons[0], names=", ".join(varied))
        return replace(verdict, reasons=(probed, *verdict.reasons[1:]))
    return verdict


def _failed_probe(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """The function gives no grid at all for other values of its own arguments."""
    trial = inquiry.trial
    for probe in trial.cases.probes:
        tried = [
            (size, outcome) for (case, size), outcome in trial.outcomes.items() if case is probe
        ]
        if not tried or any(isinstance(outcome, Observation) for _, outcome in tried):
            continue
        size, outcome = tried[-1]
        if not isinstance(outcome, Observation):
            failed = mishap(trial, probe, size, outcome)
            opening = message("grid.probe_fails", names=", ".join(trial.cases.varied))
            evidence = (*failed.evidence, *_probe_data(probe, trial.cases.varied))
            return replace(failed, reasons=(opening, *failed.reasons), evidence=evidence)
    return verdict


def _nothing_to_see(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """A constant without a trace of round-off, on every grid, may never have been computed."""
    if all(np.nanmin(o.values) == np.nanmax(o.values) for o in inquiry.observations):
        return Verdict("review", (message("grid.doubt_constant"),), fault=message("fault.doubt"))
    return verdict


def _unstable_runs(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """The course may prescribe a step on which the scheme must blow up."""
    trial = inquiry.trial
    for run in trial.part.runs if not (trial.free_t or trial.exhausted) else ():
        if not run.unstable:
            continue
        size = Size(run.nx, run.nt)
        outcome, grid = trial.run(trial.own, size), on_grid(trial.variant.assignment, size)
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


def _hidden_by_variant(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """Say that only other data show the fault, and which of them."""
    trial, alone = inquiry.trial, inquiry.on_variant
    probe = max(inquiry.observations, key=lambda seen: inquiry.deviation(seen).size).case
    culprits, ignored = [], []
    for name in trial.cases.varied if alone.exact and probe is not trial.own else ():
        case = with_one_change(trial.variant, trial.own, probe, name)
        size = max(probe_sizes(trial, case)[0], probe_sizes(trial, trial.own)[0])
        pair = [*trial.observe(case, [size]), *trial.observe(trial.own, [size])]
        if len(pair) == 2 and alone.deviation(pair[0]).size > NEGLIGIBLE:
            culprits.append(name)
            if np.array_equal(pair[0].values, pair[1].values, equal_nan=True):
                ignored.append(name)
    names = culprits or list(trial.cases.varied)
    notes: list[Message] = [message("grid.hidden", names=", ".join(names))]
    if ignored:
        notes.append(message("grid.ignored", names=", ".join(ignored)))
    return replace(
        verdict,
        reasons=(*notes, *verdict.reasons),
        fault=message("fault.ignored") if ignored else verdict.fault,
        evidence=(*verdict.evidence, *_probe_data(probe, tuple(names))),
    )


def _probe_data(probe: Case, names: tuple[str, ...]) -> list[Block]:
    """Other values with which the student can see the fault again."""
    values = {name: getattr(probe.data[name], "expr", probe.data[name]) for name in names[:3]}
    return [
        Formula(math=math(value.evalf(3)), label=message("grid.other_value", name=name))
        for name, value in values.items()
    ]
