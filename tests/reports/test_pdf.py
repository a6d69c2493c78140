import http.server
import io
import os
import re
import shutil
import subprocess
import sys
import threading

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from reports.blocks import Document, Math, Section, Table
from reports.record import AppliedOverride, LatePenalty
from reports.render import pdf
from reports.render.html import document_html, record_html
from tests.reports.records import check, full_record, record, row, section

needs_pango = pytest.mark.skipif(pdf.unavailable() is not None, reason="Pango is not installed")


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


@needs_pango
@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["Cooling of a rod", "What to fix first", "✓ 7.5", "provisional"]),
        ("ru", ["Остывание стержня", "Что исправить", "✓ 7,5", "предварительно"]),
    ],
)
def test_page_one_has_the_score_and_each_fault_once(language, expected):
    content = pdf.to_pdf(record_html(full_record(), language))
    first = pages(content)[0]
    for words in ["Анна Примерова", "rod-1", "55", "implicit, crank_nicolson", "−40", *expected]:
        assert words in first
    page = PdfReader(io.BytesIO(content)).pages[0]
    assert [round(side * 25.4 / 72) for side in page.mediabox[2:]] == [210, 297]
    assert all(
        "Gridmark" in font["/BaseFont"]
        for font in page["/Resources"]["/Font"].values()
        for font in [font.get_object()]
    )


@needs_pango
def test_page_one_has_the_instructors_word_and_the_notices():
    decided = AppliedOverride(
        comment="Seen in class, τ ≤ h².", original_status="fail", original_points=0, stale=True
    )
    late = LatePenalty(days=2, points=20)
    work = record("Ada", check(override=decided), late=late, confined=False)
    first = pages(pdf.to_pdf(record_html(work)))[0]
    for words in (
        "from 0 to 10",
        "Seen in class, τ ≤ h².",
        "has changed since",
        "off: 20",
        "without the sandbox",
    ):
        assert words in first


@needs_pango
def test_a_fresh_process_writes_the_same_bytes_as_a_warm_one():
    pdf.to_pdf(record_html(full_record("Somebody Else", error=1.0)))
    script = (
        "import sys; from reports.render import html, pdf;"
        "from tests.reports.records import full_record;"
        "sys.stdout.buffer.write(pdf.to_pdf(html.record_html(full_record())))"
    )
    fresh = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert fresh.stderr == b""
    assert fresh.stdout == pdf.to_pdf(record_html(full_record()))


@needs_pango
@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="pdftoppm is not installed")
def test_drawings_look_as_weasyprints_own_svg_renderer_draws_them():
    blocks = [row(2), *section("implicit", 0.01).blocks[1:]]
    page = document_html(Document(title="", sections=[Section(title="", blocks=blocks)]), "en")

    def ink(html):
        command = ["pdftoppm", "-r", "200", "-H", "1400", "-"]
        raster = subprocess.run(command, input=pdf.to_pdf(html), capture_output=True, check=True)
        return 255 - np.array(Image.open(io.BytesIO(raster.stdout)).reduce(16), dtype=float)

    ours, theirs = ink(page), ink(page.replace(";kind=drawing", ""))
    assert theirs.max() > 150
    assert np.abs(ours - theirs).max() < 40  # in squares of 2 mm; a lost letter makes about 60


@needs_pango
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_row_set_as_a_line_has_each_number_where_its_cell_would(language):
    rows = [[10, -0.25, None, 1.5e-7], [5120, 3.125, 2.01, -2e-12]]
    table = Table(
        header=[Math(latex="h_x", text="h"), "a longer title", "ratio", "error"], rows=rows
    )
    document = Document(title="", sections=[Section(title="", blocks=[table])])
    page = document_html(document, language)

    def right_edges(html):
        command = ["pdftotext", "-bbox", "-", "-"]
        boxes = subprocess.run(command, input=pdf.to_pdf(html), capture_output=True, check=True)
        found = re.findall(r'xMax="([\d.]+)"[^>]*>(-?\d[^<]+)<', boxes.stdout.decode())
        return {word.strip(): float(edge) for edge, word in found}

    lines, cells = right_edges(page), right_edges(page.replace("data-widths", "data-none"))
    assert len(cells) == 7
    assert lines == pytest.approx(cells, abs=5)  # a point of slack in each column, and kerning


@needs_pango
def test_the_renderer_fetches_nothing(tmp_path):
    requests = []

    class Listener(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    decoy = tmp_path / "decoy.css"
    decoy.write_text('p::after { content: "decoy" }')
    with http.server.HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/"
        content = pdf.to_pdf(
            f'<link rel="stylesheet" href="{decoy.as_uri()}"><img src="{address}"><p>text</p>'
            f'<link rel="attachment" href="{decoy.as_uri()}"><svg><image href="{address}"/></svg>'
        )
        server.shutdown()
    assert requests == []
    assert "decoy" not in pages(content)[0]
    assert not PdfReader(io.BytesIO(content)).attachments


def test_without_pango_html_is_written_and_the_cure_is_named(tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('noise'); raise OSError('no libpango')")
    script = (
        "from pathlib import Path; from reports import wording; from reports.render import pdf;"
        "print(pdf.save('<p>page</p>', Path('A. B..pdf')), wording.say(pdf.unavailable()))"
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}
    run = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert run.stdout.startswith("A. B..html PDFs need the Pango library")
    assert "pango" in run.stdout
    assert run.stderr == ""
    assert (tmp_path / "A. B..html").read_text() == "<p>page</p>"


@needs_pango
def test_joined_sheets_each_start_on_a_new_leaf():
    short, long = pdf.to_pdf("a"), pdf.to_pdf('b<p style="break-before: page">c')
    assert len(pages(pdf.joined({"1": short, "2": short}, two_sided=True))) == 2
    mixed = pages(pdf.joined({"1": short, "2": long}, two_sided=True))
    assert [text[:1] for text in mixed] == ["a", "", "b", "c"]


def test_fonts_are_found_where_matplotlib_keeps_its_data_elsewhere(tmp_path):
    """As on Debian."""
    (tmp_path / "matplotlib").mkdir()
    (tmp_path / "matplotlib" / "__init__.py").write_text("def get_data_path(): return '/shared'")
    script = "from reports.render.lettering import font_file; print(font_file('A.ttf').as_posix())"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}
    found = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert found == "/shared/fonts/ttf/A.ttf\n"
