"""A real Dask cluster on loopback, whose workers have no folder in common with the command."""

import subprocess
import sys

import psutil
import pytest
from distributed import LocalCluster

import grader
from tests.command import EXECUTABLE
from tests.grader.batch.test_survival import alive, wait_until
from tests.grader.handing_in import RIGHT, WRONG, altered_machine, lay_out, results, work


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, and a function that starts a worker."""
    workers = []
    options = {"host": "127.0.0.1", "dashboard_address": None, "processes": False}
    with LocalCluster(
        n_workers=0,
        protocol="tcp://",
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
        **options,
    ) as local:

        def start(env=None):
            home = lay_out(tmp_path / f"machine{len(workers)}", {})
            command = [sys.executable, "-m", "distributed.cli.dask_worker", local.scheduler_address]
            command += ["--host=127.0.0.1", "--nthreads=1", "--no-nanny", "--no-dashboard"]
            command += ["--dashboard-address=127.0.0.1:0", f"--local-directory={home}"]
            workers.append(subprocess.Popen(command, cwd=home, env=env, stderr=subprocess.DEVNULL))
            wait_until(
                lambda: len(local.scheduler.workers) == sum(w.poll() is None for w in workers)
            )
            return psutil.Process(workers[-1].pid)

        try:
            yield local.scheduler_address, start
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


def test_the_same_records_when_a_worker_is_killed(tmp_path, cluster):
    address, start = cluster
    tree = {f"student{n}": work(WRONG if n % 3 else RIGHT) for n in range(6)}
    source = lay_out(tmp_path / "class", tree)
    victim, _ = start(), start()
    command = [EXECUTABLE, "grade", "class", "--out", "far", "--no-pdf", "--scheduler", address]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.DEVNULL) as run:
        wait_until(lambda: run.poll() is not None or len(victim.children(recursive=True)) > 1)
        orphans = victim.children(recursive=True)
        victim.kill()
    assert run.returncode == 0 and orphans
    wait_until(lambda: not alive(orphans))
    grader.grade(source, tmp_path / "near", jobs=1, pdf=False)
    assert results(tmp_path / "far") == results(tmp_path / "near")
    assert [record["confined"] for record in results(tmp_path / "far").values()] == [True] * 6


def test_a_worker_that_cannot_confine_refuses(tmp_path, cluster):
    address, start = cluster
    start(altered_machine(tmp_path / "site", "import sys; sys.modules['pyseccomp'] = None"))
    source = lay_out(tmp_path / "class", {"ann": work()})
    with pytest.raises(grader.InputError, match="--unconfined"):
        grader.grade(source, tmp_path / "marks", scheduler=address)
