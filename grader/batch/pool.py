"""A worker for each core of this machine."""

from __future__ import annotations

import os
import pickle
import sys
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from typing import TYPE_CHECKING

from grader.batch.worker import Worker

if TYPE_CHECKING:
    from grader.batch.job import Outcome, Pending

#: Started before the size of the class is known. Any more wait until there is work for them.
EARLY_WORKERS = 2


class Pool:
    """An `Executor` whose workers are processes on this machine."""

    def __init__(self, size: int, confined: bool) -> None:
        self._size, self._confined = size, confined
        self._threads = ThreadPoolExecutor(size)
        self._workers = [self._worker(number) for number in range(min(size, EARLY_WORKERS))]

    def _worker(self, number: int) -> Worker:
        """A worker and its student's program take turns, so they are fastest on one core.

        That is arranged only when the pool has every core, and so cannot crowd another batch.
        """
        cores = sorted(os.sched_getaffinity(0)) if sys.platform == "linux" else []
        return Worker(self._confined, core=cores[number] if len(cores) == self._size else None)

    def run(self, jobs: Sequence[Pending]) -> Iterator[tuple[int, Outcome | None]]:
        """See `Executor.run`."""
        from grader.batch.job import received

        size = min(self._size, len(jobs))
        self._workers += [self._worker(number) for number in range(len(self._workers), size)]
        shares = Shares(len(jobs), size)
        running: dict[Future[bytes | None], tuple[int, int]] = {}

        def give_next_job(number: int) -> None:
            if (index := shares.next_for(number)) is not None:
                job = pickle.dumps(jobs[index]())
                running[self._threads.submit(self._workers[number].do, job)] = number, index

        for number in range(size):
            give_next_job(number)
        while running:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                number, index = running.pop(future)
                give_next_job(number)
                yield index, received(future.result())

    def close(self) -> None:
        """Stop all the workers at once, and wait for them."""
        for worker in self._workers:
            worker.dismiss()
        for worker in self._workers:
            worker.close()
        self._threads.shutdown(cancel_futures=True)


class Shares:
    """Each worker has a run of neighbouring jobs, and then helps the slowest from its far end."""

    def __init__(self, jobs: int, workers: int) -> None:
        self._runs = [
            deque(range(jobs * number // workers, jobs * (number + 1) // workers))
            for number in range(workers)
        ]

    def next_for(self, number: int) -> int | None:
        """The index of a worker's next job; None when none is left."""
        if self._runs[number]:
            return self._runs[number].popleft()
        longest = max(self._runs, key=len)
        return longest.pop() if longest else None
