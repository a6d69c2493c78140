"""What the instructor does at the desk."""

import io
import re
import zipfile
from datetime import UTC, datetime, timedelta
from pathlib import Path

import openpyxl
import yaml

from reports.documents.sheets.kit import zipped
from tests.grader.service.running import IDLE, RIGHT, WRONG, text_of, wait_until

BALL = Path(__file__).parents[3] / "docs" / "examples" / "ball.yaml"


def handed_in(service, name, program):
    student = service.enrol(name)
    return student, student.hand_in(program)["record"]


def test_a_roster_as_russian_excel_saves_it_is_read_and_variants_are_dealt(service):
    roster = (
        "Группа 101;;\r\nФИО;Почта;Вариант\r\nПробная Анна;a@example.org;7\r\nУсловный Ян;;\r\n"
    )
    assert "New students: 2" in text_of(service.upload("roster", "r.csv", roster.encode("cp1251")))
    before = service.links()
    assert before["Пробная Анна"]["variant"] == "robin-7"
    assert re.fullmatch(r"robin-\d+", before["Условный Ян"]["variant"])

    again = "name,email\nПробная Анна Петровна,A@example.org\nУсловный Ян,\n".encode()
    assert "New students: 0" in text_of(service.upload("roster", "r.csv", again))
    after = service.links()
    assert after["Пробная Анна Петровна"]["variant"] == "robin-7"
    assert after["Условный Ян"]["variant"] == before["Условный Ян"]["variant"]
    assert "Петровна" in service.user(before["Пробная Анна"]["link"]).read("/student")


def test_a_wrong_roster_names_its_row_and_enrols_nobody(service):
    answer = service.upload("roster", "r.csv", b"name,variant\nGood Row,1\nBad Row,99\n")
    assert answer.status_code == 400
    assert "r.csv, row 3" in text_of(answer)
    assert "Good Row" not in service.links()


def test_an_assignment_file_is_checked_and_used_and_its_answers_are_kept(service):
    assert service.upload("assignment-file", "bad.yaml", b"format: 1\nid: [").status_code == 400
    told = BALL.read_bytes().replace(b"\n  2: {", b"\n  2: {exact: 4321*x, note: Secret, ")
    assert "Variants: 2" in text_of(service.upload("assignment-file", "b.yaml", told))
    student = service.enrol("Bea Ball", "ball-2")
    assert "Cooling of a ball" in student.read("/student/sheet")
    kit = zipfile.ZipFile(io.BytesIO(student.get("/student/kit.zip").content))
    theirs = yaml.safe_load(kit.read("assignment.yaml"))
    assert list(map(str, theirs["variants"])) == ["2"]
    assert not any(word in kit.read(n) for n in kit.namelist() for word in (b"4321", b"Secret"))
    assert "generate" not in theirs
    shorter = BALL.read_bytes().replace(b"\n  2: {", b"\n  3: {")
    assert "ball-2" in text_of(service.upload("assignment-file", "b.yaml", shorter))


def test_an_override_survives_a_regrade_and_is_flagged_when_the_work_changes(service):
    student, graded = handed_in(service, "Otto Override", WRONG)
    grid = next(check for check in graded["checks"] if check["kind"] == "grid")
    desk, where = service.instructor, {"attempt": "1", "part": "solve", "kind": "grid"}
    for points in ("-1", "1000", "nan", "many"):
        assert desk.send_form(f"{student.desk}/override", points=points, **where).status_code == 400
    raised = f"{grid['points'] + 2.5:.2f}".replace(".", ",")
    desk.send_form(f"{student.desk}/override", points=raised, comment="Only a sign.", **where)
    desk.send_form(f"{student.desk}/regrade")
    assert abs(student.result(1)["score"] - graded["score"] - 2.5) <= 0.01  # marks have two places
    assert "Only a sign." in student.read("/student/attempts/1")
    assert "Otto" not in desk.read("/instructor/review")

    student.submit({"solver.py": WRONG + b"# changed\n"}, hand_in="true")
    student.result(2)
    queue = desk.read(f"/instructor/review?student={student.desk.rpartition('/')[2]}")
    assert "work has changed" in queue
    assert "# changed" in queue
    assert desk.send_form(f"{student.desk}/override", points="1", **where).status_code == 400
    desk.send_form(f"{student.desk}/override/withdraw", part="solve", kind="grid")
    assert student.result(2)["score"] == graded["score"]


def test_lateness_follows_the_time_zone_and_an_extension(service):
    student, graded = handed_in(service, "Lena Late", RIGHT)
    # Tokyo's clock is 9 hours ahead: read as UTC, this due time would be only 21 hours ago.
    due = (datetime.now(UTC) + timedelta(hours=9 - 30)).strftime("%Y-%m-%dT%H:%M")
    try:
        service.instructor.send_form(
            "/instructor/due", due=due, time_zone="Asia/Tokyo", penalty="5"
        )
        assert student.fetch(1)["record"]["late"] == {"days": 2, "points": 10}
        assert float(service.gradebook()["Lena Late"]["score"]) == round(graded["score"] - 10, 2)
        terms = {"variant": "robin-4", "extension": "2099-01-01T00:00"}
        service.instructor.send_form(f"{student.desk}/terms", **terms)
        assert student.fetch(1)["score"] == graded["score"]
    finally:
        service.instructor.send_form("/instructor/due")
    for bad in ({"due": "tomorrow"}, {"time_zone": "../etc"}, {"penalty": "-1"}):
        assert service.instructor.send_form("/instructor/due", **bad).status_code == 400


def test_a_supplied_recipe_or_another_variant_regrades_the_work(service):
    student, graded = handed_in(service, "Rex Recipe", RIGHT.replace(b"def solve", b"def _go"))
    supplied = "parts: {solve: {call: '_go(k, q, f, delta1, eps1, delta2, eps2, L)'}}"
    service.instructor.send_form(f"{student.desk}/terms", variant="5", supplied=supplied)
    regraded = student.result(1)["record"]
    assert (graded["variant"], regraded["variant"]) == ("robin-4", "robin-5")
    assert {c["status"] for c in regraded["checks"] if c["kind"] in ("runs", "grid")} == {"pass"}


def test_a_moodle_download_is_graded_and_its_marks_go_back(service):
    service.enrol("Mona Moodle")
    download = zipped({
        "Mona Moodle_7001_assignsubmission_file/solver.py": RIGHT,
        "Newt Newcomer_7002_assignsubmission_file/solver.py": IDLE,
        "Newt Newcomer_7002_assignsubmission_file/submission.yaml": b"variant: 9",
        "notes.txt": b"?",
    })  # fmt: skip
    assert service.upload("work", "roster.csv", b"name\nMona Moodle").status_code == 400
    told = text_of(service.upload("work", "all.zip", download))
    assert "Submissions taken in: 2" in told
    assert "notes.txt" in told
    assert "already here: 2" in text_of(service.upload("work", "all.zip", download))
    wait_until(lambda: "being checked" not in service.instructor.read("/instructor"))
    marks = service.gradebook()
    assert (marks["Mona Moodle"]["variant"], marks["Newt Newcomer"]["variant"]) == (
        "robin-4",
        "robin-9",
    )

    worksheet = b"Identifier,Full name,Grade,Maximum Grade\nParticipant 7001,Mona Moodle,,100.00\n"
    filled = service.fill(worksheet.decode())
    assert f"Mona Moodle,{float(marks['Mona Moodle']['score']):.2f},100.00" in filled
    feedback = service.instructor.get("/instructor/export/moodle-feedback.zip").content
    names = zipfile.ZipFile(io.BytesIO(feedback)).namelist()
    assert marks["Newt Newcomer"]["status"] == "needs review"
    assert any(name.startswith("Mona Moodle_7001_assignsubmission_file_") for name in names)


def test_the_class_table_sorts_both_ways(service):
    service.upload("roster", "r.csv", b"name,variant\nSort A,10\nSort B,2\nSort C,1")
    for sort, order in (("student", "ABC"), ("variant", "CBA"), ("-student", "CBA"), ("?", "ABC")):
        table = service.instructor.read(f"/instructor?sort={sort}")
        assert "".join(re.findall(r"Sort (\w)", table)) == order


def test_unhanded_work_can_be_counted_and_the_whole_class_exported(service):
    student, desk = service.enrol("Tess Trying"), service.instructor
    student.submit({"solver.py": WRONG})
    score = student.result(1)["score"]
    assert "handed nothing in" in desk.read("/instructor/export")
    desk.send_form("/instructor/hand-in")
    assert float(service.gradebook()["Tess Trying"]["score"]) == score
    assert "Tess Trying" in desk.read("/instructor/faults")
    book = openpyxl.load_workbook(io.BytesIO(desk.get("/instructor/export/gradebook.xlsx").content))
    assert any("Tess Trying" in row and score in row for row in book.active.values)
    for user, path in (
        (desk, "/instructor/export/class-report.pdf"),
        (student, "/student/sheet.pdf"),
    ):
        assert user.get(path).content.startswith((b"%PDF", b"<!DOCTYPE"))


def test_a_mark_can_be_given_without_work_and_a_student_removed(service):
    student, desk = service.enrol("Pat Paper"), service.instructor
    desk.send_form(f"{student.desk}/override", points="80", comment="On paper.")
    assert service.gradebook()["Pat Paper"]["score"] == "80"
    assert desk.send_form(f"{student.desk}/remove").status_code == 400
    desk.send_form(f"{student.desk}/remove", sure="on")
    assert "Pat Paper" not in service.gradebook()
    assert student.get("/student").status_code == 401
