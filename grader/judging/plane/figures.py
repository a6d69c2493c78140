"""A part's section of the report: errors, iterations beside theory, maps and the scheme."""

import numpy as np

from grader.judging.plane import plan
from grader.judging.plane.iteration import MOST_NODES
from grader.judging.plane.reading import Reader
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.recovery.plane.run import HOLDS, Run
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System
from reference.theory.iteration import ITERATIONS, rates_of
from reference.theory.stability import interior_stability
from reference.theory.truncation import scheme_truncation
from reports.blocks import Block, Cell, Curve, Formula, HeatMap, Paragraph, Plot, Section, Table
from reports.documents.derivation import stability, truncation
from reports.documents.sheets.task import counts, scheme_name

#: A map keeps this many digits, and at most this many nodes along an axis.
DIGITS, MOST_SHOWN = 4, 61


def section_on_rectangle(reader: Reader) -> Section:
    """The tables, the plots and the theory of one part."""
    trial, evidence = reader.trial, reader.evidence
    scheme, finest = next(reader.schemes()), evidence.ladder[-1]
    title = message("figure.solution", grid=trial.name_of(finest.grid))
    blocks: list[Block] = [_refinement(reader, scheme)] if evidence.truth else []
    blocks.append(_map(title, finest, _with_corners(finest, finest.values[-1]), signed=False))
    if evidence.truth:
        error = _with_corners(finest, evidence.error(finest))
        error[np.abs(error) < HOLDS**2 * finest.scale] = 0
        blocks.append(_map(message("plane.error_map"), finest, error, signed=True))
    if trial.part.iterative and len(evidence.ladder) > 1:
        blocks += _iterations(reader, scheme)
    known = all(reading.forms for reading in reader.readings)
    blocks += _theory(scheme if known else trial.assigned, known)
    return Section(title=message("figure.section", title=scheme_name(trial.part)), blocks=blocks)


def _refinement(reader: Reader, scheme: Scheme) -> Table:
    rows: list[list[Cell]] = []
    before, names = 0.0, counts(reader.trial.variant)
    for run in reader.evidence.ladder:
        own, usual = (
            e if e > HOLDS**2 * run.scale else 0.0 for e in reader.evidence.errors(run, scheme)
        )
        sizes = (run.grid.nx, run.grid.ny, run.grid.nt)[: len(names)]
        rows.append([*sizes, own, before / own if before and own else None, usual])
        before = own
    error = message("figure.error_at_end" if scheme.problem.transient else "figure.error")
    header: list[Cell] = [*names, error, message("figure.ratio"), message("figure.error_reference")]
    return Table(title=message("figure.refinement"), header=header, rows=rows, digits=3)


def _with_corners(run: Run, values: Array) -> Array:
    """A layer as [y][x]. Corners are not judged, so each is drawn from its three neighbours."""
    layer = run.grid.unfolded(values.copy())
    for row, inner_row in ((0, 1), (-1, -2)):
        for column, inner_column in ((0, 1), (-1, -2)):
            beside = layer[row, inner_column] + layer[inner_row, column]
            layer[row, column] = beside - layer[inner_row, inner_column]
    return layer


def _map(title: Message, run: Run, layer: Array, *, signed: bool) -> HeatMap:
    rows, columns = (
        np.unique(np.linspace(0, n - 1, MOST_SHOWN).round().astype(int)) for n in layer.shape
    )
    return HeatMap(
        title=title,
        x_range=(run.grid.x[0], run.grid.x[-1]),
        t_range=(run.grid.y[0], run.grid.y[-1]),
        values=[[float(f"{value:.{DIGITS}g}") for value in line[columns]] for line in layer[rows]],
        y_label="y",
        signed=signed,
    )


def _iterations(reader: Reader, scheme: Scheme) -> list[Block]:
    """The sweeps that each method needs in theory, beside the program's own count."""
    runs = [run for run in reader.evidence.ladder if run.values.size <= MOST_NODES]
    rates = [rates_of(System(scheme, run.grid)) for run in runs]
    intervals = [float(run.grid.nx) for run in runs]
    curves = [
        Curve(
            label=message(f"theory.{name}"),
            x=intervals,
            y=[each.sweeps(name, plan.ITERATION_ERROR) for each in rates],
            role="guide" if name != reader.trial.part.method.name else "reference",
        )
        for name in ITERATIONS
    ]
    if all(run.count for run in runs):
        curves.insert(
            0, Curve(label=message("figure.yours"), x=intervals, y=[run.count for run in runs])
        )
    title, axis = message("plane.iterations"), message("plane.sweeps")
    return [
        Plot(
            title=title,
            x_label=counts(reader.trial.variant)[0],
            y_label=axis,
            curves=curves,
            log_log=True,
        )
    ]


def _theory(scheme: Scheme, known: bool) -> list[Block]:
    """A split scheme is shown by its stages: the row that they amount to fills half a page."""
    errors, problem = scheme_truncation(scheme), scheme.problem
    blocks: list[Block] = [
        Paragraph(text=message("figure.your_scheme" if known else "figure.assigned_scheme"))
    ]
    for row in errors.rows:
        stages = truncation.stages(scheme)[:-1] if row.place == "interior" else []
        if row.terms:
            blocks += [
                *(stages or truncation.equations(row, problem)),
                *truncation.errors(row, problem),
            ]
    blocks.append(Formula(math=truncation.size_of(errors), label=message("theory.whole")))
    for each in interior_stability(scheme) if problem.transient else ():
        blocks += [stability.amplification(each), *stability.fourier(each)]
    return blocks
