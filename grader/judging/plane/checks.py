"""`grid` and `convergence` on a rectangle."""

import math
from dataclasses import replace

import numpy as np

from grader.judging.plane import plan
from grader.judging.plane.iteration import Iteration
from grader.judging.plane.phrases import at_slot
from grader.judging.plane.reading import Reader
from grader.judging.plane.row_faults import on_probes_only, row_fault
from grader.judging.plane.runs import failed_run
from grader.judging.plane.short_steps import time_fault
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from reference.message import Message, message
from reference.recovery.plane.run import Run
from reference.theory.truncation import scheme_truncation

#: A stopped iteration may hide at most this share of what a wrong term would leave of a row.
MOST_HIDDEN = 0.1
#: An error this many times a stopped iteration's own is the scheme's.
CLEAR = 30
#: An error below this share of the last layer is that of the true solution, with a margin.
NO_ERROR = 1e-8


def scheme_fault(reader: Reader) -> Verdict | None:
    """Why the values are not, or may not be, those of the assigned scheme."""
    fault = row_fault(reader)
    if fault and fault.status == "fail" and not on_probes_only(fault):
        return replace(fault, reasons=(*fault.reasons, *_never_iterated(reader)))
    found = [each for each in (fault, time_fault(reader), _failed_probe(reader)) if each]
    found.sort(key=lambda verdict: (verdict.status != "fail", on_probes_only(verdict)))
    return found[0] if found else _doubt(reader)


def check_grid(reader: Reader, fault: Verdict | None) -> Verdict:
    """The equations, and then the way in which they are solved."""
    if fault:
        return fault
    trial, unknown = reader.trial, [each for each in reader.readings if not each.forms]
    right = message("grid.right" if unknown else "plane.exact")
    if trial.cases.probes:
        right = message("grid.probed", right=right, names=", ".join(trial.cases.varied))
    grid = reader.evidence.ladder[0].grid
    remarks = [message("plane.own_row", place=at_slot(each.slot, grid)) for each in unknown]
    if not trial.part.iterative:
        return Verdict("pass", (right, *remarks))
    method = Iteration(reader).verdict()
    if method.status != "pass":
        return replace(method, reasons=(*method.reasons, message("plane.equations_right")))
    return Verdict("pass", (right, *method.reasons, *remarks))


def check_convergence(reader: Reader, fault: Verdict | None) -> Verdict:
    """A program whose rows are known converges as they do, whatever its method is called."""
    scheme, trial = next(reader.schemes()), reader.trial
    if fault and fault.status == "review":
        return Verdict("review", (message("convergence.undecided"),), caused_by="grid")
    known = all(reading.forms for reading in reader.readings)
    other_scheme = known and not reader.is_assigned(reader.interior.forms[0])
    if fault and not (other_scheme and scheme_truncation(scheme).orders.reach(trial.part.order)):
        reasons = (message("convergence.not_the_scheme"), *_measurements(reader)[-1:])
        return Verdict("fail", reasons, where=fault.where, fault=fault.fault, caused_by="grid")
    opening = "convergence.one_grid" if len(reader.evidence.ladder) < 2 else "convergence.right"
    return Verdict("pass", (message(opening), *_measurements(reader)))


def iteration_error(run: Run) -> float:
    """About how far a stopped iteration may still be from its scheme's solution."""
    if run.grid.nt:
        return 0.0
    return plan.ITERATION_ERROR * run.scale + run.slack / plan.UNMET / plan.slowest_share(run.grid)


def _measurements(reader: Reader) -> list[Message]:
    evidence, scheme = reader.evidence, next(reader.schemes())
    if evidence.truth is None:
        return [message("convergence.no_solution")]
    coarse, fine = evidence.ladder[0], evidence.ladder[-1]
    (first, usual_first), (last, usual_last) = (evidence.errors(r, scheme) for r in (coarse, fine))
    error = message("convergence.error", error=last, usual=usual_last)
    if usual_last <= NO_ERROR * np.abs(fine.values[-1]).max():
        remark = message("convergence.no_error", step="h")
        return [remark, error] if last > CLEAR * fine.tolerance else [remark]
    if usual_last < CLEAR * iteration_error(fine) and fine.slack:
        return [message("plane.iteration_covers"), error]
    if fine.grid.nx == coarse.grid.nx or not first * last:
        return [error]
    refinement = math.log(fine.grid.nx / coarse.grid.nx)
    order, usual = (
        math.log(ratio) / refinement for ratio in (first / last, usual_first / usual_last)
    )
    return [message("convergence.order", step="h", order=order, usual=usual), error]


def _never_iterated(reader: Reader) -> list[Message]:
    """A result that no eps changes, and that misses its rows, has most likely stopped at once."""
    trial, run = reader.trial, reader.evidence.ladder[0]
    if "eps" not in trial.takes or reader.interior.forms:
        return []
    loose = trial.run(
        trial.own, plan.level(trial, trial.own, plan.levels(trial)[0]), run.scale / CLEAR
    )
    return [message("plane.ignores_eps")] if isinstance(loose, Run) and loose.same_as(run) else []


def _failed_probe(reader: Reader) -> Verdict | None:
    trial = reader.trial
    for case, (counts, outcome) in reader.evidence.failures.items():
        if case is not trial.own and not (isinstance(outcome, Failure) and outcome.exhausted):
            verdict = failed_run(trial, case, counts, outcome)
            opening = message("grid.hidden", names=", ".join(trial.cases.varied))
            return replace(verdict, reasons=(opening, *verdict.reasons))
    return None


def _doubt(reader: Reader) -> Verdict | None:
    """An iteration stopped so early that any rows fit, or an interior of the student's own."""
    runs = reader.evidence.runs[reader.trial.own]
    hidden = [run.slack > MOST_HIDDEN * plan.slowest_share(run.grid) * run.scale for run in runs]
    if all(hidden):
        return Verdict(
            "review", (message("plane.stops_too_early_to_tell"),), fault=message("fault.doubt")
        )
    medium = reader.trial.own.form.media[0]
    varying = any(each.has(*reader.trial.own.form.axes) for each in (medium.k, medium.ky, medium.c))
    choices = varying or any(term != 0 for term in (medium.f, medium.q, medium.b, medium.by))
    if reader.interior.forms or choices:
        return None
    return Verdict("review", (message("plane.other_interior"),), fault=message("fault.doubt"))
