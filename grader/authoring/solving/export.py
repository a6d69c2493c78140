"""A solved variant as files: CSV, a picture or a page."""

import csv
import io
from pathlib import Path

from grader.authoring.solving.document import solution_document, solution_plot
from grader.authoring.solving.solved import Solved
from reference.message import InputError, message
from reports.blocks import Section, Table
from reports.documents.statement import statement
from reports.files import write_atomically
from reports.phrasing import cell_text
from reports.render.html import document_html
from reports.render.pdf import save
from reports.render.picture_files import plot_file
from reports.wording import Language
from variants.variant import Variant

PICTURES, PAGES = (".png", ".svg"), (".pdf", ".html")
CSV_DIGITS = 15


def table_csv(table: Table, language: Language) -> str:
    """In Russian, with the semicolons and decimal commas that its spreadsheets expect."""
    text = io.StringIO()
    csv.writer(text, delimiter=";" if language == "ru" else ",", lineterminator="\n").writerows(
        ["" if cell is None else cell_text(cell, language, CSV_DIGITS) for cell in row]
        for row in (table.header, *table.rows)
    )
    return text.getvalue()


def save_plot(variant: Variant, solved: Solved, path: Path, language: Language) -> Path:
    """The plot alone as a picture, or on a page with the problem and the tables."""
    suffix = path.suffix.lower()
    if suffix not in (*PICTURES, *PAGES):
        known = ", ".join((*PICTURES, *PAGES))
        raise InputError(message("solve.plot_format", file=str(path), known=known))
    if suffix in PICTURES:
        plot = solution_plot(variant, solved)
        write_atomically(path, plot_file(plot, "svg" if suffix == ".svg" else "png", language))
        return path
    document = solution_document(variant, solved)
    problem = Section(title=message("solve.problem"), blocks=statement(variant))
    page = document.model_copy(update={"sections": [problem, *document.sections]})
    return save(document_html(page, language), path)
