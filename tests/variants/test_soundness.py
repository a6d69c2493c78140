"""A variant that cannot be solved, or cannot be graded, is refused in words."""

import pytest

from reference.families import Family
from tests.command import gridmark
from tests.variants.files import changed, first_variant, refusal, written
from tests.variants.test_equations import EQUATION, FILE, INFLOW, SCHEME, variant
from variants.audit import audit
from variants.catalogue import Catalogue
from variants.soundness import require_gradable, require_solvable

#: The capacity vanishes with the conductivity, so their ratio has no value at x = 0.
DEGENERATE = changed(FILE, {f"equation: {EQUATION}": "c: x\n  k: x"})


@pytest.mark.parametrize("command", ["solve", "analyze", "sheets", "check"])
def test_every_command_refuses_a_degenerate_variant(tmp_path, command):
    file, work = written(tmp_path, DEGENERATE), tmp_path / "work"
    work.mkdir()
    (work / "solver.py").write_text("def run(nx, nt):\n    return [[0] * (nx + 1)] * (nt + 1)\n")
    arguments = {
        "sheets": ["own", "--out", tmp_path / "out"],
        "check": [work, "--variant", "own-1"],
    }
    done = gridmark(command, *arguments.get(command, ["own-1"]), "--assignment", file)
    assert done.returncode == 2
    assert "own-1 cannot be used" in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("equation", "changes", "words"),
    [
        ("u_t = -a*u_xx", {}, "not positive"),
        ("u_t = u_xx + 1/x", {}, "no finite solution"),
        ("u_t = (cos(2x)*u_x)_x/cos(2x)", {}, "weight w(x)"),
        (EQUATION, {"a: 2": "a: 0"}, "loses its highest derivative"),
        ("u_t - a*u_x = 0", INFLOW, "from left to right"),
        ("u_t + (0.05 - t)*u_x = 0", INFLOW, "from left to right"),
    ],
)
def test_ill_posed_variants_are_refused_and_audited(tmp_path, equation, changes, words):
    assert words in refusal(require_solvable, variant(tmp_path, equation, changes))
    assert next(audit(Catalogue([tmp_path / "own.yaml"]).reading("own")))


def test_a_method_without_usual_rows_is_not_graded(tmp_path, monkeypatch):
    found = variant(tmp_path, changes={SCHEME: "scheme: bdf2"})
    monkeypatch.setattr(type(found.family), "usual_rows", Family.usual_rows)
    require_solvable(found)
    assert "No mark is given" in refusal(require_gradable, found)


def test_an_accepted_finding_keeps_its_reason(tmp_path):
    mismatch = {"left: u_x = 0": "left: u = 0"}
    for changes, reason in (({}, None), ({"a: 2,": "a: 2, accept: {corner: A shock},"}, "A shock")):
        first_variant(tmp_path, changed(FILE, mismatch | changes))
        (finding,) = next(audit(Catalogue([tmp_path / "own.yaml"]).reading("own")))
        assert (finding.kind, finding.accepted and finding.accepted["en"]) == ("corner", reason)
    empty = changed(FILE, {"a: 2,": "a: 2, accept: {corner: ''},"})
    assert "line 13" in refusal(first_variant, tmp_path, empty)
