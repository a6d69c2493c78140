"""A table is chosen by what it is, whether it is right or wrong."""

import json
from pathlib import Path

import numpy as np
import pytest

from grader.languages.tables.solver import table_solver
from reports.wording import say
from tests.grader.languages.tables.layouts import LAYOUTS, ROWS, T, U, X, changed
from tests.grader.languages.tables.worked import framed, heat_0, robin_5, slab_1, text, xlsx
from variants.catalogue import Catalogue

EXPECTED = json.loads((Path(__file__).parents[3] / "data" / "expected.json").read_text())
POINTS = np.linspace(0, 1, 11)
TRUE, MODEL = (np.array(EXPECTED["robin-5"][name]) for name in ("true", "model"))


def chosen(files, variant="slab-1", part="implicit"):
    files = files if isinstance(files, dict) else {"table.csv": files}
    return table_solver(files, Catalogue().variant(variant), part)


def assert_holds(table, values, within=1e-5):
    np.testing.assert_allclose(table.call({}).arrays[0], values, atol=within)


def line(u):
    return text([["x", "u"], *zip(np.linspace(0, 1, len(u)), u, strict=True)], ".8g")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_values(layout):
    table = chosen(LAYOUTS[layout])
    np.testing.assert_allclose(table.call({}).arrays[0][1:], U[1:], atol=5e-3)
    assert not table.rivals


@pytest.mark.parametrize("flux", ["two", "three", "ghost"])
@pytest.mark.parametrize("totals", [False, True])
def test_a_table_without_axes_is_taken_whole(flux, totals):
    u = heat_0(0.5, flux)[2]
    content = text([*u, u.sum(axis=0)] if totals else u, ".6f", " ")
    assert_holds(chosen(content, "heat-0", "crank_nicolson"), u)


WRONG = changed(3, 4, U[3, 4] + 0.01)


@pytest.mark.parametrize(("answer", "draft"), [(U, WRONG), (WRONG, U)])
def test_a_draft_is_passed_over_even_if_it_is_the_right_one(answer, draft):
    table = chosen(xlsx(Черновик=framed(X, T, draft), Лист2=framed(X, T, answer)))
    assert_holds(table, answer)
    assert not table.rivals


def test_what_is_provably_something_else_is_passed_over():
    others = [slab_1(weight=0.5), slab_1(nt=12), (X, T, U - slab_1(nt=60)[2][::10]), (X, T, WRONG)]
    table = chosen(text(row for other in others for row in (*framed(*other), [])))
    assert_holds(table, WRONG)
    assert not table.rivals


def test_a_copy_is_no_rival_and_other_values_are():
    assert not chosen({"a.csv": text(ROWS, ".3f"), "b.csv": text(ROWS)}).rivals
    assert len(chosen({"a.csv": text(framed(X, T, WRONG)), "b.csv": text(ROWS)}).rivals) == 1


@pytest.mark.parametrize("names", [("model.csv", "real.csv"), ("1.csv", "2.csv")])
@pytest.mark.parametrize("real", [TRUE, TRUE - 0.4, -3 * TRUE])
def test_the_model_problem_is_never_taken_for_the_real_one(names, real):
    files = dict(zip(names, (line(MODEL), line(real)), strict=True))
    assert_holds(chosen(files, "robin-5", "solve"), real)


def test_the_model_problem_alone_is_named():
    rows = [["x", "a", "b", "c"], *zip(POINTS, MODEL, MODEL + 1e-5, 0 * MODEL - 1e-5, strict=True)]
    assert "none of the real one" in say(chosen(text(rows), "robin-5", "solve").reason)


def test_a_full_grid_is_used_when_it_is_there():
    whole = robin_5(40)[1]
    table = chosen({"answer.csv": line(TRUE), "nodes.csv": line(whole)}, "robin-5", "solve")
    assert_holds(table, whole)
    assert_holds(table.runs[0], TRUE)


def test_a_column_called_exact_is_not_the_students_solution():
    rows = [["x", "exact", "numerical"], *zip(POINTS, TRUE, 1.01 * TRUE, strict=True)]
    table = chosen(text(rows), "robin-5", "solve")
    assert_holds(table, 1.01 * TRUE)
    assert not table.runs
