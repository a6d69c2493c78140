"""Nobody is taken for somebody else, and no upload changes a student unseen."""

import re

from reports.documents.sheets.kit import zipped
from tests.grader.service.running import IDLE, RIGHT, WRONG, by_student, text_of

HEADINGS = "ФИО;Группа;Вариант;Почта\n"
WORKSHEET = "Идентификатор,Полное имя,Адрес электронной почты,Оценка,Максимальная оценка\n"


def roster(course, rows, headings=HEADINGS):
    return course.upload("roster", "список.csv", (headings + rows).encode()).raise_for_status()


def moodle(course, **programs):
    files = {f"{name}_assignsubmission_file/lab.py": text for name, text in programs.items()}
    page = course.upload("work", "moodle.zip", zipped(files)).raise_for_status()
    course.finish_grading()
    return page


def marks(course):
    return {key: (row["score"], row["status"]) for key, row in course.gradebook().items()}


def test_a_namesake_with_another_address_is_another_student(course):
    roster(course, "Узлов Иван Петрович;301;4;one@example.org")
    course.student("one@example.org").hand_in()
    told = text_of(roster(course, "Узлов Иван Петрович;302;7;two@example.org"))
    assert "New students: 1" in told
    assert "added as other people" in told
    assert course.student("two@example.org").get("/student/attempts/1/work.zip").status_code == 404
    assert sorted(marks(course).values()) == [("0", "missing"), ("100", "graded")]
    again = "Узлов Иван Петрович;302;7;two@example.org\nИван Узлов;301;4;ONE@example.org"
    assert "New students: 0; already in the class: 2" in text_of(roster(course, again))


def test_a_name_alone_in_another_group_is_asked_about(course):
    roster(course, "Узлов Иван;301;4;")
    page = roster(course, "Узлов Иван;302;7;")
    assert "The same student, or a namesake?" in text_of(page)
    assert len(course.links()) == 1
    course.instructor.press(page, "Apply", to="new")
    assert {(row["group"], row["variant"]) for row in course.links().values()} == {
        ("301", "robin-4"),
        ("302", "robin-7"),
    }
    assert "already in the class: 1" in text_of(roster(course, "Узлов Иван;302;7;"))


def test_changes_wait_while_additions_go_in(course):
    roster(course, "Шагова Вера;301;4;")
    vera = course.student("Шагова Вера")
    vera.hand_in()
    rows = "Вера Шагова;301;5;new@example.org\nНовиков Ян;301;1;"
    told = text_of(page := roster(course, rows))
    for change in ("robin-4 → robin-5", "→ new@example.org", "with 100 points"):
        assert change in told
    assert marks(course) == {"Новиков Ян": ("0", "missing"), "Шагова Вера": ("100", "needs review")}
    course.instructor.press(page, "Leave as it is")
    assert marks(course)["Шагова Вера"] == ("100", "graded")
    assert course.links()["Шагова Вера"]["email"] == ""

    course.instructor.press(roster(course, rows), "Apply")
    assert vera.result(1)["record"]["variant"] == "robin-5"
    assert "robin-4 → robin-5. Instructor" in course.instructor.read(vera.desk)


def test_a_first_address_for_an_account_in_use_waits_too(course):
    roster(course, "Шагова Вера;301;4;")
    course.student("Шагова Вера")
    assert "Changes to confirm" in text_of(roster(course, "Шагова Вера;301;4;new@example.org"))


def test_moodles_short_names_are_matched_by_address_and_replace_no_name(course):
    roster(course, "Ёршова Юлия Олеговна;301;4;yu@example.org")
    course.student("yu@example.org").hand_in()
    worksheet = WORKSHEET + 'Участник5,Юлия Замужняя,yu@example.org,,"10,00"\n'
    assert '"10,00","10,00"' in course.fill(worksheet)
    roster(course, "Участник5,Юлия Ёршова,yu@example.org,,10", WORKSHEET)
    assert list(course.links()) == ["Ёршова Юлия Олеговна"]


def test_a_download_does_not_replace_a_hand_in_until_it_is_confirmed(course):
    roster(course, "Шагов Пётр Ильич;301;4;\nСлоева Анна;301;4;")
    course.student("Шагов Пётр Ильич").hand_in()
    page = moodle(course, **{"Пётр Шагов_1": WRONG, "Анна Слоева_2": RIGHT})
    assert re.search("would replace a mark.*Шагов Пётр Ильич", text_of(page))
    assert marks(course) == {
        "Слоева Анна": ("100", "graded"),
        "Шагов Пётр Ильич": ("100", "needs review"),
    }
    assert "Шагов" in course.instructor.read("/instructor/review")
    course.instructor.press(page, "Keep the mark")
    assert marks(course)["Шагов Пётр Ильич"] == ("100", "graded")
    assert "already here: 1" in text_of(moodle(course, **{"Пётр Шагов_1": WRONG}))

    course.instructor.press(moodle(course, **{"Пётр Шагов_1": IDLE}), "Count the new work")
    assert course.student("Шагов Пётр Ильич").fetch(3)["handed_in"]


def test_a_folder_column_gives_unmatched_work_to_its_student(course):
    roster(course, "Шагов Олег;301;;")
    dealt = course.gradebook()["Шагов Олег"]["variant"]
    moodle(course, **{"Кто-то Другой_4": RIGHT})
    assert len(marks(course)) == 2
    roster(course, "Шагов Олег;Кто-то Другой", "ФИО;Папка\n")
    course.finish_grading()
    assert marks(course) == {"Шагов Олег": ("100", "graded")}
    assert course.gradebook()["Шагов Олег"]["variant"] == dealt


def test_a_namesakes_work_is_nobodys_until_it_is_given(course):
    roster(course, "Узлов Иван;301;4;one@example.org\nУзлов Иван;302;4;two@example.org")
    one, two = course.student("one@example.org"), course.student("two@example.org")
    page = moodle(course, **{"Иван Узлов_7": RIGHT})
    assert text_of(page).count("It could be") == 2
    assert len(course.links()) == 2
    assert two.get("/student/attempts/1").status_code == 404

    course.instructor.press(page, "Give the work", to=two.id)
    assert two.result(1)["handed_in"]
    assert one.get("/student/attempts/1").status_code == 404
    assert "already here: 1" in text_of(moodle(course, **{"Иван Узлов_7": RIGHT}))
    assert len(marks(course)) == 2


def test_an_assistant_does_not_fill_in_the_row_of_a_namesake_in_another_group(course):
    roster(course, "Узлов Иван;301;4;\nУзлов Иван;302;4;\nТайная Ия;302;4;")
    first = next(key for key, row in course.links().items() if row["group"] == "301")
    course.student(first).hand_in()
    helper, worksheet = course.assistant("Hal", "301"), WORKSHEET + "Участник5,Иван Узлов,,,10\n"
    assert course.fill(worksheet, helper) == worksheet
    files = {"file": ("Grades.csv", worksheet.encode())}
    assert "Тайная" not in helper.send_form("/instructor/export/lms", files).text


def test_a_mark_for_work_that_has_changed_is_not_exported_as_final(course):
    roster(course, "Шагов Глеб;301;4;gleb@example.org")
    gleb = course.student("Шагов Глеб")
    gleb.hand_in(IDLE)
    course.instructor.send_form(f"{gleb.desk}/override", attempt=1, points="95")
    gleb.hand_in(IDLE + b"# other\n")
    worksheet = WORKSHEET + "Участник5,Глеб Шагов,gleb@example.org,,10\n"
    assert marks(course) == {"Шагов Глеб": ("95", "needs review")}
    assert course.fill(worksheet) == worksheet
    term = by_student(course.instructor.get("/instructor/export/term.csv"))["Шагов Глеб"]
    assert (term["robin"], term["total"]) == ("needs review (95)", "needs review (0)")
