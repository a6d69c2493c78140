import pickle

import pytest
import sympy as sp

from reference.problems.problem import End
from tests.variants.files import ROD, changed, refusal, written
from variants.catalogue import Catalogue
from variants.variant import PrescribedRun

x, t = sp.symbols("x t")
BUNDLED = Catalogue()


def test_the_bundled_assignments():
    counts = {name: len(BUNDLED.variant_ids(name)) for name in BUNDLED.assignment_ids()}
    assert counts == {
        "robin": 16, "periodic": 16, "interface": 16, "heat": 6, "rod": 1, "pulse": 1, "slab": 10,
        "parabolic": 10, "wave": 10, "transport": 8, "elliptic": 10, "plate": 10,
    }  # fmt: skip
    for assignment in map(BUNDLED.assignment, counts):
        meanings = [one.meaning for one in assignment.inputs.values()]
        texts = [assignment.title, assignment.credit, *assignment.steps, *meanings]
        assert assignment.steps
        assert all(text["en"] != text["ru"] for text in texts)


def test_corrected_variants_say_so():
    for name in ("periodic-7", "periodic-16", "interface-12"):
        assert BUNDLED.variant(name).note["en"].startswith("Corrected")


def test_a_form_leaves_out_what_a_program_may_leave_out():
    form = BUNDLED.variant("heat-0").form  # a = 1, f = x, u = 0 and u_x = t at the ends
    assert (form.left, form.right) == (End(0, 1, 0), End(1, 0, sp.Function("g1")(t)))
    assert (form.media[0].k, form.media[0].f) == (sp.Symbol("a") ** 2, sp.Function("f")(x, 0))
    assert BUNDLED.variant("heat-4").form.right == End(0, 1, sp.Function("g1")(0))
    assert BUNDLED.variant("robin-1").form.left == End(sp.Function("k")(0), 0, 0)


def test_derived_inputs_follow_the_data_and_the_model():
    variant = BUNDLED.variant("interface-1", {"x0": "1/2"})  # x^2 + 1, then x
    assert [variant.data["k"](point) for point in (sp.S.Half, 1)] == [sp.Rational(5, 4), 1]
    assert [variant.model_data["k"](point) for point in (0, 1)] == [sp.Rational(5, 4), sp.S.Half]


def test_prescribed_grids():
    slab = BUNDLED.variant("slab-2")
    assert slab.parts["implicit"].runs == (PrescribedRun(6, 13),)
    assert (slab.table.x_probe, slab.table.t_probe) == (sp.Rational("1.1"), sp.Rational("1.2"))
    assert "h" not in slab.data
    assert BUNDLED.variant("slab-2", {"h": "0,1"}).parts["implicit"].runs[0].nx == 12


@pytest.mark.parametrize("typed", ["heat 3", "HEAT_3", " Heat–03 ", "heat3"])
def test_ids_are_matched_forgivingly(typed):
    assert BUNDLED.variant(typed) is BUNDLED.variant("heat-3")


@pytest.mark.parametrize(
    ("typed", "near"), [("heat-7", "heat-0 … heat-5"), ("robbin-3", "robin-3"), ("", "slab-9")]
)
def test_an_unknown_id_lists_near_ones(typed, near):
    assert near in refusal(BUNDLED.variant, typed)


def test_overrides_reach_what_mentions_them():
    variant = BUNDLED.variant("rod-1", {"l": "4"})
    assert (variant.problem.initial, variant.personal) == (sp.sin(sp.pi * x / 4), {"l": "4"})
    assert BUNDLED.variant("heat-0", {"a": "2"}).exact is None
    assert "Did you mean “alpha”" in refusal(BUNDLED.variant, "rod-1", {"alfa": "1"})
    assert "follows from other inputs" in refusal(BUNDLED.variant, "interface-1", {"k": "1"})
    assert refusal(BUNDLED.variant, "rod-1", {"l": "-1"}).startswith("rod-1 with l = -1")


@pytest.mark.parametrize(
    ("name", "places"),
    [
        ("", 52),
        ("Дубов Никита Юрьевич", 5 + 15 + 32),
        ("ёлкина-палкина  А.Б. (гр. 3)", 7 + 1 + 2),
        ("Жукова Яна", 8 + 33),
        ("Aлиев Али Вели оглы", 1 + 1 + 3),  # its first letter is Latin
    ],
)
def test_the_personal_rule(name, places):
    variant = BUNDLED.variant("pulse-1", student_name=name)
    assert variant.data["T0"] == sp.Rational(places, 15)
    assert variant.problem.initial.subs(x, 6) == sp.Rational(places, 15) / sp.E


def test_a_latin_name_is_refused_unless_the_value_is_given():
    assert "add a column T0" in refusal(BUNDLED.variant, "pulse-1", student_name="Ann Other")
    assert BUNDLED.variant("pulse-1", {"Т0": "2"}, student_name="Ann Other").data["T0"] == 2


def test_an_own_file_replaces_a_bundled_one_and_travels_in_a_pickle(tmp_path):
    path = written(tmp_path, changed(ROD, {"l: 2,": "l: 3,"}))
    packed = pickle.dumps(Catalogue([path]))
    path.unlink()
    catalogue = pickle.loads(packed)
    assert (catalogue.variant("rod-1").data["l"], BUNDLED.variant("rod-1").data["l"]) == (3, 2)
    assert sorted(catalogue.variant_ids()) == sorted(BUNDLED.variant_ids())


def test_files_that_cannot_be_added(tmp_path):
    paths = [written(tmp_path, ROD), written(tmp_path, ROD.replace("20", "30"), "other.yaml")]
    assert "also that of own.yaml" in refusal(Catalogue, paths)
    assert "Check the path" in refusal(BUNDLED.resolve, str(tmp_path / "absent.yaml"))
    assert "Choose from elliptic, heat" in refusal(BUNDLED.resolve, "tide")
