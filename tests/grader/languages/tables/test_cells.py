import io

import openpyxl
import pytest

from grader.intake.spreadsheets.cells import address, read_cell, read_sheets
from reference.message import InputError
from tests.grader.languages.tables.worked import ods, xlsx


def texts(content):
    return [[cell.text for cell in row] for row in read_sheets(content, "f")[0].rows if row]


@pytest.mark.parametrize(
    ("typed", "number", "last_digit"),
    [
        ("3.140", 3.14, -3),
        (" −0,5\u00a0", -0.5, -1),
        (".5", 0.5, -1),
        ("1,25E-03", 0.00125, -5),
        ("0.12D+01", 1.2, -1),
        ("1.5·10^-3", 0.0015, -4),
        ("1\u202f234,5", 1234.5, -1),
        ("1,234.5", 1234.5, -1),
        ("'7", 7, 0),
        ("(0.25)", -0.25, -2),
        ("0,25-", -0.25, -2),
        *((text, None, 0) for text in ("nan", "1e999", "1_0", "-", "01.05.2024", "x=1")),
    ],
)
def test_numbers_as_people_type_them(typed, number, last_digit):
    cell = read_cell(typed)
    assert (cell.number, cell.last_digit) == (number, last_digit)


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        ("0,1;0,2\n0,3;0,4", [["0,1", "0,2"], ["0,3", "0,4"]]),
        ('"0,1","0,2"\n"0,3","0,4"', [["0,1", "0,2"], ["0,3", "0,4"]]),
        ("  0,1   0,2\n  0,3   0,4", [["0,1", "0,2"], ["0,3", "0,4"]]),
        ("0.1, 0.2\n0.3, 0.4", [["0.1", "0.2"], ["0.3", "0.4"]]),
        ("0,125\n0,375", [["0,125"], ["0,375"]]),
        ("[[0.1 0.2]\n [0.3 0.4]]", [["0.1", "0.2"], ["0.3", "0.4"]]),
        ("sep=;\na,b;c\n", [["a,b", "c"]]),
        ("Имя;Данные\nНекто, Н.;T0=3,5", [["Имя", "Данные"], ["Некто, Н.", "T0=3,5"]]),
        ("name\nAnn Other", [["name"], ["Ann Other"]]),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_separators(content, rows, encoding):
    assert texts(content.replace("\n", "\r\n").encode(encoding)) == rows


def test_workbooks_keep_their_cells_in_place():
    rows = [[""], ["", "Вариант", 3.0], ["", 0.1 + 0.2]]
    for content in (xlsx(First=rows, Second=[[1]]), ods(rows)):
        sheet = read_sheets(content, "misnamed.csv")[0]
        assert [cell.text for cell in sheet.rows[1]] == ["", "Вариант", "3"]
        assert sheet.rows[2][1].number == 0.3


def test_a_stray_cell_in_the_far_corner_is_refused_by_name():
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    workbook.active["A1"] = workbook.active["XFD1048576"] = 1
    workbook.save(content)
    with pytest.raises(InputError) as raised:
        read_sheets(content.getvalue(), "far.xlsx")
    assert raised.value.reason.key == "table.too_large"


@pytest.mark.parametrize("content", [xlsx(A=[[1]])[:900], b"%PDF-1.7", b"<html><table>"])
def test_other_files_are_refused(content):
    with pytest.raises(InputError) as raised:
        read_sheets(content, "work.xlsx")
    assert raised.value.reason.key == "table.unreadable"


def test_addresses():
    assert [address(0, 0), address(9, 25), address(9, 26), address(0, 702)] == [
        "A1", "Z10", "AA10", "AAA1",
    ]  # fmt: skip
