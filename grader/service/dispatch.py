"""Taking jobs from the stored queue to the grading workers, and their records back."""

import logging
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from sqlite3 import Connection

from grader.judging.grading import Settings, blank_record, grade_submission
from grader.service.store import attempts, jobs, labs
from grader.service.store.database import Database
from grader.service.store.jobs import Job
from grader.service.workers import WorkerError, Workers
from reference.message import message

#: The pause after a job could not be stored, as on a full disk. It stays in the queue.
RETRY_SECONDS = 5

log = logging.getLogger(__name__)


class Dispatcher:
    """A thread for each worker. Only the queue is stored: after a crash, nothing is running."""

    def __init__(self, database: Database, settings: Callable[[], Settings], size: int) -> None:
        self._database, self._settings, self._size = database, settings, size
        self._workers = Workers(size)
        self._running: frozenset[Job] = frozenset()
        self._changed = threading.Condition()
        self._closing = threading.Event()
        self._threads = [threading.Thread(target=self._work, daemon=True) for _ in range(size)]
        for thread in self._threads:
            thread.start()

    def wake(self) -> None:
        """Call it after committing a job."""
        with self._changed:
            self._changed.notify_all()

    def place(self, db: Connection, attempt: int) -> int:
        """A waiting attempt's place in the queue, from 1; 0 while it is being graded."""
        running = {job.attempt for job in self._running}
        ahead = [job.attempt for job in jobs.waiting(db) if job.attempt not in running]
        return ahead.index(attempt) + 1 if attempt in ahead else 0

    def close(self) -> None:
        """Jobs that were under way stay in the queue."""
        self._closing.set()
        self.wake()
        self._workers.close()
        for thread in self._threads:
            thread.join()

    def _work(self) -> None:
        while not self._closing.is_set():
            job = None
            try:
                if job := self._take():
                    self._grade(job)
            except Exception:
                log.exception("A job could not be finished, and will be tried again")
                self._closing.wait(RETRY_SECONDS)
            with self._changed:
                self._running -= {job}
                self._changed.notify_all()

    def _take(self) -> Job | None:
        with self._changed:
            while not self._closing.is_set():
                with self._database.reading() as db:
                    job = jobs.choose(jobs.waiting(db), self._running, self._size)
                if job:
                    self._running |= {job}
                    return job
                self._changed.wait()
        return None

    def _grade(self, job: Job) -> None:
        with self._database.reading() as db:
            stored = attempts.submission(db, job.attempt)
            lab = labs.find(db, stored[1]) if stored else None
        if stored is None or lab is None:
            return
        submission = stored[0]
        settings = replace(self._settings(), assignment=lab.assignment or None)
        start = time.monotonic()
        try:
            record = self._workers.call(grade_submission, submission, settings)
        except WorkerError:
            if self._closing.is_set():
                return
            log.exception("Attempt %d could not be graded", job.attempt)
            record = blank_record(submission, settings, message("batch.worker_died"))
        with self._database.writing() as db:
            attempts.save_record(db, job.attempt, record)
            jobs.finish(db, job, time.monotonic() - start)
