"""The errors and orders that a program shows on its variant, beside the reference scheme's."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.plan import sizes
from reference.problems.numeric import Array
from reference.recovery.decay import fitted_order
from reference.recovery.deviation import largest
from reference.recovery.grid_levels import change, nested
from reference.recovery.observation import Observation
from reference.schemes.case import Case, Size
from reference.truth import NoSolution, true_solution
from variants.variant import Variant

#: An error less than this many times the round-off has no order to measure.
MEASURABLE = 30


@lru_cache(maxsize=128)
def true_values(case: Case, size: Size) -> Array | None:
    """The true solution on a grid; None if the problem has none."""
    try:
        truth = true_solution(case.form.bind(case.data))
    except NoSolution:
        return None
    grid = case.grid(size)
    return truth.at(grid.x, grid.t) if size.nt else truth.at(grid.x)[np.newaxis]


@lru_cache(maxsize=128)
def model_case(variant: Variant) -> Case | None:
    """The variant's model problem, if it has one."""
    if variant.model is None:
        return None
    return Case(variant.model, {**variant.data, **(variant.model_data or {})})


@dataclass(frozen=True)
class Errors:
    """The largest errors on one grid, against the true solution."""

    observation: Observation
    last_layer: float
    #: None unless the problem is transient and every layer was returned.
    all_layers: float | None
    #: The reference scheme's, at the same points of the last layer.
    reference: float


@dataclass(frozen=True)
class ObservedOrder:
    """None where the error is lost in round-off."""

    program: float | None
    reference: float | None


def errors(inquiry: Inquiry) -> list[Errors]:
    """Down the joint ladder."""
    trial, found = inquiry.trial, []
    for seen in ladder_runs(inquiry, trial.ladders(trial.own).joint):
        if (true := true_values(seen.case, seen.size)) is not None:
            whole = seen.size.nt and seen.complete
            everywhere = largest(seen.values[1:] - true[1:]) if whole else None
            last, usual = (
                largest(v[-1] - true[-1]) for v in (seen.values, _reference(inquiry, seen))
            )
            found.append(Errors(seen, last, everywhere, usual))
    return found


def ladder_runs(inquiry: Inquiry, ladder: Sequence[Size]) -> list[Observation]:
    """The runs already made on the variant; for a program that fixes its own grid, that one."""
    trial = inquiry.trial
    wanted = sizes(trial, trial.own, tuple(ladder))
    made = trial.observe(trial.own, (s for s in wanted if (trial.own, s) in trial.outcomes))
    return made or inquiry.evidence.observations[trial.own][:1]


def observed_orders(inquiry: Inquiry) -> dict[str, ObservedOrder]:
    """By step, "h" and "tau", for those that could be varied."""
    plan = inquiry.trial.ladders(inquiry.trial.own)
    if not inquiry.task.problem.transient and len(table := errors(inquiry)) >= 3:
        seen = [row.observation for row in table]
        own, usual = [row.last_layer for row in table], [row.reference for row in table]
        return {"h": ObservedOrder(_order(seen, own), _order(seen, usual))}
    orders = {}
    for step, ladder in (("h", plan.space or plan.joint), ("tau", plan.time)):
        pairs = [pair for pair in pairwise(ladder_runs(inquiry, ladder)) if nested(*pair)]
        if len(pairs) >= 2:
            seen = [coarse for coarse, _ in pairs]
            own = [change(a.values, b.values) for a, b in pairs]
            usual = [change(_reference(inquiry, a), _reference(inquiry, b)) for a, b in pairs]
            orders[step] = ObservedOrder(_order(seen, own, step), _order(seen, usual, step))
    return orders


def _reference(inquiry: Inquiry, seen: Observation) -> Array:
    """The reference scheme's values, at the points that the program returned."""
    expected = inquiry.deviation(seen, inquiry.reference).expected
    return expected if seen.complete else np.where(np.isnan(seen.values), np.nan, expected)


def _order(seen: list[Observation], sizes: list[float], step: str = "h") -> float | None:
    points = [
        (getattr(o.grid, step), size)
        for o, size in zip(seen, sizes, strict=True)
        if size > MEASURABLE * o.round_off * o.scale
    ]
    return fitted_order(*zip(*points, strict=True)) if len(points) >= 2 else None
