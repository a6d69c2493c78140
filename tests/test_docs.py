"""The manual's commands run, its examples are read, and its links lead somewhere."""

import doctest
import importlib
import math
import re
import shutil
import zipfile

import pytest
import typer
import yaml

from grader.batch.decisions import read_overrides
from grader.cli import COMMANDS
from grader.intake.manifest import Manifest
from tests.command import gridmark
from tests.first_class import SAMPLES, furnish, save_workbook
from tests.grader.handing_in import SWEEP, lay_out, results, rows, work, zipped
from tests.manual import PAGES, ROOT, commands, examples, text_of
from variants.catalogue import Catalogue
from variants.files.yaml_file import load_model
from variants.limits import Limits

#: These tell a story, and each has a test of its own that follows it.
STORIES = {"first-class.md", "first-class.ru.md", "first-assignment.md"}
#: Their examples are pieces of an assignment file, which other tests complete.
ON_ASSIGNMENTS = {"assignments.md", "first-assignment.md", "rectangle.md"}
#: These wait for clients, need a cluster or take long. Their own tests run them.
ONLY_PARSED = {"serve", "backup", "--scheduler", "demo"}
WORKSHEET = """\
Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission)
Participant 7,Cy Late,Submitted for grading,,10.00,Yes,"Tuesday, 6 October 2026, 10:15 AM"
"""
#: A student's answer to first-assignment.md, with a ghost node at the tip.
FIN = """
import numpy as np

def implicit(l, T, a, b, u0, nx, nt):
    tau = T / nt
    r = a**2 * tau / (l / nx) ** 2
    A = (1 + 2 * r + b * tau) * np.eye(nx) - r * (np.eye(nx, k=1) + np.eye(nx, k=-1))
    A[-1, -2] = -2 * r
    step = np.linalg.inv(A)
    u = np.zeros((nt + 1, nx + 1))
    u[0] = u0(np.linspace(0, l, nx + 1))
    for j in range(nt):
        u[j + 1, 1:] = step @ u[j, 1:]
    return u
"""
FIN_CLAIMS = "claims: {implicit: {order: O(tau + h^2), stability: unconditional}}"


def furnished(folder, page):
    """A working directory with the files that the page's commands name."""
    if page != "tables.md":
        shutil.copytree(SAMPLES / "grace_ghostnode", folder)
        (folder / "heat_solver.py").rename(folder / "my_solver.py")
    if page.startswith("student"):
        return folder
    shutil.copytree(SAMPLES / "sterzhneva", folder / "submissions" / "ann")
    save_workbook([["name"], ["ann"], ["bo"]], folder / "group.xlsx")
    table = (SAMPLES / "tablitsyna" / "tablitsa.csv").read_text("utf-8-sig").splitlines()
    save_workbook([line.split(";") for line in table], folder / "table.xlsx")
    files = {
        "submissions/bo": work(),
        "marks/supplied/ann.yaml": "student: Ann Able\n",
        "class.csv": "name\nAnn Able\n",
        "download.zip": zipped({"Cy Late_7_assignsubmission_file": work()}),
        "Grades.csv": WORKSHEET,
        "last-year.zip": zipped({"di": work()}),
        "lecture_sweep.py": SWEEP,
        # The user's own files, under the names of two of the packages.
        "reference.py": "raise SystemExit(3)\n",
        "reports/__init__.py": "raise SystemExit(3)\n",
    }
    return lay_out(folder, files)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page) and page not in STORIES])
def test_the_commands_of_a_page_run_in_their_order(page, tmp_path):
    folder = furnished(tmp_path / "course", page)
    for arguments in commands(page):
        run([*arguments, "--help"] if ONLY_PARSED & {*arguments} else arguments, folder)


def run(arguments, folder, status=0):
    done = gridmark(*arguments, cwd=folder)
    assert done.returncode == status, (arguments, done.stdout, done.stderr)
    return done.stdout


def moodle_marks(folder):
    return [row.get("Grade", row.get("Оценка")) for row in rows(folder / "marks/filled-Grades.csv")]


@pytest.mark.skipif(not shutil.which("g++"), reason="One of the class writes in C")
@pytest.mark.parametrize(
    ("page", "language", "zeros"),
    [("first-class.md", "en", ".00"), ("first-class.ru.md", "ru", ",00")],
)
def test_the_first_class_ends_with_marks_and_reports_for_moodle(page, language, zeros, tmp_path):
    furnish(tmp_path, language)
    grade, *overrides = commands(page)
    run(grade, tmp_path)
    assert moodle_marks(tmp_path) == [f"100{zeros}", f"45{zeros}", "", f"90{zeros}", ""]
    for arguments in overrides:
        run(arguments, tmp_path)
    assert moodle_marks(tmp_path) == [f"{mark}{zeros}" for mark in (100, 70, 100, 90)] + [""]
    with zipfile.ZipFile(tmp_path / "marks/moodle-feedback.zip") as feedback:
        assert len(feedback.namelist()) == 4


def test_the_first_assignment_is_mended_handed_out_and_graded(tmp_path):
    page = "first-assignment.md"
    *blocks, choices = examples(page)
    solve, audit, *later = commands(page)
    first_draft = "".join(blocks)
    lay_out(tmp_path, {"fin.yaml": first_draft})
    tip = math.exp(-(math.pi**2 / 4 + 2) / 2)
    assert f"{tip:.5f}" in text_of(page)
    assert f"{tip:.5f}" in run(solve, tmp_path)
    assert re.search(r"fin-2 .*: corner", run(audit, tmp_path, status=1))

    old, new = re.search(r"change `(.*?)` to `(.*?)`", text_of(page)).groups()
    handed_in = {"fin.py": FIN, "submission.yaml": FIN_CLAIMS}
    lay_out(tmp_path, {"fin.yaml": first_draft.replace(old, new) + choices})
    lay_out(tmp_path, {"submissions": {"Ann Able": handed_in}})
    save_workbook([["name"], ["Ann Able"]], tmp_path / "group.xlsx")
    for arguments in (audit, *later):
        run(arguments, tmp_path)
    assert len(yaml.safe_load((tmp_path / "term.yaml").read_bytes())["variants"]) == 5
    assert results(tmp_path / "marks")["Ann Able"]["score"] == 100


def test_the_manual_names_every_option_and_no_other():
    app = typer.Typer(add_completion=False)
    for name in COMMANDS:
        app.command(name)(importlib.import_module(f"grader.cli.{name}").command)
    built = typer.main.get_command(app).commands.values()
    real = {name for each in built for option in each.params for name in option.opts}
    manual = "\n".join(text_of(page) for page in PAGES if page != "benchmarks.md")
    named = set(re.findall(r"(?<![\w-])(?<!wsl )--[a-z][a-z-]+", manual)) - {"--help", "--version"}
    assert named == {name for name in real if name.startswith("--")}


def test_the_examples_of_files_are_read(tmp_path):
    read = []
    for text in (text for page in PAGES.keys() - ON_ASSIGNMENTS for text in examples(page)):
        content = yaml.safe_load(text)
        if "students" in content:
            found = read_overrides(lay_out(tmp_path, {"overrides.yaml": text}))
            assert found.keys() == content["students"].keys()
        elif "limits" in content:
            found = Limits(**content["limits"])
            assert found.model_dump(exclude_unset=True) == content["limits"]
        else:
            found = load_model(text.encode(), "submission.yaml", Manifest)
            assert found.claims.keys() == content.get("claims", {}).keys()
            assert found.parts.keys() == content.get("parts", {}).keys()
        read.append(type(found))
    assert set(read) == {dict, Limits, Manifest}


def test_the_example_on_a_rectangle_is_read(tmp_path):
    [example] = examples("rectangle.md")
    text = f"format: 1\nid: sheet\n{example}variants:\n  1: {{a: 1, f: x*y*t, g: x*t}}\n"
    catalogue = Catalogue([lay_out(tmp_path, {"sheet.yaml": text}) / "sheet.yaml"])
    assert list(catalogue.variant("sheet-1").parts) == ["adi"]


def anchors(path):
    headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_a_file_and_a_heading(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", text_of(page), flags=re.DOTALL)
    for target, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        path = PAGES[page].parent / (target or page)
        assert path.exists(), target
        assert not heading or heading in anchors(path), f"{target}#{heading}"


def test_the_readme_lists_every_page():
    assert set(re.findall(r"docs/([\w.-]+\.md)", text_of("README.md"))) == {*PAGES} - {"README.md"}


def test_the_examples_in_docstrings():
    sources = (
        ROOT.glob(f"{top}/**/*.py") for top in ("grader", "reports", "variants", "reference")
    )
    paths = [path for found in sources for path in found if ">>> " in path.read_text("utf-8")]
    for path in paths:
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        assert doctest.testmod(importlib.import_module(name)).failed == 0, name
    assert paths


def test_the_architecture_page_names_real_files():
    paths = re.findall(r"`([a-z]+/[\w/.]+)`", text_of("architecture.md"))
    assert paths
    assert [path for path in paths if "TOPIC" not in path and not (ROOT / path).exists()] == []
