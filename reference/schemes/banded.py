"""A banded matrix, which may be cyclic, factored by LAPACK."""

from collections.abc import Mapping

import numpy as np
from scipy.linalg import lapack

from reference.problems.numeric import Array


class Banded:
    """The matrix whose row i has `diagonals[m][i]` in the column i + m.

    A cyclic one is folded (0, n-1, 1, n-2, ...), which turns it into a band of twice the width.

    >>> Banded({0: np.array([2.0, 4.0])}, cyclic=False).solve(np.ones((2, 1))).tolist()
    [[0.5], [0.25]]
    """

    def __init__(self, diagonals: Mapping[int, Array], *, cyclic: bool) -> None:
        # Rows are brought to one size, so that pivoting compares like with like.
        self._scale = 1 / np.max([np.abs(line) for line in diagonals.values()], axis=0)
        size = len(self._scale)
        nodes = np.arange(size)
        self._cyclic = cyclic
        self._width = max(map(abs, diagonals)) * (2 if cyclic else 1)
        self._rank = np.minimum(2 * nodes, 2 * (size - nodes) - 1) if cyclic else nodes
        self._order = np.argsort(self._rank)
        band = np.zeros((3 * self._width + 1, size))
        for shift, line in diagonals.items():
            used = nodes[line != 0]
            rows, columns = self._rank[used], self._rank[(used + shift) % size]
            band[2 * self._width + rows - columns, columns] += (line * self._scale)[used]
        self._factors, self._pivots, singular = lapack.dgbtrf(band, self._width, self._width)
        if singular:
            self._scale = np.full(size, np.nan)

    def solve(self, right_sides: Array) -> Array:
        """The solution for each column; NaN if the matrix is singular."""
        scaled = right_sides * self._scale[:, np.newaxis]
        scaled = scaled[self._order] if self._cyclic else scaled
        solutions: Array
        solutions, _ = lapack.dgbtrs(self._factors, self._width, self._width, scaled, self._pivots)
        return solutions[self._rank] if self._cyclic else solutions
