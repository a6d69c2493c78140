import pytest

from reports.wording import say
from tests.variants.files import ROD, bundled, changed
from variants.audit import audit
from variants.files.reading import read_assignment


def findings(text):
    found = [one for each in audit(read_assignment(text.encode(), "own.yaml")) for one in each]
    assert all(say(one.reason, "ru") != say(one.reason, "en") for one in found)
    return found


def kinds(text):
    return {(one.variant, one.kind) for one in findings(text)}


def only(name, variant):
    """A bundled assignment with this variant in place of its own."""
    return f"{bundled(name).partition('variants:')[0]}variants:\n  1: {{{variant}}}\n"


KEPT = {
    "robin": set(),
    "pulse": set(),
    "periodic": {("periodic-8", "coefficient"), ("periodic-8", "trivial")},
    "interface": {("interface-14", "coefficient"), ("interface-14", "no-solution")},
    "heat": {("heat-2", "scheme-exact")},
    "rod": {("rod-1", "corner")},
    "slab": {("slab-6", "probe-off-grid"), *((f"slab-{n}", "corner") for n in range(1, 10))},
}


@pytest.mark.parametrize("name", KEPT)
def test_the_bundled_variants_have_their_known_defects_and_no_others(name):
    assert kinds(bundled(name)) == KEPT[name]


def test_the_printed_readings():
    periodic = {
        "k: cos(2*pi*x)^3 + 2\n    q: exp": "k: cos(2*pi*x)^3 + 1\n    q: exp",
        "k: sin(2*pi*x) + 1.5\n    q: cos": "k: sin(2*pi*x) + 1\n    q: cos",
    }
    assert kinds(changed(bundled("periodic"), periodic)) >= {
        (f"periodic-{number}", kind) for number in (7, 16) for kind in ("coefficient", "model")
    }
    interface = changed(bundled("interface"), {"  12:\n": "  12:\n    model: {frozen_at: 0.125}\n"})
    assert kinds(interface) - KEPT["interface"] == {("interface-12", "model")}


ROBIN = only("robin", "k: 1 + x, q: 1, f: sin(x), delta1: 1, eps1: 0, delta2: 0, eps2: 1")
RING = only("periodic", "k: 2, q: 1, f: sin(2*pi*x)")
SOUND_ROD = changed(ROD, {"sin(pi*x/l)": "sin(pi*x/l)^2"})
PULSE, SLAB = bundled("pulse"), bundled("slab").partition("\n  1:")[0]
HEAT = only(
    "heat",
    "a: 1, l: 1, T: 1, gamma0: 0, delta0: 1, gamma1: 0, delta1: 1, g0: 0, g1: 0, u0: 0, "
    "f: (1 + pi^2*t)*sin(pi*x)",
)
TIGHT = {"rubric: {": "accuracy: 1e-11\nrubric: {accuracy: 5, "}


@pytest.mark.parametrize("text", [ROBIN, RING, SOUND_ROD, SLAB], ids=range(4))
def test_sound_variants_get_no_finding(text):
    assert kinds(text) == set()


@pytest.mark.parametrize(
    ("text", "changes", "kind", "words"),
    [
        (ROBIN, {"k: 1 + x,": "k: x - 0.25,"}, "coefficient", "falls to -0.25 at x = 0."),
        (ROBIN, {"k: 1 + x,": "k: (x - 1/3)^2,"}, "coefficient", "zero at x = 0.3333"),
        (ROBIN, {"k: 1 + x,": "k: 2 + sign(x - 0.3),"}, "coefficient", "jumps at x = 0.3"),
        (ROBIN, {"q: 1,": "q: -1,"}, "coefficient", "Diagonal dominance"),
        (ROBIN, {"f: sin(x),": "f: ln(x),"}, "coefficient", "no finite value at x = 0"),
        (ROBIN, {"delta1: 1,": "delta1: -3,"}, "coefficient", "left end"),
        (ROBIN, {"q: 1,": "q: 0,", "delta1: 1,": "delta1: 0,"}, "not-unique", "singular"),
        (ROBIN, {"q: 1,": "q: (x - 0.5)^2,", "delta1: 1,": "delta1: 0,"}, "model", "cannot be"),
        (ROBIN, {"k: 1 + x, q: 1, f: sin(x)": "k: 1, q: 0, f: 0"}, "scheme-exact", "in h"),
        (ROBIN, {"eps2: 1}": "eps2: 1, exact: x}"}, "closed-form", "the equation"),
        (ROBIN, {"order: 1": "order: 2"}, "order", "order 2 in h"),
        (ROBIN, {"accuracy: 0.0001": "accuracy: 1e-9"}, "accuracy", "1e-09"),
        (RING, {"f: sin(2*pi*x)}": "f: x}"}, "not-periodic", "0 at the left end and 1 at"),
        (RING, {"k: 2,": "k: 2 + sin(pi*x),"}, "not-periodic", "slopes"),
        (SOUND_ROD, {"sin(pi*x/l)^2": "0"}, "trivial", "constant 0"),
        (SOUND_ROD, {"k: 0.04": "k: 100"}, "trivial", "Shorten"),
        (SOUND_ROD, {"c: 2,": "c: -2,"}, "coefficient", "c falls to -2"),
        (SOUND_ROD, {"time: 1": "time: 2"}, "order", "order 2 in τ"),
        (SOUND_ROD, TIGHT | {"  implicit: {": "  # {"}, "accuracy", "crank_nicolson"),
        (HEAT, {"g0: 0": "g0: t*ln(t)"}, "coefficient", "no finite value at t = 0"),
        (HEAT, {"u0: 0": "u0: x*ln(x)"}, "coefficient", "u(x, 0) has no finite"),
        (HEAT, {}, "scheme-exact", "linear in t"),
        (HEAT, {"u0: 0": "u0: sin(pi*x)", "(1 + pi^2*t)": "pi^2"}, "trivial", "does not change"),
        (PULSE, {", unstable: true": ""}, "unstable", "at least 200 steps"),
        (PULSE, {"nt: 100, unstable": "nt: 200, unstable"}, "unstable", "is stable there"),
        (SLAB, {"x_probe: 0.7": "x_probe: 0.72"}, "probe-off-grid", "Move it to 0.7"),
        (SLAB, {"t_probe: 0.6": "t_probe: 2"}, "probe-off-grid", "outside"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_each_defect_is_found_alone(text, changes, kind, words):
    found = findings(changed(text, changes))
    assert [one.kind for one in found] == [kind]
    assert words in say(found[0].reason)


def test_a_duplicate_is_known_by_its_solution():
    twin = "  2: {l: 2, T: 20, k: 0.08, c: 4, alpha: 0.02, u_env: 0, psi: (1 - cos(pi*x))/2}\n"
    [found] = findings(SOUND_ROD + twin)
    assert (found.variant, found.kind, found.line) == ("rod-2", "duplicate", 27)
    assert "rod-1" in say(found.reason)
