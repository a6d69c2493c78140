"""Orders, norms and rounding, on each side of their thresholds."""

import math
from dataclasses import replace

import numpy as np
import pytest

from reference.recovery.decay import HALFWAY, NEAR, Decay
from reference.recovery.deviation import EXPLOSION, SETTLED, Deviation, norm
from reference.recovery.reading import Reading
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE
from reference.schemes.ladders import LONG_RUN_STEPS, ladders
from reference.schemes.round_off import BY_FORMULA, miscounting
from tests.reference.recovery.runs import CASE, run, runs, task

STEPS = [0.1, 0.05, 0.025, 0.0125]
RIGHT = Reading(task(), runs()).baseline


@pytest.mark.parametrize(
    ("order", "answer"),
    [
        (2 - NEAR + 0.01, "yes"),
        (2 - NEAR - 0.01, "unsure"),
        (2 - HALFWAY + 0.01, "unsure"),
        (2 - HALFWAY - 0.01, "no"),
    ],
)
def test_a_slope_reaches_an_order(order, answer):
    assert Decay(STEPS, [h**order for h in STEPS]).reaches(2) == answer


@pytest.mark.parametrize(("order", "answer"), [(1 - 2 * NEAR + 0.05, "yes"), (0.4, "no")])
def test_erratic_sizes_are_judged_by_their_envelope(order, answer):
    steps = [0.1 / 2**level for level in range(8)]
    sizes = [h**order * (1, 0.05)[level % 2] for level, h in enumerate(steps)]
    assert Decay(steps, sizes, erratic=True).reaches(1) == answer


@pytest.mark.parametrize(("size", "answer"), [(0.9 * NEGLIGIBLE, "yes"), (1.1 * NEGLIGIBLE, "no")])
def test_a_difference_that_stays_is_harmless_only_if_negligible(size, answer):
    assert Decay(STEPS, [size] * 4).reaches(1) == answer


@pytest.mark.parametrize(("finest", "order"), [(2e-8, 1), (2e-9, math.inf)])
def test_a_negligible_difference_shows_its_order_while_clear_of_round_off(finest, order):
    assert Decay(STEPS, [finest * h / STEPS[-1] for h in STEPS]).order == pytest.approx(order)


@pytest.mark.parametrize(("times", "answer"), [(0.9, "yes"), (1.1, "no")])
def test_a_difference_must_be_clear_of_the_rounding(times, answer):
    assert Decay(STEPS, [times * CLEARLY * 1e-4] * 4, rounding=1e-4).reaches(1) == answer


def test_early_layers_weigh_as_the_square_of_their_time():
    field = np.zeros((41, 3))
    field[round(40 * SETTLED / 2), 1] = 3
    assert (norm(field, "maximum"), norm(field, "mean")) == pytest.approx((3 / 4, 1 / 4))


@pytest.mark.parametrize(("decimals", "unit"), [(3, 1e-4), (4, 1e-4), (11, 1e-11), (14, 0)])
def test_rounding_is_recognised_from_four_decimals(decimals, unit):
    seen = run(12, 17)
    rounded = replace(seen, values=seen.values.round(decimals))
    assert rounded.rounding * rounded.scale == pytest.approx(unit, rel=1e-9, abs=0)


@pytest.mark.parametrize(("off", "wrong"), [(0.4e-3, []), (0.6e-3, [[5, 4]])])
def test_a_printed_value_may_be_off_by_half_a_unit(off, wrong):
    seen = run(12, 17)
    seen.values[5, 4] += off
    printed = replace(seen, half_units=np.full(seen.values.shape, 0.5e-3))
    assert np.argwhere(Deviation(printed, RIGHT).wrong_values).tolist() == wrong


@pytest.mark.parametrize(("times", "huge"), [(0.9, False), (1.1, True)])
def test_what_counts_as_blown_up(times, huge):
    seen = run(12, 17)
    seen.values[-1, 4] = times * EXPLOSION * CLEARLY * np.abs(seen.values).max()
    assert Deviation(seen, RIGHT).huge is huge


def test_the_long_run_has_a_mesh_ratio_in_the_hundreds():
    implicit = task()
    nx, nt = ladders(CASE, implicit.usual, implicit.required).long_steps
    assert 200 <= 0.5 / nt * nx**2 <= 400
    assert nt >= LONG_RUN_STEPS


def test_the_unseen_grid_is_no_other_and_is_stable_for_an_explicit_step():
    implicit = task()
    plan = ladders(CASE, implicit.usual, implicit.required)
    nx, nt = plan.unseen
    assert nx not in {size.nx for size in (*plan.joint, *plan.odd, *plan.space, *plan.time)}
    assert 0.5 / nt * nx**2 <= 0.5


@pytest.mark.parametrize("length", [1.0, 1.2, math.pi])
def test_miscounts_are_predicted_as_numpy_makes_them(length):
    for count in range(2, 200):
        step = length / count
        counted = [int(length / step), len(np.arange(0, length + step, step)) - 1]
        counted.append(len(np.arange(0, length, step)))
        wrong = [way in miscounting(length, count) for way in BY_FORMULA]
        assert wrong == [each != count for each in counted]
