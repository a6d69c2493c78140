"""A solved variant as a document: tables, the analytic solution and a plot."""

import numpy as np
import sympy as sp

from grader.authoring.solving.rectangle import nodes_table, plane_table, solution_map
from grader.authoring.solving.solved import ReferenceGrid, Solved
from reference.families import family_of
from reference.message import Message, message
from reference.problems.numeric import sample
from reference.problems.problem import Problem
from reference.truth.analytic.eigenseries import eigenseries
from reference.truth.analytic.model import closed_form
from reference.truth.solution import ZERO, cleared
from reports.blocks import (
    Block,
    Cell,
    Curve,
    Document,
    Formula,
    HeatMap,
    Paragraph,
    Plot,
    Section,
    Table,
)
from reports.documents.equations import equal
from reports.documents.notation import math
from reports.documents.statement import in_each_language
from variants.variant import Variant

#: The true solution is good to nine digits; constants are shown as a student would check them.
TABLE_DIGITS, CONSTANT_DIGITS = 9, 7
#: A table over x and y has room for fewer.
PLANE_DIGITS = 5
SERIES_TERMS = 10
#: The remainder's bound is shown at these shares of the end time.
BOUND_TIMES = (0.01, 0.1, 1.0)
#: With this factor, a bound that is rounded to two digits is still a bound.
ROUND_UP = 1.05
CURVE_POINTS = 161
#: A run that is this many times further from the solution than its size would flatten the plot.
BLOWN_UP = 10


def solution_document(variant: Variant, solved: Solved) -> Document:
    """The true solution, the reference grids, and the closed form if there is one."""
    sections = [
        Section(title=message("solve.solution"), blocks=_solution(variant, solved)),
        Section(title=message("solve.grids"), blocks=_grids(variant, solved)),
    ]
    if analytic := _analytic(variant):
        title = message("solve.model_closed_form" if variant.model else "solve.closed_form")
        sections.append(Section(title=title, blocks=analytic))
    subtitle = in_each_language(variant.assignment.title)
    return Document(title=variant.id, subtitle=subtitle, sections=sections)


def values_table(solved: Solved) -> Table:
    """Each solution at the reported points."""
    named = {"true": solved.true, "model": solved.model}
    points = {"x": solved.x, "y": solved.y} if solved.y else {"x": solved.x}
    header: list[Cell] = [*points, *(message(f"solve.{name}") for name in named if named[name])]
    columns = [
        *points.values(),
        *filter(None, named.values()),
        *(grid.values for grid in solved.grids),
    ]
    return Table(
        title="" if solved.t is None else message("solve.at_time", t=solved.t),
        header=[*header, *map(_label, solved.grids)],
        rows=[list(row) for row in zip(*columns, strict=True)],
        digits=TABLE_DIGITS,
    )


def layers_table(solved: Solved, grid: ReferenceGrid) -> Table:
    """A whole grid, with x down and t across."""
    if solved.y:
        return nodes_table(_label(grid), solved, grid)
    x, t = np.linspace(solved.x[0], solved.x[-1], grid.nx + 1), solved.t
    header: list[Cell] = ["x", "u"]
    if t is not None:
        header = ["x \\ t", *np.linspace(0, t, grid.nt + 1).tolist()]
    rows = [list(row) for row in zip(x.tolist(), *grid.layers or (), strict=True)]
    return Table(title=_label(grid), header=header, rows=rows)


def solution_plot(variant: Variant, solved: Solved) -> Plot | HeatMap:
    """The true solution as a curve, and each reference grid as points; on a rectangle, a map."""
    if solved.y:
        return solution_map(variant, solved)
    x = np.linspace(solved.x[0], solved.x[-1], CURVE_POINTS)
    problems = {"true": solved.true and variant.problem, "model": solved.model and variant.model}
    curves = [
        Curve(
            label=message(f"solve.{name}"),
            x=x.tolist(),
            y=family_of(problem).true_solution(problem).at(x).ravel().tolist(),
            role="reference" if name == "true" else "guide",
        )
        for name, problem in problems.items()
        if problem
    ]
    shown = [g for g in solved.grids if not solved.true or (g.error or 0) < BLOWN_UP]
    curves += [Curve(label=_label(grid), x=solved.x, y=grid.values) for grid in shown]
    title = variant.id if solved.t is None else message("solve.at_time", t=solved.t)
    return Plot(title=title, x_label="x", y_label="u", curves=curves)


def _label(grid: ReferenceGrid) -> str:
    return f"{grid.part} " + "×".join(str(count) for count in (grid.nx, grid.ny, grid.nt) if count)


def _solution(variant: Variant, solved: Solved) -> list[Block]:
    note = solved.no_solution or message("solve.error_estimate", error=solved.error or 0.0)
    notes = [Paragraph(text=note)]
    if solved.true and variant.family.norm(variant.problem) == "mean":
        notes.append(Paragraph(text=message("solve.not_smooth")))
    tables = _plane_tables(solved) if solved.y else [values_table(solved)]
    return [*tables[:1], *notes, *tables[1:], solution_plot(variant, solved)]


def _plane_tables(solved: Solved) -> list[Table]:
    """One for the true solution, and one for each grid; iterations share theirs."""
    titles: dict[tuple[float | None, ...], list[str]] = {}
    for grid in solved.grids:
        titles.setdefault(tuple(grid.values), []).append(_label(grid))
    tables = [plane_table(", ".join(of), solved, [*u], PLANE_DIGITS) for u, of in titles.items()]
    if not solved.true:
        return tables
    title = message("solve.true_map") if solved.t is None else message("solve.at_time", t=solved.t)
    return [plane_table(title, solved, [*solved.true], PLANE_DIGITS), *tables]


def _grids(variant: Variant, solved: Solved) -> list[Block]:
    counts = [f"n{axis}" for axis in variant.problem.axes]
    rows: list[list[Cell]] = [
        [grid.part, *(getattr(grid, count) for count in counts), grid.error]
        for grid in solved.grids
    ]
    errors = Table(
        header=[message("solve.part"), *counts, message("solve.error")], rows=rows, digits=3
    )
    accuracy = variant.assignment.accuracy or 0.0
    needs = [
        message(
            "solve.needs_from" if nx else "solve.never",
            part=part,
            nx=nx or 0,
            accuracy=accuracy,
            first=variant.assignment.reported_intervals,
        )
        for part, nx in solved.intervals_needed.items()
        if solved.true
    ]
    whole = [layers_table(solved, grid) for grid in solved.grids if grid.layers]
    return [errors, *(Paragraph(text=need) for need in needs), *whole]


def _analytic(variant: Variant) -> list[Block]:
    problem = variant.model or variant.problem
    if variant.exact is not None and not variant.model:
        return [_formula("u", variant.exact)]
    if problem.planar:
        return []
    if problem.transient:
        return _series(problem)
    form = closed_form(problem)
    if form is None:
        return []
    sides: list[Message | str] = [message("solve.before"), message("solve.after")]
    labels = sides if form.interface is not None else [""]
    return [_formula("u", piece, label) for piece, label in zip(form.pieces, labels, strict=True)]


def _formula(name: str, value: sp.Expr, label: Message | str = "") -> Formula:
    rounded = {c: sp.Float(c, CONSTANT_DIGITS) for c in value.atoms(sp.Float)}
    return Formula(math=equal(math(sp.Symbol(name)), math(value.xreplace(rounded))), label=label)


def _series(problem: Problem) -> list[Block]:
    series = eigenseries(problem, SERIES_TERMS + 1)
    if series is None:
        return []
    modes, times = (
        series.spectrum,
        [share * float(sample(problem.end_time)) for share in BOUND_TIMES],
    )
    columns = (modes.roots, modes.phases, modes.rate(modes.roots), cleared(series.amplitudes))
    rows: list[list[Cell]] = []
    for n, term in enumerate(np.transpose(columns)[:SERIES_TERMS].tolist(), start=1):
        bounds = (max(ROUND_UP * series.remainder(t, n), ZERO) for t in times)
        rows.append([n, *term, *(float(f"{bound:.1e}") for bound in bounds)])
    header: list[Cell] = ["n", "μ", "φ", "λ", "A", *(message("solve.bound", t=t) for t in times)]
    return [
        Paragraph(text=message("solve.series", start=modes.start, length=modes.length)),
        _formula("v", series.lift),
        Table(header=header, rows=rows, digits=CONSTANT_DIGITS),
    ]
