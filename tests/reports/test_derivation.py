"""The theory in a student's report."""

import random

import pytest
import sympy as sp

from grader.judging.checks.order_claim import check_order_claim
from grader.judging.checks.stability_claim import check_stability_claim
from grader.judging.verdict import SchemeInUse
from reference.problems.symbols import U, h, tau
from reference.schemes.scheme import Row
from reports.blocks import Formula, Paragraph, Plot
from reports.documents.derivation.brief import derivation, unstable_run
from reports.wording import LANGUAGES, say
from variants.catalogue import Catalogue

CATALOGUE = Catalogue()


def worded(blocks, language="en"):
    pieces = [say(block.text, language) for block in blocks if isinstance(block, Paragraph)]
    formulas = [block for block in blocks if isinstance(block, Formula)]
    return "\n".join([*pieces, *(f"{say(f.label, language)}: {f.math.text}" for f in formulas)])


@pytest.mark.parametrize(
    ("id", "part", "facts"),
    [
        ("pulse-1", "explicit", ["(tau/2) u_tt - (h^2/12) u_xxxx", "O(tau + h^2)", "tau <= h^2/2"]),
        ("rod-1", "crank_nicolson", ["O(tau^2 + h^2)", "unconditionally", "tau <= c*h^2/k"]),
        ("robin-3", "solve", ["scheme: O(h)", "diagonally dominant"]),
        ("interface-1", "solve", ["y[A+1] - y[A] = 0", "continuity of the flux", "scheme: O(h)"]),
    ],
)
def test_the_derivation_holds_the_courses_results(id, part, facts):
    variant = CATALOGUE.variant(id)
    blocks = derivation(variant.scheme(part), variant.data)
    assert [fact for fact in facts if fact not in worded(blocks)] == []
    assert "Погрешность аппроксимации" in worded(blocks, "ru")


def test_a_batch_derives_a_scheme_once():
    variant = CATALOGUE.variant("slab-0")
    first, second = (derivation(variant.scheme("implicit"), variant.data) for _ in range(2))
    assert all(one is other for one, other in zip(first, second, strict=True))


def test_why_the_pulse_blows_up():
    pulse = CATALOGUE.variant("pulse-1")
    blocks = unstable_run(pulse.scheme("explicit"), pulse.data, 100, 100)
    # lambda = 1 - 4*0.01/0.1^2 = -3; 3^100 = 5e47; 3^34 is the first power beyond 1e16.
    for fact in ("τ = 0.005", "saw-tooth", "|λ| = 3 ", "10^48", "step 34"):
        assert fact in worded(blocks)
    assert "пилообразная" in worded(blocks, "ru")
    (plot,) = (block for block in blocks if isinstance(block, Plot))
    assert plot.curves[0].y[-1] == pytest.approx(-100 * float(sp.log(3)), rel=1e-4)
    assert "does not blow up" in worded(
        unstable_run(pulse.scheme("explicit"), pulse.data, 100, 400)
    )


@pytest.mark.parametrize("seed", range(24))
def test_a_garbled_row_is_described_and_judged(seed):
    draw = random.Random(seed)
    id, part = draw.choice([("heat-3", "explicit"), ("rod-1", "implicit"), ("robin-3", "solve")])
    variant = CATALOGUE.variant(id)
    scheme = variant.scheme(part)
    row, transient = draw.choice(scheme.rows), variant.form.transient
    node = draw.choice({"left": [0, 1], "right": [0, -1], "interior": [-1, 0, 1]}[row.slot])
    slip = U(node, draw.randint(0, transient)) - draw.randint(0, 1) * U(0, 0)
    size = draw.choice([1, -2, h, 1 / h, 1 / h**2, *([tau / h**2, 1 / tau] * transient)])
    garbled = scheme.with_rows(Row(row.slot, draw.randint(0, 3) * row.expression + size * slip))
    used = SchemeInUse((garbled,), recovered=True)
    verdicts = (
        check_order_claim("O(tau^3 + h^3)", used, variant, part),
        check_stability_claim("tau <= h^2/2", used, variant, part),
    )
    assert verdicts[0].status == "fail"
    for language in LANGUAGES:
        assert "psi" in worded(derivation(garbled, variant.data), language)
        assert all(say(reason, language) for verdict in verdicts for reason in verdict.reasons)
