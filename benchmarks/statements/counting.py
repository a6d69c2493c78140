"""Stated slips in counting and copying, each held against a measurement."""

import math
import re
from collections.abc import Iterator

import numpy as np

from benchmarks.corpus.course import Task
from benchmarks.corpus.execution import WrongShape, load, nodes, stable_steps, variables
from benchmarks.statements.subject import Subject
from reference.message import Message

#: A printed factor or position is taken to be right within this share of itself.
PRINTED = 1e-3


def layers_zero(subject: Subject, grid: str, first: int, **_: object) -> bool:
    """The interior is zero from that layer on."""
    return any(not layers[first:, 1:-1].any() for _, layers in subject.runs(grid))


def layers_frozen(subject: Subject, grid: str, first: int, **_: object) -> bool:
    """The interior stops changing from that layer on."""
    inner = (layers[:, 1:-1] for _, layers in subject.runs(grid))
    return any(subject.same(layers[first:], layers[first - 1]) for layers in inner)


def _steps_made(subject: Subject) -> Iterator[tuple[int, int]]:
    """(made, asked), wherever the last layer computed is a layer of the unspoilt program."""
    for task, layers in subject.runs():
        nx, nt = subject.grid(task)
        last = next((layer for layer in layers[::-1] if layer[1:-1].any()), layers[0])
        longer = task.changed({"T": repr(task.values["T"] * (nt + 1) / nt)})
        for twin in subject.twins:
            scope = load(twin)
            scope["T"] = longer.values["T"]
            right = variables(twin, scope[subject.part], longer, nx, nt + 1)["u"]
            inner = np.array(right)[:, 1:-1]
            alike = [j for j, layer in enumerate(inner) if subject.same(layer, last[1:-1])]
            if alike:
                yield min(alike, key=lambda j: abs(j - nt)), nt


def one_step_short(subject: Subject) -> bool:
    """The time loop makes one step too few."""
    return any(made == asked - 1 for made, asked in _steps_made(subject))


def one_step_long(subject: Subject) -> bool:
    """The time loop makes one step too many."""
    return any(made == asked + 1 for made, asked in _steps_made(subject))


def ends_early(subject: Subject) -> bool:
    """The time loop makes right steps, but too few."""
    return any(made < asked for made, asked in _steps_made(subject))


def steps_taken(subject: Subject, grid: str, taken: int, **_: object) -> bool:
    """The last layer is the scheme's layer `taken`, which is fixed or counted from the end."""
    short_by = subject.grid(subject.task, grid)[1] - taken
    return any(made in (taken, asked - short_by) for made, asked in _steps_made(subject))


def _divides_by(subject: Subject, step: str, used: str) -> bool:
    nx, nt = subject.grid(subject.task)
    task, extra = subject.task, int(re.sub(r"^\w+| ", "", used))
    inside = variables(subject.program, load(subject.program)[subject.part], task, nx, nt)
    stated = task.length / (nx + extra) if step == "h" else task.values["T"] / (nt + extra)
    return math.isclose(inside.get(step, math.nan), stated)


def wrong_h(subject: Subject, used: str, **_: object) -> bool:
    """The program's own h is the length over `used`, such as "N + 1"."""
    return _divides_by(subject, "h", used)


def wrong_tau(subject: Subject, used: str, **_: object) -> bool:
    """The program's own tau is T over `used`."""
    return _divides_by(subject, "tau", used)


def _initial(task: Task, layers: np.ndarray) -> np.ndarray:
    return task.evaluate(task.transient.initial, x=nodes(task, layers.shape[1] - 1))


def initial_wrong(subject: Subject, **_: object) -> bool:
    """The first layer is not the initial condition."""
    return not all(
        subject.same(layers[0], _initial(task, layers)) for task, layers in subject.runs()
    )


def initial_multiple(subject: Subject, factor: float, **_: object) -> bool:
    """The first layer is that multiple of the initial condition."""
    return any(
        np.allclose(layers[0, 1:-1], factor * _initial(task, layers)[1:-1], rtol=PRINTED)
        for task, layers in subject.runs()
    )


def corner_wrong(subject: Subject, **_: object) -> bool:
    """An end of the first layer has neither the initial value nor the boundary's."""
    for task, layers in subject.runs():
        for node in (0, -1):
            allowed = [_initial(task, layers)[node]]
            if node in task.end_values:
                allowed.append(task.evaluate(task.end_values[node], t=0))
            if not np.isclose(layers[0, node], allowed).any():
                return True
    return False


def _columns(subject: Subject, place: Message, inwards: int) -> list[np.ndarray]:
    node = {"place.left": inwards, "place.right": -1 - inwards}[place.key]
    return [layers[:, node] for _, layers in subject.runs()]


def node_zero(subject: Subject, place: Message, when: Message, inwards: int = 0) -> bool:
    """The node at that end, or so many nodes inwards, is zero on the layers that are named."""
    columns = _columns(subject, place, inwards)
    first = 1 if when.key == "grid.on_all_layers" else -1
    return any(not column[first:].any() for column in columns)


def node_frozen(subject: Subject, place: Message, inwards: int = 0, **_: object) -> bool:
    """The node at that end, or so many nodes inwards, keeps its initial value."""
    return any(subject.same(column, column[:1]) for column in _columns(subject, place, inwards))


def seam_open(subject: Subject, **_: object) -> bool:
    """Only the last value of a periodic solution is wrong."""
    return any(
        subject.same(layers[:, :-1], subject.layers(task, subject.grid(task), twin)[:, :-1])
        and not np.allclose(layers[-1, -1], layers[-1, 0])
        for task, layers in subject.runs()
        for twin in subject.twins
    )


def tied_at(subject: Subject, seen: float, **_: object) -> bool:
    """Two neighbouring values are equal near x = seen, and the interface is elsewhere."""
    nx = 211
    for task in subject.all_data:
        ties = np.flatnonzero(np.diff(subject.result(task, (nx, 0))[0]) == 0) / nx
        near = np.abs(ties - seen) < 0.02
        if near.any() and np.abs(ties - task.values["x0"]).min() > 1 / nx:
            return True
    return False


def wrong_on_some_grids(subject: Subject, **_: object) -> bool:
    """It computes as the unspoilt program does on some grids, and not on others."""
    task, alike = subject.task, set()
    grids = [(nx, 0) for nx in range(20, 161)]
    if task.transient:
        grids = [(nx, 3) for nx in range(4, 101)] + [(4, nt) for nt in range(3, 101)]
    if subject.program.style.refuses:
        grids = [(nx, nt) for nx, nt in grids if nt >= stable_steps(task, nx)]
    for grid in grids:
        right = subject.result(task, grid, subject.twins[0])
        try:
            alike.add(subject.same(subject.result(task, grid), right))
        except (WrongShape, ValueError, IndexError):
            alike.add(False)
    return alike == {True, False}


def counts_nodes(subject: Subject) -> bool:
    """Asked for n intervals or steps, it returns n nodes or layers."""
    grid = subject.grid(subject.task)
    try:
        subject.result(subject.task, grid)
    except WrongShape as error:
        layers, size = error.args[0]
        return size == grid[0] or layers == grid[1]
    return False
