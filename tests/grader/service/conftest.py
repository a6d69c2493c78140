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
        running.add_lab("robin", "full")
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="session")
def second_service(tmp_path_factory, options):
    with serving(tmp_path_factory.mktemp("course") / "data", *options) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture
def course(second_service):
    """A course with nobody in it, and the lab `robin`. Emptying is quicker than starting."""
    second_service.finish_grading()
    with second_service.database() as db:
        db.executescript("PRAGMA foreign_keys = ON; DELETE FROM students; DELETE FROM assistants")
        labs = db.execute("SELECT id FROM labs").fetchall()
    for (lab,) in labs:
        second_service.instructor.send_form(f"/instructor/lab/remove?lab={lab}", sure="on")
    second_service.lab = second_service.add_lab("robin")
    return second_service
