"""What a sheet demands of each function: its scheme, options, order, grids and rules."""

from collections.abc import Iterator

from reference.message import message
from reference.problems.symbols import t, x
from reports.blocks import Block, Cell, Formula, Paragraph, Table
from reports.documents.derivation.truncation import orders_math, slot_name
from reports.documents.equations import equal, listed
from reports.documents.notation import math, row_math
from reports.documents.sheets import task
from reports.documents.statement import as_typed
from variants.options import arising, with_options
from variants.variant import Variant


def requirements(variant: Variant) -> Iterator[Block]:
    """The blocks that follow the list of steps."""
    rows: list[list[Cell]] = [
        [part.name, task.described_scheme(variant, part), orders_math(part.order, variant.form)]
        for part in variant.parts.values()
    ]
    yield Table(header=_header("function", "scheme", "least_order"), rows=rows)
    yield from _typed_schemes(variant)
    yield from _options(variant)
    yield from _iterations(variant)
    yield from _grids(variant)
    yield from _accuracy(variant)
    yield from _rules(variant)


def _header(*keys: str) -> list[Cell]:
    return [message(f"sheet.{key}") for key in keys]


def _typed_schemes(variant: Variant) -> Iterator[Block]:
    for part in variant.parts.values():
        for row in part.method.typed:
            label = message(
                "analyze.of_part", part=part.name, title=slot_name(row.slot, variant.form)
            )
            yield Formula(math=row_math(row, variant.form), label=label)


def _options(variant: Variant) -> Iterator[Block]:
    """One row for each value, however many functions take the option."""
    rows: dict[tuple[object, ...], list[Cell]] = {}
    takers: dict[str, list[str]] = {}
    for part in variant.parts.values():
        for option in arising(variant, part):
            takers.setdefault(option.name, []).append(part.name)
            for choice in option.choices:
                orders = with_options(variant, part, {option.name: choice.value}).order
                lowered = task.lowered_order(orders, part.order, variant.form)
                argument = f"{option.name} = {choice.value}"
                row = rows.setdefault(
                    (option.name, choice), [argument, task.choice_name(choice), None]
                )
                row[-1] = row[-1] or lowered
    for name, parts in takers.items():
        yield Paragraph(text=message("sheet.option", name=name, parts=", ".join(parts)))
    if rows:
        yield Table(
            header=_header("option_value", "option_asks", "option_order"), rows=[*rows.values()]
        )


def _iterations(variant: Variant) -> Iterator[Block]:
    methods = {part.method.name: part.name for part in variant.parts.values() if part.iterative}
    if methods:
        yield Paragraph(text=message("sheet.stopping", eps=task.grid_name(variant, "eps")))
    if "sor" in methods:
        omega = task.grid_name(variant, "omega")
        yield Paragraph(text=message("sheet.omega", part=methods["sor"], omega=omega))


def _grids(variant: Variant) -> Iterator[Block]:
    parts = variant.parts.values()
    for run in dict.fromkeys((run.nx, run.nt) for part in parts for run in part.runs):
        names = [part.name for part in parts if run in ((r.nx, r.nt) for r in part.runs)]
        label = message("sheet.grid_for", parts=", ".join(names))
        yield Formula(
            math=task.steps_of(variant, *run),
            label=message("sheet.grid") if len(names) == len(parts) else label,
        )
    if variant.table:
        probes = ((x, variant.table.x_probe), (t, variant.table.t_probe))
        asked = [equal(math(axis), math(as_typed(at))) for axis, at in probes if at is not None]
        if asked:
            yield Formula(math=listed(asked), label=message("sheet.profiles"))


def _accuracy(variant: Variant) -> Iterator[Block]:
    accuracy, points = variant.assignment.accuracy, variant.assignment.reported_intervals + 1
    if accuracy:
        yield Paragraph(text=message("sheet.accuracy_at", accuracy=accuracy, points=points))


def _rules(variant: Variant) -> Iterator[Block]:
    for part in variant.parts.values():
        if part.rules.own_sweep:
            yield Paragraph(text=message("sheet.own_sweep", part=part.name))
        if (allowed := part.rules.allowed_functions) is not None:
            key = "sheet.allowed" if allowed else "sheet.none_allowed"
            yield Paragraph(text=message(key, part=part.name, functions=", ".join(allowed)))
