"""The manual's commands run, its examples are read, and its links lead somewhere."""

import doctest
import importlib
import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
import typer
import yaml

from grader.batch.decisions import read_overrides
from grader.cli import COMMANDS
from grader.intake.manifest import Manifest
from tests.command import gridmark
from tests.grader.handing_in import lay_out, work, zipped
from variants.files.yaml_file import load_model
from variants.limits import Limits

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "grader" / "sample_class"
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
#: These wait for clients, need a cluster or take long. Their own tests run them.
ONLY_PARSED = {"serve", "backup", "--scheduler", "demo"}
WORKSHEET = """\
Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission)
Participant 7,Cy Late,Submitted for grading,,10.00,Yes,"Tuesday, 6 October 2026, 10:15 AM"
"""


def text_of(page):
    return PAGES[page].read_text("utf-8")


def commands(page):
    """Each line of a listing that starts with `gridmark`, as its arguments."""
    lines = re.findall(r"(?m)^(?:    )?gridmark ([a-z]+(?:\\\n|.)*)", text_of(page))
    return [shlex.split(line.replace("\\\n", ""), comments=True) for line in lines]


def examples(page):
    return re.findall(r"```yaml\n(.*?)```", text_of(page), re.DOTALL)


def save_workbook(rows, path):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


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
        # The user's own files, under the names of two of the packages.
        "reference.py": "raise SystemExit(3)\n",
        "reports/__init__.py": "raise SystemExit(3)\n",
    }
    return lay_out(folder, files)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_the_commands_of_a_page_run_in_their_order(page, tmp_path):
    folder = furnished(tmp_path / "course", page)
    for arguments in commands(page):
        done = gridmark(*arguments, *["--help"] * bool(ONLY_PARSED & {*arguments}), cwd=folder)
        assert done.returncode == 0, (arguments, done.stdout, done.stderr)


def test_the_manual_names_every_option_and_no_other():
    app = typer.Typer(add_completion=False)
    for name in COMMANDS:
        app.command(name)(importlib.import_module(f"grader.cli.{name}").command)
    built = typer.main.get_command(app).commands.values()
    real = {name for each in built for option in each.params for name in option.opts}
    manual = "\n".join(text_of(page) for page in PAGES if page != "benchmarks.md")
    named = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", manual)) - {"--help", "--version"}
    assert named == {name for name in real if name.startswith("--")}


def test_the_examples_of_files_are_read(tmp_path):
    """Those of assignments.md make up one file, which tests/variants/test_examples.py audits."""
    read = []
    for text in (text for page in PAGES if page != "assignments.md" for text in examples(page)):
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
    assert set(re.findall(r"docs/([\w.]+\.md)", text_of("README.md"))) == {*PAGES} - {"README.md"}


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
