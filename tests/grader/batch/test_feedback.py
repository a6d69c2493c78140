"""Feedback levels in `grade` and on Gradescope: the student sees less, the instructor all."""

import json

import pypdf
import pytest

from grader.batch.gradescope.results import results
from reports.record import Record
from tests.command import gridmark
from tests.grader.handing_in import lay_out
from tests.grader.service.running import WRONG

MANIFEST = "variant: robin-4\nclaims: {order: O(h^3)}"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("batch")
    lay_out(folder, {"class": {"ann": {"solver.py": WRONG, "submission.yaml": MANIFEST}}})
    done = gridmark("grade", "class", "--out", "out", "--feedback=hints", "--jobs=1", cwd=folder)
    assert done.returncode == 0, done.stderr
    return folder / "out"


@pytest.fixture(scope="module")
def record(out):
    return Record.model_validate_json((out / "results" / "ann.json").read_bytes())


def report(out):
    pages = pypdf.PdfReader(out / "reports" / "ann.pdf").pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_the_report_has_hints_also_after_an_override_and_the_record_is_whole(out, record):
    assert record.sections
    assert "Look at the right end" in report(out)
    done = gridmark("override", out, "ann", "--kind", "grid", "--points", 3, "--comment", "Sign.")
    assert done.returncode == 0, done.stderr
    assert "Sign." in report(out)
    assert "hints only" in report(out)


def test_gradescope_records_the_mark_and_shows_neither_claims_nor_reasons(record):
    given = results(record, "hints")
    assert given["score"] == record.score
    assert sum(test["score"] for test in given["tests"]) == pytest.approx(record.score, abs=0.01)
    grid = next(check for check in record.checks if check.kind == "grid")
    visible = [test for test in given["tests"] if test["visibility"] == "visible"]
    shown = json.dumps([given["output"], visible], ensure_ascii=False)
    assert "Claimed order" not in shown
    assert grid.message not in shown
    assert grid.message in given["tests"][-1]["output"]
    assert given["tests"][-1]["visibility"] == "hidden"


def test_gradescope_shows_marks_without_words(record):
    tests = results(record, "marks")["tests"]
    assert {(test["visibility"], test["output"]) for test in tests} == {("visible", "")}
