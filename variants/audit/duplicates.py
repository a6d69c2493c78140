"""Variants that have the same answer, however their data are written."""

from collections import defaultdict
from collections.abc import Hashable

import numpy as np

from reference.numeric import Array
from reference.truth import NoSolution, true_solution
from variants.audit.solution import NEGLIGIBLE, portrait
from variants.variant import Variant


class Answers:
    """The answers of the variants seen so far."""

    def __init__(self) -> None:
        self._seen: dict[Hashable, list[tuple[str, Array]]] = defaultdict(list)

    def twin(self, variant: Variant) -> str | None:
        """The id of a variant with this one's answer."""
        setting, answer = _answer(variant)
        others = self._seen[setting]
        if not others:
            return None
        gaps = np.abs(np.array([other for _, other in others]) - answer).max(axis=1)
        nearest = int(gaps.argmin())
        return others[nearest][0] if gaps[nearest] <= NEGLIGIBLE * np.abs(answer).max() else None

    def add(self, variant: Variant) -> None:
        setting, answer = _answer(variant)
        self._seen[setting].append((variant.id, answer))


def _answer(variant: Variant) -> tuple[Hashable, Array]:
    """What must be equal outright, and the solution. One that has none is known by its data."""
    problem, runs = variant.problem, tuple(part.runs for part in variant.parts.values())
    try:
        return (problem.domain, problem.end_time, runs), portrait(true_solution(problem)).ravel()
    except NoSolution:
        return (problem, runs), np.zeros(1)
