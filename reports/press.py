"""WeasyPrint, set up once for a process: its fonts, and the stylesheet that all pages share."""

import re
import threading
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from weasyprint import CSS, HTML, URLFetcher
from weasyprint.text.fonts import FontConfiguration

from reports.drawing import URL_PREFIX
from reports.html import stylesheet
from reports.pdf_drawing import PdfDrawing, pdf_drawing

#: Fonts that come with matplotlib and cover Cyrillic and Greek, by the name that pages use.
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
    package = find_spec("matplotlib")
    folder = Path(package.origin or "" if package else "").parent / "mpl-data" / "fonts" / "ttf"
    faces = "".join(
        f'@font-face {{font-family: "{family}"; font-weight: {weight};'
        f' src: url("{(folder / file).resolve().as_uri()}")}}'
        for family, weight, file in _FACES
    )
    fonts = FontConfiguration()
    own_files = URLFetcher(allowed_protocols={"file"})
    return fonts, CSS(string=faces + stylesheet(), font_config=fonts, url_fetcher=own_files)


def print_page(html: str) -> bytes:
    images: dict[str, PdfDrawing] = {}

    def set_aside(source: re.Match[str]) -> str:
        url = f"drawing:{len(images)}"
        images[url] = pdf_drawing(source[1])
        return f'src="{url}"'

    html = _DRAWING.sub(set_aside, html.replace(f"<style>{stylesheet()}</style>", "", 1))
    page = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
    with _ONE_AT_A_TIME:
        fonts, shared = _styles()
        return bytes(page.write_pdf(stylesheets=[shared], font_config=fonts, cache=images))
