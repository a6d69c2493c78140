"""Claims of stability, against the textbooks' conditions."""

import pytest
import sympy as sp

from grader.judging.checks.stability_claim import check_stability_claim
from grader.judging.verdict import SchemeInUse
from reference.families.heat.weighted import Weighted
from reference.problems.symbols import U
from reference.schemes.scheme import Row
from tests.grader.judging.checks.reading import earned, text, worded
from variants.catalogue import Catalogue

CATALOGUE = Catalogue()
#: a = 2, so that a wrong power of a shows, and a Robin end.
HEAT = CATALOGUE.variant("heat-0", {"a": "2", "l": "1", "gamma1": "1", "delta1": "5"})
ROD, PULSE, ROBIN = map(CATALOGUE.variant, ("rod-1", "pulse-1", "robin-3"))


def judge(claim, variant=HEAT, part="explicit", scheme=None):
    if scheme is None and variant.form.transient:
        scheme = Weighted(variant.form, variant.parts[part].weight).scheme("ghost-node")
    used = SchemeInUse((scheme or variant.scheme(part),), recovered=True)
    return worded(check_stability_claim(claim, used, variant, part))


@pytest.mark.parametrize(
    "claim",
    [
        "tau <= h^2/(2*a^2)", "a^2*tau/h^2 <= 0,5", "tau < h^2/8", "τ ≤ h²/2a²", "dt<=0.125dx**2",
        "h >= a*sqrt(2 tau)", "r <= 1/2, r = a^2 tau/h^2", "r = a^2*tau/h^2 <= 1/2", "r <= 0.5",
        "γ ≤ 1/2, где γ = a²τ/h²", "z <= 1/2 (z = a^2 tau/h^2)", "0 < tau <= h^2/(2a^2)",
        r"$\tau \leq \frac{h^2}{2a^2}$", r"\Delta t \le \dfrac{\Delta x^2}{2 a^2}",
        "conditionally stable: tau <= h^2/(2 a^2).", "условно устойчива при τ ⩽ h²/(2а²)",
        "stable for all tau <= h^2/(2a^2) (the Courant condition)", "M >= 2*a^2*T*N^2/l^2",
        "неустойчива при tau > h^2/(2a^2)", "stable if tau <= h^2/8, unstable if tau > h^2/8",
        "|λ| <= 1 при tau <= h^2/8", "1 - 2*a^2*tau/h^2 >= 0", "|1 - 4a^2 tau/h^2| <= 1",
        "sigma >= 1/2 - h^2/(4 a^2 tau)", "tau <= 1/8 h^2", "tau <= 0.00125 for h = 0.1",
        "tau <= h^2/(2*a^2*(1 + h*delta1/gamma1))", "not unconditionally stable, tau/h^2 <= 1/8",
        "Схема устойчива, если выполнено условие Куранта: тау <= h^2/(2*a^2)",
        "The scheme is stable under the restriction tau <= h^2/8", "tau <= h^2/8 = 0.00125",
        "z <= 1/2, z = w*tau/h^2, w = a^2", "always stable when tau <= h^2/8", "tau<=h2/(2a2)",
        "устойчива при любых шагах, удовлетворяющих tau <= h^2/(2a^2)",
        "число Куранта не больше 1/2", "Fourier number at most 1/2", "r ∈ (0, 1/2]",
        "tau must not exceed h^2/(2a^2)", "tau должен быть меньше h^2/8", "tau <= h^2:(2a^2)",
        "tau_max = h^2/8", "tau <= tau_max = h^2/8", "|1 - 4r sin^2(phi/2)| <= 1, r <= 1/2",
    ],
)  # fmt: skip
def test_spellings_of_the_explicit_condition(claim):
    assert earned(judge(claim)) == 1


@pytest.mark.parametrize(
    "claim",
    [
        "unconditional", "Unconditionally stable.", "безусловно устойчива", "абсолютно устойчива",
        "устойчива при любых τ и h", "stable for any tau", "always stable", "no restriction on tau",
        "tau > 0", "Безусловная устойчивость, так как |λ| ≤ 1", "stable for all tau > 0", "stable",
        "unconditional, tau <= h^2/8", "абсолютно устойчива при любых τ, так как |λ| ≤ 1",
        "∀ τ, h", "условий нет", "0 < tau < ∞", "stable even when tau > h^2/8", "без условно",
    ],
)  # fmt: skip
def test_spellings_of_unconditional(claim):
    assert earned(judge(claim, part="crank_nicolson")) == 1
    assert earned(judge(claim, part="implicit")) == 1
    assert earned(judge(claim, part="explicit")) == 0


@pytest.mark.parametrize(
    ("variant", "part", "claim", "share"),
    [
        (HEAT, "explicit", "tau <= h^2/(4*a^2)", 0.5),
        (HEAT, "explicit", "tau <= h^3", 0.5),
        (HEAT, "explicit", "conditionally stable", 0.5),
        (HEAT, "explicit", "tau <= h^2/(2*a)", 0),
        (HEAT, "explicit", "tau <= h^2/2", 0),
        (HEAT, "explicit", "tau <= h/160", 0),
        (HEAT, "explicit", "tau >= h^2/8", 0),
        (HEAT, "explicit", "tau <= 0.0001", 0),
        (HEAT, "explicit", "r <= 1/2, r = tau/h^2", 0),
        (HEAT, "explicit", "абсолютно неустойчива", 0),
        (HEAT, "implicit", "tau <= h^2/(2*a^2)", 0.5),
        (HEAT, "implicit", "условно устойчива", 0),
        (HEAT, "implicit", "не является безусловно устойчивой", 0),
        (HEAT, "implicit", "unconditionally unstable", 0),
        (HEAT, "implicit", "sigma >= 1/2", 1),
        (PULSE, "explicit", "tau <= 0,005", 1),
        (PULSE, "explicit", "tau <= 0.01", 0),
        (PULSE, "explicit", "tau <= h^2/(2a^2)", 1),
        (PULSE, "crank_nicolson", "tau/h^2 <= 1", 0.5),
        (ROD, "crank_nicolson", "k*tau/(c*h^2) <= 1", 1),
        (ROD, "crank_nicolson", "k h_t/(c h_x^2) <= 1/(1 + alpha*h_x/k)", 1),
        (ROD, "crank_nicolson", "unconditional", 1),
        (ROD, "crank_nicolson", "k*tau/(c*h^2) <= 1/2", 0.5),
        (ROD, "implicit", "k*tau/(c*h^2) <= 1", 0.5),
        (ROBIN, "solve", "diagonal dominance", 1),
        (ROBIN, "solve", "Диагональное преобладание", 1),
        (ROBIN, "solve", "|b| >= |a| + |c|", 1),
        (ROBIN, "solve", "|A_i| + |B_i| ≤ |C_i|", 1),
        (ROBIN, "solve", "abs(b[l]) > abs(a[l]) + abs(c[l])", 1),
        (ROBIN, "solve", "безусловно устойчива", 1),
        (ROBIN, "solve", "diagonally dominant, so no pivoting is needed", 1),
        (ROBIN, "solve", "матрица с диагональным преобладанием, ошибки не накапливаются", 1),
        (ROBIN, "solve", "|a_ii| >= sum |a_ij|", 1),
        (ROBIN, "solve", "|b_i| - |a_i| - |c_i| >= 0", 1),
        (ROBIN, "solve", "|alpha_i| <= 1", 1),
        (ROBIN, "solve", "прогоночные коэффициенты по модулю не превосходят 1", 1),
        (ROBIN, "solve", "the matrix is tridiagonal", 0),
        (ROBIN, "solve", "матрица трёхдиагональная", 0),
        (ROBIN, "solve", "диагональное преобладание нарушено", 0),
        (ROBIN, "solve", "stable", 0.5),
        (ROBIN, "solve", "|b| <= |a| + |c|", 0),
        (ROBIN, "solve", "нет диагонального преобладания", 0),
        (ROBIN, "solve", "tau <= h^2/2", 0),
    ],
)
def test_claims_by_meaning(variant, part, claim, share):
    assert earned(judge(claim, variant, part)) == share


def test_the_textbook_condition_earns_a_remark_on_the_robin_end():
    assert "tighten" in text(judge("tau <= h^2/(2*a^2)"))
    assert len(judge("tau <= h^2/2", PULSE).reasons) == 1


def test_a_false_claim_gets_the_condition_and_a_counterexample():
    said = text(judge("tau <= h^2", PULSE))
    assert "tau <= h^2/2" in said
    assert "grows 3 times" in said  # |1 - 4 tau/h^2| at tau = h^2


def test_a_claim_is_judged_against_the_program_and_its_ends():
    explicit = Weighted(HEAT.form, sp.S.Zero).scheme("ghost-node")
    assert earned(judge("unconditional", part="implicit", scheme=explicit)) == 0
    mixed = HEAT.scheme("implicit").with_rows(explicit.row("right"))
    verdict = judge("unconditional", part="implicit", scheme=mixed)
    assert (earned(verdict), verdict.where) == (0, ("right",))


def test_a_broken_row_does_not_cost_the_claim_too():
    scheme = HEAT.scheme("implicit").with_rows(Row("interior", U(0, 1)))
    assert earned(judge("unconditional", part="implicit", scheme=scheme)) == 1


@pytest.mark.parametrize(
    "claim",
    [None, "", "yes", "tua <= h^2/8", "tau <=", "<", "|λ| <= 1", "tau <= h^2/0", "= = =",
     "tau <= 9^9^9", "tau = h^2/8", "(" * 400, "tau <= __import__('os')", "tau <= 1, h = -1 +"],
)  # fmt: skip
def test_a_missing_or_unreadable_claim_says_how_to_write_one(claim):
    verdict = judge(claim)
    assert earned(verdict) == 0
    assert "submission.yaml" in text(verdict)


BALL = """
format: 1
id: ball
title: A ball
inputs: {k: function of x, c: number}
problem:
  domain: [%s, 2]
  geometry: spherical
  end_time: 1
  k: k
  c: c
  initial: 4 - x^2
  left: u_x = 0
  right: u = 0
parts:
  explicit: {scheme: explicit, order: {space: 2, time: 1}}
rubric: {grid: 50, stability-claim: 50}
variants:
  1: {k: %s, c: 3}
"""


def ball(tmp_path, inner, k):
    (tmp_path / "ball.yaml").write_text(BALL % (inner, k), encoding="utf-8")
    return Catalogue([tmp_path / "ball.yaml"]).variant("ball-1")


def test_a_variable_conductivity_is_taken_at_its_largest(tmp_path):
    shell = ball(tmp_path, 1, "1 + x")
    bounds = ("c*h^2/(2*k(x))", "c*h^2/(2 max k)", "c h^2/(2*max(k(x)))", "c h^2/(2k_max)", "h^2/2")
    assert [earned(judge(f"tau <= {bound}", shell)) for bound in bounds] == [1] * len(bounds)
    assert earned(judge("tau <= c*h^2/(2*k(1))", shell)) == 0


def test_the_centre_of_a_ball_lowers_the_limit(tmp_path):
    whole = ball(tmp_path, 0, "1")
    assert earned(judge("tau <= c*h^2/(6*k)", whole)) == 1
    verdict = judge("tau <= c*h^2/(2*k)", whole)
    assert (earned(verdict), verdict.where) == (0, ("left",))
