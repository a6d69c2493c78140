"""The printed reports of sample students, graded for real."""

from functools import cache
from importlib.resources import files

import pytest

import grader
from reference.message import message
from reports.blocks import Table
from reports.documents.report.outline import outline
from reports.phrasing import text_and_formulas
from reports.render import pdf
from reports.render.html import record_html
from reports.render.lettering import label_width
from reports.render.typeset import formula
from reports.wording import LANGUAGES
from tests.reports.test_pdf import needs_pango, pages


@cache
def graded(student):
    return grader.check(files("grader") / "sample_class" / student)


@needs_pango
@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("student", "parts", "most"), [("vstrechnaya", 1, 2), ("grace_ghostnode", 3, 3)]
)
def test_correct_work_gets_a_short_report(student, parts, most, language):
    record = graded(student)
    assert (record.score, len(record.sections)) == (100, parts)
    assert len(pages(pdf.to_pdf(record_html(record, language)))) <= most


@needs_pango
def test_saying_what_was_run_takes_no_fourth_page():
    record = graded("grace_ghostnode")
    place = message("run.place_in_cell", file="laboratory_work.ipynb", cell=3, line=14)
    what = message("found.variable", name="u", place=place)
    recipe = {"file": "laboratory_work.ipynb", "set": {"N": "nx + 1", "dt": "tau"}, "take": "u"}
    parts = record.part_titles
    notes = [message("found.ran", part=part, settings="N = nx + 1", what=what) for part in parts]
    found = record.model_copy(update={"notes": notes, "bindings": dict.fromkeys(parts, recipe)})
    printed = pages(pdf.to_pdf(record_html(found, "ru")))
    assert len(printed) == 3
    assert "laboratory_work.ipynb" in printed[0]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("student", ["vstrechnaya", "grace_ghostnode"])
def test_each_pass_takes_one_line(student, language):
    room = 0.62 * 486 - 4  # the stylesheet's third column, less its padding

    def width(piece):
        if isinstance(piece, str):
            return label_width(piece, 8)
        return formula(piece.latex, language, inline=True).width

    for part in outline(graded(student), language).parts:
        for line in part.lines:
            ((sentence,),) = line.summary
            assert sum(map(width, text_and_formulas(sentence, language))) <= room, sentence


@needs_pango
def test_page_one_holds_the_whole_of_a_fault():
    first = pages(pdf.to_pdf(record_html(graded("sally_signflip"))))[0]
    for words in ("45", "−55", "right end", "wrong sign", "What to look at", "All checks"):
        assert words in first


def test_round_off_is_shown_as_zero():
    """Both ends are given, so there the program and the true solution differ by round-off alone."""
    (section,) = graded("vstrechnaya").sections
    table = next(block for block in section.blocks if isinstance(block, Table))
    first, second, *_, last = table.rows
    assert (first[-1], last[1:]) == (0, [0] * 6)
    assert second[-1] != 0
