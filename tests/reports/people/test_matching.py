import pytest

from reports.people import Directory, Person, match_all, match_lists


def person(name, email="", lms_id="", **more):
    return Person(name, name, email, lms_id, **more)


CLASS = [
    person("Ёлкина Юлия Петровна", "yp@example.org", "11"),
    person("Узлов Иван Ильич", lms_id="12"),
    person("Узлов Пётр Ильич", lms_id="13", logins=("puzlov",)),
    person("Mona O'Mesh", lms_id="14"),
    person("Student 2", lms_id="15"),
    person("Шагов А.Б.", lms_id="16"),
]
OWNERS = {
    "елкина юлия петровна": "11", "Юлия_Петровна_Е\u0308лкина": "11", "YP@example.org": "11",
    "yp": "11", "Елкина": "11", "ЁлкинаЮП": "11", "Elkina_Yuliya_lab1": "11", "yolkina": "11",
    "ёлкинаюлия": "11", "Узлов И.И.": "12", "uzlov-petr": "13", "Б01 Узлов Иван Ильич": "12",
    "omeshmona": "14", "14": "14", "student_2": "15", "Шагов Антон Борисович": "16",
    "Иван Узлов": "12", "Узлов": "12? 13?", "Узлов Иван Петрович": "", "Узлова": "",
    "student1": "", "lab1": "", "": "",
}  # fmt: skip


def ids(match):
    """The id of whom it is, or with question marks the ids of whom it could be."""
    if match.person:
        return match.person.lms_id
    return " ".join(sorted(f"{candidate.lms_id}?" for candidate in match.candidates))


@pytest.mark.parametrize("label", OWNERS)
def test_names_are_matched_forgivingly_but_never_guessed(label):
    assert ids(Directory(CLASS).find(Person(label))) == OWNERS[label]


@pytest.mark.parametrize(
    ("sought", "found"),
    [
        (person("Mona O'Mesh", "YP@example.org"), "11"),
        (person("Mona O'Mesh", logins=("PUzlov",)), "13"),
        (person("Узлов", lms_id="13"), "13"),
        (person("Юлия Замужняя", lms_id="11"), "11"),
        (Person("", lms_id="14"), "14"),
        (person("Ёлкина Юлия", "new@example.org", "11"), "11"),
        (person("Ёлкина Юлия Петровна", "other@example.org"), ""),
        (person("Mona O'Mesh", lms_id="99"), ""),
        (person("Mona O'Mesh", lms_id="13"), "13? 14?"),
        (person("Team Sweep", lms_id="14"), "14?"),
        (person("", "yp@example.org", "14"), "11? 14?"),
    ],
)
def test_identifiers_outrank_names_and_a_contradiction_is_a_doubt(sought, found):
    assert ids(Directory(CLASS).find(sought)) == found


def test_a_name_without_its_patronymic_does_not_prefer_the_row_that_lacks_one():
    known = [person("Узлов Иван", lms_id="1"), person("Узлов Иван Ильич", lms_id="2")]
    assert ids(Directory(known).find(person("Иван Узлов"))) == "1? 2?"


def test_ids_that_count_something_else_are_passed_over():
    sought = [person("Mona O'Mesh", lms_id="12"), person("Al Ien", lms_id="14")]
    assert [ids(match) for match in match_all(sought, CLASS)] == ["14", ""]


def test_where_the_ids_agree_a_name_with_another_id_is_another_person():
    sought = [person("Иван Узлов", lms_id="12"), person("Mona O'Mesh", lms_id="99")]
    assert [ids(match) for match in match_all(sought, CLASS)] == ["12", ""]


def test_a_student_with_their_own_entry_is_not_given_a_vaguer_one():
    sought = [Person("Ёлкина Юлия Петровна"), Person("Елкина")]
    assert [ids(match) for match in match_all(sought, CLASS)] == ["11", ""]


def test_two_works_can_be_one_students_but_two_students_cannot_have_one_row():
    sought = [Person("omesh_mona"), Person("Mona OMesh")]
    assert [ids(match) for match in match_all(sought, CLASS)] == ["14", "14"]
    assert [ids(match) for match in match_lists(sought, CLASS)] == ["14?", "14?"]
