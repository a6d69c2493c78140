"""Read a returned value as a grid, whichever way the student packed it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from grader.languages.tables.given import dirichlet_values
from reference.problems.numeric import Array
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid

#: Values this near to equal steps, relative to their range, are an axis.
AXIS_TOLERANCE = 1e-9
#: Values that differ by less are one constant, but for round-off.
CONSTANT = 1e-9
#: What rounding to four digits leaves of the initial data, as a share of their largest value.
ROUNDED = 5e-4
#: A grid has at least one interior node.
FEWEST_INTERVALS = 2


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
    """A result on its grid."""

    size: Size
    #: Of shape (nt + 1, nx + 1).
    values: Array
    #: Which of the values were returned.
    returned: NDArray[np.bool_]
    transposed: bool | None = None
    #: Several of the arrays returned could be the solution, and the first was taken.
    ambiguous: bool = False
    #: Half a unit of the last digit of each value, if they were read from text.
    rounding: Array | None = None


def unpack(
    arrays: Sequence[Array], wanted: Wanted, rounding: Array | None = None
) -> Unpacked | None:
    """The solution among the arrays, or None if none has a shape that fits.

    `rounding` comes with values that were read from text, whose reader has laid them out as [t][x].
    """
    if rounding is not None:
        return _read_from_text(arrays[0], rounding, wanted)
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


def without_extra_layer(arrays: Sequence[Array], size: Size) -> list[Array]:
    """The layers that were asked for, from a loop that runs one step past the end time."""
    stacks = (stack for array in members(arrays) if array.ndim == 2 for stack in (array, array.T))
    return [stack[:-1] for stack in stacks if stack.shape == (size.nt + 2, size.nx + 1)][:1]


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
        return _laid_out(array[np.newaxis], wanted, None)
    if array.ndim != 2 or not wanted.case.form.transient:
        return None
    both = (_laid_out(array, wanted, False), _laid_out(array.T, wanted, True))
    options = [option for option in both if option]
    if len(options) < 2:
        return _oldest_first(options[0], wanted.case) if options else None
    options = [option for option in options if option.transposed == wanted.transposed] or options
    options += [_oldest_first(option, wanted.case) for option in options]
    best = min(options, key=lambda option: _off_initial(option, wanted.case))
    return replace(best, transposed=wanted.transposed)


def _read_from_text(values: Array, rounding: Array, wanted: Wanted) -> Unpacked | None:
    found = _laid_out(np.atleast_2d(values), wanted, None)
    if found is None:
        return None
    if rounding.size == found.values.size:
        return replace(found, rounding=rounding.reshape(found.values.shape))
    return replace(found, rounding=found.returned * rounding.max())


def _is_initial(layer: Array, grid: Grid) -> bool:
    return np.allclose(layer[1:-1], grid.initial[1:-1], rtol=1e-12, atol=1e-15)


def _off_initial(option: Unpacked, case: Case) -> float:
    layer = option.values[0 if option.returned[0].any() else 1]
    return float(
        np.nan_to_num(np.abs(layer - case.grid(option.size).initial)[1:-1].mean(), nan=np.inf)
    )


def _laid_out(layers: Array, wanted: Wanted, transposed: bool | None) -> Unpacked | None:
    """[t][x] values on the grid, if their shape allows it."""
    size = _size_of(layers, wanted)
    if size is None:
        return None
    grid, height = wanted.case.grid(size), len(layers)
    on_nodes = _on_nodes(layers, grid)
    if on_nodes is None:
        return _report_points(layers[0], size, wanted.case.reported_intervals)
    values = np.full((size.nt + 1, size.nx + 1), np.nan)
    returned = np.zeros(values.shape, dtype=bool)
    values[-height:], returned[-height:] = on_nodes, True
    if height == size.nt:  # all but the initial layer; if that is there, the last one is missing
        if height > 1 and _is_initial(on_nodes[0], grid):
            return None
        values[0] = grid.initial
    return Unpacked(size, values, returned, transposed)


def _size_of(layers: Array, wanted: Wanted) -> Size | None:
    """The grid of which these are the last layer, all layers, or all but the initial one."""
    (height, width), (nx, nt) = layers.shape, wanted.size
    if wanted.free_x:
        nx = width - 1
    if height > 1 and (wanted.free_t or (wanted.more_steps and height > nt + 2)):
        nt = height - 1
    if nx < FEWEST_INTERVALS or height not in (1, nt, nt + 1):
        return None
    return Size(nx, nt)


def _on_nodes(layers: Array, grid: Grid) -> Array | None:
    """The layers with every node: a program may omit a periodic end, or the Dirichlet ones."""
    width, problem = layers.shape[1], grid.problem
    if width == grid.nx + 1:
        return layers
    if problem.periodic:
        repeats_an_end = np.ptp(layers) >= CONSTANT and layers[-1, 0] == layers[-1, -1]
        return (
            np.hstack([layers, layers[:, :1]]) if width == grid.nx and not repeats_an_end else None
        )
    ends = dirichlet_values(grid)[-len(layers) :, [0, -1]]
    left, right = (not np.isnan(end).any() for end in ends.T)
    if width != grid.nx + 1 - left - right:
        return None
    end = 0 if left else -1
    if left != right and np.allclose(layers[-1, end], ends[-1, end], rtol=CONSTANT, atol=0):
        return None  # it has that end, so it has counted nodes for intervals
    return np.column_stack([*[ends[:, 0]] * left, layers, *[ends[:, 1]] * right])


def _report_points(line: Array, size: Size, intervals: int) -> Unpacked | None:
    """A stationary solution at the report's points alone."""
    if size.nt or len(line) != intervals + 1 or size.nx % intervals:
        return None
    values = np.full((1, size.nx + 1), np.nan)
    returned = np.zeros(values.shape, dtype=bool)
    stride = size.nx // intervals
    values[:, ::stride], returned[:, ::stride] = line, True
    return Unpacked(size, values, returned)


def _oldest_first(option: Unpacked, case: Case) -> Unpacked:
    """A program that puts each new layer in front ends with the initial one."""
    if not option.returned.all():
        return option
    initial = case.grid(option.size).initial
    first, last = np.abs(option.values[[0, -1]] - initial)[:, 1:-1].max(axis=1)
    if last <= ROUNDED * np.abs(initial).max() < first:
        return replace(option, values=option.values[::-1].copy())
    return option
