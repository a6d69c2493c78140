"""The fork server's life, threads and pools, and the child used where there is no fork."""

import multiprocessing
import os
import select
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.languages.python.session import profile
from grader.sandbox import confinement, fork_server
from tests.grader.languages.python.calling import KNOWN, outcome, program, values, words
from tests.grader.sandbox.runaways import LIMITS, RUNAWAYS, runaway

linux = pytest.mark.skipif(sys.platform != "linux", reason="there is a fork server only on Linux")

GRADING = """
import sys
from grader.languages.python.program import Program
from variants.limits import Limits
code = b"import os\\nids = lambda: [os.getpid(), os.getppid()]\\ndef solve():\\n while 1: pass"
with Program({"a.py": code}, Limits(), confined=False) as program:
    endless = program.function("solve", ())
    print(*program.function("ids", ()).call({}).arrays[0].astype(int), flush=True)
    endless.call({})
"""


def echo(number):
    return values(outcome("def solve(N): return [N]", N=number))[0]


def test_threads_share_one_server():
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(echo, range(24))) == list(range(24))


@linux
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_worker_starts_a_server_of_its_own():
    assert echo(1) == 1
    worker = multiprocessing.get_context("fork").Process(target=lambda: sys.exit(int(echo(7))))
    worker.start()
    worker.join()
    assert (worker.exitcode, echo(2)) == (7, 2)


@linux
def test_a_server_that_has_ended_is_replaced():
    fork_server.fork_server(profile(), confinement.available()).stop()
    assert echo(3) == 3


@linux
@pytest.mark.parametrize("blow", ["SIGKILL", "SIGINT"])
def test_nothing_outlives_the_grader(blow, tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", GRADING],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"TMPDIR": str(tmp_path)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as grading:
        descendants = [os.pidfd_open(int(pid)) for pid in grading.stdout.readline().split()]
        grading.send_signal(getattr(signal, blow))
    assert len(descendants) == 2
    for descriptor in descendants:
        assert select.select([descriptor], [], [], 60)[0]
        os.close(descriptor)
    assert not list(tmp_path.iterdir())


@linux
def test_time_spent_waiting_for_a_processor_is_not_charged():
    """At the lowest priority beside a busy process, the call takes many times its wall limit."""
    code = """
        import os, time
        def solve(N):
            os.sched_setaffinity(0, {N}); os.nice(19)
            start = time.monotonic()
            while time.monotonic() < start + 1: pass
            return [1]
    """
    core = min(os.sched_getaffinity(0))
    busy = f"import os; os.sched_setaffinity(0, {{{core}}}); print(flush=True)\nwhile True: pass"
    # Linux may share a core equally between sessions, whatever the priorities within them.
    command = [sys.executable, "-S", "-c", busy]
    with subprocess.Popen(command, stdout=subprocess.PIPE, start_new_session=True) as rival:
        try:
            rival.stdout.readline()
            with program(code, confined=False, call_wall_seconds=0.7) as loaded:
                assert values(loaded.function("solve", KNOWN).call({"N": core})) == [1]
        finally:
            rival.kill()


@pytest.mark.parametrize("name", ["loop", "deadlock", "segfault", "flood"])
def test_without_fork_a_runaway_is_still_stopped(name, monkeypatch):
    monkeypatch.setattr(fork_server, "CAN_FORK", False)
    _, line, expected = RUNAWAYS[name]
    code = runaway(name) + "def explicit(nx): return np.ones((nx, nx))"
    limits = LIMITS | {"call_wall_seconds": 3 if name == "deadlock" else 60}
    with program(code, confined=False, **limits) as loaded:
        text = words(loaded.function("solve", KNOWN).call({"nx": 1}))
        assert loaded.function("explicit", KNOWN).call({"nx": 300}).arrays[0].sum() == 300**2
    assert text.startswith(f"solver.py, line {line + 2}: ")
    assert expected in text


def test_no_linux_only_module_is_needed_elsewhere():
    code = """
import sys
sys.modules.update(dict.fromkeys(["resource", "pyseccomp", "py_landlock", "termios"]))
import grader.sandbox.inside.spawned, grader.sandbox.spawned_child
import grader.languages.python.inside.worker, grader.languages.python.program
from grader.sandbox import confinement
sys.platform = "win32"
print(confinement.obstacle().key)
"""
    assert subprocess.check_output([sys.executable, "-c", code]).strip() == b"doctor.not_linux"
