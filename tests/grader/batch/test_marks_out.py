"""Overrides, late penalties, and the way back into Moodle and Canvas."""

import zipfile
from datetime import datetime, timedelta

import pypdf
import pytest
from dulwich import porcelain

import grader
from grader.batch import enrolment
from grader.batch.revision import revise
from grader.judging.overrides import Override, apply_late_penalty, apply_overrides
from reference.message import message
from tests.command import gridmark
from tests.grader.handing_in import (
    MANIFEST,
    RIGHT,
    WRONG,
    lay_out,
    note_keys,
    results,
    rows,
    work,
    zipped,
)

WORKSHEET = (
    '\ufeffIdentifier,"Full name",Grade,"Maximum Grade","Last modified (submission)"\n'
    '"Participant 71","Иван Узлов",,20.00,"Monday, 5 October 2026, 11:59 PM"\n'
    '"Participant 72","Иван Узлов",,20.00,"Wednesday, 7 October 2026, 12:10 AM"\n'
    '"Participant 73","Mona Mesh",,20.00,"Monday, 5 October 2026, 9:00 AM"\n'
    '"Participant 74","Abe Sent",,20.00,-\n'
)


def moodle_download(monas_program):
    """Each student in another of Moodle's three layouts, with names in the code page of Windows."""
    tree = {f"Иван Узлов_71_assignsubmission_file_{name}": text for name, text in work().items()}
    tree["Иван Узлов_72_assignsubmission_file_"] = {"lab.zip": zipped(work())}
    tree["Mona Mesh_73_assignsubmission_file"] = work(monas_program)
    return zipped(tree | {"__MACOSX": {"._lab.zip": ""}}, "cp866")


def test_from_moodle_through_an_override_and_back(tmp_path):
    lay_out(tmp_path, {"all.zip": moodle_download(WRONG), "Grades.csv": WORKSHEET})
    out = tmp_path / "marks"
    options = ("--gradebook", "Grades.csv", "--due", "05.10.2026 23:59", "--jobs", 1)
    done = gridmark("grade", "all.zip", "--out", "marks", *options, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    before = results(out)["Mona Mesh"]
    grid = next(check for check in before["checks"] if check["kind"] == "grid")
    assert results(out)["Abe Sent"]["state"] == "missing"
    assert (out / "class-report.pdf").is_file()

    decision = ("--kind", "grid", "--points", "full", "--comment", "Agreed: a slip")
    assert gridmark("override", "marks", "mesh", *decision, cwd=tmp_path).returncode == 0
    score = before["score"] + grid["max_points"] - grid["points"]
    assert results(out)["Mona Mesh"]["score"] == pytest.approx(score, abs=0.051)
    filled = [row["Grade"] for row in rows(out / "filled-Grades.csv")]
    assert filled[:2] + filled[3:] == ["20.00", "16.00", ""]
    assert float(filled[2]) == pytest.approx(score / 5, abs=0.02)
    with zipfile.ZipFile(out / "moodle-feedback.zip") as feedback:
        assert [name.split("_")[1] for name in feedback.namelist()] == ["73", "71", "72"]
        pages = pypdf.PdfReader(feedback.open(feedback.namelist()[0])).pages
        assert "Agreed: a slip" in " ".join(pages[0].extract_text().split())

    def override_after_grading(program):
        (tmp_path / "all.zip").write_bytes(moodle_download(program))
        grader.grade(tmp_path / "all.zip", out, jobs=1, pdf=False, force=True)
        checks = results(out)["Mona Mesh"]["checks"]
        return next(check["override"] for check in checks if check["kind"] == "grid")

    assert override_after_grading(WRONG)["stale"] is False
    assert override_after_grading(WRONG + "# tidied\n")["stale"] is True
    lifted = revise(out, "Mona Mesh", part=None, kind="grid", points=None, comment="")
    assert lifted.score == before["score"]


def test_work_that_could_not_be_graded_is_settled_as_a_whole(tmp_path):
    source = lay_out(tmp_path / "class", {"node_ann.rar": "", "node_bo.rar": ""})
    out = grader.grade(source, tmp_path / "marks", jobs=1, pdf=False).out

    def settle(student, kind=None, points="62,5"):
        return revise(out, student, part=None, kind=kind, points=points, comment="By hand")

    record = settle("Ann Node")
    assert (record.score, record.needs_review) == (62.5, False)
    assert [row["score"] for row in rows(out / "gradebook.csv")] == ["62.5", "0"]
    for mistake, key in (
        (("node",), "which_student"),
        (("cy",), "no_student"),
        (("bo", "grid"), "no_checks"),
        (("bo", None, "101"), "bad_points"),
        (("bo", None, None), "none_to_remove"),
    ):
        with pytest.raises(grader.InputError) as caught:
            settle(*mistake)
        assert caught.value.reason.key == f"override.{key}"


def test_a_whole_score_settles_the_checks_under_review():
    doubt = grader.Check(
        part="", kind="exact", status="review", points=5, max_points=10, message=""
    )
    record = grader.Record(student="ann", variant="", score=5, checks=[doubt])
    settled = apply_overrides(record, [Override(points=8)])
    assert (record.needs_review, settled.needs_review, settled.score) == (True, False, 8)


def test_from_canvas_and_back(tmp_path):
    download = {"meshmona_41_901_a.py": RIGHT, "nodeann_LATE_42_902_a-1.py": RIGHT}
    gradebook = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Lab (77)\n    Points Possible,,,,,10.00\n"
        '"Mesh, Mona",41,,mmesh,A,\n"Node, Ann",42,,anode,A,\n'
    )
    roster = "First name,Last name,Variant\nMona,Mesh,robin-1\nAnn,Node,robin-2\n"
    lay_out(tmp_path, {"all.zip": zipped(download), "canvas.csv": gradebook, "list.csv": roster})
    done = gridmark(
        *("grade", "all.zip", "--out", "marks", "--roster", "list.csv", "--no-pdf", "--jobs", 1),
        *("--gradebook", "canvas.csv", "--due", "2026-10-05", "--late-penalty", 25),
        cwd=tmp_path,
    )
    assert done.returncode == 0, done.stderr
    filled = rows(tmp_path / "marks/filled-canvas.csv")
    assert [row["Lab (77)"] for row in filled[1:]] == ["10.00", "7.50"]
    assert "override.late_by_canvas" in note_keys(results(tmp_path / "marks")["Ann Node"])


def test_times_come_from_commits_and_the_roster_and_never_from_files(tmp_path):
    students = ("clone", "listed", "extended", "untimed")
    source = lay_out(tmp_path / "class", dict.fromkeys(students, work(manifest=MANIFEST)))
    with porcelain.init(source / "clone") as clone:
        person = b"Ann Node <ann@example.org>"
        moment = datetime(2026, 10, 8, 12).timestamp()
        clone.get_worktree().commit(b"Done", person, person, commit_timestamp=moment, sign=False)
    roster = "login,submitted,extension\nlisted,06.10.2026,\nextended,06.10.2026,07.10.2026\n"
    (tmp_path / "list.csv").write_text(roster)
    options = ("--roster", "list.csv", "--due", "2026-10-05", "--no-pdf", "--jobs", 1)
    done = gridmark("grade", "class", "--out", "marks", *options, cwd=tmp_path)
    scores = {student: record["score"] for student, record in results(tmp_path / "marks").items()}
    assert scores == {"clone": 70, "listed": 90, "extended": 100, "untimed": 100}
    assert "no late penalty: untimed." in done.stdout


@pytest.mark.parametrize(
    ("seconds", "score"), [(-1, 35), (59, 35), (60, 25), (86400, 25), (86460, 15), (10**6, 0)]
)
def test_the_late_rule(seconds, score):
    due = datetime(2026, 1, 15, 23, 59)
    handed_in = due + timedelta(seconds=seconds)
    record = grader.Record(student="ann", variant="", score=35, checks=[], handed_in=handed_in)
    assert apply_late_penalty(record, due).score == score


def test_an_unusable_variant_stops_the_batch_before_anybody_is_graded(tmp_path, monkeypatch):
    def require_gradable(variant):
        if variant.id == "robin-3":
            raise grader.InputError(message("variants.unusable", variant=variant.id, reason=""))

    monkeypatch.setattr(enrolment, "require_gradable", require_gradable)
    roster = "name,variant\nann,robin-2\nbo,robin-3\n"
    lay_out(tmp_path, {"class": {"ann": work()}, "a.csv": roster})
    with pytest.raises(grader.InputError, match="robin-3"):
        grader.grade(tmp_path / "class", tmp_path / "marks", roster=tmp_path / "a.csv", jobs=1)
    assert not (tmp_path / "marks").exists()


def test_the_summary_and_an_override_name_what_is_left_to_review(tmp_path):
    lay_out(tmp_path, {"class/ann/table.xlsx": b"PK\x03\x04 cut short"})
    options = ["--variant", "slab-1", "--no-pdf", "--jobs", "1"]
    summary = gridmark("grade", "class", "--out", "marks", *options, cwd=tmp_path).stdout
    assert "--part implicit --kind runs" in summary
    settled = gridmark("override", "marks", "ann", "--kind", "runs", "--points", "0", cwd=tmp_path)
    assert "Still to review:\n  --part implicit --kind grid" in settled.stdout
