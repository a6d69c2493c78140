"""Measure the weight of a scheme whose interior row is not a listed one."""

from dataclasses import replace

import numpy as np
import sympy as sp

from reference.families.heat.weighted import HALF, Weighted
from reference.problems.problem import Problem
from reference.problems.symbols import U, h, tau, x
from reference.recovery.decay import TINY
from reference.recovery.observation import ROUND_OFF_FLOOR
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE, ROUNDED
from reference.recovery.windows import ROW_TOLERANCE, Windows
from reference.schemes.differences import at


def other_weight(problem: Problem, weight: sp.Expr, interior: Windows) -> float | None:
    """The program's weight, if it clearly is not the given one.

    The given row's residual is regressed on a change of weight, after taking out of both what the
    `_harmless_terms` can explain. The weight must explain nearly all that is left.
    """
    rows = Weighted(problem, weight, source="new")
    row = rows.interior().expression
    heavier = replace(rows, weight=weight + 1).interior().expression - row
    size = interior.size(row)
    change, residual, *others = (
        np.nan_to_num(interior.values(term) / size)
        for term in (heavier, row, *_harmless_terms(rows))
    )
    harmless = np.array(others).T
    harmless /= np.linalg.norm(harmless, axis=0) + TINY
    whole_change = np.linalg.norm(change)
    change, residual = (
        column - harmless @ np.linalg.lstsq(harmless, column, rcond=ROUND_OFF_FLOOR)[0]
        for column in (change, residual)
    )
    if np.linalg.norm(change) <= CLEARLY * NEGLIGIBLE * whole_change:
        return None  # on these data a change of weight looks like a harmless term
    if np.abs(residual).max() <= ROW_TOLERANCE + interior.rounding.max():
        return None
    shift = -float(change @ residual / (change @ change))
    unexplained = np.linalg.norm(residual + shift * change)
    clear = CLEARLY * unexplained < np.linalg.norm(residual) and abs(shift) > ROUNDED
    return float(weight) + shift if clear else None


def _harmless_terms(rows: Weighted) -> list[sp.Expr]:
    """What other quadratures of the source, a mass matrix and one-sided differences add."""
    medium = rows.problem.media[0]
    old, middle, new = (rows.on_layer(medium.f, n) for n in (0, HALF, 1))
    bends = [at(f, x + h) - 2 * f + at(f, x - h) for f in (old, new)]
    shifts = [at(f, x + h) - f for f in (old, new)]
    smears = [
        (U(1, n) - 2 * U(0, n) + U(-1, n)) * factor
        for n in (0, 1)
        for factor in (medium.b / h, (at(medium.k, x + h) - medium.k) / h**2)
    ]
    mass = sum((1 if m else -2) * (U(m, 1) - U(m, 0)) for m in (-1, 0, 1)) * medium.c / tau
    return [new - old, new - middle, *bends, *shifts, *smears, mass]
