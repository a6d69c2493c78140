"""The manual's two assignments are YAML alone, and are graded and diagnosed like any other."""

import re
from pathlib import Path

import pytest

from tests.command import gridmark
from tests.grader.handing_in import lay_out, results, work
from tests.variants.files import changed
from tests.variants.solvers import BALL, CLAIMS, REACTOR
from variants.audit import audit
from variants.catalogue import Catalogue
from variants.files.reading import read_assignment

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLES = sorted(DOCS.glob("examples/*.yaml"))

RIGHT = {"reactor-1": REACTOR, "reactor-2": REACTOR, "ball-1": BALL, "ball-2": BALL}
#: Each fault: the variant, the change to the right program, and where it lies.
FAULTS = {
    "feed of the start": ("reactor-1", {"feed(t)": "feed(0.0)"}, "left"),
    "sign of beta": ("reactor-2", {"mid[N] -= east": "mid[N] += east"}, "right"),
    "no reaction": ("reactor-1", {" - r(i * h)": " - r(i * h) * (i in (0, N))"}, "interior"),
    "surface without its area": ("ball-2", {"alpha * R**2": "alpha"}, "right"),
    "centre held": ("ball-1", {"u_env], dict()": "u_env], {0: u_env + psi(0.0)}"}, "left"),
}


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    tree = {id_: work(program, f"variant: {id_}\n{CLAIMS}") for id_, program in RIGHT.items()}
    for name, (id_, changes, _) in FAULTS.items():
        tree[name] = work(changed(RIGHT[id_], changes), f"variant: {id_}\n{CLAIMS}")
    files = [word for path in EXAMPLES for word in ("--assignment", path)]
    source = lay_out(folder / "class", tree)
    done = gridmark("grade", source, "--out", folder / "out", "--no-pdf", "--jobs", 1, *files)
    assert done.returncode == 0, done.stderr
    return results(folder / "out")


def test_right_programs_get_full_marks_and_each_fault_is_found_in_its_place(records):
    assert {id_: records[id_]["score"] for id_ in RIGHT} == dict.fromkeys(RIGHT, 100)
    for name, (_, _, place) in FAULTS.items():
        grids = [check for check in records[name]["checks"] if check["kind"] == "grid"]
        assert [(check["status"], check["where"]) for check in grids] == [("fail", [place])] * 2, (
            name
        )


@pytest.mark.parametrize("name", ["reactor", "ball"])
def test_the_examples_pass_the_audit(name):
    assert list(audit(Catalogue(EXAMPLES).reading(name))) == [[], []]


def test_the_walk_through_makes_a_sound_file():
    walk = (DOCS / "assignments.md").read_text("utf-8").partition("## Keys")[0]
    text = "".join(re.findall(r"```yaml\n(.*?)```", walk, re.DOTALL))
    assert list(audit(read_assignment(text.encode(), "ball.yaml"))) == [[], []]


def test_the_string_has_only_the_findings_that_it_accepts():
    findings = [one for found in audit(Catalogue(EXAMPLES).reading("string")) for one in found]
    assert [(one.variant, bool(one.accepted)) for one in findings] == [("string-3", True)] * 2
