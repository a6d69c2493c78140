"""Probes change what a program asks for, and stay inside what its author had to write."""

import numpy as np
import pytest
import sympy as sp

from reference.problems.numeric import sample
from reference.problems.symbols import t, x
from reference.schemes.corners import disagreeing_corners
from tests.grader.students import catalogue
from variants.probes import cases


def probes(variant_id, asked):
    variant = catalogue().variant(variant_id)
    names = variant.data if asked == "all" else asked.split()
    return variant, cases(variant, frozenset(names))


def changed(variant_id, asked):
    variant, found = probes(variant_id, asked)
    return {n for p in found.probes for n, value in p.data.items() if value != variant.data[n]}


@pytest.mark.parametrize(
    ("variant", "asked", "expected"),
    [
        ("robin-1", "", ""),
        ("robin-1", "all", "k q f delta2"),  # the other three are zero
        ("heat-4", "all", "a l T u0 g0 g1"),  # no source, and the ends keep their kinds
        ("rod-1", "l T", "T"),  # psi is written in, and may or may not follow l
        ("rod-1", "l psi", "l psi"),
        ("pulse-1", "T0", "T0 u0"),
        ("interface-1", "k x0", "k k_alpha k_beta"),  # q and f are written in, with their x0
    ],
)
def test_which_inputs_change(variant, asked, expected):
    assert changed(variant, asked) == set(expected.split())


def test_a_function_varies_only_in_what_it_varied_in():
    for probe in probes("heat-0", "all")[1].probes:
        assert probe.data["f"](x, t).free_symbols == {x}
        assert probe.data["g1"](t).free_symbols == {t}
    for probe in probes("heat-4", "all")[1].probes:
        assert probe.data["g0"](t).is_number


def test_a_constant_varies_where_the_model_problem_has_it_vary():
    for probe in probes("periodic-8", "all")[1].probes:
        assert probe.data["f"](x).has(x)
        assert probe.data["q"](x).is_number


@pytest.mark.parametrize("variant", catalogue().variant_ids())
def test_every_variant_gets_two_sound_probes(variant):
    found = probes(variant, "all")[1].probes
    assert len(found) == 2
    for probe in found:
        problem = probe.form.bind(probe.data)
        if variant != "pulse-1" and not problem.planar:  # the pulse keeps its formula
            assert not disagreeing_corners(problem)
        if problem.periodic:
            medium = problem.media[0]
            for coefficient in (medium.k, medium.q, medium.f):
                assert np.ptp(sample(sp.S(coefficient), x=[0.3, 1.3])) < 1e-12
