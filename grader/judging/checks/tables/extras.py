"""What goes with a right table: its extremes, and its profiles at a point and at a time."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from grader.intake.spreadsheets.cells import Cell, read_cell
from grader.judging.checks.tables.cells import Cells
from grader.judging.verdict import Verdict
from grader.languages.tables.page import BLANK, Page, Region, labelled, stretches
from reference.message import Message, message
from reference.problems.numeric import Array
from variants.variant import TableTask

#: The share of the points that each wrong extreme or profile costs.
COST = 0.1
#: A lone number is taken as rounded by at most this share of max |u|: "10" is not 9.64.
COARSEST = 5e-3
#: A profile starts within this many cells of its label.
NEAR = 3
#: Without a word that says so, numbers are a profile only if this near it, as a share of u's range.
LIKE_U = 0.3

_WORD = r"(?<![a-zа-яA-ZА-Я])[uUyYTТ]?_?(?i:{})(?![a-zа-яA-ZА-Я])"
_EXTREMES = {
    "max": (np.max, r"max(imum|imal)?|largest|highest|макс(имум|имальн\w+)?|наибольш\w+"),
    "min": (np.min, r"min(imum|imal)?|smallest|lowest|мин(имум|имальн\w+)?|наименьш\w+"),
}
_OF_SOMETHING_ELSE = re.compile(
    r"(?i:err|diff|resid|step|погреш|разн|невяз|ошиб|откл|шаг|врем)|\|"
    r"|\b[xtхijn][_ ,]*\(?(m[ai]|м[аи])"
)
_PROFILE = re.compile(
    r"profile|section|plot|graph|профил|сечени|график|распредел|завис|\bu ?\(", re.I
)
_NUMBER = r"(-?\d+(?:[.,]\d+)?)"
_EQUALS = re.compile(rf"(?:[=:≈]|\b(?:is|equals|рав(?:ен|но|на)|составляет)) ?{_NUMBER}")
#: Where an extreme is reached, which is not its value.
_WHERE = re.compile(rf"\b[xхtijn] ?= ?{_NUMBER}")
_PROBES = {
    "x": re.compile(
        rf"\b[xх](?:_?probe|[*0₀])? ?= ?{_NUMBER}|\( ?{_NUMBER} ?[,;] ?t ?\)|\bx_?probe"
    ),
    "t": re.compile(
        rf"\bt(?:_?probe|[*0₀])? ?= ?{_NUMBER}|\( ?[xх] ?[,;] ?{_NUMBER} ?\)|\bt_?probe"
    ),
}


def check_extras(right: Verdict, cells: Cells, pages: Sequence[Page], task: TableTask) -> Verdict:
    """A wrong one costs some points. One that is absent gets a remark: it may be in a chart."""
    found = {name: _extreme(name, cells, pages) for name in _EXTREMES}
    for name, probe in (("x", task.x_probe), ("t", task.t_probe)):
        if probe is not None:
            found[name] = _profile(name, cells.table.grid.number(probe), cells, pages)
    mistakes = [reasons[0] for reasons in found.values() if reasons]
    remarks = [message(f"table.no_{name}") for name, reasons in found.items() if reasons is None]
    if remarks:
        listed = remarks[0]
        for remark in remarks[1:]:
            listed = message("table.and", first=listed, second=remark)
        remarks = [message("table.absent", what=listed)]
    if not mistakes:
        return replace(right, reasons=(*right.reasons, *remarks))
    reasons, fault = (*right.reasons, *mistakes, *remarks), message("table.fault_extras")
    return Verdict("fail", reasons, credit=1 - COST * len(mistakes), fault=fault)


def _extreme(name: str, cells: Cells, pages: Sequence[Page]) -> list[Message] | None:
    """Nothing if it is right, a message if wrong, None if absent."""
    (choose, words), values, grid = _EXTREMES[name], cells.expected, cells.table.grid
    # Over the computed nodes, or with the ends, the initial layer or both; corners go either way.
    parts = [values[1:, 1:-1], values[1:], values[:, 1:-1], values]
    parts += [np.r_[values[1:].ravel(), first] for first in (grid.initial, cells.table.given[0])]
    right = np.array([choose(part) for part in parts])
    settings = (grid.x[0], grid.x[-1], grid.t[-1], grid.nx, grid.nt)
    wrong = []
    for page, label in _labels(pages, re.compile(_WORD.format(words))):
        text = page.cells[label].text
        if _OF_SOMETHING_ELSE.search(text):
            continue
        stated = _stated(page, label, cells.table.region)
        for _, cell in stated:
            rounding = min(10.0**cell.last_digit / 2, COARSEST * cells.table.scale)
            if np.abs(right - (cell.number or 0)).min() <= rounding + cells.tolerance.max():
                return []
        # "Tmax" may be the end time.
        if stated and not (text[0] in "TТ" and stated[0][1].number in settings):
            place, cell = stated[0]
            where = {"page": page.name, "cell": page.address(place), "seen": cell.text}
            wrong.append(message(f"table.wrong_{name}", **where, inner=right[0], whole=right[3]))
    return wrong or None


def _labels(pages: Sequence[Page], words: re.Pattern[str]) -> Iterator[tuple[Page, int]]:
    return (
        (p, place) for p in pages for place in p.texts if words.search(p.cells[place].text[:200])
    )


def _stated(page: Page, label: int, table: Region) -> list[tuple[int, Cell]]:
    """The numbers that a label may stand for: in its own text, after it, or under it."""
    text, (row, column) = page.cells[label].text, np.argwhere(page.packed == label)[0]
    own = [read_cell(n) for n in _EQUALS.findall(_WHERE.sub("", text.replace("−", "-")))]
    own = own or [labelled(Cell(_WHERE.sub("", text)))]
    stated = [(label, cell) for cell in own if cell.number is not None]
    for line in (page.packed[row, column + 1 :], page.packed[row + 1 :, column]):
        line = line[1:] if page.cells[line[0]].text in ("=", ":") else line
        run = line[: int(np.cumprod(~np.isnan(page.numbers[line])).sum())]
        if page is not table.page or not np.isin(run, table.places).any():
            stated += [(int(place), page.cells[place]) for place in run]
    return stated


def _profile(name: str, probe: float, cells: Cells, pages: Sequence[Page]) -> list[Message] | None:
    """Between two lines of the grid, either of them is right, and so is interpolation."""
    grid, table = cells.table.grid, cells.table.region
    lines, points, along = (
        (cells.expected.T, grid.x, grid.t) if name == "x" else (cells.expected, grid.t, grid.x)
    )
    at = round(float(np.interp(probe, points, np.arange(len(points)))), 6)
    low, high = int(np.floor(at)), int(np.ceil(at))
    right = [lines[low] + share * (lines[high] - lines[low]) for share in (at - low, 0, 1)]
    wrong = []
    for page, label in _labels(pages, _PROBES[name]):
        text = page.cells[label].text
        named = [read_cell(a or b).number for a, b in _PROBES[name].findall(text[:200])]
        if not any(
            n is None or np.isclose(n, (probe, points[low], points[high])).any() for n in named
        ):
            continue
        runs = [run for run in _runs_near(page, label, len(along)) if not _is_axis(run, along)]
        apart = [
            r for r in runs if page is not table.page or not np.isin(r.places, table.places).any()
        ]
        # Right beside the table, "t = 1" is one of its headings.
        beside_table, runs = len(apart) < len(runs), apart
        misses = [_miss(run, profile, cells) for run in runs for profile in right]
        if any(place == BLANK for _, place, _ in misses):
            return []
        distance, place, expected = min(misses, default=(np.inf, BLANK, 0.0))
        like_u = not beside_table and distance <= LIKE_U * np.ptp(right[0])
        if misses and (_PROFILE.search(text) or like_u):
            where = {"page": page.name, "cell": page.address(place), "seen": page.cells[place].text}
            wrong.append(
                message("table.wrong_profile", **where, name=name, probe=probe, expected=expected)
            )
    return wrong or None


def _runs_near(page: Page, label: int, length: int) -> Iterator[Region]:
    """Lines of numbers, after or under a label, about as long as a profile."""
    for layout in (page.packed, page.packed.T):
        row, column = np.argwhere(layout == label)[0]
        near = layout[row : row + NEAR + 1]
        for line, first, last in stretches(~np.isnan(page.numbers[near])):
            if abs(first - column) <= NEAR and length - 2 <= last - first <= length + 1:
                yield Region(page, near[[line], first:last])


def _is_axis(run: Region, along: Array) -> bool:
    steps = np.abs(np.diff(run.values[0]))
    return any(np.allclose(steps, step, rtol=0.05) for step in (1, along[1] - along[0]))


def _miss(run: Region, profile: Array, cells: Cells) -> tuple[float, int, float]:
    """The mean distance, the first wrong cell (BLANK if none) and what it should hold.

    The run may leave out a given value at either end, or begin with the probe itself.
    """
    found = []
    for direction, spare in ((d, s) for d in (1, -1) for s in range(-1, 2)):
        places, seen, rounding = (a[0, ::direction] for a in (run.places, run.values, run.rounding))
        skip, wanted = max(spare, 0), profile[max(-spare, 0) :]
        count = min(len(seen) - skip, len(wanted))
        if count < len(profile) - 2 or len(seen) - skip > count:
            continue
        off = np.abs(seen[skip:] - wanted[:count])
        slack = np.minimum(rounding[skip:], COARSEST * cells.table.scale) + cells.tolerance.max()
        first = int((off > slack).argmax())
        place = int(places[skip + first]) if (off > slack).any() else BLANK
        found.append((float(off.mean()) if place != BLANK else 0.0, place, float(wanted[first])))
    return min(found)
