"""The printed reports of sample students, graded for real."""

from functools import cache
from importlib.resources import files

import pytest

import grader
from reports.blocks import Table
from reports.render import pdf
from reports.render.html import record_html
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
