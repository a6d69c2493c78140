"""Make the manual's pictures again, by following its pages.

Run `python -m docs.pictures.draw` in the repository's root. It needs what the tests need, and
Poppler's `pdftoppm` and `pdftotext`.
"""

import io
import re
import subprocess
import tempfile
from pathlib import Path

from matplotlib.font_manager import FontProperties, findfont
from PIL import Image, ImageDraw, ImageFont

from reference.message import message
from reports.phrasing import words
from tests import first_class
from tests.command import gridmark
from tests.grader.service.browsing import browser_on
from tests.grader.service.running import serving
from tests.manual import commands, examples

HERE = Path(__file__).parent
DPI = 100
#: An A4 page's margins to cut away, in pixels.
LEFT, TOP, RIGHT = 55, 35, 772
FONT_SIZE, LINE_HEIGHT, PADDING = 14, 19, 16


def save(picture: Image.Image, name: str) -> None:
    """Write a PNG with few colours, which keeps it small."""
    few = picture.convert("RGB").quantize(256, Image.Quantize.MEDIANCUT)
    few.save(HERE / f"{name}.png", optimize=True)


def terminal(text: str) -> Image.Image:
    """The text as a terminal shows it, with the unindented lines in bold."""
    plain, bold = (
        ImageFont.truetype(
            findfont(FontProperties(family="DejaVu Sans Mono", weight=weight)), FONT_SIZE
        )
        for weight in ("normal", "bold")
    )
    lines = text.splitlines()
    width = round(max(map(plain.getlength, lines)))
    size = (width + 2 * PADDING, LINE_HEIGHT * len(lines) + 2 * PADDING)
    picture = Image.new("RGB", size, "#1f2430")
    pen = ImageDraw.Draw(picture)
    for number, line in enumerate(lines):
        font = plain if line.startswith(" ") else bold
        pen.text((PADDING, PADDING + LINE_HEIGHT * number), line, "#e6e6e6", font)
    return picture


def top_of_page(pdf: Path, above_heading: str) -> Image.Image:
    """A PDF's first page, down to the heading that begins with these words."""
    first_page = ["-f", "1", "-l", "1", "-r", str(DPI), str(pdf)]
    boxes = subprocess.check_output(["pdftotext", "-bbox", *first_page, "-"], encoding="utf-8")
    heading = r"</word>\s*<word[^>]*>".join(above_heading.split())
    bottom = float(re.search(rf'yMin="([\d.]+)"[^>]*>{heading}<', boxes)[1])
    page = Image.open(io.BytesIO(subprocess.check_output(["pdftoppm", "-png", *first_page])))
    return page.crop((LEFT, TOP, RIGHT, round(bottom) - 2))


def draw_first_class(folder: Path, language: str, suffix: str) -> None:
    """The summary, without its list of files, and two reports."""
    first_class.furnish(folder, language)
    summary = gridmark(*commands(f"first-class{suffix}.md")[0], "--jobs", 1, cwd=folder).stdout
    save(terminal(summary.rpartition("\n\n")[0]), f"summary{suffix}")
    problem, checks = (words(message(f"report.{key}"), language) for key in ("problem", "checks"))
    _, wrong, doubtful, *_ = first_class.roster_names(language)
    reports = folder / "marks" / "reports"
    save(top_of_page(reports / f"{wrong}.pdf", problem), f"report{suffix}")
    save(top_of_page(reports / f"{doubtful}.pdf", checks), f"review{suffix}")


def draw_service(folder: Path, language: str, suffix: str) -> None:
    """The same class on the service's page."""
    with serving(folder / "course", "--lang", language, "--jobs", "1") as service:
        service.add_lab("robin")
        for route, name in (("roster", "group.xlsx"), ("work", "download.zip")):
            service.upload(route, name, (folder / name).read_bytes()).raise_for_status()
        service.finish_grading()
        with browser_on(service) as visitor:
            page = visitor(service.link, viewport={"width": 1160, "height": 300})
            save(Image.open(io.BytesIO(page.screenshot(full_page=True))), f"service{suffix}")


def draw_sheet(folder: Path) -> None:
    """A sheet of the first assignment."""
    (folder / "fin.yaml").write_text("".join(examples("first-assignment.md")), "utf-8")
    options = ["--variant", "fin-1", "--roster", "names.csv", "--out", "handouts"]
    (folder / "names.csv").write_text("name\nPeter Sweepwell\n", "utf-8")
    gridmark("sheets", "fin.yaml", *options, cwd=folder)
    save(top_of_page(folder / "handouts/sheets/Peter Sweepwell.pdf", "How to hand"), "sheet")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for language, suffix in (("en", ""), ("ru", ".ru")):
            draw_first_class(Path(scratch, language), language, suffix)
            draw_service(Path(scratch, language), language, suffix)
        draw_sheet(Path(scratch))
