"""Find the nearest accepted scheme when only part of the grid is returned, by solving each."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from reference.recovery.deviation import norm
from reference.recovery.missteps import after_steps
from reference.recovery.observation import Observation
from reference.recovery.task import Task
from reference.schemes.case import solution
from reference.schemes.scheme import Row, Scheme


def nearest_scheme(task: Task, start: Scheme, observations: Sequence[Observation]) -> Scheme:
    """Improve `start` by one usual change at a time, until none brings it nearer.

    The two cheapest observations are compared.
    """
    compared = sorted(observations, key=lambda seen: seen.size.cost)[:2]

    def distance(scheme: Scheme) -> float:
        total = sum(_distance(seen, scheme) for seen in compared)
        return float(np.nan_to_num(total, nan=np.inf))

    best, round_off = start, compared[0].round_off
    while distance(best) > round_off:
        changed = [_changed(task, best, rows) for rows in accepted_changes(task)]
        nearer = min(dict.fromkeys((*changed, *task.with_accepted_starts(best))), key=distance)
        if not distance(nearer) < distance(best) - round_off:
            break
        best = nearer
    return best


def _changed(task: Task, scheme: Scheme, rows: tuple[Row, ...]) -> Scheme:
    """The scheme with other rows. A start keeps its interior row, and follows the new ends."""
    changed, first = scheme.with_rows(*rows), scheme.first_step.row("interior")
    started = task.with_accepted_starts(changed)
    return next((each for each in started if each.first_step.row("interior") == first), changed)


@lru_cache(maxsize=256)
def accepted_changes(task: Task) -> list[tuple[Row, ...]]:
    """Each accepted row alone, and each set of them that programs tend to choose together."""
    alone = [(each,) for slot in task.slots for each in task.usual.candidates(slot)]
    changes = (
        tuple(row for candidate in chosen if task.accepts(candidate) for row in candidate.together)
        for chosen in (*alone, *task.usual.combinations())
    )
    return [rows for rows in dict.fromkeys(changes) if rows]


def _distance(seen: Observation, scheme: Scheme) -> float:
    """From the last layer to the scheme's, or to one where a miscounted time loop would end."""
    nt = seen.size.nt
    layers = solution(scheme, after_steps(seen, nt + 1).grid if nt else seen.grid)
    ends = {nt, nt - 1, nt + 1, 1} if nt else {0}
    distances = (norm(seen.values[-1:, 1:-1] - layers[j, 1:-1], seen.case.norm) for j in ends)
    return min(distances) / seen.scale
