"""The order at which a quantity falls as the step does."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from reference.recovery.observation import ROUND_OFF_FLOOR
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE

#: Keeps the logarithm of an exact zero finite.
TINY = float(np.finfo(float).tiny)

#: Orders are whole numbers. A slope this near the required one reaches it, a slope more than half
#: below does not, and between the two a finer grid must decide.
NEAR = 0.2
HALFWAY = 0.5


@dataclass(frozen=True)
class Decay:
    """Sizes by step, coarsest first. `erratic` sizes jump with an interface's place in its cell."""

    steps: Sequence[float]
    sizes: Sequence[float]
    erratic: bool = False
    #: How coarsely the values behind the sizes were rounded.
    rounding: float = 0.0

    @property
    def slopes(self) -> list[float]:
        """Between successive grids."""
        points = pairwise(zip(self.steps, self.sizes, strict=True))
        return [_slope(coarse, fine) for coarse, fine in points]

    @property
    def order(self) -> float:
        """On the finest grids where the size matters: infinite if it never does, 0 on one grid."""
        if len(self.sizes) < 2:
            return 0.0
        matter = [i for i, size in enumerate(self.sizes) if not size <= self._floor]
        if not matter:
            return self._faint_order()
        end = min(max(matter[-1] + 1, 3), len(self.sizes))
        if self.erratic:
            return self._envelope_order(min(matter[-1] + 3, len(self.sizes)))
        return max(self.slopes[end - 2 :])

    @property
    def _floor(self) -> float:
        return max(NEGLIGIBLE, CLEARLY * self.rounding)

    def _faint_order(self) -> float:
        """A negligible size still shows a term of low order if its slopes are steady and whole."""
        pairs = zip(self.slopes, self.sizes[1:], strict=True)
        floor = max(CLEARLY**2 * ROUND_OFF_FLOOR, CLEARLY * self.rounding)
        slopes = [slope for slope, size in pairs if size > floor][-2:]
        whole = round(slopes[-1]) if len(slopes) == 2 and not self.erratic else 0
        steady = whole >= 1 and all(abs(slope - whole) < NEAR / 2 for slope in slopes)
        return slopes[-1] if steady else math.inf

    def _envelope_order(self, end: int) -> float:
        """The order p at which size/step^p is as large on the finer half as on the coarser."""
        steps, sizes = np.array(self.steps[:end]), np.array(self.sizes[:end]) + TINY
        if not np.isfinite(sizes).all():
            return -math.inf
        orders, share = np.linspace(-1, 4, 101), max(end // 2, 1)
        constants = np.log(sizes) - np.outer(orders, np.log(steps))
        growth = constants[:, -share:].max(axis=1) - constants[:, :share].max(axis=1)
        return float(orders[np.argmin(np.abs(growth))])

    def reaches(self, required: float) -> Literal["yes", "no", "unsure"]:
        """Whether the sizes fall at the required order.

        >>> steps = [0.4, 0.2, 0.1]
        >>> [Decay(steps, [h**p for h in steps]).reaches(2) for p in (1.9, 1.6, 1.4)]
        ['yes', 'unsure', 'no']
        """
        if len(self.sizes) < 2:
            return "unsure"
        if self.order >= required - (2 * NEAR if self.erratic else NEAR):
            return "yes"
        if self.order >= required - HALFWAY and self.sizes[-1] <= self._floor:
            return "yes"  # it has vanished, and no finer grid can say more
        # Two terms that cancel on one grid make one slope too steep and the next too flat.
        evened = not self.erratic and self.falls and np.mean(self.slopes[-2:]) >= required - NEAR
        return "no" if self.order < required - HALFWAY and not evened else "unsure"

    @property
    def falls(self) -> bool:
        """Whether the sizes tend to zero at all."""
        return self.order > HALFWAY

    def in_doubt(self, required: float) -> bool:
        """A finer grid might change the answer."""
        answer = self.reaches(required)
        return answer == "unsure" or (answer == "no" and self.improving and self.order > NEAR)

    @property
    def improving(self) -> bool:
        """The slopes rise towards their limit, as they do when a higher-order term dies away."""
        return not self.erratic and len(self.sizes) > 2 and self.slopes[-1] > self.slopes[-2]


def _slope(coarse: tuple[float, float], fine: tuple[float, float]) -> float:
    if not math.isfinite(fine[1]) or not math.isfinite(coarse[1]):
        return -math.inf
    fall = math.log(coarse[1] + TINY) - math.log(fine[1] + TINY)
    return fall / math.log(coarse[0] / fine[0])


def fitted_order(steps: Sequence[float], sizes: Sequence[float]) -> float:
    """The least-squares slope of log size against log step."""
    return float(np.polyfit(np.log(steps), np.log(sizes), 1)[0])
