import io
import zipfile

import pytest

from reference.message import InputError, message
from reports.lms import feedback_zip, fill_gradebook
from reports.lms.gradebook import gradebook_csv
from reports.people import Person
from reports.wording import say
from tests.reports.records import check, record

MOODLE = """\
Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed",\
"Last modified (grade)","Feedback comments"
"Participant 11","Ada Example",ada@example.org,Submitted,{},20.00,Yes,-,"Two lines,
with ""quotes"" in them"
"Participant 12","Bob Sample",bob@example.org,Submitted,"{}",20.00,Yes,-,
"Participant 13","Cy Doubtful",cy@example.org,Submitted,,20.00,Yes,-,
"Participant 14","Di Locked",di@example.org,Submitted,3.00,20.00,No,-,
"Participant 15","Ed Absent",ed@example.org,"No submission",,20.00,Yes,-,
"""
RUSSIAN = """\
Идентификатор;Полное имя;Оценка;Максимальная оценка;Оценка может быть изменена
Участник11;Анна Ёлкина;{};10,00;Да
"""
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz (501),"Rod, cooling (502)",Final Score (2026)
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,50.00,(read only)
"Example, Ada",11,s1,ada,A,4.00,{},80
"Sample, Bob",12,s2,bob,A,,{},
"Locked, Di",14,s4,di,A,1.00,EX,20
"""
CLASS = [
    record("ada", lms_id="11", score=72.5),
    record("sample_bob", score=100),
    record("Cy Doubtful", check(status="review")),
    record("di", lms_id="14", score=50),
    record("Ed Absent", state="missing"),
    record("Flo Elsewhere", score=90),
]


def notes(filled):
    return {note.key.removeprefix("marks."): note.values.get("students") for note in filled.notes}


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-le", "\ufeff"), ("utf-16-be", "\ufeff")],
)
def test_only_the_grades_of_a_moodle_worksheet_change(encoding, mark, line_end):
    def saved(*grades):
        return (mark + MOODLE.format(*grades)).replace("\n", line_end).encode(encoding)

    filled = fill_gradebook(saved("", "19.00"), "grades.csv", CLASS)
    assert filled.content == saved("14.50", "20.00")
    assert notes(filled) == {
        "filled": None,
        "unsettled": "Cy Doubtful",
        "closed": "di",
        "missing": "Ed Absent",
        "unmatched": "Flo Elsewhere",
        "replaced": "sample_bob (19.00 → 20.00)",
    }
    assert "replaced" not in notes(fill_gradebook(filled.content, "grades.csv", CLASS))


@pytest.mark.parametrize(("separator", "grade"), [(";", "7,25"), ("\t", "7,25"), (",", '"7,25"')])
def test_a_russian_worksheet_keeps_its_code_page_and_decimal_comma(separator, grade):
    sheet = RUSSIAN.replace("10,00", '"10,00"').replace(";", separator)
    filled = fill_gradebook(
        sheet.format("").encode("cp1251"), "w.csv", [record("елкина анна", score=72.5)]
    )
    assert filled.content == sheet.format(grade).encode("cp1251")


def test_a_worksheet_in_another_language_needs_only_its_grade_column():
    sheet = "ID,Name,Bewertung,Bestwertung\nTeilnehmer/in11,Ada Example,{},100\n"
    filled = fill_gradebook(sheet.format("").encode(), "w.csv", CLASS, column="Bewertung")
    assert filled.content.decode() == sheet.format("72.50")


@pytest.mark.parametrize("column", ["502", "rod, cooling", "Rod, cooling (502)"])
def test_one_column_of_a_canvas_gradebook_is_filled(column):
    filled = fill_gradebook(CANVAS.format("", "").encode(), "g.csv", CLASS, column=column)
    assert filled.content.decode() == CANVAS.format("36.25", "50.00")
    assert notes(filled)["closed"] == "di"


def test_numbers_as_a_spreadsheet_writes_them_again_are_understood():
    sheet = CANVAS.replace(",11,", ",11.0,").replace("50.00", "5.0E+01")
    filled = fill_gradebook(sheet.format("", "").encode(), "g.csv", CLASS, column="502")
    assert filled.content.decode() == sheet.format("36.25", "50.00")


@pytest.mark.parametrize(
    "doubtful",
    [
        [record("Bob Sample", lms_id="11", score=1)],
        [record("Bob Sample", lms_id="99", score=1)],
        [record("Bob Sample", score=1), record("bob@example.org", score=2)],
    ],
    ids=["somebody else's id", "a namesake from another group", "two works for one row"],
)
def test_no_mark_goes_in_where_it_might_land_on_the_wrong_person(doubtful):
    sheet = MOODLE.format("", "").encode()
    filled = fill_gradebook(sheet, "w.csv", doubtful)
    assert filled.content == sheet
    assert "Bob Sample" in notes(filled)["unmatched"]


def test_namesakes_are_told_apart_by_id_alone():
    sheet = MOODLE.replace("Bob Sample", "Ada Example")
    works = [
        record("Ada Example", score=10),
        record("second", name="Ada Example", lms_id="12", score=50),
    ]
    filled = fill_gradebook(sheet.format("", "").encode(), "w.csv", works)
    assert filled.content.decode() == sheet.format("", "10.00")


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (CANVAS, "Quiz (501); Rod, cooling (502)."),
        (CANVAS.replace("Points Possible", ""), "no row Points Possible"),
        (MOODLE.replace("Maximum Grade", "Scale"), "scale of words"),
        (MOODLE.replace("20.00", "", 1), "line 2: the maximum grade"),
        ("student,score\nada,1\n", "neither a Moodle"),
        ("", "neither a Moodle"),
        ("PK\x03\x04", "is a workbook"),
    ],
)
def test_a_file_that_cannot_be_filled_is_refused_with_the_cause(content, told):
    with pytest.raises(InputError) as refusal:
        fill_gradebook(content.encode(), "w.csv", CLASS)
    assert told in say(refusal.value.reason)


def test_moodle_finds_each_participant_in_the_feedback_zip(tmp_path):
    works = [record("~a_b/../c", lms_id="7"), record("Ёлкина", lms_id="8"), record("no id")]
    report = tmp_path / "report.pdf"
    report.write_bytes(b"%PDF")
    archive = zipfile.ZipFile(io.BytesIO(feedback_zip(works, {w.student: report for w in works})))
    pieces = [name.split("_", 4) for name in archive.namelist()]
    assert [p[1:] for p in pieces] == [[n, "assignsubmission", "file", "report.pdf"] for n in "78"]
    assert not any("/" in p[0] or p[0].startswith(("~", ".")) for p in pieces)
    assert archive.read("Ёлкина_8_assignsubmission_file_report.pdf") == b"%PDF"


def test_an_address_places_a_mark_whatever_the_name_and_another_address_does_not():
    works = [record("x", name="Ада Примерова", score=50), record("Bob Sample", score=10)]
    people = {
        "x": Person("x", "Ада Примерова", "ADA@example.org", lms_id="2031007"),
        "Bob Sample": Person("Bob Sample", "Bob Sample", "other.bob@example.org"),
    }
    filled = fill_gradebook(MOODLE.format("", "").encode(), "w.csv", works, people=people)
    assert filled.content.decode() == MOODLE.format("10.00", "")


def test_a_patronymic_is_forgiven_unless_it_is_all_that_tells_two_students_apart():
    one = record("Ёлкина Анна Петровна", score=50)
    other = record("Ёлкина Анна Ильинична", state="missing")
    sheet = RUSSIAN.format("").encode()
    assert fill_gradebook(sheet, "w.csv", [one]).content.decode() == RUSSIAN.format("5,00")
    assert fill_gradebook(sheet, "w.csv", [one, other]).content == sheet


def test_a_decision_on_work_that_has_changed_since_is_not_exported_as_final():
    stale = message("override.score_stale", points=95.0, original=10.0, comment="")
    work = record("ada", lms_id="11", score=95, notes=[stale])
    sheet = MOODLE.format("", "").encode()
    filled = fill_gradebook(sheet, "w.csv", [work])
    assert (filled.content, notes(filled)["unsettled"]) == (sheet, "ada")
    assert b"needs review" in gradebook_csv([work])


def test_a_team_gets_one_report_under_the_id_of_its_group(tmp_path):
    scores = {"ann": 80, "bo": 80, "cy": 80, "di": 70, "ed": 80}
    works = [record(name, lms_id=str(n), score=scores[name]) for n, name in enumerate(scores)]
    report = tmp_path / "report.pdf"
    report.write_bytes(b"%PDF")
    teams = {"ann": "31", "bo": "31", "cy": "32", "di": "32", "ed": ""}
    packed = feedback_zip(works, dict.fromkeys(scores, report), teams)
    assert [name.split("_")[1] for name in zipfile.ZipFile(io.BytesIO(packed)).namelist()] == ["31"]
