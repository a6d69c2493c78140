"""The queue of attempts to grade. A job leaves it only with its record, so a crash loses none."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from sqlite3 import Connection

#: Correct work takes a second or two. Work that takes this long has met a time limit.
SLOW_SECONDS = 10


@dataclass(frozen=True)
class Job:
    """An attempt in the queue."""

    id: int
    attempt: int
    student: int
    #: The student's last graded attempt held a worker for long.
    slow: bool


def enqueue(db: Connection, attempt: int, *, background: bool) -> None:
    """Queue an attempt. If it is being graded now, it will be graded once more."""
    db.execute(
        "REPLACE INTO jobs (attempt, background) VALUES (:attempt, :background AND NOT EXISTS"
        " (SELECT 1 FROM jobs WHERE attempt = :attempt AND NOT background))",
        {"attempt": attempt, "background": background},
    )


def waiting(db: Connection) -> list[Job]:
    """The jobs in fair order: uploads before regrades, students in turn, slow ones after others."""
    rows = db.execute(
        """
        SELECT jobs.id, attempt, student,
            coalesce((
                SELECT seconds FROM attempts AS earlier
                WHERE earlier.student = attempts.student AND seconds > 0
                ORDER BY number DESC LIMIT 1
            ), 0) > ? AS slow,
            row_number() OVER (PARTITION BY student ORDER BY background, jobs.id) AS turn
        FROM jobs JOIN attempts ON attempts.id = attempt
        ORDER BY background, slow, turn, jobs.id
        """,
        (SLOW_SECONDS,),
    )
    return [Job(row["id"], row["attempt"], row["student"], bool(row["slow"])) for row in rows]


def choose(queue: Sequence[Job], running: Collection[Job], workers: int) -> Job | None:
    """The job for a free worker. A student holds one worker; all slow ones, half of them."""
    busy = {job.student for job in running}
    under_way = {job.attempt for job in running}  # it may have been given to another student since
    room_for_slow = sum(job.slow for job in running) < max(1, workers // 2)
    free = (job for job in queue if job.student not in busy and job.attempt not in under_way)
    return next((job for job in free if room_for_slow or not job.slow), None)


def finish(db: Connection, job: Job, seconds: float) -> None:
    """Take a job off the queue, and note how long it took."""
    db.execute("UPDATE attempts SET seconds = ? WHERE id = ?", (seconds, job.attempt))
    db.execute("DELETE FROM jobs WHERE id = ?", (job.id,))
