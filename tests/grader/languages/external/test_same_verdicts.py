"""Judging never knows the language: the same solver gets the same verdicts in each."""

import pytest

from tests.grader.languages.external.running import graded, needs, verdicts
from tests.grader.languages.external.solvers import CASES
from tests.grader.students import spoilt

pytestmark = needs("c++", "octave")


@pytest.mark.parametrize("wrong", [False, True], ids=["right", "wrong"])
@pytest.mark.parametrize("case", CASES)
def test_python_cpp_and_octave_agree(case, wrong):
    variant, part, programs, slip, place = CASES[case]
    in_python, *others = (
        verdicts(graded(variant, {file: spoilt(code, *[slip] * wrong)}), part)
        for file, code in programs.items()
    )
    assert others == [in_python, in_python]
    assert in_python["runs"] == ("pass",)
    assert in_python["grid"][:2] == (("fail", place) if wrong else ("pass",))
