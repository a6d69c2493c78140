"""A matrix whose few diagonals lie far apart, as on a rectangle, factored by SuperLU."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from reference.problems.numeric import Array


def sparse_matrix(diagonals: Mapping[int, Array]) -> Any:
    """The scipy matrix whose row i has `diagonals[m][i]` in the column i + m."""
    from scipy import sparse  # a tenth of a second, which problems on a segment never need

    size = len(next(iter(diagonals.values())))
    lines = [line[max(-shift, 0) : size - max(shift, 0)] for shift, line in diagonals.items()]
    return sparse.diags(lines, list(diagonals), format="csc")


class Sparse:
    """The factors of a `sparse_matrix`.

    >>> Sparse({0: np.array([2.0, 4.0])}).solve(np.ones((2, 1))).tolist()
    [[0.5], [0.25]]
    """

    def __init__(self, diagonals: Mapping[int, Array]) -> None:
        from scipy.sparse.linalg import splu

        # Rows are brought to one size, so that pivoting compares like with like.
        self._scale = 1 / np.max([np.abs(line) for line in diagonals.values()], axis=0)
        scaled = {shift: line * self._scale for shift, line in diagonals.items()}
        try:
            self._factors = splu(sparse_matrix(scaled), permc_spec="MMD_AT_PLUS_A")
        except RuntimeError:
            self._factors = None

    def solve(self, right_sides: Array) -> Array:
        """The solution for each column; NaN if the matrix is singular."""
        if self._factors is None:
            return np.full(right_sides.shape, np.nan)
        return np.asarray(self._factors.solve(right_sides * self._scale[:, np.newaxis]))
