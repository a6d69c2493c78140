"""Tell a program that round-off makes miscount some grids from one that is wrong.

int(l/h), arange(0, l + h, h) and `while t < T` are each out by one on grids that can be predicted.
That is a fault only on a grid that the assignment prescribes: the others are our own choice.
"""

from collections.abc import Collection, Iterator

from reference.schemes.case import Case, Size
from reference.schemes.ladders import FINEST_RUN, has_room
from reference.schemes.round_off import BY_FORMULA, Counting, miscounting

#: One run: its data and its grid.
Run = tuple[Case, Size]


def miscountings(
    case: Case, size: Size, h: float | None = None, tau: float | None = None
) -> set[tuple[str, Counting]]:
    """The ways of counting that go wrong on a grid, or with these steps, each with its axis."""
    grid = case.grid(size)
    in_x = miscounting(float(grid.x[-1]), size.nx, float(grid.x[0]), h)
    in_t = miscounting(float(grid.t[-1]), size.nt, 0.0, tau)
    return {("x", way) for way in in_x} | {("t", way) for way in in_t}


def formulas_miscount(case: Case, size: Size) -> bool:
    """Whether int(l/h) or arange gets a grid wrong."""
    return any(way in BY_FORMULA for _, way in miscountings(case, size))


def due_to_round_off(bad: Collection[Run], good: Collection[Run]) -> list[Run]:
    """The bad runs on which a way of counting goes wrong that does so on none of the good ones."""
    ruled_out = set().union(*(miscountings(*run) for run in good))
    return [run for run in bad if good and miscountings(*run) - ruled_out]


def safest_near(case: Case, size: Size) -> Size:
    """A slightly finer grid on which every way of counting is right, if there is one."""
    unit = 1 if size.nt else case.reported_intervals
    widths = (Size(size.nx + unit * more) for more in range(size.nx))
    nx = next((each.nx for each in widths if not miscountings(case, each)), size.nx)
    least = round(size.nt * (nx / size.nx) ** case.form.pace)
    lengths = (Size(nx, nt) for nt in range(least, 2 * least))
    return next((each for each in lengths if not miscountings(case, each)), Size(nx, least))


def miscounted_widths(case: Case, coarsest: Size) -> Iterator[int]:
    """For int(l/h) and for arange: the first number of intervals that it gets wrong."""
    unit = 1 if coarsest.nt else case.reported_intervals
    counts = range(coarsest.nx, 60 if coarsest.nt else 1000, unit)
    start, stop = map(float, case.grid(coarsest).x[[0, -1]])
    return (nx for nx in _first_wrong(start, stop, counts) if has_room(case, nx))


def miscounted_lengths(case: Case, coarsest: Size) -> Iterator[int]:
    """The same for the number of steps."""
    counts = range(coarsest.nt, FINEST_RUN // (2 * coarsest.nx)) if coarsest.nt else range(0)
    return _first_wrong(0.0, float(case.grid(coarsest).t[-1]), counts[:200])


def _first_wrong(start: float, stop: float, counts: range) -> Iterator[int]:
    for way in BY_FORMULA[:2]:
        yield from [count for count in counts if way(start, stop, (stop - start) / count) != count][
            :1
        ]
