import pytest

from grader.sandbox.confinement import available
from tests.grader.service.running import serving


@pytest.fixture(scope="session")
def options():
    return ["--jobs", "2", *([] if available() else ["--unconfined"])]


@pytest.fixture(scope="session")
def service(tmp_path_factory, options):
    """One class for many tests, each of which enrols students of its own."""
    with serving(tmp_path_factory.mktemp("service") / "data", *options) as running:
        running.instructor.send_form("/instructor/assignment", assignment="robin")
        yield running
    assert "Traceback" not in running.log.read_text()
