"""What replay confirms, and the three kinds of fit that prove nothing."""

from dataclasses import replace

import numpy as np
import pytest

from reference.problems.symbols import U, h, t, tau
from reference.recovery.missteps import Misstep, after_steps
from reference.recovery.reading import Reading
from reference.recovery.replay import Hypothesis, comes_nearer, confirms, reproduces
from reference.recovery.tolerances import CLEARLY
from reference.recovery.windows import FITTED_TOLERANCE, Windows
from reference.schemes.scheme import Row
from tests.reference.recovery.runs import run, runs, task

RIGHT = Reading(task(), runs()).baseline


def at_right_end(expression):
    return Hypothesis(RIGHT.with_rows(Row("right", expression)), ("right",))


def robin_row(factor):
    return at_right_end((U(0, 1) - U(-1, 1)) / h + factor * U(0, 1) - 1)


@pytest.mark.parametrize("last_only", [False, True])
def test_the_true_row_is_confirmed_and_a_near_one_is_not(last_only):
    unseen = [run(23, 11, robin=-1, last_only=last_only)]
    assert confirms(unseen, robin_row(-1), RIGHT)
    assert not confirms(unseen, robin_row(-1.0001), RIGHT)


def test_a_second_fault_does_not_hide_the_first():
    assert confirms([run(23, 11, robin=-1, source=3)], robin_row(-1), RIGHT)


@pytest.mark.parametrize(("times", "confirmed"), [(0.5, False), (2, True)])
def test_the_accepted_scheme_must_clearly_miss(times, confirmed):
    """A change of the factor by e leaves e |u| beside terms of about 2 |u| / h."""
    last = run(23, 11).values
    share = np.abs(last[3:-1, -1]).max() / np.abs(last).max()
    factor = 1 + times * CLEARLY * FITTED_TOLERANCE * 2 * 23 / share
    assert confirms([run(23, 11, robin=factor)], robin_row(factor), RIGHT) is confirmed


def test_a_multiple_of_the_neighbouring_row_proves_nothing():
    shift = {U(m, n): U(m - 1, n) for m in (-1, 0, 1) for n in (0, 1)}
    interior = RIGHT.row("interior").expression.xreplace(shift)
    [x] = interior.free_symbols - {h, t, tau}
    neighbour, unseen = 3 * interior.xreplace({x: 1 - h}), [run(23, 11, robin=-1)]
    assert Windows("right", unseen).misfit(neighbour) <= 1
    assert not reproduces(unseen, at_right_end(neighbour))


def test_a_fit_to_zeros_proves_nothing():
    seen = run(23, 11)
    seen.values[1:, 12:] = 0
    assert not reproduces([seen], at_right_end((U(0, 1) - U(-1, 1)) / h))


def test_a_fit_to_one_step_proves_nothing():
    """On the first step, t + tau is also tau."""
    first_step = RIGHT.row("interior").expression.xreplace({t: 0})
    hypothesis = Hypothesis(RIGHT.with_rows(Row("interior", first_step)), ("interior",))
    assert reproduces([run(23, 1)], hypothesis)
    assert not reproduces([run(23, 11, last_only=True)], hypothesis)


@pytest.mark.parametrize("extra", [1, -1])
def test_a_wrong_time_step(extra):
    unseen = [run(23, 11, tau=0.5 / (11 + extra), last_only=True)]
    assert confirms(unseen, Hypothesis(RIGHT, view=Misstep(extra_t=extra).view), RIGHT)
    assert not confirms(unseen, Hypothesis(RIGHT, view=Misstep(extra_t=-extra).view), RIGHT)


def test_a_missing_step_beside_an_unknown_slip_is_suspected_but_not_confirmed():
    seen = run(40, 6, last_only=True)
    short = replace(seen, values=seen.values.copy())
    short.values[-1] = run(40, 6, source=1.001).values[-2]
    hypothesis = Hypothesis(RIGHT, view=lambda each: after_steps(each, 5))
    assert comes_nearer(short, hypothesis, RIGHT)
    assert not confirms([short], hypothesis, RIGHT)
    assert not comes_nearer(run(40, 6, source=1.001, last_only=True), hypothesis, RIGHT)
