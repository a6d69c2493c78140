"""Rows are read back from values that a plain loop computed."""

from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

from reference.recovery.deviation import Deviation
from reference.recovery.own_steps import find_own_steps
from reference.recovery.reading import Reading
from reference.recovery.usual import Candidate
from reference.schemes.case import Size
from tests.reference.recovery.runs import run, runs, task


def test_usual_rows_are_found_and_reproduce_a_new_run():
    reading = Reading(task(), runs())
    assert reading.known["right"].closure == "two-point"
    assert Deviation(run(31, 23), reading.baseline).exact


def test_a_row_is_accepted_by_its_order():
    assert Reading(task(space=1), runs()).accepted("right")
    assert not Reading(task(space=2), runs()).accepted("right")


class Renamed(Candidate):
    whole_terms = ()

    def __init__(self, row, name):
        self._row = replace(row, name=name)

    @property
    def row(self):
        return self._row

    def scaled(self, role, factor):
        return self._row


@pytest.mark.parametrize("name", ["dirichlet", "balance", "two-point", ""])
def test_a_name_has_no_say(name):
    second_order = task(space=2)
    two_point = Reading(second_order, runs()).known["right"].row
    assert not second_order.accepts(Renamed(two_point, name))
    assert second_order.accepts(Renamed(second_order.best.row("right"), name))


@pytest.mark.parametrize(
    ("changes", "slot", "role", "factor"),
    [
        ({"source": -1}, "interior", "source", -1),
        ({"source": 0}, "interior", "source", 0),
        ({"robin": 1.37}, "right", "robin-term", 1.37),
    ],
)
def test_a_factor_on_one_term_is_measured(changes, slot, role, factor):
    fit = Reading(task(), runs(**changes)).fitted(slot)
    assert fit.roles == (role,)
    assert fit.factor == pytest.approx(factor)


@pytest.mark.parametrize(("weight", "found"), [(0.7, "7/10"), (0.997, "997/1000"), (0.999, None)])
def test_another_weight_is_measured_down_to_a_rounded_one(weight, found):
    implicit = task()
    windows = Reading(implicit, runs(weight=weight)).windows["interior"]
    assert implicit.usual.measured_method(windows) == (found and task(sp.Rational(found)).usual)


def test_the_responses_of_all_places_add_up_to_the_deviation():
    deviation = Deviation(run(16, 20, source=2, robin=0.5), Reading(task(), runs()).baseline)
    responses = deviation.responses(rim_apart=False)
    assert np.allclose(sum(responses.values()), deviation.field, atol=1e-12)
    assert np.abs(responses["left"]).max() < 1e-12


@pytest.mark.parametrize("steps", [3, 25, 137, 1000])
def test_the_number_of_steps_behind_a_last_layer(steps):
    layer = run(10, steps, last_only=True).values[-1]
    unknown = replace(
        run(10, 2, last_only=True), values=np.vstack([np.full((2, 11), np.nan), layer])
    )
    found = find_own_steps(task(), unknown)
    assert (found.observation.size, found.deviation.exact) == (Size(10, steps), True)
