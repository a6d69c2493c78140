from datetime import UTC, datetime

import pytest

from grader.batch.lateness import read_deadline
from reference.message import InputError
from tests.grader.handing_in import zipped
from tests.grader.intake.lms.layouts import collected

METADATA = """\
---
submission_501:
  :submitters:
  - :name: A. Node
    :sid: '007'
    :email: ANN@example.org
  :created_at: &1 2031-05-09 13:30:00.123456000 -07:00
  :results: !ruby/hash:ActiveSupport::HashWithIndifferentAccess
    score: 10.0
  :history:
  - :submitters: []
    :created_at: *1
submission_502:
  :submitters:
  - :name: Bo Cell
    :sid:
    :email: bo@example.org
  - :name: Cy Mesh
    :email: another.cy@example.org
  :created_at: 2031-05-09 20:30:00.000000000 Z
"""
EXPORT = {
    "submission_metadata.yml": METADATA,
    "submission_501": {"a.py": ""},
    "submission_502": {"b.py": "", "submission.yaml": "student: Cy Mesh"},
}
ROSTER = "name,email,variant\nAnn Node,ann@example.org,1\nBo Cell,,2\nCy Mesh,cy@example.org,3\n"


@pytest.mark.parametrize(
    "tree", [EXPORT, {"submissions.zip": zipped({"assignment_9_export": EXPORT})}]
)
def test_submissions_are_matched_through_the_metadata(tmp_path, tree):
    entries, remarks = collected(tmp_path, tree, ROSTER)
    works = [entry.read() for entry in entries.values() if entry.student]
    assert {work.name or work.lms_name: (work.variant, list(work.files)[:1]) for work in works} == {
        "Ann Node": ("1", ["a.py"]),
        "Bo Cell": ("2", ["b.py"]),
        "Cy Mesh": ("3", []),
    }
    assert remarks == ["roster.not_listed"]
    deadline = read_deadline("2031-05-09", 10)
    for key in ("Ann Node", "Bo Cell"):
        handed_in = deadline.terms(entries[key]).handed_in
        assert handed_in.replace(microsecond=0) == datetime(2031, 5, 9, 20, 30, tzinfo=UTC)


def test_without_a_roster_the_submitters_name_the_entries(tmp_path):
    assert list(collected(tmp_path, EXPORT)[0]) == ["A. Node", "Bo Cell", "Cy Mesh"]


@pytest.mark.parametrize("text", ["", "a: [", "a: {b: 1}", "a: " + "[" * 500 + "]" * 500])
def test_damaged_metadata_is_refused(tmp_path, text):
    with pytest.raises(InputError) as caught:
        collected(tmp_path, EXPORT | {"submission_metadata.yml": text})
    assert caught.value.reason.key == "intake.bad_metadata"
