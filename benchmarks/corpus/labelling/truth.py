"""True solutions for the labels: fine finite volumes, with Richardson's extrapolation."""

from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.interpolate import CubicSpline
from scipy.linalg import solve_banded
from scipy.sparse.linalg import spsolve

from benchmarks.corpus.course import Task
from benchmarks.corpus.execution import nodes

#: Intervals of the coarser of the two grids. The extrapolated error is about 1e-8 of max |u|.
INTERVALS = 640
#: A transient solution is kept at t = 0, T/8, ..., T.
MOMENTS = 8


def true_layers(task: Task, nx: int) -> np.ndarray:
    """The solution at nx + 1 nodes: one row, or one for each of the moments."""
    x = nodes(task, nx)
    if task.transient:
        layers = _transient(task)(x)
        layers[0] = task.evaluate(task.transient.initial, x=x)
        return layers
    cut, west, east = _stationary(task)
    return np.where(x < cut, west(x), east(x))[None]


@lru_cache(maxsize=16)
def _stationary(task: Task) -> tuple[float, CubicSpline, CubicSpline]:
    cut = task.values["x0"] if task.assignment == "interface" else 0.5

    def mesh(n: int) -> np.ndarray:
        return np.concatenate([np.linspace(0, cut, n + 1), np.linspace(cut, 1, n + 1)[1:]])

    n = INTERVALS
    x = mesh(n)
    u = (4 * _balance(task, mesh(2 * n))[::2] - _balance(task, x)) / 3
    return cut, CubicSpline(x[: n + 1], u[: n + 1]), CubicSpline(x[n:], u[n:])


def _balance(task: Task, x: np.ndarray) -> np.ndarray:
    data, width, middle = task.values, np.diff(x), (x[1:] + x[:-1]) / 2

    def to_nodes(cells: np.ndarray) -> np.ndarray:
        return np.append(cells, 0) + np.append(0, cells)

    conductance = data["k"](middle) / width
    diagonal = to_nodes(conductance + data["q"](middle) * width / 2)
    load = to_nodes(data["f"](middle) * width / 2)
    matrix = sparse.diags([-conductance, diagonal, -conductance], [-1, 0, 1], format="lil")
    if task.assignment == "robin":
        for node, end in ((0, "1"), (-1, "2")):
            matrix[node, node] += data[f"delta{end}"]
            load[node] += data[f"eps{end}"]
    elif task.assignment == "interface":
        for node, value in ((0, "u0"), (-1, "u1")):
            matrix[node, :] = 0
            matrix[node, node], load[node] = 1, data[value]
    else:
        matrix[0, :] += matrix[-1, :]
        load[0] += load[-1]
        matrix[-1, :] = 0
        matrix[-1, 0], matrix[-1, -1], load[-1] = 1, -1, 0
    return spsolve(matrix.tocsc(), load)


@lru_cache(maxsize=16)
def _transient(task: Task) -> CubicSpline:
    u = (4 * _march(task, 2 * INTERVALS)[:, ::2] - _march(task, INTERVALS)) / 3
    return CubicSpline(nodes(task, INTERVALS), u, axis=1)


def _march(task: Task, nx: int) -> np.ndarray:
    """The midpoint rule, after four implicit half steps that damp a corner's ringing."""
    problem, x, nt = task.transient, nodes(task, nx), 2 * nx
    h, half = x[1] - x[0], task.values["T"] / nt / 2
    r = task.evaluate(problem.diffusivity) * half / h**2
    bands = np.outer([-r, 1 + 2 * r, -r], np.ones(nx + 1))
    ends = [(problem.left, 0, (0, 1)), (problem.right, nx, (2, nx - 1))]
    for end, node, neighbour in ends:
        bands[neighbour] = -2 * r if end.flux else 0
        bands[1, node] = 1 + 2 * r * (1 + h * task.evaluate(end.leak)) if end.flux else 1

    def half_step(u: np.ndarray, t: float) -> np.ndarray:
        load = u + half * task.evaluate(problem.source, x=x, t=t)
        for end, node, _ in ends:
            if end.flux:
                load[node] += 2 * r * h * task.evaluate(end.data, t=t)
            else:
                load[node] = task.evaluate(end.data, t=t)
        return solve_banded((1, 1), bands, load, check_finite=False)

    u = task.evaluate(problem.initial, x=x)
    kept = [u]
    for j in range(nt):
        middle = half_step(u, (2 * j + 1) * half)
        u = half_step(middle, (2 * j + 2) * half) if j < 2 else 2 * middle - u
        for end, node, _ in ends:
            if not end.flux:
                u[node] = task.evaluate(end.data, t=(2 * j + 2) * half)
        if (j + 1) % (nt // MOMENTS) == 0:
            kept.append(u)
    return np.array(kept)
