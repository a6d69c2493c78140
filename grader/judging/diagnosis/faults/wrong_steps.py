"""A step that does not fit the grid, or a time loop of the wrong length.

These may cost a first-order scheme no order, but the grid is not the one that was asked for.
"""

from collections.abc import Iterator
from functools import partial
from itertools import product

from grader.judging.diagnosis.faults.growth import long_run
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.grid_names import course_name
from grader.judging.verdict import Verdict
from reference.message import message
from reference.recovery.deviation import largest
from reference.recovery.missteps import Misstep, after_steps
from reference.recovery.observation import Observation
from reference.recovery.reading import Reading
from reference.recovery.replay import Hypothesis, comes_nearer
from reference.recovery.tolerances import CLEARLY
from reference.recovery.windows import Windows


def _steps_taken(kind: str, seen: Observation) -> int:
    return {"short": seen.size.nt - 1, "long": seen.size.nt + 1, "early": 1}[kind]


def _ending(kind: str, seen: Observation) -> Observation:
    return after_steps(seen, _steps_taken(kind, seen))


def _ends_elsewhere(inquiry: Inquiry, seen: Observation, taken: int, kind: str) -> Verdict:
    time, end = taken * seen.grid.tau, float(seen.grid.t[-1])
    grid = inquiry.trial.name_of(seen.size)
    what = message("grid.steps", grid=grid, taken=taken, time=time, end=end)
    reasons = (what, message(f"grid.steps_{kind}"))
    return Verdict("fail", reasons, where=("time",), fault=message(f"fault.steps_{kind}"))


def no_step_taken(inquiry: Inquiry) -> Verdict | None:
    """A plain observation: asked for one step, the function returns the initial profile."""

    def unmoved(seen: Observation) -> bool:
        start, noise = seen.grid.initial[1:-1], seen.round_off * seen.scale
        moved = largest(inquiry.deviation(seen).expected[-1, 1:-1] - start)
        return largest(seen.values[-1, 1:-1] - start) <= noise < moved / CLEARLY

    seeds = [seen for seen in inquiry.reading.observations if seen.size.nt == 1]
    if inquiry.evidence.complete or not seeds or not all(map(unmoved, seeds)):
        return None
    longer = inquiry.observations[0]
    if unmoved(longer):
        return _ends_elsewhere(inquiry, longer, 0, "early")
    return _ends_elsewhere(inquiry, seeds[0], 0, "short")


def miscounted_steps(inquiry: Inquiry) -> Verdict | None:
    """The last layer is the scheme's, but for another time."""
    seen = inquiry.unseen[0]
    if seen.size.nt <= 2 or inquiry.trial.free_t:
        return None
    for kind in ("short", "long", "early"):
        if seen.complete and not _first_layer_is_shifted(inquiry, seen, kind):
            continue
        if inquiry.confirms(Hypothesis(inquiry.baseline, view=partial(_ending, kind))):
            return _ends_elsewhere(inquiry, seen, _steps_taken(kind, seen), kind)
    return None


def _first_layer_is_shifted(inquiry: Inquiry, seen: Observation, kind: str) -> bool:
    """Flux data from the old layer can delay a late layer too, but not the first one."""
    expected = inquiry.deviation(seen).expected[{"short": 0, "long": 2, "early": 1}[kind]]
    return largest((seen.values[1] - expected)[1:-1]) <= seen.round_off * seen.scale


def wrong_step(inquiry: Inquiry) -> Verdict | None:
    """The step is the length over the number of nodes, say, instead of intervals."""
    slip = next((slip for slip, each in _missteps(inquiry) if inquiry.confirms(each)), None)
    if slip is None:
        return None
    reasons = []
    for step, count, extra in (("h", "nx", slip.extra_x), ("tau", "nt", slip.extra_t)):
        if extra:
            count = course_name(inquiry.trial.variant.assignment, count)
            used = f"{count} {'+' if extra > 0 else '-'} 1"
            reasons.append(message(f"grid.step_{step}", used=used, count=count))
    return Verdict(
        "fail",
        tuple(reasons),
        where=("interior", "right") if slip.extra_x else ("time",),
        fault=message("fault.nodes_for_intervals"),
    )


def _possible_missteps(inquiry: Inquiry) -> list[Misstep]:
    """Those of one step alone first."""
    in_time = (0, 1, -1) if inquiry.task.problem.transient else (0,)
    every = (Misstep(*each) for each in product((0, 1, -1), in_time, (True, False)))
    slips = [slip for slip in every if slip.extra_x or (slip.extra_t and slip.nodes_follow)]
    return sorted(slips, key=lambda slip: bool(slip.extra_x and slip.extra_t))


def _missteps(inquiry: Inquiry) -> Iterator[tuple[Misstep, Hypothesis]]:
    """Each wrong step, with the schemes that the program may be solving on it."""
    task, reading, complete = inquiry.task, inquiry.reading, inquiry.evidence.complete
    if complete and "interior" in reading.known:
        return
    assigned = {c.row.expression for c in task.usual.candidates("interior") if not c.other_method}
    for slip in _possible_missteps(inquiry):
        viewed = [slip.view(seen) for seen in reading.observations[:6]]
        windows = Windows("interior", viewed)
        if viewed and any(windows.misfit(row) <= 1 for row in assigned):
            yield slip, Hypothesis(Reading(task, viewed).baseline, ("interior",), slip.view)
        if not complete and not inquiry.trial.steps_unknown:
            for scheme in dict.fromkeys((inquiry.baseline, *task.usual.schemes())):
                yield slip, Hypothesis(scheme, view=slip.view)


def maybe_miscounted(inquiry: Inquiry) -> Verdict | None:
    """A last layer from unlisted rows lies far nearer to the scheme's at another time."""
    trial = inquiry.trial
    if inquiry.evidence.complete or trial.free_t or not inquiry.task.problem.transient:
        return None
    seen = long_run(trial, trial.own) or inquiry.observations[-1]
    views = [partial(_ending, "short"), partial(_ending, "long")]
    views += [partial(Misstep(extra_t=extra).view) for extra in (1, -1)]
    baseline = inquiry.baseline
    if not any(comes_nearer(seen, Hypothesis(baseline, view=view), baseline) for view in views):
        return None
    reason = message("grid.doubt_steps", grid=trial.name_of(seen.size))
    return Verdict("review", (reason,), where=("time",), fault=message("fault.doubt"))


def maybe_wrong_step(inquiry: Inquiry) -> Verdict | None:
    """Unlisted rows whose values lie far nearer to the scheme's with a wrong step in x."""
    if "interior" in inquiry.reading.known:
        return None
    seen = max(inquiry.on_variant.observations, key=lambda each: each.size)
    slips = (slip for slip in _possible_missteps(inquiry) if not slip.extra_t)
    baseline = inquiry.baseline
    schemes = dict.fromkeys((baseline, *inquiry.task.usual.schemes()))
    hypotheses = (Hypothesis(scheme, view=slip.view) for slip in slips for scheme in schemes)
    if not any(comes_nearer(seen, each, baseline) for each in hypotheses):
        return None
    reason = message("grid.doubt_step_h", grid=inquiry.trial.name_of(seen.size))
    return Verdict("review", (reason,), where=("interior",), fault=message("fault.doubt"))
