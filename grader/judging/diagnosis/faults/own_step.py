"""A program whose own step does not divide its segment, and that does not allow for it."""

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.grid_names import course_name
from grader.judging.trials.trial import OwnStep
from reference.message import Message, message
from reference.recovery.observation import Observation
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE


def step_does_not_fit(inquiry: Inquiry) -> Message | None:
    """Run as written, it is clearly further from the scheme than with a step that fits.

    A program that corrects its step to length/n gives the same values both times.
    """
    trial = inquiry.trial
    own = next((run for run in trial.part.runs if isinstance(run, OwnStep)), None)
    written = trial.run_with_step(own) if own and trial.takes_only("h") else None
    if own is None or not isinstance(written, Observation):
        return None
    for fitting in trial.observe(trial.own, [written.size]):
        off, usual = (inquiry.deviation(seen).size for seen in (written, fitting))
        if off > CLEARLY * usual + NEGLIGIBLE + written.round_off:
            start, stop = map(float, written.grid.x[[0, -1]])
            name, end = course_name(trial.variant.assignment, "h"), start + written.size.nx * own.h
            return message("runs.own_step", step=name, value=own.h, end=end, stop=stop)
    return None
