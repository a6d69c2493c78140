"""The one test that every statement about a program's equations must pass.

"It solves this row" or "its step is T/(nt - 1)" is a hypothesis. It is confirmed only if the scheme
with that change reproduces values that the search for it did not see, and the accepted scheme
clearly does not.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from reference.problems.symbols import U
from reference.recovery.deviation import Deviation
from reference.recovery.observation import EPSILON, Observation
from reference.recovery.tolerances import CLEARLY, ROUNDED
from reference.recovery.windows import FITTED_TOLERANCE, REACH, REPLAYED, Windows, core_nodes
from reference.schemes.scheme import PLACE_OF, Row, Scheme, Slot
from reference.schemes.solver import System


def _as_returned(seen: Observation) -> Observation:
    return seen


@dataclass(frozen=True)
class Hypothesis:
    """What a program may be computing."""

    scheme: Scheme
    #: The rows that the statement is about. With none, it is about the whole result.
    slots: tuple[Slot, ...] = ()
    #: Puts the returned values on the grid, or with the data, that the program is said to use.
    view: Callable[[Observation], Observation] = _as_returned
    #: The interior may start in another way, as Crank-Nicolson may with implicit steps.
    other_start: bool = True


def confirms(unseen: Sequence[Observation], hypothesis: Hypothesis, accepted: Scheme) -> bool:
    """Whether the hypothesis reproduces every unseen run, and `accepted` clearly misses one."""
    return reproduces(unseen, hypothesis) and any(
        _miss(seen, Hypothesis(accepted, _checkable(seen, hypothesis))) > CLEARLY for seen in unseen
    )


def reproduces(unseen: Sequence[Observation], hypothesis: Hypothesis) -> bool:
    """Whether solving the hypothesis's equations gives the values of every run.

    Where a run shows all the values that the stated rows tie together, those rows alone are
    replayed: they must hold at each node and step, and determine the new values. So a second fault
    elsewhere does not hide the first. Otherwise the whole scheme is solved and compared.
    """
    return bool(unseen) and all(
        _miss(seen, hypothesis) <= 1 and _determines(seen, hypothesis) for seen in unseen
    )


def comes_nearer(seen: Observation, hypothesis: Hypothesis, accepted: Scheme) -> bool:
    """Whether the hypothesis explains most of a run's deviation. That is grounds for doubt only."""
    deviation = Deviation(seen, accepted)
    if deviation.exact or not _can_be_solved(hypothesis.scheme):
        return False
    return CLEARLY * Deviation(hypothesis.view(seen), hypothesis.scheme).size < deviation.size


def _checkable(seen: Observation, hypothesis: Hypothesis) -> tuple[Slot, ...]:
    """The stated slots, if the run holds every value that their rows need."""
    if seen.complete:
        return hypothesis.slots
    rows = [hypothesis.scheme.row(slot) for slot in hypothesis.slots]
    on_last_layer = all(offset[-1] == 1 for row in rows for offset in row.offsets)
    return hypothesis.slots if on_last_layer and not np.isnan(seen.values[-1]).any() else ()


def _miss(seen: Observation, hypothesis: Hypothesis) -> float:
    """By how many tolerances the hypothesis misses a run."""
    viewed, scheme = hypothesis.view(seen), hypothesis.scheme
    if slots := _checkable(seen, hypothesis):
        return max(_row_misfit(viewed, scheme.row(slot), hypothesis) for slot in slots)
    if not _can_be_solved(scheme):
        return np.inf
    tolerance = viewed.round_off + FITTED_TOLERANCE * CLEARLY
    return float(np.nan_to_num(Deviation(viewed, scheme).size / tolerance, nan=np.inf))


def _row_misfit(seen: Observation, row: Row, hypothesis: Hypothesis) -> float:
    """Unless it may start otherwise, a row must hold from the first step that has its layers.

    If not, the sum or the difference of a row on two steps would pass for the row.
    """
    first_step = int(row.three_layer or hypothesis.scheme.three_layer)
    may_differ = hypothesis.other_start and PLACE_OF[row.slot] == "interior"
    windows = Windows(row.slot, [seen], REPLAYED, None if may_differ else first_step)
    return windows.misfit(row.expression, FITTED_TOLERANCE)


def _can_be_solved(scheme: Scheme) -> bool:
    return bool(scheme.start) or not scheme.three_layer


def _determines(seen: Observation, hypothesis: Hypothesis) -> bool:
    """Whether the stated rows say anything: they hold on more than zeros, and fix the new values.

    A multiple of a neighbouring row holds too, but makes the matrix singular, so that round-off
    in its right-hand side moves the solution by its own size.
    """
    slots, viewed = _checkable(seen, hypothesis), hypothesis.view(seen)
    grid, layer = viewed.grid, int(bool(viewed.size.nt))
    system = System(Scheme(grid.problem, hypothesis.scheme.rows), grid)
    for slot in slots:
        windows = Windows(slot, [viewed], REPLAYED)
        if not any(windows.values(U(m, layer)).any() for m in range(-REACH, REACH + 1)):
            return False
        noise = np.zeros((system.size, 1))
        noise[core_nodes(grid, slot)] = EPSILON * _largest_terms(
            windows, hypothesis.scheme.row(slot)
        )
        moved = np.abs(system.solve_layer(max(grid.nt - 1, 0), noise)).max()
        if not moved < ROUNDED * viewed.scale:
            return False
    return True


def _largest_terms(windows: Windows, row: Row) -> float:
    return float(windows.size(row.expression).max(initial=0))
