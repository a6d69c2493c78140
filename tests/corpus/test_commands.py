"""The benchmarks' commands, on a case or two."""

import re
import subprocess
import sys
from pathlib import Path

from benchmarks.speed.rod_class import rod_class


def benchmark(module, *arguments):
    command = [sys.executable, "-m", f"benchmarks.{module}", *map(str, arguments)]
    root = Path(__file__).parents[2]
    return subprocess.run(command, cwd=root, capture_output=True, encoding="utf-8", check=False)


def test_the_mutation_benchmark_shows_an_edit_and_counts_it():
    done = benchmark("mutation", "robin-2", "robin-2.robin-sign", "-vv", "--jobs", 1)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "+    C[nx] = A[nx] - h * delta2" in done.stdout
    assert "| Wrong mutants that passed | 1 | 0 | 0 | 0 |" in done.stdout
    assert "| Wrong mutants that run, located rightly | 1 | 1 (100.0%) |" in done.stdout
    assert re.search(r"that are untrue \| [1-9]\d* \| 0 \|", done.stdout)
    assert re.search(r"\| robin( \| [1-9][\d,]*){4} \|", done.stdout), "no calls were recorded"


def test_a_case_is_written_as_a_submission(tmp_path):
    assert benchmark("corpus", tmp_path, "rod-1.sign").returncode == 0
    written = {path.relative_to(tmp_path).as_posix() for path in tmp_path.glob("*/*")}
    assert written == {"rod-1.sign/solution.py", "rod-1.sign/submission.yaml"}


def test_the_speed_class_differs_in_more_than_its_names():
    programs = {student.solver.replace(student.name, "") for student in rod_class(60)}
    assert len(programs) == 60
