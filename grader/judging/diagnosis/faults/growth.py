"""Values that grow where the assigned scheme is stable."""

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.locating import largest_effect
from grader.judging.diagnosis.phrases import at_place
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.recovery.deviation import EXPLOSION, largest
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY
from reference.schemes.case import Case, Size, solution
from reference.schemes.scheme import Place


def blow_up(inquiry: Inquiry) -> Message | None:
    """The sentence on a run that blew up, if one did."""
    trial = inquiry.trial
    for seen in inquiry.observations:
        if inquiry.blew_up(seen):
            return _describe(trial, seen.case, seen.size, seen)
    for case, size in trial.outcomes:
        if case in inquiry.cases and trial.overflowed(case, size):
            return _describe(trial, case, size)
    unstable = unstable_size(trial)
    return _describe(trial, trial.own, unstable) if unstable else None


def long_run(trial: Trial, case: Case) -> Observation | None:
    """The run with steps far beyond the explicit limit, for a scheme that must stand any step."""
    size = trial.ladders(case).long_steps
    if size is None or (trial.free_x and trial.free_t):
        return None
    return next(iter(trial.observe(case, [size])), None)


def unstable_size(trial: Trial, growth: float = EXPLOSION) -> Size | None:
    """The grid of the `long_run` on the variant, if the values grow `growth` times on it.

    Only growth is judged there: an iterative solve may be slow or inexact on such steps. Values
    that are as much too large on a coarse grid have not grown.
    """
    own, plan = trial.own, trial.ladders(trial.own)
    seen = long_run(trial, own)
    if seen is None:
        return (
            plan.long_steps if plan.long_steps and trial.overflowed(own, plan.long_steps) else None
        )
    coarse = [largest(run.values) for run in trial.observe(own, plan.joint[:1])]
    usual = max([_usual_size(trial, seen), *coarse])
    return plan.long_steps if largest(seen.values) > growth * usual else None


def unstable_on_long_steps(inquiry: Inquiry) -> Verdict | None:
    """The program is right on moderate steps, and grows on long ones."""
    trial = inquiry.trial
    if (size := unstable_size(trial, CLEARLY)) is None:
        return None
    reasons = [_describe(trial, trial.own, size), message("grid.long_steps")]
    place: Place = "time"
    if (seen := long_run(trial, trial.own)) and seen.complete:
        place = largest_effect(inquiry.deviation(seen, inquiry.task.best))
        reasons.append(message("grid.starts_at", place=at_place(inquiry.task.problem, place)))
    return Verdict("fail", tuple(reasons), where=(place,), fault=message("fault.long_steps"))


def _usual_size(trial: Trial, seen: Observation) -> float:
    return largest(solution(trial.task.best, seen.grid)) or seen.scale


def _describe(trial: Trial, case: Case, size: Size, seen: Observation | None = None) -> Message:
    outcome = seen or trial.run(case, size)
    if isinstance(outcome, Observation):
        grid, usual = trial.name_of(outcome.size), _usual_size(trial, outcome)
        return message("grid.grows", grid=grid, largest=largest(outcome.values), usual=usual)
    key = "blows_up" if trial.conditional or not size.nt else "blows_up_implicit"
    return message(f"grid.{key}", grid=trial.name_of_request(size))
