import csv
import io

from python_calamine import CalamineWorkbook

from reports.lms.gradebook import gradebook_csv, gradebook_xlsx
from tests.reports.records import check, fault, record

CLASS = [
    record("Ёлкина", check(points=7.25), check("exact", "skipped", "")),
    record(
        "ada", check(status="fail", fault=fault("k at the nodes")), check("exact", "review", "")
    ),
    record("bob", state="missing"),
]
FORMULAS = [
    "=1+1",
    "+1+1",
    "-1+1",
    "@SUM(1)",
    " =1+1",
    "\t=1+1",
    "\r=1+1",
    "a;=1+1",
    'a,"=1+1',
    "a\n=1",
]


def rows(content, separator):
    assert content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=separator))


def test_the_english_gradebook_is_an_ordinary_csv():
    table = rows(gradebook_csv(CLASS, "en"), ",")
    assert [(r["student"], r["variant"], r["score"], r["status"], r["exact"]) for r in table] == [
        ("ada", "rod-1", "5", "needs review", "5"),
        ("bob", "rod-1", "0", "missing", ""),
        ("Ёлкина", "rod-1", "7.25", "graded", ""),
    ]
    assert table[0]["faults"] == "k at the nodes"


def test_the_russian_one_suits_a_russian_excel():
    last = rows(gradebook_csv(CLASS, "ru"), ";")[-1]
    assert (last["score"], last["implicit grid"], last["status"]) == ("7,25", "7,25", "проверено")


def test_no_name_becomes_a_formula_whichever_separator_the_spreadsheet_expects():
    for language in ("en", "ru"):
        text = gradebook_csv([record(name, name=name) for name in FORMULAS], language).decode(
            "utf-8-sig"
        )
        for separator in ",;\t":
            cells = [
                cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row
            ]
            assert not [cell for cell in cells if cell.strip(' "').startswith(tuple("=+-@"))]


def test_the_workbook_holds_numbers_as_numbers_and_names_as_text():
    content = gradebook_xlsx([*CLASS, record("=1+1", name="bell\x07"), record("007")], "en")
    header, *table = (
        CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
    )
    scores = {row[0]: row[header.index("score")] for row in table}
    assert scores == {"007": 0, "=1+1": 0, "ada": 5, "bob": 0, "Ёлкина": 7.25}
