"""The grids on which a scheme is tried: few and small, yet fine enough to show its orders."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import sympy as sp

from reference.schemes.case import Case, Size
from reference.schemes.scheme import Orders

#: A ladder has three levels, and a fourth if that costs at most this many node-steps.
FINEST_RUN = 22_000

#: Crank-Nicolson damps its shortest wave by about exp(-T h^2 / (D tau^2)). Steps are chosen so
#: that the exponent is this number squared, which keeps ringing out of the measured order.
RINGING_DAMPING = 3.0

#: The coarsest grid interpolates the initial profile to within this share of its range.
RESOLVED = 0.12

#: The order in tau shows from about this many steps on.
FEWEST_STEPS = 24

#: Steps this many times the explicit limit, this many of them, take round-off past any solution.
STIFFNESS = 8
STIFF_STEPS = 24

#: Stationary grids are multiples of ten, so that the 11 points are nodes. The doubling ones are
#: the course's; the others put an interface at new places in its cell.
DOUBLING = (10, 20, 40, 80, 160, 320, 640)
BETWEEN = (30, 50, 60, 70, 90, 110)

#: A sweep from either end needs this many nodes before it meets the interface.
NODES_BESIDE_INTERFACE = 2


@dataclass(frozen=True)
class Ladders:
    #: h and tau refined together.
    joint: tuple[Size, ...]
    #: h halved at one tau, and tau halved at one h. Empty for a stationary problem.
    space: tuple[Size, ...] = ()
    time: tuple[Size, ...] = ()
    #: Small grids of other proportions, which tell the terms of a row apart.
    odd: tuple[Size, ...] = ()
    #: For an unconditionally stable scheme: a grid on which any explicit step blows up.
    stiff: tuple[Size, ...] = ()

    def with_more_steps(self, factor: int) -> "Ladders":
        ladders = (self.joint, self.space, self.time, self.odd, self.stiff)
        return Ladders(*(tuple(Size(nx, factor * nt) for nx, nt in sizes) for sizes in ladders))

    def finer(self, size: Size) -> Size:
        """The level of the joint ladder after `size`."""
        return Size(2 * size.nx, size.nt * (self.joint[1].nt // max(self.joint[0].nt, 1)))


@lru_cache(maxsize=256)
def ladders(
    case: Case, weight: sp.Expr | None, order: Orders, coarsest: tuple[int, int] | None = None
) -> Ladders:
    """The grids for a scheme of this weight that must reach `order`."""
    if weight is None:
        return Ladders(_roomy(case, DOUBLING), odd=_roomy(case, BETWEEN))
    conditional = bool(weight < sp.S.Half)
    factor = 4 if conditional or order.space >= 2 * order.time else 2
    nx, nt = coarsest or _coarsest(case, factor)
    if conditional:
        nt = max(nt if coarsest else 4, *(_stable(case, nx, level) for level in range(4)))
    joint = [Size(nx * 2**level, nt * factor**level) for level in range(4)]
    joint = joint[:3] + [size for size in joint[3:] if size.cost <= FINEST_RUN]
    finest = joint[:3] if conditional else joint[-3:]
    steps = finest[1 if factor == 4 and not conditional else -1].nt
    base = Size(nx, max(nt, FEWEST_STEPS)) if conditional else joint[1]

    def odd(more: int, few: int) -> Size:
        wide = nx + more
        return Size(wide, max(case.stable_steps(wide) + more, wide + 3) if conditional else few)

    return Ladders(
        tuple(joint),
        space=tuple(Size(size.nx, steps) for size in finest),
        time=tuple(Size(base.nx, base.nt * 2**level) for level in range(3)),
        odd=(odd(2, nx + 7), odd(5, 6), odd(3, 2 * nx + 9)),
        stiff=() if conditional else (_stiff(case, nx),),
    )


def _stiff(case: Case, least: int) -> Size:
    """The steps needed for stability grow as nx^2."""
    nx = math.ceil(least * math.sqrt(STIFFNESS * STIFF_STEPS / case.stable_steps(least)))
    nx = min(max(nx, least), FINEST_RUN // STIFF_STEPS)
    return Size(nx + (abs(nx - STIFF_STEPS) < 3) * 6, STIFF_STEPS)


def _stable(case: Case, nx: int, level: int) -> int:
    """The steps on the coarsest grid that keep a finer level stable."""
    return math.ceil(case.stable_steps(nx * 2**level) / (1 << 2 * level))


def _roomy(case: Case, counts: tuple[int, ...]) -> tuple[Size, ...]:
    """The stationary grids, stretched where the interface is too near an end for most of them."""
    stretch = 1
    while sum(has_room(case, nx * stretch) for nx in counts) < len(counts) - 2:
        stretch *= 2
    return tuple(Size(nx * stretch) for nx in counts if has_room(case, nx * stretch))


def has_room(case: Case, nx: int) -> bool:
    if case.form.interface is None:
        return True
    node = case.grid(Size(nx)).cut[0]
    return NODES_BESIDE_INTERFACE <= node < nx - NODES_BESIDE_INTERFACE


def _coarsest(case: Case, factor: int) -> Size:
    counts = (5, 6, 8, 10, 16, 20, 32) if factor == 4 else (8, 10, 16, 20, 32)
    nx = next((n for n in counts if has_room(case, n) and _resolves(case, n)), 40)
    grid = case.grid(Size(nx, 1))
    diffusivity = np.max(case.coefficient("k", nx) / case.coefficient("c", nx))
    steps = RINGING_DAMPING * math.sqrt(diffusivity * grid.tau) / grid.h
    return Size(nx, min(max(math.ceil(steps), nx + 4), 8 * nx))


def _resolves(case: Case, nx: int) -> bool:
    coarse, fine = case.grid(Size(nx)), case.grid(Size(8 * nx))
    missed = np.abs(np.interp(fine.x, coarse.x, coarse.initial) - fine.initial).max()
    return bool(missed <= RESOLVED * np.ptp(fine.initial) + 1e-12)
