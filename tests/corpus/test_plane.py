"""The programs for the elliptic and plate assignments, and their labels."""

import math

import numpy as np
import pytest

from benchmarks.corpus.cases import cases, with_mutants
from benchmarks.corpus.labelling.examination import examine
from benchmarks.corpus.labelling.stored import stored_labels
from benchmarks.corpus.plane.execution import Size, exact_layers, run, without_corners
from benchmarks.corpus.plane.methods import ITERATION_GRID, rate
from benchmarks.corpus.programs import correct_programs


def program_named(name):
    return correct_programs()[name]


@pytest.mark.parametrize(
    ("name", "part", "nt", "order"),
    [("elliptic-10", "sor", 0, 2), ("elliptic-3", "sor", 0, 1), ("plate-1a", "adi", 8, 2)],
)
def test_a_program_converges_whatever_the_order_of_its_axes(name, part, nt, order):
    program = program_named(name)
    coarse, fine = (
        np.abs(without_corners(run(program, part, program.task, n) - exact_layers(program.task, n)))
        for n in (Size(10, 8, nt), Size(20, 16, 2 * nt))
    )
    assert np.log2(coarse.max() / fine.max()) == pytest.approx(order, abs=0.25)


def test_the_iterations_have_the_textbook_rates():
    nx, ny, _ = ITERATION_GRID
    radius = (nx**2 * math.cos(math.pi / nx) + ny**2 * math.cos(math.pi / ny)) / (nx**2 + ny**2)
    program = program_named("elliptic-1")
    assert rate(program, "jacobi") == pytest.approx(-math.log(radius), rel=0.05)
    assert rate(program, "seidel") == pytest.approx(-2 * math.log(radius), rel=0.05)


@pytest.mark.parametrize(
    ("name", "faults"),
    [
        ("elliptic-2.under-relaxation", {"sor": "scheme"}),
        ("elliptic-10.seidel-as-jacobi", {"jacobi": "scheme"}),
        ("plate-1.one-axis-twice", {"adi": "convergence"}),
        ("plate-3.adi-as-fractional-steps", {"fractional_steps": "scheme"}),
    ],
)
def test_faults_of_known_effect_are_labelled_so(name, faults):
    (program,) = cases([name])
    assert examine(*with_mutants([program])) == faults == stored_labels()[program.digest]
