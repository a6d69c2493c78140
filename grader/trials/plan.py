"""The runs that every function gets. A doubtful one gets finer grids later, from its inquiry."""

from dataclasses import dataclass

import numpy as np

from grader.trials.outcomes import Outcome
from grader.trials.trial import Trial
from reference.case import STABILITY_MARGIN, Case, Size
from reference.needed import REPORTED_INTERVALS
from reference.recovery.missteps import seed_sizes
from reference.recovery.observation import Observation
from reference.refinement import has_room

#: A program may assume a few nodes: a crash on a grid coarser than this costs nothing.
FEWEST_INTERVALS = 11


@dataclass(frozen=True)
class Evidence:
    trial: Trial
    #: The runs that must succeed, the first one first.
    required: dict[Size, Outcome]
    #: The runs on the variant and on each probe that gave a grid.
    observations: dict[Case, list[Observation]]
    #: For a program that returns only part of its grid: runs on which that part is the whole.
    seeds: list[Observation]

    @property
    def complete(self) -> bool:
        return all(o.complete for seen in self.observations.values() for o in seen)


def gather(trial: Trial) -> Evidence:
    own, plan = trial.own, trial.ladders(trial.own)
    prescribed = [Size(run.nx, run.nt) for run in trial.part.runs if not run.unstable]
    fixed = trial.free_x and (trial.free_t or not own.form.transient)
    first = (
        prescribed[0]
        if prescribed and (fixed or trial.free_x)
        else sizes(trial, own, plan.joint)[1]
    )
    if not isinstance(outcome := trial.run(own, first), Observation):
        return Evidence(trial, {first: outcome}, {}, [])

    def on_its_grid(wanted: list[Size]) -> list[Size]:
        """Where the program fixes nx itself, only the steps are varied, and kept stable."""
        if not trial.free_x:
            return wanted
        stable = own.stable_steps(outcome.size.nx) if trial.conditional else 0
        return [first] + [Size(first.nx, s.nt + stable) for s in plan.time if not fixed]

    required = on_its_grid(sizes(trial, own, (*plan.joint, *plan.space, *plan.time, *prescribed)))
    extra = on_its_grid(sizes(trial, own, (*plan.odd, *_misrounding(trial, outcome))))
    observations = {own: trial.observe(own, [*required, *extra])}
    for probe in trial.cases.probes:
        wanted = on_its_grid(probe_sizes(trial, probe))
        observations[probe] = trial.observe(probe, wanted)
    observations = {
        case: [o for o in seen if _stable(trial, o)] for case, seen in observations.items()
    }
    must = (s for s in required if s.nx >= FEWEST_INTERVALS and (own, s) in trial.outcomes)
    outcomes = {size: trial.outcomes[own, size] for size in (first, *must)}
    return Evidence(trial, outcomes, observations, _seeds(trial, observations))


def probe_sizes(trial: Trial, probe: Case) -> list[Size]:
    plan = trial.ladders(probe)
    small = (
        (plan.joint[0], *plan.odd[:1]) if probe.form.transient else (plan.joint[1], *plan.odd[:3])
    )
    return sizes(trial, probe, small)


def sizes(trial: Trial, case: Case, wanted: tuple[Size, ...]) -> list[Size]:
    """The sizes, with the interface moved off the nodes for a program that takes piecewise data.

    Which side such a function gives at the interface itself is our choice, not the student's.
    """
    piecewise = trial.function.asks & trial.variant.assignment.derived.keys()

    def off_node(size: Size) -> Size:
        moved = (Size(size.nx + REPORTED_INTERVALS * more, size.nt) for more in range(3))
        clear = (s for s in moved if not (piecewise and case.grid(s).interface_on_node))
        return size if size.nt else next(clear, size)

    return list(dict.fromkeys(off_node(size) for size in wanted))


def _stable(trial: Trial, seen: Observation) -> bool:
    """A program that fixes its own steps is not judged on grids too fine for them."""
    if not (trial.conditional and (trial.free_x or trial.free_t)):
        return True
    return seen.size.nt >= STABILITY_MARGIN * (seen.case.stable_steps(seen.size.nx) - 1)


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


def _misrounding(trial: Trial, first: Observation) -> list[Size]:
    """For a function that takes only steps: grids where int(l/h) or arange miscounts."""
    own, (nx, nt) = trial.own, trial.ladders(trial.own).joint[0]
    grid = own.grid(Size(nx, nt))
    found = []
    if trial.takes_only("h"):
        counts = range(nx, 60) if nt else range(10, 1000, REPORTED_INTERVALS)
        for count in _treacherous(float(np.ptp(grid.x)), counts):
            steps = own.stable_steps(count) if trial.conditional else nt
            found += [Size(count, steps)] if has_room(own, count) and steps * count < 30_000 else []
    if trial.takes_only("tau") and first.complete:
        found += [Size(nx, count) for count in _treacherous(grid.t[-1], range(nt, nt + 200))]
    return found


def _treacherous(length: float, counts: range) -> list[int]:
    truncated = [n for n in counts if int(length / (length / n)) != n]
    overshot = [n for n in counts if np.ceil((length + length / n) / (length / n)) != n + 1]
    return truncated[:1] + overshot[:1]
