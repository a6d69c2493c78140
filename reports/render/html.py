"""Records and documents as self-contained web pages, which are also what the PDFs print."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from reference.message import message
from reports import phrasing
from reports.blocks import Document, HeatMap, Histogram, Math, Plot
from reports.documents.findings import explanation, sentences
from reports.documents.report.outline import outline
from reports.record import Record
from reports.render import layout
from reports.render.drawing import Picture
from reports.render.plots import histogram_picture, plot_picture
from reports.render.prose import math_html, prose
from reports.render.tables import PAGE
from reports.wording import Language, capitalised


def record_html(record: Record, language: Language | None = None) -> str:
    """A student's report, in the record's own language unless another is given."""
    template = environment(language or record.language).get_template("record.html")
    return template.render(record=record)


def document_html(document: Document, language: Language) -> str:
    """One document as a page."""
    return documents_html([document], language)


def documents_html(documents: Sequence[Document], language: Language) -> str:
    """Several documents as one file to print, each from a new page."""
    return environment(language).get_template("documents.html").render(documents=documents)


@cache
def stylesheet() -> str:
    """The styles that all pages share."""
    return (files("reports") / "templates" / "page.css").read_text(encoding="utf-8")


@cache
def environment(language: Language) -> Environment:
    """The templates, escaping everything.

    `t(key, **blanks)` and `text | say` give plain words, and `text | prose` typesets formulas.
    """
    pages = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=_printable,
    )
    worded: dict[str, Callable[..., object]] = {
        "say": phrasing.words,
        "points": phrasing.points,
        "tenths": phrasing.tenths,
        "translated": phrasing.translated,
        "quoted": phrasing.quoted,
        "prose": prose,
        "math": math_html,
        "explanation": explanation,
        "outline": outline,
        "picture": _picture,
        "arranged": layout.arranged,
        "fit_beside_labels": layout.fit_beside_labels,
        "fit_in_half": layout.fit_in_half,
    }
    pages.filters |= {name: partial(job, language=language) for name, job in worded.items()}
    pages.filters |= {"sentences": sentences, "share": layout.share, "capitalised": capitalised}
    pages.tests |= {"math": lambda cell: isinstance(cell, Math)}
    pages.globals |= {
        "language": language,
        "stylesheet": Markup(stylesheet()),
        "t": lambda key, /, **blanks: phrasing.words(message(key, **blanks), language),
    }
    return pages


def _printable(value: Any) -> Any:
    return phrasing.plain(value) if type(value) is str else value


def _picture(block: Plot | HeatMap | Histogram, language: Language, width: int = PAGE) -> Picture:
    if isinstance(block, HeatMap):
        from reports.render.heat_map import heat_map_picture

        return heat_map_picture(block, language, width)
    if isinstance(block, Plot):
        return plot_picture(block, language, width)
    return histogram_picture(block, language, width)
