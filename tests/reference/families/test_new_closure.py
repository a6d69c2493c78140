"""A closure that is added as docs/architecture.md says works everywhere, with nothing else done."""

import numpy as np

from reference.families.heat.weighted import CLOSURES
from reference.problems.problem import outward
from reference.problems.symbols import U, h
from reference.recovery.observation import Observation
from reference.recovery.reading import Reading, Task
from reference.schemes.case import Case, Size
from reference.schemes.differences import end_condition
from reference.theory.truncation import row_truncation
from tests.variants.test_equations import SCHEME, variant


def four_point(rows, side):
    inward = -outward(side)
    weights = enumerate((11, -18, 9, -2))
    slope = sum(weight * U(node * inward, rows.new) for node, weight in weights) / (6 * h)
    return end_condition(rows.problem, side, slope, rows.new)


def program(nx, nt):
    """The explicit scheme for the file's problem, with four points at each insulated end."""
    ratio, layers = 2 * 0.1 / nt * nx**2, [np.cos(np.pi * np.linspace(0, 1, nx + 1))]
    for _ in range(nt):
        y = layers[-1] + np.pad(ratio * np.diff(layers[-1], 2), 1)
        y[0] = (18 * y[1] - 9 * y[2] + 2 * y[3]) / 11
        y[-1] = (18 * y[-2] - 9 * y[-3] + 2 * y[-4]) / 11
        layers.append(y)
    return np.array(layers)


def test_a_new_closure_is_accepted_in_a_file_analysed_and_recovered(tmp_path, monkeypatch):
    monkeypatch.setitem(CLOSURES, "four-point", four_point)
    own = variant(tmp_path, changes={SCHEME: f"{SCHEME}, closure: four-point"})
    part, stated = own.parts["run"], own.scheme("run")
    assert row_truncation(own.form, stated.row("left")).orders.space >= 3

    case = Case(own.form, own.data)
    seen = [Observation(case, Size(*size), program(*size)) for size in ((8, 40), (11, 70))]
    reading = Reading(Task(part.usual_rows(own.form), part.order), seen)
    for side in ("left", "right"):
        assert reading.known[side].closure == "four-point"
        assert reading.known[side].row == stated.row(side)
        assert reading.accepted(side)
