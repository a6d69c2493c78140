"""Processes for the heavy work, so that the server's own only ever answers requests."""

import os
import pickle
import sys
import threading
import traceback
from collections.abc import Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, ParamSpec, TypeVar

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
        """End the processes, even in the middle of a call."""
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


class Background:
    """Long jobs, done one at a time by one worker while requests come and go."""

    def __init__(self) -> None:
        self.worker = Workers(1)
        self._thread = ThreadPoolExecutor(1)
        self._lock = threading.Lock()
        self._latest: dict[Hashable, tuple[Hashable, Future[Any]]] = {}

    def outcome(self, name: Hashable, state: Hashable, job: Callable[[], Result]) -> Future[Result]:
        """The named job's result. It is begun anew only if it failed, or if `state` has changed."""
        with self._lock:
            earlier, future = self._latest.get(name, (None, None))
            failed = future is not None and future.done() and future.exception() is not None
            if future is None or failed or earlier != state:
                future = self._thread.submit(job)
                self._latest[name] = state, future
            return future

    def under_way(self, name: Hashable) -> Future[Any] | None:
        """The named job, unless it has finished."""
        with self._lock:
            _, future = self._latest.get(name, (None, None))
        return future if future and not future.done() else None

    def close(self) -> None:
        """Jobs that have not finished are dropped."""
        self._thread.shutdown(wait=False, cancel_futures=True)
        self.worker.close()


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
