"""Measure the weight of a scheme whose interior row is not a listed one."""

from dataclasses import replace

import sympy as sp

from reference.families.heat.weighted import HALF, Weighted
from reference.problems.problem import Problem
from reference.problems.symbols import U, h, tau, x
from reference.recovery.regression import explained_by
from reference.recovery.tolerances import ROUNDED
from reference.recovery.windows import Windows
from reference.schemes.differences import at


def other_weight(problem: Problem, weight: sp.Expr, interior: Windows) -> float | None:
    """The program's weight, if it clearly is not the given one."""
    rows = Weighted(problem, weight, source="new")
    row = rows.interior().expression
    heavier = replace(rows, weight=weight + 1).interior().expression - row
    [shift] = explained_by(interior, row, [heavier], _harmless_terms(rows)) or [0.0]
    return float(weight) + shift if abs(shift) > ROUNDED else None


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
