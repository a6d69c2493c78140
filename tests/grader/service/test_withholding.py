"""While a lab shows hints, nothing that a student can fetch holds the answers."""

import io
import json
import re
import zipfile

import pypdf
import pytest

from grader.service.web.app import ROUTERS
from reports.documents.sheets.kit import zipped
from tests.grader.service.running import RIGHT, in_days, set_times

ZEROS = b"def solve(L):\n    return [0.0] * (L + 1)\n"
STUDENTS_PAGES = [
    route.path
    for router in ROUTERS
    for route in router.routes
    if "GET" in route.methods and route.path.startswith(("/student", "/api"))
]


def text_in(content):
    if content.startswith(b"%PDF"):
        return " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        return " ".join(text_in(archive.read(name)) for name in archive.namelist())
    return content.decode()


def all_they_can_fetch(student, paths=STUDENTS_PAGES):
    answers = (student.get(path.format(number=1), headers=student.bearer) for path in paths)
    return [text_in(answer.raise_for_status().content) for answer in answers]


def claiming(order):
    return json.dumps({"solve": {"order": order}})


@pytest.fixture(scope="module")
def true_values():
    """Those of robin-4 to five figures, as pages, PDFs and JSON would all begin them."""
    import grader

    return {f"{value:.6f}"[:6] for value in grader.solve("robin-4").true}


def test_true_values_reach_the_student_only_after_the_release(course, true_values):
    student = course.enrol("Zoe Zeros")
    files = {"Zoe Zeros_5_assignsubmission_file/solver.py": ZEROS}
    course.upload("work", "moodle.zip", zipped(files))
    assert student.result(1)["feedback"] == "hints"

    def found(*texts):
        return {value for value in true_values if any(value in text for text in texts)}

    feedback = course.instructor.get("/instructor/export/moodle-feedback.zip").content
    assert "hints only" in text_in(feedback)
    assert found(*all_they_can_fetch(student), text_in(feedback)) == set()
    assert len(found(course.instructor.read(f"{student.desk}/attempts/1"))) > 5

    course.instructor.send_form("/instructor/release")
    assert len(found(student.read("/student/attempts/1"))) > 5
    course.instructor.send_form("/instructor/release", withhold="1")
    assert found(student.read("/student/attempts/1")) == set()


def test_a_right_guess_and_a_wrong_one_look_the_same(course):
    seen = []
    for name, order in (("Guess One", "O(h)"), ("Guess Two", "O(h^3)")):
        student = course.enrol(name)
        student.hand_in(RIGHT, claims=claiming(order))
        paths = [path for path in STUDENTS_PAGES if not re.search("zip|sheet", path)]
        text = " ".join(all_they_can_fetch(student, paths))
        own = rf"{name}|{re.escape(order)}|[0-9a-f]{{64}}|\d\d:\d\d(:\d\d)?"
        seen.append(re.sub(own, "", text))
    assert seen[0] == seen[1]
    assert "Claimed order solve ✗" in course.instructor.read(student.desk)


def test_after_the_due_time_reports_are_full_and_the_lucky_guess_cannot_be_picked(course):
    student = course.enrol("Lucky Guess")
    student.submit({"solver.py": RIGHT}, claims=claiming("O(h)"))
    student.hand_in(RIGHT, claims=claiming("O(h^3)"))
    with course.database() as db:
        db.execute("UPDATE attempts SET uploaded = ?", (in_days(-2) + ":00+00:00",))
    set_times(course, due=-1)
    assert (student.fetch(1)["feedback"], student.fetch(1)["score"]) == ("full", 100)
    assert student.post("/api/v1/attempts/1/hand-in", headers=student.bearer).status_code == 400
    assert student.hand_in(RIGHT)["record"]["late"]["days"] >= 1
    assert "could already read a full report" in course.instructor.read(student.desk)

    course.instructor.send_form("/instructor/feedback", feedback="marks")
    shown = student.fetch(1)
    assert (shown["feedback"], shown["score"], shown["record"]["sections"]) == ("marks", 100, [])
