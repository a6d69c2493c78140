"""Measure the weight of a scheme whose interior row is not in the catalogue."""

from dataclasses import replace

import numpy as np

from reference.problems.symbols import U, h, tau, x
from reference.recovery.reading import Reading
from reference.schemes.weighted import HALF, Weighted, at

#: The weight is believed if it explains all but this share of what the other terms leave.
UNEXPLAINED = 0.1
#: Nearer to the assigned weight than this, it is that weight: 0.51 is another scheme.
SAME_WEIGHT = 0.004


def other_weight(reading: Reading) -> float | None:
    """The program's weight, if it clearly is not the assigned one.

    The assigned row's residual is regressed on a change of weight, beside the terms that other
    quadratures of the source, a mass matrix and one-sided differences would add.
    """
    task = reading.task
    if not task.problem.transient or not reading.observations:
        return None
    family, medium = Weighted(task.problem, task.weight, source="new"), task.problem.media[0]
    row = family.interior().expression
    heavier = replace(family, weight=task.weight + 1).interior().expression - row
    old, middle, new = (family.on_layer(medium.f, n) for n in (0, HALF, 1))
    bends = [at(f, x + h) - 2 * f + at(f, x - h) for f in (old, new)]
    mass = sum((1 if m else -2) * (U(m, 1) - U(m, 0)) for m in (-1, 0, 1)) * medium.c / tau
    shifts = [at(f, x + h) - f for f in (old, new)]
    smears = [
        (U(1, n) - 2 * U(0, n) + U(-1, n)) * factor
        for n in (0, 1)
        for factor in (medium.b / h, (at(medium.k, x + h) - medium.k) / h**2)
    ]
    windows = reading.windows["interior"]
    size = windows.size(row)
    terms = (heavier, row, new - old, new - middle, *bends, *shifts, *smears, mass)
    change, residual, *others = (np.nan_to_num(windows.values(term) / size) for term in terms)
    nuisance = np.array(others).T
    nuisance /= np.linalg.norm(nuisance, axis=0) + 1e-300
    alone = np.linalg.norm(change)
    change, residual = (
        column - nuisance @ np.linalg.lstsq(nuisance, column, rcond=1e-10)[0]
        for column in (change, residual)
    )
    if np.linalg.norm(change) <= 1e-4 * alone or np.abs(residual).max() <= windows.tolerance.max():
        return None
    shift = -float(change @ residual / (change @ change))
    left = np.linalg.norm(residual + shift * change) / np.linalg.norm(residual)
    return float(task.weight) + shift if left < UNEXPLAINED and abs(shift) > SAME_WEIGHT else None
