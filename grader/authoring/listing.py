"""What `gridmark variants` shows: each assignment and its variants, as their files state them."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from reference.message import message
from reports.blocks import Document, Paragraph, Section, Text
from reports.phrasing import translated as in_language
from reports.wording import Language
from variants.catalogue import Catalogue
from variants.files.inputs import translated
from variants.files.reading import Reading
from variants.variant import ITERATION_NAMES, RECTANGLE_GRID_NAMES, UNIVERSAL_GRID_NAMES

_USUAL_NAMES = UNIVERSAL_GRID_NAMES | RECTANGLE_GRID_NAMES | ITERATION_NAMES


@dataclass(frozen=True)
class ListedVariant:
    """A variant as its file states it."""

    id: str
    #: The formula of each input and parameter, and the keys of a problem of its own.
    data: dict[str, str]
    note: str


@dataclass(frozen=True)
class ListedAssignment:
    """An assignment as its file states it."""

    id: str
    title: str
    credit: str
    parts: list[str]
    #: What a function may ask for: each input with its variables, and each name of the grid.
    inputs: dict[str, list[str]]
    grid: dict[str, str]
    variants: list[ListedVariant]


def list_assignments(
    assignment: str | Path | None = None, *, files: Sequence[Path] = (), language: Language = "en"
) -> list[ListedAssignment]:
    """Every assignment, or the one with this id or file."""
    catalogue = Catalogue(files)
    ids = [catalogue.resolve(str(assignment)).id] if assignment else catalogue.assignment_ids()
    return [_listed(catalogue.reading(id_), language) for id_ in ids]


def _listed(reading: Reading, language: Language) -> ListedAssignment:
    assignment = reading.assignment
    variants = []
    for variant_id in reading.keys:
        entry = reading.entry(variant_id)
        given = reading.defaults | (entry.model_extra or {})
        data = {name: given[name] for name in reading.settable if name in given}
        if entry.problem:
            data |= {
                key: str(value)
                for key, value in entry.problem.model_dump(exclude_unset=True).items()
            }
        variants.append(
            ListedVariant(variant_id, data, in_language(translated(entry.note), language))
        )
    return ListedAssignment(
        id=assignment.id,
        title=in_language(assignment.title, language),
        credit=in_language(assignment.credit, language),
        parts=list(reading.file.parts),
        inputs={name: list(one.variables) for name, one in assignment.inputs.items()},
        grid=dict(assignment.grid_names),
        variants=variants,
    )


def listing_document(listed: Sequence[ListedAssignment], *, with_data: bool) -> Document:
    """The listing to show; `with_data` adds each variant's values."""
    sections = []
    for one in listed:
        names = [f"{n}({', '.join(of)})" if of else n for n, of in one.inputs.items()]
        own = [f"{name} = {of}" for name, of in one.grid.items() if _USUAL_NAMES.get(name) != of]
        facts: list[Text] = [
            message("variants.parts", names=", ".join(one.parts)),
            message("variants.inputs", names=", ".join([*names, *own])),
            one.credit
            if with_data
            else message("variants.ids", names=" ".join(v.id for v in one.variants)),
        ]
        sections.append(_section(message("variants.heading", id=one.id, title=one.title), facts))
        for variant in one.variants if with_data else ():
            data = ";  ".join(f"{name} = {text}" for name, text in variant.data.items())
            sections.append(_section(variant.id, [data, variant.note]))
    subtitle = "" if with_data else message("variants.more")
    return Document(title=message("variants.catalogue"), subtitle=subtitle, sections=sections)


def _section(title: Text, lines: Sequence[Text]) -> Section:
    return Section(title=title, blocks=[Paragraph(text=line) for line in lines])
