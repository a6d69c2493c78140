"""Links, sessions and the data stay secret, and users' text stays text."""

import re
import stat
import sys

import pytest

from grader.sandbox.confinement import available
from tests.grader.service.running import IDLE, RIGHT, text_of


@pytest.fixture(scope="module")
def owner(service):
    student = service.enrol("Olga Owner")
    student.submit({"olgas_secret.py": IDLE})
    student.result(1)
    return student


def test_a_students_session_is_not_the_instructors(service):
    [(name, session)] = service.enrol("Ida Impostor").cookies.items()
    cookie = {"Cookie": f"{name.replace('student', 'instructor')}={session}"}
    assert service.user().get("/instructor", headers=cookie).status_code == 401


def test_revoking_ends_links_sessions_and_api_keys(service):
    student = service.enrol("Rita Revoked")
    second = service.student("Rita Revoked")
    assert second.link != student.link
    assert student.get(student.link).status_code == 200
    service.instructor.send_form(f"{student.desk}/revoke")
    for user in (student, second):
        assert user.get("/student").status_code == 401
        assert user.get(user.link).status_code == 401
        assert user.get("/api/v1/attempts", headers=user.bearer).status_code == 401
    page = service.instructor.send_form(f"{student.desk}/link").text
    assert "Rita" in service.user(re.search(r'value="(http[^"]+)"', page)[1]).read("/student")


def test_replacing_the_instructors_link_signs_every_browser_out(service):
    old, elsewhere = service.link, service.user(service.link)
    page = service.instructor.send_form("/instructor/link").text
    service.link = re.search(r'value="(http[^"]+)"', page)[1]
    service.instructor = service.user(service.link)
    assert elsewhere.get("/instructor").status_code == elsewhere.get(old).status_code == 401


def test_signing_out_ends_the_session_itself(service):
    student = service.enrol("Leo Leaving")
    cookie = {"Cookie": "; ".join(f"{k}={v}" for k, v in student.cookies.items())}
    student.send_form("/student/sign-out")
    assert service.user().get("/student", headers=cookie).status_code == 401


def test_keys_are_neither_stored_nor_logged(service, owner):
    service.user().get(owner.link + "/nothing")
    kept = b"".join(p.read_bytes() for p in [service.log, *service.data.iterdir()] if p.is_file())
    assert b"Olga Owner" in kept
    for user in (owner, service.instructor):
        for key in (user.link.rpartition("/")[2], *user.cookies.values()):
            assert len(key) >= 32
            assert key.encode() not in kept


def test_answers_carry_the_policy_and_pages_name_no_other_site(service, owner):
    for path in ("/", "/student", "/student/attempts/1", "/nothing", "/api/v1/attempts"):
        answer = owner.get(path)
        assert "default-src 'none'" in answer.headers["content-security-policy"]
        assert answer.headers["referrer-policy"] == "no-referrer"
        assert not re.search(r'(src|href|action)="(https?:)?//', answer.text)
    cookie = owner.get(owner.link).history[0].headers["set-cookie"].lower()
    assert "httponly" in cookie
    assert "samesite=lax" in cookie
    owner.csrf = re.search(r'name="csrf" value="(\w+)"', owner.get("/student").text)[1]
    assert owner.get("/docs").status_code == owner.get("/static/..%2Fbase.html").status_code == 404


def test_users_text_stays_text(service):
    markup = "<img src=x onerror=alert(1)>"
    service.upload("roster", "r.csv", f"name,variant\n={markup},robin-4".encode())
    student = service.user(service.links()[f"'={markup}"]["link"])
    program = f"def solve(L):\n    raise ValueError('{markup}')\n".encode()
    student.send_form(
        "/student/attempts", {"files": (f"{markup}.py", program)}, **{"order.solve": markup}
    )
    student.result(1)
    table = service.instructor.get("/instructor")
    desk = service.instructor.get(re.search(r'href="([^"]+)">=&lt;img', table.text)[1])
    for page in (table, desk, student.get("/student"), student.get("/student/attempts/1")):
        assert markup in text_of(page)
        assert markup not in page.text


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no file modes")
def test_the_data_is_private_to_its_owner(service, owner):
    for path in (service.data, *service.data.iterdir()):
        assert stat.S_IMODE(path.stat().st_mode) & 0o077 == 0, path


@pytest.mark.skipif(not available(), reason="no confinement here")
def test_a_program_cannot_read_the_database(service):
    student = service.enrol("Pia Prying")
    database = str(service.data / "gridmark.sqlite3")
    prying = RIGHT.replace(b"    h = ", f"    open({database!r}, 'rb').read()\n    h = ".encode())
    student.submit({"solver.py": prying})
    record = student.result(1)["record"]
    assert record["confined"]
    assert record["checks"][0]["kind"] == "runs"
    assert record["checks"][0]["status"] == "fail"
