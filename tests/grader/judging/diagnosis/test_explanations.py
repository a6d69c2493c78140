"""Where a right program's measured order departs from theory, the report says why."""

import pytest

from benchmarks.corpus.programs import correct_programs
from benchmarks.recording import grade_recording
from tests.grader.students import checks


@pytest.mark.parametrize(
    ("program", "part", "words"),
    [
        ("rod-1", "implicit", "disagree at a corner"),
        ("rod-1", "crank_nicolson", "ringing"),
        ("heat-2", "crank_nicolson", "no error in h"),
        ("heat-4", "crank_nicolson", "imposed on the new layer"),
        ("interface-2", "solve", "within its cell"),
        ("interface-14", "solve", "no true solution"),
    ],
)
def test_the_reason_is_given(program, part, words):
    record, _ = grade_recording(correct_programs()[program])
    convergence = checks(record, part)["convergence"]
    assert convergence.status == "pass"
    assert words in convergence.message
