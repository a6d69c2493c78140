"""Correct work loses nothing, and wrong work is caught and located."""

import pytest

from benchmarks.corpus.cases import short_cases
from benchmarks.corpus.programs import correct_programs
from benchmarks.mutation import meets_targets, outcomes, verdict_table


@pytest.mark.parametrize("name", correct_programs())
def test_a_correct_program_passes_every_check(name):
    (outcome,) = outcomes([correct_programs()[name]])
    record = outcome.record
    assert record.score == record.max_score, outcome.account()
    assert not record.needs_review, outcome.account()
    passed = {(check.part, check.kind) for check in outcome.checks("pass")}
    assert passed >= {(part, "grid") for part in outcome.program.task.course.parts}


def test_the_short_mutation_benchmark():
    found = list(outcomes(short_cases()))
    misses = [outcome.account() for outcome in found if outcome.miss]
    assert meets_targets(found), "\n".join([verdict_table(found), *misses])
