import pytest

from grader.intake.collect import collect
from grader.intake.roster import read_roster
from tests.grader.handing_in import lay_out, zipped


def gathered(source, roster=None, **options):
    found = collect(source, roster and read_roster(roster.encode(), "roster.csv"), **options)
    return {entry.key: entry.read() for entry in found.entries}, found


def names(submissions):
    return {student: sorted(submission.files) for student, submission in submissions.items()}


def test_a_plain_folder(tmp_path):
    tree = {
        "A. Node": {"lab": {"a.py": ""}},
        "bo.py": "", "bo.yml": "", "bo.pdf": "",
        "cy.zip": zipped({"c.py": ""}), "cy": {"d.py": ""},
        "di.xlsx": "",
        "ed": {"e.py": "", "pyvenv.cfg": "", "Scripts/activate.py": "", ".gridmark/lock": ""},
        "notes.txt": "", "roster.csv": "", "__MACOSX": {"._bo.py": ""},
        "old marks": {".gridmark": {"lock": ""}, "gradebook.csv": ""},
        "runs": {"today": {"gradebook.csv": ""}},
    }  # fmt: skip
    lay_out(tmp_path, tree)
    (tmp_path / "runs/today/.gridmark").mkdir()
    submissions, found = gathered(
        tmp_path, ignore=[tmp_path / "roster.csv", tmp_path / "runs/today"]
    )
    assert names(submissions) == {
        "A. Node": ["a.py"],
        "bo": ["bo.pdf", "bo.py", "submission.yaml"],
        "cy": ["d.py"],
        "cy.zip": ["c.py"],
        "di": ["di.xlsx"],
        "ed": ["e.py"],
    }
    assert found.strays == ("notes.txt",)


@pytest.mark.parametrize("joint", ["_", "_/", "/"])
@pytest.mark.parametrize("packing", ["folder", "zip", "old zip", "wrapped zip", "zip in a folder"])
def test_a_moodle_download(tmp_path, joint, packing):
    tree = {
        f"Иван Узлов_71_assignsubmission_file{joint}my_solver.py": "",
        f"Иван Узлов_71_assignsubmission_onlinetext{joint}onlinetext.html": "",
        f"Иван Узлов_72_assignsubmission_file{joint}lab.zip": zipped({"b.py": ""}),
        f"Mona Mesh_73_assignsubmission_file{joint}c.py": "",
        "grades.csv": "",
    }
    source = tmp_path / "download.zip"
    if packing == "folder":
        source = lay_out(tmp_path, tree)
    else:
        tree = {"Lab 1": tree} if packing == "wrapped zip" else tree
        source.write_bytes(zipped(tree, "cp866" if packing == "old zip" else None))
    submissions, found = gathered(tmp_path if packing == "zip in a folder" else source)
    assert names(submissions) == {
        "Mona Mesh": ["c.py"],
        "Иван Узлов_71": ["my_solver.py", "onlinetext.html"],
        "Иван Узлов_72": ["b.py"],
    }
    assert [submission.lms_id for submission in submissions.values()] == ["73", "71", "72"]
    assert found.strays == ("grades.csv",)


def test_a_canvas_download(tmp_path):
    files = [
        "meshmona_41_901_main_2_1.py", "meshmona_41_902_sweep-1.py", "nodeann_LATE_42_903_a.py",
        "nodeann_LATE_42_904_a-1.py", "cellbo_43_text.html", "LATE_anon_aB3x9_905_b.py",
    ]  # fmt: skip
    submissions, found = gathered(lay_out(tmp_path, dict.fromkeys(files, "")))
    assert names(submissions) == {
        "anon_aB3x9": ["b.py"],
        "cellbo": ["text.html"],
        "meshmona": ["main_2_1.py", "sweep.py"],
        "nodeann": ["a-1.py", "a.py"],
    }
    assert [entry.label.late for entry in found.entries] == [True, False, False, True]


def test_dated_names_are_not_taken_for_canvas(tmp_path):
    lay_out(tmp_path, {"node_2026_10_lab.py": "", "mesh_2026_10_lab.py": ""})
    assert list(gathered(tmp_path)[0]) == ["mesh_2026_10_lab", "node_2026_10_lab"]


def test_a_zipped_class_folder_is_opened_and_a_lone_student_is_not(tmp_path):
    (tmp_path / "all.zip").write_bytes(zipped({"group": {"ann": {"a.py": ""}, "bo": {"b.py": ""}}}))
    lone = lay_out(tmp_path / "class", {"ann": {"src": {"a.py": ""}, "tests": {"b.py": ""}}})
    assert list(gathered(tmp_path / "all.zip")[0]) == ["ann", "bo"]
    assert list(gathered(lone)[0]) == ["ann"]


def test_the_roster_accounts_for_everyone(tmp_path):
    roster = "name,variant\nAnn Node,1\nBo Cell,2\nCy Cell,3\nDi Mesh,4\nEd Flux,5\n"
    tree = {
        "node_ann.py": "",
        "cell.py": "",
        "lab1-xq7": {"a.py": "", "submission.yaml": "student: Di Mesh"},
        "visitor": {"a.py": "", "submission.yaml": "student: Ann Node"},
        "marks.xlsx": "",
    }
    submissions, found = gathered(lay_out(tmp_path, tree), roster)
    assert {student: s.variant for student, s in submissions.items() if s.files} == {
        "node_ann": "1", "lab1-xq7": "4", "cell": None, "visitor": None,
    }  # fmt: skip
    absent = {student: bool(s.obstacle) for student, s in submissions.items() if not s.files}
    assert absent == {"Bo Cell": True, "Cy Cell": True, "Ed Flux": False}
    assert found.strays == ("marks.xlsx",)
    assert [remark.key for remark in found.remarks] == ["roster.namesakes", "roster.not_listed"]
