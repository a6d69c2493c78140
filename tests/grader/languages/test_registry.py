"""Which language opens a submission, and an assignment that lists its languages."""

from pathlib import Path

import pytest

import variants
from grader.cli import demo
from grader.languages.octave import runner
from grader.languages.registry import languages_in
from reference.message import InputError
from reports.documents.sheets.kit import starter_kit
from reports.wording import say
from tests.grader.languages.external.running import encoded, graded, needs, passes
from tests.grader.languages.external.solvers import STATIONARY
from variants.catalogue import Catalogue


def variant_in(folder, languages, assignment="robin", number=2):
    bundled = Path(variants.__file__).parent / "bundled" / f"{assignment}.yaml"
    text = bundled.read_text("utf-8").replace(
        f"id: {assignment}", f"id: own\nlanguages: {languages}"
    )
    (folder / "own.yaml").write_text(text, "utf-8")
    return Catalogue([folder / "own.yaml"]).variant(f"own-{number}")


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"table.csv": "1,2"}, ["python"]),
        ({"a.c": "u[i - 1]", "a.h": ""}, ["c"]),
        ({"a.c": "#include <iostream>"}, ["c++"]),
        ({"lab.M.txt": "u(i + 1)", "plot.py": "u = zeros(n + 1)"}, ["octave"]),
        ({"a.py": "u[1:-1]", "b.cpp": "u[i - 1] + u[i + 1]"}, ["c++", "python"]),
    ],
)
def test_languages_are_ranked_by_the_numerical_work_that_they_do(files, expected):
    assert [language.key for language in languages_in(encoded(files))] == expected


def test_work_in_a_language_that_is_not_allowed_is_not_run(tmp_path):
    record = graded(variant_in(tmp_path, "[MATLAB, cpp]"), {"solver.py": STATIONARY["solver.py"]})
    assert record.checks[0].status == "fail"
    assert "is in Python, but this assignment must be written in: C++, MATLAB/Octave" in (
        record.checks[0].message
    )


def test_an_unknown_language_is_refused_with_the_known_ones(tmp_path):
    with pytest.raises(InputError) as refusal:
        variant_in(tmp_path, "[pascal]")
    assert "octave" in say(refusal.value.reason)


@needs("c", "c++", "octave")
@pytest.mark.parametrize("language", ["c", "c++", "octave"])
def test_a_kit_runs_as_it_comes_and_says_that_it_is_unwritten(language, tmp_path):
    variant = variant_in(tmp_path, f"[{language}]", "heat", 3)
    kit = starter_kit(variant, "Ann", "ru")
    assert "solver.py" not in kit
    runs = [check for check in graded(variant, kit).checks if check.kind == "runs"]
    assert {check.fault.key for check in runs} == {"run.fault_unwritten"}


@needs("c++")
def test_the_starters_that_are_left_as_they_came_are_ignored(tmp_path):
    variant = variant_in(tmp_path, "[python, c, c++, octave]")
    files = starter_kit(variant, "Ann", "en") | {"solver.cpp": STATIONARY["solver.cpp"]}
    assert passes(graded(variant, files), "solve")


def test_the_demo_passes_over_work_that_cannot_be_run_here(monkeypatch, capsys):
    monkeypatch.setattr(runner, "installed", lambda: None)
    with demo._runnable_samples("en") as source:
        students = {path.name for path in source.iterdir()}
    assert "progonkin" in students and "matrichnaya" not in students
    assert "matrichnaya is left out" in capsys.readouterr().out
