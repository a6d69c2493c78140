"""The grids on which a scheme is tried: few and small, yet fine enough to show its orders."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import count
from typing import Protocol

import numpy as np

from reference.schemes.case import Case, Size
from reference.schemes.round_off import BY_FORMULA, miscounting
from reference.schemes.scheme import Orders

#: A ladder has three levels, and a fourth if that costs at most this many node-steps, which a
#: sweep in pure Python does in about 25 ms.
FINEST_RUN = 22_000

#: The coarsest grid interpolates the initial profile to within this share of its range. Linear
#: interpolation misses a sine by (kh)^2/16 of its range, so that is 4.5 nodes to a wavelength.
RESOLVED = 0.12

#: The order in tau shows from about this many steps on: the next term of the error, smaller by
#: about 1/24, then moves a slope by less than 0.1.
FEWEST_STEPS = 24

#: The run that tests unconditional stability takes steps this many times the explicit limit: a
#: mesh ratio of about 200 for the heat equation. It takes this many, in which a growth of 5% a
#: step comes to more than tenfold.
#: By the problem's pace: for waves and transport, a Courant number of about 7 does as much.
LONG_STEP = {2: 450, 1: 8}
LONG_RUN_STEPS = 48
#: That run has no more intervals than this, so that a dense solve on each step takes a second in
#: all. Where that makes the steps too short there are fewer of them, down to a quarter.
LONG_RUN_INTERVALS = 600

#: Stationary grids, in multiples of the intervals between the reported points. The doubling ones
#: are the course's; the others put an interface at new places in its cell.
DOUBLING = (1, 2, 4, 8, 16, 32, 64)
BETWEEN = (3, 5, 6, 7, 9, 11)
UNSEEN = 10

#: A sweep from either end needs this many nodes before it meets the interface.
NODES_BESIDE_INTERFACE = 2


class Stepping(Protocol):
    """What the choice of time steps needs to know of a scheme."""

    @property
    def conditional(self) -> bool:
        """Whether it is stable only for small enough steps."""

    def stable_steps(self, case: Case, nx: int) -> int:
        """Enough steps on `nx` intervals for an explicit scheme."""

    def accurate_steps(self, case: Case, nx: int) -> int:
        """Enough steps on `nx` intervals for an unconditionally stable scheme to show its order."""


@dataclass(frozen=True)
class Ladders:
    """The grids for one scheme on one case."""

    #: h and tau refined together.
    joint: tuple[Size, ...]
    #: Small grids of other proportions, which tell the terms of a row apart.
    odd: tuple[Size, ...]
    #: Kept from all fitting, to replay what was fitted. Every usual scheme is stable on it.
    unseen: Size
    #: h halved at one tau, and tau halved at one h. Empty for a stationary problem.
    space: tuple[Size, ...] = ()
    time: tuple[Size, ...] = ()
    #: For an unconditionally stable scheme: a grid on which any instability shows.
    long_steps: Size | None = None

    def with_more_steps(self, factor: int) -> "Ladders":
        """The same grids with `factor` times the steps."""

        def refined(*sizes: Size) -> tuple[Size, ...]:
            return tuple(Size(nx, factor * nt) for nx, nt in sizes)

        ladders = {
            name: refined(*getattr(self, name)) for name in ("joint", "odd", "space", "time")
        }
        return replace(self, unseen=refined(self.unseen)[0], **ladders)  # type: ignore[arg-type]

    @property
    def power(self) -> int:
        """The p for which tau ~ h^p along the joint ladder; 0 in a stationary problem."""
        return (self.joint[1].nt // max(self.joint[0].nt, 1)).bit_length() - 1 if self.time else 0

    def finer(self, size: Size) -> Size:
        """The level of the joint ladder after `size`."""
        return Size(2 * size.nx, size.nt << self.power)


@lru_cache(maxsize=256)
def ladders(
    case: Case, stepping: Stepping, order: Orders, coarsest: tuple[int, int] | None = None
) -> Ladders:
    """The grids for a scheme that must reach `order`, from the course's `coarsest`, if any."""
    if not case.form.transient:
        joint = stationary_sizes(case, DOUBLING)
        unseen = Size(UNSEEN * joint[-1].nx // DOUBLING[-1])
        return Ladders(joint, stationary_sizes(case, BETWEEN), unseen)
    conditional = stepping.conditional
    power = case.form.pace if conditional else 2 if order.space >= 2 * order.time else 1
    first = _first_level(case, stepping, power, coarsest)
    levels = [Size(first.nx << level, first.nt << power * level) for level in range(4)]
    joint = (*levels[:3], *(size for size in levels[3:] if size.cost <= FINEST_RUN))
    finest = joint[:3] if conditional else joint[-3:]
    steps = finest[1 if power == 2 and not conditional else -1].nt
    base = joint[1]
    if conditional:
        base = safely_counted(case, Size(first.nx, max(first.nt, FEWEST_STEPS)), factor=2)

    def stable(nx: int) -> Size:
        return Size(nx, max(stepping.stable_steps(case, nx) + nx - first.nx, nx + 3))

    odd = [
        Size(first.nx + 2, first.nx + 7),
        Size(first.nx + 5, 6),
        Size(first.nx + 3, 2 * first.nx + 9),
    ]
    return Ladders(
        joint,
        odd=tuple(safely_counted(case, stable(each.nx) if conditional else each) for each in odd),
        unseen=safely_counted(case, stable(_safe_intervals(case, first.nx + 6))),
        space=tuple(Size(size.nx, steps) for size in finest),
        time=tuple(Size(base.nx, base.nt << level) for level in range(3)),
        long_steps=None if conditional else _long_steps(case, stepping, first.nx),
    )


def stationary_sizes(case: Case, multiples: tuple[int, ...]) -> tuple[Size, ...]:
    """Grids that hold the reported points, made finer if the interface is too near an end."""
    unit = case.reported_intervals
    while sum(has_room(case, unit * multiple) for multiple in multiples) < len(multiples) - 2:
        unit *= 2
    return tuple(Size(unit * m) for m in multiples if has_room(case, unit * m))


def has_room(case: Case, nx: int) -> bool:
    """Whether a grid leaves enough nodes between the interface and each end."""
    if case.form.interface is None:
        return True
    node = case.grid(Size(nx)).cut[0]
    return NODES_BESIDE_INTERFACE <= node < nx - NODES_BESIDE_INTERFACE


def _first_level(
    case: Case, stepping: Stepping, power: int, prescribed: tuple[int, int] | None
) -> Size:
    """The coarsest grid of a joint ladder on which tau shrinks as h^power."""
    counts = (5, 6, 8, 10, 16, 20, 32) if power == 2 else (8, 10, 16, 20, 32)
    nx, nt = prescribed or (next((n for n in counts if _resolves(case, n)), 40), 4)
    if stepping.conditional:
        needed = (stepping.stable_steps(case, nx << n) / (1 << power * n) for n in range(4))
        nt = max(nt, *map(math.ceil, needed))
    elif not prescribed:
        nt = stepping.accurate_steps(case, nx)
    return Size(nx, nt) if prescribed else safely_counted(case, Size(nx, nt), 1 << power)


def _resolves(case: Case, nx: int) -> bool:
    coarse, fine = case.grid(Size(nx)), case.grid(Size(8 * nx))
    missed = np.abs(np.interp(fine.x, coarse.x, coarse.initial) - fine.initial).max()
    return has_room(case, nx) and bool(
        missed <= RESOLVED * np.ptp(fine.initial) or np.isclose(missed, 0)
    )


def _long_steps(case: Case, stepping: Stepping, least: int) -> Size:
    """The steps that an explicit scheme needs grow as nx^pace."""
    pace, needed = case.form.pace, stepping.stable_steps(case, LONG_RUN_INTERVALS)
    share = min(LONG_STEP[pace] * LONG_RUN_STEPS / needed, 1) ** (1 / pace)
    steps = int(np.clip(needed // LONG_STEP[pace], LONG_RUN_STEPS // 4, LONG_RUN_STEPS))
    nx = max(math.ceil(LONG_RUN_INTERVALS * share), least, steps + 8)
    return safely_counted(case, Size(_safe_intervals(case, nx), steps))


def _safe_intervals(case: Case, least: int) -> int:
    """The first count from `least` on that no formula gets wrong by round-off."""
    start, stop = map(float, case.grid(Size(least)).x[[0, -1]])
    return next(nx for nx in count(least) if miscounting(stop, nx, start).isdisjoint(BY_FORMULA))


def safely_counted(case: Case, size: Size, factor: int = 1) -> Size:
    """The grid with a few more steps, if need be, so that no formula miscounts them.

    That holds too when the steps are multiplied by `factor`, up to three times.
    """
    end_time = float(case.grid(size).t[-1])

    def safe(nt: int) -> bool:
        counts = {nt * factor**level for level in range(4)}
        return all(miscounting(end_time, steps).isdisjoint(BY_FORMULA) for steps in counts)

    return Size(size.nx, next(filter(safe, count(size.nt))))
