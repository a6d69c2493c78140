"""Read a returned value as a grid, whichever way the student packed it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid
from reference.truth.required_resolution import REPORTED_INTERVALS

#: Values this near to equal steps, relative to their range, are an axis.
AXIS_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Wanted:
    """The grid asked for. Along a `free` axis the program chooses its own number of intervals."""

    case: Case
    size: Size
    free_x: bool = False
    free_t: bool = False
    #: An explicit scheme may take more steps than asked, to stay stable.
    more_steps: bool = False
    #: Whether earlier results were [x][t]; a square one cannot say.
    transposed: bool | None = None


@dataclass(frozen=True)
class Unpacked:
    size: Size
    #: Of shape (nt + 1, nx + 1).
    values: Array
    #: Which of the values were returned.
    returned: NDArray[np.bool_]
    transposed: bool | None = None
    #: Several of the arrays returned could be the solution, and the first was taken.
    ambiguous: bool = False


def unpack(arrays: Sequence[Array], wanted: Wanted) -> Unpacked | None:
    """The solution among the arrays, or None if none has a shape that fits."""
    readings = [found for array in members(arrays) if (found := _read(array, wanted))]
    if not readings:
        return None
    fullest = [r for r in readings if r.returned.sum() == max(o.returned.sum() for o in readings)]
    first = fullest[0]
    rivals = any(not np.array_equal(r.values, first.values, equal_nan=True) for r in fullest[1:])
    if rivals and first.size.nt and _is_initial(first.values[-1], wanted.case.grid(first.size)):
        return fullest[-1]  # some chosen layers, in order
    return replace(first, ambiguous=rivals)


def members(arrays: Sequence[Array]) -> list[Array]:
    """The arrays that may be the solution: all but lone numbers and axes."""
    found = [array.squeeze() for array in arrays if array.size > 1]
    if len(found) == 1 and found[0].ndim > 1 and 2 in (found[0].shape[0], found[0].shape[-1]):
        pair = found[0] if found[0].shape[0] == 2 else np.moveaxis(found[0], -1, 0)
        if _bend(pair[0]) <= AXIS_TOLERANCE:
            return [found[0], pair[1]]  # [x, u], or rows of (x, u); or else two layers
    if len(found) > 3 and len({array.shape for array in found}) == 1 and found[0].ndim == 1:
        found = [np.stack(found), *found]  # a tuple of layers
    solutions = [array for array in found if _bend(array) > AXIS_TOLERANCE]
    return solutions or sorted(found, key=_bend)[-1:]


def last_layers(arrays: Sequence[Array], size: Size) -> list[Array]:
    """The last of a few chosen layers, such as those that the course plots."""
    stacks = (stack for array in members(arrays) if array.ndim == 2 for stack in (array, array.T))
    return [stack[-1] for stack in stacks if stack.shape[1] == size.nx + 1][:1]


def _bend(array: Array) -> float:
    """How far the array is from an axis, or from a mesh of one."""
    line = array
    for mesh in (array, array.T) if array.ndim == 2 else ():
        if mesh[0, 1] == mesh[-1, 1] and (mesh == mesh[0]).all():
            line = mesh[0]
    if line.ndim != 1 or not np.isfinite(line).all() or not line[-1] > line[0]:
        return np.inf
    return float(np.abs(line - np.linspace(line[0], line[-1], len(line))).max() / np.ptp(line))


def _read(array: Array, wanted: Wanted) -> Unpacked | None:
    if array.ndim == 1:
        return next(_layouts(array[np.newaxis], wanted, None), None)
    if array.ndim != 2 or not wanted.case.form.transient:
        return None
    options = [*_layouts(array, wanted, False), *_layouts(array.T, wanted, True)]
    if len(options) < 2:
        return next(iter(options), None)
    agreeing = [option for option in options if option.transposed == wanted.transposed]
    best = min(agreeing or options, key=lambda option: _off_initial(option, wanted.case))
    return replace(best, transposed=wanted.transposed)


def _is_initial(layer: Array, grid: Grid) -> bool:
    return np.allclose(layer[1:-1], grid.initial[1:-1], rtol=1e-12, atol=1e-15)


def _off_initial(option: Unpacked, case: Case) -> float:
    layer = option.values[0 if option.returned[0].any() else 1]
    return float(
        np.nan_to_num(np.abs(layer - case.grid(option.size).initial)[1:-1].mean(), nan=np.inf)
    )


def _layouts(layers: Array, wanted: Wanted, transposed: bool | None) -> Iterator[Unpacked]:  # noqa: C901
    """Ways to lay [t][x] values on the grid."""
    (height, width), (nx, nt) = layers.shape, wanted.size
    if wanted.free_x:
        nx = width - 1
    if height > 1 and (wanted.free_t or (wanted.more_steps and height > nt + 2)):
        nt = height - 1
    if nx < 4 or height not in (1, nt, nt + 1):
        return
    size, form = Size(nx, nt), wanted.case.form
    grid = wanted.case.grid(size)
    values = np.full((nt + 1, nx + 1), np.nan)
    returned = np.zeros(values.shape, dtype=bool)
    given = values[-height:]
    if width == nx + 1:
        given[:] = layers
    elif (
        width == nx and form.periodic and (np.ptp(layers) < 1e-9 or layers[-1, 0] != layers[-1, -1])
    ):
        given[:] = np.hstack([layers, layers[:, :1]])
    elif (
        width == nx - 1 and not form.periodic and {form.end(s).kind for s in SIDES} == {"dirichlet"}
    ):
        given[:, 1:-1] = layers
        for side, node in zip(SIDES, (0, -1), strict=True):
            end = form.end(side)
            given[:, node] = sample(end.g / end.delta, grid.inputs, t=grid.t[-height:])
    elif width == REPORTED_INTERVALS + 1 and not nt and nx % REPORTED_INTERVALS == 0:
        stride = nx // REPORTED_INTERVALS
        values[:, ::stride], returned[:, ::stride] = layers, True
        yield Unpacked(size, values, returned)
        return
    else:
        return
    returned[-height:] = True
    if nt and height == nt:  # all but the initial layer; if that is there, the last one is missing
        if nt > 1 and _is_initial(given[0], grid):
            return
        values[0] = grid.initial
    yield Unpacked(size, values, returned, transposed)
