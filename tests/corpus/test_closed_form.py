"""The programs for the parabolic, wave and transport assignments, and their labels."""

import numpy as np
import pytest

from benchmarks.baseline import distances
from benchmarks.corpus.cases import cases, with_mutants
from benchmarks.corpus.execution import nodes, run_with
from benchmarks.corpus.labelling.examination import examine
from benchmarks.corpus.labelling.stored import stored_labels
from benchmarks.corpus.programs import correct_programs


def observed_order(name, part, **options):
    program = correct_programs()[name].choosing(**options)
    task, errors = program.task, []
    for n in (40, 80):
        exact = task.evaluate(task.answers["exact"], x=nodes(task, n), t=task.values["T"])
        errors.append(np.abs(run_with(program, part, task, n, 2 * n)[-1] - exact).max())
    return np.log2(errors[0] / errors[1])


@pytest.mark.parametrize(
    ("name", "part", "options", "order"),
    [
        ("parabolic-10", "crank_nicolson", {"approx": 1}, 1),
        ("parabolic-10", "crank_nicolson", {"approx": 2}, 2),
        ("parabolic-10a", "crank_nicolson", {"approx": 1}, 2),  # numbered in another order
        ("wave-7", "explicit", {"start": 1}, 1),
        ("wave-7", "explicit", {"start": 2}, 2),
        ("wave-7", "implicit", {"start": 2}, 1),
        ("wave-2", "implicit", {"start": 2, "approx": 3}, 2),
        ("transport-3", "upwind", {}, 1),
        ("transport-3", "lax_wendroff", {}, 2),
    ],
)
def test_the_options_give_their_orders(name, part, options, order):
    assert observed_order(name, part, **options) == pytest.approx(order, abs=0.25)


@pytest.mark.parametrize(
    ("name", "faults"),
    [
        ("transport-5a", {}),
        ("wave-7a.one-sided-damping", {"explicit": "convergence"}),
        ("wave-1.cross-as-implicit", {"implicit": "scheme"}),
        ("wave-6.one-start", {"explicit": "options", "implicit": "options"}),
        ("transport-8.upwind-as-lax-wendroff", {"lax_wendroff": "scheme"}),
        ("transport-4.outflow-never-set", {"lax_wendroff": "convergence"}),
    ],
)
def test_faults_of_known_effect_are_labelled_so(name, faults):
    (program,) = cases([name])
    assert examine(*with_mutants([program])) == faults == stored_labels()[program.digest]


@pytest.mark.parametrize("name", ["parabolic-4", "wave-1", "transport-2a"])
def test_the_plain_test_has_an_expected_grid(name):
    assert max(distances(correct_programs()[name]).values()) < 0.01
