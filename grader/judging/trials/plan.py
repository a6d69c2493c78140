"""The runs that every function gets. A doubtful one gets finer grids later, from its inquiry."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.judging.trials.outcomes import Misshapen, Outcome, blew_up
from grader.judging.trials.trial import Trial
from reference.recovery.missteps import seed_sizes
from reference.recovery.observation import Observation
from reference.schemes.case import Case, Size
from reference.schemes.ladders import has_room
from reference.truth.required_resolution import REPORTED_INTERVALS

#: A program may assume a few nodes: a crash on a grid coarser than this costs nothing.
FEWEST_INTERVALS = 11


#: An explicit program may refuse steps well inside the limit: r > 1/4, say, where 1/2 is stable.
CAUTION = 2

#: A run that only looks for a miscount may cost this many node-steps.
MISCOUNT_RUN = 12_000


@dataclass(frozen=True)
class Evidence:
    trial: Trial
    #: The runs that must succeed.
    required: dict[Size, Outcome]
    #: The runs on the variant and on each probe that gave a grid.
    observations: dict[Case, list[Observation]]
    #: For a program that returns only part of its grid: runs on which that part is the whole.
    seeds: list[Observation]
    #: A grid of the variant on which the values overflowed, though the assigned scheme is stable.
    overflow: Size | None = None

    @property
    def complete(self) -> bool:
        return all(o.complete for seen in self.observations.values() for o in seen)


def gather(trial: Trial) -> Evidence:
    own = trial.own
    prescribed = [Size(run.nx, run.nt) for run in trial.part.runs if not run.unstable]
    first, outcome = _first_run(trial, prescribed)
    plan = trial.ladders(own)
    if trial.caution > 1:
        prescribed = []
    if not isinstance(outcome, Observation):
        return Evidence(trial, {first: outcome}, {}, [])

    def possible(case: Case, wanted: Sequence[Size]) -> list[Size]:
        """Where the program fixes nx itself, only the steps are varied, and kept stable."""
        if not trial.free_x:
            return sizes(trial, case, wanted)
        stable = case.stable_steps(outcome.size.nx) if trial.conditional else 0
        longer = (Size(first.nx, size.nt + stable) for size in plan.time if not trial.free_t)
        return [first, *longer]

    required = possible(own, (*plan.joint, *plan.space, *plan.time, *prescribed))
    odd, tricky = possible(own, plan.odd), possible(own, _miscounting(trial, outcome))
    tried = [*required, *odd, *tricky, *possible(own, plan.stiff)]
    observations = {own: trial.observe(own, tried)}
    for probe in trial.cases.probes:
        observations[probe] = trial.observe(probe, possible(probe, probe_sizes(trial, probe)))
    ran = {size: trial.outcomes[own, size] for size in tried if (own, size) in trial.outcomes}
    must = [first, *(size for size in required if size.nx >= FEWEST_INTERVALS)]
    must += [size for size, outcome in ran.items() if isinstance(outcome, Misshapen)]
    if all(isinstance(ran.get(size), Observation) for size in odd if size not in tricky):
        must += tricky  # it takes any number of nodes, so a crash there is a miscount
    overflow = next((size for size in ran if trial.overflowed(own, size)), None)
    outcomes = {size: ran[size] for size in must if size in ran}
    return Evidence(trial, outcomes, observations, _seeds(trial, observations), overflow)


def _first_run(trial: Trial, prescribed: list[Size]) -> tuple[Size, Outcome]:
    own, plan = trial.own, trial.ladders(trial.own)
    first = prescribed[0] if prescribed and trial.free_x else sizes(trial, own, plan.joint)[1]
    outcome = trial.run(own, first)
    if blew_up(outcome):  # a shorter run may still show why
        return first, next(iter(trial.observe(own, (plan.joint[0], *plan.odd))), outcome)
    if trial.conditional and not isinstance(outcome, Observation):
        for careful in trial.observe(own, [Size(first.nx, CAUTION * first.nt)]):
            trial.caution = CAUTION
            return careful.size, careful
    return first, outcome


def probe_sizes(trial: Trial, probe: Case) -> list[Size]:
    plan = trial.ladders(probe)
    small = (
        (plan.joint[0], *plan.odd[:1]) if probe.form.transient else (plan.joint[1], *plan.odd[:3])
    )
    return sizes(trial, probe, small)


def sizes(trial: Trial, case: Case, wanted: Sequence[Size]) -> list[Size]:
    """The sizes, with the interface moved off the nodes for a program that takes piecewise data.

    Which side such a function gives at the interface itself is our choice, not the student's.
    """
    piecewise = trial.function.asks & trial.variant.assignment.derived.keys()

    def off_node(size: Size) -> Size:
        moved = (Size(size.nx + REPORTED_INTERVALS * more, size.nt) for more in range(3))
        clear = (s for s in moved if not (piecewise and case.grid(s).interface_on_node))
        return size if size.nt else next(clear, size)

    return list(dict.fromkeys(off_node(size) for size in wanted))


def _seeds(trial: Trial, observations: dict[Case, list[Observation]]) -> list[Observation]:
    if all(seen.complete for seen in observations[trial.own]) or trial.free_t:
        return []
    seeds = []
    for case in observations:
        coarsest = trial.ladders(case).joint[0]
        wanted = seed_sizes(coarsest) if case.form.transient else [Size(REPORTED_INTERVALS)]
        for seen in trial.observe(case, (size for size in wanted if has_room(case, size.nx))):
            if seen.complete:
                seeds.append(seen)
    return seeds


def _miscounting(trial: Trial, first: Observation) -> list[Size]:
    """Small grids on which int(l/h) or arange(0, l + h, h) gets the number of nodes wrong."""
    own, (nx, nt) = trial.own, trial.ladders(trial.own).joint[0]
    grid = own.grid(Size(nx, nt))
    counts = range(nx, 60) if nt else range(10, 1000, REPORTED_INTERVALS)
    found = [
        Size(count, trial.caution * own.stable_steps(count) if trial.conditional else nt)
        for count in _treacherous(float(np.ptp(grid.x)), counts)
    ]
    if nt and first.complete:
        found += [Size(nx, count) for count in _treacherous(grid.t[-1], range(nt, nt + 200))]
    return [size for size in found if size.cost <= MISCOUNT_RUN and has_room(own, size.nx)]


def _treacherous(length: float, counts: range) -> list[int]:
    truncated = [n for n in counts if int(length / (length / n)) != n]
    overshot = [n for n in counts if np.ceil((length + length / n) / (length / n)) != n + 1]
    return truncated[:1] + overshot[:1]
