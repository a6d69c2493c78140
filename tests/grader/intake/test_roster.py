import io
from datetime import UTC, datetime

import openpyxl
import pytest

from grader.intake.matching import Directory, match_all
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


CLASS = students(
    "name,email,id\nЁлкина Юлия Петровна,yp@example.org,11\nУзлов Иван Ильич,,12\n"
    "Узлов Пётр Ильич,,13\nMona O'Mesh,,14\nStudent 2,,15\nШагов А.Б.,,16\n"
)
OWNERS = {
    "елкина юлия петровна": "11", "Юлия_Петровна_Е\u0308лкина": "11", "YP@example.org": "11",
    "yp": "11", "Елкина": "11", "ЁлкинаЮП": "11", "Elkina_Yuliya_lab1": "11", "yolkina": "11",
    "ёлкинаюлия": "11", "Узлов И.И.": "12", "uzlov-petr": "13", "Б01 Узлов Иван Ильич": "12",
    "omeshmona": "14", "14": "14", "student_2": "15", "Шагов Антон Борисович": "16",
    "Узлов": "12 13", "Узлов Иван Петрович": "", "Узлова": "", "student1": "", "lab1": "",
}  # fmt: skip


@pytest.mark.parametrize("label", OWNERS)
def test_names_are_matched_forgivingly_but_never_guessed(label):
    assert [s.lms_id for s in Directory(CLASS).find(label).students] == OWNERS[label].split()


def test_an_id_decides_between_namesakes_but_not_against_a_name():
    directory = Directory(CLASS)
    assert directory.find("Узлов", "13").students == (CLASS[2],)
    assert directory.find("Mona O'Mesh", "13").students == (CLASS[3],)


def test_a_strangers_id_does_not_take_a_students_place():
    own, stranger = match_all([("Mona O'Mesh", "901"), ("Al Ien", "14")], Directory(CLASS))
    assert (own.students, stranger.students) == ((CLASS[3],), ())


def test_a_student_with_their_own_entry_is_not_given_a_vaguer_one():
    exact, vague = match_all([("Ёлкина Юлия Петровна", ""), ("Елкина", "")], Directory(CLASS))
    assert (exact.students, vague.students) == ((CLASS[0],), ())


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
