"""The results of an analysis as data: what `gridmark analyze --json` prints."""

import math
from collections.abc import Sequence
from typing import Any, Literal

from reference.problems.problem import Problem
from reference.schemes.scheme import Place, Slot
from reference.theory.conditions import Condition, When
from reference.theory.powers import Consistency
from reference.theory.stability import RowStability, interior_stability
from reference.theory.step_limits import StepLimits
from reference.theory.truncation import RowTruncation, SchemeTruncation, scheme_truncation
from reports.blocks import Formula, Math, Stored
from reports.documents import equations, notation
from reports.documents.derivation.stability import factor_math
from reports.documents.derivation.steps import needs_sweep
from reports.documents.derivation.truncation import size_of, stages
from reports.documents.derivation.waves import is_hyperbolic, modified_math


class OrderSummary(Stored):
    """An order is null where there is no error in that step, and 0 unless `consistent`."""

    consistency: Consistency
    space: int | None
    time: int | None
    error: Math


class RowSummary(Stored):
    """One row's equation and truncation error."""

    place: Place
    #: Two at the interface.
    equations: list[Math]
    leading: Math
    order: OrderSummary


class ConditionSummary(Stored):
    """When a property holds."""

    holds: When
    #: All of these must be met.
    conditions: list[Math]


class StabilitySummary(Stored):
    """Of one interior row."""

    amplification: Math
    fourier: ConditionSummary
    maximum_principle: ConditionSummary


class StepSummary(Stored):
    """How fast errors can grow with one time step."""

    tau: float
    largest_factor: float | None
    spectral_radius: float | None


class GridSummary(Stored):
    """A limit on tau is null where there is none, and 0 where no step is stable."""

    nx: int
    h: float
    #: Null on a segment.
    ny: int | None = None
    hy: float | None = None
    fourier_limit: float | None = None
    #: Left at null, as is the spectral radius, for more than two layers and on a rectangle.
    matrix_limit: float | None = None
    steps: list[StepSummary] = []
    #: The least (|b| - |a| - |c|)/|b| of each row that a sweep solves.
    dominance: dict[Slot, float | None] = {}


class SchemeSummary(Stored):
    """All that was derived for one scheme."""

    #: Null for a typed scheme.
    part: str | None
    #: The differential equation of each medium.
    problem: list[Math]
    order: OrderSummary
    rows: list[RowSummary]
    #: Empty for a stationary scheme, and for an inconsistent one.
    stability: list[StabilitySummary]
    #: Null for an inconsistent scheme, and where the data make a coefficient infinite.
    grid: GridSummary | None
    #: Null unless the equation is hyperbolic and the scheme consistent.
    modified_equation: Math | None = None
    #: The two stages of a split scheme. Its interior row is what they amount to.
    stages: list[Math] = []


class Summary(Stored):
    """The analysis of a variant, or of a typed scheme."""

    format: Literal[1] = 1
    variant: str | None
    schemes: list[SchemeSummary]


def summarise(part: str | None, limits: StepLimits, steps: Sequence[float]) -> SchemeSummary:
    """One scheme's results, with numbers for the limits' grid and these steps."""
    scheme = limits.scheme
    errors, problem = scheme_truncation(scheme), scheme.problem
    sound = errors.consistency != "inconsistent"
    rows = interior_stability(scheme) if sound and problem.transient else []
    return SchemeSummary(
        part=part,
        problem=equations.equations(problem),
        order=_order(errors),
        rows=[_row(row, problem) for row in errors.rows],
        stability=[_stability(row) for row in rows],
        grid=_grid(limits, steps) if sound and limits.defined else None,
        modified_equation=modified_math(scheme) if sound and is_hyperbolic(scheme) else None,
        stages=[block.math for block in stages(scheme) if isinstance(block, Formula)],
    )


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None


def _order(error: RowTruncation | SchemeTruncation) -> OrderSummary:
    orders = (error.orders.space, error.orders.time)
    space, time = (int(order) if math.isfinite(order) else None for order in orders)
    return OrderSummary(consistency=error.consistency, space=space, time=time, error=size_of(error))


def _row(error: RowTruncation, problem: Problem) -> RowSummary:
    return RowSummary(
        place=error.place,
        equations=[notation.row_math(row, problem) for row in error.rows],
        leading=notation.terms_math(error.parts, problem),
        order=_order(error),
    )


def _stability(row: RowStability) -> StabilitySummary:
    def summary(condition: Condition) -> ConditionSummary:
        shown = [notation.math(relation, row.problem) for relation in condition.relations]
        return ConditionSummary(holds=condition.when, conditions=shown)

    return StabilitySummary(
        amplification=factor_math(row.amplification, row.problem),
        fourier=summary(row.fourier),
        maximum_principle=summary(row.maximum_principle),
    )


def _grid(limits: StepLimits, steps: Sequence[float]) -> GridSummary:
    dominance = limits.dominance(steps[0] if steps else 0.0) if needs_sweep(limits) else {}
    grid = limits.grid
    sizes: dict[str, Any] = {
        "nx": grid.nx,
        "h": grid.h,
        "ny": grid.ny or None,
        "hy": grid.hy or None,
    }
    if not limits.scheme.problem.transient:
        return GridSummary(**sizes, dominance=dominance)
    return GridSummary(
        **sizes,
        fourier_limit=_finite(limits.fourier),
        matrix_limit=_finite(limits.matrix) if limits.two_layers else None,
        steps=[
            StepSummary(
                tau=step,
                largest_factor=_finite(limits.moduli(step).max()),
                spectral_radius=_finite(limits.spectral_radius(step))
                if limits.two_layers
                else None,
            )
            for step in steps
        ],
        dominance=dominance,
    )
