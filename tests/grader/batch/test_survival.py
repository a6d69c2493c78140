"""A batch that is stopped, crashes or runs out of disk, and is then run again."""

import json
import os
import signal
import subprocess
import time

import psutil
import pytest

import grader
from grader.batch import enrolment
from grader.batch.output import OutputFolder
from tests.command import EXECUTABLE, gridmark
from tests.grader.handing_in import (
    UNFINISHED,
    WRONG,
    altered_machine,
    lay_out,
    note_keys,
    results,
    work,
)

GRADE = ("grade", "class", "--out", "marks", "--no-pdf")
SLEEPER = "import threading\ndef solve(L):\n    threading.Event().wait()\n"


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def alive(processes):
    living = []
    for process in processes:
        try:
            if process.status() != psutil.STATUS_ZOMBIE:
                living.append(process)
        except psutil.NoSuchProcess:
            pass
    return living


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def regraded(folder, **options):
    batch = grader.grade(folder / "class", folder / "marks", jobs=1, **{"pdf": False} | options)
    return len(batch.records) - batch.unchanged


@pytest.mark.parametrize(
    ("stop", "jobs", "status"), [(signal.SIGINT, 1, 130), (signal.SIGKILL, 2, -9)]
)
def test_a_stopped_batch_leaves_nothing_running_and_is_resumed(tmp_path, stop, jobs, status):
    lay_out(tmp_path, {"class": {"ann": work(), "bo": work(SLEEPER)}, "tmp": {".keep": ""}})
    with subprocess.Popen(
        [EXECUTABLE, *GRADE, "--jobs", str(jobs)],
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path / "tmp")},
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        try:
            wait_until((tmp_path / "marks/.gridmark/stamps/ann.stamp").exists)
            wait_until(lambda: any((tmp_path / "tmp").glob("*/*/solver.py")))
            with pytest.raises(grader.InputError, match="Another run"):
                regraded(tmp_path)
            started = psutil.Process(run.pid).children(recursive=True)
        finally:
            run.send_signal(stop)
        assert "Traceback" not in run.communicate()[1]
    assert run.returncode == status and started
    wait_until(lambda: not alive(started))
    assert names_in(tmp_path / "tmp") == [".keep"]

    lay_out(tmp_path, {"class/bo": work(UNFINISHED), "marks/results/.1-ab.part": "{"})
    assert regraded(tmp_path) == 1
    assert (names_in(tmp_path / "marks/results")) == ["ann.json", "bo.json"]


def test_a_crash_of_ours_or_of_a_worker_costs_one_record(tmp_path):
    students = dict.fromkeys(("ann", "dies", "dies_once", "raises"), work(UNFINISHED))
    lay_out(tmp_path, {"class": students})
    faults = """
        import os, pathlib, grader.judging.assess
        real = grader.judging.assess.assess
        def assess(submission, *more, **options):
            if submission.student == "dies_once" and not os.path.exists("died"):
                pathlib.Path("died").touch()
                os._exit(1)
            if submission.student == "dies":
                os._exit(1)
            if submission.student == "raises":
                raise ZeroDivisionError("ours")
            return real(submission, *more, **options)
        grader.judging.assess.assess = assess
    """
    env = altered_machine(tmp_path / "site", faults)
    assert gridmark(*GRADE, "--jobs", 2, cwd=tmp_path, env=env).returncode == 0
    records = results(tmp_path / "marks")
    assert records["dies_once"]["checks"] == records["ann"]["checks"] != []
    assert note_keys(records["dies"]) == ["batch.worker_died"]
    assert note_keys(records["raises"]) == ["batch.crashed"]
    assert regraded(tmp_path) == 2


def test_a_full_disk_stops_the_batch_with_whole_files(tmp_path):
    lay_out(tmp_path, {"class": {"ann": work(UNFINISHED), "bo": work(UNFINISHED)}})
    filling = """
        import errno, pathlib
        real = pathlib.Path.write_bytes
        def write_bytes(path, content):
            if path.parent.name == "results" and path.with_name("ann.json").exists():
                real(path, content[:10])
                raise OSError(errno.ENOSPC, "full")
            return real(path, content)
        pathlib.Path.write_bytes = write_bytes
    """
    env = altered_machine(tmp_path / "site", filling)
    done = gridmark(*GRADE, "--jobs", 1, cwd=tmp_path, env=env)
    assert done.returncode == 2 and "No space left" in done.stderr
    assert names_in(tmp_path / "marks/results") == ["ann.json"]
    assert regraded(tmp_path) == 1


def test_only_what_changed_is_graded_again(tmp_path, monkeypatch):
    lay_out(tmp_path, {"class": {"ann": work(), "bo": work(UNFINISHED)}})
    marks = tmp_path / "marks"
    assert regraded(tmp_path) == 2
    assert regraded(tmp_path, pdf=True) == 0
    made = {path: path.stat().st_mtime_ns for path in marks.glob("re*/*")}
    assert len(made) == 4 and regraded(tmp_path, pdf=True) == 0
    assert made == {path: path.stat().st_mtime_ns for path in made}

    lay_out(tmp_path, {"class/ann": work(WRONG)})
    assert regraded(tmp_path) == 1
    assert OutputFolder(marks).report("ann") is None, "it would show the old mark"
    forged = results(marks)["bo"] | {"score": 100}
    (marks / "results/bo.json").write_text(json.dumps(forged))
    assert regraded(tmp_path) == 1

    assert regraded(tmp_path, language="ru") == 2
    monkeypatch.setattr(enrolment, "product_digest", lambda: "the next release")
    assert regraded(tmp_path, language="ru") == 2
    assert regraded(tmp_path, language="ru", force=True) == 2


def test_a_changed_assignment_is_a_reason_to_grade_again(tmp_path):
    assignment = (
        "format: 1\nid: bar\ntitle: Bar\ninputs: {q: number}\nparts: {solve: {order: 2}}\n"
        "problem: {domain: [0, 1], k: 1, q: q, f: 1, left: u = 0, right: u = 0}\n"
        "grid: {L: nx}\nrubric: {runs: 50, grid: 50}\nvariants:\n  1: {q: 1}\n"
    )
    lay_out(tmp_path, {"class/ann": work(UNFINISHED, "variant: 1"), "bar.yaml": assignment})
    options = {"assignments": [tmp_path / "bar.yaml"]}
    assert [regraded(tmp_path, **options) for _ in range(2)] == [1, 0]
    assert results(tmp_path / "marks")["ann"]["variant"] == "bar-1"
    lay_out(tmp_path, {"bar.yaml": assignment.replace("q: 1", "q: 2")})
    assert regraded(tmp_path, **options) == 1
