"""Round-off is shown as zero: its digits mean nothing, and look like an error."""

import numpy as np
from numpy.typing import ArrayLike

from reference.problems.numeric import Array
from reference.recovery.observation import ROUND_OFF_FLOOR


def without_round_off(values: ArrayLike, scale: float) -> Array:
    """The values, with zero for each that is mere round-off in a solution of size `scale`.

    >>> without_round_off([0.25, -3e-16, 2e-7], scale=1).tolist()
    [0.25, 0.0, 2e-07]
    """
    array = np.asarray(values, dtype=float)
    return np.where(np.abs(array) < ROUND_OFF_FLOOR * scale, 0.0, array)
