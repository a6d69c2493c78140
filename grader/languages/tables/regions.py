"""Every way in which a page might hold a solution. The values then decide among them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import permutations, product

import numpy as np

from grader.languages.tables.axes import axes
from grader.languages.tables.page import BLANK, Page, Places, Region, stretches
from reference.problems.numeric import Array
from reference.schemes.case import Case, Size

#: Three-point closures need four nodes.
FEWEST_NODES = 4
#: Lines of indices and coordinates before a table's values, and of totals after them.
MOST_BEFORE, MOST_AFTER = 3, 2
#: A line belongs to a table when this share of its cells are numbers.
FILLED = 0.75
#: Limits on the search of one page.
MOST_BLOCKS, MOST_TRIMS, MOST_WINDOWS, MOST_LINES = 12, 4, 3, 60
#: A window is first tried at this many points of each direction.
WINDOW_SAMPLES = 7
#: A list of (x, t, u) has at most this many columns.
WIDEST_LIST = 8


def grids(page: Page, case: Case, expected: Sequence[Array]) -> Iterator[Region]:
    """Values over x and t. `expected` are the solutions on the prescribed grids."""
    corners = case.grid(Size(1, 1))
    for layout in (page.packed, page.packed.T):
        yield from _between_axes(page, layout, corners.x, corners.t)
        for values, flip in product(expected, (1, -1)):
            yield from _windows(page, layout[::flip], values)
    for layout in (page.layout, page.packed)[: 1 + (page.layout.shape != page.packed.shape)]:
        for turned, flip in product((layout, layout.T), (1, -1)):
            yield from _blocks(page, turned[::flip], case)
    yield from _listed(page, corners.x, corners.t)


def profiles(page: Page, case: Case) -> list[Region]:
    """Values over x alone: each line beside an axis or, with no axis, each long run of numbers."""
    (start, stop), fewest = case.grid(Size(1)).x, case.reported_intervals + 1
    beside, alone = [], []
    for layout in (page.packed.T, page.packed):
        filled = ~np.isnan(page.numbers[layout])
        for axis in axes(page, layout, start, stop):
            lines = np.flatnonzero(filled[:, axis.across].mean(axis=1) >= FILLED)
            nearest = lines[np.argsort(np.abs(lines - axis.line), kind="stable")][:MOST_LINES]
            beside += [Region(page, layout[[line]][:, axis.across], True) for line in nearest]
    for layout in (page.layout.T, page.layout, page.packed.T):
        runs = stretches(~np.isnan(page.numbers[layout]))
        long = [run for run in runs if run[2] - run[1] >= fewest][:MOST_LINES]
        alone += [Region(page, layout[[line], first:last]) for line, first, last in long]
    beside = [line for line in beside if line.places.size >= fewest]
    taken = np.zeros(len(page.cells), dtype=bool)
    for line in beside:
        taken[line.places] = True
    alone = [line for line in alone if not taken[line.places].any()]
    distinct = {line.places.tobytes(): line for line in beside + alone}
    return [line for line in distinct.values() if not _counts(line, case)]


def _counts(region: Region, case: Case) -> bool:
    """Whether a line only numbers the nodes, or gives their coordinates."""
    values = region.values[0]
    x = case.grid(Size(len(values) - 1)).x
    on_nodes = np.abs(values - x) <= np.minimum(region.rounding[0], x[1] - x[0]) + 1e-9
    steps, known = np.diff(values), ~np.isnan(values)
    steps = steps[~np.isnan(steps)]
    numbering = (steps == steps[0]).all() and abs(steps[0]) >= 1 and (values[known] % 1 == 0).all()
    return bool(on_nodes[known].all() or numbering)


def _between_axes(page: Page, layout: Places, x: Array, t: Array) -> Iterator[Region]:
    times = axes(page, layout.T, *t)
    for across, down in product(axes(page, layout, *x) if times else (), times):
        if across.line in down.across or down.line in across.across:
            continue
        places = layout[np.ix_(down.across, across.across)]
        beside = (
            np.abs(down.across[down.across > 0] - across.line).min() <= MOST_BEFORE + WIDEST_LIST
        )
        if beside and len(across.across) >= FEWEST_NODES and _filled(page, places) > FILLED / 2:
            yield Region(page, places, has_axes=True)


def _windows(page: Page, layout: Places, expected: Array) -> Iterator[Region]:
    """The places where a rectangle of the expected shape looks most like the expected values."""
    height, width = np.subtract(layout.shape, expected.shape) + 1
    if min(height, width) < 1 or not np.isfinite(expected).all():
        return
    numbers, scale = page.numbers[layout], np.ptp(expected) or 1.0
    distance = np.zeros((height, width))
    samples = (np.unique(np.linspace(0, n - 1, WINDOW_SAMPLES).astype(int)) for n in expected.shape)
    for j, i in product(*samples):
        off = np.abs(numbers[j : j + height, i : i + width] - expected[j, i]) / scale
        distance += np.sqrt(np.fmin(off, 1))
    for flat in np.argsort(distance, axis=None, kind="stable")[:MOST_WINDOWS]:
        top, left = divmod(int(flat), width)
        places = layout[top : top + len(expected), left : left + expected.shape[1]]
        if _filled(page, places) > FILLED / 2:
            yield Region(page, places)


def _blocks(page: Page, layout: Places, case: Case) -> Iterator[Region]:
    """Rectangles of numbers, trimmed so that their first line is most like the initial data."""
    filled = ~np.isnan(page.numbers[layout])
    spans = Counter(run[1:] for run in stretches(filled) if run[2] - run[1] >= FEWEST_NODES)
    blocks = [
        layout[top:bottom, first:last]
        for (first, last), _ in spans.most_common(MOST_BLOCKS)
        for _, top, bottom in stretches(filled[:, first:last].mean(axis=1)[np.newaxis] >= FILLED)
        if bottom - top > 1
    ]
    for block in sorted(blocks, key=lambda block: -block.size)[:MOST_BLOCKS]:
        before, after = range(MOST_BEFORE + 1), range(MOST_AFTER + 1)
        trims = [block[t:, a : block.shape[1] - b] for t, a, b in product(before, before, after)]
        trims = [trim for trim in trims if len(trim) > 1 and trim.shape[1] >= FEWEST_NODES]
        trims.sort(key=lambda trim: _unlike_initial(page.numbers[trim[0]], case))
        for trim, totals in product(trims[:MOST_TRIMS], after):
            if len(trim) - totals > 1:
                yield Region(page, trim[: len(trim) - totals])


def _unlike_initial(values: Array, case: Case) -> float:
    initial = case.grid(Size(len(values) - 1, 1)).initial
    off = np.abs(values - initial)[1:-1] / (np.abs(initial).max() or 1)
    return float(np.sqrt(np.fmin(off, 1)).mean())


def _listed(page: Page, x: Array, t: Array) -> Iterator[Region]:
    """A line for each value, with its x and t or their indices, as programs write for gnuplot."""
    layout = page.packed[:, 1:-1]
    if not 3 <= layout.shape[1] <= WIDEST_LIST:
        return
    counts = (~np.isnan(page.numbers[layout])).sum(axis=1)
    layout = layout[counts == max(3, np.median(counts[counts > 0]) if counts.any() else 3)]
    columns = page.numbers[layout].T
    lists = []
    for of_x, of_t in permutations(range(len(columns)), 2):
        across, down = _on_axis(columns[of_x], x), _on_axis(columns[of_t], t)
        if across and down and _fills_grid(across[0], down[0]):
            lists.append((across[1] + down[1], across[0], down[0]))
    if not lists:
        return
    axis_columns = [_on_axis(column, x) or _on_axis(column, t) for column in columns]
    most_stated = max(stated for stated, _, _ in lists)
    for stated, nodes, layers in lists:
        for column in (n for n, axis in enumerate(axis_columns) if not axis):
            places = np.full((layers.max() + 1, nodes.max() + 1), BLANK)
            places[layers, nodes] = layout[:, column]
            if stated == most_stated:
                yield Region(page, places, has_axes=stated == 2)


def _on_axis(column: Array, ends: Array) -> tuple[Places, bool] | None:
    """Each line's point on the axis, and whether the column gives coordinates and not indices.

    Coordinates may begin a step after the start, whose values are given.
    """
    marks, points = np.unique(column, return_inverse=True)
    if len(marks) < 2:
        return None
    for skipped in (0, 1):
        wanted, step = np.linspace(ends[0], ends[1], len(marks) + skipped, retstep=True)
        if np.abs(marks - wanted[skipped:]).max() <= step / 3:
            return points + skipped, True
    counts = marks[0] in (0, 1) and (np.diff(marks) == 1).all()
    return (points, False) if counts else None


def _fills_grid(nodes: Places, layers: Places) -> bool:
    width, height = len(np.unique(nodes)), len(np.unique(layers))
    points = len(np.unique(layers * (nodes.max() + 1) + nodes))
    return width >= FEWEST_NODES and points >= FILLED * width * height


def _filled(page: Page, places: Places) -> float:
    return float((~np.isnan(page.numbers[places])).mean())
