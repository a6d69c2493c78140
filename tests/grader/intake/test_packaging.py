"""One right program in every packaging, graded by the real command with a roster in xlsx."""

import io
import json
import tarfile
import zipfile

from openpyxl import Workbook

from tests.command import gridmark
from tests.grader.judging.trials.test_shapes import TRANSIENT
from tests.grader.students import WEIGHTED

BOTH = "def implicit(I, K): return rod(I, K, 1)\ndef crank_nicolson(I, K): return rod(I, K, 0.5)\n"
PROGRAM = f"# Остывание стержня\n{WEIGHTED}\n{BOTH}"
MENU = "import PyQt5\nimport matplotlib.pyplot as plt\nN = int(input('N? '))\nplt.show()\n"


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def tarred(name, content):
    packed, entry = io.BytesIO(), tarfile.TarInfo(name)
    entry.size = len(content)
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        archive.addfile(entry, io.BytesIO(content))
    return packed.getvalue()


def notebook(*cells):
    code = [{"cell_type": "code", "source": cell} for cell in cells]
    return json.dumps({"nbformat": 4, "cells": code})


def with_recipe(source, recipe):
    return {"lab.py": WEIGHTED + source, "submission.yaml": f"parts:\n  implicit: {recipe}\n"}


WORKS = {
    **{name: {"lab.py": WEIGHTED + source} for name, source in TRANSIENT.items()},
    **{code: {"работа 2.py": PROGRAM.encode(code)} for code in ("utf-8-sig", "utf-16", "cp1251")},
    "old line ends": {"lab.py": PROGRAM.replace("\n", "\r").encode()},
    "a sibling": {"src/lab.py": f"from scheme import rod\n{BOTH}", "src/scheme.py": WEIGHTED},
    "a notebook": {"lab.ipynb": notebook("%matplotlib inline\n!ls", WEIGHTED, BOTH)},
    "a menu": {"lab.py": PROGRAM + MENU + "open('C:/out.txt', 'w').write('done')\n"},
    "zips in zips": {
        "a.zip": zipped({"b/c.zip": zipped({"d/lab.py": PROGRAM}), "__MACOSX/._x": ""})
    },
    "a tar": {"lab.tar.gz": tarred("lab/lab.py", PROGRAM.encode())},
    "a class": with_recipe(
        "class Solver:\n    def __init__(self, n, m): self.u = rod(n, m, 1)\n",
        "{call: 'Solver(nx, nt).u'}",
    ),
    "globals": with_recipe(
        "n, m = 4, 10\ndef run(): return rod(n, m, 1)\n", "{set: {n: nx, m: nt}, call: run()}"
    ),
    "a bare script": with_recipe(
        "n = 5\nm = 10\nu = rod(n - 1, m, 1)\n", "{set: {n: nx + 1, m: nt}, call: u}"
    ),
}


def test_packaging_costs_no_point(tmp_path):
    roster, folders = Workbook(), {}
    roster.active.append(["Список группы"])
    roster.active.append(["ФИО", "Папка", "Вариант"])
    for number, (name, files) in enumerate(WORKS.items()):
        folders[name] = folder = f"work{number}"
        roster.active.append([f"Выдуманный Студент {number}", folder, "rod-1"])
        for path, content in files.items():
            target = tmp_path / "class" / folder / path
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content if isinstance(content, bytes) else content.encode())
    roster.save(tmp_path / "группа.xlsx")

    options = ["--out", "marks", "--roster", "группа.xlsx", "--no-pdf", "--jobs", 1]
    done = gridmark("grade", "class", *options, cwd=tmp_path)
    assert done.returncode == 0, done.stderr

    def statuses(folder):
        record = json.loads((tmp_path / "marks" / "results" / f"{folder}.json").read_bytes())
        return [c["status"] for c in record["checks"] if c["part"] == "implicit"][:3]

    found = {name: statuses(folder) for name, folder in folders.items()}
    assert found == {name: ["pass"] * 3 for name in WORKS}
