import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

TESTS = """
import pytest
@pytest.mark.skipif(True, reason="Pango is not installed")
def test_pdf(): pass
def test_user(): pytest.skip("not applicable: this is an ordinary user")
"""


@pytest.mark.parametrize(("ci", "counts"), [("", "2 skipped"), ("true", "1 skipped, 1 error")])
def test_in_ci_a_missing_tool_is_a_failure(ci, counts, tmp_path):
    shutil.copy(Path(__file__).with_name("conftest.py"), tmp_path)
    (tmp_path / "test_it.py").write_text(TESTS)
    environment = os.environ | {"CI": ci, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, "-m", "pytest", "-q"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.splitlines()[-1].startswith(counts)
