"""Processes for the heavy work, so that the server's own only ever answers requests."""

import os
import pickle
import sys
import threading
import traceback
from collections.abc import Callable
from functools import partial
from typing import ParamSpec, TypeVar

from grader.batch.worker import Worker, serve
from reference.message import InputError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

#: A worker gets a third of the time of the server's process when both want a core. Much less
#: would bring students' programs near their limits of wall time on a busy machine.
NICENESS = 5


class WorkerError(Exception):
    """The function raised an error, whose traceback this holds, or its process kept dying."""


class Workers:
    """They start `at_once` or when first needed, and end when the server does, however it does."""

    def __init__(self, size: int, *, at_once: bool = False) -> None:
        self._seats = threading.Semaphore(size)
        self._lock = threading.Lock()
        self._closed = False
        self._all = [Worker(False, module=__name__) for _ in range(size if at_once else 0)]
        self._idle = list(self._all)

    def call(
        self, function: Callable[Arguments, Result], *args: Arguments.args, **kw: Arguments.kwargs
    ) -> Result:
        """Wait for a free worker, and for its result. An InputError passes through."""
        job = pickle.dumps(partial(function, *args, **kw))
        with self._seats:
            worker = self._free_worker()
            try:
                answer = worker.do(job)
            finally:
                self._idle.append(worker)
        if answer is None:
            raise WorkerError("the worker died")
        outcome: Result = pickle.loads(answer)
        if isinstance(outcome, InputError | WorkerError):
            raise outcome
        return outcome

    def close(self) -> None:
        with self._lock:
            self._closed = True
        for worker in self._all:
            worker.dismiss()
        for worker in self._all:
            worker.close()

    def _free_worker(self) -> Worker:
        """The one that was used last, as it has the most in its caches."""
        with self._lock:
            if self._closed:
                raise WorkerError("the server is stopping")
            if self._idle:
                return self._idle.pop()
            self._all.append(Worker(False, module=__name__))
            return self._all[-1]


def _start() -> Callable[[bytes], object]:
    if sys.platform != "win32":
        os.nice(NICENESS)
    import grader.service.rendering  # noqa: F401 (sympy and the rest, before anyone is waiting)

    return _perform


def _perform(job: bytes) -> object:
    # An exception's class must go by this module's real name, which is not `__main__`.
    from grader.service.workers import WorkerError

    try:
        return pickle.loads(job)()
    except InputError as error:
        return error
    except Exception:
        return WorkerError(traceback.format_exc())


if __name__ == "__main__":
    serve(_start)
