"""The grids on which a function is run, and the eps that suits each.

No grid has nx = ny or hx = hy, and no two counts of a grid are equal, so that swapped steps and
the order of the axes show.
"""

import math
import re
from dataclasses import replace

import numpy as np

from grader.judging.plane.counts import Counts, safe_step_count
from grader.judging.plane.trial import Outcome, PlaneTrial
from grader.languages.calls import Failure
from reference.recovery.plane.run import Run, residual
from reference.schemes.case import Case
from reference.schemes.grid import Grid
from reference.schemes.solver import System
from reference.theory.iteration import rates_of
from reference.theory.safe_steps import conditionally_stable, safe_steps

#: The ladder has these multiples of 3 by 2 intervals. An iteration's work grows as their fourth
#: power, so its ladder is shorter. The finer level is run only to settle a doubtful order.
STATIONARY_LEVELS, TRANSIENT_LEVELS, FINER = (2, 3, 4), (2, 4, 6), 1.5
#: Time steps on the level 2. With them no count of the ladder equals another.
FIRST_STEPS = 8
#: A grid of the other proportions.
ODD = Counts(5, 7, 9)
#: An iteration is asked to come this near to the scheme's solution, as a share of max |u|.
ITERATION_ERROR = 1e-6
#: No grid is asked on which Jacobi's method needs more sweeps than this, or diverges. A probe is
#: our own choice, so it must stay within the limits on sweeps that programs commonly set.
MOST_SWEEPS, MOST_SWEEPS_ON_PROBE = 50_000, 5_000
#: An iteration that stopped at eps leaves its rows unmet by less than this many times eps.
UNMET = 4
#: Values that have grown beyond this earn no more slack.
LARGEST_SCALE = 1e3
#: A program may have a limit on its sweeps. It is then tried with an eps this many times larger.
LOOSER = (1e2, 1e4, 1e5)
#: A number below this in a program that takes no eps may be its own eps.
LARGEST_EPS = 0.02
_SMALL_NUMBER = re.compile(
    r"(?<![\w.])(?:(?P<plain>\d*\.?\d+[eE]-\d+|0?\.0\d+)|10\s*(?:\*\*|\^|,)\s*\(?\s*-\s*(?P<power>\d+))"
)


def level(trial: PlaneTrial, case: Case, multiple: float) -> Counts:
    """One grid of the ladder, on which the error in tau falls as fast as h^2."""
    long, short = round(3 * multiple), round(2 * multiple)
    sides = trial.grid(trial.own, Counts(1, 1))
    nx, ny = (short, long) if sides.h > sides.hy else (long, short)
    power = 2 if trial.part.order.time < 2 or conditionally_stable(trial.assigned) else 1
    return with_stable_steps(
        trial, case, Counts(nx, ny, round(FIRST_STEPS * (multiple / 2) ** power))
    )


def levels(trial: PlaneTrial) -> tuple[int, ...]:
    """The multiples that make the ladder."""
    return TRANSIENT_LEVELS if trial.own.form.transient else STATIONARY_LEVELS


def with_stable_steps(
    trial: PlaneTrial, case: Case, counts: Counts, multiples: tuple[int, ...] = (1,)
) -> Counts:
    """The counts with steps that are stable, and whose `multiples` round-off cannot miscount."""
    if not case.form.transient:
        return counts._replace(nt=0)
    least = counts.nt
    if conditionally_stable(trial.assigned):
        least = max(least, safe_steps(trial.assigned, case.data, counts.nx, counts.ny))
    end_time = float(trial.grid(case, counts).t[-1])
    return counts._replace(nt=safe_step_count(end_time, least, multiples))


def converges_in_theory(trial: PlaneTrial, case: Case, counts: Counts) -> bool:
    """Whether a right program would stop soon on that grid, whichever closure it has."""
    if not trial.part.iterative or trial.free:
        return True
    rates = (rates_of(System(scheme, trial.grid(case, counts))) for scheme in trial.closures)
    most = MOST_SWEEPS if case is trial.own else MOST_SWEEPS_ON_PROBE
    return all((each.sweeps("jacobi", ITERATION_ERROR) or math.inf) <= most for each in rates)


def slowest_share(grid: Grid) -> float:
    """About the share of the error that one of Jacobi's sweeps removes, between given sides."""
    return (
        math.pi**2
        / 2
        * (grid.h**-2 / grid.nx**2 + grid.hy**-2 / grid.ny**2)
        / (grid.h**-2 + grid.hy**-2)
    )


def size_of_solution(trial: PlaneTrial, case: Case) -> float:
    """max |u| of a stationary problem, from the scheme on a small grid."""
    values = System(trial.assigned, trial.grid(case, ODD._replace(nt=0))).solve()
    return float(np.nan_to_num(np.abs(values).max())) or 1.0


def suitable_eps(trial: PlaneTrial, case: Case, counts: Counts) -> float:
    """The eps that leaves an iteration's own error far below the scheme's on that grid."""
    if case.form.transient:
        return 0.0
    eps = ITERATION_ERROR * size_of_solution(trial, case) * slowest_share(trial.grid(case, counts))
    return float(10.0 ** math.floor(math.log10(eps) + 0.5))


def settled(trial: PlaneTrial, case: Case, counts: Counts) -> Outcome:
    """A run that is as near to its scheme's solution as the program goes, with the slack left."""
    eps = suitable_eps(trial, case, counts)
    outcome = trial.run(case, counts, eps)
    if case.form.transient:
        return outcome
    if isinstance(outcome, Failure) and not trial.exhausted and "eps" in trial.takes:
        eps *= LOOSER[1]  # it may raise an error on reaching its limit of sweeps
        retried = trial.run(case, counts, eps)
        return _with_slack(retried, eps) if isinstance(retried, Run) else outcome
    if not isinstance(outcome, Run):
        return outcome
    if residual(outcome, trial.assigned.row("interior"), outcome.inner(1)).holds:
        return outcome
    for looser in LOOSER if "eps" in trial.takes else ():
        earlier = trial.run(case, counts, eps * looser)
        if not (isinstance(earlier, Run) and earlier.same_as(outcome)):
            return _with_slack(outcome, eps * looser)
    return _with_slack(outcome, own_eps(trial) or 0.0)


def own_eps(trial: PlaneTrial) -> float | None:
    """The largest number in the program's text that could be the eps at which it stops."""
    text = "\n".join(line.partition("#")[0] for line in trial.function.code)
    numbers = (float(n["plain"] or f"1e-{n['power']}") for n in _SMALL_NUMBER.finditer(text))
    return max((number for number in numbers if 0 < number < LARGEST_EPS), default=None)


def _with_slack(run: Run, eps: float) -> Run:
    """Some programs compare the change with eps times max |u|."""
    return replace(run, slack=run.slack + UNMET * eps * max(min(run.scale, LARGEST_SCALE), 1))
