"""A student's sheet. All of it comes from the assignment file, as the grader's checks do."""

from collections.abc import Iterator

from reference.message import Message, message
from reports.blocks import (
    Block,
    Cell,
    Document,
    Formula,
    Listing,
    Math,
    Paragraph,
    Section,
    Steps,
    Table,
)
from reports.documents.equations import equal
from reports.documents.notation import math
from reports.documents.sheets import task
from reports.documents.sheets.requirements import requirements
from reports.documents.statement import (
    as_typed,
    conditions,
    definition,
    in_each_language,
    model_problem,
)
from variants.options import arising
from variants.soundness import beyond_judging
from variants.variant import Variant

_LANGUAGE_TITLES = {"octave": "MATLAB/Octave"}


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
        "report.problem": [
            *conditions(variant),
            *_data(variant),
            *model_problem(variant),
            *_solution(variant),
            *credit,
        ],
        "sheet.to_do": [Steps(items=[*steps]), *requirements(variant)],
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
    inputs = [variant.assignment.inputs[name] for name in variant.shown]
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


def _solution(variant: Variant) -> list[Block]:
    if not variant.assignment.show_exact or variant.exact is None:
        return []
    name = f"u({', '.join(map(str, variant.problem.axes))})"
    solution = equal(Math(latex=name, text=name), math(as_typed(variant.exact)))
    return [Formula(math=solution, label=message("solve.closed_form"))]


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


def _functions(variant: Variant) -> Iterator[Block]:
    """What to write, and in which languages if the assignment names any."""
    languages, returns = variant.assignment.languages, task.result_shape(variant)
    calls = [f"{p.name}({', '.join(task.arguments(variant, p))})" for p in variant.parts.values()]
    if "exact" in variant.assignment.rubric:
        calls.append(f"exact({'x, t' if variant.problem.transient else 'x'})")
    if languages in ((), ("python",)):
        yield Paragraph(text=message("sheet.program", returns=returns))
        yield Listing(text="\n".join(f"def {call}: ..." for call in calls))
        return
    titles = ", ".join(_LANGUAGE_TITLES.get(name, name.title()) for name in languages)
    yield Paragraph(text=message("sheet.program_in", languages=titles, returns=returns))
    yield Listing(text="\n".join(calls))


def _handing_in(variant: Variant, own_file: bool) -> Iterator[Block]:
    rubric = variant.assignment.rubric
    if variant.table:
        yield Paragraph(text=message("sheet.table_is_enough"))
    yield from _functions(variant)
    if "exact" in rubric:
        yield Paragraph(text=message("sheet.exact_model" if variant.model else "sheet.exact"))
    yield Paragraph(text=message("sheet.arguments"))
    if rubric.keys() & {"order-claim", "stability-claim"}:
        yield Paragraph(text=message("sheet.claims"))
        if any(arising(variant, part) for part in variant.parts.values()):
            yield Paragraph(text=message("sheet.claims_with_options"))
    if beyond_judging(variant):
        return
    yield Paragraph(text=message("sheet.self_check"))
    own = " --assignment assignment.yaml" if own_file else ""
    yield Listing(text=f"gridmark check . --variant {variant.id}{own}")
