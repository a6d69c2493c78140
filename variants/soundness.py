"""Refuse a variant that the mathematics cannot handle, before anything is made or graded on it."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from reference.message import InputError, Message, message
from reference.problems.numeric import sample
from reference.problems.problem import Problem, outward
from reference.schemes.grid import Grid
from reference.schemes.solver import solve
from variants.options import closure_matters
from variants.variant import Part, Variant

#: The data are looked at on this grid, and each part's scheme is run on it: a short run shows a
#: row that is not finite, and two steps take a three-layer scheme past its start.
TRIAL_INTERVALS, TRIAL_STEPS = 20, 2


def require_solvable(variant: Variant) -> None:
    """Raise InputError, with the reason in words, unless the variant's schemes can be run."""
    if reason := obstacle(variant):
        raise InputError(message("variants.unusable", variant=variant.id, reason=reason))


def require_gradable(variant: Variant) -> None:
    """Raise InputError, with the reason in words, unless programs can be graded on the variant."""
    require_solvable(variant)
    if reason := beyond_judging(variant):
        raise InputError(message("variants.not_gradable", variant=variant.id, reason=reason))


@lru_cache(maxsize=1024)
def obstacle(variant: Variant) -> Message | None:
    """Why the variant's schemes cannot be run, if they cannot."""
    ill_posed = _ill_posed_on_rectangle if variant.problem.planar else _ill_posed
    if reason := next(ill_posed(variant.problem), None):
        return reason
    steps = TRIAL_STEPS if variant.problem.transient else 0
    for name in variant.parts:
        if not np.isfinite(solve(variant.scheme(name), variant.data, TRIAL_INTERVALS, steps)).all():
            return message("variants.no_grid_solution", part=name)
    return None


@lru_cache(maxsize=1024)
def beyond_judging(variant: Variant) -> Message | None:
    """What the variant asks that the judging cannot check, if there is anything."""
    reasons = (_unjudged(variant, part) for part in variant.parts.values())
    return next(filter(None, reasons), None)


def _unjudged(variant: Variant, part: Part) -> Message | None:
    if variant.form.planar:
        if part.options:
            return message("variants.unjudged_options", part=part.name)
        required = part.closure_required and closure_matters(variant, part)
        return message("variants.unjudged_closure", part=part.name) if required else None
    try:
        part.usual_rows(variant.form)
    except InputError as refusal:
        return refusal.reason
    return None


def _ill_posed_on_rectangle(problem: Problem) -> Iterator[Message]:
    points = Grid(problem, {}, TRIAL_INTERVALS).coordinates
    for name in ("k", "ky", "c"):
        if not (positive := sample(getattr(problem.media[0], name), None, **points) > 0).all():
            yield message("truth.not_positive", name=name, x=float(points["x"][positive.argmin()]))


def _ill_posed(problem: Problem) -> Iterator[Message]:
    x = np.linspace(float(problem.domain[0]), float(problem.domain[1]), TRIAL_INTERVALS + 1)
    if not (positive := sample(problem.w, x=x[1:-1]) > 0).all():
        yield message("variants.no_weight", x=float(x[1 + positive.argmin()]))
    if not problem.transient or problem.interface is not None:
        return
    medium = problem.media[0]
    if not (positive := sample(medium.m if problem.order_in_t == 2 else medium.c, x=x) > 0).all():
        yield message("variants.no_capacity", x=float(x[positive.argmin()]))
    if problem.order_in_x == 2:
        if (negative := sample(medium.k, x=x) < 0).any():
            yield message("truth.not_positive", name="k", x=float(x[negative.argmax()]))
        return
    if problem.order_in_t == 2 or len(problem.sides) == 2 or medium.b.is_zero:
        yield message("variants.no_conduction")
    t = np.linspace(0, float(problem.end_time or 0), TRIAL_INTERVALS + 1)
    downstream = outward(problem.upstream) * sample(medium.b, x=x, t=t[:, np.newaxis])
    if not (downstream >= 0).all():
        moment, node = np.argwhere(~(downstream >= 0))[0]
        yield message(f"variants.flows_{problem.upstream}", x=float(x[node]), t=float(t[moment]))
