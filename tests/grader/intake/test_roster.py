import io
from datetime import UTC, datetime

import openpyxl
import pytest

from grader.intake.personal import inputs_among
from grader.intake.roster import read_roster
from grader.intake.times import read_time
from reference.message import InputError
from reports.wording import say

CLEAN = "name,variant,T0\nСеткина Анна Петровна,pulse-1,3.5\nУзлов Фёдор Ильич,heat-2,\n"
MEANT = [("Сеткина Анна Петровна", "pulse-1", {"T0": "3.5"}), ("Узлов Фёдор Ильич", "heat-2", {})]


def students(content, name="roster.csv"):
    return read_roster(content.encode() if isinstance(content, str) else content, name).students


def workbook(*sheets):
    book = openpyxl.Workbook()
    for sheet in sheets:
        page = book.create_sheet()
        for row in sheet:
            page.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", ";").replace("\n", "\r\n").encode("cp1251"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        "Students\n\n" + CLEAN.replace("name,variant", " Full Name , VARIANT") + ",,\nTotal: 2\n",
        "№;Ф.И.О.;Группа;Вариант;Т0\n;Группа 101\n1;Сеткина  Анна Петровна;101;pulse-1;3.5\n"
        "2;Узлов Фёдор Ильич;101;heat-2\n",
        "Имя,Фамилия,Отчество,№ варианта,t0\nАнна,Сеткина,Петровна,pulse-1,3.5\n"
        "Фёдор,Узлов,Ильич,heat-2,\n",
        workbook(
            [["Список"], [], [None, "Студент", "Вариант", "T0"], [None, *MEANT[0][:2], 3.5]],
            [["Студент", "Вариант"], MEANT[1][:2]],
        ),
    ],
)
def test_the_roster_as_people_save_it(content):
    found = [
        (s.name, s.variant, inputs_among(s.parameters, ["T0", "T"])) for s in students(content)
    ]
    assert found == MEANT


def test_a_moodle_worksheet_and_a_canvas_gradebook_are_rosters():
    (moodle,) = students(
        'Идентификатор,"Полное имя",Оценка,"Последнее изменение (ответ)"\n'
        'Участник712,"Анна Сеткина",,"понедельник, 5 октября 2026, 23:58"\n'
    )
    (canvas,) = students(
        "Student,ID,SIS User ID,SIS Login ID,Section,Lab (77)\n,,,,,Manual Posting\n"
        '    Points Possible,,,,,20.00\n"Mesh, Mona",41,,mmesh,A,\n"Student, Test",9,,x,A,\n'
    )
    assert (moodle.name, moodle.lms_id) == ("Анна Сеткина", "712")
    assert read_time(moodle.handed_in) == datetime(2026, 10, 5, 23, 58).astimezone()
    assert (canvas.key, canvas.name, canvas.lms_id) == ("mmesh", "Mesh, Mona", "41")


def test_namesakes_have_different_keys():
    listed = students("name,email\nAnn Node,a@example.org\nAnn Node,b@example.org\nAnn Node,\n")
    assert len({student.key for student in listed}) == 3


@pytest.mark.parametrize(
    ("content", "mentioned"),
    [
        ("Ann Node,heat-1\n", "headings"),
        ("", "headings"),
        ("name,variant\nAnn Node,heat-1\n,heat-2\n", "row 3"),
        ("name,variant,T0\nAnn Node,pulse-1,3,5\nBo Cell,pulse-1,2\nCy Mesh,pulse-1,2\n", "row 2"),
        ("name,variant,Variant\nAnn Node,heat-1,heat-2\n", "two columns"),
    ],
)
def test_a_roster_that_cannot_be_read_one_way_is_refused(content, mentioned):
    with pytest.raises(InputError) as caught:
        students(content)
    assert mentioned in say(caught.value.reason)


@pytest.mark.parametrize(
    "text",
    [
        "2026-05-13 21:07", "2026-05-13T21:07:00", "13.05.2026 21:07", "13.05.26 21:07",
        "Wednesday, 13 May 2026, 9:07 PM", "May 13, 2026 9:07pm", "среда, 13 мая 2026 г., 21:07",
        "5/13/2026 21:07", "13/05/2026 21:07",
    ],
)  # fmt: skip
def test_times_as_they_are_written(text):
    assert read_time(text) == datetime(2026, 5, 13, 21, 7).astimezone()


def test_zones_whole_days_and_doubtful_dates():
    assert read_time("2026-05-13T21:07+03:00") == datetime(2026, 5, 13, 18, 7, tzinfo=UTC)
    assert read_time("2026-05-13") == datetime(2026, 5, 13, 23, 59, 59).astimezone()
    assert [read_time(text) for text in ("03/04/2026", "31.02.2026", "soon", "")] == [None] * 4


@pytest.mark.parametrize(
    ("text", "encoding", "doubts"),
    [
        ("name\nAnn Able\nJiří Dvořák\n", "cp1250", ["roster.guessed"]),
        ("name\nAnn Able\nΝίκος Παπάς\n", "cp1253", ["roster.guessed"]),
        ("name\nAnn Able\n王小明\n", "gbk", ["roster.guessed"]),
        ("ФИО\nЕжова Жанна\nӘлиев Ерлан\n", "cp1251", ["roster.lost_letters"]),
        ("ФИО\nЕжова Жанна\n", "cp866", []),
        ("name\nJiří Dvořák\n", "utf-8", []),
    ],
)
def test_a_name_that_may_be_garbled_is_pointed_out(text, encoding, doubts):
    roster = read_roster(text.encode(encoding, errors="replace"), "group.csv")
    assert [(doubt.key, doubt.values["row"]) for doubt in roster.doubts] == [(d, 3) for d in doubts]


@pytest.mark.parametrize(
    "text",
    [
        "46155,87986", "46155.879861111", "Mittwoch, 13. Mai 2026, 21:07",
        "miércoles, 13 de mayo de 2026, 21:07", "2026年05月13日 星期三 21:07",
    ],
)  # fmt: skip
def test_serial_dates_and_other_languages(text):
    assert read_time(text) == datetime(2026, 5, 13, 21, 7).astimezone()


def test_a_weekday_is_not_taken_for_a_month_nor_a_number_for_a_date():
    assert read_time("martes, 6 de octubre de 2026, 9:00") == datetime(2026, 10, 6, 9).astimezone()
    assert read_time("46155") == read_time("2026-05-13")
    assert [read_time(text) for text in ("7", "2026", "Montag 03/04/2026 10:00")] == [None] * 3


@pytest.mark.parametrize(
    "content",
    [
        "ФИО;Группа\nСеткина Анна;Б-101\nУзлов Фёдор;Б-102\n",
        "Список группы Б-101\nФИО\nСеткина Анна\nГруппа Б-102\nУзлов Фёдор\n",
        "Student,ID,SIS Login ID,Section\nA B,1,ab,Б-101\nC D,2,cd,Б-102\n",
    ],
)
def test_groups_come_from_a_column_or_a_title(content):
    assert [student.group for student in students(content)] == ["Б-101", "Б-102"]


def test_groups_come_from_the_names_of_sheets():
    book = openpyxl.Workbook()
    for title, name in (("Группа 101", "Сеткина Анна"), ("Лист2", "Узлов Фёдор")):
        sheet = book.create_sheet(title)
        sheet.append(["ФИО"])
        sheet.append([name])
    saved = io.BytesIO()
    book.save(saved)
    assert [student.group for student in students(saved.getvalue(), "a.xlsx")] == ["101", ""]


@pytest.mark.parametrize(
    ("second_row", "count", "doubts"),
    [
        ("Ann Node,a@example.org,A,1", 1, ["roster.repeated_row"]),
        ("Ann Node,a@example.org,A,2", 2, ["roster.similar_rows"]),
        ("Node Ann,,A,1", 2, ["roster.similar_rows"]),
        ("Ann Node,b@example.org,A,1", 2, []),
        ("Ann Node,,B,1", 2, []),
    ],
)
def test_a_repeated_row_is_pointed_out_and_a_namesake_is_not(second_row, count, doubts):
    text = f"name,email,group,variant\nAnn Node,a@example.org,A,1\n{second_row}\n"
    roster = read_roster(text.encode(), "roster.csv")
    assert (len(roster.students), [doubt.key for doubt in roster.doubts]) == (count, doubts)


def test_an_assignment_in_canvas_is_never_a_column_of_the_roster():
    (student,) = students(
        "Student,ID,SIS Login ID,Section,T0,Login (7),Variant (8),E-mail (9),Variant (10)\n"
        '    Points Possible,,,,,1,1,1,1\n"Mesh, Mona",41,mmesh,A,2.5,1,1,1,1\n'
    )
    assert (student.key, student.variant, student.email) == ("mmesh", None, "")
    assert student.parameters == {"T0": "2.5"}


def test_numbered_logins_are_not_taken_for_a_foreign_worksheet():
    (student,) = students(
        "login,name,variant,T0,note,submitted,group\n"
        "student7,Ann Node,3,2.5,fine,2031-05-13 21:07,101.0\n"
    )
    assert (student.key, student.variant, student.group) == ("student7", "3", "101")
