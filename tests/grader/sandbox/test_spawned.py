"""The child of Windows and macOS: the machine's slowness is never the student's."""

import subprocess
import sys
from functools import partial

import pytest

from grader.sandbox import fork_server
from tests.grader.languages.python.calling import KNOWN, program, values, words


@pytest.fixture(autouse=True)
def without_fork(monkeypatch):
    monkeypatch.setattr(fork_server, "CAN_FORK", False)


def result(code, **limits):
    with program(code, confined=False, **limits) as loaded:
        return loaded.function("solve", KNOWN).call({"N": 3})


def test_the_home_folder_is_the_scratch_folder():
    code = """
        import os
        def solve(N): return [float(os.path.samefile(os.environ["USERPROFILE"], "."))]
    """
    assert values(result(code)) == [1]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux lets a pipe be made small")
def test_a_deep_stack_gets_through_a_small_pipe(monkeypatch):
    monkeypatch.setattr(subprocess, "Popen", partial(subprocess.Popen, pipesize=4096))
    name = "a_coefficient_of_the_sweep_worked_out_anew"
    code = f"def {name}(i): return {name}(i - 1) + {name}(i - 1) if i else 1\n"
    text = words(result(code + f"def solve(N): return [{name}(99)]", call_cpu_seconds=0.3))
    assert text.startswith("solver.py, line 1: ") and "processor time" in text


def test_one_endless_operation_is_stopped_for_its_processor_time():
    text = words(result("def solve(N): return [N ** 9**9 % 2]", call_cpu_seconds=0.3))
    assert "processor time" in text
