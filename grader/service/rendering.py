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
        """With the student's personal values."""
        return self.catalogue.variant(self.variant_id, self.personal)

    @property
    def own_file(self) -> bytes | None:
        """The assignment file for the kit, if an installed Gridmark lacks this variant."""
        return student_file(self.variant, self.catalogue)

    @property
    def sheet(self) -> Document:
        """The student's sheet."""
        return sheet(self.variant, self.student, own_file=self.own_file is not None)


@dataclass(frozen=True)
class Printed:
    """A PDF or, where none can be made, the page that it would have shown."""

    content: bytes
    suffix: str


def report_body(record: Record, language: Language) -> Markup:
    """A whole report, to stand inside a page."""
    return Markup(_macros("report.html", language).report(record))


def check_bodies(record: Record, language: Language) -> list[Markup]:
    """For each check, all that it says and all its evidence."""
    account = _macros("service/check.html", language).account
    return [Markup(account(check)) for check in record.checks]


def document_body(document: Document, language: Language) -> Markup:
    """A document, to stand inside a page."""
    return Markup(_macros("blocks.html", language).document(document))


def sheet_body(handout: Handout) -> Markup:
    """A sheet, to stand inside a page."""
    return document_body(handout.sheet, handout.language)


def kit_zip(handout: Handout) -> bytes:
    """The starter kit."""
    variant, own = handout.variant, handout.own_file
    return zipped(starter_kit(variant, handout.student, handout.language, assignment_file=own))


def printed_report(record: Record, language: Language) -> Printed:
    """A report as a file."""
    return _printed(record_html(record, language))


def printed_document(document: Document, language: Language) -> Printed:
    """A document as a file."""
    return _printed(document_html(document, language))


def printed_sheet(handout: Handout) -> Printed:
    """A sheet as a file."""
    return printed_document(handout.sheet, handout.language)


def _printed(page: str) -> Printed:
    return (
        Printed(page.encode(), ".html") if pdf.unavailable() else Printed(pdf.to_pdf(page), ".pdf")
    )


def _macros(template: str, language: Language) -> Any:
    return environment(language).get_template(template).module
