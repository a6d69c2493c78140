"""Which iteration made a program's values, whatever its start and its order of the nodes.

A five-point row, solved for its own value, reads u = (the neighbours, each with a weight) + data.
A sweep changes u by omega times what that leaves, and takes each neighbour new or old.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from reference.problems.numeric import Array
from reference.recovery.plane.run import Run, residual
from reference.schemes.scheme import Row, Scheme
from reference.schemes.solver import System

#: The four neighbours, as west, east, south and north; and each choice of those that are new.
NEIGHBOURS = ((-1, 0, 0), (1, 0, 0), (0, -1, 0), (0, 1, 0))
CHOICES = np.array(list(product((0, 1), repeat=len(NEIGHBOURS))))
#: A sweep is reproduced to this share of its largest change, above this round-off in the values.
REPRODUCED, ROUND_OFF = 1e-8, 1e-13
#: An error has a method's shape if that explains all but this share of its residual. The omega
#: that follows is then right to about `ESTIMATED`.
SHAPED, ESTIMATED = 0.02, 0.06
#: An error below this share of max |u| is mostly round-off, and has no shape.
FAINT = 1e-11
#: Fewer nodes than this could fit a method by chance.
FEWEST_NODES = 6


@dataclass(frozen=True)
class Sweep:
    """One way to iterate."""

    #: Of each two neighbours, the share in which one reads the other's new value: 0 in Jacobi's
    #: method, and 1 in Seidel's.
    fresh: float
    omega: float = 1.0
    #: The factor is applied after a whole sweep of Seidel's method, not node by node.
    afterwards: bool = False


class Neighbourhoods:
    """The interior nodes that are not next to a derivative side, with their weights."""

    def __init__(self, run: Run, row: Row) -> None:
        grid, problem = run.grid, run.grid.problem
        beside = [grid.line(s, 1) for s in problem.sides if problem.end(s).kind != "dirichlet"]
        self.nodes = np.setdiff1d(grid.nodes["interior"], np.concatenate([[], *beside]))
        self.row = row
        table = System(Scheme(problem, (row,)), grid).coefficients
        self.weights = np.array([-table[at][0, self.nodes] for at in NEIGHBOURS])
        self.weights /= table[0, 0, 0][0, self.nodes]
        self.neighbours = np.array([self.nodes + grid.shift(at) for at in NEIGHBOURS])
        self.parity = (self.nodes % (grid.nx + 1) + self.nodes // (grid.nx + 1)) % 2

    def terms(self, values: Array) -> Array:
        """Each neighbour's value times its weight: neighbours down, nodes across."""
        return np.asarray(self.weights * values[self.neighbours])


def sweep_between(before: Run, after: Run, near: Neighbourhoods) -> Sweep | None:
    """The sweep that makes one result from the other, if a single one does."""
    change = np.nan_to_num(after.values[0] - before.values[0])
    left = residual(before, near.row, near.nodes)
    by_jacobi, own = -(left.values / left.own)[0], change[near.nodes]
    noise = REPRODUCED * np.abs(own).max() + ROUND_OFF * after.scale
    if (np.abs(own) > noise / REPRODUCED**0.5).sum() < FEWEST_NODES:
        return None
    gains, probe = CHOICES @ near.terms(change), int(np.abs(own).argmax())
    with np.errstate(all="ignore"):
        trials = [(w, w, False) for w in own[probe] / (by_jacobi[probe] + gains[:, probe])]
        trials += [(w, 1.0, True) for w in (own[probe] - gains[:, probe]) / by_jacobi[probe]]
        for omega, on_gains, afterwards in trials:
            misfits = np.abs(omega * by_jacobi + on_gains * gains - own)
            if misfits.min(axis=0).max() <= noise:
                fresh = 0.0 if misfits[0].max() <= noise else _fresh_share(misfits <= noise, near)
                return Sweep(fresh, round(float(omega), 4), afterwards)
    return None


def _fresh_share(fits: Array, near: Neighbourhoods) -> float:
    """Where several choices fit a node, as beside a value that did not change, any may be true."""
    between = np.isin(near.neighbours, near.nodes)
    counts = CHOICES @ between
    least = np.where(fits, counts, len(NEIGHBOURS)).min(axis=0).sum()
    most = np.where(fits, counts, 0).max(axis=0).sum()
    pairs = between.sum() / 2
    return float(np.clip(pairs, least, most) / pairs)


def sweeps_by_shape(run: Run, solution: Array, near: Neighbourhoods) -> list[Sweep]:
    """The iterations that leave an error like this run's, beside the scheme's exact `solution`.

    After many sweeps the error e is the method's slowest mode, with a factor lambda. Then
    e = alpha * (the neighbours swept before) + beta * (those swept after), where lambda =
    alpha/beta and omega = (beta - alpha)/(beta - 1). Jacobi's method has two slowest modes, whose
    sum looks as a sweep in chessboard order leaves it.
    """
    error = np.nan_to_num(run.values[0] - solution)
    own, terms = error[near.nodes], near.terms(error)
    if len(own) < FEWEST_NODES or np.abs(own).max() < FAINT * run.scale:
        return []
    allowed = SHAPED * np.linalg.norm(own - terms.sum(axis=0))
    for chessboard, columns in _orders_of_sweep(terms, near):
        factors = np.linalg.lstsq(columns.T, own, rcond=None)[0]
        if np.linalg.norm(own - factors @ columns) <= allowed:
            alpha, beta = np.sort(factors)
            omega = float((beta - alpha) / (beta - 1))
            if abs(omega - 1) < ESTIMATED:
                return [Sweep(1.0)]
            return [*[Sweep(0.0)] * chessboard, Sweep(1.0, round(omega, 1))]
    return []


def _orders_of_sweep(terms: Array, near: Neighbourhoods) -> Iterator[tuple[bool, Array]]:
    """For the chessboard, and for a sweep along each diagonal: the two sums of neighbours."""
    west, east, south, north = terms
    yield True, terms.sum(axis=0) * np.array([near.parity, 1 - near.parity])
    yield False, np.array([west + south, east + north])
    yield False, np.array([west + north, east + south])
