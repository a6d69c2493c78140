"""Runaway programs in a batch change nobody else's record."""

import json
from importlib.resources import files

import pytest

from grader.sandbox import confinement
from tests.command import gridmark
from tests.grader.handing_in import RIGHT, WRONG, lay_out, results, work
from tests.grader.sandbox.runaways import LIMITS, RUNAWAYS, runaway

pytestmark = pytest.mark.skipif(not confinement.available(), reason="no confinement here")


def test_a_batch_with_every_kind_of_runaway(tmp_path):
    robin = files("variants").joinpath("bundled", "robin.yaml").read_text(encoding="utf-8")
    assignment = tmp_path / "tight.yaml"
    tight = robin.replace("id: robin", f"id: tight\nlimits: {json.dumps(LIMITS)}")
    assignment.write_text(tight, encoding="utf-8")
    honest = {"a_right": work(RIGHT), "m_wrong": work(WRONG), "z_right": work(f"{RIGHT}# again")}
    runaways = {name: work(runaway(name)) for name in RUNAWAYS}
    assert len(runaways) >= 20

    def graded(name, students):
        source, out = lay_out(tmp_path / name, students), tmp_path / f"{name}-out"
        options = ("--assignment", assignment, "--variant", "tight-2", "--no-pdf", "--jobs", 2)
        finished = gridmark("grade", source, "--out", out, *options)
        assert finished.returncode == 0, finished.stderr
        assert "\x1b[2J" not in finished.stdout + finished.stderr
        return results(out)

    alone, mixed = graded("alone", honest), graded("mixed", honest | runaways)
    assert {name: mixed[name] for name in honest} == alone
    assert alone["a_right"]["score"] == 100 > alone["m_wrong"]["score"]
    for name, (_, _, expected) in RUNAWAYS.items():
        runs = next(check for check in mixed[name]["checks"] if check["kind"] == "runs")
        assert (runs["status"], runs["points"]) == ("fail", 0), name
        assert expected in runs["message"]
        assert mixed[name]["confined"]
