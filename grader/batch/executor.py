"""Where jobs are done: in this process, in a pool of local workers, or on a cluster."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Protocol

from grader.sandbox.confinement import require_confinement
from reference.message import InputError, message

if TYPE_CHECKING:
    from grader.batch.job import Outcome, Pending


class Executor(Protocol):
    """Something that does jobs."""

    def run(self, jobs: Sequence[Pending]) -> Iterator[tuple[int, Outcome | None]]:
        """Each job's index and outcome, as they finish; None if it kept killing its worker.

        Neighbouring jobs go to the same worker where that can be arranged.
        """

    def close(self) -> None:
        """Stop at once, leaving no process behind."""


class ThisProcess:
    """One job at a time, with no second interpreter to start."""

    def __init__(self, confined: bool) -> None:
        from grader.languages.python.session import warm_up

        warm_up(confined)

    def run(self, jobs: Sequence[Pending]) -> Iterator[tuple[int, Outcome | None]]:
        """See `Executor.run`."""
        from grader.batch.job import perform

        return ((index, perform(job())) for index, job in enumerate(jobs))

    def close(self) -> None:
        """There is nothing to stop."""


@contextmanager
def open_executor(jobs: int | None, scheduler: str | None, confined: bool) -> Iterator[Executor]:
    """Workers begin to start at once, so open this before importing what the batch needs."""
    executor: Executor
    if confined and not scheduler:  # a cluster's workers each answer for their own machine
        require_confinement()
    if scheduler:
        try:
            from grader.batch.cluster import Cluster
        except ImportError:
            raise InputError(message("batch.no_dask")) from None
        executor = Cluster(scheduler)
    elif (size := jobs or cores()) > 1:
        from grader.batch.pool import Pool

        executor = Pool(size, confined)
    else:
        executor = ThisProcess(confined)
    with closing(executor):
        yield executor


def cores() -> int:
    """How many cores this process may use."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1
