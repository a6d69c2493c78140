"""A student's sheet. All of it comes from the assignment file, as the grader's checks do."""

from collections.abc import Iterator

from reference.message import Message, message
from reference.problems.symbols import t, x
from reference.theory.powers import bound_of
from reports.blocks import Block, Cell, Document, Formula, Listing, Paragraph, Section, Steps, Table
from reports.documents.derivation.truncation import big_o
from reports.documents.equations import equal, listed
from reports.documents.notation import math
from reports.documents.sheets import task
from reports.documents.statement import (
    as_typed,
    conditions,
    definition,
    in_each_language,
    model_problem,
)
from variants.variant import Variant


def sheet(variant: Variant, student: str = "", *, own_file: bool = False) -> Document:
    """With `own_file`, the self-check needs the assignment file that the starter kit holds.

    The variant's note is left out: it is for the instructor, and may give the answer away.
    """
    assignment = variant.assignment
    steps = [in_each_language(step) for step in assignment.steps] or _usual_steps(variant)
    credit = (
        [Paragraph(text=in_each_language(assignment.credit), small=True)]
        if assignment.credit
        else []
    )
    sections: dict[str, list[Block]] = {
        "report.problem": [*conditions(variant), *_data(variant), *model_problem(variant), *credit],
        "sheet.to_do": [Steps(items=[*steps]), *_requirements(variant)],
        "sheet.marking": _rubric(variant),
        "sheet.handing_in": list(_handing_in(variant, own_file)),
    }
    heading = message("report.variant", variant=variant.id)
    return Document(
        title=in_each_language(assignment.title),
        subtitle=message("sheet.for_student", variant=heading, student=student)
        if student
        else heading,
        sections=[Section(title=message(key), blocks=blocks) for key, blocks in sections.items()],
    )


def _data(variant: Variant) -> list[Block]:
    inputs = [each for name, each in variant.assignment.inputs.items() if name in variant.formulas]
    columns: dict[str, list[Cell]] = {
        "report.data": [definition(given, variant.formulas[given.name]) for given in inputs],
        "sheet.meaning": [in_each_language(given.meaning) for given in inputs],
        "sheet.argument": [given.name for given in inputs],
    }
    if not any(given.meaning for given in inputs):
        del columns["sheet.meaning"]
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    return [Table(header=[message(key) for key in columns], rows=rows)] if rows else []


def _usual_steps(variant: Variant) -> list[Message]:
    kinds = ("exact", "grid", "order-claim", "stability-claim", "convergence", "accuracy")
    return [message(f"sheet.step_{kind}") for kind in kinds if kind in variant.assignment.rubric]


def _requirements(variant: Variant) -> Iterator[Block]:
    parts = variant.parts.values()
    yield Table(
        header=[message("sheet.function"), message("sheet.scheme"), message("sheet.least_order")],
        rows=[[part.name, task.scheme_name(part), big_o(bound_of(part.order))] for part in parts],
    )
    for run in dict.fromkeys((run.nx, run.nt) for part in parts for run in part.runs):
        names = [part.name for part in parts if run in ((r.nx, r.nt) for r in part.runs)]
        label = message("sheet.grid_for", parts=", ".join(names))
        yield Formula(
            math=task.steps_of(variant, *run),
            label=message("sheet.grid") if len(names) == len(parts) else label,
        )
    if variant.table:
        probes = ((x, variant.table.x_probe), (t, variant.table.t_probe))
        if asked := [
            equal(math(axis), math(as_typed(at))) for axis, at in probes if at is not None
        ]:
            yield Formula(math=listed(asked), label=message("sheet.profiles"))
    if variant.assignment.accuracy:
        yield Paragraph(text=message("sheet.accuracy", accuracy=variant.assignment.accuracy))
    for part in parts:
        if part.rules.own_sweep:
            yield Paragraph(text=message("sheet.own_sweep", part=part.name))
        if (allowed := part.rules.allowed_functions) is not None:
            key = "sheet.allowed" if allowed else "sheet.none_allowed"
            yield Paragraph(text=message(key, part=part.name, functions=", ".join(allowed)))


def _rubric(variant: Variant) -> list[Block]:
    rubric, optional = variant.assignment.rubric, variant.assignment.optional
    rows: list[list[Cell]] = []
    for kind, weight in rubric.items():
        name = message(f"report.kind_{kind}")
        title = message("sheet.optional", check=name) if kind in optional else name
        share = round(100 * weight / sum(rubric.values()), 1)
        rows.append([title, share, message(f"sheet.earns_{kind}")])
    header: list[Cell] = [
        message("report.check"),
        message("sheet.points"),
        message("sheet.earned_by"),
    ]
    remarks = {"sheet.shared": len(variant.parts) > 1, "sheet.optional_note": bool(optional)}
    return [
        Table(header=header, rows=rows),
        *(Paragraph(text=message(key), small=True) for key, holds in remarks.items() if holds),
    ]


def _handing_in(variant: Variant, own_file: bool) -> Iterator[Block]:
    rubric = variant.assignment.rubric
    if variant.table:
        yield Paragraph(text=message("sheet.table_is_enough"))
    yield Paragraph(text=message("sheet.program", returns=task.result_shape(variant)))
    signatures = [f"def {name}({', '.join(task.counts(variant))}): ..." for name in variant.parts]
    if "exact" in rubric:
        signatures.append(f"def exact({'x, t' if variant.problem.transient else 'x'}): ...")
    yield Listing(text="\n".join(signatures))
    if "exact" in rubric:
        yield Paragraph(text=message("sheet.exact_model" if variant.model else "sheet.exact"))
    yield Paragraph(text=message("sheet.arguments"))
    if rubric.keys() & {"order-claim", "stability-claim"}:
        yield Paragraph(text=message("sheet.claims"))
    yield Paragraph(text=message("sheet.self_check"))
    own = " --assignment assignment.yaml" if own_file else ""
    yield Listing(text=f"gridmark check . --variant {variant.id}{own}")
