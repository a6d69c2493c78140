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
    def __init__(self, size: int, confined: bool) -> None:
        self._size, self._confined = size, confined
        self._threads = ThreadPoolExecutor(size)
        self._workers = [self._worker(seat) for seat in range(min(size, EARLY_WORKERS))]

    def _worker(self, seat: int) -> Worker:
        """A worker and its student's program take turns, so they are fastest on one core.

        That is arranged only when the pool has every core, and so cannot crowd another batch.
        """
        cores = sorted(os.sched_getaffinity(0)) if sys.platform == "linux" else []
        return Worker(self._confined, core=cores[seat] if len(cores) == self._size else None)

    def run(self, jobs: Sequence[Pending]) -> Iterator[tuple[int, Outcome | None]]:
        from grader.batch.job import received

        size = min(self._size, len(jobs))
        self._workers += [self._worker(seat) for seat in range(len(self._workers), size)]
        shares = Shares(len(jobs), size)
        running: dict[Future[bytes | None], tuple[int, int]] = {}

        def occupy(seat: int) -> None:
            if (index := shares.next_for(seat)) is not None:
                job = pickle.dumps(jobs[index]())
                running[self._threads.submit(self._workers[seat].do, job)] = seat, index

        for seat in range(size):
            occupy(seat)
        while running:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                seat, index = running.pop(future)
                occupy(seat)
                yield index, received(future.result())

    def close(self) -> None:
        for worker in self._workers:
            worker.dismiss()
        for worker in self._workers:
            worker.close()
        self._threads.shutdown(cancel_futures=True)


class Shares:
    """Each worker has a run of neighbouring jobs, and then helps the slowest from its far end."""

    def __init__(self, jobs: int, workers: int) -> None:
        self._runs = [
            deque(range(jobs * seat // workers, jobs * (seat + 1) // workers))
            for seat in range(workers)
        ]

    def next_for(self, seat: int) -> int | None:
        if self._runs[seat]:
            return self._runs[seat].popleft()
        longest = max(self._runs, key=len)
        return longest.pop() if longest else None
