import json
from pathlib import Path

import numpy as np
import pytest

from grader.intake.manifest import Manifest
from grader.judging.parts import judge_part
from grader.languages.tables.solver import table_solver
from reports.wording import say
from tests.command import gridmark
from tests.grader.languages.tables.layouts import LAYOUTS, ROWS, T, U, X, changed
from tests.grader.languages.tables.worked import (
    framed,
    heat_0,
    robin_5,
    slab_1,
    text,
    weighted,
    xlsx,
)
from tests.grader.students import catalogue

EXPECTED = json.loads((Path(__file__).parents[3] / "data" / "expected.json").read_text())
POINTS = np.linspace(0, 1, 11)


def judged(files, variant="slab-1", part="implicit"):
    files = files if isinstance(files, dict) else {"table.csv": files}
    variant = catalogue().variant(variant)
    table = table_solver(files, variant, part)
    if table is None:
        return None
    with np.errstate(all="ignore"):
        verdicts = judge_part(table, Manifest(), variant, variant.parts[part]).verdicts
    verdicts = {
        k: v for k, v in verdicts.items() if k in ("runs", "grid", "convergence", "accuracy")
    }
    for verdict in verdicts.values():
        assert all(say(m, "ru") for m in (*verdict.reasons, verdict.fault) if m)
    return verdicts


def statuses(verdicts):
    return {kind: verdict.status for kind, verdict in verdicts.items()}


def told(verdict):
    return " ".join(map(say, verdict.reasons))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_right_table_is_a_full_solution(layout):
    assert statuses(judged(LAYOUTS[layout])) == dict.fromkeys(
        ("runs", "grid", "convergence"), "pass"
    )


def test_a_table_that_stops_early_is_told_only_that():
    grid = judged(text(framed(X, T[:-1], U[:-1])))["grid"]
    assert (grid.status, grid.where) == ("fail", ("time",))
    assert "complete it up to t = 1.2" in told(grid)


@pytest.mark.parametrize(("value", "status"), [(U.min(), "pass"), (-6, "fail")])
def test_an_extreme_is_told_from_the_point_where_it_is_reached(value, status):
    sentence = f"Минимум достигается при x = 0, t = 1.2 и равен {value:g}"
    assert judged(text([*ROWS, [], [sentence]], separator=";"))["grid"].status == status


@pytest.mark.parametrize(
    ("u", "where", "words"),
    [
        (changed(3, 4, U[3, 4] + 0.0004), ("interior",), "cell is E6"),
        (slab_1(weight=0.5)[2], ("interior", "time"), "Crank"),
        (slab_1(weight=0)[2], ("interior", "time"), "explicit scheme"),
        (slab_1(left=lambda t: 1 - 6 * (t - 0.2))[2], ("left", "time"), "cell is C2"),
        (slab_1(initial=np.cos)[2], ("initial",), "cell is B3"),
        (np.vstack([U[:4], slab_1(weight=0.9)[2][4:]]), ("interior",), "cell is F3"),
    ],
)
def test_a_fault_is_located(u, where, words):
    verdicts = judged(text(framed(X, T, u), ".4f"))
    assert statuses(verdicts) == {"runs": "pass", "grid": "fail", "convergence": "fail"}
    assert verdicts["grid"].where == where
    assert words in told(verdicts["grid"])
    assert verdicts["convergence"].caused_by == "grid"


def test_the_first_wrong_cell_is_named_without_axes_too():
    grid = judged(text(changed(2, 5, -0.5).T))["grid"]
    assert "cell is C6" in told(grid)
    assert f"holds -0.5, and the scheme gives {U[2, 5]:.6g}" in told(grid)


def test_a_round_number_among_long_ones_is_not_taken_as_rounded():
    assert judged(text(framed(X, T, changed(6, 1, -5.4))))["grid"].status == "fail"


def test_missing_and_damaged_cells():
    assert "no value for x = 0, t = 1.2" in told(judged(text(framed(X, T[:-1], U[:-1])))["grid"])
    rows = [list(row) for row in ROWS]
    rows[4][3] = "#DIV/0!"
    assert "D5" in told(judged(text(rows))["grid"])


def test_another_variants_table():
    u = weighted(X + 1, lambda t: t, lambda t: 3, h=0.1, tau=0.2, steps=6)
    assert "another variant" in told(judged(text(framed(X, T, u)))["grid"])


def test_other_steps_earn_part():
    grid = judged(text(framed(*slab_1(nt=12))))["grid"]
    assert (grid.status, grid.credit) == ("fail", 0.5)
    assert "τ = 0.2" in told(grid)


@pytest.mark.parametrize(
    "content",
    [
        text(ROWS[:1])
        + b"\n"
        + text(([x, *u] for x, u in zip(X, np.trunc(U.T * 1000) / 1000, strict=True))),
        text([[f"{t:.1f}" for t in T], *U.T], ".0f"),
    ],
)
def test_doubt_goes_to_a_person(content):
    assert judged(content)["grid"].status == "review"


def test_what_is_no_table():
    assert judged({"main.cpp": b"int main() {}", "readme.txt": b"Variant 1"}) is None
    for content in (b"", b"h,error\n0.1,0.02\n", xlsx(A=[])):
        verdicts = judged({"work.xlsx": content})
        assert set(statuses(verdicts).values()) == {"fail"}
        assert "work.xlsx" in told(verdicts["runs"])


def test_a_workbook_that_cannot_be_read_goes_to_review():
    verdicts = judged({"work.xlsx": b"PK\x03\x04"})
    assert set(statuses(verdicts).values()) == {"review"}
    assert "work.xlsx" in told(verdicts["runs"])


PROFILES = [[], ["Profile at x = 0.7"], ["t", *T], ["u", *U[:, 7]], [], ["x", "u(x, 1)"]]


@pytest.mark.parametrize(
    ("extras", "credit"),
    [
        (
            [["max", 0.3086471522], ["Минимум:", -5.373], *PROFILES, *zip(X, U[5], strict=True)],
            None,
        ),
        ([["u_max = 1"], ["min", "Tmax"], [-6.2, 1.2]], None),
        ([["Кузьмин Максим", 7], ["t_max", 1.2], ["max error", 0.01], ["Tmax", 1.2]], None),
        ([["max", 0.32], ["min", -5.373]], 0.9),
        ([["max", 0.32], *PROFILES, *zip(X, U[4], strict=True)], 0.8),
        ([["Профиль при x = 0.7"], *zip(T, U[:, 6], strict=True)], 0.9),
    ],
)
def test_extremes_and_profiles(extras, credit):
    verdicts = judged(text([*ROWS, [], *extras], separator=";"))
    grid = verdicts["grid"]
    assert (grid.status, grid.credit) == (
        ("fail", pytest.approx(credit)) if credit else ("pass", 0)
    )
    assert verdicts["convergence"].status == "pass"


def test_only_what_is_absent_gets_a_remark():
    whole = [*ROWS, ["max", 1], ["min", -6.2], *PROFILES, *zip(X, U[5], strict=True)]
    assert len(judged(text(whole, separator=";"))["grid"].reasons) == 1
    assert "the minimum, the profile" in told(judged(text([*ROWS, ["max", 1]]))["grid"])


@pytest.mark.parametrize(
    ("share", "status"), [(0, "pass"), (1 / 3, "pass"), (1, "pass"), (2, "fail")]
)
def test_a_profile_between_layers(share, status):
    x, t = np.linspace(0.2, 1.1, 7), np.linspace(0, 1.5, 11)
    u = weighted(1 - np.log10(x + 0.4), lambda t: 1.4, lambda t: t + 1, h=0.15, tau=0.15, steps=10)
    profile = [["profile, t = 0.8"], ["u", *(u[5] + share * (u[6] - u[5]))]]
    content = text([*framed(x, t, u), [], *profile], separator=";")
    grid = judged(content, "slab-6")["grid"]
    assert grid.status == status
    assert "given t" not in told(grid)


@pytest.mark.parametrize("flux", ["two", "three", "ghost"])
@pytest.mark.parametrize(("part", "weight"), [("explicit", 0), ("crank_nicolson", 0.5)])
def test_any_accepted_closure_passes(part, weight, flux):
    x, t, u = heat_0(weight, flux)
    for content in (text(framed(x, t, u), ".5f"), text(u, ".8g", " ")):
        assert set(statuses(judged(content, "heat-0", part)).values()) == {"pass"}


def test_each_part_finds_its_own_table():
    implicit, crank = (framed(*heat_0(weight, "ghost", nt=20)) for weight in (1, 0.5))
    files = {"all.csv": text([*implicit, [], *crank])}
    assert judged(files, "heat-0", "implicit")["grid"].status == "pass"
    assert judged(files, "heat-0", "crank_nicolson")["grid"].status == "pass"
    assert judged(files, "heat-0", "explicit") is None
    mislabelled = text([["Схема Кранка — Николсон"], *implicit])
    assert judged(mislabelled, "heat-0", "crank_nicolson")["grid"].where == ("interior", "time")


def test_wrong_and_unlisted_closures():
    wrong = judged(text(framed(*heat_0(1, "three", nt=20, right=lambda t: -t))), "heat-0")["grid"]
    assert (wrong.status, wrong.where) == ("fail", ("right",))
    assert judged(text(framed(*heat_0(1, "four", nt=20))), "heat-0")["grid"].status == "review"


def test_every_few_layers_of_a_finer_run_go_to_a_person():
    runs = [heat_0(weight, "ghost", nx=20, nt=1000) for weight in (0, 1, 0.5)]
    files = {
        f"{number}.csv": text(framed(x[::2], t[::100], u[::100, ::2]))
        for number, (x, t, u) in enumerate(runs)
    }
    for part in ("explicit", "implicit", "crank_nicolson"):
        assert judged(files, "heat-0", part)["grid"].status == "review"


def test_a_run_that_must_blow_up():
    x, t = np.linspace(0, 10, 101), np.linspace(0, 1, 101)
    pulse = 52 / 15 * (x - 5) ** 2 * np.exp(-((x - 5) ** 2))
    u = weighted(pulse, lambda t: 0, lambda t: 0, h=0.1, tau=0.01, steps=100, weight=0)
    verdicts = judged(text(framed(x, t, u)), "pulse-1", "explicit")
    assert statuses(verdicts) == {"runs": "pass", "grid": "pass", "convergence": "review"}


def course_table(variant, real):
    model = np.array(EXPECTED[variant]["model"])
    header = ["x", "model analytic", "model numerical", "difference", "real"]
    return [header, *zip(POINTS, model, model + 1e-5, 0 * model - 1e-5, real, strict=True)]


@pytest.mark.parametrize("variant", ["robin-14", "periodic-1", "periodic-8", "interface-6"])
def test_eleven_points_earn_accuracy(variant):
    real = np.array(EXPECTED[variant]["true"]) * (1 + 6e-5 * (variant != "periodic-8"))
    rows = course_table(variant, real)
    for content in (
        text(rows),
        text(zip(*rows, strict=True), ".4f", ";", ","),
        text(real[:, None]),
    ):
        assert statuses(judged(content, variant, "solve")) == {
            "runs": "pass", "accuracy": "pass", "grid": "review", "convergence": "review",
        }  # fmt: skip


def test_inaccurate_points():
    true = np.array(EXPECTED["robin-5"]["true"])
    accuracy = judged(text(course_table("robin-5", true * 1.0002)), "robin-5", "solve")["accuracy"]
    assert accuracy.status == "fail"
    assert "E2" in told(accuracy)
    model_only = text(row[:4] for row in course_table("robin-5", true))
    assert "none of the real one" in told(judged(model_only, "robin-5", "solve")["runs"])
    coarse = judged(text(course_table("robin-5", true), ".2f"), "robin-5", "solve")
    assert coarse["accuracy"].status == "review"


def test_a_whole_stationary_grid_shows_its_scheme():
    x, u = robin_5(40)
    files = {"grid.dat": text(zip(x, u, strict=True), ".8f", " ")}
    assert statuses(judged(files, "robin-5", "solve")) == {
        "runs": "pass", "accuracy": "fail", "grid": "pass", "convergence": "pass",
    }  # fmt: skip
    files["answer.csv"] = text(course_table("robin-5", EXPECTED["robin-5"]["true"]))
    assert set(statuses(judged(files, "robin-5", "solve")).values()) == {"pass"}
    assert (
        judged(text(zip(x, u + 1e-3, strict=True)), "robin-5", "solve")["grid"].status == "review"
    )


@pytest.mark.parametrize("factor", [1.02, 2, -1])
def test_plainly_wrong_points_hold_nothing_for_review(factor):
    rows = course_table("robin-5", factor * np.array(EXPECTED["robin-5"]["true"]))
    found = statuses(judged(text(rows), "robin-5", "solve"))
    assert found == {"runs": "pass", "accuracy": "fail", "grid": "fail", "convergence": "fail"}


def test_points_of_a_run_that_stopped_early_may_still_be_the_schemes():
    x, u = robin_5(80)
    found = statuses(judged(text(zip(x[::8], u[::8], strict=True)), "robin-5", "solve"))
    assert (found["accuracy"], found["grid"]) == ("fail", "review")


def test_a_fine_grid_is_interpolated_to_the_points():
    x, u = robin_5(2**14)  # its error is about h
    files = {"u.dat": text(zip(x, u, strict=True), ".6g", " ")}
    assert set(statuses(judged(files, "robin-5", "solve")).values()) == {"pass"}


def test_a_right_and_a_wrong_table_with_equal_claims_go_to_a_person():
    files = {"a.csv": text(ROWS), "b.csv": text(framed(X, T, changed(3, 4, 0)))}
    grid = judged(files)["grid"]
    assert grid.status == "review"
    assert "a.csv" in told(grid)
    assert "b.csv" in told(grid)


def test_no_accuracy_is_asked_where_there_is_no_solution():
    rows = course_table("interface-14", EXPECTED["interface-14"]["grid_50"])
    verdicts = statuses(judged(text(rows), "interface-14", "solve"))
    assert (verdicts["runs"], verdicts.get("accuracy", "skipped")) == ("pass", "skipped")


def test_every_layout_through_the_command(tmp_path):
    (tmp_path / "class").mkdir()
    for layout, content in LAYOUTS.items():
        suffix = layout if layout in ("xlsx", "ods") else "csv"
        (tmp_path / "class" / f"{layout}.{suffix}").write_bytes(content)
    options = ["--out", "marks", "--variant", "slab-1", "--no-pdf", "--jobs", 1]
    assert gridmark("grade", "class", *options, cwd=tmp_path).returncode == 0
    results = (tmp_path / "marks" / "results").glob("*.json")
    scores = {path.stem: json.loads(path.read_bytes())["score"] for path in results}
    assert scores == dict.fromkeys(LAYOUTS, 100)
