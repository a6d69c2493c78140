"""Measure a method's parameters, such as its weight, where no listed row holds exactly."""

from collections.abc import Sequence

import numpy as np
import sympy as sp

from reference.problems.numeric import Array
from reference.recovery.decay import TINY
from reference.recovery.observation import ROUND_OFF_FLOOR
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE
from reference.recovery.windows import ROW_TOLERANCE, Windows


def explained_by(
    windows: Windows, row: sp.Expr, changes: Sequence[sp.Expr], harmless: Sequence[sp.Expr]
) -> list[float] | None:
    """The numbers a_i for which row + sum(a_i * changes_i) holds, but for harmless terms.

    Whatever the `harmless` terms can explain is first taken out of the residual and the changes.
    The result is None unless the changes still differ, and explain nearly all that is left.
    """
    size = windows.size(row)

    def columns(terms: Sequence[sp.Expr]) -> Array:
        values = np.nan_to_num(np.array([windows.values(term) / size for term in terms]).T)
        return np.asarray(values)

    others, wanted = columns(harmless), columns([*changes, row])
    others /= np.linalg.norm(others, axis=0) + TINY
    lengths = np.linalg.norm(wanted[:, :-1], axis=0) + TINY
    wanted -= others @ np.linalg.lstsq(others, wanted, rcond=ROUND_OFF_FLOOR)[0]
    effects, residual = wanted[:, :-1], wanted[:, -1]
    if np.linalg.svd(effects / lengths, compute_uv=False).min() <= CLEARLY * NEGLIGIBLE:
        return None  # on these data a change looks like a harmless term
    if np.abs(residual).max() <= ROW_TOLERANCE + windows.rounding.max():
        return [0.0] * len(changes)
    factors = np.linalg.lstsq(effects, -residual, rcond=None)[0]
    unexplained = np.linalg.norm(residual + effects @ factors)
    return list(map(float, factors)) if CLEARLY * unexplained < np.linalg.norm(residual) else None
