"""How many time steps keep a run well clear of instability, as the scheme's own rows say."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from reference.problems.numeric import Array, Scope, evaluator
from reference.problems.problem import Data
from reference.schemes.grid import Grid
from reference.schemes.scheme import Row, Scheme, stencil
from reference.theory.fourier import Amplification
from reference.theory.freezing import frozen
from reference.theory.stability import interior_stability

#: Runs stay this far inside the limit, clear of a program's own test of it.
STABILITY_MARGIN = 0.9
#: Coefficients that depend on t are looked at on this many steps.
MOMENTS = 16
#: A varying interior row is frozen at about this many nodes, and these modes are tried.
FROZEN_NODES = 16
PHASES = np.linspace(0, np.pi, 9)
#: The steps tried first, as shares of the end time; then each bracket is cut into this many parts.
FIRST_SHARES = 2.0 ** np.arange(-30, 2)
PARTS, PASSES = 16, 5
#: The passes leave a limit short by 1e-6 of itself at most, which must not add a step.
SEARCH_ERROR = 2e-6
#: |lambda| may exceed 1 by this much: a double root is found to half the digits only.
ROUND_OFF = 1e-7


def conditionally_stable(scheme: Scheme) -> bool:
    """Whether von Neumann's analysis of the interior rows puts any limit on the time step."""
    if not scheme.problem.transient:
        return False
    return any(row.fourier.when != "always" for row in interior_stability(scheme))


def safe_steps(scheme: Scheme, data: Data, nx: int, ny: int = 0) -> int:
    """Enough steps on `nx` intervals for a conditionally stable scheme, with a margin.

    On so many, no Fourier mode grows, and no row, the ends included, gives the old value at its own
    node a negative weight. For the explicit scheme on a slab both mean tau <= c h^2 / (2 k); a
    Robin end, absorption or a pole makes the second stricter. Where no step is stable, the second
    alone decides.
    """
    return _safe_steps(scheme, tuple(data.items()), nx, ny)


@lru_cache(maxsize=4096)
def _safe_steps(scheme: Scheme, data: tuple[tuple[str, object], ...], nx: int, ny: int) -> int:
    grid = Grid(scheme.problem, dict(data), nx, MOMENTS, ny=ny)
    end_time = float(grid.t[-1])
    tests = [_keeps_own_weight(row, grid) for row in scheme.rows]
    for row in interior_stability(scheme):
        tests.append(_no_mode_grows(row.amplification, row.row, grid))
        if row.complete is not None:
            tests.append(_no_mode_outgrows_constant(row.row, grid))
    with np.errstate(all="ignore"):
        limit = min(_largest_step(test, end_time) or math.inf for test in tests)
    return max(math.ceil(end_time / (limit * STABILITY_MARGIN) * (1 - SEARCH_ERROR)), 1)


#: For each of some steps, whether a property holds on it.
Test = Callable[[Array], NDArray[np.bool_]]


def _largest_step(holds: Test, end_time: float) -> float:
    """The step at which a property is first lost: 0 if it never holds, infinite if always."""
    steps = end_time * FIRST_SHARES
    held = holds(steps)
    if held.all() or not held[0]:
        return math.inf if held[0] else 0.0
    for _ in range(PASSES):
        lost = int(held.argmin())
        steps = np.linspace(steps[lost - 1], steps[lost], PARTS + 1)
        held = np.r_[True, holds(steps[1:-1]), False]
    return float(steps[held.argmin() - 1])


def _scope(row: Row, grid: Grid, steps: Array) -> Scope:
    """Steps along the first axis, then times, then nodes."""
    return {**grid.scope(row.slot), "t": grid.t[:, np.newaxis], "tau": steps.reshape(-1, 1, 1)}


def _everywhere(held: NDArray[np.bool_], steps: Array) -> NDArray[np.bool_]:
    spread = held & np.ones((len(steps), 1, 1), dtype=bool)
    return np.asarray(spread.reshape(len(steps), -1).all(axis=1))


def _keeps_own_weight(row: Row, grid: Grid) -> Test:
    factors, own = stencil(row.expression), (0,) * len(grid.coordinates)

    def holds(steps: Array) -> NDArray[np.bool_]:
        if not {(*own, 0), (*own, 1)} <= factors.keys():
            return np.ones(len(steps), dtype=bool)
        scope = _scope(row, grid, steps)
        old, new = (evaluator(factors[(*own, layer)])(scope) for layer in (0, 1))
        return _everywhere(old * new <= 0, steps)

    return holds


def _moduli(amplification: Amplification, row: Row, grid: Grid, steps: Array) -> Array:
    """|lambda| by mode, step, time and node."""
    scope = dict(_scope(row, grid, steps))
    nodes = scope["x"]
    most = FROZEN_NODES ** len(grid.coordinates)
    if nodes.size > most:
        chosen = np.linspace(0, nodes.size - 1, most).astype(int)
        scope |= {name: scope[name][:, chosen] for name in grid.coordinates}
    return amplification.modulus(scope, PHASES)


def _no_mode_grows(amplification: Amplification, row: Row, grid: Grid) -> Test:
    def holds(steps: Array) -> NDArray[np.bool_]:
        largest = _moduli(amplification, row, grid, steps).max(axis=0)
        return _everywhere(largest <= 1 + ROUND_OFF, steps)

    return holds


def _no_mode_outgrows_constant(row: Row, grid: Grid) -> Test:
    """With the lower terms: advection beside diffusion asks for tau <= 2 k c / b^2."""
    complete = Amplification(frozen(row))

    def holds(steps: Array) -> NDArray[np.bool_]:
        moduli = _moduli(complete, row, grid, steps)
        return _everywhere(moduli.max(axis=0) <= np.maximum(moduli[0], 1) + ROUND_OFF, steps)

    return holds
