"""How fast the classical iterations solve a stationary scheme.

Each sweep changes the value at a node by omega times the residual of its row over its own
coefficient. Jacobi's method reads the neighbours from the last sweep; Seidel's (omega = 1) and
over-relaxation (1 < omega < 2) read the newest values. See Young, Iterative Solution of Large
Linear Systems, chapters 5 and 6.
"""

import math
from dataclasses import dataclass

import numpy as np

from reference.schemes.solver import System

ITERATIONS = ("jacobi", "seidel", "sor")


@dataclass(frozen=True)
class Rates:
    """The factors by which a sweep shrinks the error of a five-point scheme, in the long run.

    >>> rates = Rates(jacobi=math.cos(math.pi / 10))
    >>> round(rates.best_omega, 3), [rates.sweeps(name, 1e-6) for name in ITERATIONS]
    (1.528, [276, 138, 22])
    """

    #: The spectral radius of Jacobi's method. All three converge if it is below 1.
    jacobi: float

    @property
    def best_omega(self) -> float:
        """The omega with which over-relaxation is fastest."""
        return 2 / (1 + math.sqrt(max(1 - self.jacobi**2, 0)))

    def factor(self, method: str) -> float:
        """That of one of `ITERATIONS`; of over-relaxation, with the best omega."""
        if method == "sor" and self.jacobi < 1:
            return self.best_omega - 1
        return self.jacobi if method == "jacobi" else self.jacobi**2

    def sweeps(self, method: str, reduction: float) -> int | None:
        """How many shrink the error to that share of itself; None if the method diverges."""
        factor = self.factor(method)
        return math.ceil(math.log(reduction) / math.log(factor)) if 0 < factor < 1 else None


def rates_of(system: System) -> Rates:
    """The rates on the system's grid, where the sides' values are renewed after each sweep."""
    matrix, inner = system.matrix(0), system.grid.nodes["interior"]
    outer = np.setdiff1d(np.arange(system.size), inner)
    sides = np.linalg.solve(matrix[np.ix_(outer, outer)], matrix[np.ix_(outer, inner)])
    reduced = matrix[np.ix_(inner, inner)] - matrix[np.ix_(inner, outer)] @ sides
    sweep = np.eye(len(inner)) - reduced / matrix.diagonal()[inner, np.newaxis]
    return Rates(float(np.abs(np.linalg.eigvals(sweep)).max()))
