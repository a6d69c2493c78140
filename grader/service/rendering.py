"""What the workers render: the reports' own templates, as pieces of a page or as files."""

from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from grader.authoring.handouts.student_file import student_file
from reports.blocks import Document
from reports.documents.sheets.kit import starter_kit, zipped
from reports.documents.sheets.sheet import sheet
from reports.record import Record
from reports.render import pdf
from reports.render.html import document_html, environment, record_html
from reports.wording import Language
from variants.catalogue import Catalogue
from variants.variant import Variant


@dataclass(frozen=True)
class Handout:
    """All that a student's sheet and starter kit depend on."""

    catalogue: Catalogue
    variant_id: str
    personal: dict[str, str]
    student: str
    language: Language

    @property
    def variant(self) -> Variant:
        return self.catalogue.variant(self.variant_id, self.personal)

    @property
    def own_file(self) -> bytes | None:
        return student_file(self.variant, self.catalogue)

    @property
    def sheet(self) -> Document:
        return sheet(self.variant, self.student, own_file=self.own_file is not None)


@dataclass(frozen=True)
class Printed:
    """A PDF or, where none can be made, the page that it would have shown."""

    content: bytes
    suffix: str


def report_body(record: Record, language: Language) -> Markup:
    return Markup(_macros("report.html", language).report(record))


def evidence_bodies(record: Record, language: Language) -> list[Markup]:
    """One for each check."""
    blocks = _macros("blocks.html", language).blocks
    return [Markup(blocks(check.evidence)) for check in record.checks]


def document_body(document: Document, language: Language) -> Markup:
    return Markup(_macros("blocks.html", language).document(document))


def sheet_body(handout: Handout) -> Markup:
    return document_body(handout.sheet, handout.language)


def kit_zip(handout: Handout) -> bytes:
    variant, own = handout.variant, handout.own_file
    return zipped(starter_kit(variant, handout.student, handout.language, assignment_file=own))


def printed_report(record: Record, language: Language) -> Printed:
    return _printed(record_html(record, language))


def printed_document(document: Document, language: Language) -> Printed:
    return _printed(document_html(document, language))


def printed_sheet(handout: Handout) -> Printed:
    return printed_document(handout.sheet, handout.language)


def _printed(page: str) -> Printed:
    return (
        Printed(page.encode(), ".html") if pdf.unavailable() else Printed(pdf.to_pdf(page), ".pdf")
    )


def _macros(template: str, language: Language) -> Any:
    return environment(language).get_template(template).module
