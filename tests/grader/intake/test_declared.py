import pytest

from grader.intake.declared import fit_to_parts, overlaid, read_declared, read_supplied
from grader.intake.manifest import Claims, Manifest, Recipe
from grader.intake.submission import Submission
from reports.wording import say
from tests.grader.handing_in import flat

PARTS = ("implicit", "crank_nicolson")
CLEAN = "student: Анна Сеткина\nvariant: rod-1\nclaims:\n  crank_nicolson: {order: O(h^2)}\n"
MEANT = Manifest(
    student="Анна Сеткина", variant="rod-1", claims={"crank_nicolson": Claims(order="O(h^2)")}
)


def declared(files, parts=PARTS):
    return fit_to_parts(read_declared(Submission("ann", dict(flat(files)))), parts)


@pytest.mark.parametrize(
    "files",
    [
        {"submission.yml": CLEAN},
        {"Submission.YAML": CLEAN.encode("cp1251")},
        {"submission.yaml.txt": CLEAN.replace("\n", "\r\n").encode("utf-16")},
        {"submission (1).yaml": CLEAN.encode("utf-8-sig")},
        {"lab/submission.yaml": CLEAN, "lab/old/submission.yaml": "variant: heat-1"},
        {"submission.yaml": CLEAN.replace("variant", "Variant").replace("order", "ORDER")},
        {"submission.yaml": CLEAN.replace("crank_nicolson", "Crank-Nicolson")},
        {"submission.yaml": CLEAN + "  implicit:\nparts:\nparameters:\n"},
    ],
)
def test_the_file_as_people_save_it(files):
    found = declared(files)
    assert (found.manifest, found.notes, found.broken) == (MEANT, (), None)


@pytest.mark.parametrize(
    ("files", "mentioned"),
    [
        ({"submision.yaml": CLEAN, "environment.yml": "name: lab"}, "submision.yaml"),
        ({"submission.yaml": CLEAN.replace("nicolson", "nicholson")}, "crank_nicholson"),
        ({"submission.yaml": CLEAN + "group: 101\n"}, "group"),
    ],
)
def test_a_slip_that_can_be_read_one_way_is_remarked_on(files, mentioned):
    found = declared(files)
    assert found.manifest.model_dump() == MEANT.model_dump()
    assert mentioned in say(found.notes[0])
    assert found.doubt is None


@pytest.mark.parametrize(
    ("old", "new", "mentioned"),
    [("claims", "claim", "line 3"), ("order", "ordr", "ordr"), ("  crank", "crank", "line 4")],
)
def test_a_wrong_key_is_named_and_the_variant_is_still_known(old, new, mentioned):
    found = declared({"submission.yaml": CLEAN.replace(old, new)})
    assert mentioned in say(found.broken)
    assert (found.manifest.variant, found.manifest.claims) == ("rod-1", {})


def test_another_scheme_is_not_taken_for_a_misspelling():
    found = declared({"submission.yaml": CLEAN.replace("crank_nicolson", "explicit")})
    assert found.manifest.claims == {}
    assert "implicit, crank_nicolson" in say(found.doubt)


def test_an_only_part_need_not_be_named():
    files = {"submission.yaml": "claims: {order: 2}\nparts: {set: {N: 10}, call: run()}"}
    manifest = declared(files, ["solve"]).manifest
    assert manifest.claims == {"solve": Claims(order="2")}
    assert manifest.parts == {"solve": Recipe(set={"N": "10"}, call="run()")}
    assert declared(files).doubt.key == "intake.part_unnamed"


def test_two_files_that_differ_are_not_chosen_between():
    found = declared({"submission.yaml": CLEAN, "submission.yml": "variant: heat-1"})
    assert found.broken.key == "intake.two_manifests"


def test_the_instructors_file_lies_over_the_students():
    supplied = b"parts: {implicit: {call: Rod().u}}\nclaims: {crank_nicolson: {stability: always}}"
    over = read_supplied(Submission("ann", {}, supplied=supplied))
    manifest = overlaid(declared({"submission.yaml": CLEAN}), over).manifest
    assert manifest.variant == "rod-1"
    assert manifest.claims == {"crank_nicolson": Claims(order="O(h^2)", stability="always")}
    assert manifest.parts == {"implicit": Recipe(call="Rod().u")}


@pytest.mark.parametrize(
    ("text", "stability"),
    [
        ("claims:\n  solve:\n    order: O(h)\n    stability: |b| >= |a| # why\n", "|b| >= |a|"),
        ("claims:\n  solve: {stability: |b| >= |a|, order: O(h)}\n", "|b| >= |a|"),
        ("claims:\n  Порядок: O(h)\n  устойчивость: да: всегда\n", "да: всегда"),
        ("order: O(h)\nstability: [b > a]\n", "[b > a]"),
        ("order: O(h)\nstability: |\n  |b| >= |a|\n", "|b| >= |a|"),
    ],
)
def test_claims_need_no_quotes(text, stability):
    found = declared({"submission.yaml": text}, ["solve"])
    assert found.manifest.claims == {"solve": Claims(order="O(h)", stability=stability)}
    assert (found.broken, found.doubt) == (None, None)


def test_the_variant_is_taken_from_a_file_that_is_not_yaml():
    found = declared({"submission.yaml": "student: Ann\nvariant: rod-1\nclaims: {implicit: [\n"})
    assert found.manifest == Manifest(student="Ann", variant="rod-1")
    assert "line" in say(found.broken)
