"""What each level shows of real records, and what it must never show."""

import json
import re

import pytest

import grader
from grader.authoring.solving.document import layers_table
from grader.authoring.solving.export import table_csv
from grader.authoring.solving.solved import solve_variant
from grader.judging.overrides import Override, apply_overrides
from grader.judging.scoring import score, total
from grader.judging.verdict import Verdict
from reference.message import message
from reports.blocks import Listing, Paragraph
from reports.feedback import for_student
from reports.feedback.safe_wording import SAFE_KEYS
from reports.record import LatePenalty
from reports.render.html import record_html
from reports.wording import topic
from tests.command import gridmark
from tests.grader.service.running import RIGHT, WRONG
from variants.catalogue import Catalogue

ZEROS = b"def solve(L):\n    return [0.0] * (L + 1)\n"
TRUE_CLAIMS = "claims: {solve: {order: O(h), stability: diagonal dominance}}"
FALSE_CLAIMS = "claims: {solve: {order: O(h^3), stability: unconditional}}"


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    def check(program, claims=TRUE_CLAIMS):
        folder = tmp_path_factory.mktemp("work") / "ann"
        folder.mkdir()
        (folder / "solver.py").write_bytes(program)
        (folder / "submission.yaml").write_text(claims, encoding="utf-8")
        return grader.check(folder, variant="robin-4").model_copy(update={"work_digest": ""})

    return check


@pytest.fixture(scope="module")
def zeros(graded):
    return graded(ZEROS)


@pytest.fixture(scope="module")
def true_and_false(graded):
    return graded(RIGHT), graded(RIGHT, FALSE_CLAIMS)


def test_full_is_the_record_itself(zeros):
    assert for_student(zeros, "full") is zeros


@pytest.mark.parametrize("level", ["hints", "marks"])
def test_no_true_value_formula_or_plot_is_left(zeros, level):
    shown = for_student(zeros, level)
    points = {
        f"{n}" for check in (*zeros.checks, *shown.checks) for n in (check.points, check.max_points)
    }

    def decimals(record):
        return set(re.findall(r"\d+\.\d{3,}", record.model_dump_json())) - points

    assert len(decimals(zeros)) > 11
    assert decimals(shown) == set()
    for language in ("en", "ru"):
        page = record_html(shown, language)
        assert "<img" not in page
        assert "O(h" not in page


def test_a_hint_says_which_check_fails_and_where(graded):
    grid = next(c for c in for_student(graded(WRONG), "hints").checks if c.kind == "grid")
    assert (grid.status, grid.where, grid.fault, grid.evidence) == ("fail", ["right"], None, [])
    assert "right end" in grid.message


def test_hints_are_the_same_for_true_and_false_claims(true_and_false):
    true, false = true_and_false
    assert [c.status for c in true.checks] != [c.status for c in false.checks]
    shown = for_student(true, "hints")
    assert shown == for_student(false, "hints")
    assert shown.score == shown.max_score == 100


def test_neither_a_decision_nor_a_penalty_gives_a_claim_away(true_and_false):
    def too_late(record):
        late = LatePenalty(days=30, points=record.score)
        return record.model_copy(update={"late": late, "score": 0})

    def decided(record):
        return apply_overrides(record, [Override(part="solve", kind="order-claim", points=1)])

    def partly_decided(record):
        return apply_overrides(record, [Override(part="solve", kind="grid", points=7)])

    def set_by_hand(record):
        return apply_overrides(record, [Override(points=50, comment="Seen.")])

    for change in (too_late, decided, partly_decided, set_by_hand):
        true, false = (for_student(change(record), "hints") for record in true_and_false)
        assert true == false
    assert true.score == 50
    assert "Seen." in true.message


def test_a_failing_programs_points_do_not_shift_with_an_optional_claim(graded):
    true, false, none = (graded(WRONG, text) for text in (TRUE_CLAIMS, FALSE_CLAIMS, "{}"))
    assert true.score > none.score
    assert for_student(true, "hints") == for_student(false, "hints")
    assert for_student(true, "hints").score == none.score


def test_whether_an_optional_check_counts_does_not_show_in_a_hint(zeros):
    def scored(claim):
        verdicts = {
            ("solve", "grid"): Verdict("pass", ()),
            ("solve", "order-claim"): Verdict(claim, ()),
            ("", "exact"): Verdict("fail", (), credit=0.75),
        }
        checks = score(verdicts, {"grid": 40, "order-claim": 40, "exact": 20}, "en", ["exact"])
        return zeros.model_copy(update={"checks": checks, "score": total(checks)})

    true, false = scored("pass"), scored("fail")
    assert (true.checks[-1].max_points, false.checks[-1].max_points) == (0, 20)
    assert for_student(true, "hints") == for_student(false, "hints")


def test_an_absent_claim_is_pointed_out(graded):
    shown = for_student(graded(RIGHT, "variant: robin-4"), "hints")
    assert "not made this claim" in next(c.message for c in shown.checks if c.kind == "order-claim")


@pytest.mark.parametrize("line", [b"    return 1 / 0\n", b"    return (\n"])
def test_a_crash_and_a_syntax_error_keep_their_line(graded, line):
    shown = for_student(graded(b"def solve(L):\n" + line), "hints")
    assert "solver.py, line 2" in shown.checks[0].message


def test_a_tables_wrong_cell_is_named_without_its_right_value(tmp_path):
    solved = solve_variant(Catalogue().variant("slab-4"), layers=True)
    rows = [
        r.split(",") for r in table_csv(layers_table(solved, solved.grids[0]), "en").split("\n")
    ]
    right, rows[3][2] = rows[3][2], "7"
    (tmp_path / "u.csv").write_text("\n".join(map(",".join, rows)), encoding="utf-8")
    record = grader.check(tmp_path, variant="slab-4")
    shown = for_student(record, "hints").model_dump_json()
    assert right[:6] in record.model_dump_json()
    assert right[:6] not in shown
    assert "C4 (u.csv)" in shown


def test_unknown_wording_and_evidence_are_hidden_but_the_line_is_kept(zeros):
    place = message("run.place", file="a.f90", line=7)
    new = {
        "status": "fail",
        "reasons": [message("run.not_yet_written", place=place, truth="SECRET")],
        "message": "SECRET",
        "fault": message("fault.SECRET"),
        "evidence": [Paragraph(text="SECRET"), Listing(text="SECRET")],
    }
    notes = [message("run.absent", cure=message("grid.SECRET"))]
    checks = [zeros.checks[0].model_copy(update=new)]
    shown = for_student(zeros.model_copy(update={"checks": checks, "notes": notes}), "hints")
    assert "SECRET" not in shown.model_dump_json()
    assert "a.f90, line 7" in shown.checks[0].message


def test_marks_are_the_points_and_nothing_else(zeros):
    shown = for_student(zeros, "marks")
    assert shown.score == zeros.score
    assert [check.points for check in shown.checks] == [check.points for check in zeros.checks]
    assert not any(c.message or c.where or c.fault or c.evidence for c in shown.checks)


def test_every_safe_key_exists():
    keys = (key.partition(".") for key in SAFE_KEYS)
    assert [key for name, _, key in keys if key not in topic(name)] == []


def test_the_status_of_check_does_not_confirm_a_claim(tmp_path):
    (tmp_path / "solver.py").write_bytes(RIGHT)
    (tmp_path / "submission.yaml").write_text(FALSE_CLAIMS, encoding="utf-8")
    done = gridmark("check", tmp_path, "--variant", "robin-4", "--feedback", "hints", "--json")
    assert done.returncode == 0
    assert json.loads(done.stdout)["sections"] == []


def test_a_hint_says_that_no_solver_was_found(graded):
    runs = for_student(graded(b"for i in range(3):\n    print(i)\n"), "hints").checks[0]
    assert runs.status == "review" and "saw no array" in runs.message


def test_a_hint_on_a_rectangle_says_what_shape_is_wanted(tmp_path):
    (tmp_path / "solver.py").write_text("def jacobi(nx, ny):\n    return [[0.0] * 3] * 3\n")
    runs = for_student(grader.check(tmp_path, variant="elliptic-3"), "hints").checks[0]
    assert runs.status == "fail" and "either way round" in runs.message
