"""One class with every kind of entry, through the real command."""

import json
import unicodedata

import pytest

from tests.command import gridmark
from tests.grader.handing_in import (
    MANIFEST,
    RIGHT,
    SOLVE,
    SWEEP,
    UNFINISHED,
    WRONG,
    altered_machine,
    lay_out,
    note_keys,
    results,
    rows,
    work,
    zipped,
)

BROKEN = "variant: robin-2\nclaims: {solve: {order: O(h)\n"
CLASS = {
    "folder": work(),
    "zipped.zip": zipped({"лаба": {"in.zip": zipped(work())}}, "cp866"),
    "lone.py": RIGHT,
    "lone.yaml": MANIFEST,
    "notebook.ipynb": json.dumps(
        {"nbformat": 4, "cells": [{"cell_type": "code", "source": RIGHT}]}
    ),
    "notebook.yml": MANIFEST,
    "saved": {
        "lab": {
            "Решение.py": f"from sweep import sweep\n{SOLVE}".encode("utf-16"),
            "sweep.py": SWEEP,
            "Submission.YAML.txt": "Variant: Robin 2\r\nClaims:\r\n\tSolve: {Order: O(h)}\r\n",
        }
    },
    unicodedata.normalize("NFD", "Ёлкина Юлия"): work(manifest="student: Юля\n"),
    "wrong": work(WRONG),
    "Wrong": work(WRONG),
    "=1+1": work(UNFINISHED),
    "broken yaml": work(manifest=BROKEN.replace("variant: robin-2", "student: No Variant")),
    "mesh_mona": work(manifest=BROKEN),
    "misspelt part": work(manifest=MANIFEST.replace("solve", "sweep")),
    "unknown variant": work(manifest="variant: robin-99"),
    "no variant.py": RIGHT,
    "cut short.zip": zipped(work())[:200],
    "renamed": work(RIGHT.replace("def solve", "def run").replace("eps2, L)", "eps2, L, _)")),
    "readme.txt": "",
    "roster.csv": "ФИО;Вариант\nЕлкина Юлия Петровна;3\nMona Mesh;4\nAbe Sent;5\n".encode("cp1251"),
    "reference.py": "raise SystemExit('imported from the working directory')",
    "pickle.py": "raise SystemExit('imported from the working directory')",
    "reports": {"__init__.py": "raise SystemExit('imported from the working directory')"},
}
SUPPLIED = "parts:\n  solve:\n    call: run(k, q, f, delta1, eps1, delta2, eps2, L, 0)\n"


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    source = lay_out(tmp_path_factory.mktemp("class"), CLASS)
    lay_out(source / "marks", {"supplied": {"renamed.yaml": SUPPLIED, "nobody.yaml": ""}})
    options = ("--roster", "roster.csv", "--variant", "robin", "--jobs", 2, "--no-pdf")
    done = gridmark("grade", ".", "--out", "marks", *options, cwd=source)
    assert done.returncode == 0, done.stderr
    return source, done, results(source / "marks")


def test_packaging_costs_nothing(graded):
    _, _, records = graded
    for student in ("folder", "zipped", "lone", "notebook", "saved", "Ёлкина Юлия", "renamed"):
        assert records[student]["score"] == 100, student
    assert records["wrong"]["score"] < 100
    assert all(record["confined"] for record in records.values())
    assert "marks" not in records


def test_check_gives_the_same_record(graded):
    source, _, records = graded
    for entry, student, status in (("zipped.zip", "zipped", 0), ("wrong", "wrong", 1)):
        done = gridmark("check", entry, "--json", cwd=source)
        assert (done.returncode, done.stderr) == (status, "")
        assert json.loads(done.stdout) == records[student]


def test_bad_work_has_a_record_and_a_line_in_the_summary(graded):
    _, done, records = graded
    for student, cause in (
        ("broken yaml", "submission.yaml, line 2"),
        ("unknown variant", "robin-99"),
        ("no variant", "--variant"),
        ("cut short", "damaged"),
    ):
        assert (records[student]["state"], records[student]["score"]) == ("ungraded", 0)
        assert any(student in line and cause in line for line in done.stdout.splitlines())


def test_claims_that_cannot_be_read_go_to_review(graded):
    _, _, records = graded
    for student in ("mesh_mona", "misspelt part"):
        statuses = {check["kind"]: check["status"] for check in records[student]["checks"]}
        assert (statuses["grid"], statuses["order-claim"]) == ("pass", "review")


def test_the_roster_gives_names_variants_and_the_missing(graded):
    _, _, records = graded
    julia = records["Ёлкина Юлия"]
    assert (julia["name"], julia["variant"]) == ("Елкина Юлия Петровна", "robin-3")
    assert (records["Abe Sent"]["state"], records["Abe Sent"]["variant"]) == ("missing", "robin-5")
    assert "intake.supplied" in note_keys(records["renamed"])


def test_the_files_and_the_streams(graded):
    source, done, records = graded
    out = source / "marks"
    names = [path.name.casefold() for path in (out / "results").iterdir()]
    assert len(set(names)) == len(records) and "folder.json" in names
    marks = {row["student"].lstrip("'"): float(row["score"]) for row in rows(out / "gradebook.csv")}
    assert marks == {student: record["score"] for student, record in records.items()}
    assert (out / "gradebook.xlsx").is_file() and (out / "class-report.html").is_file()
    assert not list(out.rglob("*.pdf"))
    assert all(line.startswith("Graded ") for line in done.stderr.splitlines())
    assert all(word in done.stdout for word in ("readme.txt", "nobody", "gradebook.csv", "2 × "))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("check", "absent.py"), "absent.py"),
        (("check", "broken yaml", "--variant", "robin-2"), "submission.yaml, line 2"),
        (("check", "no variant.py", "--lang", "ru"), "Вариант не указан"),
        (("check", "folder", "--set", "T0=1"), "T0"),
        (("grade", ".", "--out", "unmade", "--variant", "robin-99", "--jobs", 1), "robin-99"),
    ],
)
def test_bad_input_exits_with_2(tmp_path, arguments, cause):
    done = gridmark(*arguments, cwd=lay_out(tmp_path, CLASS))
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr and "Traceback" not in done.stderr
    assert not (tmp_path / "unmade").exists()


def test_without_confinement_only_grade_refuses(tmp_path):
    lay_out(tmp_path, {"class": {"ann": work()}})
    env = altered_machine(tmp_path / "site", "import sys; sys.modules['pyseccomp'] = None")
    grade = ("grade", "class", "--out", "marks", "--no-pdf", "--jobs", 1)

    refused = gridmark(*grade, cwd=tmp_path, env=env)
    assert refused.returncode == 2 and "--unconfined" in refused.stderr
    assert not (tmp_path / "marks").exists()

    assert gridmark(*grade, "--unconfined", cwd=tmp_path, env=env).returncode == 0
    checked = json.loads(gridmark("check", "class/ann", "--json", cwd=tmp_path, env=env).stdout)
    assert (checked["confined"], checked["score"]) == (False, 100)
    assert results(tmp_path / "marks") == {"ann": checked}
