"""Many labs in one course: their times, their groups, and the people who mark them."""

import re

import pytest

from reports.documents.sheets.kit import zipped
from tests.grader.service.running import IDLE, RIGHT, WRONG, by_student, in_days, set_times, text_of

ROSTER = "name,group,variant\nЯшина Яна,A,4\nЁжиков Егор,B,4\nЖуков Жан,B,4\nЕгорова Ева,A,4"


@pytest.fixture
def yana(course):
    course.upload("roster", "r.csv", ROSTER.encode())
    return course.student("Яшина Яна")


def test_the_next_lab_leaves_the_last_one_as_it_was(course, yana):
    yana.hand_in()
    heat = course.add_lab("heat")
    changes = course.upload("roster", "lab2.csv", "ФИО;Вариант\nЯна Яшина;0".encode())
    if "Changes to confirm" in changes.text:  # unless that is the variant which she was dealt
        course.instructor.press(changes, "Apply")
    second = yana.hand_in(IDLE)
    assert (second["number"], second["lab"], second["record"]["variant"]) == (2, heat, "heat-0")
    course.instructor.send_form(f"{yana.desk}/override", attempt=2, points="40")

    term = by_student(course.instructor.get("/instructor/export/term.csv"))["Яшина Яна"]
    assert (term["robin"], term["heat"], term["total"]) == ("100", "40", "140")
    assert yana.fetch(1)["handed_in"]
    labs = yana.get("/api/v1/labs", headers=yana.bearer).json()
    assert [lab["variant"] for lab in labs] == ["robin-4", "heat-0"]
    assert "robin-4" in yana.read(f"/student?lab={course.lab}")
    assert "Attempt 1" in yana.read("/student/attempts/2")


def test_a_lab_is_hidden_until_it_opens_and_takes_nothing_once_it_closes(course, yana):
    yana.submit({"solver.py": IDLE})
    set_times(course, opens=1, due=2)
    assert "No lab is open" in yana.read("/student")
    for path in ("/student/sheet", f"/student/kit.zip?lab={course.lab}", "/student/attempts/1"):
        assert yana.get(path).status_code == 404
    assert yana.submit({"solver.py": IDLE}, course.lab).status_code == 404

    set_times(course, opens=-3, due=-2, closes=-1)
    assert "closed" in yana.submit({"solver.py": IDLE}).json()["detail"]
    assert yana.send_form("/student/attempts/1/hand-in").status_code == 400
    course.instructor.send_form(f"{yana.desk}/terms", variant="robin-4", extension=in_days(1))
    assert yana.submit({"solver.py": IDLE}).status_code == 202


def test_a_group_has_its_own_due_time(course, yana):
    set_times(course, due=-0.5)
    course.instructor.send_form("/instructor/group-times", group="B", due=in_days(1))
    yana.hand_in()
    course.student("Жуков Жан").hand_in()
    marks = course.gradebook()
    assert (marks["Яшина Яна"]["score"], marks["Жуков Жан"]["score"]) == ("90", "100")


def test_attempts_can_be_capped_and_one_student_given_more(course, yana):
    course.instructor.send_form("/instructor/feedback", feedback="hints", max_attempts="1")
    assert [yana.submit({"solver.py": IDLE}).status_code for _ in range(2)] == [202, 400]
    assert yana.send_form("/student/attempts/1/hand-in").status_code == 200
    course.instructor.send_form(f"{yana.desk}/terms", variant="robin-4", extra_attempts="1")
    assert [yana.submit({"solver.py": IDLE}).status_code for _ in range(2)] == [202, 400]


@pytest.mark.parametrize(
    ("query", "names"),
    [("", "Егорова Ёжиков Жуков Яшина"), ("group=B", "Ёжиков Жуков"), ("q=ежик", "Ёжиков")],
)
def test_names_are_filtered_searched_and_in_the_order_of_the_alphabet(course, yana, query, names):
    for page in ("/instructor", "/instructor/term"):
        table = course.instructor.get(f"{page}?{query}").text
        assert re.findall(r'<th scope="row">(?:<a[^>]*>)?(\w+)', table) == names.split()


def test_a_decision_shows_who_made_it_even_after_they_have_left(course, yana):
    yana.hand_in(WRONG)
    helper = course.assistant("Hal O'Helper", "A")
    helper.send_form(f"{yana.desk}/override", attempt=1, part="solve", kind="grid", points="7")
    page = course.instructor.get("/instructor/course").text
    course.instructor.send_form(re.search(r'formaction="([^"]+/remove)"', page)[1])
    assert re.search(r"Decided by: Hal O'Helper, 20\d\d-", course.instructor.read(yana.desk))
    course.instructor.send_form(f"{yana.desk}/override/withdraw", part="solve", kind="grid")
    history = course.instructor.read(yana.desk).partition("History")[2]
    assert re.search(r"undone\. Instructor, .*points set to 7\. Hal O'Helper, ", history)


def test_a_second_look_waits_in_review_until_it_is_answered(course, yana):
    assert yana.send_form("/student/second-look", question="Why?").status_code == 400
    yana.hand_in()
    yana.send_form("/student/second-look", question="Is <b>this</b> right?").raise_for_status()
    assert yana.send_form("/student/second-look", question="Well?").status_code == 400
    queue = course.instructor.get("/instructor/review")
    assert "Is <b>this</b> right?" in text_of(queue)
    assert course.gradebook()["Яшина Яна"]["status"] == "needs review"
    assert "asked for a second look" in course.instructor.read("/instructor/faults")

    assert (
        "Nothing is waiting"
        in course.instructor.press(queue, "Send the answer", answer="Yes.").text
    )
    assert "Yes. Instructor" in yana.read("/student")
    assert course.gradebook()["Яшина Яна"]["status"] == "graded"


def test_a_comment_on_a_line_reaches_the_student_with_the_line(course, yana):
    yana.submit({"main.cpp": b"int main() {\n  return 1 < 2;\n}\n", "solver.py": IDLE})
    yana.result(1)
    path, place = f"{yana.desk}/attempts/1/comments", {"path": "main.cpp", "text": "Look here."}
    refused = course.instructor.send_form(path, line="9", **place)
    assert (refused.status_code, ">Look here.</textarea>" in refused.text) == (400, True)
    page = course.instructor.send_form(path, line="2", **place)
    assert '<span class="code-kt">int</span>' in page.text
    assert "main.cpp, line 2 return 1 < 2; Look here." in yana.read("/student/attempts/1")
    course.instructor.press(page, "Remove")
    assert "Look here." not in yana.read("/student/attempts/1")


@pytest.mark.parametrize(
    ("path", "field", "typed"),
    [
        ("due", "penalty", {"due": "2030-01-01T10:00", "penalty": "lots"}),
        ("due", "closes", {"due": "2030-01-02T10:00", "closes": "2030-01-01T10:00"}),
        ("feedback", "max_attempts", {"feedback": "marks", "max_attempts": "0"}),
        ("students/{}/terms", "variant", {"variant": "robin-99", "extension": "2030-01-01T10:00"}),
        ("students/{}/override", "points", {"points": "101", "comment": "On paper."}),
        ("students/{}/details", "email", {"name": "Яна", "email": "nowhere"}),
    ],
)
def test_a_bad_field_is_shown_in_its_form_with_all_that_was_typed(course, yana, path, field, typed):
    page = course.instructor.send_form(f"/instructor/{path.format(yana.id)}", **typed)
    assert page.status_code == 400
    assert re.findall(r'name="(\w+)" aria-invalid', page.text) == [field]
    assert all(f'value="{text}"' in page.text for text in typed.values())
    assert "--" not in text_of(page)


def test_similar_work_is_shown_side_by_side_and_only_within_an_assistants_groups(course, yana):
    jean = course.student("Жуков Жан")
    yana.hand_in()
    jean.hand_in(b"# mine\n" + RIGHT.replace(b"rows", b"lines").replace(b"ahead", b"way"))
    rows = course.instructor.get("/instructor/export/similar.csv").text.splitlines()
    assert [row.split(",")[:2] for row in rows[1:]] == [["Жуков Жан", "Яшина Яна"]]
    assert {row["status"] for row in course.gradebook().values()} == {"graded", "missing"}
    pair = "/instructor/similar/pair?a=Жуков Жан&b=Яшина Яна"
    page = course.instructor.get(pair).text
    first_marked = [
        re.search(r'match-\d" data-number="(\d+)', side)[1] for side in page.split("<h2>")[1:]
    ]
    assert int(first_marked[0]) == int(first_marked[1]) + 1

    helper = course.assistant("Hal", "A")
    assert "No similar work" in helper.read("/instructor/similar")
    assert helper.get(pair).status_code == 404

    kit = {"file": ("given.py", RIGHT)}
    course.instructor.send_form("/instructor/similar/compared", kit, kind="kit").raise_for_status()
    assert "Жуков" not in course.instructor.get("/instructor/export/similar.csv").text


def test_an_earlier_years_work_can_be_compared_with(course, yana):
    yana.hand_in()
    earlier = {"file": ("2020.zip", zipped({"old/solver.py": RIGHT, "other/solver.py": IDLE}))}
    course.instructor.send_form("/instructor/similar/compared", earlier).raise_for_status()
    page = course.instructor.get("/instructor/similar/pair?a=Яшина Яна&b=2020.zip/old")
    assert "an earlier year's work" in text_of(page)
