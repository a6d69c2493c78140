"""A warm interpreter that does one job after another, and ends when its parent does.

Not `multiprocessing`: that imports the caller's script again, and starts with the working
directory, which may hold students' files, on its path.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import IO

from grader.batch.start_up import tune_process

#: A job whose worker dies is tried once more, in case the cause was not the job.
ATTEMPTS = 2
#: Time for a worker that is told to stop to end the student's program and remove its scratch.
GRACE_SECONDS = 5


class Worker:
    """The parent's end. Jobs and answers are pickles between two processes of our own."""

    def __init__(self, confined: bool, *, module: str = __name__, core: int | None = None) -> None:
        """`module` is run as a script, and must call `serve`. With `core`, it stays on that one."""
        self._core = core
        self._command = [sys.executable, "-P", "-m", module, str(int(confined))]
        self._lock = threading.Lock()
        self._dismissed = False
        self._process = self._start()

    def do(self, job: bytes) -> bytes | None:
        """The pickled answer; None if the process died on every attempt."""
        for _ in range(ATTEMPTS):
            with self._lock:
                if self._dismissed:
                    break
                if self._process.poll() is not None:
                    self._process = self._start()
                process = self._process
            assert process.stdin and process.stdout
            with suppress(OSError, EOFError, ValueError):
                _send(process.stdin, job)
                return _receive(process.stdout)
            _end(process)
        return None

    def dismiss(self) -> None:
        """Ask the process to stop, without waiting for it."""
        with self._lock:
            self._dismissed = True
            self._process.terminate()

    def close(self) -> None:
        """Stop the process, and wait until it has ended."""
        self.dismiss()
        _end(self._process)

    def _start(self) -> "subprocess.Popen[bytes]":
        process = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,  # Ctrl-C is for the parent to act on
        )
        if self._core is not None and sys.platform == "linux":
            with suppress(OSError):  # it works anywhere, only more slowly
                os.sched_setaffinity(process.pid, {self._core})
        return process


def _end(process: "subprocess.Popen[bytes]") -> None:
    with suppress(subprocess.TimeoutExpired):
        process.wait(GRACE_SECONDS)
    process.kill()
    with suppress(OSError), process:  # closes the pipes and waits
        pass


def _send(stream: IO[bytes], content: bytes) -> None:
    stream.write(len(content).to_bytes(8))
    stream.write(content)
    stream.flush()


def _receive(stream: IO[bytes]) -> bytes:
    length = int.from_bytes(stream.read(8))
    content = stream.read(length)
    if not length or len(content) < length:
        raise EOFError
    return content


def serve(start: Callable[[], Callable[[bytes], object]]) -> None:
    """The worker's end. `start` makes the slow imports, and returns what answers a job."""
    tune_process()
    # The channel moves to private descriptors, so that nothing printed or started can touch it.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    signal.signal(signal.SIGINT, lambda *_: None)
    jobs: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, jobs), daemon=True).start()
    perform = start()
    while True:
        job = jobs.get()
        signal.signal(signal.SIGTERM, _unwind)
        answer = pickle.dumps(perform(job))
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        with suppress(OSError):  # the parent is gone, as `_listen` is about to find
            _send(answers, answer)


def _unwind(*_: object) -> None:
    raise SystemExit


def _listen(requests: IO[bytes], jobs: "queue.SimpleQueue[bytes]") -> None:
    """Pass on the jobs. The pipe closes however the parent ends, even by kill -9."""
    with suppress(EOFError, OSError):
        while True:
            jobs.put(_receive(requests))
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(GRACE_SECONDS)
    os._exit(1)


def _start_grading() -> Callable[[bytes], object]:
    from grader.languages.python.session import warm_up

    warm_up(confined=sys.argv[1] == "1")

    from grader.batch.job import perform_remotely

    return perform_remotely


if __name__ == "__main__":
    serve(_start_grading)
