"""The instructor's commands on a rectangle."""

import numpy as np
import pytest

from grader.authoring.analysis.job import analyze_typed, analyze_variant
from grader.authoring.analysis.typed_scheme import TypedScheme
from grader.authoring.assignment_files import audit_assignment
from grader.authoring.handouts.key import answer_key
from grader.authoring.solving import solve_variant
from reference.problems.numeric import sample
from reports.documents.sheets.kit import starter_kit
from reports.documents.sheets.sheet import sheet
from reports.render.latex import document_latex
from reports.wording import LANGUAGES
from tests.variants.files import refusal
from variants.catalogue import Catalogue

BUNDLED = Catalogue()


def in_x(layer):
    return f"(u[i+1,j,{layer}] - 2u[i,j,{layer}] + u[i-1,j,{layer}])/hx^2"


def in_y(layer):
    return f"(u[i,j+1,{layer}] - 2u[i,j,{layer}] + u[i,j-1,{layer}])/hy^2"


EXPLICIT = f"(u[i,j,n+1] - u[i,j,n])/tau = {in_x('n')} + {in_y('n')}"
FIRST = f"(u[i,j,n+1/2] - u[i,j,n])/(tau/2) = {in_x('n+1/2')} + {in_y('n')}"
SECOND = f"(u[i,j,n+1] - u[i,j,n+1/2])/(tau/2) = {in_x('n+1/2')} + {in_y('n+1')}"


@pytest.mark.parametrize(
    ("typed", "error", "conditions"),
    [
        (EXPLICIT, "O(tau + hx^2 + hy^2)", ["tau <= hx^2*hy^2/(2*(hx^2 + hy^2))"]),
        (f"{FIRST}; {SECOND}", "O(tau^2 + hx^2 + hy^2)", []),
    ],
)
def test_typed_schemes(typed, error, conditions):
    (scheme,) = analyze_typed(TypedScheme(typed)).summary.schemes
    assert scheme.order.error.text == error
    assert [each.text for each in scheme.stability[0].fourier.conditions] == conditions
    assert len(scheme.stages) == 2 * (";" in typed)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        (TypedScheme(FIRST), "two equations"),
        (TypedScheme(f"{SECOND}; {FIRST}"), "The first leads"),
        (TypedScheme(EXPLICIT.replace("hx", "h").replace("hy", "h")), "write hx and hy"),
        (TypedScheme(EXPLICIT, left="u[0,j,n+1] = 0"), "only the interior"),
    ],
)
def test_typed_schemes_that_are_refused(typed, words):
    assert words in refusal(analyze_typed, typed)


def test_a_variants_closure():
    analysis = analyze_variant(BUNDLED.variant("plate-4"), part="adi", closure="two-point")
    assert analysis.summary.schemes[0].order.error.text == "O(tau^2 + hx^2 + hy)"


def test_solve_gives_each_point_its_x_and_y():
    variant = BUNDLED.variant("elliptic-8")
    solved = solve_variant(variant, part="sor", nx=30, ny=20, layers=True)
    exact = sample(variant.exact, x=solved.x, y=solved.y)
    assert np.abs(solved.true - exact).max() < 1e-10
    (grid,) = solved.grids
    assert np.abs(grid.values - exact).max() < 1e-3
    assert (grid.ny, len(grid.layers[0])) == (20, 31 * 21)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("name", "part", "last"), [("elliptic-5", "sor", "eps"), ("plate-9", "adi", "nt")]
)
def test_sheets_kits_and_keys(name, part, last, language):
    variant = BUNDLED.variant(name)
    assert r"\partial y^2" in document_latex(sheet(variant), language)
    assert "h_{y}" in document_latex(answer_key(variant), language)
    functions = {}
    exec(starter_kit(variant, "", language)["solver.py"], functions)
    assert functions[part].__code__.co_varnames[-3:] == ("nx", "ny", last)


def test_the_bundled_variants_have_no_defect_that_their_file_does_not_accept():
    assert audit_assignment("elliptic").findings == []
