"""Correct work loses nothing, and wrong work is caught and located."""

import pytest

from benchmarks.baseline import TOLERANCES
from benchmarks.corpus.cases import cases, short_cases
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


def test_the_practicums_slip_earns_a_remark():
    plain, slipped = outcomes(cases(["interface-1", "interface-3"]))
    first, second = (
        next(check for check in outcome.checks("pass") if check.kind == "grid")
        for outcome in (plain, slipped)
    )
    assert len(second.reasons) > len(first.reasons), second.message


@pytest.mark.parametrize("name", ["heat-5.weight-0-55", "periodic-8.constant"])
def test_a_fault_that_the_variant_hides_from_a_comparison_of_grids_fails(name):
    (outcome,) = outcomes(cases([name]))
    assert outcome.passes_baseline(max(TOLERANCES))
    assert outcome.verdict == "fail", outcome.account()


def test_the_short_mutation_benchmark():
    found = list(outcomes(short_cases()))
    misses = [outcome.account() for outcome in found if outcome.miss]
    assert meets_targets(found), "\n".join([verdict_table(found), *misses])
