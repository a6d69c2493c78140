"""Variants that have the same answer, however their data are written."""

from collections import defaultdict
from collections.abc import Hashable

import numpy as np

from reference.message import Message
from reference.problems.numeric import Array, sample
from variants.audit.solution import NEGLIGIBLE, SPANS, comparison_grid, portrait, truth_of
from variants.variant import Variant


class Answers:
    """The answers of the variants seen so far. Closed forms are quick, but may be wrong."""

    def __init__(self, *, trust_closed_forms: bool = False) -> None:
        self._trusting = trust_closed_forms
        self._seen: dict[Hashable, list[tuple[str, Array]]] = defaultdict(list)

    def twin(self, variant: Variant) -> str | None:
        """The id of a variant with this one's answer."""
        setting, answer = _answer(variant, self._trusting)
        others = self._seen[setting]
        if not others:
            return None
        gaps = np.abs(np.array([other for _, other in others]) - answer).max(axis=1)
        nearest = int(gaps.argmin())
        return others[nearest][0] if gaps[nearest] <= NEGLIGIBLE * np.abs(answer).max() else None

    def add(self, variant: Variant) -> None:
        """Remember a variant's answer."""
        setting, answer = _answer(variant, self._trusting)
        self._seen[setting].append((variant.id, answer))


def _answer(variant: Variant, trusting: bool) -> tuple[Hashable, Array]:
    """What must be equal outright, and the solution. One that has none is known by its data."""
    problem, runs = variant.problem, tuple(part.runs for part in variant.parts.values())
    setting = (problem.domain, problem.y_domain, problem.end_time, runs)
    if trusting and variant.exact is not None:
        grid = comparison_grid(problem)
        t = np.linspace(0, grid.t[-1], SPANS + 1)[1:, np.newaxis]
        return setting, sample(variant.exact, None, **grid.coordinates, t=t).ravel()
    if not isinstance(truth := truth_of(problem), Message):
        return setting, portrait(truth)[1:].ravel()
    return (problem, runs), np.zeros(1)
