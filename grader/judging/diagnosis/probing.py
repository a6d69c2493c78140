"""Faults that only other data than the variant's reveal."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from grader.judging.diagnosis.failed_runs import failed_run
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import at_place
from grader.judging.trials.miscounts import due_to_round_off
from grader.judging.trials.plan import probe_sizes
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.numeric import sample
from reference.problems.symbols import t
from reference.recovery.observation import Observation
from reference.recovery.tolerances import NEGLIGIBLE
from reference.schemes.case import Case, Size
from reports.blocks import Block, Formula
from reports.documents.notation import math
from variants.probes import names_in, with_one_change

#: A report shows this many of a probe's inputs.
SHOWN = 3


def failed_probe(inquiry: Inquiry) -> Verdict | None:
    """The function gives no grid at all for other values of its own arguments."""
    trial = inquiry.trial
    for probe in trial.cases.probes:
        tried = {size: outcome for (case, size), outcome in trial.outcomes.items() if case is probe}
        failures = {s: o for s, o in tried.items() if not isinstance(o, Observation)}
        if (
            failures
            and len(failures) == len(tried)
            and not _all_miscounted(inquiry, probe, failures)
        ):
            failed = failed_run(trial, probe, *next(iter(failures.items())))
            opening = message("grid.probe_fails", names=", ".join(trial.cases.varied))
            evidence = (*failed.evidence, *_values(probe, trial.cases.varied))
            return replace(failed, reasons=(opening, *failed.reasons), evidence=evidence)
    return None


def _all_miscounted(inquiry: Inquiry, probe: Case, sizes: Collection[Size]) -> bool:
    good = [(seen.case, seen.size) for seen in inquiry.observations]
    return len(due_to_round_off([(probe, size) for size in sizes], good)) == len(sizes) and bool(
        inquiry.evidence.miscounted
    )


def end_never_set(inquiry: Inquiry) -> Verdict | None:
    """A constant end value is right only because the initial profile happens to have it.

    Probes agree at their corners, so that orders can be measured on them. This one run does not.
    """
    trial, form = inquiry.trial, inquiry.task.problem
    for side in form.sides if form.transient and trial.cases.probes else ():
        end = form.end(side)
        names = sorted(names_in(end.g).intersection(trial.cases.varied))
        if end.kind != "dirichlet" or end.g.has(t) or not names:
            continue
        case = with_one_change(trial.variant, trial.own, trial.cases.probes[0], names[0])
        for seen in trial.observe(case, [_small(trial, case)]):
            value = float(seen.values[-1, 0 if side == "left" else -1])
            given = float(sample(end.g / end.delta, seen.grid.inputs, t=seen.grid.t[-1]))
            if abs(value - given) > (NEGLIGIBLE + seen.round_off) * seen.scale:
                what = message(
                    "grid.end_unset", place=at_place(form, side), seen=value, expected=given
                )
                reasons = (message("grid.hidden", names=names[0]), what)
                evidence = tuple(_values(case, names[:1]))
                return Verdict(
                    "fail", reasons, 0, (side,), message("fault.end_unset"), None, evidence
                )
    return None


def hidden_by_variant(inquiry: Inquiry, verdict: Verdict) -> Verdict:
    """Say that only other data show the fault, and which of them."""
    trial, alone = inquiry.trial, inquiry.on_variant
    on_probes = (inquiry.deviation(o) for o in inquiry.observations if o.case is not trial.own)
    worst = max(on_probes, key=lambda deviation: deviation.size, default=None)
    if worst is None:
        return verdict
    probe = worst.observation.case
    culprits, ignored = [], []
    for name in trial.cases.varied if alone.exact else ():
        case = with_one_change(trial.variant, trial.own, probe, name)
        size = _small(trial, case)
        pair = [*trial.observe(case, [size]), *trial.observe(trial.own, [size])]
        if len(pair) == 2 and alone.deviation(pair[0]).size > NEGLIGIBLE:
            culprits.append(name)
            if np.array_equal(pair[0].values, pair[1].values, equal_nan=True):
                ignored.append(name)
    names = culprits or list(trial.cases.varied)
    notes: list[Message] = [
        message("grid.hidden" if alone.exact else "grid.shown_by_probes", names=", ".join(names))
    ]
    if ignored:
        notes.append(message("grid.ignored", names=", ".join(ignored)))
    return replace(
        verdict,
        reasons=(*notes, *verdict.reasons),
        fault=message("fault.ignored") if ignored else verdict.fault,
        evidence=(*verdict.evidence, *_values(probe, names)),
    )


def _small(trial: Trial, case: Case) -> Size:
    """A grid that suits both the case and the variant."""
    return max(probe_sizes(trial, case)[0], probe_sizes(trial, trial.own)[0])


def _values(probe: Case, names: Sequence[str]) -> list[Block]:
    """Other values with which the student can see the fault again."""
    values = {name: getattr(probe.data[name], "expr", probe.data[name]) for name in names[:SHOWN]}
    return [
        Formula(math=math(value.evalf(3)), label=message("grid.other_value", name=name))
        for name, value in values.items()
    ]
