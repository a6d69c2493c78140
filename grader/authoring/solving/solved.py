"""The numbers: what `gridmark solve --json` prints."""

from dataclasses import replace
from typing import Literal

import numpy as np

from reference.families import family_of
from reference.message import InputError, Message, message
from reference.problems.numeric import Array
from reference.problems.problem import Problem
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid
from reference.schemes.ladders import has_room
from reference.schemes.solver import System
from reference.theory.safe_steps import conditionally_stable, safe_steps
from reference.theory.truncation import scheme_truncation
from reference.truth import NoSolution, Solution
from reference.truth.required_resolution import intervals_needed
from reference.truth.solution import cleared
from reports.blocks import Stored
from variants.soundness import require_solvable
from variants.variant import Part, Variant

#: The grid of a part for which the course prescribes none.
DEFAULT, DEFAULT_ON_RECTANGLE = Size(40, 40), Size(20, 40)
#: Three-point closures need this many intervals.
FEWEST_INTERVALS = 3
#: Limits on one run, in node-steps and in steps: a few seconds, and under a gigabyte.
MOST_NODE_STEPS, MOST_STEPS = 5_000_000, 500_000
MOST_POINTS = 100_001
#: On a rectangle: the points along each axis, and the nodes, whose factors take a few seconds.
MOST_POINTS_EACH_WAY, MOST_NODES = 301, 250_000

#: None stands for a value that is not finite.
Values = list[float | None]


class ReferenceGrid(Stored):
    """The course's own scheme for a part, on one grid."""

    part: str
    nx: int
    #: 0 for a stationary problem.
    nt: int
    #: None on a segment.
    ny: int | None = None
    #: At the points `x` of the solution, at the end time; between nodes, by linear interpolation.
    values: Values
    #: The largest error at the nodes of the last layer, relative to max |u| there.
    error: float | None
    #: The whole grid, as `[t][x]`, if it was asked for. A rectangle's layer runs through x first.
    layers: list[Values] | None = None


class Solved(Stored):
    """A variant's true solution beside its schemes' solutions."""

    format: Literal[1] = 1
    variant: str
    x: list[float]
    #: On a rectangle, the y of each of those points. They run through x first.
    y: list[float] | None = None
    #: The end time of a transient problem.
    t: float | None
    #: None where there is no solution or no unique one; `no_solution` then says why.
    true: list[float] | None
    #: An estimate of the error of `true`, relative to max |u|.
    error: float | None
    no_solution: Message | None = None
    #: The true solution of the model problem, where the variant has one.
    model: list[float] | None
    grids: list[ReferenceGrid]
    #: By stationary part: the first of 10, 20, 40, ... intervals that gives the accuracy asked.
    intervals_needed: dict[str, int | None]


def solve_variant(
    variant: Variant,
    *,
    part: str | None = None,
    nx: int | None = None,
    ny: int | None = None,
    nt: int | None = None,
    points: int | None = None,
    layers: bool = False,
) -> Solved:
    """Solve a variant truly, and by the scheme of one part or of each.

    Without `nx` and `nt` a part runs on its prescribed grids, or on a small stable one.
    """
    require_solvable(variant)
    reported = variant.assignment.reported_intervals
    points = reported + 1 if points is None else points
    _check_request(variant, part, points, ny, nt)
    case = Case(variant.form, variant.data)
    grid = case.grid(Size(points - 1, int(variant.problem.transient)))
    grid = replace(grid, ny=points - 1) if grid.ny else grid
    shown = {
        axis: [float(f"{at:.15g}") for at in nodes] for axis, nodes in grid.coordinates.items()
    }
    truth, no_solution = _truth(variant.problem)
    model = _truth(variant.model)[0] if variant.model else None
    parts = [task for name, task in variant.parts.items() if part in (None, name)]
    accuracy = variant.assignment.accuracy
    return Solved(
        variant=variant.id,
        x=shown["x"],
        y=shown.get("y"),
        t=float(grid.t[-1]) if grid.nt else None,
        true=cleared(truth.at(grid.points).ravel()).tolist() if truth else None,
        error=truth.error if truth else None,
        no_solution=no_solution,
        model=cleared(model.at(grid.x).ravel()).tolist() if model else None,
        grids=[
            _run(variant, task.name, _grid(case, task, size, ny, nt), grid, truth, layers)
            for task in parts
            for size in _sizes(case, task, nx, nt)
        ],
        intervals_needed={
            task.name: intervals_needed(variant.scheme(task.name), variant.data, accuracy, reported)
            for task in parts
            if accuracy and not variant.problem.transient
        },
    )


def _check_request(
    variant: Variant, part: str | None, points: int, ny: int | None, nt: int | None
) -> None:
    most = MOST_POINTS_EACH_WAY if variant.problem.planar else MOST_POINTS
    if not 2 <= points <= most:
        raise InputError(message("solve.points", most=most))
    if nt is not None and not variant.problem.transient:
        raise InputError(message("solve.no_time", variant=variant.id))
    if ny is not None and not variant.problem.planar:
        raise InputError(message("solve.no_y", variant=variant.id))
    if part is not None and part not in variant.parts:
        known = ", ".join(variant.parts)
        raise InputError(message("solve.no_part", variant=variant.id, part=part, known=known))


def _grid(case: Case, part: Part, size: Size, ny: int | None, nt: int | None) -> Grid:
    """The grid of that size, with the `ny` that was asked for and the steps that it needs."""
    grid = case.grid(size)
    if not case.form.planar:
        return grid
    if ny is not None and ny < FEWEST_INTERVALS:
        raise InputError(message("solve.too_coarse_in_y", fewest=FEWEST_INTERVALS))
    grid, scheme = replace(grid, ny=ny or grid.ny), part.scheme(case.form)
    nodes = (grid.nx + 1) * (grid.ny + 1)
    if nt is None and nodes <= MOST_NODES and conditionally_stable(scheme):
        grid = replace(grid, nt=max(grid.nt, safe_steps(scheme, case.data, grid.nx, grid.ny)))
    if nodes > MOST_NODES or nodes * grid.nt > MOST_NODE_STEPS:
        sizes = {"nx": grid.nx, "ny": grid.ny, "nodes": MOST_NODES, "cost": MOST_NODE_STEPS}
        raise InputError(message("solve.too_fine_on_rectangle", part=part.name, **sizes))
    return grid


def _truth(problem: Problem) -> tuple[Solution | None, Message | None]:
    try:
        return family_of(problem).true_solution(problem), None
    except NoSolution as error:
        return None, error.reason


def _sizes(case: Case, part: Part, nx: int | None, nt: int | None) -> list[Size]:
    if part.runs and nx is None and nt is None:
        return [Size(run.nx, run.nt) for run in part.runs]
    usual = part.runs[-1] if part.runs else DEFAULT_ON_RECTANGLE if case.form.planar else DEFAULT
    intervals = usual.nx if nx is None else nx
    while nx is None and intervals < MOST_POINTS and not has_room(case, intervals):
        intervals *= 2
    if intervals < FEWEST_INTERVALS or (nt is not None and nt < 1):
        raise InputError(message("solve.too_coarse", fewest=FEWEST_INTERVALS))
    size = Size(intervals, (nt or usual.nt) if case.form.transient else 0)
    if nt is None and size.nt > 0 and not case.form.planar and size.cost <= MOST_NODE_STEPS:
        size = Size(intervals, max(size.nt, _fewest_steps(case, part, intervals)))
    if size.cost > MOST_NODE_STEPS or size.nt > MOST_STEPS:
        limits = {"cost": MOST_NODE_STEPS, "steps": MOST_STEPS}
        raise InputError(
            message("solve.too_fine", part=part.name, nx=size.nx, nt=size.nt, **limits)
        )
    if not has_room(case, intervals):
        raise InputError(message("solve.no_room", nx=intervals))
    return [size]


def _fewest_steps(case: Case, part: Part, nx: int) -> int:
    """Enough for stability; the explicit scheme's, where the error has a term like tau^2/h^2."""
    scheme, family = part.scheme(case.form), family_of(case.form)
    if conditionally_stable(scheme):
        return safe_steps(scheme, case.data, nx)
    if scheme.three_layer and scheme_truncation(scheme).consistency == "conditional":
        return safe_steps(family.scheme(case.form, family.explicit), case.data, nx)
    return 1


def _run(
    variant: Variant, part: str, grid: Grid, shown: Grid, truth: Solution | None, layers: bool
) -> ReferenceGrid:
    values, error = System(variant.scheme(part), grid).solve(), None
    if truth:
        true = truth.at(grid.points).ravel()
        error = _finite(np.abs(values[-1] - true).max(keepdims=True) / (np.abs(true).max() or 1))[0]
    along_x = np.array([np.interp(shown.x, grid.x, line) for line in grid.unfolded(values[-1])])
    along_both = np.transpose([np.interp(shown.y, grid.y, column) for column in along_x.T])
    return ReferenceGrid(
        part=part,
        nx=grid.nx,
        ny=grid.ny or None,
        nt=grid.nt,
        values=_finite(along_both.ravel()),
        error=error,
        layers=[_finite(layer) for layer in values] if layers else None,
    )


def _finite(values: Array) -> Values:
    return [float(value) if np.isfinite(value) else None for value in values]
