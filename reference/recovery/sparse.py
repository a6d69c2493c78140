"""Explain a vector exactly by as few columns of a matrix as possible."""

from collections.abc import Iterator

import numpy as np

from reference.problems.numeric import Array
from reference.recovery.decay import TINY
from reference.recovery.windows import FITTED_TOLERANCE, ROW_TOLERANCE

#: How many of the best pairs are followed up, and how many of those are extended by two more.
#: They keep one search to about a second. A combination that is missed goes unsaid.
PAIRS_TRIED = 24
PAIRS_EXTENDED = 6

#: A combination is offered if it leaves this share of the vector. That is the rows'
#: tolerance, 2e-9, over the smallest fault worth a fit, 2e-3. The caller makes the exact test.
EXPLAINED = 1e-6


def combinations(columns: Array, target: Array, *, deep: bool) -> Iterator[dict[int, float]]:
    """Coefficients by column that give `target`: one or two columns, or up to four if `deep`."""
    norms = np.linalg.norm(columns, axis=0)
    units = columns / np.where(norms > 0, norms, 1)
    supports = _best(units, target, ())
    if deep:
        pairs = [support for support in supports if len(support) == 2][:PAIRS_EXTENDED]
        supports = sorted((s for pair in pairs for s in _best(units, target, pair)), key=len)
    for support in supports:
        chosen = units[:, support]
        weights = np.linalg.lstsq(chosen, target, rcond=None)[0]
        if np.linalg.norm(chosen @ weights - target) <= EXPLAINED * np.linalg.norm(target):
            yield {i: float(w / norms[i]) for i, w in zip(support, weights, strict=True)}


def _best(units: Array, target: Array, kept: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The best ways to add one column to those kept, then the best ways to add two."""
    if kept:
        basis = np.linalg.qr(units[:, kept])[0]
        units, target = units - basis @ (basis.T @ units), target - basis @ (basis.T @ target)
    norms = np.linalg.norm(units, axis=0)
    usable = np.flatnonzero(norms > FITTED_TOLERANCE)
    units = units[:, usable] / norms[usable]
    along, cosines = units.T @ target, units.T @ units
    first, second = np.triu_indices(len(usable), 1)
    a, b, cosine = along[first], along[second], cosines[first, second]
    with np.errstate(all="ignore"):
        gain = np.where(
            cosine**2 < 1 - ROW_TOLERANCE, a**2 + (b - cosine * a) ** 2 / (1 - cosine**2), 0
        )
    singles = np.argsort(-np.round(along**2 / (target @ target + TINY), 9), kind="stable")
    pairs = np.argsort(-np.round(gain / (target @ target + TINY), 9), kind="stable")
    return [(*kept, int(usable[i])) for i in singles[:4]] + [
        (*kept, int(usable[first[i]]), int(usable[second[i]])) for i in pairs[:PAIRS_TRIED]
    ]
