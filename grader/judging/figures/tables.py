"""The tables that the courses ask for, filled from the student's program."""

from itertools import pairwise

import numpy as np
import sympy as sp

from grader.judging.checks.accuracy import at_points, most_accurate
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import errors, model_case, true_values
from grader.judging.diagnosis.refining import BUDGET
from grader.judging.figures.plots import true_size
from grader.judging.round_off import without_round_off
from grader.judging.trials.grid_names import course_name
from grader.judging.trials.plan import sizes
from reference.message import message
from reference.problems.numeric import Array
from reference.recovery.observation import Observation
from reference.schemes.case import Size
from reports.blocks import Block, Cell, Paragraph, Table
from reports.documents.notation import math

#: A grid with more nodes or layers than this is drawn, not printed.
PRINTABLE = 20


def refinement(inquiry: Inquiry) -> Table | None:
    """Errors and the ratios of successive errors."""
    rows, assignment = errors(inquiry), inquiry.trial.variant.assignment
    if len(rows) < 2 or inquiry.trial.steps_unknown:
        return None
    transient = inquiry.task.problem.transient
    names = ("nx", "nt", "h", "tau") if transient else ("nx", "h")
    header: list[Cell] = [math(sp.Symbol(course_name(assignment, name))) for name in names]
    grids = [row.observation.grid for row in rows]
    columns: list[list[Cell]] = [[getattr(grid, name) for grid in grids] for name in names]
    measures = [("error_at_end" if transient else "error", [row.last_layer for row in rows])]
    if all(row.all_layers is not None for row in rows):
        measures.append(("error_all", [row.all_layers or 0.0 for row in rows]))
    measures.append(("error_reference", [row.reference for row in rows]))
    scale = true_size(rows[0].observation)
    for key, values in measures:
        header += [message(f"figure.{key}"), message("figure.ratio")]
        shown = without_round_off(values, scale).tolist()
        ratios = (round(a / b, 2) if a and b else None for a, b in pairwise(shown))
        columns += [shown, [None, *ratios]]
    table = [list(row) for row in zip(*columns, strict=True)]
    return Table(title=message("figure.refinement"), header=header, rows=table, digits=3)


def reported_points(inquiry: Inquiry) -> Table | None:
    """The model problem, analytic and numerical, and the real one."""
    trial, best = inquiry.trial, most_accurate(inquiry)
    if trial.own.form.transient or best is None:
        return None
    points = Size(trial.own.reported_intervals)
    columns: dict[str, Array] = {"x": trial.own.grid(points).x}
    model = _model_run(inquiry, best.size)
    if model and (analytic := true_values(model.case, points)) is not None:
        yours, true, difference = _compared(model, analytic[0])
        columns |= {"model_true": true, "model_yours": yours, "model_difference": difference}
    columns["yours"] = at_points(best)
    if (solution := true_values(trial.own, points)) is not None:
        yours, true, difference = _compared(best, solution[0])
        columns |= {"yours": yours, "true": true, "difference": difference}
    grid = trial.name_of(best.size)
    return Table(
        title=message("figure.points", grid=grid),
        header=["x", *(message(f"figure.{key}") for key in list(columns)[1:])],
        rows=np.column_stack(list(columns.values())).tolist(),
    )


def _compared(seen: Observation, true: Array) -> tuple[Array, Array, Array]:
    """The program's values at the reported points, the true ones, and their short difference."""
    scale, yours = float(np.abs(true).max()), at_points(seen)
    difference = [float(f"{each:.3g}") for each in without_round_off(yours - true, scale)]
    return without_round_off(yours, scale), without_round_off(true, scale), np.array(difference)


def _model_run(inquiry: Inquiry, size: Size) -> Observation | None:
    """The program on the model problem's data, if it takes all the inputs that differ."""
    trial, variant = inquiry.trial, inquiry.trial.variant
    case = model_case(variant)
    if case is None or variant.model_data is None:
        return None
    differing = {name for name, value in variant.model_data.items() if value != variant.data[name]}
    if not differing - variant.assignment.derived.keys() <= trial.cases.exposed:
        return None
    if trial.spent + size.cost > BUDGET:
        return None
    runs = trial.observe(case, sizes(trial, case, (size,)))
    return next(iter(runs), None)


def prescribed_grid(inquiry: Inquiry, seen: Observation) -> list[Block]:
    """The whole table, x down and t across, and its extremes: for work done as a table."""
    if inquiry.trial.variant.table is None or not seen.complete or max(seen.size) > PRINTABLE:
        return []
    values = without_round_off(seen.values, true_size(seen))
    header: list[Cell] = ["x \\ t", *seen.grid.t.tolist()]
    rows = np.column_stack([seen.grid.x, values.T]).tolist()
    inner = values[1:, 1:-1]
    extremes = message("figure.extremes", largest=float(inner.max()), smallest=float(inner.min()))
    return [
        Table(title=message("figure.table"), header=header, rows=rows),
        Paragraph(text=extremes),
    ]
