"""Find the nearest accepted scheme when only part of the grid is returned, by solving each."""

from collections.abc import Sequence

import numpy as np

from reference.recovery.catalogue import Candidate
from reference.recovery.missteps import distances_by_layer
from reference.recovery.observation import Observation
from reference.recovery.reading import Task
from reference.schemes.scheme import PLACE_OF, Row, Scheme
from reference.schemes.weighted import Weighted

#: The cheapest observations that the search uses.
COMPARED = 2


def nearest_scheme(task: Task, start: Scheme, observations: Sequence[Observation]) -> Scheme:
    """Improve `start` one row at a time, and both ends together, until nothing brings it nearer."""
    compared = sorted(observations, key=lambda seen: seen.size.cost)[:COMPARED]

    def distance(scheme: Scheme) -> float:
        total = sum(min(distances_by_layer(seen, scheme).values()) for seen in compared)
        return float(np.nan_to_num(total, nan=np.inf))

    best, changes = start, _changes(task)
    while distance(best) > compared[0].round_off:
        nearer = min((best.with_rows(*rows) for rows in changes), key=distance)
        if not distance(nearer) < 0.99 * distance(best):
            break
        best = nearer
    return best


def _changes(task: Task) -> list[tuple[Row, ...]]:
    """Each accepted row alone, and each whole scheme of one family and closure."""
    changes: list[tuple[Row, ...]] = []
    for slot in task.slots:
        for candidate in task.candidates(slot):
            family, row = candidate.family, candidate.row
            if family.weight != task.weight or not task.accepts(candidate):
                continue
            if PLACE_OF[slot] == "interface":
                joined = family.scheme(interface=row.name)
                changes.append((joined.row("before"), joined.row("after")))
                continue
            changes.append((row,))
            if slot in ("left", "right") and row.name != "dirichlet":
                ends = (family.end(side, row.name) for side in ("left", "right"))
                inside = Candidate(family, Weighted.interior)
                changes.append((*([inside.row] if task.accepts(inside) else []), *ends))
    return list(dict.fromkeys(changes))
