"""The time that a library takes to load is the machine's, and never the student's."""

import sys

import pytest

from grader.languages.calls import Failure
from grader.sandbox import fork_server, import_clock
from tests.grader.languages.python.calling import KNOWN, program, values, words

SLUGGISH = """
import threading, time
threading.Event().wait(0.8)
start = time.process_time()
while time.process_time() < start + 0.6: pass
ONE = 1
"""


@pytest.fixture
def result(tmp_path, monkeypatch):
    """Runs a program that needs the slow library, under a fork server that can see it."""
    site = tmp_path / "site-packages"
    site.mkdir()
    (site / "sluggish.py").write_text(SLUGGISH)
    monkeypatch.syspath_prepend(site)
    monkeypatch.setattr(fork_server, "_servers", {})

    def run():
        code = "import sluggish\ndef solve(N): return [N + sluggish.ONE]"
        with program(code, confined=False, call_cpu_seconds=0.4, call_wall_seconds=0.4) as loaded:
            found = loaded.function("solve", KNOWN)
            return found if isinstance(found, Failure) else found.call({"N": 3})

    yield run
    for server in fork_server._servers.values():
        server.stop()


@pytest.mark.parametrize("forked", {False, fork_server.CAN_FORK})
def test_a_slow_library_is_not_charged(forked, result, monkeypatch):
    monkeypatch.setattr(fork_server, "CAN_FORK", forked)
    assert values(result()) == [4]


@pytest.mark.skipif(sys.platform != "linux", reason="not applicable without a fork server")
def test_an_import_is_excused_only_so_long(result, monkeypatch):
    monkeypatch.setattr(import_clock, "_ALLOWANCE_SECONDS", 0.1)
    assert "time limit" in words(result())
