import os

import pytest

# The matrices are small: with threads, BLAS only fights the other test workers for the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

#: The start of a skip's reason where nothing could be installed to make the test run.
NOT_APPLICABLE = "not applicable"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI, a missing sandbox, PDF library, browser or compiler must not pass for a green run."""
    report = yield
    if os.environ.get("CI") and report.skipped and NOT_APPLICABLE not in str(report.longrepr):
        report.outcome = "failed"
        report.longrepr = f"CI allows no skipped test: {report.longrepr}"
    return report
