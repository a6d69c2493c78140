"""Split and weighted schemes on a rectangle, and the claims about them."""

import pytest

from grader.intake.manifest import Claims
from grader.judging.grading import Settings
from grader.judging.plane.claims import check_claims
from tests.grader.judging.plane.programs import ADI, checks, statuses
from tests.variants.files import bundled, changed, written
from variants.catalogue import Catalogue

HALF_LAYER = "given(x, y, (n + 0.5) * tau)"
LAST = {"    return u\n": "    return u[-1]\n"}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        LAST,
        {HALF_LAYER: "(given(x, y, n * tau) + given(x, y, (n + 1) * tau)) / 2"},
        {"    return u\n": "    return x, y, np.moveaxis(u, 0, 1).astype(np.float32)\n"},
    ],
)
def test_valid_conventions_pass(changes):
    found = checks("plate-3", "adi", ADI, changes)
    assert statuses(found) == ["pass"] * 3, found["grid"].message


@pytest.mark.parametrize(
    ("changes", "where", "words"),
    [
        ({HALF_LAYER: "given(x, y, (n + 1) * tau)"}, ["left"], "the half layer's boundary data"),
        ({HALF_LAYER: "given(x, y, (n + 1) * tau)"} | LAST, ["time"], "at the order 1.0"),
        ({"rx, ry = ": "ry, rx = "}, ["interior"], "hx and hy are swapped"),
        ({"given(x, y, 0)": "2 * given(x, y, 0)"}, ["initial"], "initial layer is wrong"),
        ({"range(nt)": "range(nt - 1)"} | LAST, ["time"], "last time step is not made"),
        ({"(n + 1) * tau).T": "n * tau).T"}, ["left", "bottom"], "the layer before it"),
    ],
)
def test_faults_are_located(changes, where, words):
    grid = checks("plate-3", "adi", ADI, changes)["grid"]
    assert (grid.status, grid.where) == ("fail", where)
    assert words in grid.message


def test_another_splitting_is_named():
    found = checks("plate-3", "fractional_steps", ADI, {"def adi": "def fractional_steps"})
    assert statuses(found) == ["pass", "fail", "pass"]
    assert "Peaceman–Rachford" in found["grid"].message


@pytest.mark.parametrize(
    ("claim", "status", "credit"),
    [
        ("O(hx^2 + hy^2 + tau^2)", "pass", 0),
        ("O(h_x², h_y², τ²)", "pass", 0),
        ("O(h1^2 + h2^2 + tau^2)", "pass", 0),
        ("O(Δx^2 + Δy^2 + Δt^2)", "pass", 0),
        ("O(h^2 + tau^2)", "pass", 0),
        ("second order in space and time", "pass", 0),
        ("O(hx^2 + hy + tau^2)", "fail", 0.5),
        ("O(hx^2 + hy^2)", "fail", 0.5),
        ("O(hx^2 + tau^2)", "fail", 0.5),
        ("O(hx^2 + hy^3 + tau^2)", "fail", 0),
    ],
)
def test_claims_of_order(claim, status, credit):
    variant = Catalogue().variant("plate-3")
    verdict = check_claims(Claims(order=claim), None, variant, variant.parts["adi"])["order-claim"]
    assert (verdict.status, verdict.credit) == (status, credit)


EXPLICIT = {
    "def adi": "def explicit",
    f"half = half_step(u[-1], {HALF_LAYER}, rx, ry)": "v, new = u[-1], given(x, y, (n + 1) * tau)",
    "u.append(half_step(half.T, given(x, y, (n + 1) * tau).T, ry, rx).T)": (
        "change = rx * np.diff(v[:, 1:-1], 2, axis=0) + ry * np.diff(v[1:-1], 2, axis=1)\n"
        "        new[1:-1, 1:-1] = v[1:-1, 1:-1] + 2 * change\n"
        "        u.append(new)"
    ),
}


@pytest.mark.parametrize(
    ("claim", "status"),
    [("a*tau/hx^2 + b*tau/hy^2 <= 1/2", "pass"), ("a*tau/hx^2 <= 1/2", "fail")],
)
def test_the_explicit_scheme_and_its_limit(tmp_path, claim, status):
    text = changed(bundled("plate"), {"\nparts:\n": "\nparts:\n  explicit: {order: 2}\n"})
    settings = Settings(Catalogue([written(tmp_path, text)]))
    found = checks("plate-3", "explicit", ADI, EXPLICIT, f"stability: {claim}", settings)
    assert statuses(found) == ["pass"] * 3, found["grid"].message
    assert found["stability-claim"].status == status
