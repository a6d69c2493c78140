"""Whether a program solves a stated row: its own values, on a fresh grid, are put into it."""

import re
from collections.abc import Sequence

import numpy as np

from benchmarks.corpus.course import Task, names_in
from benchmarks.corpus.execution import nodes
from benchmarks.corpus.programs import Program
from benchmarks.statements.equation import Equation, total
from benchmarks.statements.subject import Subject

DECIMAL = re.compile(r"\d+\.\d+(?:e[+-]?\d+)?")
#: A fitted factor is printed to four digits, so it may be off by this share of itself.
PRINTED_FACTOR = 5e-4
#: Nodes this near an end or the interface may have rows of their own.
MARGIN = 2
#: The steps of a Rannacher start, which are of another scheme.
STARTING_STEPS = 2
END_COEFFICIENTS = {"alpha", "beta", "gamma", "delta"}


def solves(subject: Subject, row: Equation, of: Program | None = None) -> bool | None:
    """Whether the row holds for all data. None if only zeros were there to put into it.

    A program that fixes its grid is held to the row on that grid, where a number may stand for 1/h.
    """
    own = subject.program.style.own_grid
    found = [
        _holds(subject, row, task, own or subject.grid(task), of)
        for task in _data_for(subject, row)
    ]
    if False in found:
        return False
    return True if True in found else None


def _data_for(subject: Subject, row: Equation) -> list[Task]:
    """An end's only coefficient is not printed if it is 1, and other units would change it."""
    unit_left_out = row.place in ("left", "right") and not names_in(row.text) & END_COEFFICIENTS
    return subject.all_data[: 1 if subject.task.course.closed_form and unit_left_out else None]


def is_the_fault(subject: Subject, rows: Sequence[Equation]) -> bool:
    """Rows that are blamed at one place cannot all be ones that the unspoilt program solves.

    A multiple of the neighbouring row holds at an end of any program, and describes none.
    """
    return not all(solves(subject, row, of=subject.twins[0]) for row in rows)


def _holds(
    subject: Subject, row: Equation, task: Task, grid: tuple[int, int], of: Program | None
) -> bool | None:
    nx, nt = grid
    layers = subject.layers(task, (nx, nt), of)
    shifts = [layer for _, layer in row.offsets]
    first = STARTING_STEPS if subject.program.style.rannacher else -min(0, *shifts)
    first = max(first, int(task.assignment == "wave"))  # its start has rows of its own
    last = len(layers) - max(*shifts, 1 if nt else 0)
    finite = np.isfinite(layers).all(axis=1).cumprod().sum()
    steps = np.arange(first, min(last, finite - max(shifts)))[:, None]
    if not steps.size:
        return None
    found = [
        _vanishes(row, task, layers, steps, at, nt, subject.round_off)
        for at in _possible_nodes(row, task, nx)
    ]
    return True if True in found else None if None in found else False


def _possible_nodes(row: Equation, task: Task, nx: int) -> list[np.ndarray]:
    """The sets of nodes that the row may be meant for. It must hold at all nodes of one set."""
    if row.place in ("left", "right"):
        return [np.array([0 if row.place == "left" else nx])]
    inside = np.arange(MARGIN, nx + 1 - MARGIN)
    if task.assignment != "interface":
        return [inside]
    cut = int(task.values["x0"] * nx)
    if row.place == "interface":
        return [np.array([cut])]
    sides = {"_alpha": inside[inside <= cut - MARGIN], "_beta": inside[inside > cut + MARGIN]}
    named = [at for side, at in sides.items() if any(side in name for name in names_in(row.text))]
    return named or list(sides.values())


def _vanishes(
    row: Equation,
    task: Task,
    layers: np.ndarray,
    steps: np.ndarray,
    at: np.ndarray,
    nt: int,
    round_off: float,
) -> bool | None:
    nx = layers.shape[1] - 1
    h, tau, x = task.length / nx, task.values.get("T", 0) / max(nt, 1), nodes(task, nx)[at]
    point = {"x": x, "t": steps * tau, "h": h, "tau": tau}
    point["theta"] = (task.values.get("x0", 0) - x) / h

    def y(node: int, layer: int) -> np.ndarray:
        index = at + node
        return layers[steps + layer, np.where((index < 0) | (index > nx), index % nx, index)]

    if len(row.offsets) > 1 and not any(y(*offset).any() for offset in row.offsets):
        return False if np.any(total(row.terms, task, y, **point)) else None
    residual = total(row.terms, task, y, **point)
    free = total(row.terms, task, lambda *_: 0.0, **point)
    allowed = round_off * np.abs(free)
    for offset in row.offsets:
        unit = total(row.terms, task, lambda *asked, one=offset: float(asked == one), **point)
        largest = np.abs(layers[steps + offset[1]]).max(axis=-1)
        allowed = allowed + round_off * np.abs(unit - free) * largest
    for term in filter(DECIMAL.search, row.terms):
        allowed = allowed + PRINTED_FACTOR * np.abs(total([term], task, y, **point))
    return bool((np.abs(residual) <= allowed).all())
