"""What a confined program cannot do, as this user, as an ordinary one, and once installed."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from grader.sandbox import confinement
from grader.sandbox.inside import PRODUCT_PACKAGES
from tests.command import gridmark
from tests.grader.sandbox import attempts

pytestmark = pytest.mark.skipif(not confinement.available(), reason="no confinement here")

CHECKOUT = Path(__file__).parents[3]
NOBODY = 65534


def run(python, product, *arguments, **options):
    paths = os.pathsep.join([str(product), sysconfig.get_path("purelib")])
    environment = {"PYTHONPATH": paths, "PATH": os.environ["PATH"], "OPENBLAS_NUM_THREADS": "1"}
    command = [python, "-S", "-P", "-B", *arguments]
    return subprocess.run(command, env=environment, cwd="/", capture_output=True, **options)


def attempted(python, product, **options):
    """Confined, only harmless things succeed; unconfined, every attempt reaches its decoy."""
    finished = run(python, product, attempts.__file__, **options)
    assert finished.returncode == 0, finished.stderr.decode()
    result = json.loads(finished.stdout)
    assert result["confined"] == list(attempts.ALLOWED)
    assert result["unconfined"] == list(attempts.ATTEMPTS)
    return result


def test_from_a_checkout():
    assert attempted(sys.executable, CHECKOUT)["user"] == os.getuid()


def test_installed_among_the_libraries(tmp_path):
    site = tmp_path / "site-packages"
    for package in PRODUCT_PACKAGES:
        shutil.copytree(CHECKOUT / package, site / package)
    assert attempted(sys.executable, site)["product"] == str(site / "grader")


def test_as_an_ordinary_user():
    if os.getuid() != 0:
        pytest.skip("not applicable: the other tests already run as one")
    nobody = {"user": NOBODY, "group": NOBODY, "extra_groups": []}
    for python in (sys.executable, f"/usr/bin/python{sysconfig.get_python_version()}"):
        try:
            usable = run(python, CHECKOUT, "-c", "import numpy, grader", **nobody).returncode == 0
        except OSError:
            continue
        if usable:
            assert attempted(python, CHECKOUT, **nobody)["user"] == NOBODY
            return
    pytest.skip("not applicable: an ordinary user cannot read this Python or this checkout")


def test_folders_among_the_libraries_are_known_to_be_readable(tmp_path):
    assert confinement.exposes(Path(sysconfig.get_path("purelib"), "results"))
    assert not confinement.exposes(tmp_path)


def test_doctor_is_not_disturbed_by_the_working_folder(tmp_path):
    (tmp_path / "reports").mkdir()
    for name in ("reference.py", "numpy.py", "json.py"):
        (tmp_path / name).write_text("raise SystemExit('imported from the working folder')")
    findings = json.loads(gridmark("doctor", "--json", "--lang", "ru", cwd=tmp_path).stdout)
    holding = {finding["name"] for finding in findings["findings"] if finding["holds"]}
    assert holding >= {"confinement", "running", "time", "memory", "reading", "network", "signals"}
