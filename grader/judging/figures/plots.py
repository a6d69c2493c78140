"""The solution beside the true one, its error, and its convergence."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import errors, true_values
from grader.judging.round_off import without_round_off
from reference.message import Message, message
from reference.recovery.observation import Observation
from reference.schemes.case import Size
from reports.blocks import Curve, HeatMap, Plot

#: Points along a curve or a side of a map: more cannot be seen, and swell the record.
POINTS = 51
#: Digits kept of what is only drawn.
DIGITS = 4
#: Shares of the end time at which profiles are drawn, unless the assignment names the times.
MOMENTS = (0.1, 0.4, 1.0)


def true_size(seen: Observation) -> float:
    """The largest |u| of the true solution. A program that blows up does not change it."""
    true = true_values(seen.case, seen.size)
    return seen.scale if true is None else float(np.abs(true).max())


def _thinned(count: int, most: int = POINTS) -> NDArray[np.intp]:
    """At most so many evenly spread indices below `count`, the first and last among them."""
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(np.intp))


def _short(values: ArrayLike, digits: int = DIGITS) -> NDArray[np.float64]:
    """Rounded to so many digits of the largest value."""
    array = np.asarray(values, dtype=float)
    largest = np.abs(array).max(initial=0) or 1.0
    return array.round(digits - 1 - int(np.floor(np.log10(largest))))


def _curve(
    label: Message | str, x: ArrayLike, y: ArrayLike, role: Literal["student", "reference"]
) -> Curve:
    x, y = np.asarray(x), np.asarray(y)
    given = np.flatnonzero(np.isfinite(y))
    kept = given[_thinned(len(given))]
    return Curve(
        label=label, x=_short(x[kept], 5).tolist(), y=_short(y[kept], 5).tolist(), role=role
    )


def profiles(inquiry: Inquiry, seen: Observation) -> Plot:
    """The program's solution beside the true one, at a few times."""
    assignment, grid = inquiry.trial.variant.assignment, seen.grid
    layers = [grid.nt]
    if grid.nt and seen.complete:
        times = assignment.plot_times or [share * grid.t[-1] for share in MOMENTS]
        layers = sorted({int(np.abs(grid.t - time).argmin()) for time in times})
    smooth = Size(max(grid.nx, POINTS - 1), grid.nt)
    true = true_values(seen.case, smooth)
    curves = []
    for layer in layers:
        label = message("figure.at_time" if grid.nt else "figure.yours", t=float(grid.t[layer]))
        curves.append(_curve(label, grid.x, seen.values[layer], "student"))
        if true is not None:
            name = message("figure.true") if layer == layers[-1] else ""
            curves.append(_curve(name, seen.case.grid(smooth).x, true[layer], "reference"))
    title = message("figure.solution", grid=inquiry.trial.name_of(seen.size))
    return Plot(title=title, x_label="x", y_label="u", curves=curves)


def error(seen: Observation) -> Plot | HeatMap | None:
    """Over x and t where every layer was returned, else over x."""
    true, grid = true_values(seen.case, seen.size), seen.grid
    if true is None:
        return None
    field = without_round_off(seen.values - true, true_size(seen))
    if not (grid.nt and seen.complete):
        curves = [_curve("", grid.x, field[-1], "student")]
        return Plot(title=message("figure.error_plot"), x_label="x", y_label="y − u", curves=curves)
    field[0, [0, -1]] = 0  # a corner has two right values
    values = field[np.ix_(_thinned(grid.nt + 1, 33), _thinned(grid.nx + 1))]
    return HeatMap(
        title=message("figure.error_map"),
        x_range=(grid.x[0], grid.x[-1]),
        t_range=(0, grid.t[-1]),
        values=_short(values).tolist(),
    )


def convergence(inquiry: Inquiry) -> Plot | None:
    """The error against h, beside the reference's and a line of the required slope."""
    rows = [
        row
        for row in errors(inquiry)
        if without_round_off([row.last_layer, row.reference], true_size(row.observation)).all()
    ]
    if len(rows) < 2:
        return None
    steps = [row.observation.grid.h for row in rows]
    order = inquiry.task.required.space
    guide = [2 * rows[0].reference * (step / steps[0]) ** order for step in steps]
    curves = [
        Curve(label=message("figure.yours"), x=steps, y=[row.last_layer for row in rows]),
        Curve(
            label=message("figure.reference"),
            x=steps,
            y=[r.reference for r in rows],
            role="reference",
        ),
        Curve(label=message("figure.slope", order=order), x=steps, y=list(guide), role="guide"),
    ]
    measure = message("figure.error_at_end" if inquiry.task.problem.transient else "figure.error")
    title = message("figure.convergence")
    return Plot(title=title, x_label="h", y_label=measure, curves=curves, log_log=True)
