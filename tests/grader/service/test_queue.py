"""The queue is fair, and loses nothing that was acknowledged."""

import sys
from contextlib import closing
from pathlib import Path

import pytest

from grader.intake.submission import Submission
from grader.service.store import attempts, jobs, students
from grader.service.store.database import Database
from tests.grader.service.running import IDLE, RIGHT, serving, wait_until

ENDLESS = b"def solve(L):\n    while True:\n        pass\n"


@pytest.fixture
def db(tmp_path):
    with closing(Database(tmp_path / "db")) as database, database.writing() as connection:
        for key in "123":
            students.save(connection, students.Enrolled(key))
        yield connection


def queue(db, student, background=False):
    attempt = attempts.add(db, student, 1, Submission("", {"a.py": b""}), attempts.Origin())
    jobs.enqueue(db, attempt.id, background=background)


def test_students_take_turns_and_regrades_come_last(db):
    queue(db, 3, background=True)
    for student in (1, 1, 1, 2, 2):
        queue(db, student)
    assert [job.student for job in jobs.waiting(db)] == [1, 2, 1, 2, 1, 3]


def test_slow_students_together_leave_a_worker_free(db):
    for student in (1, 2):
        queue(db, student)
        jobs.finish(db, jobs.waiting(db)[0], seconds=60)
    queue(db, 1)
    queue(db, 2)
    running = [jobs.choose(jobs.waiting(db), [], workers=2)]
    assert running[0].student == 1
    assert jobs.choose(jobs.waiting(db), running, workers=2) is None
    queue(db, 3)
    assert jobs.choose(jobs.waiting(db), [], workers=2).student == 3


def test_a_regrade_asked_for_during_grading_is_not_lost(db):
    queue(db, 1)
    [running] = jobs.waiting(db)
    jobs.enqueue(db, running.attempt, background=True)
    jobs.finish(db, running, seconds=1)
    assert [job.attempt for job in jobs.waiting(db)] == [running.attempt]


def test_work_that_changes_hands_is_not_graded_twice_at_once(db):
    """The older result could come last, and replace the one for the right student."""
    queue(db, 1)
    [running] = jobs.waiting(db)
    attempts.give(db, running.attempt, 2)
    jobs.enqueue(db, running.attempt, background=True)
    assert jobs.choose(jobs.waiting(db), [running], workers=2) is None


def descendants(pid):
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    children = [int(child) for listed in lists for child in listed.read_text().split()]
    return children + [each for child in children for each in descendants(child)]


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="it follows processes in /proc")
def test_endless_loops_starve_nobody_and_kill_9_loses_nothing(tmp_path, options):
    with serving(tmp_path / "data", *options) as first:
        looper, other = first.enrol("Lou Looper"), first.enrol("Pam Patient")
        answers = [looper.submit({"solver.py": ENDLESS}).status_code for _ in range(4)]
        assert answers == [202, 202, 202, 429]
        other.submit({"solver.py": IDLE})
        other.result(1)
        assert looper.fetch(3)["state"] == "waiting"
        first.instructor.send_form(f"{looper.desk}/remove", sure="on")

        started = descendants(first.process.pid)
        assert len(started) >= 3
        assert other.submit({"solver.py": RIGHT}, hand_in="true").status_code == 202
        first.process.kill()
        wait_until(lambda: not any(map(is_running, started)))

    with serving(tmp_path / "data", *options) as second:
        result = second.user(other.link.replace(first.url, second.url)).result(2)
        assert result["handed_in"]
        assert {c["status"] for c in result["record"]["checks"] if c["kind"] == "grid"} == {"pass"}
        assert second.user().get(first.link.replace(first.url, second.url)).status_code == 401
