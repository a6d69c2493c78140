"""Find how many time steps lie behind a last layer, when the program chose the number itself.

A scheme of order p in tau gives y(n) = y + e / n^p + ... after n steps. Two solutions fix the
direction e, the returned layer's place along it gives a better n, and so on: the secant method in
the variable 1 / n^p.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from reference.problems.numeric import Array
from reference.recovery.deviation import Deviation
from reference.recovery.missteps import Misstep
from reference.recovery.nearest import accepted_changes
from reference.recovery.observation import Observation
from reference.recovery.task import Task
from reference.schemes.case import Size
from reference.schemes.corners import corner_conventions
from reference.schemes.ladders import FEWEST_STEPS
from reference.schemes.scheme import Orders, Scheme
from reference.schemes.solver import System
from reference.theory.truncation import row_truncation

#: The search for one method solves at most this many time steps in all, which takes a few seconds.
SEARCH_STEPS = 150_000
MOST_STEPS = SEARCH_STEPS // 4
#: Schemes tried in one round: the four times of the source, with two closures that are alike.
LIKELIEST = 8
#: Crank-Nicolson has rung out after this many steps, on the grids that programs choose themselves.
RUNG_OUT = 8 * FEWEST_STEPS


@dataclass(frozen=True)
class OwnSteps:
    """The scheme and the number of steps that come nearest to a last layer."""

    task: Task
    scheme: Scheme
    observation: Observation
    #: The wrong step in x with which they do so, if any.
    misstep: Misstep | None = None

    @cached_property
    def deviation(self) -> Deviation:
        """What they leave unexplained. If it is `exact`, the number of steps is known."""
        return self.deviation_of(self.observation)

    def deviation_of(self, seen: Observation) -> Deviation:
        """The same for another run of the program."""
        return Deviation(self.misstep.view(seen) if self.misstep else seen, self.scheme)


def find_own_steps(task: Task, seen: Observation, earlier: OwnSteps | None = None) -> OwnSteps:
    """Search the accepted schemes, wrong steps in x and other methods for what gives the layer.

    If none does, the result is the nearest accepted one. After an `earlier` search on the same
    program, only the scheme found then is tried.
    """
    if earlier is not None:
        return _Search(seen, earlier.misstep).for_scheme(earlier.task, earlier.scheme)
    nearest = _Search(seen).for_task(task)
    slips = (Misstep(extra, 0, follow) for extra in (1, -1) for follow in (True, False))
    others = (Task(other, Orders(1, 1)) for other in task.usual.other_methods())
    found = chain(
        [nearest],
        (_Search(seen, slip).for_scheme(task, nearest.scheme) for slip in slips),
        (_Search(seen).for_task(other) for other in others),
    )
    return next((each for each in found if each.deviation.exact), nearest)


class _Search:
    def __init__(self, seen: Observation, misstep: Misstep | None = None) -> None:
        self.seen, self.misstep = seen, misstep
        self._case = (misstep.view(seen) if misstep else seen).case
        self._starts = corner_conventions(self._case.grid(seen.size))
        self._gaps: dict[tuple[Scheme, int, int], Array] = {}

    @property
    def _may_go_on(self) -> bool:
        return sum(steps for _, steps, _ in self._gaps) < SEARCH_STEPS

    def _gap(self, scheme: Scheme, steps: int, corners: int = 0) -> Array:
        """The returned layer less the scheme's after that many steps, from one initial layer."""
        if (key := (scheme, steps, corners)) not in self._gaps:
            grid = self._case.grid(Size(self.seen.size.nx, steps))
            values = System(scheme, grid).solve(self._starts[corners])
            self._gaps[key] = np.nan_to_num(self.seen.values[-1] - values[-1])
        return self._gaps[key]

    def _first_guess(self, task: Task) -> int:
        stable = task.usual.stable_steps(self.seen.case, self.seen.size.nx)
        return min(stable if task.usual.conditional else FEWEST_STEPS, MOST_STEPS // 2)

    def for_task(self, task: Task) -> OwnSteps:
        """The best of the task's schemes, tried in the order of their likeness to the layer."""
        found = {task.best: self.for_scheme(task, task.best)}
        for _ in task.slots:  # each may need a change of its own
            best = min(found.values(), key=lambda each: each.deviation.size)
            changed = (best.scheme.with_rows(*rows) for rows in accepted_changes(task))
            untried = [scheme for scheme in changed if scheme not in found]
            if best.deviation.exact or not untried:
                break
            for scheme in self._by_likeness(best, untried)[:LIKELIEST]:
                found[scheme] = self.for_scheme(task, scheme)
                if found[scheme].deviation.exact:
                    break
        return min(found.values(), key=lambda each: each.deviation.size)

    def _by_likeness(self, best: OwnSteps, schemes: Sequence[Scheme]) -> list[Scheme]:
        """By what is left of each one's gap once all that a change of steps can do is taken out."""
        steps = min(best.observation.size.nt, 2 * self._first_guess(best.task))
        steps = max(steps, self._first_guess(best.task))
        gaps = [self._gap(best.scheme, multiple * steps) for multiple in (1, 2, 3)]
        along = np.diff(gaps, axis=0).T

        def across(scheme: Scheme) -> float:
            gap = self._gap(scheme, steps)
            return float(np.abs(gap - along @ np.linalg.lstsq(along, gap, rcond=None)[0]).max())

        distances = {s: across(s) for s in dict.fromkeys(schemes) if self._may_go_on}
        return sorted(distances, key=distances.__getitem__)

    def for_scheme(self, task: Task, scheme: Scheme) -> OwnSteps:
        """The number of steps with which one scheme comes nearest, whatever its corners hold."""
        distances: dict[int, float] = {}
        for corners in range(len(self._starts)):
            steps, distance = self._nearest_steps(task, scheme, corners)
            distances[steps] = min(distance, distances.get(steps, np.inf))
            if distance <= self.seen.round_off * self.seen.scale or not self._may_go_on:
                break
        size = Size(self.seen.size.nx, min(distances, key=distances.__getitem__))
        values = np.full((size.nt + 1, size.nx + 1), np.nan)
        values[-1] = self.seen.values[-1]
        units = None if self.seen.half_units is None else self.seen.half_units[-1:]
        return OwnSteps(
            task, scheme, Observation(self.seen.case, size, values, units), self.misstep
        )

    def _nearest_steps(self, task: Task, scheme: Scheme, corners: int) -> tuple[int, float]:
        """The secant method, until the best number of steps has had both its neighbours tried.

        On few steps a scheme that rings converges faster than its order says, and the secant
        overshoots every number. The steps are then doubled, until it has rung out.
        """
        order = min(row_truncation(task.problem, scheme.row("interior")).orders.time, 2) or 1
        first = self._first_guess(task)
        gaps = {steps: self._gap(scheme, steps, corners) for steps in (first, 2 * first)}
        while True:
            best, second = sorted(gaps, key=lambda steps: np.abs(gaps[steps]).max())[:2]
            guess = _secant({steps: gaps[steps] for steps in (best, second)}, order)
            near = (guess, best - 1, best + 1) if guess else (2 * best,) * (best < RUNG_OUT)
            untried = [steps for steps in near if steps and steps not in gaps]
            if not (untried and self._may_go_on and len(gaps) < FEWEST_STEPS):
                return best, float(np.abs(gaps[best]).max())
            gaps[untried[0]] = self._gap(scheme, untried[0], corners)


def _secant(gaps: dict[int, Array], order: float) -> int | None:
    """The steps at which the line through two gaps, in the variable 1 / n^order, is nearest zero.

    None if that would take more than any number of steps.

    >>> _secant({10: np.array([1 / 25 - 1 / 10]), 20: np.array([1 / 25 - 1 / 20])}, order=1)
    25
    """
    (one, gap), (other, other_gap) = gaps.items()
    direction = gap - other_gap
    share = np.nan_to_num(gap @ direction / (direction @ direction))
    inverse = one**-order + share * (other**-order - one**-order)
    if inverse <= 0:
        return None
    return int(np.clip(round(inverse ** (-1 / order)), 1, min(4 * max(one, other), MOST_STEPS)))
