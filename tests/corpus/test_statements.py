"""The benchmark tells a true statement about a program from an untrue one, and admits doubt."""

import pytest

from benchmarks.corpus.mutants import mutants
from benchmarks.corpus.programs import correct_programs
from benchmarks.statements.audit import audit
from benchmarks.statements.subject import Subject
from reference.message import message
from reports.blocks import Formula, Math
from reports.record import Check

HEAT_ROW = "(y[i,j+1] - y[i,j])/tau = {}*(y[i+1,j+1] - 2*y[i,j+1] + y[i-1,j+1])/h^2 + f(x)"
ROBIN_ROW = "k(1)*(y[N] - y[N-1])/h {} delta2*y[N] = eps2"


def truths(name, part, *reasons, row=None):
    mutant = mutants().get(name)
    program = mutant.program if mutant else correct_programs()[name]
    shown = [Formula(math=Math(latex="", text=row), label=message("grid.yours"))] if row else []
    check = Check(
        part=part,
        kind="grid",
        status="fail",
        points=0,
        max_points=1,
        message="",
        reasons=list(reasons),
        evidence=shown,
    )
    return [statement.true for statement in audit(Subject(program, part, mutant), check)]


def cause(place, kind, role, **values):
    named = message(f"cause.{kind}", term=message(f"role.{role}"), **values)
    return message("grid.cause", place=message(f"place.{place}"), cause=named)


@pytest.mark.parametrize(
    ("name", "part", "row", "true"),
    [
        ("robin-2.robin-sign", "solve", ROBIN_ROW.format("-"), True),
        ("robin-2.robin-sign", "solve", ROBIN_ROW.format("+"), False),
        ("heat-0.a-not-squared", "implicit", HEAT_ROW.format("a"), True),
        # The variant has a = 1, so only other data refute this one.
        ("heat-0.a-not-squared", "implicit", HEAT_ROW.format("a^2"), False),
        ("slab-1.mistyped-end", "implicit", "y[N,j+1] = 0.9007*psi", True),
        ("slab-1.mistyped-end", "implicit", "y[N,j+1] = 0.9027*psi", False),
        # These two return their last layer alone, and the second fixes its grid.
        ("slab-8", "implicit", "y[N,j+1] = psi(t + tau)", True),
        ("slab-9a", "implicit", "y[0,j+1] = phi(t)", False),
        ("robin-1.zeros", "solve", "y[i+1] - 5*y[i] = 0", None),
        ("robin-2", "solve", "a notation that is not known", None),
    ],
)
def test_a_row_is_held_against_the_programs_values(name, part, row, true):
    assert truths(name, part, row=row) == [true]


@pytest.mark.parametrize(
    ("stated", "true"),
    [
        (cause("right", "sign", "robin-term"), True),
        (cause("right", "differs", "robin-term"), True),
        (cause("right", "sign", "end-data"), False),
        (cause("right", "differs", "end-data"), False),
        (cause("right", "missing", "robin-term"), False),
        (cause("right", "factor", "robin-term", factor=2.0), False),
    ],
)
def test_a_cause_must_name_the_term_that_is_wrong(stated, true):
    assert truths("robin-2.robin-sign", "solve", stated, row=ROBIN_ROW.format("-")) == [True, true]


def test_the_neighbours_row_is_not_the_fault_of_an_end():
    row = "k(3*h/2)*(y[2] - y[1]) - k(h/2)*(y[1] - y[0]) - h^2*q(h)*y[1] = -h^2*f(h)"
    stated = cause("left", "differs", "derivative")
    assert truths("robin-3.robin-sign", "solve", stated, row=row) == [True, False]


def other_scheme(name, **values):
    return message("grid.other_scheme", used=message(f"scheme.{name}", **values))


@pytest.mark.parametrize(
    ("name", "part", "true", "untrue"),
    [
        ("slab-8.step-short", "implicit", message("grid.steps_short"), message("grid.steps_long")),
        (
            "heat-3.last-node-not-copied",
            "implicit",
            message("grid.node_frozen", place=message("place.right")),
            message("grid.next_node_frozen", place=message("place.right")),
        ),
        (
            "rod-1.nodes-for-intervals",
            "implicit",
            message("grid.step_h", used="I + 1"),
            message("grid.step_tau", used="K + 1"),
        ),
        (
            "pulse-1b.weight-0-55",
            "crank_nicolson",
            other_scheme("weighted", weight=0.55),
            other_scheme("implicit"),
        ),
        (
            "rod-1b.c-for-l",
            "implicit",
            message("grid.ignored", names="c"),
            message("grid.ignored", names="k"),
        ),
        (
            "periodic-2.last-node-not-copied",
            "solve",
            message("grid.seam"),
            message("grid.constant"),
        ),
    ],
)
def test_a_slip_is_held_against_a_measurement(name, part, true, untrue):
    assert truths(name, part, true, untrue) == [True, False]


def test_an_unknown_statement_is_unchecked_and_advice_is_not_counted():
    assert truths("robin-2", "solve", message("grid.unheard_of"), message("grid.look_end")) == [
        None
    ]
