"""`pulse` takes T0 from the initials: Е, Ж and З are 6, 8 and 9, so T0 = 23/15."""

import pytest

from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from reports.wording import say
from tests.grader.handing_in import SWEEP, flat, work

NAME = "Ежова Жанна Захаровна"
PROGRAM = """
from math import exp

def march(N, M, weight):
    h, r = 10 / N, N * N / 100 / M
    layers = [[T0 * (i * h - 5) ** 2 * exp(-((i * h - 5) ** 2)) for i in range(N + 1)]]
    for _ in range(M):
        u = layers[-1]
        d = [u[i] + (1 - weight) * r * (u[i - 1] - 2 * u[i] + u[i + 1]) for i in range(1, N)]
        if weight:
            side = [-weight * r] * (N - 1)
            d = sweep(side, [1 + 2 * weight * r] * (N - 1), side, d)
        layers.append([0, *d, 0])
    return layers

def explicit(N, M):
    return march(N, M, 0)

def crank_nicolson(N, M):
    return march(N, M, 0.5)
"""


def graded(written, manifest="", **roster):
    files = dict(flat(work(f"T0 = {written}\n{SWEEP}{PROGRAM}", manifest)))
    record = grade_submission(Submission("zhanna", files, variant="pulse", **roster), Settings())
    statuses = {check.status for check in record.checks if check.kind == "grid"}
    return statuses, " ".join(map(say, record.notes))


@pytest.mark.parametrize(
    ("written", "manifest", "roster", "said"),
    [
        ("23/15", "", {"name": NAME}, "T0 = 23/15 (from the name on the roster"),
        ("23/15", f"student: {NAME}", {}, "T0 = 23/15 (from the name in submission.yaml"),
        ("2.5", "parameters: {T0: 2.5}", {}, "(from parameters in submission.yaml)"),
        ("2.5", "", {"name": NAME, "parameters": {"T0": "2,5", "Room": "7"}}, "(set by the roster"),
        ("52/15", f"student: {NAME}", {}, "Graded with T0 = 52/15 (the assignment's default)"),
        ("52/15", "student: Жанна Ежова", {"lms_name": NAME}, "(the assignment's default)."),
        ("52/15", "", {"name": "Zhanna Ezhova"}, "could not be had"),
    ],
)
def test_the_notes_say_which_value_was_used(written, manifest, roster, said):
    statuses, notes = graded(written, manifest, **roster)
    assert statuses == {"pass"}
    assert said in notes


def test_the_default_in_place_of_an_assigned_value_goes_to_review():
    statuses, notes = graded("52/15", name=NAME)
    assert statuses == {"review"}
    assert "52/15" in notes and "23/15" in notes


def test_a_student_cannot_make_the_problem_easier():
    statuses, notes = graded("0", "parameters: {T0: 0, x0: 1}")
    assert statuses == {"fail"}
    assert "value of T0 was not used" in notes and "x0 under parameters was not used" in notes
