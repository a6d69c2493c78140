"""Files as a release wrote them. Every later release must read them, so they are never edited."""

import shutil
from pathlib import Path

import sympy as sp

import grader
from grader.batch.decisions import read_overrides
from grader.intake.manifest import Claims, Manifest, Recipe
from grader.judging.overrides import apply_overrides
from reports.render.html import record_html
from variants.catalogue import Catalogue
from variants.files.yaml_file import load_model

SAVED = Path(__file__).parent


def saved_record():
    return grader.Record.model_validate_json((SAVED / "record-1.json").read_bytes())


def test_submission_yaml():
    manifest = load_model((SAVED / "submission-1.yaml").read_bytes(), "submission.yaml", Manifest)
    assert (manifest.student, manifest.variant) == ("Жанна Ежова", "pulse-1")
    assert manifest.parameters == {"T0": "23/15"}
    assert manifest.claims["explicit"] == Claims(order="O(tau + h^2)", stability="tau <= h^2/2")
    recipe = Recipe(file="lab.py", set={"N": "nx + 1"}, call="Solver(N, tau).u")
    assert manifest.parts == {"explicit": recipe}


def test_assignment():
    variant = Catalogue([SAVED / "assignment-1.yaml"]).variant("wire-1")
    assert list(variant.parts) == ["implicit", "crank_nicolson"]
    assert (variant.data["k"], variant.data["psi"](1)) == (sp.Rational(1, 25), 1)
    assert variant.assignment.limits.call_cpu_seconds == 5


def test_record():
    record = saved_record()
    grid = next(check for check in record.checks if check.kind == "grid")
    assert (record.student, record.variant, record.late.days) == ("ann", "robin-2", 1)
    assert (grid.status, grid.where) == ("fail", ["right"])
    assert "Close enough" in record_html(record)


def test_overrides(tmp_path):
    shutil.copy(SAVED / "overrides-1.yaml", tmp_path / "overrides.yaml")
    overrides = read_overrides(tmp_path)
    checks = apply_overrides(saved_record(), overrides["ann"]).checks
    grid = next(check for check in checks if check.kind == "grid")
    assert (grid.points, grid.override.stale) == (12, True)
    assert apply_overrides(saved_record(), overrides["Ежова Жанна"]).score == 70
