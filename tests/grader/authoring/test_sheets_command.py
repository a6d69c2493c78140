import ast
import io
import subprocess
import sys
import zipfile
from collections import Counter

import pytest
import yaml
from pypdf import PdfReader

from grader.authoring.handouts.dealing import deal_hands, roster_csv
from grader.authoring.handouts.key import answer_key
from grader.authoring.handouts.student_file import student_file
from grader.intake.roster import Student, read_roster
from reports.documents.sheets.kit import starter_kit
from reports.documents.sheets.sheet import sheet
from reports.render import pdf
from reports.render.html import document_html
from reports.render.terminal import show_document
from tests.command import gridmark
from variants.catalogue import Catalogue

needs_pango = pytest.mark.skipif(pdf.unavailable() is not None, reason="Pango is not installed")
ONE_OF_EACH = ["robin-3", "periodic-8", "interface-14", "heat-1", "rod-1", "pulse-1", "slab-0"]
OWN = """\
id: bar
title: A <b>bar</b>
inputs: {a: number, u0: function of x}
problem: {domain: [0, 1], end_time: 0.1, k: a, initial: u0, left: u = 0, right: u = 0}
parts: {explicit: {scheme: explicit, order: {space: 2, time: 1}}}
variants:
  1: {a: 1, u0: sin(pi*x), exact: exp(-pi^2*t)*sin(pi*x), note: SECRET}
  2: {a: 2, u0: sin(pi*x)}
"""
EXPLICIT = """\
    u = [[u0(i / nx) for i in range(nx + 1)]]
    r = a * 0.1 / nt * nx**2
    for _ in range(nt):
        y = u[-1]
        u.append([0, *(y[i] + r * (y[i - 1] - 2 * y[i] + y[i + 1]) for i in range(1, nx)), 0])
    return u
"""


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def contents(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


@needs_pango
def test_a_roster_gets_personal_sheets_and_the_same_bytes_twice(tmp_path):
    roster = tmp_path / "group.csv"
    roster.write_bytes("ФИО;T0\nДымова Нина Юрьевна;\n../Latin Name;2,5\n".encode("cp1251"))
    for out in ("first", "second"):
        run = gridmark(
            "sheets", "pulse", "--out", tmp_path / out, "--roster", roster, "--lang", "ru"
        )
        assert (run.returncode, run.stderr) == (0, "")
    files = contents(tmp_path / "first")
    assert files == contents(tmp_path / "second")
    assert Counter(name.partition("/")[0] for name in files) == {
        "sheets": 2, "kits": 2, "instructor": 2, "all-sheets.pdf": 1,
    }  # fmt: skip
    kit = zipfile.ZipFile(io.BytesIO(files["kits/Дымова Нина Юрьевна.zip"]))
    assert yaml.safe_load(kit.read("submission.yaml"))["parameters"] == {"T0": "52/15"}
    printed = text_of(tmp_path / "first" / "all-sheets.pdf")
    assert "Дымова Нина Юрьевна" in printed
    assert "../Latin Name" in printed
    assert "разойтись" not in printed
    assert (
        text_of(tmp_path / "first" / "instructor" / "answer-key.pdf").count("Ответы: pulse-1") == 2
    )


def test_a_kit_of_ones_own_assignment_passes_its_test_once_it_is_filled_in(tmp_path):
    (tmp_path / "bar.yaml").write_text(OWN)
    run = gridmark("sheets", "bar.yaml", "--out", "out", "--variant", "1", cwd=tmp_path)
    assert run.returncode == 0, run.stderr
    work = tmp_path / "work"
    zipfile.ZipFile(tmp_path / "out" / "kits" / "bar-1.zip").extractall(work)
    assert not any(b"SECRET" in file or b"exp(" in file for file in contents(work).values())

    def self_check():
        command = [sys.executable, "-c", "import test_self_check as t; t.test_self_check()"]
        return subprocess.run(command, cwd=work, capture_output=True, encoding="utf-8")

    unwritten = self_check()
    assert unwritten.returncode == 1
    assert "NotImplementedError" in unwritten.stdout
    solver = work / "solver.py"
    solver.write_text(solver.read_text().replace("    raise NotImplementedError\n", EXPLICIT))
    written = self_check()
    assert written.returncode == 0, written.stdout


def test_a_name_that_the_rule_cannot_use_is_refused_before_anything_is_written(tmp_path):
    (tmp_path / "group.csv").write_text("name\nДымова Нина\nAda Example\n", "utf-8")
    run = gridmark("sheets", "pulse", "--out", "out", "--roster", "group.csv", cwd=tmp_path)
    assert run.returncode == 2
    assert run.stderr.startswith("group.csv, row 3: ")
    assert not (tmp_path / "out").exists()


def test_dealing_is_balanced_and_stays_put_when_a_student_is_added_anywhere():
    catalogue, deck = Catalogue(), ["robin-1", "robin-2", "robin-3"]
    students = [Student(f"s{n}", variant="2" if n > 5 else None) for n in range(8)]
    hands = deal_hands(students, deck, {}, 0, catalogue)
    assert sorted(Counter(hand.variant.id for hand in hands).values()) == [2, 3, 3]
    saved = {s.key: s.variant for s in read_roster(roster_csv(hands, ";"), "roster.csv").students}
    assert (saved["s6"], saved["s7"]) == ("robin-2", "robin-2")
    again = deal_hands([Student("new"), *students], deck, saved, 0, catalogue)
    assert {hand.key: hand.variant.id for hand in again[1:]} == saved
    assert set(Counter(hand.variant.id for hand in again).values()) == {3}


def test_the_rosters_own_values_reach_the_grader_and_the_self_check(tmp_path):
    catalogue = Catalogue()
    student = Student("ada", parameters={"psi": "-x*(l - x)", "k": "0,05"})
    (hand,) = deal_hands([student], ["rod-1"], {}, 0, catalogue)
    (listed,) = read_roster(roster_csv([hand], ","), "roster.csv").students
    assert catalogue.variant(listed.variant, listed.parameters).data == hand.variant.data
    (tmp_path / "own.yaml").write_bytes(student_file(hand.variant, catalogue))
    assert Catalogue([tmp_path / "own.yaml"]).variant("rod-1").data == hand.variant.data
    assert student_file(catalogue.variant("rod-1"), catalogue) is None


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("variant_id", ONE_OF_EACH)
def test_sheet_and_kit_follow_the_assignment(variant_id, language):
    variant, student = Catalogue().variant(variant_id), 'Ada: "A" #1\nExample'
    kit = starter_kit(variant, student, language)
    functions = {node.name: node for node in ast.parse(kit["solver.py"]).body}
    assert functions.keys() - {"exact"} == variant.parts.keys()
    known = {*variant.assignment.inputs, *variant.assignment.grid_names}
    for function in functions.values():
        assert {argument.arg for argument in function.args.args} <= known
        assert [type(statement) for statement in function.body] == [ast.Raise]
    manifest = yaml.safe_load(kit["submission.yaml"])
    assert (manifest["student"], manifest["variant"]) == (student, variant_id)
    assert not any(any(claims.values()) for claims in manifest.get("claims", {}).values())
    page = document_html(sheet(variant), language)
    assert page.count("<li>") == len(variant.assignment.steps)
    assert all(f"def {part}(" in page for part in variant.parts)
    assert not variant.note or variant.note[language] not in page
    assert "sheet." not in page


@pytest.mark.parametrize(
    ("variant_id", "answers"),
    [
        ("slab-0", ["9.77544", "10.7477", "18.9943 9.63966", "unconditionally stable"]),
        ("pulse-1", ["tau <= h^2/2", "O(tau^2 + h^2)"]),
        ("interface-14", ["O(h)"]),
    ],
)
def test_the_key_has_the_courses_own_answers(variant_id, answers, capsys):
    show_document(answer_key(Catalogue().variant(variant_id)), "en")
    shown = " ".join(capsys.readouterr().out.split())
    assert [answer for answer in answers if answer not in shown] == []


def test_check_points_out_a_kits_file_that_it_was_not_given(tmp_path):
    (tmp_path / "assignment.yaml").write_text("format: 1\n")
    (tmp_path / "solver.py").write_text("def solve(L): ...\n")
    done = gridmark("check", ".", "--variant", "robin-1", "--json", cwd=tmp_path)
    assert (done.returncode, done.stdout[0]) == (1, "{")
    assert "assignment.yaml is not being used" in done.stderr
