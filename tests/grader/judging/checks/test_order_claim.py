"""Claims of order, against the orders that the courses give for each closure."""

import pytest
import sympy as sp

from grader.judging.checks.order_claim import check_order_claim
from grader.judging.verdict import SchemeInUse
from reference.families.heat.weighted import Weighted
from reference.problems.symbols import U, h
from reference.schemes.scheme import Orders, Row
from tests.grader.judging.checks.reading import earned, text, worded
from variants.catalogue import Catalogue

CATALOGUE = Catalogue()
ROD = CATALOGUE.variant("rod-1")


def scheme_of(variant, part, closure):
    weight = variant.parts[part].weight
    family = Weighted(variant.form, sp.S.One if weight is None else weight)
    return family.scheme(closure, interface="tied")


def judge(claim, id="rod-1", part="implicit", closure="balance", used=None):
    variant = CATALOGUE.variant(id)
    used = used or SchemeInUse((scheme_of(variant, part, closure),), recovered=True)
    return worded(check_order_claim(claim, used, variant, part))


@pytest.mark.parametrize(
    "claim",
    [
        "O(tau + h^2)", "O(h², τ)", "O(dt + dx**2)", "O(h_t + h_x^2)", "O(ht + hx^2)", "О(τ+h²)",
        "O(h^2) + O(tau)", r"$\mathcal{O}\left(\tau + h^{2}\right)$", r"O(\Delta t + \Delta x^2)",
        "O(Δt + Δx²)", "O(Δt+(Δx)^2)", "o(t + h2)", "0(h^2;tau)", "tau + h^2", "O(h*h + tau)",
        "O(1/K + 1/I^2)", "O(max(tau, h^2))", "O(tau/2 + h^2/12)", "O(h^2 + h*tau + tau)",
        "ψ = O(тау + h^2).", "O(\tau + h^2)", "O(h^2,tau)", "O(tau + h^2", "O(|h|^2 + τ)",
        "second order in space and first order in time", "first-order in time, second-order in h",
        "второй порядок по h и первый по τ", "по времени первый, по пространству второй",
        "2-й порядок по x, 1-й по t", "space: 2, time: 1", "1st in tau, 2nd in h",
        "Первый порядок по времени O(τ) и второй по координате O(h²)", "τ: 1; h: 2",
        "порядок: h^2 + tau", "p_t = 1, p_x = 2", "||psi|| <= M(tau + h^2)", "error ~ dt + dx^2",
        "|ψ| ≤ M1*tau + M2*h^2", "I порядок по времени, II по пространству", "O(tao + pow(h, 2))",
        "psi = tau/2*u_tt - h^2/12*u_xxxx + O(tau^2 + h^4)", "-τ/2 u_tt - h²/12 u_xxxx",
        "O(tau + h^2), unlike O(tau + h) with a two-point end",
    ],
)  # fmt: skip
def test_spellings_of_one_claim(claim):
    assert earned(judge(claim)) == 1
    assert earned(judge(claim, part="crank_nicolson")) == 0.5
    assert earned(judge(claim, closure="two-point")) == 0


@pytest.mark.parametrize(
    ("id", "part", "closure", "claim", "share"),
    [
        ("rod-1", "crank_nicolson", "ghost-node", "O(h², τ²)", 1),
        ("rod-1", "crank_nicolson", "ghost-node", "second order", 1),
        ("robin-2", "solve", "two-point", "второй во внутренних точках, первый на границах", 1),
        ("rod-1", "crank_nicolson", "ghost-node", "второй порядок по h и по τ", 1),
        ("rod-1", "crank_nicolson", "ghost-node", "O((h + tau)^2)", 1),
        ("rod-1", "crank_nicolson", "balance-new-layer", "O(tau^2 + h^2)", 1),
        ("rod-1", "crank_nicolson", "balance-new-layer", "O(tau^2 + h*tau + h^2)", 1),
        ("rod-1", "crank_nicolson", "two-point", "O(tau^2 + h)", 1),
        ("rod-1", "crank_nicolson", "two-point", "O(tau + h)", 0.5),
        ("rod-1", "crank_nicolson", "two-point", "O(tau + h^2)", 0),
        ("rod-1", "crank_nicolson", "balance", "O(tau^2 * h^2)", 0),
        ("rod-1", "crank_nicolson", "balance", "O(h^2)", 0.5),
        ("rod-1", "crank_nicolson", "balance", "O(tau^2)", 0.5),
        ("rod-1", "crank_nicolson", "balance", "O(h^3)", 0),
        ("rod-1", "crank_nicolson", "balance", "O(1)", 0),
        ("rod-1", "implicit", "balance", "second order", 0),
        ("rod-1", "implicit", "balance", "O(tau + h^1,5)", 0.5),
        ("pulse-1", "explicit", "balance", "O(h^2)", 1),
        ("pulse-1", "explicit", "balance", "O(h)", 0.5),
        ("pulse-1", "explicit", "balance", "O(tau^2 + h^2)", 0),
        ("robin-3", "solve", "two-point", "O(h)", 1),
        ("robin-3", "solve", "two-point", "первый", 1),
        ("robin-3", "solve", "two-point", "1", 1),
        ("robin-3", "solve", "two-point", "O(h^2) inside and O(h) at the ends", 1),
        ("robin-3", "solve", "two-point", "O(1/L^2)", 0),
        ("robin-3", "solve", "three-point", "O(h)", 0.5),
        ("periodic-1", "solve", "balance", "O(h²)", 1),
        ("interface-1", "solve", "balance", "O(h)", 1),
    ],
)
def test_claims_by_meaning(id, part, closure, claim, share):
    assert earned(judge(claim, id, part, closure)) == share


def test_a_false_claim_names_the_row_and_its_leading_term():
    verdict = judge("O(tau^2 + h^2)", part="crank_nicolson", closure="two-point")
    assert verdict.where == ("right",)
    for fact in ("At x = l", "(y[N,j+1] - y[N-1,j+1])/h", "-(h*k/2) u_xx", "O(tau^2 + h)"):
        assert fact in text(verdict)
    assert judge("O(h^2)", "interface-1", "solve").where == ("interface",)
    assert judge("O(h^2)", "robin-3", "solve", "two-point").where == ("left", "right")


def test_a_weak_claim_is_shown_the_sharp_one():
    assert "O(tau + h^2)" in text(judge("O(tau + h)"))


@pytest.mark.parametrize(
    "claim",
    [None, " ", "good", "O(q + z)", "(2, 1)", "O(exp(h))", "O()", "O(h^h)", "O((h+tau+1)^99)",
     "__import__('os')", "O(" * 200, "h" * 9000, "порядок хороший", "O(0)", "O(h/0)"],
)  # fmt: skip
def test_a_missing_or_unreadable_claim_says_how_to_write_one(claim):
    verdict = judge(claim)
    assert earned(verdict) == 0
    assert "submission.yaml" in text(verdict)


def test_any_candidate_may_be_meant_and_measurement_caps_them():
    schemes = tuple(scheme_of(ROD, "implicit", closure) for closure in ("balance", "two-point"))
    unknown = SchemeInUse(schemes, recovered=False)
    shares = [earned(judge(f"O(tau + h^{p})", used=unknown)) for p in (1, 2, 3)]
    assert shares == [1, 1, 0]
    capped = SchemeInUse(schemes[:1], recovered=True, measured=Orders(1))
    assert [earned(judge(f"O(tau + h^{p})", used=capped)) for p in (1, 2)] == [1, 0]


def test_an_inconsistent_program_is_the_grid_checks_fault():
    scheme = ROD.scheme("implicit").with_rows(Row("right", (U(0, 1) - U(-1, 1)) / h))
    verdict = judge("O(tau + h^2)", used=SchemeInUse((scheme,), recovered=True))
    assert (earned(verdict), verdict.where, verdict.caused_by) == (0, ("right",), "grid")
