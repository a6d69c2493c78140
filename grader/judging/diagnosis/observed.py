"""The errors and orders that a program shows on its variant, beside the reference scheme's."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.plan import sizes
from reference.families import family_of
from reference.problems.numeric import Array
from reference.recovery.decay import fitted_order
from reference.recovery.deviation import by_layer, largest
from reference.recovery.grid_levels import change, nested
from reference.recovery.observation import Observation, solver_round_off
from reference.recovery.tolerances import CLEARLY
from reference.schemes.case import Case, Size
from reference.schemes.sized_cache import sized_cache
from reference.truth import NoSolution
from variants.variant import Variant


@sized_cache(megabytes=32)
def true_values(case: Case, size: Size) -> Array | None:
    """The true solution on a grid; None if the problem has none."""
    try:
        truth = family_of(case.form).true_solution(case.form.bind(case.data))
    except NoSolution:
        return None
    grid = case.grid(size)
    return truth.at(grid.x, grid.t) if size.nt else truth.at(grid.x)[np.newaxis]


@lru_cache(maxsize=128)
def model_case(variant: Variant) -> Case | None:
    """The variant's model problem, if it has one."""
    if variant.model is None:
        return None
    data = {**variant.data, **(variant.model_data or {})}
    return Case(variant.model, data, reported_intervals=variant.assignment.reported_intervals)


@dataclass(frozen=True)
class Errors:
    """The errors on one grid, against the true solution."""

    observation: Observation
    last_layer: float
    #: None unless the problem is transient and every layer was returned.
    all_layers: float | None
    #: The reference scheme's, at the same points of the last layer.
    reference: float

    @property
    def worse(self) -> bool:
        """Whether the program's error is larger than the reference's by a whole refinement."""
        return self.last_layer > 2 * self.reference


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
            own, usual = (
                by_layer(values - true, seen.case.norm)
                for values in (seen.values, _reference(inquiry, seen))
            )
            everywhere = largest(own[1:]) if seen.size.nt and seen.complete else None
            found.append(Errors(seen, float(own[-1]), everywhere, float(usual[-1])))
    return found


def ladder_runs(inquiry: Inquiry, ladder: Sequence[Size]) -> list[Observation]:
    """The runs already made on the variant; for a program that fixes its own grid, that one."""
    trial = inquiry.trial
    wanted = sizes(trial, trial.own, tuple(ladder))
    made = trial.observe(trial.own, (s for s in wanted if (trial.own, s) in trial.outcomes))
    return made or inquiry.evidence.observations[trial.own][:1]


def observed_orders(inquiry: Inquiry) -> dict[str, ObservedOrder]:
    """By step, "h" and "tau", for those that could be varied.

    In a transient problem each is refined alone, and successive results are subtracted, so that
    the error in the other step cancels.
    """
    trial, norm = inquiry.trial, inquiry.trial.own.norm
    plan = trial.ladders(trial.own)
    if not inquiry.task.problem.transient and (joint := joint_order(inquiry)):
        return {"h": joint}
    orders = {}
    for step, ladder in (("h", plan.space or plan.joint), ("tau", plan.time)):
        pairs = [pair for pair in pairwise(ladder_runs(inquiry, ladder)) if nested(*pair)]
        if len(pairs) >= 2:
            own = [change(a.values, b.values, norm) for a, b in pairs]
            usual = [change(_reference(inquiry, a), _reference(inquiry, b), norm) for a, b in pairs]
            orders[step] = _orders(inquiry, [coarse for coarse, _ in pairs], own, usual, step)
    return orders


def joint_order(inquiry: Inquiry) -> ObservedOrder | None:
    """The order in h of the last layer's error, as the table of refinements shows it."""
    table = errors(inquiry)
    if len(table) < 3:
        return None
    own, usual = [row.last_layer for row in table], [row.reference for row in table]
    return _orders(inquiry, [row.observation for row in table], own, usual, "h")


def _reference(inquiry: Inquiry, seen: Observation) -> Array:
    """The reference scheme's values, at the points that the program returned."""
    expected = inquiry.deviation(seen, inquiry.reference).expected
    return expected if seen.complete else np.where(np.isnan(seen.values), np.nan, expected)


def _orders(
    inquiry: Inquiry, runs: list[Observation], own: list[float], usual: list[float], step: str
) -> ObservedOrder:
    """The program's and the reference's, each from the sizes clear of its own round-off."""
    steps = [getattr(seen.grid, step) for seen in runs]
    own_noise = [seen.round_off * seen.scale for seen in runs]
    usual_noise = [
        solver_round_off(seen.size) * largest(_reference(inquiry, seen)) for seen in runs
    ]
    return ObservedOrder(_order(steps, own, own_noise), _order(steps, usual, usual_noise))


def _order(steps: list[float], sizes: list[float], noise: list[float]) -> float | None:
    points = [
        (h, size)
        for h, size, least in zip(steps, sizes, noise, strict=True)
        if size > CLEARLY * least
    ]
    return fitted_order(*zip(*points, strict=True)) if len(points) >= 2 else None
