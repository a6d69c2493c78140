"""`variants`, `new`, `audit` and `generate`, as an instructor runs them."""

import json
import random

import pytest
import yaml

from grader.authoring.assignment_files import new_assignment
from tests.command import gridmark
from tests.grader.handing_in import RIGHT, lay_out, results, work
from tests.variants.files import ROD, written
from tests.variants.solvers import HEAT, HEAT_CLAIMS
from variants.audit import audit
from variants.catalogue import Catalogue
from variants.files.reading import read_assignment


def test_variants_lists_every_id(tmp_path):
    done = gridmark(
        "variants", "--assignment", written(tmp_path, ROD.replace("id: rod", "id: bar"))
    )
    assert {*Catalogue().variant_ids(), "bar-1"} <= set(done.stdout.split())
    listed = json.loads(gridmark("variants", "pulse", "--json", "--lang", "ru").stdout)
    [pulse] = listed["assignments"]
    assert pulse["title"] == "Расплывание теплового импульса"
    assert pulse["variants"][0]["data"]["T0"] == "52/15"


def test_new_writes_a_sound_file_and_replaces_none(tmp_path):
    assert gridmark("new", "стенка.yaml", "--lang", "ru", cwd=tmp_path).returncode == 0
    done = gridmark("audit", "стенка.yaml", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "стенка: no defects. Variants audited: 2.\n")
    again = gridmark("new", "стенка.yaml", cwd=tmp_path)
    assert (again.returncode, "--force" in again.stderr) == (2, True)
    assert "Остывание" in (tmp_path / "стенка.yaml").read_text("utf-8").partition("steps")[0]


def test_new_in_english_and_from_a_bundled_file():
    assert list(audit(read_assignment(new_assignment("wall").encode(), "wall.yaml"))) == [[], []]
    copy = read_assignment(new_assignment("mine", like="rod").encode(), "mine.yaml")
    assert list(copy.keys) == ["mine-1"]


def test_audit_reports_defects_as_json_and_bad_files_as_errors(tmp_path):
    done = gridmark("audit", written(tmp_path, ROD), "--json")
    [finding] = json.loads(done.stdout)["findings"]
    assert (done.returncode, finding["variant"], finding["kind"]) == (1, "rod-1", "corner")
    assert "0.06283" in finding["message"]  # k psi'(l) = 0.04 pi/2
    broken = gridmark("audit", written(tmp_path, ROD.replace("T: 20", "T: 9^9^9")), "--lang", "ru")
    assert (broken.returncode, broken.stdout) == (2, "")
    assert broken.stderr.startswith("own.yaml, строка 26: ")


@pytest.mark.parametrize(
    ("name", "program", "claims"),
    [("robin", RIGHT, "claims:\n  solve: {order: O(h)}\n"), ("heat", HEAT, HEAT_CLAIMS)],
    ids=["robin", "heat"],
)
def test_a_hundred_generated_variants_are_sound_and_can_be_solved(tmp_path, name, program, claims):
    path = tmp_path / "next.yaml"
    assert gridmark("generate", name, "--count", 100, "--seed", 1, "--out", path).returncode == 0
    keys = list(yaml.safe_load(path.read_bytes())["variants"])
    done = gridmark("audit", path)
    assert (done.returncode, done.stdout) == (0, f"{name}: no defects. Variants audited: 100.\n")

    ids = [f"{name}-{key}" for key in random.Random(1).sample(keys, 4)]
    tree = {id_: work(program, f"variant: {id_}\n{claims}") for id_ in ids}
    source, out = lay_out(tmp_path / "class", tree), tmp_path / "out"
    gridmark("grade", source, "--out", out, "--assignment", path, "--no-pdf", "--jobs", 1)
    assert {id_: record["score"] for id_, record in results(out).items()} == dict.fromkeys(ids, 100)
