"""`gridmark analyze`."""

import json

import pypdf
import pytest

from grader.authoring.analysis.job import analyze_subject
from grader.authoring.analysis.typed_scheme import TypedScheme
from reference.message import InputError
from reports.render.latex import document_latex
from reports.wording import LANGUAGES, say
from tests.command import gridmark
from variants.catalogue import Catalogue

SECOND = "(u[i+1,j]-2u[i,j]+u[i-1,j])"
EXPLICIT = f"(u[i,j+1]-u[i,j])/tau = a^2*{SECOND}/h^2"


def analysis(subject, options=None, **typed):
    return analyze_subject(TypedScheme(subject, **typed), Catalogue(), **(options or {}))


def test_a_typed_scheme_as_json():
    done = gridmark("analyze", EXPLICIT, "--right", "(u[N,j+1]-u[N-1,j+1])/h = g(t+tau)", "--json")
    (scheme,) = json.loads(done.stdout)["schemes"]
    assert scheme["problem"][0]["text"].startswith("u_t = a^2 u_xx")
    assert (scheme["order"]["space"], scheme["order"]["time"]) == (1, 1)
    assert scheme["rows"][2]["leading"]["text"] == "-(h/2) u_xx"
    assert scheme["stability"][0]["fourier"]["conditions"][0]["text"] == "tau <= h^2/(2*a^2)"
    assert scheme["grid"]["fourier_limit"] == pytest.approx(0.05**2 / 2, rel=1e-4)


def test_a_variant_in_the_terminal():
    done = gridmark("analyze", "rod-1", "--part", "crank_nicolson", "--closure", "two-point")
    assert done.returncode == 0
    for fact in ("-(h*k/2) u_xx", "The whole scheme: O(tau^2 + h)", "unconditionally stable"):
        assert fact in done.stdout


def test_a_pdf_in_russian_and_latex(tmp_path):
    pdf = tmp_path / "вывод.pdf"
    done = gridmark("analyze", EXPLICIT, "--lang", "ru", "--pdf", pdf, "--latex")
    assert r"\tau \leq \frac{h^{2}}{2 a^{2}}" in done.stdout
    text = "".join(page.extract_text() for page in pypdf.PdfReader(pdf).pages)
    assert "Спектральный признак устойчивости" in text
    assert "Сеточная диффузия" in text


def test_bad_input_exits_with_its_cure():
    done = gridmark("analyze", f"u[i,j+1] = u[i,j] + r*{SECOND}")
    assert (done.returncode, done.stdout) == (2, "")
    assert '--set "r=a^2*tau/h^2"' in done.stderr


@pytest.mark.parametrize(
    ("id", "orders"),
    [("heat-0", [(2, 1), (2, 1), (2, 2)]), ("rod-1", [(2, 1), (2, 2)]), ("slab-0", [(2, 1)]),
     ("robin-1", [(1, None)]), ("periodic-1", [(2, None)]), ("interface-1", [(1, None)])],
)  # fmt: skip
def test_the_bundled_schemes_have_the_courses_orders(id, orders):
    found = analysis(id)
    assert [(each.order.space, each.order.time) for each in found.summary.schemes] == orders
    assert r"\psi" in document_latex(found.document, "ru")


@pytest.mark.parametrize(
    ("text", "values"),
    [
        (f"u[i,j+1] = u[i,j] + r{SECOND}", {"r": "a^2*tau/h^2"}),
        (r"\frac{u_i^{j+1}-u_i^j}{\tau} = a^2\frac{u_{i+1}^j-2u_i^j+u_{i-1}^j}{h^2} + f_i^j", {}),
        ("(y[m][n]-y[m][n-1])/dt = a**2*(y[m+1][n-1]-2*y[m][n-1]+y[m-1][n-1])/dx**2", {}),
        ("(T[n+1,i]−T[n,i])/Δt = а²·(T[n,i+1]−2T[n,i]+T[n,i−1])/Δx²", {}),
        (
            f"(u[i,j+1]-u[i,j])/τ = a²(1-θ){SECOND}/h² + a²*θ*{SECOND.replace('j', 'j+1')}/h²",
            {"θ": "0"},
        ),
    ],
)
def test_ways_to_type_the_explicit_scheme(text, values):
    (scheme,) = analysis(text, values=values).summary.schemes
    assert scheme.order.error.text == "O(tau + h^2)"
    assert [each.text for each in scheme.stability[0].fourier.conditions] == ["tau <= h^2/(2*a^2)"]


def test_schemes_that_do_not_approximate_are_reported_as_such():
    wrong = analysis(EXPLICIT, equation="u_t = a*u_xx")
    assert wrong.summary.schemes[0].order.consistency == "inconsistent"
    assert "scheme is inconsistent" in document_latex(wrong.document, "en")
    lax = analysis("(u[i,j+1]-(u[i+1,j]+u[i-1,j])/2)/tau + c*(u[i+1,j]-u[i-1,j])/(2h) = 0")
    assert lax.summary.schemes[0].order.error.text == "O(tau + h^2/tau)"
    assert "conditionally consistent" in document_latex(lax.document, "en")


def test_a_coefficient_that_is_infinite_on_the_grid_gives_no_numbers():
    (scheme,) = analysis(f"{EXPLICIT} + (u[i+1,j]-u[i-1,j])/(2h*x)").summary.schemes
    assert (scheme.order.space, scheme.grid) == (2, None)


@pytest.mark.parametrize(
    ("subject", "typed", "options", "key"),
    [
        ("(u[i,j+1]-u[i,j])/tau = u[i,j]^2", {}, {}, "not_linear"),
        (f"(u[i,j+2]-3u[i,j+1]+3u[i,j]-u[i,j-1])/tau^3 = {SECOND}/h^2", {}, {}, "no_equation"),
        ("u[i,j] = u[i,j]", {}, {}, "no_unknown"),
        ("u[i,j+1] = u[k,j]", {}, {}, "indices"),
        ("u[i+50,j] = u[i,j+1]", {}, {}, "too_wide"),
        (EXPLICIT.replace("=", "<="), {}, {}, "not_equation"),
        (EXPLICIT.replace("a^2", "i"), {}, {}, "stray_index"),
        (EXPLICIT.replace("a^2", "sqrt(h)"), {}, {}, "no_expansion"),
        (EXPLICIT.replace("a^2", "(a+b+c)^30"), {}, {}, "too_large"),
        (f"{EXPLICIT} + f(x) + f(x, t)", {}, {}, "two_meanings"),
        (EXPLICIT + " + 1" * 400, {}, {}, "too_long"),
        (EXPLICIT, {"left": "u[0,j+1] = u[0,j]"}, {}, "no_condition"),
        (EXPLICIT, {"left": "u[-2,j] = u[2,j]"}, {}, "ghosts"),
        (EXPLICIT, {"left_condition": "u = 0"}, {}, "condition_alone"),
        (EXPLICIT, {"equation": "u_t = u*u_xx"}, {}, "other_equation"),
        (EXPLICIT, {"values": {"h": "1"}}, {}, "not_settable"),
        (EXPLICIT, {}, {"part": "explicit"}, "only_for_variant"),
        (EXPLICIT, {}, {"nx": 2}, "intervals"),
        (EXPLICIT, {}, {"steps": [-1]}, "step"),
        ("rod-1", {"left": "u[0,j] = 0"}, {}, "only_for_typed"),
        ("rod-1", {}, {"part": "explicit"}, "no_part"),
        ("rod-1", {}, {"closure": "best"}, "no_closure"),
    ],
)
def test_refusals(subject, typed, options, key):
    with pytest.raises(InputError) as refusal:
        analysis(subject, options, **typed)
    assert refusal.value.reason.key == f"analyze.{key}"
    assert all(say(refusal.value.reason, language) for language in LANGUAGES)
