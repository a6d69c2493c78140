"""WeasyPrint, set up once for a process: its fonts, and the stylesheet that all pages share."""

import re
import threading
from functools import cache
from typing import Any

from weasyprint import CSS, HTML, URLFetcher
from weasyprint.text.fonts import FontConfiguration

from reports.render.drawing import URL_PREFIX
from reports.render.html import stylesheet
from reports.render.lettering import font_file
from reports.render.pdf_drawing import pdf_drawing
from reports.render.placeholders import Placeholders

#: The fonts, by the names that pages use.
_FACES = (
    ("Gridmark Sans", "normal", "DejaVuSans.ttf"),
    ("Gridmark Sans", "bold", "DejaVuSans-Bold.ttf"),
    ("Gridmark Mono", "normal", "DejaVuSansMono.ttf"),
)
_DRAWING = re.compile(f'src="{re.escape(URL_PREFIX)}([^"]*)"')
_NUMBERS = re.compile(r'<tbody class="numbers">(.*?)(?=</tbody>)', re.S)
_CELL = re.compile(r"<td[^>]*>(.*?)</td>", re.S)
#: Pango's font map is not safe to share between threads.
_ONE_AT_A_TIME = threading.Lock()


@cache
def _styles() -> tuple[Any, Any]:
    faces = "".join(
        f'@font-face {{font-family: "{family}"; font-weight: {weight};'
        f' src: url("{font_file(file).as_uri()}")}}'
        for family, weight, file in _FACES
    )
    fonts = FontConfiguration()
    own_files = URLFetcher(allowed_protocols={"file"})
    return fonts, CSS(string=faces + stylesheet(), font_config=fonts, url_fetcher=own_files)


def _by_columns(body: re.Match[str]) -> str:
    """A table of numbers as one row of tall cells, which looks the same in half the time."""
    rows = [_CELL.findall(row) for row in body[1].split("</tr>")[:-1]]
    columns = ("\n".join(cell or " " for cell in column) for column in zip(*rows, strict=True))
    return "<tbody><tr>" + "".join(f'<td class="column">{c}</td>' for c in columns) + "</tr>"


def print_page(html: str) -> bytes:
    """The page as a PDF. Nothing is fetched but the `data:` images within it."""
    placeholders = Placeholders()
    html = html.replace(f"<style>{stylesheet()}</style>", "", 1)  # `_styles` parses it once
    html = _DRAWING.sub(lambda found: f'src="{placeholders.url_for(pdf_drawing(found[1]))}"', html)
    html = _NUMBERS.sub(_by_columns, html)
    with _ONE_AT_A_TIME:
        fonts, shared = _styles()
        page = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
        pdf: bytes = page.write_pdf(
            stylesheets=[shared],
            font_config=fonts,
            finisher=lambda _, file: placeholders.fill(file),
        )
    return pdf
