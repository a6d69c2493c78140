"""Files that a program saves outside its folder, and code saved under another suffix."""

import json

import pytest

from tests.grader.languages.python.calling import outcome, program, values, words

SOLVER = "def solve(N):\n    return [N + 5]"
NOTEBOOK = json.dumps({"cells": [{"cell_type": "code", "source": SOLVER}]})


@pytest.mark.parametrize("confined", [True, False])
def test_files_meant_for_other_folders_stay_in_the_scratch_folder(tmp_path, confined):
    (tmp_path / "u.txt").write_text("not the program's")
    code = f"""
        import os, pathlib, numpy as np, pandas as pd
        def solve(N):
            temporary, desktop = {str(tmp_path)!r}, pathlib.Path.home() / "Desktop" / "lab"
            os.mkdir(temporary + "/model"); os.chdir(temporary); desktop.mkdir(parents=True)
            print(1, file=open(temporary + "/u.txt", "a"), flush=True)
            np.savetxt(fname=temporary + "/model/u.txt", X=[2])
            np.save(temporary + "/u", 3)
            (desktop / "u.txt").write_text("4")
            pd.DataFrame([5]).to_csv(temporary + "/u.csv", header=False, index=False)
            found = [np.loadtxt(temporary + name) for name in ("/u.txt", "/model/u.txt")]
            found += [np.load(temporary + "/u.npy"), np.genfromtxt(desktop / "u.txt")]
            found += [np.loadtxt(temporary + "/u.csv") * os.path.exists(temporary + "/u.csv")]
            os.remove(temporary + "/u.txt")
            return found
    """
    with program(code, confined=confined) as loaded:
        solver = loaded.function("solve", ["N"])
        assert [values(solver.call({"N": 2})) for _ in range(2)] == [[1, 2, 3, 4, 5]] * 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [
        ("u.txt", "not the program's")
    ]


@pytest.mark.parametrize(
    "files",
    [
        {"lab.py.txt": SOLVER},
        {"lab.PY.TXT": SOLVER.encode("utf-16")},
        {"lab.py (1).txt": SOLVER},
        {"lab.pyw": SOLVER},
        {"lab.ipynb.json": NOTEBOOK},
        {"lab.ipynb.txt": NOTEBOOK},
        {"lab.json": NOTEBOOK},
        {"lab.txt": SOLVER, "notes.txt": "The function solve is in lab.txt."},
        {"lab": SOLVER},
        {"lab.py": SOLVER, "lab.py.txt": "def solve(N): return [0]"},
        {"a.py": "from b import FIVE\ndef solve(N): return [N + FIVE]", "b.py.txt": "FIVE = 5"},
    ],
    ids=" ".join,
)
def test_code_under_another_suffix(files):
    assert values(outcome(files)) == [7]


def test_notes_are_not_code():
    with program({"notes.txt": "import duties are high", "data.json": "{}"}) as loaded:
        assert not loaded.has_code
        assert words(loaded.function("solve", ["N"]))
