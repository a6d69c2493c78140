"""What a student does: through the pages without JavaScript, and through the API."""

import http.client
import io
import json
import zipfile

import jsonschema
import pytest

from grader.service import limits
from tests.command import gridmark
from tests.grader.service.running import IDLE, RIGHT, text_of


def verdicts(record):
    return {check["kind"]: check["status"] for check in record["checks"]}


def test_the_record_is_the_one_that_check_gives(service, tmp_path):
    student = service.enrol("Carl Checker")
    files = [
        ("files", ("solver.py", RIGHT)),
        ("files", ("Submission.yml", b"claims: {order: O(h^2)}")),
    ]
    student.send_form("/student/attempts", files, **{"stability.solve": "diagonal dominance"})
    served = student.result(1)["record"]
    assert verdicts(served)["grid"] == verdicts(served)["stability-claim"] == "pass"
    assert verdicts(served)["order-claim"] == "fail"  # two-point ends are first order

    zipfile.ZipFile(io.BytesIO(student.get("/student/attempts/1/work.zip").content)).extractall(
        tmp_path
    )
    checked = json.loads(gridmark("check", tmp_path, "--variant", "robin-4", "--json").stdout)
    assert served == checked | {"student": "Carl Checker", "name": "Carl Checker"}

    student.send_form("/student/attempts", **{"order.solve": "O(h)"})  # the same files again
    mended = verdicts(student.result(2)["record"])
    assert mended["order-claim"] == mended["stability-claim"] == mended["grid"] == "pass"


def test_only_the_attempt_handed_in_counts(service):
    student = service.enrol("Hana Handin")
    student.submit({"solver.py": RIGHT})
    student.submit({"solver.py": IDLE})
    good, bad = student.result(1)["score"], student.result(2)["score"]
    assert good > bad
    assert "not handed anything in" in student.read("/student")
    assert service.gradebook()["Hana Handin"]["status"] == "missing"
    student.send_form("/student/attempts/1/hand-in")
    assert float(service.gradebook()["Hana Handin"]["score"]) == good
    assert student.post("/api/v1/attempts/2/hand-in", headers=student.bearer).json()["handed_in"]
    assert float(service.gradebook()["Hana Handin"]["score"]) == bad


def test_the_sheet_has_personal_values_in_either_language(service):
    student = service.enrol("Дёмин Никита Юрьевич", "pulse-1")
    assert "52/15" in student.get("/student/sheet").text  # Д, Н and Ю are letters 5, 15 and 32
    kit = zipfile.ZipFile(io.BytesIO(student.get("/student/kit.zip").content))
    assert b"def crank_nicolson(" in kit.read("solver.py")
    assert "Проверьте работу" in text_of(
        student.get("/student", headers={"Accept-Language": "ru-RU"})
    )
    assert "Check your work" in student.read("/student")
    student.get("/student?lang=ru")
    assert "Проверьте работу" in student.read("/student")


@pytest.mark.parametrize(
    ("files", "told"),
    [
        ([], "nothing to check"),
        ([("work.zip", b"not a zip")], "work.zip"),
        ([("a.py", b"1"), ("a.py", b"2")], "Two different files"),
        ([("a.py", IDLE), ("submission.yaml", b"claims: [")], "submission.yaml"),
    ],
)
def test_an_unusable_upload_is_explained_and_keeps_the_typed_claims(service, files, told):
    student = service.enrol("Una Unusable")
    named = [("files", file) for file in files]
    answer = student.send_form("/student/attempts", named, **{"order.solve": "O(h^7)"})
    assert answer.status_code == 400
    assert told in text_of(answer)
    assert 'value="O(h^7)"' in answer.text
    assert student.get("/student/attempts/1").status_code == 404


def test_a_large_upload_is_refused_before_it_is_sent(service):
    student = service.enrol("Lars Large")
    connection = http.client.HTTPConnection(service.url.removeprefix("http://"), timeout=60)
    size = {
        "Content-Length": str(11 * limits.MB),
        "Content-Type": "multipart/form-data; boundary=x",
    }
    connection.request("POST", "/api/v1/attempts", headers=student.bearer | size)
    answer = connection.getresponse()
    assert answer.status == 413
    assert "10 MB" in json.load(answer)["detail"]
    connection.close()


def test_an_upload_that_hides_its_size_is_cut_off(service):
    student = service.enrol("Cleo Chunked")
    start = b'--x\r\nContent-Disposition: form-data; name="files"; filename="a.py"\r\n\r\n'
    headers = student.bearer | {"Content-Type": "multipart/form-data; boundary=x"}
    pieces = iter([start, *[b"#" * limits.MB] * 11])
    assert student.post("/api/v1/attempts", headers=headers, content=pieces).status_code == 413


def test_the_rate_of_uploads_is_limited_for_each_student(service):
    hasty, calm = service.enrol("Hugo Hasty"), service.enrol("Cora Calm")
    answers = [hasty.submit({}) for _ in range(11)]
    assert [answer.status_code for answer in answers] == [400] * 10 + [429]
    assert 0 < int(answers[-1].headers["retry-after"]) <= 60
    assert calm.submit({"solver.py": IDLE}).status_code == 202


def test_the_api_keeps_to_its_description(service):
    student = service.enrol("Abe Api")
    described = student.get("/openapi.json").json()
    assert all(path.startswith("/api/v1/") for path in described["paths"])
    for claims in ("{", '{"solve": {"speed": "high"}}', '{"other": {"order": "O(h)"}}'):
        assert student.submit({"solver.py": RIGHT}, claims=claims).status_code == 400
    answer = student.submit(
        {"solver.py": RIGHT}, claims='{"solve": {"order": "O(h)"}}', hand_in="true"
    )
    assert (answer.status_code, answer.headers["location"]) == (202, "/api/v1/attempts/1")
    result = student.result(1)
    assert result["handed_in"]
    assert verdicts(result["record"])["order-claim"] == "pass"
    listed = student.get("/api/v1/attempts", headers=student.bearer).json()
    for path, given in (("/api/v1/attempts/{number}", result), ("/api/v1/attempts", listed)):
        schema = described["paths"][path]["get"]["responses"]["200"]["content"]["application/json"]
        jsonschema.validate(given, schema["schema"] | {"components": described["components"]})
