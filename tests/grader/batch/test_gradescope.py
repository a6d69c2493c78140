"""The exported autograder, built and run in Gradescope's own layout of folders."""

import base64
import csv
import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from grader.batch.gradescope import autograder
from grader.sandbox import confinement
from tests.command import gridmark
from tests.grader.service.running import RIGHT, WRONG

ROSTER = "ФИО;Почта;Вариант\nПробная Анна;anna@example.org;5\nУсловный Ян;;6\n"
BALL = Path(__file__).parents[3] / "docs" / "examples" / "ball.yaml"

needs_bash = pytest.mark.skipif(sys.platform == "win32", reason="Gradescope runs on Linux")


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    (folder / "roster.csv").write_bytes(ROSTER.encode("cp1251"))
    options = ["--roster", "roster.csv", "--variant", "robin", "--assignment", BALL]
    assert gridmark("export", "gradescope", *options, cwd=folder).stdout == "autograder.zip\n"
    return folder / "autograder.zip"


@pytest.fixture
def root(exported, tmp_path):
    root = tmp_path / "autograder"
    with zipfile.ZipFile(exported) as archive:
        archive.extractall(root / "source")
        for script in ("setup.sh", "run_autograder"):
            (root / "source" / script).chmod(archive.getinfo(script).external_attr >> 16)
    shutil.copy(root / "source" / "run_autograder", root)
    (root / "submission").mkdir()
    return root


def submit(root, files, **user):
    for name, content in files.items():
        (root / "submission" / name).write_bytes(content)
    (root / "submission_metadata.json").write_text(json.dumps({"id": 1, "users": [user]}))


def results(root):
    return json.loads((root / "results" / "results.json").read_bytes())


def wheel_in(archive):
    with zipfile.ZipFile(archive) as packed:
        [name] = [name for name in packed.namelist() if name.endswith(".whl")]
        wheel = zipfile.ZipFile(io.BytesIO(packed.read(name)))
    return {name: wheel.read(name) for name in wheel.namelist()}


@needs_bash
def test_it_installs_from_its_wheel_and_grades_as_check_does(root, exported):
    offline = os.environ | {"PIP_NO_INDEX": "1", "PIP_NO_DEPS": "1", "PIP_COMPILE": "0"}
    offline["PATH"] = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    subprocess.run([root / "source" / "setup.sh"], env=offline, check=True, capture_output=True)
    [libraries] = root.glob("venv/lib/*/site-packages")
    (libraries / "dependencies.pth").write_text(sysconfig.get_path("purelib"))

    files = {"solver.py": WRONG, "submission.yaml": b"variant: robin-1\nclaims: {order: O(h)}"}
    submit(root, files, email="ANNA@example.org", name="A. Probnaya", sid=None)
    subprocess.run([root / "run_autograder"], cwd=root, check=True)
    given = results(root)
    record = json.loads(
        gridmark("check", root / "submission", "--variant", "robin-5", "--json").stdout
    )
    assert given["extra_data"]["variant"] == "robin-5"
    assert 0 < given["score"] == record["score"] < 100
    assert given["output_format"] == given["test_output_format"] == "text"
    for test, check in zip(given["tests"], record["checks"], strict=True):
        assert (test["score"], test["max_score"]) == (check["points"], check["max_points"])
        assert test["status"] == ("failed" if check["points"] < check["max_points"] else "passed")
        assert test["output"].startswith(check["message"])

    # That copy has no checkout behind it, and must still be able to export itself.
    subprocess.run([root / "venv/bin/gridmark", "export", "gradescope"], cwd=root, check=True)
    assert wheel_in(root / "autograder.zip") == wheel_in(exported)


def test_the_wheel_lists_each_of_its_files_with_its_digest(exported):
    wheel = wheel_in(exported)
    [listing] = [name for name in wheel if name.endswith(".dist-info/RECORD")]
    rows = {row[0]: row[1:] for row in csv.reader(wheel.pop(listing).decode().splitlines())}
    assert "variants/bundled/rod.yaml" in wheel
    for name, content in wheel.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode()
        assert rows[name] == [f"sha256={digest[:-1]}", str(len(content))]


@needs_bash
def test_an_image_with_an_old_python_gets_a_newer_one(root, tmp_path):
    """One script plays every tool: it notes each call, and copies itself where one is installed."""
    tools = tmp_path / "bin"
    tools.mkdir()
    for name in ("bash", "cp", "dirname", "mkdir"):
        (tools / name).symlink_to(shutil.which(name))
    for name in ("python3", "apt-get", "fetched"):
        (tools / name).write_text(f"""#!/usr/bin/env bash
            echo "${{0##*/}} $*" >> {tmp_path}/calls
            case "$*" in
                -c* | *--version) exit 1 ;;
                *--target*) mkdir -p "$5/bin" && cp "$0" "$5/bin/uv" ;;
                "python find"*) echo {tools}/fetched ;;
                "-m venv"*) mkdir -p "$3/bin" && cp "$0" "$3/bin/python" ;;
            esac""")
        (tools / name).chmod(0o755)
    subprocess.run([root / "source" / "setup.sh"], env={"PATH": str(tools)}, check=True)
    calls = (tmp_path / "calls").read_text().splitlines()
    assert "apt-get install --yes python3-pip" in calls
    assert calls[-2] == f"fetched -m venv {root}/venv"
    assert calls[-1].endswith(str(*root.glob("source/*.whl")))


def test_without_confinement_it_grades_and_says_so(root, monkeypatch):
    monkeypatch.setattr(confinement, "available", lambda: False)
    submit(root, {"solver.py": RIGHT}, email="yan@example.org", name="Ян Условный", sid=17)
    autograder.run(root)
    given = results(root)
    assert (given["extra_data"]["variant"], given["extra_data"]["confined"]) == ("robin-6", False)
    assert "without the sandbox" in given["output"]
    assert [test["status"] for test in given["tests"][:2]] == ["passed", "passed"]


@pytest.mark.parametrize(
    ("files", "variant", "told"),
    [
        ({}, "", "Nothing was handed in"),
        ({"work.zip": b"damaged"}, "", "work.zip"),
        ({"a.py": b"", "submission.yaml": b"variant: ball-2"}, "ball-2", "Cooling of a ball"),
    ],
)
def test_a_stranger_always_gets_a_result_with_a_reason(root, files, variant, told):
    submit(root, files, email="who@example.org", name="Who Ever")
    autograder.run(root)
    given = results(root)
    assert (given["score"], given["extra_data"]["variant"]) == (0, variant)
    assert told in given["output"]
    assert "not found on the roster" in given["output"]


def test_a_wrong_roster_is_refused_before_anything_is_written(tmp_path):
    (tmp_path / "roster.csv").write_text("name,variant\nA B,heat-3\nC D,heat-33\n")
    done = gridmark("export", "gradescope", "--roster", "roster.csv", cwd=tmp_path)
    assert done.returncode == 2
    assert "roster.csv, row 3" in done.stderr
    assert not (tmp_path / "autograder.zip").exists()
