"""Libraries as uv, Nix and conda lay them out: links into a cache that lies elsewhere."""

import os
import subprocess
import sys

import pytest

from grader.sandbox import confinement
from tests.grader.handing_in import lay_out

pytestmark = pytest.mark.skipif(not confinement.available(), reason="no confinement here")

TRIAL = """
import sys
from tests.grader.languages.python.calling import outcome
from grader.languages.calls import Failure
sys.base_prefix = sys.argv[1] or sys.base_prefix
for statement in sys.argv[2:]:
    print(isinstance(outcome(f"def solve(N):\\n {statement}\\n return [1]", N=1), Failure))
"""


def failures(site, *statements, prefix=""):
    command = [sys.executable, "-c", TRIAL, prefix, *statements]
    output = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(site)}, text=True)
    return [line == "True" for line in output.split()]


def link_each_file(source, target):
    for path in filter(os.path.isfile, source.rglob("*")):
        link = target / path.relative_to(source)
        link.parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to(path)


def test_linked_packages_load_and_the_rest_of_the_cache_stays_closed(tmp_path):
    files = {
        "cache/a/by_file/__init__.py": "from by_file import deep",
        "cache/a/by_file/deep.py": "",
        "cache/a/by_file-1.dist-info/METADATA": "",
        "cache/b/by_folder/__init__.py": "",
        "cache/decoy.txt": "",
    }
    cache, site = lay_out(tmp_path, files) / "cache", tmp_path / "site-packages"
    link_each_file(cache / "a", site)
    (site / "by_folder").symlink_to(cache / "b" / "by_folder")
    decoy = f"open({str(cache / 'decoy.txt')!r}).read()"
    assert failures(site, "import by_file", "import by_folder", decoy) == [False, False, True]


def test_condas_shared_libraries_are_readable_and_its_other_environments_are_not(tmp_path):
    files = {"pkgs/blas/lib/libblas.so.3": "", "conda-meta/history": "", "envs/own/key.txt": ""}
    prefix = lay_out(tmp_path, files)
    link_each_file(prefix / "pkgs" / "blas", prefix)
    reads = [f"open({str(prefix / name)!r})" for name in ("lib/libblas.so.3", "envs/own/key.txt")]
    assert failures("", *reads, prefix=str(prefix)) == [False, True]
