"""The instructor's commands on equations as on paper: the parabolic, wave and transport labs."""

import json

import pytest

from grader.authoring.analysis.job import analyze_subject, analyze_variant
from grader.authoring.analysis.typed_scheme import TypedScheme
from grader.authoring.assignment_files import audit_assignment, generate_assignment
from grader.authoring.handouts.key import answer_key
from grader.authoring.handouts.student_file import student_file
from grader.authoring.handouts.writing import write_handouts
from reports.documents.sheets.kit import starter_kit
from reports.documents.sheets.sheet import sheet
from reports.render.latex import document_latex
from reports.render.terminal import show_document
from reports.wording import LANGUAGES, say
from tests.command import gridmark
from tests.variants.files import changed, first_variant, written
from tests.variants.test_equations import FILE, SCHEME
from variants.catalogue import Catalogue

BUNDLED = Catalogue()


@pytest.fixture
def shown(capsys):
    def text(document, language="en"):
        show_document(document, language)
        return " ".join(capsys.readouterr().out.split())

    return text


def test_a_sheet_has_only_the_variants_terms_and_its_solution(shown):
    text = shown(sheet(BUNDLED.variant("wave-3")))
    assert "u_tt = a^2 u_xx + c u," in text
    assert "u(x, 0) = 0, u_t(x, 0) = psi2(x)" in text
    assert "u(0, t) = phi0(t), u(l, t) = phil(t)" in text
    assert "u(x, t) = sin(2*t)*cos(x)" in text
    assert "def explicit(N, K, start)" in text
    assert not any(absent in text for absent in ("alpha", "damping", "approx ="))


def test_a_sheet_prints_an_end_as_typed_and_names_each_closure(tmp_path, shown):
    changes = {
        "equation: u_t = a*u_xx": "k: 1",
        "left: u_x = 0": "left: a*u_x = 1",
        SCHEME: f"{SCHEME}, closure: three-point, closure_required: true",
    }
    text = shown(sheet(first_variant(tmp_path, changed(FILE, changes))))
    assert "a u_x(0, t) = 1" in text
    assert "closure: three-point difference, and no other" in text


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", ["parabolic-9", "wave-10", "transport-5", "transport-8"])
def test_sheets_kits_and_keys(name, language):
    variant = BUNDLED.variant(name)
    assert r"\partial" in document_latex(sheet(variant), language)
    assert r"\lambda" in document_latex(answer_key(variant), language)
    functions = {}
    exec(starter_kit(variant, "", language)["solver.py"], functions)
    taken = functions["implicit"].__code__.co_varnames
    assert ("approx" in taken, "v" in taken) == (not name.startswith("t"), name == "transport-5")


def test_a_students_file_keeps_the_variants_own_problem(tmp_path):
    own = "problem: {right: u = -1}, accept: {corner: Private},"
    catalogue = Catalogue([written(tmp_path, changed(FILE, {"a: 2,": f"a: 2, {own}"}))])
    content = student_file(catalogue.variant("own-1"), catalogue)
    assert b"Private" not in content
    assert first_variant(tmp_path, content).form == catalogue.variant("own-1").form


def test_sheets_warn_of_findings_that_are_not_accepted(tmp_path):
    file = written(tmp_path, changed(FILE, {"left: u_x = 0": "left: u = 0"}))
    notes = write_handouts(str(file), tmp_path / "out", catalogue=Catalogue()).notes
    assert any("own-1 (corner)" in say(note) for note in notes)


@pytest.mark.parametrize(("name", "accepted"), [("parabolic", 2), ("wave", 2), ("transport", 0)])
def test_the_labs_pass_their_audit_and_generate_sound_variants(tmp_path, name, accepted):
    audit = audit_assignment(name)
    assert audit.findings == []
    assert len({finding.variant for finding in audit.accepted}) == accepted
    generated = audit_assignment(written(tmp_path, generate_assignment(name, 2, seed=1)))
    assert (len(generated.variants), generated.findings) == (2, [])


def test_solve_takes_an_option():
    def error(*option):
        done = gridmark("solve", "parabolic-9", "--part", "crank_nicolson", "--json", *option)
        return json.loads(done.stdout)["grids"][0]["error"]

    assert error("--option", "approx=1") > 10 * error()
    assert "approx = 1, 2, 3" in gridmark("solve", "parabolic-9", "--option", "approx=4").stderr


def test_analyze_shows_what_a_scheme_does_to_waves(shown):
    cross = "(u[i,j+1]-2u[i,j]+u[i,j-1])/tau^2 = a^2*(u[i+1,j]-2u[i,j]+u[i-1,j])/h^2"
    found = analyze_subject(TypedScheme(cross, equation="u_tt = a^2*u_xx"), BUNDLED)
    assert found.summary.schemes[0].modified_equation.text.startswith("u_tt = a^2 u_xx")
    plots = [b for s in found.document.sections for b in s.blocks if b.block == "plot"]
    assert [say(plot.title, "ru") for plot in plots] == ["Диссипация", "Дисперсия"]
    assert "tau <= h/a" in shown(found.document, "ru")


def test_analyze_takes_a_typed_outflow_row():
    upwind = "(u[i,j+1]-u[i,j])/tau + a*(u[i,j]-u[i-1,j])/h = 0"
    typed = TypedScheme(upwind, left="u[0,j+1] = g(t+tau)", right="u[N,j+1] = u[N-1,j+1]")
    (scheme,) = analyze_subject(typed, BUNDLED).summary.schemes
    assert (scheme.order.space, scheme.order.time) == (1, 1)
    assert scheme.grid.fourier_limit == pytest.approx(0.05, rel=1e-4)


def test_a_typed_scheme_is_on_the_sheet_and_has_its_table_of_errors(tmp_path, shown):
    scheme = '"(u[i,j+1]-u[i,j])/tau = a*(u[i+1,j+1]-2u[i,j+1]+u[i-1,j+1])/h^2"'
    own = first_variant(tmp_path, changed(FILE, {SCHEME: f"scheme: {scheme}, coarsest: [8, 32]"}))
    assert "a*(y[i+1,j+1] - 2*y[i,j+1] + y[i-1,j+1])/h^2" in shown(sheet(own))
    table = answer_key(own).sections[-1].blocks[-1]
    assert table.rows[-1][:2] == [32, 512]
    assert table.rows[-1][-1] == pytest.approx(4, rel=0.02)


def test_a_shell_with_two_poles_is_analysed(tmp_path, shown):
    changes = {"a*u_xx": "a*(u_xx + cot(x)*u_x)", "[0, 1]": "[0, pi]"}
    found = analyze_variant(first_variant(tmp_path, changed(FILE, changes)))
    assert found.summary.schemes[0].order.error.text == "O(tau + h^2)"
    assert "tau <= h^2/(2*a)" in shown(found.document)


def test_a_negative_speed_keeps_its_bars():
    (scheme,) = analyze_variant(BUNDLED.variant("transport-4"), part="upwind").summary.schemes
    assert scheme.stability[0].fourier.conditions[0].latex == r"\tau \leq \frac{h}{|v(x)|}"
