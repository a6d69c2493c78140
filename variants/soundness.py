"""Refuse a variant that the mathematics cannot handle, before anything is made or graded on it."""

from functools import lru_cache

import numpy as np

from reference.message import InputError, Message, message
from reference.problems.numeric import sample
from reference.schemes.solver import solve
from variants.variant import Variant

#: The grid on which each part's scheme is tried. One short run shows a row that is not finite.
TRIAL_INTERVALS = 20


def require_solvable(variant: Variant) -> None:
    """Raise InputError, with the reason in words, unless the variant's schemes can be run."""
    if reason := _obstacle(variant):
        raise InputError(message("variants.unusable", variant=variant.id, reason=reason))


def require_gradable(variant: Variant) -> None:
    """Raise InputError, with the reason in words, unless programs can be graded on the variant."""
    require_solvable(variant)


@lru_cache(maxsize=1024)
def _obstacle(variant: Variant) -> Message | None:
    problem = variant.problem
    nodes = np.linspace(float(problem.domain[0]), float(problem.domain[1]), TRIAL_INTERVALS + 1)
    if problem.transient and problem.interface is None:
        capacity = sample(problem.media[0].c, x=nodes)
        if not (capacity > 0).all():
            return message("variants.no_capacity", x=float(nodes[(capacity > 0).argmin()]))
    for name in variant.parts:
        values = solve(variant.scheme(name), variant.data, TRIAL_INTERVALS, int(problem.transient))
        if not np.isfinite(values).all():
            return message("variants.no_grid_solution", part=name)
    return None
