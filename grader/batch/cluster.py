"""The workers of a Dask cluster. Work and reports travel with the tasks: no disk is shared."""

from __future__ import annotations

import logging
import pickle
import threading
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from distributed import Client, Future, KilledWorker, as_completed

from grader.batch.pool import Shares
from grader.batch.product import product_digest
from grader.batch.worker import Worker
from reference.message import InputError, message

if TYPE_CHECKING:
    from grader.batch.job import Outcome, Pending

#: A scheduler that is up answers in a moment; its workers may still be starting.
CONNECT_SECONDS = 10
FIRST_WORKER_SECONDS = 120
#: One task being done and one on its way keep a thread busy.
TASKS_PER_THREAD = 2

_thread = threading.local()


class Cluster:
    """An `Executor` whose workers are the threads of a Dask cluster."""

    def __init__(self, address: str) -> None:
        self._address = address
        try:
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise self._failure(error) from None

    def run(self, jobs: Sequence[Pending]) -> Iterator[tuple[int, Outcome | None]]:
        """See `Executor.run`. Raises InputError if the cluster fails."""
        from grader.batch.job import received

        if not jobs:
            return
        hosts = self._hosts()
        shares = Shares(len(jobs), len(hosts))
        finished = as_completed(loop=self._client.loop)
        running: dict[Future[bytes | None], tuple[int, int]] = {}

        def give_next_job(number: int) -> None:
            if (index := shares.next_for(number)) is not None:
                job = replace(jobs[index](), product=product_digest())
                future = self._client.submit(
                    _do,
                    pickle.dumps(job),
                    job.settings.confined,
                    pure=False,
                    workers=[hosts[number]],
                    allow_other_workers=True,
                )
                running[future] = number, index
                finished.add(future)

        for number in [*range(len(hosts))] * TASKS_PER_THREAD:
            give_next_job(number)
        for future in finished:
            number, index = running.pop(future)
            try:
                answer = future.result()
            except KilledWorker:
                answer = None
            except Exception as error:
                raise self._failure(error) from None
            give_next_job(number)
            yield index, received(answer)

    def close(self) -> None:
        """Leave the cluster, which keeps running."""
        # A client that has lost its scheduler logs a traceback here, ahead of our own message.
        log = logging.getLogger("distributed.client")
        was_disabled, log.disabled = log.disabled, True
        try:
            self._client.close()
        finally:
            log.disabled = was_disabled

    def _hosts(self) -> list[str]:
        """Each worker's address, once for each of its threads."""
        try:
            self._client.wait_for_workers(1, timeout=FIRST_WORKER_SECONDS)
            threads = self._client.nthreads()
        except OSError as error:
            raise self._failure(error) from None
        return [address for address, count in sorted(threads.items()) for _ in range(count)]

    def _failure(self, error: Exception) -> InputError:
        cause = f"{type(error).__name__}: {error}"[:300]
        return InputError(message("batch.cluster_failed", address=self._address, cause=cause))


def _do(job: bytes, confined: bool) -> bytes | None:
    """Each of Dask's threads hands its jobs to an interpreter of its own, as the pool does."""
    if not hasattr(_thread, "worker"):
        _thread.worker = Worker(confined)
    worker: Worker = _thread.worker
    return worker.do(job)
