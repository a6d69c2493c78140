"""The instructor's answer key for one variant."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from grader.authoring.solving.document import CURVE_POINTS, solution_document
from grader.authoring.solving.rectangle import solution_map
from grader.authoring.solving.solved import Solved, solve_variant
from reference.message import message
from reference.problems.numeric import Array
from reference.schemes.case import Case, Size, solution
from reference.schemes.ladders import ladders
from reference.theory.truncation import scheme_truncation
from reports.blocks import Block, Cell, Curve, Document, Formula, Paragraph, Plot, Section, Table
from reports.documents.derivation.brief import derivation, unstable_run
from reports.documents.derivation.truncation import size_of
from reports.documents.derivation.waves import is_hyperbolic, modified_math
from reports.documents.sheets.task import counts, scheme_name
from reports.documents.statement import in_each_language, statement
from variants.options import arising, settings
from variants.variant import Part, TableTask, Variant


def answer_key(variant: Variant, students: Sequence[str] = ()) -> Document:
    """True values, expected grids, the grid needed, orders, stability limits and plots."""
    solved = solve_variant(variant, layers=variant.table is not None)
    holders = [Paragraph(text=message("sheet.dealt_to", students=", ".join(students)))]
    problem = [*statement(variant), *(holders if students else [])]
    sections = [Section(title=message("report.problem"), blocks=problem)]
    sections += solution_document(variant, solved).sections
    if asked := [*_extremes(variant, solved), *_profiles(variant, solved)]:
        sections.append(Section(title=message("sheet.also_asked"), blocks=asked))
    shown: dict[str, list[Block]] = {}
    for part in variant.parts.values():
        blocks = list(_scheme(variant, part, solved))
        twin = next((name for name, earlier in shown.items() if earlier == blocks), None)
        shown[part.name] = [Paragraph(text=message("sheet.as_part", part=twin))] if twin else blocks
        title = message("sheet.key_part", part=part.name, scheme=scheme_name(part))
        sections.append(Section(title=title, blocks=shown[part.name]))
    return Document(
        title=message("sheet.key_title", variant=variant.id),
        subtitle=in_each_language(variant.assignment.title),
        sections=sections,
    )


def _scheme(variant: Variant, part: Part, solved: Solved) -> Iterator[Block]:
    scheme = variant.scheme(part.name)
    yield from derivation(scheme, variant.data)
    for run in part.runs:
        if run.unstable:
            yield from unstable_run(scheme, variant.data, run.nx, run.nt)
    if is_hyperbolic(scheme):
        yield Formula(math=modified_math(scheme), label=message("theory.modified"))
    if part.coarsest and solved.true:
        yield _refinement(variant, part)
    if arising(variant, part):
        yield _options(variant, part)


def _options(variant: Variant, part: Part) -> Table:
    """For each combination of the options: the scheme's orders, and its error on one grid."""
    rows: list[list[Cell]] = []
    for setting in settings(variant, part):
        grid = solve_variant(replace(variant, parts={part.name: setting})).grids[-1]
        chosen = ", ".join(f"{name} = {value}" for name, value in setting.arguments)
        orders = size_of(scheme_truncation(setting.scheme(variant.form)))
        rows.append([chosen, orders, grid.nt, grid.error])
    header: list[Cell] = [
        message("sheet.option_value"),
        message("theory.order"),
        "nt",
        message("solve.error"),
    ]
    return Table(
        title=message("sheet.options_table", nx=grid.nx), header=header, rows=rows, digits=3
    )


def _refined_grids(case: Case, part: Part) -> Sequence[Size]:
    """Those on which programs are judged; for any other scheme, three with tau ~ h^pace."""
    if part.method.name == "weighted" or part.coarsest is None:
        return ladders(case, part.usual_rows(case.form), part.order, part.coarsest).joint
    nx, nt = part.coarsest
    return [
        Size(nx * factor, nt * factor**case.form.pace * case.form.transient) for factor in (1, 2, 4)
    ]


def _refinement(variant: Variant, part: Part) -> Table:
    """The course's table of errors, over all layers and on the last."""
    case, truth = Case(variant.form, variant.data), variant.family.true_solution(variant.problem)
    rows: list[list[Cell]] = []
    before = (0.0, 0.0)
    for size in _refined_grids(case, part):
        grid = case.grid(size)
        errors = np.abs(solution(variant.scheme(part.name), grid) - truth.at(grid.x, grid.t))
        now = (float(errors.max()), float(errors[-1].max()))
        rows.append([*size[: len(counts(variant))]])
        for earlier, error in zip(before, now, strict=True):
            rows[-1] += [error, earlier / error if earlier and error else None]
        before = now
    names = ("error_all", "ratio", "error_last", "ratio")
    header: list[Cell] = [*counts(variant), *(message(f"sheet.{name}") for name in names)]
    return Table(title=message("sheet.refinement"), header=header, rows=rows, digits=3)


def _extremes(variant: Variant, solved: Solved) -> Iterator[Block]:
    """For work handed in as a table: over all of it, and over the nodes that are computed."""
    for grid in solved.grids:
        if grid.layers and grid.nt:
            values = np.array(grid.layers, dtype=float)
            regions = {"sheet.whole_table": values, "sheet.computed_nodes": values[1:, 1:-1]}
            yield Table(
                header=[grid.part, "max u", "min u"],
                rows=[[message(k), float(v.max()), float(v.min())] for k, v in regions.items()],
            )
            yield from _probes(variant, solved, values)


def _probes(variant: Variant, solved: Solved, values: Array) -> Iterator[Plot]:
    x = np.linspace(solved.x[0], solved.x[-1], values.shape[1])
    t = np.linspace(0, solved.t or 0, len(values))
    asked = variant.table or TableTask()
    for probe, fixed, nodes, free, along, lines in (
        (asked.x_probe, "x", x, "t", t, values),
        (asked.t_probe, "t", t, "x", x, values.T),
    ):
        if probe is not None:
            profile = [float(np.interp(float(probe), nodes, line)) for line in lines]
            yield Plot(
                title=message("sheet.profile_at", name=fixed, value=float(probe)),
                x_label=free,
                y_label="u",
                curves=[Curve(label="", x=along.tolist(), y=profile)],
            )


def _profiles(variant: Variant, solved: Solved) -> Iterator[Block]:
    """The true solution at the times that students plot."""
    times = [t for t in variant.assignment.plot_times if solved.t and 0 <= t <= solved.t]
    if solved.true and solved.y:
        yield from (solution_map(variant, solved, t) for t in times)
    elif times and solved.true:
        x = np.linspace(solved.x[0], solved.x[-1], CURVE_POINTS)
        layers = variant.family.true_solution(variant.problem).at(x, np.array(times))
        curves = [
            Curve(label=message("sheet.at", name="t", value=t), x=x.tolist(), y=layer.tolist())
            for t, layer in zip(times, layers, strict=True)
        ]
        yield Plot(title=message("sheet.true_profiles"), x_label="x", y_label="u", curves=curves)
