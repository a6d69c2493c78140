"""The same class as an nbgrader course: one answer cell, and one simple test for each part."""

import json
import os
import subprocess
import venv
from collections.abc import Sequence
from pathlib import Path

from benchmarks.corpus.course import tasks
from benchmarks.corpus.labelling.truth import true_layers
from benchmarks.corpus.programs import Program
from benchmarks.speed.timing import Cost, cost_of, expect_files

VERSION = "0.9.6"
STUB = "### BEGIN SOLUTION\npass\n### END SOLUTION"
TEST = """\
import inspect, math
known = dict(l=2, T=20, k=0.04, c=2, alpha=0.01, u_env=0, psi=lambda x: math.sin(math.pi * x / 2),
             I=20, K=40, nx=20, nt=40, h_x=0.1, h_t=0.5)
last = {part}(**{{name: known[name] for name in inspect.signature({part}).parameters}})[-1]
assert max(abs(got - true) for got, true in zip(last, {expected})) < 0.01
"""


def installed(environment: Path) -> Path:
    """nbgrader's command, in an environment of its own that is made on first use."""
    command = environment / "bin" / "nbgrader"
    if not command.exists():
        venv.create(environment, with_pip=True)
        install = [environment / "bin" / "pip", "install", "--quiet", f"nbgrader=={VERSION}"]
        subprocess.run(install, check=True)
    return command


def nbgrader_costs(students: Sequence[Program], course: Path, command: Path) -> tuple[Cost, Cost]:
    """Of `autograde`, and of `generate_feedback` after it. Setting the course up is not counted."""
    home = course / "jupyter"  # so that the user's own settings and kernels play no part
    env = os.environ | {"PATH": f"{command.parent}{os.pathsep}{os.environ['PATH']}"}
    env |= dict.fromkeys(("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"), str(home))
    _save(_master_notebook(), course / "source")
    cost_of([command, "generate_assignment", "rod"], cwd=course, env=env)
    notebook = json.loads((course / "release" / "rod" / "rod.ipynb").read_bytes())
    for student in students:
        notebook["cells"][0]["source"] = student.solver + student.rest
        _save(notebook, course / "submitted" / student.name)
    marks = cost_of([command, "autograde", "rod"], cwd=course, env=env)
    feedback = cost_of([command, "generate_feedback", "rod"], cwd=course, env=env)
    expect_files(course, "feedback/*/rod/rod.html", len(students))
    return marks, feedback


def _master_notebook() -> dict:
    task = tasks()["rod-1"]
    expected = true_layers(task, 20)[-1].round(6).tolist()
    tests = [
        _cell(part, TEST.format(part=part, expected=expected), grade=True, locked=True, points=50)
        for part in task.course.parts
    ]
    return {
        "cells": [_cell("answer", STUB, solution=True), *tests],
        "metadata": {"kernelspec": {"name": "python3", "display_name": "3", "language": "python"}},
        "nbformat": 4,
        "nbformat_minor": 5,
    }


def _cell(name: str, source: str, **role: object) -> dict:
    plain = dict.fromkeys(("grade", "locked", "solution", "task"), False)
    return {
        "cell_type": "code",
        "id": name,
        "metadata": {"nbgrader": {"grade_id": name, "schema_version": 3} | plain | role},
        "source": source,
        "execution_count": None,
        "outputs": [],
    }


def _save(notebook: dict, folder: Path) -> None:
    (folder / "rod").mkdir(parents=True)
    (folder / "rod" / "rod.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
