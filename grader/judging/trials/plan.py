"""The runs that every function gets. A doubtful one gets finer grids later, from its inquiry."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.judging.trials import miscounts
from grader.judging.trials.outcomes import Misshapen, Outcome, blew_up
from grader.judging.trials.trial import Trial
from grader.languages.calls import Failure
from reference.recovery.observation import Observation
from reference.schemes.case import Case, Size
from reference.schemes.ladders import FINEST_RUN, has_room, safely_counted

#: A program may assume more nodes than the 11 that it reports: a crash on fewer costs nothing.
FEWEST_INTERVALS = 11

#: An explicit program may refuse steps well inside the limit: r > 1/4, say, where 1/2 is stable.
CAUTION = 2

#: The steps of a second unseen run. They are long, so that methods differ even in a few digits.
#: Eight leave five core steps, and a power of two is counted rightly in floating point.
FEW_STEPS = 8


@dataclass(frozen=True)
class Evidence:
    """What came of the runs that every function gets."""

    trial: Trial
    #: The runs that must succeed.
    required: dict[Size, Outcome]
    #: The runs on the variant and on each probe that gave a grid.
    observations: dict[Case, list[Observation]]
    #: For a program that returns only part of its grid: runs on which that part is the whole.
    seeds: list[Observation]
    #: A grid of the variant on which the values overflowed, though the assigned scheme is stable.
    overflow: Size | None = None
    #: Grids of our own choosing that the program miscounts by round-off. They are not judged.
    miscounted: tuple[Size, ...] = ()

    @property
    def complete(self) -> bool:
        """Whether the program returns every node of every layer."""
        return all(o.complete for seen in self.observations.values() for o in seen)


def gather(trial: Trial) -> Evidence:
    """Run a function on the ladders of its variant, and on small grids of each probe."""
    own = trial.own
    first, outcome = _first_run(trial)
    if not isinstance(outcome, Observation):
        return Evidence(trial, {first: outcome}, {}, [])
    plan = trial.ladders(own)
    prescribed = trial.prescribed_runs if trial.caution == 1 else []
    required = _possible(trial, own, (*plan.joint, *plan.space, *plan.time, *prescribed))
    odd, hard = (
        _possible(trial, own, plan.odd),
        _possible(trial, own, _hard_to_count(trial, outcome)),
    )
    tried = [*required, *odd, *hard, first]
    observations = {own: trial.observe(own, tried)}
    for probe in trial.cases.probes:
        observations[probe] = trial.observe(probe, probe_sizes(trial, probe))
    ran = {size: trial.outcomes[own, size] for size in tried if (own, size) in trial.outcomes}
    miscounted = _miscounted(trial, ran)
    must = [first, *(size for size in required if size.nx >= FEWEST_INTERVALS)]
    must += [size for size, outcome in ran.items() if isinstance(outcome, Misshapen)]
    outcomes = {size: ran[size] for size in must if size in ran and size not in miscounted}
    overflow = next((size for size in ran if trial.overflowed(own, size)), None)
    return Evidence(
        trial, outcomes, observations, _seeds(trial, observations), overflow, miscounted
    )


def small_runs(trial: Trial) -> list[Observation]:
    """A few small runs on the variant to read rows from: whole grids, where there are any."""
    own = trial.own
    if not isinstance(_first_run(trial)[1], Observation):
        return []
    runs = trial.observe(own, _possible(trial, own, trial.ladders(own).odd))
    return [seen for seen in runs if seen.complete] or _seeds(trial, {own: runs}) or runs


def probe_sizes(trial: Trial, probe: Case) -> list[Size]:
    """The few small grids on which a probe is run."""
    plan = trial.ladders(probe)
    if probe.form.transient:
        return _possible(trial, probe, (plan.joint[0], *plan.odd[:1]))
    return _possible(trial, probe, (plan.joint[1], *plan.odd[:3]))


def unseen_runs(evidence: Evidence, case: Case) -> list[Observation]:
    """Runs on grids that nothing was fitted to. There are none if the program fixes its grid."""
    trial = evidence.trial
    size = trial.ladders(case).unseen
    wanted = [size]
    if size.nt and evidence.complete and not trial.conditional:
        wanted.append(Size(size.nx, FEW_STEPS))
    if trial.free_x:
        own = _possible(trial, case, ())[-1]
        wanted = [Size(own.nx, own.nt + FEW_STEPS + 1)] if size.nt and not trial.free_t else []
    return trial.observe(case, sizes(trial, case, wanted))


def sizes(trial: Trial, case: Case, wanted: Sequence[Size]) -> list[Size]:
    """The sizes, with the interface moved off the nodes for a program that takes piecewise data.

    Which side such a function gives at the interface itself is our choice, not the student's.
    """
    piecewise = trial.function.asks & trial.variant.assignment.derived.keys()

    def off_node(size: Size) -> Size:
        moved = (Size(size.nx + case.reported_intervals * more, size.nt) for more in range(3))
        clear = (s for s in moved if not (piecewise and case.grid(s).interface_on_node))
        return size if size.nt else next(clear, size)

    return list(dict.fromkeys(off_node(size) for size in wanted))


def _possible(trial: Trial, case: Case, wanted: Sequence[Size]) -> list[Size]:
    """The wanted sizes. Where the program fixes nx itself, only the steps vary, and stay stable."""
    if not trial.free_x:
        return sizes(trial, case, wanted)
    (_, first), seen = next(o for o in trial.outcomes.items() if isinstance(o[1], Observation))
    assert isinstance(seen, Observation)
    if trial.free_t or not first.nt:
        return [first]
    stable = trial.stable_steps(case, seen.size.nx) if trial.conditional else 0
    return [first, *(Size(first.nx, size.nt + stable) for size in trial.ladders(case).time)]


def _first_run(trial: Trial) -> tuple[Size, Outcome]:
    """The run that shows whether the function works at all, on a grid easy to count."""
    own, plan = trial.own, trial.ladders(trial.own)
    usual = sizes(trial, own, plan.joint)[1]
    first = usual
    if trial.free_x:
        first = next(iter(trial.prescribed_runs), usual)
    elif miscounts.formulas_miscount(own, usual):
        [first] = sizes(trial, own, [miscounts.safest_near(own, usual)])
    outcome = trial.run(own, first)
    if isinstance(outcome, Observation):
        return first, outcome
    if blew_up(outcome):  # a shorter run may still show why
        return first, next(iter(trial.observe(own, (plan.joint[0], *plan.odd))), outcome)
    for seen in trial.observe(own, sizes(trial, own, [miscounts.safest_near(own, first)])):
        return first if trial.free_x else seen.size, seen
    for seen in trial.observe(own, [Size(first.nx, CAUTION * first.nt)] * trial.conditional):
        trial.caution = CAUTION
        return seen.size, seen
    return first, outcome


def _hard_to_count(trial: Trial, first: Observation) -> list[Size]:
    """Small grids that int(l/h) or arange gets wrong, so that the report can warn of it."""
    own, coarsest = trial.own, trial.ladders(trial.own).joint[0]
    found = [
        Size(nx, trial.stable_steps(own, nx) if trial.conditional else coarsest.nt)
        for nx in miscounts.miscounted_widths(own, coarsest)
    ]
    found = [safely_counted(own, size) for size in found]
    if first.complete:
        found += [Size(coarsest.nx, nt) for nt in miscounts.miscounted_lengths(own, coarsest)]
    return [size for size in found if size.cost <= FINEST_RUN // 2]


def _miscounted(trial: Trial, ran: dict[Size, Outcome]) -> tuple[Size, ...]:
    """The grids of our own choosing on which only round-off kept the function from a result."""
    good, bad = [], []
    for size, outcome in ran.items():
        if isinstance(outcome, Observation) and size not in trial.misrounded:
            good.append((trial.own, size))
        elif _gives_no_grid(outcome) and not trial.is_prescribed(size):
            bad.append((trial.own, size))
    return tuple(size for _, size in miscounts.due_to_round_off(bad, good))


def _gives_no_grid(outcome: Outcome) -> bool:
    """Whether a run ended as a miscount may end it: in a wrong shape or an error of indexing."""
    if isinstance(outcome, Failure):
        arithmetic = blew_up(outcome) or outcome.exception == "ZeroDivisionError"
        return not (outcome.exhausted or arithmetic)
    return isinstance(outcome, Misshapen)


def _seeds(trial: Trial, observations: dict[Case, list[Observation]]) -> list[Observation]:
    """Runs of one step, or on the reported points alone: there the part returned is the whole."""
    if all(seen.complete for seen in observations[trial.own]) or trial.free_t:
        return []
    if trial.task.best.three_layer:
        return []  # one step shows only its start
    seeds = []
    for case in observations:
        wanted = [Size(case.reported_intervals)]
        if case.form.transient:
            coarsest = trial.ladders(case).joint[0]
            wanted = [Size(coarsest.nx + more, 1) for more in (0, 1, 2, 4, 7, 11)]
        seen = trial.observe(case, (size for size in wanted if has_room(case, size.nx)))
        seeds += [each for each in seen if each.complete]
    return seeds
