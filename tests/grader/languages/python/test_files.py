"""Files as they are handed in: any name, folder, encoding and notebook."""

import json

import pytest

from reports.wording import say
from tests.grader.languages.python.calling import KNOWN, outcome, program, values, words

SOLVER = "def solve(N): return [5 + N]\n"
RUSSIAN = "# Решение задачи\ndef solve(N):\n    шаг = len('прогонка')\n    return [шаг - 1]\n"


def notebook(*cells):
    code = [{"cell_type": "code", "source": cell.splitlines(keepends=True)} for cell in cells]
    return json.dumps({"cells": [{"cell_type": "markdown", "source": "# def solve("}, *code]})


LAYOUTS = {
    "an odd name": {"Лаба 2/моя работа (1).PY": SOLVER},
    "named as our packages": {
        "grader.py": "from reference import five\ndef solve(N): return [five() + N]",
        "reference.py": "def five(): return 5",
    },
    "named as a library": {"numpy.py": "import numpy\ndef solve(N): return numpy.ones(1) * 7"},
    "a sibling with a study": {
        "lab/main.py": "import sweep as s\ndef solve(N): return [s.solve(N, 0) + s.GRID]",
        "lab/sweep.py": "def solve(b, c): return b\ndef grid(): return 5\nGRID = grid()\ninput()",
    },
    "a package": {
        "main.py": "import lib.data\nfrom lib import two\nsolve = lambda: [lib.data.A + two()]",
        "lib/__init__.py": "from .parts.small import *",
        "lib/data.py": "A = 5",
        "lib/parts/small.py": "from .. import data\ndef two(): return data.A - 3",
    },
    "a folder on the author's path": {
        "src/main.py": "def solve(N):\n    from config import A\n    return [A + N]",
        "common/config.py": "A = 5",
    },
    "a sibling's set-up": {
        "main.py": "import cfg\nfrom cfg import more\ncfg.setup()\nmore()\n"
        "def solve(N): return [cfg.A + cfg.B[0] + N]",
        "cfg.py": "A, B = 0, []\ndef setup():\n    global A\n    A = 4\ndef more(): B.append(1)",
    },
    "a sibling's data, assigned here": {
        "main.py": "import lib\nlib.A = 5\nfrom lib import mine as solve\nsolve(1)\nlib.A = 9",
        "lib.py": "A = 0\ndef mine(N): return [A + N]",
    },
    "imported under the part's name": {
        "main.py": "from lib import mine as solve",
        "lib.py": "def mine(N): return [7]",
    },
    "a data file": {
        "lab/a.py": "A = int(open('a.txt').read())\ndef solve(N): return [A + N]",
        "lab/a.txt": "5",
    },
    "a broken file that is not needed": {"solver.py": SOLVER, "draft.py": "def plot(:"},
    "a copy as a notebook": {"solver.py": SOLVER, "solver.ipynb": notebook(SOLVER, "print(1)")},
    "an editor's old copy": {"a.py": SOLVER, ".ipynb_checkpoints/a.py": "def solve(N): return [0]"},
    "a notebook": {
        "lab.ipynb": notebook(
            "%matplotlib inline\n!pip install x\nfiles = !ls\nnp.zeros?",
            "%%bash\necho (",
            "%%writefile data.py\nB = 1",
            "this is not Python",
            "%%time\nfrom data import B\n%time A = 4",
            "def solve(N): return [0]",
            "  def solve(N):\n      return [A + B + N]",
        )
    },
    "a coding line": {"a.py": ("# -*- coding: koi8-r -*-\n" + RUSSIAN).encode("koi8-r")},
    "a stale coding line": {"a.py": ("# coding: cp1251\n" + RUSSIAN).encode()},
    "a DOS end of file and pasted spaces": {"a.py": SOLVER.replace(" ", "\xa0") + "\x1a"},
    **{
        f"{encoding} {ending!r}": {"a.py": RUSSIAN.replace("\n", ending).encode(encoding)}
        for encoding in ("utf-8-sig", "utf-16", "cp1251")
        for ending in ("\r\n", "\r")
    },
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_packaging_costs_nothing(name):
    assert values(outcome(LAYOUTS[name])) == [7]


def test_an_error_in_a_notebook_names_its_cell():
    files = {"lab.ipynb": notebook("A = 1", "def solve(N):\n    return [][N]")}
    assert words(outcome(files)).startswith("lab.ipynb, code cell 2, line 2: ")


def test_a_broken_cell_is_noted_and_blamed_only_when_it_is_missed():
    cells = ("def sweep(:\n    pass", "def solve(N): return sweep()", "def explicit(N): return [1]")
    with program({"lab.ipynb": notebook(*cells)}) as loaded:
        assert values(loaded.function("explicit", KNOWN).call({"N": 1})) == [1]
        assert "code cell 1, line 1: this cell has a syntax error" in say(loaded.notes[0])
        failure = loaded.function("solve", KNOWN).call({"N": 1})
    assert words(failure).startswith("lab.ipynb, code cell 1, line 1: syntax error")


def test_a_truncated_notebook_is_named():
    assert "lab.ipynb is not a readable" in words(outcome({"lab.ipynb": notebook(SOLVER)[:-9]}))


def test_two_different_solvers_are_never_chosen_between():
    files = {"new.py": SOLVER, "old/solver.py": "\n\ndef solve(N): return [0]"}
    failure = outcome(files)
    assert "new.py:1, old/solver.py:1" in words(failure)
    assert failure.doubtful
    assert values(outcome(files, recipe={"file": "old\\Solver.py"})) == [0]
