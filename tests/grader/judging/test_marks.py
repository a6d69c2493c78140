"""Marks that an instructor can defend."""

import random
from itertools import combinations

import pytest

from grader.judging.scoring import score, total
from grader.judging.verdict import Verdict
from tests.grader.students import (
    ROBIN,
    WEIGHTED,
    checks,
    graded,
    graded_on,
    judged,
    keys,
    spoilt,
    statuses,
)

CLAIMS = {"solve": {"order": "O(h)", "stability": "diagonal dominance"}}
THEORY = ("order-claim", "stability-claim")


@pytest.mark.parametrize(
    "source",
    [
        "def solve(h): return robin_2(int(1 / h))",
        "def solve(L): return robin_2(len(np.arange(0, 1 + 1 / L, 1 / L)) - 1)",
        "def solve(L): return robin_2(L) + 0 * np.arange(0, 1 + 1 / L, 1 / L)",
    ],
)
def test_a_miscount_on_a_grid_of_our_own_is_a_remark(source):
    record = graded("robin-2", ROBIN, source)
    assert record.score == 100
    assert "runs.miscount_remark" in keys(record.checks[0])


def test_a_time_loop_that_adds_up_its_steps_gets_a_remark():
    source = """
        def implicit(N, tau):
            t = steps = 0
            while t < 1:
                t, steps = t + tau, steps + 1
            start, f = lambda x: 1 + sin(3 * x), lambda x, t: exp(t)
            return weighted(0.25, pi / 2, steps * tau, f, start, exp, 0, zero, N, steps, 1)[-1]
    """
    found = judged("heat-3", "implicit", WEIGHTED, source)
    assert statuses(found) == ["pass"] * 3
    assert "runs.miscount_remark" in keys(found["runs"])


def test_a_miscount_on_the_prescribed_grid_costs_half_of_runs(tmp_path):
    assignment = """
        inputs: {l: number}
        problem: {domain: [0, l], end_time: 1, initial: sin(pi*x), left: u = 0, right: u = 0}
        parts: {solve: {scheme: implicit, order: {space: 2, time: 1}, runs: [{nx: 93, nt: 8}]}}
        variants: {1: {l: 1}}
    """
    source = """
        def solve(h, nt):
            nx = int(1 / h)
            r, u = nx * nx / nt, np.sin(np.linspace(0, pi, nx + 1))
            for _ in range(nt):
                u[1:-1] = sweep([r] * (nx - 1), [1 + 2 * r] * (nx - 1), [r] * (nx - 1), u[1:-1])
            return u
    """
    found = checks(graded_on(tmp_path, assignment, WEIGHTED, source), "solve")
    assert statuses(found) == ["fail", "pass", "pass"]
    assert found["runs"].points == pytest.approx(found["runs"].max_points / 2, abs=0.01)


@pytest.mark.parametrize(
    "source",
    ["", "def solve(L):\n    raise NotImplementedError", "def solve(L): return [2.0] * (L + 1)"],
    ids=["empty", "stub", "constant"],
)
def test_no_attempt_earns_nothing_for_rules_or_claims(source):
    found = judged("robin-2", "solve", source, claims=CLAIMS)
    assert statuses(found, ("rules", *THEORY)) == ["fail"] * 3
    assert keys(found["order-claim"])[0] == "claim.no_scheme"


@pytest.mark.parametrize(
    "change", [("y = [Q[-1]]", "y = [Q[len(Q)]]"), ("return y[::-1]", "return 0 * np.array(y)")]
)
def test_theory_keeps_its_points_beside_a_real_attempt(change):
    found = judged("robin-2", "solve", spoilt(ROBIN, change), "solve = robin_2", claims=CLAIMS)
    assert statuses(found, ("grid", "rules", *THEORY)) == ["fail", "fail", "pass", "pass"]
    assert "the assigned scheme" in found["order-claim"].message


def test_a_wrong_optional_claim_is_shown_and_not_counted():
    record = graded("robin-2", ROBIN, "solve = robin_2", claims={"solve": {"order": "O(h^3)"}})
    [claim] = (check for check in record.checks if check.kind == "order-claim")
    assert (record.score, claim.status, claim.max_points) == (100, "fail", 0)
    assert keys(claim)[-1] == "optional.not_counted"


@pytest.mark.parametrize("seed", range(20))
def test_trying_an_optional_check_never_earns_less_than_leaving_it_out(seed):
    draw = random.Random(seed)
    rubric = {kind: draw.randint(1, 40) for kind in ("runs", "grid", *THEORY)}
    outcomes = [Verdict("pass", ()), Verdict("fail", ()), Verdict("fail", (), credit=0.5)]
    verdicts = {(part, kind): draw.choice(outcomes) for part in "ab" for kind in rubric}
    optional = [key for key in verdicts if key[1] in THEORY]
    subsets = (left_out for size in range(5) for left_out in combinations(optional, size))
    without = (verdicts | dict.fromkeys(keys, Verdict("skipped", ())) for keys in subsets)
    best = max(total(score(each, rubric, "en")) for each in without)
    assert total(score(verdicts, rubric, "en", THEORY)) == pytest.approx(best, abs=0.011)


def test_an_optional_check_under_review_lowers_nothing_and_can_be_awarded():
    rubric = {"runs": 1, "grid": 3, "order-claim": 4}
    settled = {("a", "runs"): Verdict("fail", ()), ("a", "grid"): Verdict("pass", ())}
    found = score(settled | {("a", "order-claim"): Verdict("review", ())}, rubric, "en", THEORY)
    assert (total(found), found[-1].max_points) == (75, 50)
