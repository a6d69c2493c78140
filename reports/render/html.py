"""Records and documents as self-contained web pages, which are also what the PDFs print."""

import re
from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from reference.message import message
from reports import phrasing
from reports.blocks import Document, HeatMap, Histogram, Math, Plot
from reports.documents import findings
from reports.documents.findings import explanation
from reports.record import Record
from reports.render.drawing import Picture
from reports.render.layout import PAGE, arranged, share
from reports.render.plots import histogram_picture, plot_picture
from reports.render.typeset import formula
from reports.wording import Language, capitalised


def record_html(record: Record, language: Language | None = None) -> str:
    return (
        environment(language or record.language).get_template("record.html").render(record=record)
    )


def document_html(document: Document, language: Language) -> str:
    return documents_html([document], language)


def documents_html(documents: Sequence[Document], language: Language) -> str:
    """Several documents as one file to print, each from a new page."""
    return environment(language).get_template("documents.html").render(documents=documents)


@cache
def stylesheet() -> str:
    return (files("reports") / "templates" / "page.css").read_text(encoding="utf-8")


@cache
def environment(language: Language) -> Environment:
    """The templates, escaping everything. `t(key, **blanks)` and `text | say` give the words."""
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
        "explanation": explanation,
        "translated": phrasing.translated,
        "decisions": findings.decisions,
        "notices": findings.notices,
        "picture": _picture,
        "arranged": arranged,
    }
    pages.filters |= {name: partial(job, language=language) for name, job in worded.items()}
    pages.filters |= {"findings": findings.findings, "by_part": findings.by_part}
    pages.filters |= {"share": share, "with_code": _with_code, "capitalised": capitalised}
    pages.tests |= {"math": lambda cell: isinstance(cell, Math)}
    pages.globals |= {
        "language": language,
        "stylesheet": Markup(stylesheet()),
        "typeset": partial(formula, language=language),
        "t": lambda key, /, **blanks: phrasing.words(message(key, **blanks), language),
    }
    return pages


def _printable(value: Any) -> Any:
    return phrasing.plain(value) if type(value) is str else value


def _with_code(text: str) -> Markup:
    """`This` in the typewriter font."""
    return Markup(re.sub(r"`([^`\n]+)`", r"<code>\1</code>", str(escape(text))))


def _picture(block: Plot | HeatMap | Histogram, language: Language, width: int = PAGE) -> Picture:
    if isinstance(block, HeatMap):
        from reports.render.heat_map import heat_map_picture

        return heat_map_picture(block, language, width)
    if isinstance(block, Plot):
        return plot_picture(block, language, width)
    return histogram_picture(block, language, width)
