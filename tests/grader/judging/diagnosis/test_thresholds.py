"""Each threshold that can move a verdict, tried just below it and just above it."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
import sympy as sp

from grader.judging.diagnosis.faults.no_scheme import FAR_MORE_ACCURATE, UNMOVED
from grader.judging.diagnosis.in_use import EITHER, _whole
from grader.judging.diagnosis.locating import MINOR
from grader.judging.parts import FEWEST_STATEMENTS, judge_solver
from grader.judging.trials.plan import FEWEST_INTERVALS
from grader.judging.trials.trial import OwnStep
from grader.languages.calls import Failure, Returned
from reference.message import message
from reference.recovery.fit import DENOMINATOR, _simple_fraction
from reference.recovery.tolerances import CLEARLY, GROSS, ROUNDED
from tests.variants.files import first_variant

#: -u'' = f e^x with u(0) = a and u(1) = b. With f = a = 1 and b = 2 - e, u = 2 - e^x.
FILE = """
format: 1
id: own
title: Own
inputs: {f: function of x}
problem: {domain: [0, 1], f: f, left: u = 1, right: u = 2 - exp(1)}
parts: {solve: {order: 2}}
rubric: {runs: 1, grid: 1, convergence: 1}
variants: {1: {f: exp(x)}}
"""
BELOW, ABOVE = 0.9, 1.1


@pytest.fixture(scope="module")
def variant(tmp_path_factory):
    return first_variant(tmp_path_factory.mktemp("own"), FILE)


@dataclass(frozen=True)
class InProcess:
    """A solver that is a function of this test."""

    function: object
    asks: frozenset = frozenset({"nx"})
    code: tuple = ("statement",) * 20
    place = message("place.interior")

    def call(self, arguments, *, trace=False):
        result = self.function(**arguments)
        return result if isinstance(result, Failure) else Returned((result,))


def true(nx):
    return 2 - np.exp(np.linspace(0, 1, nx + 1))


def scheme(nx, source=1.0, left=0.0, right=0.0, h=None):
    """The three-point scheme, by summing twice."""
    x, h = np.linspace(0, 1, nx + 1), h or 1 / nx
    bent = -source * h**2 * np.r_[0, 0, np.exp(x[1:-1]).cumsum().cumsum()]
    return bent + (1 + left) * (1 - x) + (2 - np.e + right - bent[-1]) * x


def judged(variant, function, part=None, **fields):
    return judge_solver(InProcess(function, **fields), variant, part or variant.parts["solve"])


def grid(variant, function, **fields):
    return judged(variant, function, **fields).verdicts["grid"]


@pytest.mark.parametrize(("times", "status"), [(BELOW, "pass"), (ABOVE, "fail")])
def test_a_datum_may_be_off_by_its_rounding(variant, times, status):
    assert grid(variant, lambda nx: scheme(nx, source=1 + times * ROUNDED)).status == status


@pytest.mark.parametrize(("times", "status"), [(BELOW, "review"), (ABOVE, "fail")])
def test_a_small_unexplained_limit_is_a_doubt(variant, times, status):
    def wavy(nx):
        return scheme(nx) + times * ROUNDED * np.sin(3 * np.pi * np.linspace(0, 1, nx + 1))

    assert grid(variant, wavy).status == status


@pytest.mark.parametrize(("times", "status"), [(BELOW, "review"), (ABOVE, "fail")])
@pytest.mark.parametrize(("nx", "limit"), [(40, CLEARLY / 40**2), (6, GROSS), (200, ROUNDED)])
def test_a_fixed_grid_is_plainly_wrong_beyond_what_its_order_allows(
    variant, nx, limit, times, status
):
    wave = np.sin(3 * np.pi * np.linspace(0, 1, nx + 1))
    values = true(nx) + times * limit * wave / np.abs(wave).max()
    assert grid(variant, lambda: values, asks=frozenset()).status == status


@pytest.mark.parametrize(("share", "ignores"), [(BELOW * UNMOVED, True), (ABOVE * UNMOVED, False)])
def test_a_result_that_hardly_moves_ignores_the_grid(variant, share, ignores):
    verdict = grid(variant, lambda nx: true(nx) + share * (scheme(nx) - true(nx)))
    assert (verdict.reasons[0].key == "grid.ignores_grid") is ignores


@pytest.mark.parametrize(("times", "status"), [(BELOW, "review"), (ABOVE, "pass")])
def test_far_more_accuracy_than_the_schemes_is_a_doubt(variant, times, status):
    def blend(nx):
        shape = np.sin(np.pi * np.linspace(0, 1, nx + 1))
        usual = np.abs(scheme(nx) - true(nx)).max()
        return true(nx) + times * FAR_MORE_ACCURATE * usual * shape

    assert grid(variant, blend).status == status


@pytest.mark.parametrize(("times", "where"), [(BELOW, ("left",)), (ABOVE, ("left", "right"))])
def test_a_minor_second_place_is_not_named(variant, times, where):
    assert grid(variant, lambda nx: scheme(nx, left=0.5, right=0.5 * times * MINOR)).where == where


@pytest.mark.parametrize(("least", "status"), [(FEWEST_INTERVALS, "pass"), (21, "fail")])
def test_a_crash_on_ten_intervals_costs_nothing(variant, least, status):
    crash = Failure(message("runs.undefined"), message("fault.not_finite"))
    solver = lambda nx: scheme(nx) if nx >= least else crash  # noqa: E731
    assert judged(variant, solver).verdicts["runs"].status == status


@pytest.mark.parametrize(("most", "status"), [(80, "pass"), (40, "fail")])
def test_a_slow_program_needs_three_good_runs(variant, most, status):
    """The run on ten intervals is not a required one."""
    slow = Failure(message("runs.undefined"), message("fault.not_finite"), exhausted=True)
    solver = lambda nx: scheme(nx) if nx <= most else slow  # noqa: E731
    assert judged(variant, solver).verdicts["runs"].status == status


@pytest.mark.parametrize("count", [FEWEST_STATEMENTS - 1, FEWEST_STATEMENTS])
def test_an_attempt_has_a_few_statements(variant, count):
    code = ("import numpy", "# a comment", "", *["statement"] * count)
    result = judged(variant, lambda nx: np.ones(nx + 1), code=code)
    assert result.attempted is (count == FEWEST_STATEMENTS)


@pytest.mark.parametrize(("corrects", "status"), [(True, "pass"), (False, "fail")])
def test_an_own_step_that_does_not_divide_the_segment(variant, corrects, status):
    def solver(h):
        nx = int(1 / h + 1e-9)
        return scheme(nx, h=None if corrects else h)

    part = replace(variant.parts["solve"], runs=(OwnStep(33, h=0.03),))
    verdicts = judged(variant, solver, part, asks=frozenset({"h"})).verdicts
    assert (verdicts["runs"].status, verdicts["grid"].status) == (status, "pass")


@pytest.mark.parametrize(("times", "orders"), [(BELOW, [2, 1]), (ABOVE, [2])])
def test_an_order_near_half_way_may_be_either(times, orders):
    assert _whole(1.5 + times * EITHER, required=2) == orders


def test_fitted_coefficients_are_simple_fractions():
    assert _simple_fraction(1 / DENOMINATOR) == sp.Rational(1, DENOMINATOR)
    assert _simple_fraction(1 / (DENOMINATOR + 1)) is None
