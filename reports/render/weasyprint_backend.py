"""WeasyPrint, set up once for a process: its fonts, and the stylesheet that all pages share."""

import re
import threading
from functools import cache
from typing import Any

from weasyprint import CSS, HTML, URLFetcher
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcherResponse

from reports.render.drawing import URL_PREFIX
from reports.render.html import stylesheet
from reports.render.lettering import font_file
from reports.render.number_rows import with_rows_as_lines
from reports.render.pdf_drawing import pdf_drawing
from reports.render.placeholders import Placeholders

#: The fonts, by the names that pages use.
_FACES = (
    ("Gridmark Sans", "normal", "DejaVuSans.ttf"),
    ("Gridmark Sans", "bold", "DejaVuSans-Bold.ttf"),
    ("Gridmark Mono", "normal", "DejaVuSansMono.ttf"),
)
_DRAWING = re.compile(f'src="{re.escape(URL_PREFIX)}([^"]*)"')
#: Pango's font map is not safe to share between threads.
_ONE_AT_A_TIME = threading.Lock()


@cache
def _styles() -> tuple[Any, Any]:
    """The fonts and the parsed stylesheet."""
    faces = "".join(
        f'@font-face {{font-family: "{family}"; font-weight: {weight};'
        f' src: url("{font_file(file).as_uri()}")}}'
        for family, weight, file in _FACES
    )
    fonts = FontConfiguration()
    own_files = URLFetcher(allowed_protocols={"file"})
    return fonts, CSS(string=faces + stylesheet(), font_config=fonts, url_fetcher=own_files)


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Gives the page its placeholders and the `data:` images within it, and nothing else."""

    def __init__(self, placeholders: Placeholders) -> None:
        super().__init__(allowed_protocols={"data"})
        self._placeholders = placeholders

    def fetch(self, url: str, headers: dict[str, str] | None = None) -> Any:
        if image := self._placeholders.image_at(url):
            return URLFetcherResponse(url, image)
        return super().fetch(url, headers)


def print_page(html: str) -> bytes:
    """The page as a PDF. Nothing is fetched but the `data:` images within it."""
    placeholders = Placeholders()
    html = html.replace(f"<style>{stylesheet()}</style>", "", 1)  # `_styles` parses it once
    html = _DRAWING.sub(lambda found: f'src="{placeholders.url_for(pdf_drawing(found[1]))}"', html)
    html = with_rows_as_lines(html)
    with _ONE_AT_A_TIME:
        fonts, shared = _styles()
        page = HTML(string=html, url_fetcher=_Fetcher(placeholders))
        pdf: bytes = page.write_pdf(
            stylesheets=[shared],
            font_config=fonts,
            finisher=lambda _, file: placeholders.fill(file),
        )
    return pdf
