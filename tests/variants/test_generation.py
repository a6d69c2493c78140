import pytest
import sympy as sp
import yaml

from tests.variants.files import ROD, bundled, changed, refusal
from variants.audit import audit
from variants.files.reading import read_assignment
from variants.generation.generator import new_variants
from variants.generation.writing import with_variants

RECIPE = ROD + "generate:\n  A: {from: 0.95, to: 20}\n  psi: A*sin(pi*x/l)^2\n"


def read(text):
    return read_assignment(text.encode(), "own.yaml")


def made(text, count, seed=0):
    return dict(new_variants(read(text), count, seed))


def test_a_seed_gives_the_same_variants_and_more_only_adds():
    few, more = made(bundled("robin"), 3, seed=5), made(bundled("robin"), 6, seed=5)
    assert list(more) == ["17", "18", "19", "20", "21", "22"]
    assert few.items() <= more.items()
    assert few != made(bundled("robin"), 3, seed=6)


def test_a_range_gives_round_values_and_the_rest_is_as_in_the_first_variant():
    entries = made(RECIPE, 10).values()
    assert {entry["psi"] for entry in entries} == {f"{a}*sin(pi*x/l)^2" for a in range(2, 21, 2)}
    assert {entry["k"] for entry in entries} == {"0.04"}


@pytest.mark.parametrize("name", ["periodic", "interface", "pulse", "slab", "rod"])
def test_each_bundled_recipe_gives_sound_variants(name):
    text = with_variants(read(bundled(name)), made(bundled(name), 3))
    assert list(audit(read(text))) == [[], [], []]


def test_data_are_manufactured_from_the_chosen_solution():
    head = bundled("robin").partition("generate:")[0]
    recipe = "generate: {k: 1 + x, q: 2, delta1: 3, delta2: 1, exact: x^3 + 1}"
    [entry] = made(head + recipe, 1).values()
    # By hand: (k u')' = 6x + 9x^2; at 0, 0 = 3*1 - eps1; at 1, -2*3 = 2 - eps2.
    assert sp.sympify(entry["f"]) == sp.sympify("2*(x**3 + 1) - 6*x - 9*x**2").expand()
    assert (entry["eps1"], entry["eps2"]) == ("3", "8")


def test_a_solution_may_be_manufactured_in_two_media():
    head = bundled("interface").partition("generate:")[0]
    recipe = """generate:
      media: [{x0: 0.5, k_alpha: 1, k_beta: 2, q_alpha: 0, q_beta: 0}]
      exact: Piecewise((2*sin(x - x0), x <= x0), (sin(x - x0), True))"""
    [entry] = made(head + recipe, 1).values()
    assert (entry["f_alpha"], entry["u1"]) == ("2*sin(x - 0.5)", "sin(0.5)")


@pytest.mark.parametrize(
    ("changes", "line", "words"),
    [
        ({}, 27, "Only 10 of the 11"),
        ({"A*sin(pi*x/l)^2": "A"}, 27, "Only 0 of the 11"),
        ({"A*sin(pi*x/l)^2": "A"}, 27, "the end's condition gives 0"),
        ({"psi: A*sin(pi*x/l)^2": "psi: [x, B*x]"}, 29, "“B” is not known"),
        ({"to: 20": "to: 0"}, 28, "“from” below “to”"),
        ({"  psi: A*": "  model.phi: A*"}, 29, "cannot be drawn"),
    ],
)
def test_a_recipe_that_cannot_deliver_says_why(changes, line, words):
    said = refusal(made, changed(RECIPE, changes), 11)
    assert said.startswith(f"own.yaml, line {line}: ")
    assert words in said


def test_no_recipe():
    assert "no “generate” section" in refusal(made, ROD, 1)


def test_the_rest_of_the_file_stays_as_typed():
    variants = {"2": {"l": "3"}}
    text = with_variants(read("# mine\n" + RECIPE), variants)
    assert text.startswith("# mine\n" + ROD.partition("variants:")[0])
    assert yaml.safe_load(text) == yaml.safe_load(RECIPE) | {"variants": {2: {"l": 3}}}
    in_one_line = yaml.safe_dump(yaml.safe_load(RECIPE), default_flow_style=True, width=9999)
    assert yaml.safe_load(with_variants(read(in_one_line), variants)) == yaml.safe_load(text)
