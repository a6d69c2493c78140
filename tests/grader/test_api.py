import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import grader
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
