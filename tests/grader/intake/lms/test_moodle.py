from datetime import datetime

import pytest

import grader
from grader.batch.lateness import read_deadline
from grader.intake.roster import read_roster
from tests.grader.handing_in import RIGHT, lay_out, rows, work
from tests.grader.intake.lms.layouts import collected, files_by_row, moodle_folder, worksheet

PEOPLE = [(21, "Ann Node", "", 0), (22, "Bo Cell", "", 16), (23, "Cy Mesh", "", 0)]
TEAMS = [
    (21, "Ann Node", "Lab_1: sweep", 0),
    (22, "Bo Cell", "Lab_1: sweep", 0),
    (23, "Cy Mesh", "Lab_1: flux", 0),
    (24, "Di Flux", "Default group", 0),
]
TEAM_DOWNLOAD = {
    moodle_folder("Lab_1: sweep", 23): {"a.py": ""},
    moodle_folder("Default group"): {"b.py": ""},
}

everywhere = pytest.mark.parametrize(
    ("language", "anonymous"), [(code, hidden) for code in ("en", "ru", "de") for hidden in (0, 1)]
)


@everywhere
def test_a_teams_work_goes_to_each_member_and_not_to_the_participant_with_its_id(
    tmp_path, language, anonymous
):
    sheet = worksheet(TEAMS, language, anonymous=anonymous)
    entries, remarks = collected(tmp_path, TEAM_DOWNLOAD, gradebook=sheet)
    assert files_by_row(entries) == {"21": ["a.py"], "22": ["a.py"], "23": [], "24": ["b.py"]}
    assert remarks == []


@pytest.mark.parametrize("folders", [1, 2])
def test_a_team_whose_members_are_not_known_is_nobodys(tmp_path, folders):
    download = dict(list(TEAM_DOWNLOAD.items())[:folders])
    entries, remarks = collected(tmp_path, download, roster="name,id\nCy Mesh,23\n")
    assert entries["Cy Mesh"].is_absent
    assert remarks == [["roster.contradicted"], ["roster.unknown_teams"]][folders - 1]


@pytest.mark.parametrize(("second", "variant"), [("", "robin-1"), ("robin-2", None)])
def test_a_team_has_one_variant(tmp_path, second, variant):
    roster = f"name,variant\nNode Ann,robin-1\nCell Bo,{second}\nMesh Cy,\nFlux Di,\n"
    entries, remarks = collected(tmp_path, TEAM_DOWNLOAD, roster, worksheet(TEAMS))
    assert [entries[key].read().variant for key in ("Node Ann", "Cell Bo")] == [variant] * 2
    assert remarks == ["roster.team_variants"] * (variant is None)
    assert files_by_row(entries)["22"] == ["a.py"]


@everywhere
def test_times_and_extensions_are_read(tmp_path, language, anonymous):
    download = {
        moodle_folder("Participant" if anonymous else name, number): {f"{number}.py": ""}
        for number, name, *_ in PEOPLE[:2]
    }
    sheet = worksheet(PEOPLE, language, anonymous=anonymous)
    entries, _ = collected(tmp_path, download, gradebook=sheet)
    assert files_by_row(entries) == {"21": ["21.py"], "22": ["22.py"], "23": []}
    terms = [read_deadline("2031-05-02 21:00", 10).terms(entry) for entry in entries.values()]
    assert [each.due.day for each in terms] == [2, 16, 2]
    assert terms[0].handed_in == datetime(2031, 5, 9, 21).astimezone()


def test_the_later_due_date_of_an_override_is_an_extension():
    sheet = (
        "Identifier,Full name,Status,Due date,Grade\n"
        'Participant 1,Ann Node,,"Friday, 2 May 2031, 9:00 PM",\n'
        'Participant 2,Bo Cell,,"Friday, 9 May 2031, 9:00 PM",\n'
    )
    extensions = [student.extension for student in read_roster(sheet.encode(), "w.csv").students]
    assert extensions == ["", "Friday, 9 May 2031, 9:00 PM"]


def test_the_worksheets_addresses_tell_namesakes_on_the_roster_apart(tmp_path):
    sheet = worksheet([(1, "Иван Узлов", "", 0), (2, "Иван Узлов", "", 0)])
    roster = (
        "ФИО,Почта,Вариант\nУзлов Иван Ильич,user2@example.org,5\n"
        "Узлов Иван Петрович,user1@example.org,6\n"
    )
    download = {moodle_folder("Иван Узлов", n): {"a.py": ""} for n in (1, 2)}
    entries, _ = collected(tmp_path, download, roster, sheet)
    assert {e.lms_id: e.student.variant for e in entries.values()} == {"1": "6", "2": "5"}


def test_a_namesake_from_another_group_does_not_get_the_row(tmp_path):
    download = {moodle_folder("Ann Node", 99): {"a.py": ""}}
    entries, _ = collected(tmp_path, download, gradebook=worksheet(PEOPLE))
    assert not any(files_by_row(entries).values())


def test_the_folder_column_settles_a_doubt(tmp_path):
    download = {
        moodle_folder("Ann Node", 7): {"a.py": ""},
        moodle_folder("Al Ien", 8): {"b.py": ""},
    }
    roster = "name,folder,variant\nAnn Node,,1\nAnn Node,Ann Node_7,2\nBo Cell,Al Ien,3\n"
    entries, _ = collected(tmp_path, download, roster)
    assert {e.lms_id: e.student.variant for e in entries.values()} == {"": "1", "7": "2", "8": "3"}


def test_marks_of_teams_reach_a_foreign_anonymous_worksheet(tmp_path):
    download = {moodle_folder("Lab_1: sweep", 23): work(RIGHT)}
    lay_out(tmp_path, {"all": download, "w.csv": worksheet(TEAMS, "de", anonymous=True)})
    options = {"gradebook": tmp_path / "w.csv", "due": "2031-05-08 21:00", "jobs": 1, "pdf": False}
    out = grader.grade(tmp_path / "all", tmp_path / "marks", **options).out
    assert [row["Bewertung"] for row in rows(out / "filled-w.csv")] == ["90,00", "90,00", "", ""]
