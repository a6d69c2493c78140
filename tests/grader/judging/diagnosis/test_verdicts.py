"""Programs that are no listed scheme: the right ones pass, and the wrong ones are told why."""

import pytest

from tests.grader.students import ROBIN, WEIGHTED, graded, judged, spoilt, statuses

ROBIN_PASSED = "solve = scheme"
ROBIN_WRITTEN = "solve = robin_2"
HEAT_3 = """
    def explicit(N, M): return heat_3(N, M, 0)
    def implicit(N, M): return heat_3(N, M, 1)
    def crank_nicolson(N, M): return heat_3(N, M, 0.5)
"""
ROD = """
    def implicit(I, K): return rod(I, K, 1)
    def crank_nicolson(I, K): return rod(I, K, 0.5)
"""
#: The rod's semi-discrete system u' = A u.
LINES = """
    def system(I):
        h = 2 / I
        A = (np.eye(I + 1, k=1) + np.eye(I + 1, k=-1) - 2 * np.eye(I + 1)) * 0.02 / h**2
        A[0], A[I, I - 1], A[I, I] = 0, 0.04 / h**2, -0.04 * (1 + h / 4) / h**2
        return A, np.eye(I + 1), [np.sin(np.linspace(0, pi, I + 1))]
"""


@pytest.mark.parametrize("entry", [ROBIN_PASSED, ROBIN_WRITTEN])
@pytest.mark.parametrize(
    "change",
    [
        ("k(x - h / 2), k(x + h / 2)", "sqrt(k(x - h) * k(x)), sqrt(k(x) * k(x + h))"),
        ("k(x - h / 2), k(x + h / 2)", "k(x), k(x + h)"),
        ("f(x) * h * h", "(f(x - h / 2) + 4 * f(x) + f(x + h / 2)) / 6 * h * h"),
        ("[k(0) + delta1 * h], [k(0)]", "[k(h) + delta1 * h], [k(h)]"),
    ],
)
def test_any_first_order_discretisation_passes_where_first_order_is_asked(entry, change):
    assert graded("robin-2", spoilt(ROBIN, change), entry).score == 100


@pytest.mark.parametrize("entry", [ROBIN_PASSED, ROBIN_WRITTEN])
@pytest.mark.parametrize(
    ("change", "where", "words"),
    [
        (("k(x - h / 2), k(x + h / 2)", "k(x), k(x)"), ["interior"], "conduction term"),
        (("f(x) * h * h", "-f(x) * h * h"), ["interior"], "the source has the wrong sign"),
        (("+ q(x) * h * h", ""), ["interior"], "q·u is missing"),
        (("[eps2 * h]", "[eps2 * h / 2]"), ["right"], "0.5 times"),
        (("k(0) + delta1 * h", "k(0) - delta1 * h"), ["left"], "wrong sign"),
        (("h = 1 / L", "h = 1 / (L + 1)"), ["interior", "right"], "L + 1"),
    ],
)
def test_a_stationary_fault_is_named_and_located(entry, change, where, words):
    grid = judged("robin-2", "solve", spoilt(ROBIN, change), entry)["grid"]
    assert (grid.status, grid.where) == ("fail", where)
    assert words in grid.message


@pytest.mark.parametrize(
    ("change", "part", "where", "words"),
    [
        (("(j + 0.5) * tau", "j * tau"), "crank_nicolson", ["interior", "time"], "old layer"),
        (("g0((j + 1) * tau)", "g0(j * tau)"), "implicit", ["left", "time"], "old layer"),
        (("T / M", "T / (M + 1)"), "implicit", ["time"], "M + 1"),
        (
            ("    return u\n", "    return u[:-1] + u[-2:-1]\n"),
            "implicit",
            ["time"],
            "one step short",
        ),
        (("u0(i * h)", "u0((i - 1) % (N + 1) * h)"), "implicit", ["initial", "left"], "corner"),
        (("1 + sin(3 * x)", "1 + sin(x)"), "explicit", ["initial"], "initial layer is wrong"),
        (("2 * r * h * g1(mid)", "2 * r * h"), "explicit", ["right"], "right end"),
        (("0.25, pi", "0.5, pi"), "implicit", ["interior"], "2 times"),
    ],
)
def test_a_transient_fault_is_named_and_located(change, part, where, words):
    grid = judged("heat-3", part, spoilt(WEIGHTED, change), HEAT_3)["grid"]
    assert (grid.status, grid.where) == ("fail", where)
    assert words in grid.message


def test_the_source_on_the_old_layer_is_right_for_the_first_order_schemes():
    record = graded("heat-3", spoilt(WEIGHTED, ("(j + 0.5) * tau", "j * tau")), HEAT_3)
    failed = {
        (c.part, c.kind) for c in record.checks if c.status == "fail" and "claim" not in c.kind
    }
    assert failed == {("crank_nicolson", "grid"), ("crank_nicolson", "convergence")}


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("return rod(I, K, 1)", "backward Euler"),
        ("return rod(I, K, 1)[-1]", "backward Euler"),
        ("return rod(I, K, 0.55)", "σ = 0.55"),
        ("return rod(I, K, 0.55)[-1]", "σ = 0.55"),
        ("return (np.array(rod(I, K, 0)) + rod(I, K, 1)) / 2", "blow up"),
        (
            """A, E, u = system(I)
    u.append(np.linalg.solve(E - 20 / K * A, u[0]))
    for _ in range(K - 1):
        u.append(np.linalg.solve(1.5 * E - 20 / K * A, 2 * u[-1] - u[-2] / 2))
    return u""",
            "BDF2",
        ),
        (
            """from scipy.linalg import expm
    A, E, u = system(I)
    step = expm(20 / K * A)
    for _ in range(K):
        u.append(step @ u[-1])
    return u""",
            "does not take the steps asked for",
        ),
    ],
    ids=lambda value: value[:24],
)
def test_another_scheme_under_the_name_of_crank_nicolson(body, words):
    source = f"def crank_nicolson(I, K):\n    {body}"
    grid = judged("rod-1", "crank_nicolson", WEIGHTED, LINES, source)["grid"]
    assert grid.status == "fail"
    assert "interior" in grid.where
    assert words in grid.message


def test_a_result_thinned_from_a_finer_grid_does_not_pass():
    source = "def crank_nicolson(I, K):\n    return np.array(rod(8 * I, 8 * K, 0.5))[::8, ::8]"
    grid = judged("rod-1", "crank_nicolson", WEIGHTED, source)["grid"]
    assert grid.status == "review"
    assert "a finer grid than was asked for" in grid.message


def test_an_iterative_solve_is_near_enough():
    source = """
        def implicit(I, K):
            A, E, u = system(I)
            M = E - 20 / K * A
            for _ in range(K):
                y = u[-1]
                while np.abs(u[-1] - M @ y).max() > 1e-9:
                    y = y + (u[-1] - M @ y) / M.diagonal()
                u.append(y)
            return u
    """
    assert statuses(judged("rod-1", "implicit", WEIGHTED, LINES, source)) == ["pass"] * 3


@pytest.mark.parametrize(
    "change", [("pi * x / 2", "3.14159 * x / 2"), ("0.25, zero", "0.2501, zero")]
)
def test_a_constant_typed_to_a_few_digits_costs_nothing(change):
    assert statuses(judged("rod-1", "implicit", spoilt(WEIGHTED, change), ROD)) == ["pass"] * 3


def test_a_probe_finds_an_argument_that_is_ignored():
    source = "def solve(delta1, delta2, L): return scheme(exp, exp, cos, delta1, 0, delta1, 1, L)"
    found = judged("robin-2", "solve", ROBIN, source)
    assert statuses(found) == ["pass", "fail", "pass"]
    assert found["grid"].where == ["right"]
    assert "does not depend on delta2" in found["grid"].message


def test_a_probe_keeps_what_the_variant_lets_a_student_leave_out():
    """In robin-1 delta1, eps1 and eps2 are zero."""
    source = """
        def solve(k, q, f, delta1, eps1, delta2, eps2, L):
            return scheme(k, q, f, 0, 0, delta2, 0, L)
    """
    assert graded("robin-1", ROBIN, source).score == 100


def test_the_analytic_solution_is_not_a_numerical_one():
    source = """
        import numpy as np
        def implicit(x, t):
            return np.exp(t)[:, None] + np.outer(np.exp(-9 * t / 4), np.sin(3 * x))
    """
    found = judged("heat-3", "implicit", source)
    assert statuses(found) == ["pass", "fail", "fail"]
    assert "`exact`" in found["grid"].message


def test_ones_on_a_variant_whose_solution_is_one():
    probed = judged("periodic-8", "solve", "def solve(k, q, f, L): return [1.0] * (L + 1)")
    assert statuses(probed, ("grid", "convergence", "accuracy")) == ["fail"] * 3
    unseen = judged("periodic-8", "solve", "def solve(L): return [1.0] * (L + 1)")
    assert unseen["grid"].status == "review"
    assert unseen["grid"].points > 0


def test_claims_are_judged_against_the_scheme_that_the_program_uses():
    two_point = spoilt(
        WEIGHTED,
        ("A.append(2 * s * r)", "A.append(1)"),
        ("C.append(1 + 2 * s * r * (1 + beta * h))", "C.append(1)"),
        ("y[N] + old + 2 * r * h * g1(mid) + tau * f(l, mid)", "0"),
    )
    for claim, status in (("O(tau^2 + h)", "pass"), ("O(tau^2 + h^2)", "fail")):
        claims = {"crank_nicolson": {"order": claim}}
        found = judged("heat-3", "crank_nicolson", two_point, HEAT_3, claims=claims)
        assert statuses(found, ("grid", "order-claim")) == ["pass", status]


PULSE = """
    def explicit(u0, N, M):
        u = [u0(np.linspace(0, 10, N + 1))]
        r = min(N * N / 100 / M, {most})
        for _ in range(M):
            u.append(np.pad(u[-1][1:-1] + r * np.diff(u[-1], 2), 1))
        return u
"""


def test_the_prescribed_unstable_run_must_blow_up():
    right = judged("pulse-1", "explicit", WEIGHTED, PULSE.format(most="inf"))["grid"]
    assert right.status == "pass"
    assert "blows up, as it must" in right.message
    tamed = judged("pulse-1", "explicit", WEIGHTED, PULSE.format(most=0.5))["grid"]
    assert tamed.status == "fail"
    assert "must blow up" in tamed.message


def test_a_fault_of_the_grader_is_a_review_and_not_a_zero(monkeypatch):
    monkeypatch.setattr("grader.judging.parts.gather", lambda trial: 1 / 0)
    record = graded("robin-2", ROBIN, ROBIN_PASSED)
    assert {check.status for check in record.checks if check.part} == {"review"}
    assert record.score > 0


@pytest.mark.parametrize(("weight", "status"), [("0.5", "pass"), ("0.6", "fail")])
def test_layers_rounded_as_they_are_computed(weight, status):
    rounded = spoilt(
        WEIGHTED, ("u.append(sweep(A, C, B, F))", "u.append(np.round(sweep(A, C, B, F), 5))")
    )
    source = f"def crank_nicolson(I, K): return rod(I, K, {weight})"
    assert judged("rod-1", "crank_nicolson", rounded, source)["grid"].status == status


def test_an_unlisted_discretisation_rounded_to_four_decimals():
    unlisted = spoilt(ROBIN, ("k(x - h / 2), k(x + h / 2)", "k(x), k(x + h)"))
    found = judged("robin-2", "solve", unlisted, "def solve(L): return np.round(robin_2(L), 4)")
    assert statuses(found) == ["pass"] * 3


def test_a_term_in_h_times_tau_is_within_first_order_in_h():
    shifted = spoilt(
        WEIGHTED,
        ("tau * f(l, mid)", "tau * f(l, mid + tau)"),
        ("f(i * h, mid)", "(1 + h) * f(i * h, mid)"),
    )
    assert statuses(judged("heat-3", "crank_nicolson", shifted, HEAT_3)) == ["pass"] * 3


def test_an_explicit_program_with_its_own_steps_is_not_judged_where_they_are_unstable():
    found = judged("heat-3", "explicit", WEIGHTED, "def explicit(N): return heat_3(N, 80, 0)")
    assert statuses(found) == ["pass"] * 3


@pytest.mark.parametrize(("corner", "status"), [("0", "pass"), ("7", "fail")])
def test_a_corner_that_nothing_is_computed_from(corner, status):
    source = f"""
        def implicit(N, M):
            u = heat_3(N, M, 1)
            u[0][0] = {corner}
            return u
    """
    assert judged("heat-3", "implicit", WEIGHTED, source)["grid"].status == status


def test_an_explicit_program_with_a_cautious_guard():
    source = """
        def explicit(N, M, h, tau):
            if 0.25 * tau / h**2 > 0.25:
                raise ValueError("unstable")
            return heat_3(N, M, 0)
    """
    assert statuses(judged("heat-3", "explicit", WEIGHTED, source)) == ["pass"] * 3


def test_one_array_stored_as_every_layer():
    source = "def implicit(N, M): return [heat_3(N, M, 1)[-1]] * (M + 1)"
    grid = judged("heat-3", "implicit", WEIGHTED, source)["grid"]
    assert (grid.status, grid.where) == ("fail", ["time"])
    assert "stores a copy" in grid.message


def test_the_model_problem_in_place_of_the_real_one():
    frozen = "lambda x: exp(0.5), lambda x: exp(0.5), lambda x: cos(0.5)"
    grid = judged("robin-2", "solve", spoilt(ROBIN, ("exp, exp, cos", frozen)), ROBIN_WRITTEN)[
        "grid"
    ]
    assert grid.status == "fail"
    assert "solves the model problem" in grid.message


def test_collocation_is_not_taken_for_the_scheme():
    source = """
        import numpy as np
        from scipy.integrate import solve_bvp
        def solve(x):
            slopes = lambda x, y: [y[1] / np.exp(x), np.exp(x) * y[0] - np.cos(x)]
            ends = lambda a, b: [a[1] - a[0], b[1] + b[0] - 1]
            return solve_bvp(slopes, ends, x, np.zeros((2, len(x)))).sol(x)[0]
    """
    assert judged("robin-2", "solve", source)["grid"].status != "pass"


def test_claims_that_mending_the_program_would_make_true_follow_from_it():
    claims = {"crank_nicolson": {"order": "O(tau^2 + h^2)", "stability": "k*tau/(c*h^2) <= 1"}}
    source = "def crank_nicolson(I, K): return rod(I, K, 1)"
    found = judged("rod-1", "crank_nicolson", WEIGHTED, source, claims=claims)
    roots = [
        kind for kind, check in found.items() if check.status == "fail" and not check.caused_by
    ]
    assert roots == ["grid"]


def test_equal_weights_give_equal_points_and_an_exact_score():
    record = graded("heat-3", WEIGHTED, HEAT_3)
    assert len({check.points for check in record.checks if check.kind == "grid"}) == 1
    assert record.score == round(100 * 60 / 90, 2)  # no claims, and `exact` is skipped


@pytest.mark.parametrize(("value", "status"), [("g1(0)", "pass"), ("u0(2)", "fail")])
def test_an_end_value_that_only_the_initial_profile_supplies(value, status):
    """heat-4 mirrored, so that its Dirichlet end is on the left."""
    source = f"""
        def implicit(u0, g0, g1, N, M):
            start, end = lambda x: u0(2 - x), lambda t: {value}
            return np.fliplr(weighted(1, 2, 1, zero, start, end, 0, g0, N, M, 1))
    """
    grid = judged("heat-4", "implicit", WEIGHTED, source)["grid"]
    assert (grid.status, grid.where) == (status, ["right"] if status == "fail" else [])


def test_a_step_too_few_in_an_unlisted_scheme_that_returns_its_last_layer():
    unlisted = spoilt(
        WEIGHTED, ("(j + 0.5) * tau", "(j + 0.3) * tau"), ("range(M)", "range(M - 1)")
    )
    grid = judged("heat-3", "implicit", unlisted, "def implicit(N, M): return heat_3(N, M, 1)[-1]")[
        "grid"
    ]
    assert (grid.status, grid.where) == ("fail", ["time"])
