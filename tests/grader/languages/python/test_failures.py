"""Every way to fail gets its own message and line, and harms no other call."""

import pytest

from grader.sandbox import confinement
from tests.grader.languages.python.calling import KNOWN, outcome, program, values, words
from tests.grader.sandbox.runaways import LIMITS, RUNAWAYS, runaway

MISTAKES = {
    "def solve(N):\n    return [1\n": "line 2: syntax error ('[' was never closed)",
    "def solve(N):\nreturn [1]": "line 2: syntax error (expected an indented block",
    "def solve(N):\n    break": "line 2: syntax error ('break' outside loop)",
    "def solve(N): return " + "(" * 999 + ")" * 999: "line 1: syntax error",
    "\0def solve(N): pass": "line 1: syntax error",
    "def solve(N):\n    return [0][N]": "line 2: your program raised IndexError",
    "A = 1 / 0\nB = A\ndef solve(N): return [B]": "line 1: your program raised ZeroDivisionError",
    "u = [0]\nfor i in (0, 1): u[i] = 1\ndef solve(): return u": "line 2: your program raised",
    "A = float(input())\ndef solve(N): return [A]": "line 1: your program waits for input",
    "import absent\ndef solve(N): return absent.go()": "line 1: the solver needs the module absent",
    "from absent import *\ndef solve(N): return go()": "line 1: the solver needs the module absent",
    "def solve(N): return open('data.txt')": "line 1: your program opens a file that is not there",
    "def solve(N): return [0.5^2]": "a power is written **",
    "def solve(N): return [0, 1][N / 2]": "use // or round()",
    "def solve(N): raise NotImplementedError": "not written yet",
    "def solve(N): open('C:\\Users')": "with forward slashes",
    "async def solve(N): return [1]": "line 1: solve is an `async` function",
    "def solve(N, tauu): pass": "asks for tauu, but arguments are passed by name, and the names on "
    "offer are: a, T, f, N, nx, nt, h, tau, x, t. Is tauu meant to be tau?",
    "from scipy.linalg import solve": "No function named solve",
    "solve = list(range(3))": "No function named solve",
    "": "No function named solve",
}


@pytest.mark.parametrize("code", MISTAKES, ids=range(len(MISTAKES)))
def test_a_mistake_is_named_with_its_line(code):
    assert MISTAKES[code] in words(outcome(code))


def test_work_with_no_code_is_told_what_was_handed_in():
    assert "your files (lab.docx, report.pdf)" in words(outcome({"report.pdf": "", "lab.docx": ""}))


def test_a_syntax_error_in_a_sibling_is_named_there():
    files = {"a.py": "from b import go\ndef solve(N): return go()", "b.py": "x = 1\ndef go(:"}
    assert words(outcome(files)).startswith("b.py, line 2: syntax error")


def test_messages_hold_no_path_or_address_of_this_run():
    code = "import os\ndef solve(): raise ValueError(os.path.abspath('a.txt'), solve, object())"
    assert "ValueError: ('a.txt', <function solve>, <object object>)" in words(outcome(code))


@pytest.mark.skipif(not confinement.available(), reason="no confinement here")
@pytest.mark.parametrize("name", RUNAWAYS)
def test_a_runaway_loses_its_own_call_alone(name):
    _, line, expected = RUNAWAYS[name]
    code = runaway(name) + "def explicit(nx): return [nx]"
    with program({"задача.py": code}, **LIMITS) as loaded:
        sound = loaded.function("explicit", KNOWN)
        failure = loaded.function("solve", KNOWN).call({"nx": 1})
        assert values(sound.call({"nx": 4})) == [4]
    text = words(failure)
    assert text.startswith(f"задача.py, line {line + 2}: ")
    assert expected in text
    assert text.isprintable()
    assert len(text) < 600
    assert failure.exhausted or "time" not in expected


def test_a_crash_with_a_long_report_is_not_taken_for_sleep():
    code = "import ctypes\ndef solve(n=90): return solve(n - 1) if n else ctypes.string_at(0)"
    assert "crashed" in words(outcome(code, limits={"call_wall_seconds": 5}))


def test_a_slow_part_leaves_time_for_the_next():
    code = runaway("loop") + "def explicit(nx): return [nx]"
    with program(code, call_cpu_seconds=0.2, submission_cpu_seconds=1) as loaded:
        slow = loaded.function("solve", KNOWN)
        failures = [slow.call({"nx": 1}) for _ in range(20)]
        assert values(loaded.function("explicit", KNOWN).call({"nx": 4})) == [4]
    assert all(failure.exhausted for failure in failures)
    assert "used up its share" in words(failures[-1])


def test_a_thread_left_running_does_not_reach_the_next_call():
    code = """
        import threading
        def solve():
            before = threading.active_count()
            threading.Thread(target=threading.Event().wait).start()
            return [before]
    """
    with program(code) as loaded:
        function = loaded.function("solve", KNOWN)
        assert values(function.call({})) == values(function.call({}))
