import json
from pathlib import Path

import pytest

from grader.authoring.solving import solution_document, solve_variant
from reference.message import InputError
from reports.render.html import document_html
from reports.wording import say
from tests.command import gridmark
from tests.variants.files import bundled, changed, first_variant
from variants.catalogue import Catalogue

EXPECTED = json.loads((Path(__file__).parents[2] / "data" / "expected.json").read_text())


def test_json_with_a_changed_input():
    solved = json.loads(gridmark("solve", "pulse-1", "--set", "T0=1", "--json").stdout)
    assert solved["x"] == list(range(11))
    assert solved["true"] == pytest.approx(EXPECTED["pulse-1"]["true_at_T_for_T0_1"], abs=1e-9)
    assert [grid["error"] > 1 for grid in solved["grids"]] == [True, False, False, False]


def test_a_table_and_a_plot(tmp_path):
    done = gridmark("solve", "robin-3", "--plot", "u.svg", cwd=tmp_path)
    assert "0.149021255" in done.stdout
    assert "1280" in done.stdout
    assert "<svg" in (tmp_path / "u.svg").read_text(encoding="utf-8")


def test_a_whole_grid_as_russian_csv():
    lines = gridmark("solve", "slab-0", "--layers", "--csv", "--lang", "ru").stdout.splitlines()
    assert lines[0] == "x \\ t;0;0,2;0,4;0,6;0,8;1;1,2"
    assert lines[2].startswith("0,1;8;9,7754")


def test_a_malformed_setting():
    done = gridmark("solve", "robin-3", "--set", "delta1")
    assert (done.returncode, done.stdout) == (2, "")
    assert "NAME=VALUE" in done.stderr


def test_grids_are_given_where_there_is_no_true_solution():
    solved = solve_variant(Catalogue().variant("interface-14"), nx=50)
    assert (solved.true, solved.intervals_needed) == (None, {"solve": None})
    assert solved.model == pytest.approx(EXPECTED["interface-14"]["model"], abs=1e-9)
    assert solved.grids[0].values == pytest.approx(EXPECTED["interface-14"]["grid_50"], abs=1e-9)


def test_the_default_explicit_grid_is_stable():
    (grid,) = solve_variant(Catalogue().variant("heat-1"), part="explicit", nx=20).grids
    assert grid.error < 0.05


@pytest.mark.parametrize("id", ["interface-14", "periodic-4", "heat-3", "rod-1", "slab-6"])
def test_the_document_in_russian(id):
    variant = Catalogue().variant(id)
    html = document_html(solution_document(variant, solve_variant(variant)), "ru")
    assert "Аналитическое решение" in html
    assert "solve." not in html


@pytest.mark.parametrize(
    ("id", "options", "key"),
    [
        ("robin-1", {"nt": 5}, "no_time"),
        ("robin-1", {"part": "explicit"}, "no_part"),
        ("robin-1", {"points": 1}, "points"),
        ("heat-1", {"nx": 0}, "too_coarse"),
        ("heat-1", {"nx": 5000}, "too_fine"),
        ("interface-15", {"nx": 10}, "no_room"),
    ],
)
def test_bad_options(id, options, key):
    with pytest.raises(InputError) as raised:
        solve_variant(Catalogue().variant(id), **options)
    assert raised.value.reason.key == f"solve.{key}"
    assert say(raised.value.reason, "ru")


def test_the_points_and_the_accuracy_are_the_assignments(tmp_path):
    text = changed(bundled("robin"), {"\nparts:": "\npoints: 7\nparts:", "0.0001": "0.01"})
    solved = solve_variant(first_variant(tmp_path, text))
    assert solved.x == pytest.approx([node / 6 for node in range(7)])
    assert solved.intervals_needed["solve"] in (6 * 2**doublings for doublings in range(7))
