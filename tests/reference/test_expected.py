"""The bundled variants against values that were computed independently."""

import json
from pathlib import Path

import numpy as np
import pytest
import sympy as sp

from reference.problems.numeric import sample
from reference.schemes.solver import solve
from reference.truth import NoSolution, true_solution
from reference.truth.analytic.eigenseries import eigenseries
from reference.truth.analytic.model import closed_form
from reference.truth.analytic.substitution import verify_closed_form
from reference.truth.required_resolution import intervals_needed
from variants.catalogue import Catalogue

DATA = Path(__file__).parents[1] / "data"
EXPECTED = json.loads((DATA / "expected.json").read_text())
del EXPECTED["about"]  # which says how the values were made
HEAT = json.loads((DATA / "heat_exact.json").read_text())
#: The values are stored to ten digits.
TOLERANCE = 1e-9


def points(variant, count=11):
    return np.linspace(*(float(end) for end in variant.problem.domain), count)


def true(variant):
    try:
        solution = true_solution(variant.problem)
    except NoSolution:
        return None
    assert solution.error < TOLERANCE
    return solution.at(points(variant)).ravel()


def on_grid(variant, nx):
    return solve(variant.scheme("solve"), variant.data, nx)[0, :: nx // 10]


def table(variant):
    (run,) = variant.parts["implicit"].runs
    return solve(variant.scheme("implicit"), variant.data, run.nx, run.nt)


COMPUTED = {
    "true": true,
    "true_at_T": true,
    "true_at_T_for_T0_1": lambda v: true(Catalogue().variant(v.id, {"T0": "1"})),
    "model": lambda v: true_solution(v.model).at(points(v)),
    "grid_40": lambda v: on_grid(v, 40),
    "grid_50": lambda v: on_grid(v, 50),
    "intervals_needed": lambda v: intervals_needed(v.scheme("solve"), v.data, 1e-4),
    "last_layer": lambda v: table(v)[-1],
    "interior_max": lambda v: table(v)[1:, 1:-1].max(),
    "interior_min": lambda v: table(v)[1:, 1:-1].min(),
    "first_roots": lambda v: eigenseries(v.problem, 3).spectrum.roots,
}


def close(found, expected):
    return np.abs(np.subtract(found, expected)).max() <= TOLERANCE * np.abs(expected).max()


@pytest.mark.parametrize(("id", "key"), [(id, key) for id in EXPECTED for key in EXPECTED[id]])
def test_every_expected_value(id, key):
    found, expected = COMPUTED[key](Catalogue().variant(id)), EXPECTED[id][key]
    assert found is None if expected is None else close(found, expected)


@pytest.mark.parametrize("id", [id for id in EXPECTED if "model" in EXPECTED[id]])
def test_every_model_problem_in_closed_form(id):
    variant = Catalogue().variant(id)
    formula = closed_form(variant.model).expression
    assert close(sample(formula, x=points(variant)), EXPECTED[id]["model"])
    assert verify_closed_form(variant.model, formula) == ()


@pytest.mark.parametrize("id", HEAT)
def test_heat_in_closed_form(id):
    variant, formula = Catalogue().variant(id), sp.sympify(HEAT[id], rational=True)
    x, t = points(variant, 37), np.r_[0, np.geomspace(2e-4, 1, 30)]
    expected = sp.lambdify(sp.symbols("x t"), formula)(x, t[:, np.newaxis])
    assert close(true_solution(variant.problem).at(x, t), expected)
    assert close(sample(variant.exact, x=x, t=t[:, np.newaxis]), expected)
    assert verify_closed_form(variant.problem, variant.exact) == ()


def test_the_printed_table_of_the_worked_slab():
    values = table(Catalogue().variant("slab-0"))
    shown = [f"{u:.6g}" for u in (*values[1, 1:6], values[1:, 1:-1].max(), values[1:, 1:-1].min())]
    assert shown == ["9.77544", "9.63966", "9.68586", "10.0163", "10.7477", "18.9943", "9.63966"]
