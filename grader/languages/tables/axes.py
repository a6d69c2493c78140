"""Finding the headings of a table: equally spaced values of x or t."""

from dataclasses import dataclass

import numpy as np

from grader.languages.tables.page import Page, Places
from reference.problems.numeric import Array

#: Headings may stand this many cells apart, with the sweep's coefficients between them.
WIDEST_STRIDE = 6
#: Rounded headings are equally spaced to within this share of a step...
UNEVEN = 0.35
#: ...and lie within their rounding, or this share of the interval, of their places: pi as 3.14.
OFF_PLACE = 2e-3
#: A page is searched from this many beginnings for each stride, and gives this many axes.
MOST_STARTS, MOST_AXES = 400, 24


@dataclass(frozen=True, eq=False)
class Axis:
    #: The line of the layout that it runs along.
    line: int
    #: Where in that line each point of the grid is. 0, the blank border, for one that is left out.
    across: Places


def axes(page: Page, layout: Places, start: float, stop: float) -> list[Axis]:
    """The runs along the layout's lines, either way, that step from `start` towards `stop`."""
    found = []
    marks, width = page.marks[layout], layout.shape[1]
    for stride in range(1, min(WIDEST_STRIDE, (width - 1) // 2) + 1):
        for order in (np.arange(width), np.arange(width)[::-1]):
            for line, first in _beginnings(marks[:, order], stride, start, stop)[:MOST_STARTS]:
                across = order[first::stride]
                rounding = 10 ** page.last_digits[layout[line, across]] / 2
                points = _points(marks[line, across], rounding, start, stop)
                if points is not None:
                    found.append(Axis(int(line), np.r_[across, 0][points]))
    # Every second heading of an axis makes an axis too, and so does all of it but the first.
    kept: list[Axis] = []
    for axis in sorted(found, key=lambda axis: -np.count_nonzero(axis.across)):
        same_line = (other.across for other in kept if other.line == axis.line)
        if not any(np.isin(axis.across, np.r_[0, across]).all() for across in same_line):
            kept.append(axis)
    return kept[:MOST_AXES]


def _beginnings(marks: Array, stride: int, start: float, stop: float) -> Places:
    """Cells that begin three equal steps, at `start` or a step on, with room to go halfway."""
    first, second, third = marks[:, : -2 * stride], marks[:, stride:-stride], marks[:, 2 * stride :]
    with np.errstate(all="ignore"):
        step = second - first
        steps_in = (first - start) / step
        room = np.arange(marks.shape[1], 2 * stride, -1) / stride + 1
        even = (2 * room * step >= stop - start) & (np.abs(third - second - step) <= UNEVEN * step)
        return np.argwhere(even & (np.abs(np.abs(steps_in - 0.5) - 0.5) <= UNEVEN / 2))


def _points(marks: Array, rounding: Array, start: float, stop: float) -> Places | None:
    """For each point of the grid that the marks begin, its index among them, or -1."""
    step = marks[1] - marks[0]
    with np.errstate(all="ignore"):
        going = (np.abs(np.diff(marks) - step) <= 2 * UNEVEN * step) & (
            marks[:-1] < stop - step / 2
        )
    count = 1 + int(np.cumprod(going).sum())
    skipped = round((marks[0] - start) / step)
    reach = (stop - start) * (count - 1 + skipped) / (marks[count - 1] - start or np.nan)
    if count < 3 or not count - 1.5 <= reach <= 2 * count:
        return None
    intervals = max(round(reach), count - 1 + skipped)
    wanted = np.linspace(start, stop, intervals + 1)[skipped : skipped + count]
    slack = np.minimum(np.maximum(rounding[:count], OFF_PLACE * (stop - start)), UNEVEN * step)
    if (np.abs(marks[:count] - wanted) > slack).any():
        return None
    points = np.full(intervals + 1, -1)
    points[skipped : skipped + count] = np.arange(count)
    return points
