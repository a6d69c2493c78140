import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import grader
import gridmark
from tests.grader.handing_in import lay_out, work

ROOT = Path(__file__).parents[2]


def test_the_example_in_the_manual(tmp_path, monkeypatch, capsys):
    (example,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/api.md").read_text("utf-8"), re.S)
    monkeypatch.chdir(lay_out(tmp_path, {"submissions/ann": work()}))
    exec(example, {})
    *checks, scores, true, order, _, variants, error = capsys.readouterr().out.splitlines()
    assert any(line.startswith("solve grid pass") for line in checks)
    assert (scores, len(json.loads(true)), order) == ("{'ann': 100.0}", 11, "1")
    assert variants == str([f"heat-{number}" for number in range(6)])
    assert "heat-99" in error and "Message(" not in error


def test_an_error_prints_in_the_language_asked_for(tmp_path):
    with pytest.raises(grader.InputError, match="Нет такого файла"):
        grader.sheets("rod", tmp_path, roster=tmp_path / "absent.csv", language="ru")


def test_importing_the_package_imports_nothing_heavy():
    code = "import sys; from grader import check, grade; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "grader.api" in loaded and not {"numpy", "sympy", "pydantic"} & set(loaded)


def test_no_module_hides_a_function():
    modules = {path.stem for path in Path(grader.__file__).parent.iterdir()}
    assert not modules & set(grader.__all__)
    assert all(callable(getattr(grader, name)) for name in grader.__all__)


def test_gridmark_offers_the_same_names():
    assert dir(gridmark) == dir(grader)
    assert all(getattr(gridmark, name) is getattr(grader, name) for name in grader.__all__)


@pytest.mark.parametrize("theirs", ["reference.py", "reports/__init__.py", "variants.py"])
def test_a_namesake_beside_the_script_is_named_and_never_run(theirs, tmp_path):
    lay_out(tmp_path, {theirs: "print('run')", "mine.py": "import gridmark; gridmark.variants()"})
    done = subprocess.run([sys.executable, tmp_path / "mine.py"], capture_output=True, text=True)
    assert f"{tmp_path / Path(theirs).parts[0]} hides Gridmark's own package" in done.stderr
    assert done.stdout == ""


def test_a_folder_of_reports_beside_the_script_hides_nothing(tmp_path):
    script = "import gridmark; print(gridmark.variants('rod')[0].id)"
    lay_out(tmp_path, {"reports/ann.pdf": "", "mine.py": script})
    assert subprocess.check_output([sys.executable, tmp_path / "mine.py"], text=True) == "rod\n"


def test_solve_takes_the_intervals_of_a_rectangle():
    [grid] = grader.solve("elliptic-3", part="seidel", nx=8, ny=6).grids
    assert (grid.nx, grid.ny) == (8, 6)


def test_solve_and_analyze_take_a_parts_options():
    def chosen(approx):
        return {"part": "implicit", "options": {"approx": approx}}

    rough, fine = (grader.solve("parabolic-10", points=3, **chosen(n)) for n in (1, 3))
    assert len(fine.x) == 3 and fine.grids[0].error < rough.grids[0].error
    [scheme] = grader.analyze("parabolic-10", **chosen(1)).schemes
    assert (scheme.order.space, scheme.order.time) == (1, 1)
