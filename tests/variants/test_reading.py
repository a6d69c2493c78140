import json
from pathlib import Path

import jsonschema
import pytest
import sympy as sp
import yaml

from reference.problems.problem import End, Medium, Problem
from reference.schemes.scheme import Orders
from tests.variants.files import ROD, changed, first_variant, refusal
from variants.files.schema import json_schema

ROOT = Path(__file__).parents[2]
x, t, l, T, k, c, alpha, u_env = sp.symbols("x t l T k c alpha u_env")
RIGHT = "-k*u_x = alpha*(u - u_env)"
STATIONARY = {"  end_time: T\n": "", "  initial: u_env + psi\n": "  f: psi(x)\n  q: 1\n"}


def test_the_example_states_the_rod(tmp_path):
    variant = first_variant(tmp_path, ROD)
    assert variant.assignment.problem == Problem(
        (0, l),
        (Medium(k=k, c=c),),
        End(0, 1, u_env),
        End(k, alpha, alpha * u_env),
        end_time=T,
        initial=u_env + sp.Function("psi")(x),
    )
    assert variant.problem.initial == sp.sin(sp.pi * x / 2)
    assert variant.data["k"] == sp.Rational(1, 25)
    assert variant.form.right == End(k, alpha, 0)
    assert variant.assignment.optional == {"exact"}
    assert [part.weight for part in variant.parts.values()] == [1, sp.S.Half]


@pytest.mark.parametrize(
    "text",
    [
        "k*u_x + alpha*u = alpha*u_env",
        "alpha*(u_env - u) = k u_x",
        "-k du/dx = α(u − u_env)",
        "-k*u_x(l, t) = alpha*(u(l,t) - u_env)",
        "k*du/dn = alpha*(u_env - u)",
        "0 = -k*u' - alpha*u + alpha*u_env",
    ],
)
def test_an_end_may_be_written_any_linear_way(tmp_path, text):
    end = first_variant(tmp_path, changed(ROD, {RIGHT: text})).assignment.problem.right
    assert end == End(k, alpha, alpha * u_env)


def test_k_in_an_end_is_k_at_that_end(tmp_path):
    changes = {"k: number": "k: function of x", "k: 0.04": "k: 1 + x", "u = u_env": "k(0)*u_x = 3"}
    problem = first_variant(tmp_path, changed(ROD, changes)).problem
    assert (problem.left, problem.right.gamma) == (End(1, 0, -3), 3)


@pytest.mark.parametrize(
    ("typed", "weight", "orders"),
    [
        ("{scheme: explicit, order: 2}", 0, Orders(2, 1)),
        ("{scheme: Crank–Nicolson, order: {space: 2}}", 0.5, Orders(2, 2)),
        ("{scheme: 0,75}", 0.75, Orders(1, 1)),
        ("", 1, Orders(1, 1)),
    ],
)
def test_schemes_and_orders(tmp_path, typed, weight, orders):
    text = changed(ROD, {"{scheme: implicit, order: {space: 2, time: 1}}": typed})
    part = first_variant(tmp_path, text).parts["implicit"]
    assert (float(part.weight), part.order) == (weight, orders)


def test_a_stationary_periodic_problem_with_a_plain_title(tmp_path):
    changes = {"u = u_env": "periodic", RIGHT: "periodic", "{en: Cooling of a rod, ru:": "Ring #"}
    variant = first_variant(tmp_path, changed(ROD, STATIONARY | changes))
    assert variant.problem.periodic
    assert not variant.problem.transient
    assert variant.parts["implicit"].weight is None
    assert variant.assignment.title == {"en": "Ring", "ru": "Ring"}


@pytest.mark.parametrize(
    "media",
    ["  interface: l/4\n  k: [k, 2k]\n", "  k: k\n  interface: {at: l/4, right: {k: 2k}}\n"],
)
def test_an_interface(tmp_path, media):
    problem = first_variant(tmp_path, changed(ROD, {"  k: k\n": media})).assignment.problem
    assert (problem.interface, problem.media) == (l / 4, (Medium(k, c), Medium(2 * k, c)))


@pytest.mark.parametrize("left", ["  left: u_x = 0\n", "  left: symmetry\n", ""])
def test_a_centre(tmp_path, left):
    text = changed(ROD, {"  left: u = u_env\n": f"  geometry: ball\n{left}"})
    problem = first_variant(tmp_path, text).problem
    assert (problem.w, problem.left) == (sp.Symbol("x") ** 2, End(1, 0, 0))


@pytest.mark.parametrize("name", ["N", "S", "E", "gamma", "lambda", "beta", "λ"])
def test_any_identifier_names_an_input(tmp_path, name):
    assert first_variant(tmp_path, ROD.replace("alpha", name)).form.right.delta == sp.Symbol(name)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_saved_on_windows_is_the_same_assignment(tmp_path, encoding):
    clean = first_variant(tmp_path, ROD)
    saved = first_variant(tmp_path, ("# мой\n" + ROD).replace("\n", "\r\n").encode(encoding))
    assert (saved.assignment.digest, saved.problem) == (clean.assignment.digest, clean.problem)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("id: rod", "id: ../rod", 2, "cannot be an id"),
        ("function of x", "function of r", 6, "coordinates are always x and y"),
        ("  T: number", "  h: number", 7, "already means"),
        ("domain: [0, l]", "domain: [0, L]", 13, "“L” is not known"),
        ("domain: [0, l]", "domain: [l]", 13, "number of entries"),
        ("end_time:", "endtime:", 14, "Did you mean “end_time”"),
        ("  initial: u_env + psi\n", "", 14, "Add “initial”"),
        ("k: k\n", "k: k*t\n", 16, "depends on t"),
        ("k: k\n", "k: [k, c]\n", 16, "Add “interface”"),
        ("k: k\n", "k: k\n  interface: 1\n", 17, "the same on both sides"),
        ("k: k\n", "k: k\n  geometry: sphere\n", 19, "u_x = 0"),
        ("left: u = u_env", "left: u_env", 18, "equation"),
        ("left: u = u_env", "left: u(l, t) = 0", 18, "this end is at x = 0"),
        ("left: u = u_env", "left: periodic", 18, "no other end conditions"),
        ("  left: u = u_env\n", "", 12, "no “left” end"),
        (RIGHT, "-k*u_x = u^4", 19, "linear"),
        (RIGHT, "k(l)*u_x = 0", 19, "not a function"),
        ("I: nx", "I: nodes", 20, "nx, nt, h, tau"),
        ("I: nx", "l: nx", 20, "already means"),
        ("scheme: implicit", "scheme: leapfrog", 22, "explicit, implicit"),
        ("scheme: implicit", "scheme: 2", 22, "from 0 to 1"),
        ("scheme: implicit", "runs: [{h: 0.3, nt: 5}]", 22, "whole steps"),
        ("space: 2, time: 1", "spase: 2", 22, "Did you mean “space”"),
        ("crank_nicolson:", "crank-nicolson:", 23, "name in a program"),
        ("runs: 10", "speed: 10", 24, "runs, grid"),
        ("runs: 10", "runs: -1", 24, "> 0"),
        ("alpha: 0.01", "alfa: 0.01", 26, "Did you mean “alpha”"),
        ("c: 2, ", "", 26, "no value for: c"),
        ("c: 2", "c: 2x", 26, "depends on x"),
        ("c: 2", "c: 1/u_env", 26, "division by zero"),
        ("k: 0.04, c: 2", "k: 9^c, c: 9^9", 26, "exponent"),
        ("k: 0.04, c: 2", "k: c, c: k", 26, "through each other"),
        ("l: 2,", "l: -2,", 26, "left end must be less"),
        ("T: 20", "T: 0", 26, "positive"),
        ("k: 0.04, c: 2, alpha: 0.01", "k: 0, c: 2, alpha: 0", 26, "both zero"),
        ("/l)}\n", "/l)}\n  01: {}\n", 27, "already given on line 26"),
    ],
)
def test_errors_name_the_line_and_the_cure(tmp_path, old, new, line, words):
    said = refusal(first_variant, tmp_path, changed(ROD, {old: new}))
    assert said.startswith(f"own.yaml, line {line}: ")
    assert words in said


def test_the_published_schema_is_current_and_describes_the_files():
    published = (ROOT / "docs" / "assignment.schema.json").read_text("utf-8")
    assert json.loads(published) == json.loads(json_schema()), "run gridmark new --schema"
    validator = jsonschema.Draft202012Validator(json.loads(published))

    def errors(text):
        as_an_editor_reads_it = json.loads(json.dumps(yaml.safe_load(text)))
        return [error.message for error in validator.iter_errors(as_an_editor_reads_it)]

    paths = [*ROOT.glob("variants/bundled/*.yaml"), *ROOT.glob("docs/examples/*.yaml")]
    assert len(paths) == 15
    assert [error for path in paths for error in errors(path.read_text("utf-8"))] == []
    assert errors(ROD) == []
    assert errors(changed(ROD, {"end_time": "endtime"}))
